# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# No name or message can send a control character to the terminal, or break JSON or SVG.

# shellcheck source=selftests/tool/support/mock.sh
. "$TOP/selftests/tool/support/mock.sh"

needs jq libxml2-utils

# Clearing the screen, a bell, a new row, and ESC [ as one character
ODD=$'x\e[2J\a\n\xc2\x9by'
ODD_ESCAPED='x\x1b[2J\x07\x0a\x9by'

# escapes COMMAND...: whether it fails or not, it prints $ODD, and only escaped.
escapes() {
	local output

	echo "${*@Q}"
	output=$(exits_with '0|1|2' "$@" 2>&1 </dev/null)
	contains "$output" "$ODD_ESCAPED"
	same '' "$(tr -cd '\0-\11\13-\37\177\233' <<<"$output")"
}

mock_odd_icons() {
	local name='x\x1b[2J\a\n\xc2\x9by'

	mock_digits 88 "leds {
		led@9 { reg = <9 0>; function = \"$name\"; vinka,unit = \"$name\"; };
		led@a { reg = <10 0 10 1>; function = \"gauge-$name\"; }; };"
}

icons_names_are_escaped() {
	mock_odd_icons
	escapes vklcd icon
	escapes vklcd icon "$ODD" on
	escapes vklcd icon absent
	escapes vklcd blink --icon absent
	escapes vklcd test --ms 1
	escapes vklcd view
	printf '%s\n' "$ODD" >"$lcd/line0/message"
	escapes vklcd info
}

displays_names_are_escaped() {
	mock_bare clock4
	mv root/sys/class/vklcd/{lcd,"$ODD"}
	escapes vklcd list
	escapes vklcd show 1
	escapes vklcd map
	escapes vklcd -d absent info
}

arguments_are_escaped() {
	local table=(vklcd map --force --table table --chip pcf8576)

	mock_real pdc-6x1
	printf 'SEG,COM0\n0,x\n' >table
	escapes vklcd "$ODD"
	escapes vklcd show "--$ODD"
	escapes vklcd show --align "$ODD" 1
	escapes vklcd -d "$ODD" info
	escapes vklcd icon "$ODD"
	escapes vklcd sensor --count 1 "$ODD"
	escapes vklcd run "$ODD"
	escapes vklcd preview "$ODD"
	escapes vklcd map --table "$ODD"
	escapes "${table[@]}" --cell "$ODD"
	escapes "${table[@]}" --bus "$ODD"
	escapes "${table[@]}" --output "$ODD"
	mkdir "$ODD"
	escapes "${table[@]}" --output "$ODD/x.dts"
}

reasons_for_no_display_are_escaped() {
	mock_tree <<<'/dts-v1/; /plugin/; &i2c1 { lcd { compatible = "vinka,vkl076"; }; };'
	mv "$tree"/soc/{i2c,"$ODD"}
	escapes vklcd list
	mock_device i2c "/soc/$ODD/lcd"
	mkdir -p root/sys/bus/i2c/drivers/vklcd-i2c root/sys/kernel/debug
	printf '3,1,1,-;vklcd-i2c lcd: \e[2J\n' >root/dev/kmsg
	escapes vklcd list
	printf 'lcd\t\e[2J\n' >root/sys/kernel/debug/devices_deferred
	escapes vklcd list
}

text_stays_text() {
	local name=$'<b>&"\\\x01\xb0\xe2\x88\x92'

	glass_pdc-6x1 >glass
	mock_chip glass < <(bare_overlay glass "$(glass_node clock4)" |
		sed 's|function = "degree"|label = "</text>\&\\"\\xff"|; /vinka,unit/d')
	echo "$name" >"$lcd/line0/message"
	mv root/sys/class/vklcd/{lcd,"$name"}
	same $'<b>&"\\\x01°−' "$(vklcd info --json | jq -r '.lines[0].message')"
	vklcd view --svg >picture.svg
	same '<b>&"\?°− </text>&"ÿ' "$(xmllint --xpath \
		'concat(//*[name()="title"], " ", //*[name()="text"])' picture.svg)"
}

scenario "control characters in an icon's name are escaped" icons_names_are_escaped
scenario "control characters in a display's name are escaped" displays_names_are_escaped
scenario "control characters in an argument are escaped" arguments_are_escaped
scenario "control characters in why a display is missing" reasons_for_no_display_are_escaped
scenario "odd text stays text in JSON and SVG" text_stays_text
