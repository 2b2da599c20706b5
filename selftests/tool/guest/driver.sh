# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Every subcommand against the real driver, judged by the chip's model.

# shellcheck source=selftests/tool/guest/lib.sh
. /tool/guest/lib.sh

lcd=/sys/class/vklcd/lcd
# 123.456 on a PDC-6X1, as another library for that module leaves its RAM
PDC_123456=afad7ce5c76

# attach GLASS OVERLAY: puts a fresh chip behind that glass, and loads the overlay's source.
attach() {
	local compatible

	glass=/tool/$1.glass
	read -r compatible _ <"$glass"
	case $(cat "$2") in
	*'&i2c1'*) socket=i2c ;;
	*'&spi0'*) socket=spi0 ;;
	*) socket=gpio ;;
	esac
	dtc -q -o overlay.dtbo "$2"
	remove_overlays
	model "$socket" part "${compatible#*,}"
	apply_overlay overlay.dtbo
}

attach_real() {
	attach "$1" "/tool/$1.dts"
}

lit() {
	user "$glass" "$MODELS/$socket/state"
}

lit_is() {
	same "$1" "$(lit)"
}

explains_the_way_to_a_display() {
	fails 1 'No overlay is loaded' vklcd show 1
	attach_real pdc-6x1
	fails 1 '/display: the module vklcd-gpio is not installed' vklcd show 1
	load_driver charlcd=lcd
	same 'lcd          ht1621   6 digits, 1 icon' "$(vklcd list 2>&1)"
}

quotes_the_probe() {
	sed 's/<11 0>/<11 4>/' /tool/pdc-6x1.dts >bad.dts
	attach pdc-6x1 bad.dts
	fails 1 'digit@0: segments: COM4 is beyond the 4 commons' vklcd list
	attach_real vkl060-demo
	remove_overlays
	model i2c unplug
	apply_overlay overlay.dtbo
	fails 1 'no chip answers' vklcd list
	model i2c plug
}

explains_a_deferral() {
	sed 's|label =|vdd-supply = <\&late>; &|
		$a &{/} { late: late { compatible = "test,absent"; }; };' \
		/tool/pdc-6x1.dts >late.dts
	attach pdc-6x1 late.dts
	fails 1 'waits for another device' vklcd list
	fails 1 'vdd-supply' vklcd list
}

shows() {
	attach_real pdc-6x1
	vklcd show 123.456
	glass_is $PDC_123456
	printf '1\r\n42\r\n' | vklcd show
	lit_is '5b 5c 5f 5g 6a 6b 6d 6e 6g'
	vklcd show -1
	lit_is '5g 6b 6c'
	vklcd show --align left 1
	lit_is '1b 1c'
	vklcd show ''
	glass_is ''

	attach_real sonoff-elite
	vklcd show 23.5
	vklcd show --line 1 45.6
	vklcd icon celsius on
	vklcd icon humidity on
	glass_is 000000000000000000d39fbe3fbdf4
}

reports_a_dead_bus() {
	attach_real vkl060-demo
	model i2c unplug
	fails 1 'lcd: cannot write sync' vklcd show 1
	model i2c plug
}

informs_and_views() {
	attach_real pdc-6x1
	vklcd show 123.456
	vklcd icon battery 2
	contains "$(vklcd info --json)" '"driver":"vklcd-gpio","node":"/display","chip":"ht1621"'
	contains "$(vklcd info --json)" "\"ram\":\"$(model_state gpio glass)\""
	vklcd view --svg | cmp - /tool/pdc-6x1.svg
	vklcd view --watch >drawings &
	eventually grep -F '[## ] battery' drawings
	vklcd icon battery on
	eventually grep -F '[###] battery' drawings
	kill $!
	wait $!
}

finds_each_kind_of_led() {
	local name

	attach pdc-6x1 /tool/led-names.dts
	same "$(cd $lcd/device/leds && printf '%s\n' * | sort)" \
		"$(vklcd info | awk '$1 == "icon" { print $2 }' | sort)"
	for name in 'whole' 0-1 bell-2 lcd:red: lcd:blue:bell; do
		vklcd icon "$name" on
	done
	glass_is f1
	fails 1 'several icons' vklcd icon bell on
}

