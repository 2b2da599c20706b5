# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd map --table" on tables as firmware and makers write them, and what those cannot say. In a
# table that is given as an argument, " / " parts the rows.

# shellcheck source=selftests/tool/support/table.sh
. "$TOP/selftests/tool/support/table.sh"

rows() {
	printf '%s\n' "${1// \/ /$'\n'}"
}

# takes TABLE [OPTION]...: sets $said, $warned and $parts.
takes() {
	rows "$1" | read_table "${@:2}" >said 2>warned || { cat warned && return 1; }
	said=$(<said) warned=$(<warned) parts=$(parts_of_overlay)
}

# has PART...: the last table that was taken gave each "SEG COM NAME".
has() {
	local part

	for part; do
		contains $'\n'"$parts"$'\n' $'\n'"$part"$'\n'
	done
}

# four_digits CELL1 CELL2 CELL3 CELL4: each cell is on COM3, beside its digit's b and c.
four_digits() {
	local digit

	printf 'SEG COM0 COM1 COM2 COM3'
	for digit in 1 2 3 4; do
		printf ' / %d @A @F @E @D / %d @B @G @C %s' $((2 * digit - 2)) $((2 * digit - 1)) \
			"${!digit}" | sed "s/@/$digit/g"
	done
}

# starburst LETTERS: a digit with those 14 letters on SEG0 to SEG3, in their order
starburst() {
	echo 'SEG COM0 COM1 COM2 COM3'
	{ fold -w1 <<<"$1" | sed 's/^/1/' && printf '%s\n' - -; } | paste - - - - | nl -v0 -w1
}

pasted_forms() {
	local edit

	sample | "$1" | tr , ' ' >base
	# shellcheck disable=SC2016 # The dollars are sed's.
	for edit in 's/^/ * /; 1s/^/\/*\n/; $s/$/\n *\//' 's/^/\/\//' 's/^/# /' 's/.*/\/* & *\//' \
		's/ /,/g; s/^/\/\/ /' 's/ /\t/g; s/^/  * /' \
		's/ / │ /g; s/.*/│ & │/; 1a├──┼──┤' \
		's/\([^ ]*\) \(.*\)/\2 \1/' 's/\([^ ]*\) \(.*\)/\2 \1/; s/ /,/g' \
		'1!s/ /: /' '1!s/^/PD0 /' '1!s/^/0x0D /' '1!s/$/ 0x1F/; 1s/$/ RAM/' '1a Pin' \
		'1!s/^[^ ]*/**&**/' 's/ /\t/2' '2~2s/ /\t/g' '1!s/ /\t\t/g' \
		'$a\\nThe 2 pins of a digit and COM0 are as in the drawing that is on page 3' \
		's/ - / -- /; s/ -$/ ——/' 's/ -/ __/' 's/ -/ XX/' 's/ -/ NONE/' \
		's/\b\([12]\)\([A-G]\)/A\1\2/g' 's/\b\([12]\)\([A-G]\)/D\1\l\2/g' \
		's/\b\([12]\)\([A-G]\)/A\1-\l\2/g' 's/P1/DOT1/' 's/COL1/1COL/' 's/P1/1./' \
		"s/P1/'p1'/"; do
		echo "sed '$edit'"
		sed "$edit" base | gives_sample
	done
}

