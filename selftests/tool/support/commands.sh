# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What several files of tests/commands share.

# shellcheck source=selftests/tool/support/mock.sh
. "$TOP/selftests/tool/support/mock.sh"

# lit ATTRIBUTE: prints the parts of the glass whose pixels are set in that attribute.
lit() {
	user glass "$lcd/$1"
}

mock_meter() {
	echo 'holtek,ht1621 0-31 4' >glass
	mock_chip glass < <(bare_overlay glass "$(meter_node)")
}

# sensor_shows MESSAGE [ARGUMENT]...
sensor_shows() {
	vklcd sensor --count 1 "${@:2}"
	line_has "$1"
}

mock_long_line() {
	mock_digits "$(printf '8.%.0s' {1..24})"
}

# line_is_about NUMBER: the message starts with that number, to eight significant numerals.
line_is_about() {
	awk -v wanted="$1" '{ error = ($0 + 0 - wanted) / (wanted ? wanted : 1) }
		!/^-?[0-9]/ || error > 1e-8 || error < -1e-8 { print $0 " is not " wanted; exit 1 }' \
		"$lcd/line0/message"
}

mock_busy_display() {
	echo 'holtek,ht1621 0-31 4' >glass
	mock_chip glass < <(bare_overlay glass 'leds { led@9,0 { reg = <9 0>; function = "battery"; }; };
		digits { digit@0 { reg = <0>; segments = <0 0 0 1 0 2 0 3 1 0 1 1 1 2>; }; };')
	mock_led lcd::battery
	echo 0 >"$lcd/tone_hz"
}

# Descriptor 3 is its reader, which never reads.
make_full_pipe() {
	mkfifo pipe
	exec 3<>pipe
	fails 1 'temporarily unavailable' dd if=/dev/zero of=pipe bs=4096 oflag=nonblock
}
