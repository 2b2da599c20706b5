# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd map --edit". A map is spoilt and then mended, and the whole tree must be the right one again.

# shellcheck source=selftests/tool/support/map.sh
. "$TOP/selftests/tool/support/map.sh"

# Two digits, a sign, and icons of every kind that the answers could not describe
right_node() {
	echo 'linux,default-message = "°C"; digits { #address-cells = <1>; #size-cells = <0>;
		sign = <4 0>, <4 1>;
		digit@0 { reg = <0>; segments = <0 0 0 1 0 2 0 3 1 0 1 1 1 2>; colon = <1 3>; };
		digit@1 { reg = <1>; segments = <2 0 2 1 2 2 2 3 3 0 3 1 3 2>; dot = <3 3>; }; };
	digits-1 { status = "disabled"; digit@0 { reg = <0>; }; };
	leds { #address-cells = <2>; #size-cells = <0>;
		led@1,3 { reg = <1 3>; function = "colon"; linux,default-trigger = "timer"; };
		led@4,2 { reg = <4 2>; label = "Big Bell"; default-state = "on"; };
		led@4,3 { reg = <4 3>; color = <1>; function = "电池"; linux,default-trigger = "cpu"; };
		led@5,0 { reg = <5 0 5 1>; function = "level"; retain-state-suspended; };
		led@5,2 { reg = <5 2>; function = "celsius"; vinka,unit = "°C", "C"; };
		led@6,0 { reg = <6 0>; function = "spare"; status = "disabled"; }; };'
}

right_glass() {
	echo 'holtek,ht1621 0-31 4 2'
	column 0 1 a b c d && column 1 1 e f g :
	column 2 2 a b c d && column 3 2 e f g .
	printf '%s\n' '4 0 minus' '4 1 plus' '4 2 icon big-bell' '5 0 gauge level 1' \
		'5 1 gauge level 2' '5 2 unit °C' '4 3 icon battery'
}

whole_tree() {
	dtc -q -s -I dtb -O dts mock.dtb
}

# load [SED-SCRIPT]: the display has the right map, changed by the script. $extra may add properties.
load() {
	right_glass >glass
	mock_chip glass < <(bare_overlay glass "${extra-} $(right_node)" | sed "${1-}")
}

# edit ANSWER...: types those, and then lets the scripted user finish. Prints how often that answered.
edit() {
	printf '%s\n' "$@" | exits_with 1 vklcd map --edit --force >said 2>&1
	user glass "$lcd/ram" vklcd map --edit --force 2>warned
	same '' "$(<warned)" >&2
	mock_chip glass <vklcd-glass.dts
}

# mends SED-SCRIPT MOST_ANSWERS ANSWER...
mends() {
	local answers

	load
	whole_tree >right
	load "$1"
	[ "$(whole_tree)" != "$(<right)" ]
	edit "${@:3}" >answers
	answers=$(<answers)
	diff right <(whole_tree)
	[ "$answers" -le "$2" ] || same "at most $2 answers" "$answers"
}

mends_a_rotated_digit() {
	extra='rotation = <180>;' mends 's/<2 0 2 1/<2 1 2 0/' 10 'redo 2'
	contains "$(<said)" "This display has 'rotation'"
}

mends_swapped_units() {
	mock_real sonoff-elite
	whole_tree >right
	mock_chip glass < <(bare_overlay glass "$(glass_node sonoff-elite |
		sed 's/13,3 /17,3 /; t; s/17,3 /13,3 /; s/<19 3>/<23 3>/; t; s/<23 3>/<19 3>/')")
	[ "$(whole_tree)" != "$(<right)" ]
	printf '%s\n' 'redo celsius' '1 unit °F' '1 unit °C' 'redo humidity' '5 unit %, %RH' y |
		vklcd map --edit >/dev/null
	mock_chip glass <vklcd-glass.dts
	diff right <(whole_tree)
}