pasted_columns() {
	sample | tr , ' ' >base
	sed '1s/SEG //; 1!s/^[0-4]/0x0& (SEG&) 1&/' base | gives_sample
	sed '1s/SEG/GPIO/; 1s/$/ SIGNAL NAME/; 1!s/^\(.\)\(.*\)/PA\1\2 LCD SEG\1/' base |
		gives_sample
	sed '1s/SEG/LCD Pin/; 1!s/^[0-4]/SEG& 1&/; 2a COM0 2 COM0 - - -' base | gives_sample
	sed '1s/SEG/LCD,Pin/; 1!s/^[0-4]/SEG& 1&/; 2a COM0 2 COM0 - - -' base | tr ' ' , |
		gives_sample
	sed '1s/.*/SEG\/COM 0 1 2 3/; 1!s/^/SEG/' base | gives_sample
	sample | transposed | sed '1{s/[0-4]/SEG&/g; s/$/,COM0/}; 2s/$/,COM0/; 3,$s/$/,/' |
		gives_sample
	# A drawing at the left, and pins above the SEGs
	sample | transposed | tr , ' ' | sed '1{s/SEG //; s/[0-4]/SEG&/g; s/^/9 8 7 6 5\n/}' |
		sed '2s/^/| -A- | /; 3s/^/F| |B PD4 /; 4s/^/-G- /' | gives_sample

	sed '1s/SEG/\/\//; 1!s/^\(.\) \(.*\)/\2, \/\/seg\1/; 1!s/ \([^/]\)/, \1/g' base >array
	gives_sample <array
	sed '1!s/\(.*\),/{ \1 },/' array | gives_sample
	takes "$(sed 1d array)"
	contains "$warned" 'taken as COM0 to COM3; if they count down, give --coms 3-0'
	diff sample.dts vklcd-glass.dts

	takes "$(sed '3s/$/ <- the point/' base)"
	contains "$warned" '"<-" (row 3) is under no heading'
	diff sample.dts vklcd-glass.dts
	takes "$(sed '6s/^/-----\n/; 6s/$/ 4 icons as on page 3/' base)"
	diff sample.dts vklcd-glass.dts
	sample | sed 's/^0//' | is_refused 'row 2 starts with "1A", and has segments but no SEG'
	sed '6s/Bell/low bat/' base | is_refused 'row 6 has 5 cells for 4 headings'
	takes "$(sample | sed '3s/,P1//; 6s/,电池//')"
	contains "$warned" 'row 3 is short'
	# With a column after the pixels, a row that lacks a cell still fills the headings.
	sed '1s/$/ Port/; 1!s/$/ PA1/; 6s/ -//' base >short
	takes "$(<short)"
	contains "$warned" 'row 6 is short'
	sed 's/ /,/g; s/^/\/\/ /' short | is_refused 'row 6 has one cell fewer'
	printf '%b\n' '\tCOM0\tCOM1\tCOM2  COM3' '0 1A 1F 1E 1D' '1 °C\t-\tbell' '2 1B 1G 1C -' |
		is_refused 'row 3 has 3 cells for 4 headings'
	sed 's/\b\([12]\)\([A-G]\)/\2\1/g; 2~2s/ /\t\t/2; s/ /\t/' base | gives_sample
}

pasted_lines_of_digits() {
	takes 'SEG COM0 COM1 / 0 2.1A 2.1B / 1 1.2A 1.2B / 2 1.1A 1.1B / 3 2.1P T1A'
	has '0 0 3a' '1 0 2a' '2 1 1b' '3 0 3.' '3 1 icon t1a'
	contains "$(<vklcd-glass.dts)" 'digits-1 {'
	contains "$warned" '2 prefixes, which are taken as lines'
}

points_are_stated_or_doubted() {
	local before='SEG 0 1 2 3 / COM0 1A 1B 2A 2B / COM1 1F 1G 2F 2G / COM2 1E 1C 2E 2C'

	takes "$(four_digits P1 P2 P3 -)"
	same '' "$warned"
	contains "$said" \
		"\"P2\" (row 5, SEG3, COM3) is taken as the point after digit 2: --cell 'P2=2.'"

	takes "$before / COM3 - 1D 2P 2D"
	has '2 3 1.'
	contains "$warned" "the last digit has a point and the first none"
	takes "$before / COM3 - 1D 2H 2D"
	has '2 3 1.'
	contains "$warned" "--cell '2H=1.'"
	takes "$before / COM3 - 1D 2P 2D" --cell 2p=2.
	has '2 3 2.'
	same '' "$warned"

	# Beside b and c, the points may really be after their digits.
	takes "$(four_digits - P2 P3 P4)"
	has '3 3 2.' '7 3 4.'
	contains "$warned" 'each may be before its digit'
	takes "$before / COM3 1P 1D - 2D"
	contains "$warned" "digit's left side"
	takes "$(four_digits - P1 - -)"
	contains "$warned" "another digit's pin"
	takes "$(four_digits - - - -) / 8 P1 P2 P3 -"
	contains "$warned" 'may be an icon'
	takes "$(four_digits DP DP DP -)" --cell 'dp@3=icon x'
	has '1 3 1.' '3 3 icon x' '5 3 3.'
	contains "$said" "--cell 'DP@5=3.'"
}

