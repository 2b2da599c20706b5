# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Every part of every shipped glass against its source, whose facts are in glass-facts. Both the
# facts and what "vklcd preview" shows become a list of "PART: SEG,COM...", and the two must be the
# same. The suites "overlays" and "tool-guest" follow each glass on to the chip's pins.

needs jq

facts=$TOP/selftests/tool/glass-facts
glasses=$TOP/dt-bindings/glass

# add_bits ADDRESS:MASK: sets those bits of the source in the array "lit", by their places in RAM.
add_bits() {
	local bit

	for bit in {0..7}; do
		((0x${1#*:} >> bit & 1)) || continue
		[ "$end" = bottom ] || bit=$((7 - bit))
		lit[0x${1%:*} * step + bit]=1
	done
}

# print_lit PART
print_lit() {
	local place

	printf '%s:' "$1"
	for place in "${!lit[@]}"; do
		printf ' %u,%u' $((place / commons)) $((place % commons))
	done
	echo
}

# fact PART ADDRESS:MASK...
fact() {
	local bits lit=()

	for bits in "${@:2}"; do
		add_bits "$bits"
	done
	print_lit "$1"
}

# digit_facts ADDRESS BYTE...
digit_facts() {
	local address=$((0x$1)) byte i part bits

	digit=$((digit + 1))
	for byte in "${@:2}"; do
		for i in {0..7}; do
			part=${byte:i:1}
			printf -v bits %x:%x $address $((0x80 >> i))
			[ "$part" = - ] || fact "line$line digit $digit ${part/./point}" "$bits"
		done
		address=$((address + 8 / step))
	done
}

# facts_of NAME
# shellcheck disable=SC2086 # The rows are lists of words.
facts_of() {
	local -A bits_of
	local kind name rest commons step end line=-1 digit word bits level

	# shellcheck disable=SC2162 # A backslash continues a row.
	while read kind name rest; do
		case $kind in
		glass) read -r commons step end <<<"$rest" && echo "commons: $commons" ;;
		line) line=$((line + 1)) digit=0 ;;
		digits)
			for word in $name ${rest%=*}; do
				digit_facts "$word" ${rest#*=}
			done
			;;
		point | colon) fact "line$line digit $name $kind" $rest ;;
		minus | plus) fact "line$line $kind" "$name" ;;
		icon)
			level=0
			for word in $rest; do
				bits_of[$name]+=" $word" level=$((level + 1))
				fact "icon $name=$level" ${bits_of[$name]}
			done
			;;
		unit)
			bits=
			for word in $rest; do
				bits+=${bits_of[$word]}
			done
			fact "line$line unit $name" $bits
			;;
		*) echo "glass-facts: no row starts with '$kind'" >&2 && return 1 ;;
		esac
	done < <(sed -n "/^glass $1 /,/^\$/p" "$facts" | grep .)
}

# The digits and signs, as the driver's source has read them from the map
# shellcheck disable=SC2016 # These are jq's variables.
mapped='
	def part($name): select(length > 0) | "\($name): \(sort | map(join(",")) | join(" "))";
	"commons: \(.commons)",
	(.lines | to_entries[] | "line\(.key)" as $line | .value |
		(.sign[0:1] | part("\($line) minus")),
		(.sign[1:] | part("\($line) plus")),
		(.digits | to_entries[] | "\($line) digit \(.key + 1)" as $digit | .value |
			([.dot | values] | part("\($digit) point")),
			(.colon | part("\($digit) colon")),
			(.segments | to_entries[] | "abcdefgGhijklmAD"[.key:.key + 1] as $letter |
				[.value | values] | part("\($digit) \($letter)"))))'

ram_of() {
	[[ $(vklcd preview --json "$@") =~ \"ram\":\"([0-9a-f]+)\" ]] && echo "${BASH_REMATCH[1]}"
}

# print_change PART RAM RAM: the pixels in which they differ
print_change() {
	local per_address=$((commons < 4 ? commons : 4)) address change bit lit=()

	for ((address = 0; address < ${#2}; address++)); do
		change=$((0x${2:address:1} ^ 0x${3:address:1}))
		for ((bit = 0; change >> bit; bit++)); do
			((!(change >> bit & 1))) || lit[address * per_address + bit]=1
		done
	done
	print_lit "$1"
}

# shown_by GLASS: lights each level of each icon, and writes each unit after a number.
shown_by() {
	local commons dark setting line unit numbers plain

	vklcd preview --json "$1" >map.json
	jq -r "$mapped" map.json
	commons=$(jq .commons map.json) dark=$(jq -r .ram map.json)
	while read -r setting; do
		print_change "icon $setting" "$dark" "$(ram_of "$1" --icon "$setting")"
	done < <(jq -r '.icons[] | "\(.name)=\(range(.levels) + 1)"' map.json)

	mapfile -t numbers < <(jq '.lines[] | 1' map.json)
	plain=$(ram_of "$1" "${numbers[@]}")
	while read -r line unit; do
		print_change "line$line unit $unit" "$plain" \
			"$(ram_of "$1" "${numbers[@]:0:line}" "1$unit" "${numbers[@]:line + 1}")"
	done < <(jq -r '[.icons[].units[] | "\(.line) \(.text)"] | unique[]' map.json)
}

# agrees NAME [MAP]
agrees() {
	facts_of "$1" | sort >source
	shown_by "${2-$1}" | sort >map
	diff -U0 source map
}

# is_caught NAME EDIT PART: after that edit of the map by sed, the comparison blames that part.
is_caught() {
	sed "$2" "$glasses/$1.dtsi" >planted.dtsi
	fails 1 "$3" agrees "$1" planted.dtsi
}

# swap A B: a script for sed
swap() {
	echo "s/$1/SWAP/; s/$2/$1/; s/SWAP/$2/"
}

facts_are_of_the_glasses() {
	same "$(basename -s .dtsi "$glasses"/*.dtsi | sort)" \
		"$(awk '$1 == "glass" { print $2 }' "$facts" | sort)"
}

scenario "the facts are of the shipped glasses" facts_are_of_the_glasses
for file in "$glasses"/*.dtsi; do
	name=${file##*/} name=${name%.dtsi}
	scenario "$name is as its source has it" agrees "$name"
done

scenario "swapped names are caught" \
	is_caught 6dig-progress "$(swap 'function = "psi"' 'function = "bar"')" '+icon psi=1: 15,1'
scenario "swapped units are caught" \
	is_caught 6dig-progress "$(swap 'unit = "psi"' 'unit = "bar"')" '+line1 unit psi: 15,1'
scenario "swapped pixels are caught" \
	is_caught temp-hum "$(swap '<7 0>' '<13 0>')" '+icon celsius=1: 13,0'
scenario "a unit on another line is caught" is_caught temp-hum /vinka,line/d '+line0 unit %:'
scenario "a gauge in another order is caught" \
	is_caught pdc-6x1 "$(swap '<8 0>' '<10 0>')" '+icon battery=2: 6,0 10,0'
scenario "an icon without facts is caught" \
	is_caught pdc-6x1 '/led@6,0/i led { reg = <20 0>; function = "bell"; };' '+icon bell=1'
scenario "a missing icon is caught" is_caught clock4 '/^leds/,/^}/d' '-icon degree=1'
scenario "swapped segments are caught" \
	is_caught dm8ba10 "$(swap '<1 0>' '<1 7>')" '+line0 digit 10 A: 1,7'
scenario "a point on another pixel is caught" \
	is_caught pdc-6x1 "$(swap '<4 0>' '<2 0>')" '+line0 digit 3 point: 2,0'
