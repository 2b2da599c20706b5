# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd map --table": the forms of a table, its numbering and its faults.

# shellcheck source=selftests/tool/support/table.sh
. "$TOP/selftests/tool/support/table.sh"

table_is_read_and_drawn() {
	local output

	output=$(sample | read_table)
	same "" "$(dtc -o /dev/null vklcd-glass.dts 2>&1)"
	diff <(sample_parts | sort) <(parts_of_overlay)
	contains "$output" $':  ---    ---   :\n: |   |o |   |  :'
	contains "$output" '[#] bell'
	contains "$output" "pins 0-4: the chip's SEG 0-4"
	cp vklcd-glass.dts first.dts
	sample | vklcd map -t - -f "${HT1621[@]}" >/dev/null
	cmp first.dts vklcd-glass.dts
}

# table_in_every_form FILTER: FILTER turns the sample round, or does not.
table_in_every_form() {
	local edit encoding

	sample | "$1" >base
	for edit in '' 's/,/;/g' 's/,/\t/g' 's/,/ /g' 's/,/ \t /g' 's/,/ , /g' 's/,/\xc2\xa0/g' \
		's/[^,]*/"&"/g' 's/[^,]*/"&"/g; s/,/ /g' 's/$/\r/' 's/$/,,/' 's/^/,,/' 'G' \
		's/,/ | /g; s/.*/| & |/; 1a|---|:-:|---|---|---|' 's/^SEG,//' 's/^SEG//' \
		's/^SEG,//; s/,/ /g' 's/\b[0-4]\b/SEG&/g' 's/\b[0-4]\b/&.0/g' \
		's/\b[0-4]\b/SEG &/g; s/COM/COM /g; s/,/ /g' 's/[A-Z]/\l&/g' 's/[a-z]/\u&/g' \
		's/,/;/g; 1i sep=;\nTable 3, pins of the 3.5" glass\n;;;' \
		's/,/ /g; 1i LCD-2; 1/4 duty, 4 COM' '1i "A title,\non two lines",,' \
		's/$/,/; 1s/$/Remark/; 2s/$/see page 3/' 's/1/１/g; s/A/Ａ/g' 's/°C/℃/' \
		's/,-/,/' 's/,-/,\//' 's/,-/,NC/' 's/,-/,—/' 's/,-/,---/' \
		's/\b\([12]\)\([A-G]\)/\2\1/g' 's/P1/DP1/' 's/P1/1P/' 's/P1/1DP/' 's/COL1/1:/' \
		's/P1/&\/NC/; s/2A/-\/&/'; do
		echo "sed '$edit'"
		sed "$edit" base | gives_sample
	done
	tr '\n' '\r' <base | gives_sample
	# Where the columns are lined up, an empty cell needs no dash.
	sed 's/,-/,/; s/,/\t/g; s/°C/degC/; s/电池/xx/' base | expand | sed 's/xx/电池/' | gives_sample
	{ printf '\xef\xbb\xbf' && cat base; } | gives_sample
	for encoding in UTF-16 UTF-16LE UTF-16BE GBK; do
		echo "$encoding"
		iconv -f UTF-8 -t "$encoding" base | gives_sample
	done
	sed 's/电池/Tür/' base | iconv -f UTF-8 -t CP1252 | read_table >/dev/null
	contains "$(parts_of_overlay)" $'4 0 1 unit °C\n4 2 icon bell\n4 3 icon tür'
	sed 's/电池/звон/' base | iconv -f UTF-8 -t KOI8-R | read_table -e KOI8-R >/dev/null
	contains "$(parts_of_overlay)" 'icon звон'
}

table_in_blocks() {
	sample | sed '4i SEG,COM0,COM1,COM2,COM3' | gives_sample
	{ sample | sed -n 1,4p | transposed && echo && sample | sed 2,4d | transposed; } | gives_sample
	paste -d, <(sample | sed -n 1,4p) <(sample | sed 2,4d) | gives_sample
	sample | awk -F, -v OFS=, '{ print $1, $5, $4, $3, $2 }' | gives_sample
	sample | awk -F, -v OFS=, '{ print $5, $4, $3, $2, $1 }' | gives_sample
	sample | awk -F, -v OFS=, '{ print $3, $1, $2, $5, $4 }' | gives_sample
	# Icons called S1 to S4 do not make the first row a heading of SEGs.
	sample | sed 's/^[0-4]/SEG&/; 1a SEG5,S1,S2,S3,S4' | read_table >/dev/null
	contains "$(parts_of_overlay)" '5 3 icon s4'
	sample | transposed | sed '1i Uses,COM0,COM1,COM2,COM3' | gives_sample
	# The glass's pins beside the chip's SEGs
	sample | awk '{ print (NR > 1 ? 20 - NR : "PIN") "," $0 }' >both
	gives_sample <both
	tr , ' ' <both | gives_sample
	transposed <both | gives_sample
	transposed <both | sed '1{h;d}; 2G' | gives_sample
	# A pin that is a COM has no SEG, whichever of the two columns comes first.
	echo '1,,COM0' >>both
	gives_sample <both
	awk -F, -v OFS=, '{ pin = $1; $1 = $2; $2 = pin } 1' both | gives_sample
}

