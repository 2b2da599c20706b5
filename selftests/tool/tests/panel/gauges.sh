# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sections of "vklcd run" that drive a gauge.

# shellcheck source=selftests/tool/support/panel.sh
. "$TOP/selftests/tool/support/panel.sh"

gauges_take_the_nearest_level() {
	local pair

	mock_real pdc-6x1
	mock_led lcd::battery 'none [timer]'
	start_panel '[a]' 'file = in0_input' 'icon = battery' 'range = 3.0..4.2' 'interval = 0.02'
	for pair in 3200=1 3199=0 3600=2 3599=1 4000=3 3999=2 9000=3 -9000=0 3601=2; do
		put_files "new=${pair%=*}" && mv new in0_input
		eventually gauge_has "${pair#*=}"
	done
	holds "$led/trigger" none
	rm in0_input
	eventually gauge_has 0
	stop_panel

	start_panel '[depth]' 'command = echo 0.25 m' 'unit = cm' 'icon = battery' 'range = 90..-10'
	eventually gauge_has 2
	vklcd test --ms 1 >/dev/null
	eventually gauge_has 2
	kill -s KILL "$job"
	eventually gauge_has 0
}

scenario "a gauge takes the nearest level, and goes dark" gauges_take_the_nearest_level
