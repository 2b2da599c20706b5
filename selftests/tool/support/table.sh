# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the tests of "vklcd map --table" share.

# shellcheck source=selftests/tool/support/map.sh
. "$TOP/selftests/tool/support/map.sh"

HT1621=(--chip ht1621 --pins '8,11,10')

# A table of two digits, a point, a colon, a unit and two icons. sample_parts lists its parts.
sample() {
	printf '%s\n' 'SEG,COM0,COM1,COM2,COM3' \
		'0,1A,1F,1E,1D' '1,1B,1G,1C,P1' '2,2A,2F,2E,2D' '3,2B,2G,2C,COL1' '4,°C,-,Bell,电池'
}

sample_parts() {
	column 0 1 a f e d
	column 1 1 b g c .
	column 2 2 a f e d
	column 3 2 b g c
	printf '%s\n' '3 3 1:' '4 0 1 unit °C' '4 2 icon bell' '4 3 icon 电池'
}

transposed() {
	awk -F, '{ for (i = 1; i <= NF; i++) row[i] = row[i] (NR > 1 ? "," : "") $i }
		END { for (i = 1; i in row; i++) print row[i] }'
}

# read_table [OPTION]...: the table is on standard input.
read_table() {
	cat >table
	vklcd map --table table --force "${HT1621[@]}" "$@"
}

parts_of_overlay() {
	echo "holtek,ht1621 0-31 4" >chip
	mock_chip chip <vklcd-glass.dts
	described_parts | sort
}

# gives_sample [OPTION]...: the table on standard input is the sample, with no warning.
# shellcheck disable=SC2120 # Some files give no option.
gives_sample() {
	local warnings

	warnings=$(read_table "$@" 2>&1 >/dev/null) || { echo "$warnings" && return 1; }
	same "" "$warnings"
	[ -e sample.dts ] || sample | read_table -o sample.dts >/dev/null
	diff sample.dts vklcd-glass.dts
}

# is_refused MESSAGE [OPTION]...: the table on standard input
is_refused() {
	rm -f vklcd-glass.dts
	fails 1 "$1" read_table "${@:2}"
	[ ! -e vklcd-glass.dts ]
}
