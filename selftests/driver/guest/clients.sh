# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The guest's half of ../clients. The glass is a PDC-6X1.

# shellcheck source=selftests/harness/qemu/board.sh
. /selftests/board.sh
# shellcheck source=selftests/harness/tap.sh
. /selftests/tap.sh
# shellcheck source=selftests/tool/scenario.sh
. /selftests/scenario.sh

lcd=/sys/class/vklcd/lcd
battery=/sys/class/leds/lcd::battery
DEBIAN='/debian/ld-linux-aarch64.so.1 --library-path /debian /debian'

debian() {
	program=$1
	shift
	# shellcheck disable=SC2086 # The loader and its options
	$DEBIAN/"$program" "$@"
}

prepare_scenario() {
	cd "$(mktemp -d)" || exit
	remove_overlays
	unload_driver 2>/dev/null || true
	model pins part ht1621
	load_driver charlcd=lcd "charlcd_columns=$columns"
	apply_overlay /lcd.dtbo
}

# byte N: the glass's byte for the Nth digit from the right. Its bit 0x10 is the point before
# the digit, or from the fourth digit on a bar of the battery.
byte() {
	echo $((0x$(model_state pins glass | cut -c$((2 * $1 - 1))-$((2 * $1)))))
}

reads() {
	text=''
	for digit in 6 5 4 3 2 1; do
		bits=$(byte $digit)
		[ $digit -gt 3 ] || [ $((bits & 0x10)) -eq 0 ] || text=$text.
		for shape in 0=eb 1=60 2=c7 3=e5 4=6c 5=ad 6=af 7=e0 8=ef 9=ed -=04 °=cc C=8b _=00 \?=; do
			[ "${shape#*=}" != "$(printf %02x $((bits & 0xef)))" ] || break
		done
		text=$text${shape%=*}
	done
	same "$1" "$text"
}

bars_are() {
	same "$1" $((($(byte 4) >> 4 & 1) + ($(byte 5) >> 4 & 1) + ($(byte 6) >> 4 & 1)))
}

state_is() {
	same "$2" "$(model_state pins "$1")"
}

tones() {
	sed -n 's/^tone //p' "$MODELS/pins/log" | xargs
}

beeps() {
	device=/dev/input/$(basename $lcd/device/input/input*/event*)
	chmod a+w "$device"
	su member -c "$DEBIAN/beep -e $device -f 4000 -l 1000 -n -f 2000 -l 1000" &
	sleep 0.5
	state_is tone 4000
	sleep 1
	state_is tone 2000
	wait $!
	eventually state_is tone 0
}

sets_brightness() {
	contains "$(debian brightnessctl --list)" "'lcd::battery' of class 'leds'"
	for step in 2=2 +1=3 2-=1 100%=3 0=0; do
		debian brightnessctl -d lcd::battery set "${step%=*}"
		eventually bars_are "${step#*=}"
	done
}

watches_the_tick() {
	echo 8 >$lcd/tick_hz
	debian gpiomon --edges=falling --num-events=9 --format=%S tick >stamps
	state_is ticks 9
	same 1.0 "$(awk 'NR == 1 { first = $1 } END { printf "%.1f", $1 - first }' stamps)"
	state_is tick_hz 0
	same '"watchdog"=active' "$(debian gpioget watchdog)"
}

controls_the_watchdog() {
	device=/dev/$(ls $lcd/device/watchdog)
	contains "$(debian wdctl "$device")" vklcd
	debian wdctl -s 10 "$device"
	holds "/sys/class/watchdog/${device##*/}/timeout" 10
	grep -qx 'cmd 07' "$MODELS/pins/log"
	state_is watchdog_ms 0
	contains "$(debian wdctl -s 10 -p 2 "$device" 2>&1)" 'Invalid argument'
	holds "/sys/class/watchdog/${device##*/}/pretimeout" 0
	state_is watchdog_ms 0
	state_is expiries 0
}

# lcdproc FORMAT READING: the bytes of one flush, on descriptor 3
lcdproc() {
	# shellcheck disable=SC2059 # The bytes are given as escapes.
	printf "$1" >&3
	sleep 0.2
	reads "$2"
}

# linux_devlcd goes home, and sends each row whole with a newline.
serves_whole_rows() {
	exec 3>/dev/lcd
	lcdproc '\033[LI\033[Lc\033[Lb\033[LD\033[L+' ______
	lcdproc '\033[H123457\n' 123457
	lcdproc '\033[H  21.5\n\033[L+' "$1"
}

# linux_devlcd2 sends the cells that differ, after it has defined its eight characters.
serves_changed_cells() {
	exec 3>/dev/lcd
	lcdproc '\033[LI\033[Lc\033[Lb\033[2J\033[H\033[LD\033[Lx0y0;123457' 123457
	for glyph in 0 1 2 3 4 5 6 7; do
		lcdproc "\\033[LG${glyph}0000000000000000;" 123457
	done
	lcdproc '\033[Lx0y0;  21.5' ___21.5
	lcdproc '\033[Lx5y0;6' ___21.6
	lcdproc '\033[Lx0y0;-4.5\337C' _-4.5°C
}

# The service finds its files below /sys/class/leds, and gives an icon to a network's link.
serves_the_tm16xx_service() {
	for display in /sys/class/leds/../vklcd/lcd/line0 $lcd; do
		holds "$display/num_chars" 6
		echo 300 >"$display/scroll_step_ms"
		printf 1234 >"$display/message"
		eventually reads __1234
		echo >"$display/message"
		eventually reads ______
	done
	echo netdev >$battery/trigger
	echo lo >$battery/device_name
	echo 1 >$battery/link
	ip link set lo up
	eventually bars_are 3
	echo none >$battery/trigger
	echo 0 >$battery/brightness
	eventually bars_are 0
}

runs_the_meter() {
	mkfifo input
	meter <input 2>errors &
	exec 3>input
	echo 21.5 >&3
	eventually reads _21.5°C
	echo -14.5 >&3
	sleep 0.08
	state_is tone 2000
	sleep 0.08
	same '2000 0' "$(tones)"
	reads -14.5°C
	eventually bars_are 3
	eventually bars_are 0
	holds errors ''
	echo 1234.5 >&3
	eventually grep -q '1234.5°C may not fit' errors

	model pins fail-calls 0 100000
	echo 7 >&3
	eventually grep -q 'try again: Input/output error' errors
	model pins fail-calls 0 0
	eventually reads __7.0°C

	echo -1 >&3
	eventually bars_are 3
	kill $!
	wait $!
	eventually reads ______
	contains "$(cat $battery/trigger)" '[none]'
	bars_are 0
	state_is tone 0
	remove_overlays
	fails 1 'no display' meter
}

insmod /modules/spare/ledtrig-netdev.ko
columns=0
scenario "beep" beeps
scenario "brightnessctl" sets_brightness
scenario "libgpiod 2's gpiomon and gpioget" watches_the_tick
scenario "wdctl" controls_the_watchdog
scenario "the calls of the TM16xx service" serves_the_tm16xx_service
scenario "the manual's meter in C" runs_the_meter
scenario "the calls of LCDproc's linux_devlcd, on digits" serves_whole_rows __21.5_
columns=6
scenario "the calls of LCDproc's linux_devlcd, on cells" serves_whole_rows ___21.5
scenario "the calls of LCDproc's linux_devlcd2" serves_changed_cells
finish