keeps_every_shipped_glass() {
	local file chip

	for file in "$TOP"/dt-bindings/glass/*.dtsi; do
		echo "$file"
		chip=$(vklcd preview --json "$file" | jq -r '"x,\(.chip) \(.segs) \(.commons)"')
		echo "$chip" >glass
		mock_chip glass < <(bare_overlay <(echo 'vinka,x 0 4') "$(<"$file")")
		whole_tree >before
		vklcd map --edit --force <<<y >/dev/null
		mock_chip glass <vklcd-glass.dts
		diff before <(whole_tree)
	done
}

adds_and_removes_icons() {
	load '/led@4,2/d'
	echo '6 0 icon wifi' >>glass
	sed -i '/gauge/d' glass
	edit 'redo level' >/dev/null
	same 'big-bell celsius colon wifi 电池' \
		"$(vklcd info --json | jq -r '.icons[].name' | LC_ALL=C sort | xargs)"
	contains "$(whole_tree)" 'function = "spare"'
}

gives_a_bare_map_its_first_icon() {
	mock_real dm8ba10
	echo '30 0 icon bell' >>glass
	edit 'redo none' >/dev/null
	overlay_is_right
}

# edit_says MESSAGE ANSWER...
edit_says() {
	contains "$(printf '%s\n' "${@:2}" | exits_with 1 vklcd map --edit --restart 2>&1)" "$1"
}

refuses_what_the_driver_would() {
	load
	edit_says '! The map has that pixel as a point, colon or sign' 'redo colon' 2:
	edit_says '! No icon has that name' 'redo spare'
	edit_says 'What is lit' 'redo 电池'
	edit_says 'What is lit' 'redo Big Bell'
	# The colon's pixel is called a segment, while its icon still has it.
	sed -i 's/^1 2 1g/1 2 1:/; s/^1 3 1:/1 3 1g/' glass
	edit_says 'Question 2' 'redo 1'
	fails 1 'An icon has the pixel of a segment' user glass "$lcd/ram" vklcd map --edit
	[ ! -e vklcd-glass.dts ]
}

answers_belong_to_their_map() {
	load
	edit_says 'has 1 answers' 'redo 2'
	fails 1 'from another chip, map or version' vklcd map </dev/null
	load 's/<2 0 2 1/<2 1 2 0/'
	fails 1 'from another chip, map or version' vklcd map --edit </dev/null
	load
	contains "$(printf '%s\n' undo y | vklcd map --edit)" 'Carrying on after 1 saved'
	mock_bare clock4
	fails 1 'its glass is not described yet' vklcd map --edit --force
	fails 2 'only one of' vklcd map --edit --table x
}

scenario "an edit mends a digit, and keeps its colon's icon" mends 's/<0 0 0 1/<0 1 0 0/' 10 'redo 1'
scenario "an edit mends two digits that are mixed up" \
	mends 's/<0 0 0 1/<2 0 0 1/; t; s/<2 0 2 1/<0 0 2 1/' 18 'redo 1' 'redo 2'
scenario "an edit finds a segment among the unused pixels" mends 's/3 1 3 2>/3 1 9 0>/' 20 'redo 2'
scenario "an edit finds a segment that the map lacks" mends 's/3 1 3 2>/3 1 255 255>/' 20 'redo 2'
scenario "an edit mends the glass as it was made" mends_a_rotated_digit
scenario "an edit mends a sign" mends 's/<4 0>, <4 1>/<4 1>, <4 0>/' 3 'redo sign'
scenario "an edit moves an icon with its properties" mends 's/4,2 { reg = <4 2/9,0 { reg = <9 0/' 10 \
	'redo big bell'
scenario "an edit mends a gauge" mends 's/<5 0 5 1>/<5 1 5 0>/' 3 'redo level'
scenario "an edit asks about an icon that an answer names" \
	mends 's/<4 2>/<5 0>/; s/<5 0 5 1>/<4 2 5 1>/' 4 'redo big-bell'
scenario "an edit moves a unit with its name and spellings" \
	mends 's/5,2 { reg = <5 2/9,0 { reg = <9 0/' 10 'redo units'
scenario "an edit takes a stray pixel from a unit" \
	mends 's/reg = <5 2>;/reg = <5 2 9 0>; max-brightness = <1>;/' 10 'redo celsius'
scenario "an edit asks about the icon whose unit an answer gives" mends_swapped_units
scenario "an edit that asks nothing keeps each shipped glass" keeps_every_shipped_glass
scenario "an edit adds and removes icons" adds_and_removes_icons
scenario "an edit gives a map its first icon" gives_a_bare_map_its_first_icon
scenario "an edit refuses what the driver would" refuses_what_the_driver_would
scenario "an edit's saved answers belong to their map" answers_belong_to_their_map
