# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd map --font". The forms are those of public projects' code, and the bytes those of real glass.

# shellcheck source=selftests/tool/support/table.sh
. "$TOP/selftests/tool/support/table.sh"

PDC='7D 60 3E 7A 63 5B 5F 70 7F 7B'
PDC_PLACES=(--at '10,8,6,4,2,0' --bit-order msb)

# read_font [OPTION]...: the program is on standard input.
read_font() {
	cat >font
	vklcd map --font font --force "${HT1621[@]}" "$@"
}

# array BYTES: a C array of those bytes in hex
array() {
	echo "const char num[] = { 0x${1// /, 0x} };"
}

# each BYTES PATTERN: a line for each numeral, with @N for itself, and @X, @B or @D for its byte.
each() {
	local numeral=0 byte line bits bit

	for byte in $1; do
		bits=
		for bit in {7..0}; do
			bits+=$((16#$byte >> bit & 1))
		done
		line=${2//@N/$((numeral++))} line=${line//@X/$byte} line=${line//@B/$bits}
		echo "${line//@D/$((16#$byte))}"
	done
}

# bytes_of BIT...: the font whose segments a to g have those bits. $tails may say "6 7 9".
bytes_of() {
	local shapes=(abcdef bc abdeg abcdg bcfg acdfg cdefg abc abcdefg abcfg) bits=("$@")
	local letters=abcdefg shape byte i

	[[ ${tails-} != *6* ]] || shapes[6]+=a
	[[ ${tails-} != *7* ]] || shapes[7]+=f
	[[ ${tails-} != *9* ]] || shapes[9]+=d
	for shape in "${shapes[@]}"; do
		byte=0
		for i in {0..6}; do
			[[ $shape != *${letters:i:1}* ]] || byte=$((byte | 1 << bits[i]))
		done
		printf '%02X\n' $byte
	done | paste -sd' '
}

font_is_refused() {
	rm -f vklcd-glass.dts
	fails "$1" "$2" read_font "${@:3}"
	[ ! -e vklcd-glass.dts ]
}

gives_the_real_glass() {
	array "$PDC" | read_font "${PDC_PLACES[@]}" --cell 'P1=gauge battery 3' \
		--cell 'P2=gauge battery 2' --cell 'P3=gauge battery 1' --cell P4=3. --cell P5=4. \
		--cell P6=5. >/dev/null
	diff <(glass_pdc-6x1 | tail -n +2 | sort) <(parts_of_overlay)
}

# is_the_font: the program on standard input has the PDC-6X1's font and no other.
is_the_font() {
	read_font "${PDC_PLACES[@]}" >said 2>warned || { cat font warned && return 1; }
	contains "$(<said)" "(${PDC,,})"
	same '' "$(sed -n '/no font\|first font/p' warned)"
	cmp expected.dts vklcd-glass.dts
}

reads_each_form() {
	local form segments='A 16, B 32, C 64, D 8, E 4, F 1, G 2'
	local numerals='ABCDEF BC ABDEG ABCDG BCFG ACDFG ACDEFG ABC ABCDEFG ABCDFG'

	array "$PDC" | read_font "${PDC_PLACES[@]}" -o expected.dts >/dev/null 2>&1
	for form in '0x@X, // @N' '0X@Xu, /* 3 and 4 */' '@D,' '0b@B,' 'B@B,' '0@XH,' '@X' '$@X,' \
		'(byte)0x@X,' '0b0_@B_u8,' '#define NUM_@N 0x@X' '# define _@N (0b@B)' \
		'const uint8_t N@N = B@B;' "case '@N': buffer[i] |= 0x@X; break;" \
		'case @N: send(address + 1, 0x@X, 8); break;' "'@N': 0x@X, # 12, 13" \
		"{ '@N', 0x@X }," 'lcd->map[@N] = 0x@X;' 'if (n == @N) data = 0x@X;' \
		'@N => 0x@X,' '.byte 0x@X' $'0x@X,\r' '- 0x@X' 'Data &H@X' 'MOV A,#0@XH' \
		'DB @BB' '%@B,' $'#\tdefine N@N @D' '@D * 4 >> 2,'; do
		echo "$form"
		{ echo 'font[12] = { 0x00,' && each "$PDC" "$form" && echo '0x77 };'; } | is_the_font
	done
	echo "FONT = b'\\x${PDC// /\\x}'" | is_the_font
	array "$PDC" | iconv -t UTF-16 | is_the_font
	{ echo '// 段码表' && array "$PDC"; } | iconv -f UTF-8 -t GBK | is_the_font
	array "$(seq -s' ' 10 25) $PDC 77 4F" | is_the_font

	for form in '#define SEG_\1 \2' 'static constexpr uint8_t SEG_\1 = (\2);' 'self.SEG_\1 = \2' \
		'pub const SEG_\1: u8 = \2;' 'SEG_\1 byte = \2'; do
		tr , '\n' <<<"$segments" | sed -E "s/ ?(.) (.*)/$form/" >defines
		tr ' ' '\n' <<<"$numerals" | sed 's/./Lcd::SEG_& | /g; s/ | $/,/' >shapes
		cat defines shapes | is_the_font
	done
	cat shapes defines | is_the_font
	# A name with two values makes two fonts.
	sed 's/16/8/; t; s/ 8$/ 16/' defines | cat defines - shapes | read_font "${PDC_PLACES[@]}" &>said
	contains "$(<said)" 'took the first font, not'
	cmp expected.dts vklcd-glass.dts
	printf '%s\n' '#define A (1 << 4)' '#define B _BV(5)' '#define C BIT(6)' '#define D BIT3' \
		'enum { E = 1 << 2, F = 1, G = 3 ^ 1, H = 0x80 };' '#define ALL (0xff & ~H)' \
		"{ ALL - G, B + \\" 'C, A+B+D+E+G, ALL & ~(E | F), 0x63, 0x5B, ALL ^ B, 0x70, ALL, 0x7B }' |
		is_the_font
}

# For each rotation of the bits, with and without each tail, each segment must get its own pixel.
solves_any_order() {
	local letters=abcdefg. order=(3 6 0 5 7 1 4 2) tails i

	for tails in '' 6 7 9 '6 7' '6 9' '7 9' '6 7 9'; do
		order=("${order[@]:1}" "${order[0]}")
		array "$(bytes_of "${order[@]}")" | read_font --at 4 --bit-order lsb &>/dev/null
		diff <(for i in {0..7}; do
			echo "$((4 + order[i] / 4)) $((order[i] % 4)) 1${letters:i:1}"
		done | sort) <(parts_of_overlay)
	done
}

# A wrong bit is never taken, but for the tails, and it is its own numeral that is named.
names_the_numeral() {
	local numeral bit bytes blamed

	for numeral in {0..9}; do
		for bit in {0..7}; do
			[[ $numeral$bit != @(64|70|93) ]] || continue
			read -ra bytes <<<"$PDC"
			printf -v "bytes[numeral]" %02X $((16#${bytes[numeral]} ^ 1 << bit))
			# Without its other bar, a 6 or 9 is also a tailless one of a font whose 7 is wrong.
			case $numeral$bit in
			63) blamed='numerals 6-7' ;;
			94) blamed='numerals 7,9' ;;
			*) blamed="numeral $numeral" ;;
			esac
			array "${bytes[*]}" | font_is_refused 1 "the $blamed do" "${PDC_PLACES[@]}"
		done
	done
}

refuses_what_is_no_font() {
	local wide='digits of more than eight bits are for the questions'

	array "${PDC% *}" | font_is_refused 1 'it has no ten numbers' "${PDC_PLACES[@]}"
	array "$PDC" | sed 's|^|// |' | font_is_refused 1 'no ten numbers' "${PDC_PLACES[@]}"
	# Fourteen segments; seven in sixteen bits; half bytes; and a font that the program inverts
	array 'C3F 006 0DB 08F 0E6 2069 0FD 007 0FF 0EF' |
		font_is_refused 1 'has more than eight bits' "${PDC_PLACES[@]}"
	array "$(bytes_of 0 1 4 5 8 9 12)" |
		font_is_refused 1 'has more than eight bits' "${PDC_PLACES[@]}"
	each "$PDC" '@X' | sed 's/./0x&,/g' | font_is_refused 1 "$wide" "${PDC_PLACES[@]}"
	each "$PDC" '{ 0x@X, @D },' | font_is_refused 1 "$wide" "${PDC_PLACES[@]}"
	array 'C0 F9 A4 B0 99 92 82 F8 80 90' | font_is_refused 1 'do not fit' "${PDC_PLACES[@]}"
	head -c $((4 * 1024 * 1024 + 1)) /dev/zero | tr '\0' ' ' |
		font_is_refused 1 'more than 4 MB' "${PDC_PLACES[@]}"
	array "$PDC" | is_refused 'use --font'
}

says_which_font() {
	local line_end

	{
		echo '/* Two rows'$'\n''of digits */'
		array "$PDC" | sed 's/num\[\]/top[10] PROGMEM/'
		array 'FD E0 BE FA E3 DB DF F0 FF FB' | sed s/num/with_point/
		array 'F5 05 B6 97 47 D3 F3 85 F7 D7' | sed s/num/bottom/
		array '3F 06 5B 4F 67 6D 7D 07 7F 6F' | sed s/num/typo/
	} >program
	for line_end in '\n' '\r\n' '\r'; do
		sed -z "s/\n/$line_end/g" program | read_font "${PDC_PLACES[@]}" >said 2>warned
		contains "$(<said)" "The font is top in line 3 (${PDC,,})"
		contains "$(<warned)" 'took the first font, not bottom in line 5 (f5 05'
		contains "$(<warned)" 'typo in line 6 (3f 06 5b 4f 67 6d 7d 07 7f 6f) is no font: the numeral 4'
		same 2 "$(grep -c 'in line' warned)"
	done
}

places_the_halves() {
	array "$PDC" | read_font --at '5+2, 0x10' --bit-order MSB &>/dev/null
	diff <({ column 5 1 . c b a && column 2 1 d e g f && column 16 2 . c b a &&
		column 17 2 d e g f; } | sort) <(parts_of_overlay)
	# A chip of eight commons has two addresses for each SEG.
	vklcd map -f --font font --at 6,9 --bit-order lsb --chip ht1622 --pins 1,2,3 &>/dev/null
	echo 'holtek,ht1622 0-31 8' >chip
	mock_chip chip <vklcd-glass.dts
	diff <({ column 3 1 f g e d a b c . && column 4 2 - - - - f g e d && column 5 2 a b c .; } |
		sort) <(described_parts | sort)
}

refuses_bad_options() {
	local at

	array "$PDC" >program
	for at in '' '0,' ',0' -2 0+ 0-6 '0 2' 1+2+3 x "$(seq -s, 0 64)"; do
		font_is_refused 2 "each digit's address" --at "$at" -O msb <program
	done
	font_is_refused 2 "each digit's address" -O msb <program
	font_is_refused 2 'address 1 is used twice' --at 0,1,2 -O msb <program
	font_is_refused 2 'address 3 is used twice' --at 3+3 -O msb <program
	font_is_refused 1 'digit 2 would be on SEG32' --at 0,31 -O msb <program
	font_is_refused 1 'there is only SEG 0-31' --at 99999999999999999999 -O msb <program
	font_is_refused 2 'give --bit-order' --at 0 <program
	font_is_refused 2 'takes msb or lsb' --at 0 -O big <program
	font_is_refused 2 '--segs goes only with --table' --at 0 -O msb --segs 0-1 <program
	font_is_refused 2 'only one of' --at 0 -O msb --table font <program
	font_is_refused 1 'font is the font' --at 0 -O msb -o font <program
	fails 2 '--at goes only with --font' vklcd map --table font --at 0
	echo 'holtek,ht1621 0-31 3' >chip
	mock_chip chip < <(bare_overlay chip)
	fails 1 'needs 4 or 8 commons' vklcd map --font font --at 0 -O msb
}

# finds_the_way ANSWERS BYTES: the PDC-6X1's font as a program that sends it in some way has it
finds_the_way() {
	mock_bare pdc-6x1
	array "$2" >font
	same "$1" "$(user glass "$lcd/ram" vklcd map --font font --at 10,8,6,4,2,0 2>/dev/null)"
	holds "$lcd/ram" "$(padded 0)"
	diff <(grep ' [1-6][a-g]$' glass | sort) <(parts_of_overlay | grep -v '\.$')
}

no_way_fits() {
	mock_bare pdc-6x1
	array "$PDC" >font
	fails 1 'give --at in that order' user glass "$lcd/ram" vklcd map --font font --at 0,2,4,6,8,10
	fails 1 'not finished' vklcd map --font font --at 0 </dev/null
	fails 2 'give --bit-order' vklcd map --font - --at 0 <font
	[ ! -e vklcd-glass.dts ]
	contains "$(printf '%s\n' n '' maybe n y | vklcd map --font font --at 0,6+3 2>&1)" \
		'say the same: --bit-order msb --at 1+0,3+6'
}

scenario "a seller's font gives the glass that it is for" gives_the_real_glass
scenario "a font in each form that programs write" reads_each_form
scenario "a font with any order of bits, and any tails" solves_any_order
scenario "a font with one wrong bit is refused with its numeral" names_the_numeral
scenario "what is no font of bytes is refused" refuses_what_is_no_font
scenario "a file with several fonts says which it took" says_which_font
scenario "a font's half bytes go to their addresses" places_the_halves
scenario "a font's bad options are refused" refuses_bad_options
scenario "a running display finds a font sent top bit first" finds_the_way 1 "$PDC"
scenario "a running display finds a font sent low bit first" \
	finds_the_way 2 "$(tails='6 9' bytes_of 3 2 1 4 5 7 6)"
scenario "a running display finds swapped halves" \
	finds_the_way 3 "$(tails='6 9' bytes_of 0 1 2 7 6 4 5)"
scenario "a running display finds swapped halves, low bit first" \
	finds_the_way 4 "$(tails='6 9' bytes_of 7 6 5 0 1 3 2)"
scenario "a font that fits in no way writes nothing" no_way_fits
