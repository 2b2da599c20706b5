# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd icon".

# shellcheck source=selftests/tool/support/mock.sh
. "$TOP/selftests/tool/support/mock.sh"

icons() {
	mock_real pdc-6x1
	fails 1 LEDS_CLASS vklcd icon battery on
	mock_led lcd::battery 'none [timer]'
	for level in on:3 2:2 OFF:0 0%:0 16.6%:0 16,7%:1 49.9%:1 50%:2 75%:2 83.4%:3 100%:3; do
		vklcd icon Battery "${level%:*}"
		holds "$led/brightness" "${level#*:}"
	done
	holds "$led/trigger" none
	padded 000000101 >"$lcd/ram"
	same 2 "$(vklcd icon lcd::battery)"
	same 'battery          2/3' "$(vklcd icon)"
}

scenario "icon" icons