icon_ends_a_trigger() {
	attach_real pdc-6x1
	echo heartbeat >$lcd/device/leds/lcd::battery/trigger
	vklcd icon battery 2
	for _ in 1 2 3 4; do
		lit_is 'gauge battery 1 gauge battery 2'
		sleep 0.2
	done
}

blinks() {
	attach_real vkl060-demo
	vklcd show 171
	vklcd blink --digits 2 800
	for _ in 1 2; do
		eventually lit_is '1b 1c 3b 3c'
		eventually lit_is '1b 1c 2a 2b 2c 3b 3c'
	done
	vklcd blink
	same 1000 "$(model_state i2c blink_ms)"
	vklcd blink off
	same 0 "$(model_state i2c blink_ms)"
	lit_is '1b 1c 2a 2b 2c 3b 3c'
}

beeps() {
	attach pdc-6x1 /tool/buzzer.dts
	vklcd beep --hz 4000 --ms 1000 --count 2 &
	for tone in 4000 0 4000; do
		eventually tone_is $tone
	done
	wait $!
	tone_is 0
	vklcd beep --ms 60000 &
	eventually tone_is 2000
	kill $!
	wait $! || true
	tone_is 0
}

tells_the_time() {
	attach_real clock4
	date -s '2030-01-01 11:10:59'
	vklcd clock &
	eventually lit_is '1b 1c 2. 2: 2: 2b 2c 3b 3c 4b 4c'
	kill $!
	wait $!
	glass_is ''
}

tests_and_restores() {
	local led=$lcd/device/leds/lcd::degree

	attach_real clock4
	echo 2000 >$lcd/scroll_step_ms
	vklcd show 1111_1111
	echo timer >$led/trigger
	echo 123 >$led/delay_on
	echo off >$lcd/all_pixels
	mkfifo keys
	vklcd test --ms 0 <keys >steps &
	exec 3>keys
	for step in 'all on=ffffffffffffffffffffffffffffffff' 'all off=' 'digit 1=11111111' \
		'digit 2=22222226' 'digit 3=4444444' 'digit 4=8888888' 'icon degree=00000008'; do
		eventually grep "${step%=*}" steps
		glass_is "${step#*=}"
		echo >&3
	done
	wait $!
	glass_is ''
	holds $led/delay_on 123
	echo normal >$lcd/all_pixels
	vklcd icon degree off
	eventually lit_is '1b 1c 2b 2c 3b 3c 4d'
	eventually lit_is '1b 1c 2b 2c 3d 4b 4c'
}

test_leaves_awkward_glass_as_it_was() {
	attach pdc-6x1 /tool/meter.dts
	echo 2000 >$lcd/scroll_step_ms
	vklcd show 70
	vklcd test --ms 1 >/dev/null
	eventually glass_is 07
	eventually glass_is 0f3

	# After the test, the unit's icon must still belong to the message, so the next clears it.
	vklcd show -- -11V
	glass_is 5603
	vklcd test --ms 1 >/dev/null
	glass_is 5603
	vklcd show 1
	glass_is 06
}

# What /dev/lcd or the display's own "message" gets meanwhile outlasts an alert or an owner.
only_own_text_is_taken_away() {
	attach_real pdc-6x1
	printf '\f888' >/dev/lcd
	vklcd show --for 60 door &
	eventually holds $lcd/message door
	printf '\f123.456' >/dev/lcd
	kill $!
	wait $! || true
	glass_is $PDC_123456

	echo 5 >level
	vklcd sensor --interval 60 level &
	eventually holds $lcd/message 5
	printf '\f123.456' >/dev/lcd
	kill $!
	wait $!
	glass_is $PDC_123456

	vklcd sensor --interval 60 level &
	eventually lit_is '6a 6c 6d 6f 6g'
	kill -9 $!
	eventually glass_is ''
}

