# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd map" finds every part of many glasses, within a number of answers.

# shellcheck source=selftests/tool/support/map.sh
. "$TOP/selftests/tool/support/map.sh"

# Two units have only the same one pixel, so their nodes share an address and dtc warns.
maps_shared_units() {
	glass_ts119-5 >glass
	maps 50
	same 1 "$(dtc -o /dev/null vklcd-glass.dts 2>&1 | grep -c 'duplicate unit-address')"
	same 'k_ mohm A V W' "$(vklcd info --json | jq -r '.icons[].name' | paste -sd' ')"
}

maps_regular() {
	for seed in {1..6}; do
		echo "seed $seed"
		regular "$@" "$seed" >glass
		maps 30
	done
}

# A shuffled glass defeats every guess. The limit is one answer a pixel, and a third for guesses.
maps_shuffled() {
	for seed in {1..3}; do
		echo "seed $seed"
		"glass_$1" | shuffled "$seed" >glass
		maps $(($2 * 4 / 3))
	done
}

# Two swapped segments pass any check that only lights whole digits.
catches_swaps() {
	local pair one other

	for pair in 1a:1b 3e:3f 2c:4c 1g:4d; do
		one=${pair%:*} other=${pair#*:}
		glass_pdc-6x1 | sed "s/ $one$/ x/; s/ $other$/ $one/; s/ x$/ $other/" >glass
		maps 60
	done
}

# The questions light the same pixels, and each says which way up to look at them.
maps_a_turned_glass_as_made() {
	local screen

	mock_bare pdc-6x1
	user -l answers glass "$lcd/ram" vklcd map -o upright.dts >/dev/null
	vklcd map -f <answers >screen
	exits_with 1 grep 'upside down' screen
	mock_chip glass < <(bare_overlay glass 'rotation = <180>;')
	screen=$(vklcd map -f <answers)
	same "$(grep -c '^--- Question' <<<"$screen")" "$(grep -c 'upside down' <<<"$screen")"
	grep -F 'rotation = <180>;' vklcd-glass.dts
	grep -v rotation vklcd-glass.dts | diff upright.dts -
}

# maps_far_corner COMPATIBLE SEGS COMMONS: three digits on the chip's last pixels
maps_far_corner() {
	local pixel=$(($2 * $3)) part

	echo "$1 0-$(($2 - 1)) $3 3" >glass
	for part in {1..3}{a,b,c,d,e,f,g,.}; do
		pixel=$((pixel - 1))
		echo "$((pixel / $3)) $((pixel % $3)) $part"
	done >>glass
	maps 40
	contains "$(vklcd view --raw)" "COM$(($3 - 1)) ...."
	contains "$(vklcd test --ms 1)" 'digit 3'
}

maps_eight_of_four_or_eight() {
	regular vinka,vk2c23 4-54 8 1 >glass
	mock_chip glass <<<'/dts-v1/; /plugin/; &i2c1 { status = "okay"; display@3e {
		compatible = "vinka,vk2c23"; reg = <0x3e>; vinka,commons = <8>; }; };'
	maps 30
	contains "$(vklcd preview --json vklcd-glass.dts)" '"segs":"4-54","commons":8'
}

note_answers() {
	"$@"
	echo "answers: $(sort -n "$work/case/answers" | sed -n '1p;$p' | uniq | paste -sd-)" \
		>"$work/case/notes"
}

# counted NAME COMMAND...: a scenario whose result is followed by how many answers it took
counted() {
	scenario "$1" note_answers "${@:2}"
}

counted "pdc-6x1 in at most 30 answers" maps_named pdc-6x1 30
counted "clock4, which is transposed" maps_named clock4 30
counted "sonoff-elite, of two lines" maps_named sonoff-elite 50
counted "dm8ba10, of 16 segments" maps_named dm8ba10 60
counted "vkl060-demo" maps_named vkl060-demo 30
counted "an awkward glass" maps_named awkward 120
counted "a watch, with joined segments" maps_named watch 90
counted "digits that all join a and d" maps_named joined 30
counted "signs, units and an icon of two pixels" maps_named thermometer 50
counted "units that share pixels" maps_shared_units
counted "a glass of icons only" maps_named icons-only 36
while read -r chip segs commons; do
	counted "six regular digits anywhere on a $chip with $commons commons in 30 answers" \
		maps_regular "$chip" "$segs" "$commons"
done <<-EOF
	holtek,ht1621 0-31 4
	holtek,ht1621 0-31 3
	holtek,ht1621 0-31 2
	vinka,vk1072b 0,2,4,6,8,10,12,14-16,18,20,22,24,26,28-30 4
	vinka,vk1072c 0-5,13-19,26-30 4
	vinka,vk0256 0-31 8
	vinka,vkl076 9-27 4
EOF
for glass in pdc-6x1:128 clock4:128 sonoff-elite:128 dm8ba10:256 vkl060-demo:60 awkward:256; do
	counted "${glass%:*} shuffled" maps_shuffled "${glass%:*}" "${glass#*:}"
done
counted "two swapped segments are caught" catches_swaps

scenario "a glass that is mounted upside down is mapped as it was made" maps_a_turned_glass_as_made
scenario "one COM, up to SEG39" maps_far_corner nxp,pcf8576 40 1
scenario "eight COMs, up to SEG47" maps_far_corner holtek,ht1623 48 8
scenario "eight COMs on a chip that may have four, from SEG4 to SEG54" maps_eight_of_four_or_eight
