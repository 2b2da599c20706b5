# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd map --table". The lists here have every word, unit and character that it knows in a cell.

# shellcheck source=selftests/tool/support/table.sh
. "$TOP/selftests/tool/support/table.sh"

# cell_gives CELL LINES: the overlay's lines for the sample's bell, with CELL in its place
cell_gives() {
	echo "$1"
	sample | sed "s/°C/-/; s|Bell|$1|" | read_table >/dev/null
	same "$2" "$(sed -n '/led@4,2/,/};/p' vklcd-glass.dts | grep -o '"[^"]*"' | xargs)"
}

# Each row is a cell, its icon's name, and the unit that lights it.
# º is the ordinal of Spanish keyboards, and not the degree sign.
UNIT_CELLS='°C degc °C
°F degf °F
% % %
%RH %rh %RH
V v V
MV mv mV
A a A
MA ma mA
AH ah Ah
MAH mah mAh
W w W
KW kw kW
WH wh Wh
KWH kwh kWh
HZ hz Hz
KHZ khz kHz
KG kg kg
HPA hpa hPa
KPA kpa kPa
PPM ppm ppm
RPM rpm rpm
KM/H km_h km/h
℃ degc °C
ºc degc °C
℉ degf °F
ºf degf °F
ºC degc °C
ºF degf °F
MW mw
+ plus'

table_knows_every_unit() {
	local cell lines

	while read -r cell lines; do
		cell_gives "$cell" "$lines"
	done <<<"$UNIT_CELLS"
}

# character CODE: in UTF-8
character() {
	LC_ALL=C.UTF-8 printf '%b' "\\u$1"
}

table_knows_every_character() {
	local code

	for code in feff 200b 0027 201{8..9} 201{a..f}; do
		cell_gives "x$(character "$code")y" xy
	done
	for code in 00a0 200{0..9} 200a 202f 3000 201{0..5} 2212; do
		cell_gives "x$(character "$code")y" x-y
	done
	cell_gives x×y xxy
	cell_gives x° xdeg
	cell_gives 'Ｘ！ｙ～' 'x!y~'
	cell_gives QRSTUVWXYZABCDEFGHIJKLMNOP qrstuvwxyzabcdefghijklmnop
}

# every_word EDIT WORD...: the sample reads the same with each word for EDIT's @.
every_word() {
	local word

	for word in "${@:2}"; do
		echo "$word"
		sample | sed "${1//@/${word^^}}" | gives_sample
	done
}

table_knows_every_word() {
	local word doubt

	every_word 's|,-|,@|' nc n/c n.c. n.c n/a none null unused xx xxx 空
	every_word 's/P1/1@/' p dp dot point .
	every_word 's/COL1/1@/' col colon :
	every_word 's/^[0-4]/@&/' '' seg s pin lcd_seg
	every_word '1s/COM/@/g' com bp lcd_com

	# Counted from 1, the prefix tells a chip's SEGs from a glass's pins.
	for word in SEG S LCD_SEG PIN; do
		[ $word = PIN ] && doubt="the glass's pins" || doubt='from 0 or from 1'
		sample | awk -F, -v OFS=, -v word=$word '{ $1 = NR > 1 ? word NR - 1 : "" } 1' |
			is_refused "$doubt"
	done
}

scenario "every unit that a table's cell may be" table_knows_every_unit
scenario "every character that stands for another in a cell" table_knows_every_character
scenario "every word for an empty cell, a mark, a SEG and a COM" table_knows_every_word