# Only inotify tells of a write that changes nothing. Without it, as on the debug kernel, the text
# passes for the alert's own.
same_text_outlasts_an_alert() {
	attach_real pdc-6x1
	vklcd show 20
	vklcd show --for 60 123.456 &
	# The alert polls only once it has written its text.
	eventually grep poll /proc/$!/wchan
	glass_is $PDC_123456
	echo 123.456 >$lcd/message
	kill $!
	wait $! || true
	if [ -d /proc/sys/fs/inotify ]; then
		glass_is $PDC_123456
	else
		holds $lcd/message 20
	fi
}

the_manuals_example_works() {
	attach pdc-6x1 /tool/manual.dts
	vklcd show 7.4:1
	vklcd icon battery 2
	glass_is 1d2f6000000006

	attach pdc-6x1 /tool/13-pieces.dts
	cat /tool/manual.font >$lcd/line0/map_seg14
	vklcd show 4
	glass_is 66f2
}

write_and_look() {
	echo "$2" >"$1"
	echo 1 >$lcd/sync
	echo "$2: $(lit)"
}

# The parts that some texts and each icon light, by their names on the glass
exercise() {
	local text line led

	for line in "$lcd"/line*; do
		echo 0 >"$line/scroll_step_ms"
		for text in 1234567890 4567.8 12:34 1.2.3.4.5.6.7.8.9.0 'KXMT+ZNVQ%'; do
			write_and_look "$line/message" "$text"
		done
	done
	for led in "$lcd"/device/leds/*/brightness; do
		[ ! -e "$led" ] || write_and_look "$led" 1
	done
}

# maps GLASS REAL: the mapper's overlay must light the same parts as the project's own for REAL.
maps() {
	if [ ! -e "/tmp/$2.expected" ]; then
		attach_real "$2"
		exercise >"/tmp/$2.expected"
	fi
	attach "$1" "/tool/$1-bare.dts"
	user "$glass" "$MODELS/$socket/state" vklcd map >"/tmp/$1.answers"
	attach "$1" vklcd-glass.dts
	exercise >got
	diff "/tmp/$2.expected" got
	grep '^1234567890: 1b 1c .*2a\|^1234567890: 10a' got
	same 0 "$(model_state "$socket" violations)"
}

# The module's glass has its COMs on pins 1 to 4. Pin 17 is made up, for the kinds of icon.
loads_a_table() {
	printf '%s\r\n' 'PDC-6X1;;' 'PIN;1;2;3;4;5;6;7;8;9;10;11;12;13;14;15;16;17' \
		'COM1;COM1;;;;1D;BAT3;2D;BAT2;3D;BAT1;4D;P3;5D;P4;6D;P5;°C' \
		'COM2;;COM2;;;1E;1C;2E;2C;3E;3C;4E;4C;5E;5C;6E;6C;MINUS' \
		'COM3;;;COM3;;1G;1B;2G;2B;3G;3B;4G;4B;5G;5B;6G;6B;电池' \
		'COM4;;;;COM4;1F;1A;2F;2A;3F;3A;4F;4A;5F;5A;6F;6A;"a\;b"' >table.csv
	remove_overlays
	vklcd map --table table.csv --segs 11-0,12 --chip ht1621 --pins 8,11,10 >/dev/null
	attach pdc-6x1 vklcd-glass.dts
	vklcd show 123.456
	glass_is $PDC_123456
	vklcd show -- -123.456°C
	glass_is ${PDC_123456}03
	vklcd icon 电池 on
	vklcd icon 'a\;b' on
	glass_is ${PDC_123456}0f
}

# The font is the seller's. Digit 2 is then spoilt, and the driver has to accept the mended overlay.
maps_a_font_and_edits() {
	echo 'num[] = { 0x7D, 0x60, 0x3E, 0x7A, 0x63, 0x5B, 0x5F, 0x70, 0x7F, 0x7B };' >sketch.ino
	attach pdc-6x1 /tool/pdc-6x1-bare.dts
	user "$glass" "$MODELS/$socket/state" vklcd map --font sketch.ino --at 10,8,6,4,2,0 \
		--cell 'P1=icon bar' --cell P2=none --cell P3=none --cell P4=3. --cell P5=4. --cell P6=5.
	sed 's/<8 3>, <8 2>/<8 2>, <8 3>/; s/"bar";/& default-state = "on";/' vklcd-glass.dts >spoilt.dts
	attach pdc-6x1 vklcd-glass.dts
	vklcd show 123.456
	glass_is $PDC_123456

	attach pdc-6x1 spoilt.dts
	echo 'redo 2' | fails 1 'not finished' vklcd map --edit --force
	user "$glass" "$MODELS/$socket/state" vklcd map --edit --force
	attach pdc-6x1 vklcd-glass.dts
	vklcd show '171111'
	lit_is '1b 1c 2a 2b 2c 3b 3c 4b 4c 5b 5c 6b 6c gauge battery 3'
	grep 'segments = <8 3>, <8 2>' vklcd-glass.dts
}

# loads_on SOCKET CHIP OPTION...: one digit on SEG 11 and 12. QEMU's machine is no Raspberry Pi.
loads_on() {
	socket=$1
	remove_overlays
	printf 'SEG,COM0,COM1,COM2,COM3\n11,1A,1B,1C,1D\n12,1E,1F,1G,-\n' >table.csv
	shift
	VKLCD_ROOT=${mapper_root-} vklcd map --force --table table.csv --chip "$@" >/dev/null
	dtc -q -o overlay.dtbo vklcd-glass.dts
	model "$socket" part "$1"
	apply_overlay overlay.dtbo
	vklcd show 4
	contains "$(model_state "$socket" glass)" 0066
	same 0 "$(model_state "$socket" violations)"
}

loads_on_other_controllers() {
	loads_on pins ht1621 --pins pins:0,1,2
	loads_on i2c vkl060 --bus /models/i2c

	remove_overlays
	mkdir -p bare/sys/firmware
	cp -r /sys/firmware/devicetree bare/sys/firmware
	rm -r bare/sys/firmware/devicetree/base/__symbols__
	mapper_root=$PWD/bare
	loads_on gpio ht1621 --pins /gpio-sim/bank0:8,11,10
	grep 'cs-gpios = <[0-9]* 8 1>' vklcd-glass.dts
}

# The JSON on standard input, less what only a running display has
comparable() {
	sed 's/"driver":"[^"]*",//; s/"node":"[^"]*",//; s/"frame_rate_hz".*"ram"/"ram"/
		s/"t[a-z]*_hz":[0-9]*,//g; s/,"wires":.*/}/'
}

