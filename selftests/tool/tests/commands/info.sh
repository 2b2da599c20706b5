# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd list" and "vklcd info".

# shellcheck source=selftests/tool/support/commands.sh
. "$TOP/selftests/tool/support/commands.sh"

needs jq libxml2-utils

lists_and_informs() {
	mock_real sonoff-elite
	same 'lcd          tm1621   4+4 digits, 5 icons' "$(vklcd list)"
	same '[{"name":"lcd","chip":"tm1621","digits":[4,4],"icons":5}]' "$(vklcd list --json)"
	echo 45.6 >"$lcd/line1/message"
	echo 0000000000000000000000003fbdf400 >"$lcd/ram"
	echo '(null)' >"$lcd/line0/message"
	contains "$(vklcd info)" $'digits 1-4  888.8  ""\nline1            digits 5-8  888.8  "45.6"'
	same '[4,false,"45.6",[26,3]]' "$(vklcd info --json |
		jq -c '[.commons, has("tone_hz"), .lines[1].message, .lines[1].digits[2].dot]')"
	fails 1 'cannot write the output' sh -c 'vklcd list >/dev/full'
}

informs_of_contrast() {
	mock_real pdc-6x1
	same null "$(vklcd info --json | jq .contrast)"
	echo 9 >"$lcd/contrast"
	same 9 "$(vklcd info --json | jq .contrast)"
}

knows_awkward_glass() {
	mock_meter
	padded 7603 >"$lcd/ram"
	diff - <(vklcd info | sed -n '/^line0/,$p') <<-'EOF'
		line0            digits 1-2  +88  "+11V"
		note             Digit 1 lacks a d e f g.
		note             Digit 1 joins b c.
		icon             lcd::volt  1/1
		  unit           "V" on line 0
		  unit           "Volt" on line 0
		icon             lcd::watt  0/1
		  unit           "W" on line 0
	EOF
	same '[[[0,0],[0,1]],1,{"text":"Volt","line":0}]' \
		"$(vklcd info --json | jq -c '[.lines[0].sign, .icons[0].levels, .icons[0].units[1]]')"
	diff - <(vklcd view) <<-'EOF'
		+======================+
		:                      : V
		:   |        |      |  :
		:  ---                 :
		:   |        |      |  :
		:                      :
		+======================+
	EOF
	# The sign's two parts, four segments and one unit
	same 7 "$(vklcd view --svg | xmllint --xpath 'count(//*[@class="lit"])' -)"
	same 'digit 2,minus of line 0,plus of line 0,icon volt,icon watt' \
		"$(vklcd test --ms 1 | tail -n 5 | paste -sd,)"
	vklcd blink --line 0
	holds "$lcd/blink_mask" "$(padded 7f7)"
	fails 2 'from 0 to 1' vklcd icon volt 2
}

# shown_as MESSAGE RAM JSON
shown_as() {
	echo "$1" >"$lcd/line0/message"
	padded "$2" >"$lcd/ram"
	same "$3" "$(vklcd info --json | jq -c '.lines[0] | [.shown, .scrolls]')"
}

info_tells_what_is_lit() {
	mock_real pdc-6x1
	shown_as 123.456 afad7ce5c760 '["123.456",false]'
	shown_as 1234567 af4d6ce5c760 '["1234?6",false]'
	shown_as 1234567 afad6ce5c760 '["123456",true]'
	shown_as 1234567 e0afad6ce5c7 '["234567",true]'
	shown_as 123456 afad7ce5c760 '["123.456",false]'
	contains "$(vklcd info)" '"123.456"'
	shown_as OFF 0000008e8eeb '["OFF",false]'
	shown_as 25g edadc7 '["259",false]'
	shown_as 5 '' '["",false]'
	echo 0 >"$lcd/enable"
	shown_as 123.456 afad7ce5c760 '["",false]'

	mock_real clock4
	shown_as 12:34 6fd628e6 '["12:34",false]'
	mock_real sonoff-elite
	shown_as old 000000000000000000d39fbe '["23.5°C",false]'
}

scenario "list and info" lists_and_informs
scenario "info has the contrast of a chip that has one" informs_of_contrast
scenario "info, view, test and blink know signs, units and joined segments" knows_awkward_glass
scenario "info tells what is lit, and whether it scrolls" info_tells_what_is_lit
