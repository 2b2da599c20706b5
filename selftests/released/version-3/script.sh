#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A program written against version 3: panels, alerts, default messages, rotation, the HT16C parts,
# previews and the cursor of /dev/lcd. It prints what it does and what the chip's model then shows.
# Do not bring it up to date: the file "expected" is its output on that version.

# shellcheck source=selftests/harness/qemu/board.sh
. /selftests/board.sh

lcd=/sys/class/vklcd/lcd

# plug MODEL PART LINE [MODEL'S COMMAND]: a display beside those that there are
plug() {
	socket=$1
	echo "== $3"
	model "$1" part "$2" && model "$1" "${4:-clear}" &&
		apply_overlay "/overlays/${3#dtoverlay=}.dtbo"
	glass bound
}

board() {
	remove_overlays && plug "$@"
	echo "$(cat $lcd/chip), SEG $(cat $lcd/segs), $(cat $lcd/commons) commons"
}

glass() {
	for display in /sys/class/vklcd/*; do
		echo 1 >"$display/sync"
	done
	printf '%s -> %s\n' "$1" "$(model_state "$socket" glass)"
}

# settings KEY...: as the chip has them
settings() {
	for key; do
		printf '%s %s; ' "$key" "$(model_state "$socket" "$key")"
	done
	echo "violations $(model_state "$socket" violations)"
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

# after SECONDS WHAT
after() {
	sleep "$1"
	glass "$2"
}

# finish JOB: stop it
finish() {
	kill "$1"
	wait "$1"
	glass "stopped ($?)"
}

# terminal TEXT...: each is one write to /dev/lcd, which is open as descriptor 3.
terminal() {
	for text; do
		printf %b "$text" >&3
		glass "/dev/lcd '$text'"
	done
}

# blinking TEXT: as terminal, but print each image of the next second, whatever their order.
blinking() {
	printf %b "$1" >&3
	for _ in 1 2 3 4 5 6; do
		after 0.2 "/dev/lcd '$1'"
	done | sort -u
}

preview() {
	echo "vklcd preview $*"
	vklcd preview "$@" 2>/dev/null || echo "failed ($?)"
}

# svg ARGUMENT...: which shapes of the picture are lit. Their sizes and colours may change.
svg() {
	echo "vklcd preview $*"
	vklcd preview "$@" 2>/dev/null | grep -oE '</?svg|class="(un)?lit"' | sed s/class=// | xargs
}

# The chip's model can show the effect of this property only once the system has halted.
retains() {
	[ -e "$1/device/of_node/retain-state-shutdown" ] && echo retains || echo does not retain
}

load_driver charlcd=lcd || exit
mkdir -p /run /tmp/hwmon/hwmon3 /tmp/power_supply/battery && cd /tmp || exit

board i2c ht16c22 dtoverlay=vklcd-ht16c22
put ram 1234567
settings bias frame_hz vlcd
put contrast 3
board i2c ht16c22 dtoverlay=vklcd-ht16c22,bias=2,frame_rate=160,vlcd=segment,contrast=4 \
	'vlcd segment'
put ram 2a:5a
settings bias frame_hz vlcd
board i2c ht16c23 dtoverlay=vklcd-ht16c23,commons=8,bias=4,vlcd=output,contrast=9 'vlcd output'
put ram 8:1234567
cat $lcd/chip_ram $lcd/contrast $lcd/frame_rate_hz
settings commons bias frame_hz vlcd voltage
put contrast 2
put frame_rate_hz 160
settings frame_hz vlcd voltage
board i2c vk2c21 dtoverlay=vklcd-vk2c21,vlcd=vdd 'vlcd vdd'
put ram 1234567
settings commons bias vlcd voltage
board i2c bl55066 dtoverlay=vklcd-bl55066,addr=0x3f,subaddress=2 'straps 1 2'
put ram 1234567
board gpio vk1621 dtoverlay=vklcd-vk1621,retain
put ram 1234567
retains $lcd
board spi0 vk1621 dtoverlay=vklcd-spi,vk1621
put ram 1234567
board spi0 tm1622 dtoverlay=vklcd-spi,tm1622
put ram 1234567

board spi0 tm1621 dtoverlay=vklcd-spi,sonoff-elite,message=boot,rotate=180,retain
retains $lcd
put line1/message 1234
board i2c pcf85176 dtoverlay=vklcd-2row4dig,message=1234,rotate=180
put message 1.5 -7
put ram 1
board i2c pcf85176 dtoverlay=vklcd-2row4dig,message=1234
retains $lcd
put message ABCD
call info --json

echo "== /dev/lcd"
board i2c pcf85176 dtoverlay=vklcd-2row4dig
exec 3>/dev/lcd
terminal '\f1.234\n56.78' '\033[Lx2;' 0 '\033[Lx1y0;9' '\033[Ly1;4' '\033[H7.' \
	'\033[Lr0' '\033[Ll\033[Ll5' '\b' '\b6' '\033[Lx1y1;\033[Lk' '\r8' \
	'\033[2J' '1.23456\n7.8' '\033[LR' '\033[LL' '\033[LL' '\033[Ld' '\033[LD' '\f1234\033[Lx1;'
blinking '\033[LC'
blinking '\033[Lc\033[LB'
blinking '\033[Lr'
blinking '\033[Lb'
blinking '\033[LI88\033[H'
terminal '\033[Lb\f'
exec 3>&-

echo "== the command's new options"
call icon battery 50%
call icon battery 100%
call icon battery 0%
call show --scale 0.001 12345
call show --strict 1234
call show -S 56789
vklcd show --for 2 door &
after 1 'vklcd show --for 2 door'
vklcd show -f 2 OPEN &
after 0.5 'a second alert waits'
after 1.5 'its turn'
wait
glass 'both are over'
{ echo 42 && sleep 3 && echo 43 && sleep 1; } | vklcd show --line 1 --timeout 2 2>/dev/null &
after 1 'vklcd show --line 1 --timeout 2'
after 1.5 'no line for 2 s'
after 1 'another line'
wait
glass 'the end of the input'
vklcd help run >/dev/null
echo "vklcd help run ($?)"
call show --line 1 ''

echo "== the default panel, an alert over it, and a reload"
echo 75 >power_supply/battery/capacity
cp /version-3/vklcd.conf /etc
call run --check
vklcd run 2>/dev/null &
panel=$!
after 1 'vklcd run'
vklcd show --for 1 door &
after 0.5 'vklcd show --for 1 door'
after 1.5 'it is over'
sed -i s/HELP/1234/ /etc/vklcd.conf
kill -HUP $panel
after 1 reloaded
echo 'no key and no value' >>/etc/vklcd.conf
call run -c
kill -HUP $panel
after 1 'not reloaded'
finish $panel

plug spi0 tm1621 dtoverlay=vklcd-spi,sonoff-elite,label=meter
call show --display meter --unit °F 21.5°C
call show -d meter -s 0.1 -u V 2301
echo 3300000 >power_supply/battery/voltage_now
call sensor -d meter -c 1 power_supply/battery/voltage_now

echo "== a panel on both displays: the times are seconds from its start"
echo 21500 >hwmon/hwmon3/temp1_input
echo 45.67 >humidity
echo 3.14159 >level
echo 90 >quality
date -s '2001-02-03 04:56:00' >/dev/null
call run --check /version-3/station.conf
vklcd run /version-3/station.conf 2>/dev/null &
panel=$!
after 0.5 '0.5 meter, title'
socket=i2c glass '0.5 lcd'
echo 50 >humidity
echo 2.71828 >level
echo 3900000 >power_supply/battery/voltage_now
echo 10 >quality
after 1 '1.5 meter, outside'
socket=i2c glass '1.5 lcd, with new readings'
rm level
after 1 '2.5 meter, outside'
after 1 '3.5 meter, time'
after 1 '4.5 meter, time and the new humidity'
after 3 '7.5 meter, time'
socket=i2c glass '7.5 lcd, without a level'
after 1 '8.5 meter, supply'
after 2 '10.5 meter, title'
finish $panel
socket=i2c glass lcd

echo "== a user's overlay, with a default message for each line"
dtc -q -o /overlays/pair.dtbo /version-3/own/pair.dts
remove_overlays && model i2c part vk2c22
board gpio ht1621 pair
socket=i2c glass back

echo "== previews"
preview -j r58x-pro 123456
preview --json mod-lcd1x9 'VKLCD 3.0'
preview /version-3/own/counter.dtsi 3.3V --icon battery=2
preview -j -i battery=100% /version-3/own/counter.dtsi 123
svg --svg /version-3/own/counter.dtsi 1.7V
svg -s --display back /version-3/own/pair.dts 7
preview -j -d lcd /version-3/own/pair.dts
preview -i power=on -i battery=1 /overlays/vklcd-2row4dig.dtbo 1.234 -5.6

echo "== a saved run of the mapper, and the overlay that it wrote"
board i2c vk2c21 dtoverlay=vklcd-vk2c21,vlcd=output,contrast=9,rotate=180,retain 'vlcd output'
cp /version-3/gauge.answers map.dts.answers
echo y | vklcd map --output map.dts >/dev/null
grep -v '^ *[/]*[*]' map.dts
dtc -q -o /overlays/mapped.dtbo /version-3/gauge.dts
board i2c vk2c21 mapped 'vlcd output'
settings vlcd voltage
call show 47
call icon battery 2

echo "== a data sheet's table"
remove_overlays
vklcd map --table /version-3/table.txt --chip ht16c21 --bus i2c_arm --bias 4 \
	--letters ABCDEFGMHJKQPN --cell S1=1. --cell 'S2=2 unit V' --cell 'T1=gauge battery 1' \
	-l 'T2=gauge battery 2' -o table.dts </dev/null >/dev/null 2>&1
dtc -q -o /overlays/table.dtbo table.dts
board i2c ht16c21 table
settings commons bias
put message KX MN T/ 1.5V
call icon battery 1