colons_are_stated_or_doubted() {
	local table

	for table in "$(four_digits - COL1 - -)" "$(four_digits - - - COL1)" \
		"$(four_digits - - - COL)" "$(four_digits - 'P2 (colon)' - -)"; do
		takes "$table"
		same 2: "$(grep -o '[0-9][.:]$' <<<"$parts")"
		contains "$warned" 'is taken as the colon after digit 2, which is in doubt'
	done
	takes "$(four_digits COL1 - - -)"
	has '1 3 1:'
	same '' "$warned"
	takes "$(four_digits - - - 1P)" --cell 1P=2:
	has '7 3 2:'
}

cells_that_only_look_like_segments() {
	takes "$(four_digits B1 B2 B3 B4) / 8 B5 CA4 NONE \"1\""
	has '1 3 icon b1' '8 0 icon b5' '8 1 icon ca4' '8 3 1b' '8 3 1c' '0 0 2a'
	same '' "$(grep '^8 2' <<<"$parts" || true)"
	contains "$said" "--cell 'B1=icon b1'"
	contains "$warned" "--cell '1=0bc'"
	takes "$(four_digits - - - - | sed 's/2F/F2/')"
	has '2 1 2f'
	contains "$warned" 'spelled unlike the others'
}

cell_takes_the_mappers_answers() {
	local table option message

	table="$(four_digits P1 P2 P3 X) / 8 B3 B1 B2 S1 / 9 S2 T1 T2 Y / 10 Z1 Z2 - -"
	takes "$table" --cell 'B1=gauge battery 1' --cell 'B2=gauge battery 2' \
		-l 'b3=gauge battery 3' \
		-l 'P1=icon metre' -l P2=none -l 'P3=unit mΩ' -l S1=minus -l S2=plus -l 'T1=icon t' \
		-l 'T2=icon t' -l X=2: -l Y=1. -l Y=3. -l Z1=5b -l Z2=5c
	has '8 1 gauge battery 1' '8 0 gauge battery 3' '1 3 icon metre' '5 3 1 unit mΩ' \
		'8 3 1 minus' '9 0 1 plus' '9 1 icon t' '9 2 icon t' '7 3 2:' '9 3 3.' '10 1 5c'
	same '' "$(grep '^3 3' <<<"$parts" || true)"

	takes "$(four_digits P1 P2/COL2 - -)" --cell P1=2.
	has '1 3 2.' '3 3 icon p2' '3 3 2:'
	contains "$warned" 'given to another cell'

	while IFS='|' read -r option message; do
		rows "$table" | is_refused "$message" --cell "$option" --cell 'B2=gauge battery 2'
	done <<-'EOF'
		P9=1.|the table has no cell "p9"
		P1=7.|there is no digit 7
		P1=1a|segment a twice
		P1=plus|a plus needs a minus
		P1=9 unit V|Start with a digit
		B1=gauge battery 2|is that bar
		B1=gauge x 1|An icon of the table has that name
	EOF
	for option in P1 =1. P1= P1=undo P1=1z P1=999. 'P1=icon a";'; do
		fails 2 "--cell '$option': " read_table --cell "$option" </dev/null
	done
	fails 2 '--cell goes only with --table' vklcd map --cell P1=1.
}

