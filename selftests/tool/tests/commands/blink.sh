# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd blink".

# shellcheck source=selftests/tool/support/commands.sh
. "$TOP/selftests/tool/support/commands.sh"

blinks() {
	mock_real clock4
	vklcd blink --digits 1 500
	same '1. 1a 1b 1c 1d 1e 1f 1g' "$(lit blink_mask)"
	holds "$lcd/blink_period_ms" 500
	vklcd blink --digits 2 --icon degree
	same '2a 2b 2c 2d 2e 2f 2g icon degree' "$(lit blink_mask)"
	holds "$lcd/blink_period_ms" 1000
	vklcd blink -n 2-3
	holds "$lcd/blink_mask" "$(padded 66666666)"
	vklcd blink off
	holds "$lcd/blink_period_ms" 0
	holds "$lcd/blink_mask" ffffffffffffffffffffffffffffffff

	mock_real sonoff-elite
	vklcd blink --line 1
	holds "$lcd/blink_mask" 0000000000000000000000007fff7f7f
}

blinks_a_colon_alone() {
	mock_real clock4
	vklcd blink --colon
	holds "$lcd/blink_mask" "$(padded 00000006)"
	mock_real pdc-6x1
	fails 1 'has no colon' vklcd blink --colon
	holds "$lcd/blink_period_ms" 0
}

repeated_options_add_up() {
	mock_real clock4
	silent vklcd blink -n 1 -n 3
	same '1. 1a 1b 1c 1d 1e 1f 1g 3a 3b 3c 3d 3e 3f 3g' "$(lit blink_mask)"
	mock_real sonoff-elite
	silent vklcd blink -i celsius -i humidity
	same 'icon celsius icon humidity' "$(lit blink_mask)"
	silent vklcd blink -l 0 -l 1
	contains "$(lit blink_mask)" 1a
	contains "$(lit blink_mask)" 8a
	fails 2 "not 'x'" vklcd blink -l x -l 1
}

scenario "blink" blinks
scenario "blink --colon" blinks_a_colon_alone
scenario "the repeated options of blink add up" repeated_options_add_up