# As nearly every maker prints it: all counts from 1, and the COMs have pins too.
makers_table() {
	printf '%s\n' 'PIN 1 2 3 4 5 6 7 8 9' \
		'COM1 COM1 - - - 1A 1B 2A 2B °C' 'COM2 - COM2 - - 1F 1G 2F 2G -' \
		'COM3 - - COM3 - 1E 1C 2E 2C BELL' 'COM4 - - - COM4 1D P1 2D COL1 电池'
}

table_numbering() {
	makers_table | is_refused "the glass's pins (5-9), not the chip's SEGs"
	makers_table | gives_sample --segs 0-4
	makers_table | tr ' ' , | transposed | gives_sample --first-seg 5
	makers_table | sed 's/^PIN//' | is_refused "the glass's pins"
	makers_table | is_refused "--segs has 4 numbers, for the table's 5" --segs 0-3
	makers_table | is_refused "9 would be SEG32" --segs 28-32
	makers_table | is_refused "only SEG 0-5,13-19,26-30" --segs 2-6 --chip vk1072c
	makers_table | is_refused "COM4, but the display has only COM 0-3" --segs 0-4 --first-com 0
	makers_table | read_table --segs 30,9-6 --coms 3-0 >/dev/null
	contains "$(parts_of_overlay)" $'30 0 1d\n30 1 1e\n30 2 1f\n30 3 1a\n6 0 icon 电池'

	sample | awk -F, -v OFS=, 'NR > 1 { $1++ } 1' >from-1
	is_refused "SEGs (1-5) may count from 0 or from 1" <from-1
	gives_sample --first-seg 1 <from-1
	read_table --first-seg 0 <from-1 >/dev/null
	contains "$(parts_of_overlay)" '1 0 1a'
	printf 'SEG COM1 COM2 COM3\n0 x y z\n' >three
	is_refused "COMs (1-3) may count from 0 or from 1" <three
	read_table --first-com 1 <three >/dev/null
	contains "$(<vklcd-glass.dts)" 'vinka,commons = <3>'
}

table_digit_order() {
	sample | read_table --digits 2-1 >/dev/null
	contains "$(parts_of_overlay)" $'0 0 2a'
	contains "$(sample | read_table --digits '1 2' 2>&1)" '°C is only an icon'
	contains "$(<vklcd-glass.dts)" 'digits-1 {'
	sample | is_refused 'of digit 2, which --digits leaves out' --digits 1
	sample | is_refused 'no digit 3' --digits 1-3
	sample | sed 's/2\([A-G]\)/3\1/g' >gap
	is_refused 'there is no digit 2' <gap
	gives_sample --digits 1,3 <gap
}

table_of_awkward_cells() {
	printf '%s\n' ',COM0,COM1,COM2,COM3' '0,1B/1C,2ADG,"2B,2C",2e+f' '1,MINUS,+,P1/x y,24H' \
		'2,K1,COL2,P2/COL2,km/h' '3,low bat,LOW BAT,COL,LED1' | read_table >/dev/null 2>warnings
	diff <(parts_of_overlay) <(printf '%s\n' '0 0 1'{b,c} '0 1 2'{a,d,g} '0 2 2'{b,c} \
		'0 3 2'{e,f} '1 0 '{1,icon}' minus' '1 1 '{1,icon}' plus' '1 2 '{1.,'icon x-y'} \
		'1 3 icon 24h' '2 0 icon k1' '2 1 2:' '2 2 2'{.,:} '2 3 1 unit km/h' \
		'3 '{0,1}' icon low-bat' '3 2 icon col' '3 3 icon led1' | sort)
	contains "$(<warnings)" '"COL" (row 5, pin 3, COM2) is taken as an icon, which is in doubt'
	contains "$(<warnings)" '"LOW BAT" (row 5, pin 3, COM1) has the name of another cell'

	printf '%s\n' ',COM0,COM1,COM2,COM3' '0,A1,B1,C1,D1' '1,E1,F1,G1,H1' '2,I1,J1,K1,L1' '3,M1' |
		read_table >/dev/null 2>&1
	contains "$(parts_of_overlay)" $'1 2 1g1\n1 2 1g2\n1 3 1h'
}

table_names_stay_text() {
	# shellcheck disable=SC2016 # It is the table's text.
	printf '%s\n' ',COM0,COM1,COM2,COM3' '0,"a"";};x{y=<1>",b\,../c:d,$(e)*/'$'\e[2J' |
		read_table >output 2>&1
	same "" "$(dtc -o /dev/null vklcd-glass.dts 2>&1)"
	# shellcheck disable=SC2016
	diff <(parts_of_overlay) <(printf '0 %s icon %s\n' 0 'a;};x{y=<1>' 1 "b\\" 2 .._c_d 3 '$(e)*_[2j')
	same "" "$(tr -cd '\033' <output)"
}

