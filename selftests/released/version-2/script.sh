#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A program written against version 2: signs, units, joined segments, the PCF parts, readings,
# tables and the units' options. It prints what it does and what the chip's model then shows.
# Do not bring it up to date: the file "expected" is its output on that version.

# shellcheck source=selftests/harness/qemu/board.sh
. /selftests/board.sh

lcd=/sys/class/vklcd/lcd

# board MODEL PART LINE [MODEL'S COMMAND]
board() {
	socket=$1
	echo "== $3"
	remove_overlays && model "$1" part "$2" && model "$1" "${4:-clear}" &&
		apply_overlay "/overlays/${3#dtoverlay=}.dtbo"
	cat $lcd/chip $lcd/segs $lcd/commons
	for line in "$lcd"/line*; do
		[ ! -e "$line" ] || echo 0 >"$line/scroll_step_ms"
	done
}

glass() {
	echo 1 >$lcd/sync
	echo "$1 -> $(model_state "$socket" glass)"
}

# put ATTRIBUTE VALUE...
put() {
	name=$1
	shift
	for value; do
		printf '%s\n' "$value" 2>/dev/null >"$lcd/$name" || echo refused
		glass "$name '$value'"
	done
}

call() {
	vklcd "$@" 2>/dev/null
	glass "vklcd $* ($?)"
}

# piped INPUT ARGUMENT...
piped() {
	input=$1
	shift
	printf %b "$input" | vklcd "$@" 2>/dev/null
	glass "vklcd $* ($?)"
}

# service FILE VARIABLE ARGUMENT...: what a unit runs, with its options from /etc/default
service() {
	options=$(sed -n "s/^$2=\"\(.*\)\"$/\1/p" "/version-2/default/$1")
	shift 2
	# shellcheck disable=SC2086 # systemd splits the options at blanks too.
	vklcd "$@" $options &
	sleep 1
	glass "vklcd $* $options"
	kill $!
	wait $!
	glass "stopped ($?)"
}

module() {
	board "$@"
	for line in "$lcd"/line*; do
		put "${line##*/}/message" -2.5 +2.5 21.5°C '-7 ℃' 45.6% 1,234.5 1.234,5 12:34 '12 34' \
			12.5kWh 230V 3W 71 ''
	done
	call info --json
}

load_driver || exit
mkdir -p /run /tmp/hwmon /tmp/iio && cd /tmp || exit

module gpio ht1621 dtoverlay=vklcd-ts119-5
module i2c pcf85176 dtoverlay=vklcd-4dr821b
module i2c pcf85176 dtoverlay=vklcd-temp-hum,addr=0x39,subaddress=5 'straps 1 5'

echo -5250 >hwmon/temp1_input
echo 3300 >hwmon/in0_input
echo 1000 >iio/in_voltage0_raw
echo 0.125 >iio/in_voltage_scale
call show --round 23.456°C
call show --round --line 1 99.96
call sensor --count 1 hwmon/temp1_input
call sensor --count 2 --interval 0.1 --unit °F hwmon/temp1_input
call sensor -c 1 -s 0.011 -u V -l 1 hwmon/in0_input
call sensor -c 1 iio/in_voltage0_raw
call sensor -c 1 missing
call sensor --interval 0
piped '5\n' show
piped '1\r\n"2,25";\r\n\r\n' show --round
piped '1\n21.5℃' show --encoding UTF-8
piped '\n' show
call blink --line 1
call blink off

echo 123.4564 >/run/level
service vklcd-sensor-0 VKLCD_SENSOR_OPTIONS sensor --line 0
service vklcd-sensor-damp VKLCD_SENSOR_OPTIONS sensor --line damp
board gpio ht1621 dtoverlay=vklcd-ts119-5
date -s '2001-02-03 04:56:00' >/dev/null
service vklcd-clock VKLCD_CLOCK_OPTIONS clock

board i2c pcf8576 dtoverlay=vklcd-pcf8576,commons=3,bias=2
put ram 1234567
board i2c vkl144 dtoverlay=vklcd-vkl144,power_mode=low2
put ram 1234567
board pins ht1623 dtoverlay=vklcd-ht1623,cs_pin=0,wr_pin=1,data_pin=2,rd_pin=3,buzzer
put ram 50:1234567
cat $lcd/chip_ram

echo "== a saved run of the mapper, and the overlay that it wrote"
board gpio ht1621 dtoverlay=vklcd-ts119-5
cp /version-2/thermometer.answers map.dts.answers
echo y | vklcd map --output map.dts >/dev/null
grep -v '^ *[/]*[*]' map.dts
dtc -q -o /overlays/mapped.dtbo /version-2/thermometer.dts
module gpio ht1621 mapped

echo "== a data sheet's table"
vklcd map --table /version-2/table.txt --segs 0-4 --chip ht1621 --pins 8,11,10 -o table.dts \
	</dev/null >/dev/null 2>&1
dtc -q -o /overlays/table.dtbo table.dts
module gpio ht1621 table
