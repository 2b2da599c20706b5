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

gauges_take_only_plain_readings() {
	local row

	mock_station
	for row in '0|Error 404|0..100' '2|level 75|0..100' '0|- 8|-10..10' '1|- 6|-10..10'; do
		echo 9 >"$led/brightness"
		start_panel '[a]' "text = $(cut -d'|' -f2 <<<"$row")" 'icon = battery' \
			"range = ${row##*|}"
		eventually gauge_has "${row%%|*}"
		stop_panel
	done

	# A level that another program has set is not the panel's to take away.
	: >"$lcd/sync"
	start_panel '[a]' 'text = 100' 'icon = battery'
	eventually holds "$lcd/sync" 1
	vklcd icon battery 1
	stop_panel
	gauge_has 1
}

scenario "a gauge takes the nearest level, and goes dark" gauges_take_the_nearest_level
scenario "a gauge takes only a plain reading" gauges_take_only_plain_readings