# preview_is_the_driver NAME: with the example of its file, and then with text that scrolls
preview_is_the_driver() {
	local name="$1" chip example word icons='' texts=''

	read -r chip example <"/tool/shipped/$name"
	socket=$(describe socket "$chip")
	remove_overlays
	model "$socket" part "$chip"
	apply_overlay "/tool/shipped/$name.dtbo"
	for word in $example; do
		case $word in
		line[0-9]=*) echo "${word#*=}" >"$lcd/${word%%=*}/message" && texts="$texts ${word#*=}" ;;
		*) vklcd icon "${word%=*}" "${word#*=}" && icons="$icons --icon $word" ;;
		esac
	done
	echo 1 >$lcd/sync
	# shellcheck disable=SC2086 # Lists of words
	vklcd preview --json $icons "$name" $texts >preview.json
	contains "$(cat preview.json)" "\"ram\":\"$(model_state "$socket" glass)\""
	same "$(vklcd info --json | comparable)" "$(comparable <preview.json)"

	echo 0 >$lcd/scroll_step_ms
	vklcd show -- -9876543210.12
	# shellcheck disable=SC2086 # Lists of words
	set -- $texts && shift && vklcd preview --json $icons "$name" -9876543210.12 "$@" >preview.json
	contains "$(cat preview.json)" "\"ram\":\"$(model_state "$socket" glass)\""
}