letters_are_stated_or_given() {
	local wanted

	takes "$(starburst ABCDEFGMHJKQPN)" --letters abcdefgmhjkqpn
	same '' "$warned"
	wanted=$(printf '%s\n' 1{a,b,c,d,e,f,g1,g2,h,i,j,k,l,m})
	same "$wanted" "$(cut -d' ' -f3 <<<"$parts")"
	takes "$(starburst ABCDEFGMHJKQPN)"
	same "$wanted" "$(cut -d' ' -f3 <<<"$parts")"
	contains "$warned" '--letters ABCDEFGMHJKQPN'
	takes "$(starburst ABCDEFGHIJKLMN)"
	contains "$warned" '--letters ABCDEFGHIJKLMN'
	takes "$(starburst ABCDEFGHIJKLM- | sed 's/1-/1P/')"
	contains "$warned" '--letters ABCDEFGGHIJKLM'
	has '1 2 1g1' '1 2 1g2' '1 3 1h' '3 1 1.'
	takes "$(starburst ABCDEFGHIJKLM- | sed 's/1-/-/')" --letters ABCDEFGGMLKJIH
	has '1 3 1m' '3 0 1h'
	takes 'SEG COM0 COM1 COM2 COM3 / 0 1A 1B 1C 1D / 1 1E 1F 1H -' --letters ABCDEFH
	has '1 2 1g'
	starburst ABCDEFGHIJKLMN | is_refused '"1I" (row 4, SEG2, COM0) is no segment' \
		-L ABCDEFGMHJKQPN
	fails 2 '7, 14 or 16 letters' read_table --letters ABC </dev/null
}

# at_terminal OPTIONS: runs the command on a terminal, at which standard input is typed.
at_terminal() {
	script -qec "vklcd map -f $1" /dev/null | tr -d '\r'
}

asks_at_a_terminal() {
	local chip="${HT1621[*]}" screen

	rows "$(four_digits P1 P2 B1 -)" >table
	screen=$(printf '%s\n' 3. undo '' 1. 'no' 2: 'gauge bat 1' | at_terminal "-t table $chip")
	contains "$screen" '--- Cell 2 of 3 ---'
	contains "$screen" '! digit 1 has its point twice'
	contains "$screen" $'--cell \'p1=1.\'\n  --cell \'p2=2:\'\n  --cell \'b1=gauge bat 1\''
	parts=$(parts_of_overlay)
	has '1 3 1.' '3 3 2:' '5 3 icon bat'

	# With its output redirected it asks nothing, so these answers are not taken.
	at_terminal "-t table $chip >said" >/dev/null <<<$'3.\n2:\n-'
	parts=$(parts_of_overlay)
	has '1 3 1.' '3 3 2.'

	rm vklcd-glass.dts
	fails 1 'nothing is written' at_terminal "-t table $chip" <<<quit
	[ ! -e vklcd-glass.dts ]
	screen=$({ cat table && printf '\4'; } | at_terminal "-t - $chip")
	contains "$screen" "--cell 'P1=1.'"
	same '' "$(grep 'Enter keeps' <<<"$screen" || true)"

	starburst ABCDEFGHIJKLMN >table
	printf '%s\n' ABC ABCDEFGNHIJKLM | at_terminal "-t table $chip" >screen
	contains "$(<screen)" '! Give 14 letters'
	contains "$(parts_of_overlay)" '3 1 1g2'
}

# shellcheck disable=SC2154 # mock_bare sets $lcd.
lights_the_cell_in_question() {
	local before

	mock_bare pdc-6x1
	before=$(<"$lcd/ram")
	rows "$(four_digits P1 P2 - -)" >table
	mkfifo keys
	at_terminal '-t table' <keys >screen &
	exec 3>keys
	eventually holds "$lcd/ram" 08000000000000000000000000000000
	echo >&3
	eventually holds "$lcd/ram" 00080000000000000000000000000000
	echo 2: >&3
	wait $!
	contains "$(<screen)" 'What is lit?'
	eventually holds "$lcd/ram" "$before"
	contains "$(<vklcd-glass.dts)" 'colon = <3 3>'
}