table_faults_name_their_cells() {
	local edit message

	contains "$(sample | sed 's/2F/ZF/' | read_table 2>&1)" \
		'warning: digit 2 is missing 2F; look at "ZF" (row 4, SEG2, COM1)'
	while IFS='|' read -r edit message; do
		sample | sed "$edit" | is_refused "$message"
	done <<-'EOF'
		s/2F/1F/|segment f twice: "1F" (row 2, SEG0, COM1) and "1F" (row 4, SEG2, COM1)
		s/Bell/DP1/|its point twice
		s/Bell/1:/; s/°C/1:/|its colon's second dot twice
		s/Bell/3C/|"3C" (row 6, SEG4, COM2) is all that there is of digit 3
		s/1G/1G1/; s/Bell/1N/|"1N" (row 6, SEG4, COM2) is no segment of a digit of 14
		s/1A/1A+2A/|joins two digits
		s/1A/1A+P1/|joins a segment with something else
		s/Bell/&&&&&&&&/|too long for an icon's name
		s/^3/2/|SEG2 and COM0 cross twice
		s/^3/E/|row 5 starts with "E"
		s/^0/O/|row 2 starts with "O"
		s/^3/300/|has a SEG300
		1s/COM/C0M/g; 4i SEG,COM0,COM1,COM2,COM3|row 2 has segments, but
		s/COM2/C0M2/|"1E" (row 2) is under "C0M2"
		s/COM3/COM9/|no chip has a COM9
		s/1F/x,&/|"1D" (row 2) is under no heading
		s/,1G//|row 3 has one cell fewer
		s/,-//|row 6 has one cell fewer
		s/,-//; s/,/ /g|row 6 has 3 cells for 4 headings
		s/Bell/"&/|the quote in row 6 is never closed
		s/Bell/COM1/|names another COM
		s/Bell/COM2/|is on a pin that is a COM
		2,$s/,.*/,NC/|every cell of the table is empty
		1d|row 1 has segments, but no row above it has COM0
		d|found no table
	EOF
	printf 'PK\3\4' | is_refused 'save it as CSV'
	fails 1 'cannot read absent' vklcd map --table absent "${HT1621[@]}"
	fails 1 'is the table' vklcd map --table table -f -o table "${HT1621[@]}"
}

# Quadratic work on these tables would take hours, and the suite would time out.
huge_tables() {
	local filler

	for filler in '' ',' x '"' 'COM0' '1' 'COM 1' '5,1A,1B,1C,1D' 'SEG,COM0'; do
		awk -v text="$filler" 'BEGIN { while (bytes < 2^20) {
			print text; bytes += length(text) + 1 } }' >rows
		tr '\n' ' ' <rows >row
		{ sample && cat rows; } | read_table >output 2>&1 || same 1 $?
		[ "$(wc -l <output)" -lt 60 ]
		{ cat row && echo && sample; } | read_table >/dev/null 2>&1 || same 1 $?
	done
	{ head -c 1000000 /dev/zero | tr '\0' '\n' && sample; } | gives_sample
	fails 1 'more than 4 MB' vklcd map -f --table /dev/zero "${HT1621[@]}"
}

# table_of GLASS_FILE: a glass of glasses.sh, as its maker would list it
table_of() {
	awk 'NR == 1 { commons = $3; next }
		{
			name = $3 == "icon" ? $4 : $3 == "gauge" ? $4 $5 : toupper($3)
			if (sub(/\.$/, "", name)) name = "P" name
			if (sub(/:$/, "", name)) name = "COL" name
			cell[$1, $2] = cell[$1, $2] (cell[$1, $2] == "" ? "" : "/") name
			if ($1 > last) last = $1
		}
		END {
			for (com = 0; com < commons; com++) printf ",COM%d", com
			for (seg = 0; seg <= last; seg++) {
				printf "\nSEG%d", seg
				for (com = 0; com < commons; com++) printf ",%s", cell[seg, com]
			}
			print ""
		}' "$1"
}

# table_of_real_glass NAME OPTION...
table_of_real_glass() {
	"glass_$1" | awk '$3 == "gauge" { $0 = $1 " " $2 " icon " $4 $5 } 1' >glass
	table_of glass | read_table "${@:2}" >/dev/null
	overlay_is_right
}

scenario "a table is read and drawn" table_is_read_and_drawn
scenario "a table in every form" table_in_every_form cat
scenario "a table in every form, the other way round" table_in_every_form transposed
scenario "a table in blocks, and with pins beside SEGs" table_in_blocks
scenario "a table's pins and COMs are not guessed" table_numbering
scenario "a table's digits in another order" table_digit_order
scenario "joined cells, signs, and names that look like segments" table_of_awkward_cells
scenario "a table's names stay text" table_names_stay_text
scenario "a table's faults name their cells" table_faults_name_their_cells
scenario "tables of a megabyte" huge_tables
scenario "the table of pdc-6x1" table_of_real_glass pdc-6x1
scenario "the table of clock4" table_of_real_glass clock4
scenario "the table of dm8ba10" table_of_real_glass dm8ba10 --chip ht1622