# Each row is a fault that the probe refuses, as a change to the source of a good glass. The kernel
# reverses the nodes of an overlay that it loads, so where several share a fault it blames another.
preview_refuses_in_the_words_of_the_probe() {
	local nodes glass change said mask

	while read -r nodes glass change; do
		echo "$glass $change"
		sed "$change" "/tool/$glass.dts" >bad.dts
		dmesg -c >/dev/null
		attach "$glass" bad.dts
		said=$(vklcd preview overlay.dtbo 2>&1) && return 1
		# A warning of what the binding lacks may come first.
		said=$(echo "$said" | tail -n 1)
		[ "$nodes" = one ] && mask='' || mask='s/[0-9][0-9]*/N/g'
		contains "$(dmesg | sed "$mask")" "$(echo "${said#vklcd: overlay.dtbo: }" | sed "$mask")"
	done <<-'EOF'
		one pdc-6x1 s/<11 0>/<11 4>/
		one pdc-6x1 s/<11 0>/<32 0>/
		several pdc-6x1 s/<11 0>/<9 0>/
		one pdc-6x1 s/<11 0>, //
		one pdc-6x1 s/<11 0>/<11>/
		one pdc-6x1 s/reg = <5>/reg = <6>/
		several pdc-6x1 s/reg = <5>/reg = <4>/
		one pdc-6x1 s/^digits/digits-1/
		several pdc-6x1 s/<6 0>/<6 1>/
		one pdc-6x1 s/function =/vinka,unit = " "; &/
		one pdc-6x1 s/function =/vinka,unit = <1>; &/
		one pdc-6x1 s/function =/vinka,unit = "V"; vinka,line = <1>; &/
		several pdc-6x1 s/label =/vinka,commons = <3>; &/
		one pdc-6x1 s/label =/vinka,commons = <1>; &/
		one pdc-6x1 s/label =/vinka,bias = <4>; &/
		one pdc-6x1 s/label =/vinka,bias; &/
		one dm8ba10 s/label =/vinka,bias = <3>; &/
		one dm8ba10 s/label =/vinka,commons = <8>; &/
		one vkl060-demo s/label =/vinka,commons = <4>; &/
		one vkl060-demo s/<11 0>/<10 0>/
	EOF
}

# The debug kernel has no sockets for udevd, so the rule is run by hand.
udev_gives_dev_lcd() {
	attach_real pdc-6x1
	udevadm test /sys/class/misc/lcd >log 2>&1
	same 'vklcd 660' "$(stat -c '%G %a' /dev/lcd)"

	chgrp 0 /dev/lcd
	echo >./unset
	mount --bind unset /sys/module/vklcd_core/parameters/charlcd
	udevadm test /sys/class/misc/lcd >log 2>&1
	umount /sys/module/vklcd_core/parameters/charlcd
	same root "$(stat -c %G /dev/lcd)"
}

scenario "no overlay, then no module, then a display" explains_the_way_to_a_display
scenario "the probe's own error is quoted" quotes_the_probe
scenario "a deferred probe is explained" explains_a_deferral
scenario "show and icon" shows
scenario "show reports a dead bus" reports_a_dead_bus
scenario "info and view" informs_and_views
scenario "icon finds LEDs however they are named" finds_each_kind_of_led
scenario "icon ends a trigger" icon_ends_a_trigger
scenario "blink" blinks
scenario "beep" beeps
scenario "clock" tells_the_time
scenario "test, after which scrolling and triggers carry on" tests_and_restores
scenario "test, on half a digit and with a unit" test_leaves_awkward_glass_as_it_was
scenario "an owner or an alert takes away only its own text" only_own_text_is_taken_away
scenario "the same text from another program outlasts an alert, given inotify" \
	same_text_outlasts_an_alert
scenario "the examples in glass.rst" the_manuals_example_works
scenario "map a table, load the overlay and show text" loads_a_table
scenario "map a font, load the overlay, and mend a digit" maps_a_font_and_edits
scenario "map a table for another controller and bus, and without labels" loads_on_other_controllers
scenario "udev gives /dev/lcd to the group only if it is ours" udev_gives_dev_lcd
scenario "preview refuses what the probe does, in its words" \
	preview_refuses_in_the_words_of_the_probe
for file in /tool/shipped/*.dtbo; do
	name=$(basename "$file" .dtbo)
	scenario "the preview of $name is what the driver shows" preview_is_the_driver "$name"
done
for file in /tool/*.glass; do
	name=$(basename "$file" .glass)
	scenario "map $name, load the overlay and show text" maps "$name" "${name%-shuffled}"
	echo "# answers: $(cat "/tmp/$name.answers")"
done
finish