half_digits_are_never_silent_icons() {
	local cell whole='SEG COM0 COM1 COM2 COM3 / 0 2A 2F 2E 2D / 1 2B 2G 2C'

	for cell in 1B.1C 1b.c 1E.1F; do
		takes "$whole $cell"
		has '1 3 1b' '1 3 1c'
	done
	contains "$(vklcd preview vklcd-glass.dts 18 --json)" '"shown":"18"'
	for cell in 1B-1C 1B_1C 1B1C '1B\1C' 1B、1C B1.C1 BC1 1BC+x; do
		echo "$cell"
		contains "$(rows "$whole $cell" | read_table 2>&1 >/dev/null)" "\"$cell\" (row 3, SEG1, COM3)"
	done
	takes "$whole 1B-1C"
	contains "$warned" 'it holds the name of a segment'
	takes "$whole PM2.5 / 2 CO2 24H T10 S1"
	same '' "$warned"
}

# The tabs are those of an editor that shows four columns, and an empty cell is only more of them.
tabs_of_four_columns() {
	takes "$(printf '%-8s%-8s%-8s%-8s%s\n' SEG COM0 COM1 COM2 COM3 0 1A 1F 1E 1D 1 1B '' 1C bell \
		2 '' 1G '' wifi | unexpand -t 4)"
	has '0 3 1d' '1 2 1c' '1 3 icon bell' '2 1 1g' '2 3 icon wifi'
	printf '%-8s%-8s%-8s%-8s%-8s%-8s%-8s%-8s\n' PIN 1 2 3 4 5 6 7 COM1 COM1 '' '' '' 1A 1B '' \
		COM2 '' COM2 '' '' 1F 1G bell COM3 '' '' COM3 '' 1E 1C '' \
		COM4 '' '' '' COM4 1D '' wifi | unexpand -t 4 >pasted
	takes "$(<pasted)" --segs 0-2
	has '0 0 1a' '0 3 1d' '1 2 1c' '2 1 icon bell' '2 3 icon wifi'
}

arrays_with_empty_cells_and_braces() {
	local edit

	printf '%s\n' '1D, 1E, 1F, 1A, //seg0' '  , 1C, 1G, 1B, //seg1' 'up,, , bell, //seg2' >array
	for edit in '' '1i// COM0 COM1 COM2 COM3' 's/^/{/; s/, \//}, \//' '1{h;d}; 2G' \
		'1i// COM0, COM1, COM2, COM3'; do
		echo "sed '$edit'"
		takes "$(sed "$edit" array)"
		has '0 0 1d' '1 1 1c' '1 3 1b' '2 0 icon up' '2 3 icon bell'
		same 9 "$(wc -l <<<"$parts")"
	done
	# These commas end the row above.
	takes '1D, 1E, 1F, 1A //seg0 / , P1, 1C, 1G, 1B //seg1'
	has '1 0 1.' '1 3 1b'
	for edit in 's/.*/{&}/' 's/.*/{ & },/' 's/,/ /g; s/.*/{ & }/' 's/,/\t/g; s/.*/{&};/'; do
		echo "sed '$edit'"
		sample | sed "$edit" | gives_sample
	done
	# Only the commas can part these cells, since a name has a blank.
	takes '{SEG, COM0, COM1} / {0, 1B, 1C} / {1, low bat, bell}'
	has '1 0 icon low-bat' '1 1 icon bell'
}

scenario "a table as it is pasted" pasted_forms cat
scenario "a table as it is pasted, the other way round" pasted_forms transposed
scenario "a table among other columns, and as a C array" pasted_columns
scenario "a table that names its lines" pasted_lines_of_digits
scenario "a table's points are stated or doubted" points_are_stated_or_doubted
scenario "a table's colons are stated or doubted" colons_are_stated_or_doubted
scenario "cells that only look like segments" cells_that_only_look_like_segments
scenario "a table's half digit is never an icon in silence" half_digits_are_never_silent_icons
scenario "a table whose tabs are four columns wide" tabs_of_four_columns
scenario "a C array with empty cells, and braces round a row" arrays_with_empty_cells_and_braces
scenario "--cell takes the mapper's answers" cell_takes_the_mappers_answers
scenario "a table's letters are stated or given" letters_are_stated_or_given
scenario "a terminal is asked what the table cannot say" asks_at_a_terminal
scenario "the cell in question is lit" lights_the_cell_in_question
