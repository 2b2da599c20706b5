# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# "vklcd doctor" on the model's breadboard. The script "person" answers its questions.

# shellcheck source=selftests/tool/guest/lib.sh
. /tool/guest/lib.sh

lcd=/sys/class/vklcd/lcd
HEALTHY='connected connected connected'
UNKNOWN='unknown unknown unknown'
# The glass showing 123, less its zeros
LIT_123=6b5f4
IRQ='irq-gpios = <&header 25 1>;'
# A breadboard that is no Raspberry Pi's
OTHER_BOARD='&{/} { other: other { compatible = "test,vklcd-breadboard"; gpio-controller;
	#gpio-cells = <2>; }; };'

# node NAME COMPATIBLE PROPERTIES: a display with three digits and an icon
node() {
	echo "$1 { compatible = \"$2\"; $3 digits { #address-cells = <1>; #size-cells = <0>;"
	for digit in 0 1 2; do
		seg=$((14 + 2 * digit))
		echo "digit@$digit { reg = <$digit>; segments = <$seg 0 $seg 1 $seg 2 $seg 3
			$((seg + 1)) 0 $((seg + 1)) 1 $((seg + 1)) 2>; };"
	done
	echo '}; leds { #address-cells = <2>; #size-cells = <0>;
		led@d,0 { reg = <13 0>; function = "bell"; };
		led@d,1 { reg = <13 1>; function = "wifi"; }; }; };'
}

# wires CONTROLLER [CS]
wires() {
	echo "cs-gpios = <&$1 ${2:-8} 1>; wr-gpios = <&$1 11 1>; data-gpios = <&$1 10 0>;"
}

load() {
	echo "/dts-v1/; /plugin/; $1" | dtc -q -o overlay.dtbo -
	apply_overlay overlay.dtbo
}

# fit CHIP: removes all displays, and puts a fresh chip into the $socket.
fit() {
	remove_overlays
	model header mend
	model "$socket" part "${1#*,}"
	model "$socket" clear
}

# attach COMPATIBLE [PROPERTIES [MORE_NODES]]: on the Pi's header, as the README has it
attach() {
	socket=header
	fit "$1"
	load "&{/} { $(node display@8 "$1" "label = \"lcd\"; $(wires header) ${2-}") ${3-} };"
}

# attach_to_bus SOCKET COMPATIBLE
attach_to_bus() {
	socket=$1
	fit "$2"
	case $1 in
	i2c) load "&i2c1 { $(node display@3e "$2" 'label = "lcd"; reg = <0x3e>;') };" ;;
	*) load "&spi0 { $(node display@0 "$2" 'label = "lcd"; reg = <0>;') };" ;;
	esac
}

attach_to_other_board() {
	remove_overlays
	socket=other
	load "$OTHER_BOARD &{/} { $(node display holtek,ht1621 "label = \"lcd\"; $(wires other)") };"
	model other part ht1621
}

lit_is() {
	same "$1" "$(model_state "${2:-$socket}" glass | tr -d 0)"
}

# finds STATES [PROBLEM]: "doctor --json" gives those states, and that problem or none.
finds() {
	status=0
	vklcd -d lcd doctor --json >json 2>notes || status=$?
	same "$1" "$(grep -o '"state":"[a-z]*' json | cut -d'"' -f4 | xargs)" || { cat json notes && false; }
	contains "$(cat json)" "${2:-\"problems\":[]}"
	same "$([ -z "${2-}" ] && echo 0 || echo 1)" "$status"
	[ -n "${stays_unbound-}" ] || test -e $lcd
}

# with FAULT...: the board has just those faults, each a command of breadboard.c.
with() {
	model "$socket" mend
	for fault; do
		model "$socket" "$fault"
	done
}

# asks STATUS [OPTION...]: runs doctor at a terminal, into the file "said".
asks() {
	wanted=$1 status=0
	shift
	at-terminal "${person:-person $socket}" vklcd -d lcd doctor "$@" >said || status=$?
	same "$wanted" "$status" || { cat said && false; }
}

said() {
	for part; do
		contains "$(cat said)" "$part"
	done
}

answers_were() {
	same "$1" "$(grep -c '\[y/n' said)" || { cat said && false; }
}

passes_healthy_boards() {
	for chip in vinka,vk1072c vinka,vk0256; do
		attach $chip
		for wiring in 'pull-up 40' 'pull-up 300' 'load 500' 'hum 50'; do
			with 'pull-up 300' "$wiring"
			finds "$HEALTHY"
		done
		same 0 "$(model_state header violations)"
	done
	same '{"wires":[{"name":"cs","controller":"/models/header","gpio":8,"state":"connected"},{"name":"wr","controller":"/models/header","gpio":11,"state":"connected"},{"name":"data","controller":"/models/header","gpio":10,"state":"connected"}],"problems":[]}' \
		"$(cat json)"
	vklcd doctor >said </dev/null
	said 'lcd          vk0256   3 digits' '/WR   GPIO 11 (header pin 23)  connected' \
		'The glass was not checked'
	asks 0
	said 'The display works'
	answers_were 1
}

finds_each_fault_on_each_wire() {
	attach holtek,ht1621
	with 'wire -1 11 10'; finds 'open connected connected' 'Not connected: /CS on GPIO 8 (header pin 24).'
	with 'wire 8 -1 10'; finds 'connected open connected' 'Not connected: /WR on GPIO 11 (header pin 23).'
	with 'wire 8 11 -1'; finds 'connected connected open' 'Not connected: DATA on GPIO 10 (header pin 19).'
	with 'ground 8'; finds 'low connected connected' 'Tied to ground: /CS on'
	with 'ground 11'; finds 'connected low connected' 'Tied to ground: /WR on'
	with 'ground 10'; finds 'connected connected low' 'Tied to ground: DATA on'
	with 'short 8 11'; finds 'shorted shorted connected' '/CS on GPIO 8 (header pin 24) and /WR on'
	with 'short 8 10'; finds 'shorted connected shorted' '/CS on GPIO 8 (header pin 24) and DATA on'
	with 'short 11 10'; finds 'connected shorted shorted' '/WR on GPIO 11 (header pin 23) and DATA on'
	with 'supply 8'; finds "$UNKNOWN" 'Tied to a supply: /CS on'
	with 'supply 11'; finds "$UNKNOWN" 'Tied to a supply: /WR on'
	with 'supply 10'; finds "$UNKNOWN" 'Tied to a supply: DATA on'
	with 'wire -1 11 10' 'ground 10'; finds 'open connected low' 'Tied to ground: DATA on'
	# The header's pins 8, 11 and 10
	with 'wire 14 17 15'; finds 'open open open' 'the overlay counts GPIOs, not pins'
}

finds_a_missing_supply() {
	attach holtek,ht1621
	for nf in 100 1000 10000; do
		for kilohms in 40 300; do
			with "unpowered $nf" "pull-up $kilohms"
			sleep 2
			finds 'unpowered unpowered unpowered' 'has no supply'
		done
	done
}

does_not_guess_through_hum() {
	attach holtek,ht1621
	for hz in 50 60; do
		with "hum $hz" 'wire -1 11 10'; finds 'unknown connected connected'
		with "hum $hz" 'wire 8 -1 10'; finds 'connected unknown connected'
		with "hum $hz" 'wire 8 11 -1'; finds 'connected connected unknown'
		contains "$(cat notes)" 'DATA reads differently each time'
	done
	with 'hum 50' 'wire -1 -1 -1'; finds "$UNKNOWN"
}

trusts_only_a_bias_that_works() {
	attach_to_other_board
	finds "$HEALTHY"
	with 'wire 8 -1 10'; finds 'connected open connected' '/WR on GPIO 11 of /other.'
	with 'ground 10'; finds 'connected connected low' 'Tied to ground'
	with 'short 8 11'; finds 'shorted shorted connected' 'Joined to each other'
	with 'unpowered 10000'; finds 'unpowered unpowered unpowered' 'has no supply'
	with 'bias 0'; finds "$HEALTHY"
	with 'bias 0' 'wire 8 -1 10'; finds 'connected unknown connected'
	with 'bias 0' 'ground 10'; finds 'connected connected unknown'
	with 'bias 0' 'short 8 11'; finds 'unknown unknown connected'
	with 'bias 0' 'unpowered 100'; finds "$UNKNOWN"
	contains "$(cat notes)" 'may lack the pull-up'
}

# swapped CS WR DATA ANSWERS: the chip's wires are on those GPIOs.
swapped() {
	with "wire $1 $2 $3"
	model header power-cycle
	model header clear
	asks 1
	said 'The wires are swapped' "dtoverlay=vklcd-pdc-6x1,label=lcd,cs_pin=$1,wr_pin=$2,data_pin=$3"
	answers_were "$4"
	# No wrong order, and no step of listening, may pass for a command or for data.
	same '' "$(grep -e ^cmd -e ^write "$MODELS/header/log" |
		grep -vx -e 'cmd \(00\|01\|03\|18\|29\|e3\)' -e 'write 00 [0f]\{32,\}')"
	lit_is ''
}

finds_every_order() {
	mkdir -p /boot/firmware
	printf '#dtoverlay=vklcd-spi\r\n dtoverlay=vklcd-pdc-6x1,wr_pin=11,label=lcd\r\n' \
		>/boot/firmware/config.txt
	attach "$1"
	swapped 8 10 11 2
	said 'Move the wire of /WR from GPIO 10 (header pin 19) to GPIO 11 (header pin 23).' \
		'Move the wire of DATA from GPIO 11 (header pin 23) to GPIO 10 (header pin 19).'
	swapped 11 8 10 4
	swapped 10 11 8 5
	swapped 11 10 8 6
	swapped 10 8 11 7

	# The driver's frames do not get through, as on wires that are too long for their rate.
	with
	person="case \$QUESTION in 'Order 2'*) echo clear >$MODELS/header/control; person header ;;
		*) echo n ;; esac" asks 1
	said 'only slowly' clock=20000
	answers_were 3
	same 0 "$(model_state header violations)"
}

leaves_supply_and_contrast() {
	attach holtek,ht1621
	person='echo No' asks 1
	said 'What is left is the supply or the contrast' VLCD
	answers_were 7
}

tries_no_order_past_a_fault() {
	attach holtek,ht1621
	for fault in 'ground 10' 'short 8 11' 'unpowered 100' 'wire 8 -1 10'; do
		with "$fault"
		model header stray 02
		asks 1
		said 'Then mend that'
		answers_were 1
	done
}

believes_the_eyes() {
	attach holtek,ht1621
	with 'wire -1 -1 -1'
	person='echo y' asks 0
	said 'Then the wires work' 'The display works'
}

touches_only_its_own_pins() {
	attach holtek,ht1621
	model header clear
	person='echo n' asks 1
	same 8,10-11 "$(model_state header requested)"
	same 0-8,10-11 "$(model_state header pulled_up | cut -d, -f1,2)"

	# While it listens, no wire is driven high.
	vklcd doctor --json >json &
	poll_s=0.02 eventually test ! -e $lcd
	sleep 0.1
	model header clear
	sleep 1.2
	test ! -e $lcd
	same '' "$(model_state header driven_high)"
	wait $!
}

settings() {
	for display in /sys/class/vklcd/*; do
		grep -r '' "$display/" "$display"/line0/ "$display"/device/leds/*/[dt]* 2>/dev/null |
			grep -av -e /power/ -e uevent -e /device/leds/.*/device | md5sum
		cat "$display"/device/leds/*bell/brightness "$display"/line0/map_seg7 | md5sum
	done
}

# Two displays on one /WR and DATA, with no setting at its default
attach_a_pair() {
	model header1 part vk0256
	attach holtek,ht1621 "vinka,buzzer; $IRQ" \
		"$(node display@7 vinka,vk0256 "label = \"second\"; $(wires header 7)")"
	cat $lcd/line0/map_seg7 >font
	printf '\1' | dd of=font bs=1 seek=65 conv=notrunc 2>/dev/null
	cat font >$lcd/line0/map_seg7
	for setting in align=left scroll_step_ms=77 refresh_ms=5000 blink_mask=1 tick_hz=4 \
		blink_period_ms=700 tone_hz=4000 message=A2 device/leds/lcd::bell/brightness=1; do
		echo "${setting#*=}" >"$lcd/${setting%=*}"
	done
	echo 123 >/sys/class/vklcd/second/message
	echo 1 >$lcd/sync
	echo 1 >/sys/class/vklcd/second/sync
	before=$(settings)
}

pair_is_as_it_was() {
	same "$before" "$(settings)"
	lit_is 11b5
	lit_is $LIT_123 header1
	tone_is 4000
}

restores_both_displays() {
	attach_a_pair
	finds "$HEALTHY"
	pair_is_as_it_was
	person='echo n' asks 1
	pair_is_as_it_was
}

restores_triggers_and_scrolling() {
	attach holtek,ht1621
	icon=$lcd/device/leds/lcd::wifi
	echo timer >$icon/trigger
	echo 123 >$icon/delay_on
	echo 1234567 >$lcd/message
	finds "$HEALTHY"
	contains "$(cat $icon/trigger)" '[timer]'
	holds $icon/delay_on 123
	echo none >$icon/trigger
	eventually lit_is b5f466
}

# ended_by STATUS HOW: HOW is the person's deed at each of three kinds of question.
ended_by() {
	attach_a_pair
	for at in 'All*' 'Order\ 2*'; do
		person="case \$QUESTION in $at) $2 ;; *) echo n ;; esac" asks "$1"
		pair_is_as_it_was
	done
	person="case \$QUESTION in *read*) $2 ;; *) echo y ;; esac" asks "$1" --report report.md
	pair_is_as_it_was
	test ! -e report.md
}

survives_a_kill_while_listening() {
	attach_a_pair
	for signal in TERM KILL; do
		vklcd -d lcd doctor --json >/dev/null &
		poll_s=0.02 eventually test ! -e /sys/class/vklcd/second
		sleep 0.3
		kill -$signal $!
		wait $! || true
		eventually pair_is_as_it_was
		same 0-8,10-11 "$(model_state header pulled_up | cut -d, -f1,2)"
	done
}

lets_an_owner_draw_again() {
	attach holtek,ht1621
	echo 123 >reading
	vklcd sensor -i 600 reading &
	eventually lit_is $LIT_123
	asks 0
	eventually lit_is $LIT_123
	kill $!
	eventually lit_is ''
}

refuses_while_the_watchdog_runs() {
	model header1 part vk0256
	attach holtek,ht1621 vinka,watchdog\; \
		"$(node display@7 vinka,vk0256 "label = \"second\"; $(wires header 7)")"
	exec 3>"/dev/$(ls $lcd/device/watchdog)"
	model header clear
	fails 1 'lcd: its watchdog is running' vklcd -d lcd doctor --json
	fails 1 'lcd: its watchdog is running' vklcd -d second doctor
	same '' "$(model_state header requested)"
	same 4000 "$(model_state header watchdog_ms)"
	printf V >&3
	exec 3>&-
	finds "$HEALTHY"
}

# leaves_out NOTE: it does not take the wires, and says why.
leaves_out() {
	model header clear
	finds "$UNKNOWN"
	contains "$(cat notes)" "$1"
	person='echo n' asks 1
	answers_were 1
	said 'What is left is a loose or swapped wire, the supply'
	same '' "$(model_state header requested)"
}

leaves_out_what_it_cannot_judge() {
	attach holtek,ht1621 'vdd-supply = <&vdd>;'
	leaves_out vdd-supply
	attach holtek,ht1621 "$IRQ"
	model header stuck-irq 1
	await-tick &
	eventually grep -qx 'tick_hz 1' "$MODELS/header/state"
	leaves_out 'is using the /IRQ'
	kill $!
	wait $! || true
	fit holtek,ht1621
	load "&{/} { $(node display holtek,ht1621 "label = \"lcd\"; $(wires header | sed 's/10 0/10 1/')") };"
	leaves_out 'those of a level shifter'
}

does_what_it_can_without_root() {
	attach holtek,ht1621
	chmod 777 .
	su guest -c 'vklcd doctor' >said </dev/null
	said '/CS   GPIO 8 (header pin 24)   unknown' "run 'sudo vklcd doctor'"
	at-terminal 'echo y' su guest -c 'vklcd doctor' >said
	said 'takes root or the group vklcd'
	answers_were 0
	find $lcd/ $lcd/line0/ $lcd/device/leds -maxdepth 2 -type f -perm -200 -exec chmod a+w {} +
	at-terminal 'person header' su member -c 'vklcd doctor' >said
	said "run 'sudo vklcd doctor'" 'The display works'
}

helps_a_display_with_rd() {
	rd='rd-gpios = <&header 24 1>;'
	attach vinka,vk0256 "$rd"
	finds "$HEALTHY"
	with 'wire 8 11 -1'
	finds "$UNKNOWN" 'does not answer'
	eval "$(grep -o 'echo [^"]*/unbind' json | sed 's/sudo //')"
	stays_unbound=1 finds 'connected connected open' 'Not connected: DATA'
	with 'wire 8 10 11'
	asks 1
	said 'no chip answers' 'The wires are swapped'
	answers_were 1
	with
	finds "$HEALTHY"
}

blames_the_address() {
	socket=i2c
	fit vinka,vkl076
	load "&i2c1 { $(node display@3c vinka,vkl076 'label = "lcd"; reg = <0x3c>;') };"
	stays_unbound=1 finds '' 'the address of this chip'
	same 0 "$(grep -c 'SDA and SCL' json || true)"
}

checks_i2c() {
	attach_to_bus i2c vinka,vkl076
	echo 123 >$lcd/message
	finds ''
	contains "$(cat notes)" 'The chip answers on I2C'
	lit_is $LIT_123
	model i2c unplug
	finds '' 'does not answer'
	contains "$(cat json)" 'SDA and SCL'
	remove_overlays
	apply_overlay overlay.dtbo
	stays_unbound=1 finds '' 'no chip answers'
	contains "$(cat json)" 'should then find 0x3e'
	model i2c plug
	finds ''
	person='echo n' asks 1
	said 'supply or the contrast'
	answers_were 1
}

checks_spi() {
	attach_to_bus spi0 holtek,ht1621
	finds ''
	contains "$(cat notes)" 'cannot hear the chip'
	asks 0
}

# reports QUIRK INFERENCE...: with that quirk, just those did not hold.
reports() {
	model "$socket" quirk "$1"
	shift
	asks 0 --report report.md
	same "$*" "$(sed -n 's/^| \(.*\) | \*\*did not hold.*/\1/p' report.md | paste -sd' ')" ||
		{ cat report.md && false; }
}

held() {
	same "$1" "$(grep -c '| confirmed' report.md)" || { cat report.md && false; }
}

reports_on_the_glass() {
	for chip in vinka,vk1072c vinka,vk1072d; do
		attach $chip
		reports none; held 4
	done
	reports reversed-nibbles 'Text reads as it was written'
	reports dead-com3 'Text reads as it was written' 'Every COM lights'
	contains "$(cat report.md)" 'nothing lit on COM3'
	reports setup-blanks 'A refresh cannot be seen'

	attach_to_bus spi0 vinka,vk1072c
	reports none; held 4
	reports keeps-padding 'A partial update leaves the rest alone'

	attach_to_bus i2c vinka,vkl076
	reports none; held 5
	reports reversed-nibbles 'Text reads as it was written'
	reports setup-blanks 'A refresh cannot be seen'
	reports blink-restarts "A refresh does not restart the chip's blinking"
}

reports_on_a_bare_chip() {
	socket=header
	fit vk1072b
	load "&{/} { display { compatible = \"vinka,vk1072b\"; label = \"lcd\"; $(wires header) }; };"
	reports none; held 3
	contains "$(cat report.md)" '| not tested: the node has no digits |'
}

reports_on_the_tone() {
	attach vinka,vk0256 vinka,buzzer\;
	reports none; held 7
	contains "$(cat report.md)" 'square wave | not tested: the node has no /IRQ |'
	reports no-tone-on "The driver's commands start the tone"
	reports pitch-starts 'The pitch alone is silent, so 0x09 is TONE ON'
	reports no-tone-off 'TONE OFF stops the tone'
}

# A pin needs no person.
irq_reports() {
	model header quirk "$1"
	vklcd doctor --report report.md </dev/null >said 2>&1
	same "$2" "$(sed -n '/square/,/release/p' report.md | cut -d'|' -f3 | cut -d: -f1 |
		sed 's/.*did not.*/no/; s/not tested/-/; s/confirmed/held/' | xargs)" || { cat report.md && false; }
	same '0 0' "$(model_state header tick_hz) $(model_state header watchdog_ms)"
}

reports_on_irq() {
	attach vinka,vk0256 "$IRQ"
	for hz in 22000 40000; do
		model header rc $hz
		irq_reports none 'held held held held held'
	done
	same 0 "$(model_state header violations)"
	model header rc 32000
	irq_reports tick-pulses 'no held held held held'
	irq_reports rate-restarts 'held no held held held'
	irq_reports flag-pulses 'held held held no -'
	irq_reports flag-sticks 'held held no held no'
	model header power-cycle
	irq_reports no-clear 'held held no held no'
	model header stuck-irq 1
	irq_reports none '- - - - -'
}

report_names_nobody() {
	socket=header
	fit ht1621
	hostname alices-pi
	load "&{/} { $(node display@8 holtek,ht1621 "label = \"alice\"; $(wires header)
		linux,default-message = \"alice\"; clock-frequency = <100000>; vinka,vlcd = \"vdd\";") };"
	with 'ground 11'
	fails 1 'Wrote report.md' env SUDO_USER=alice vklcd doctor --report report.md </dev/null
	same '' "$(grep -i alice report.md)"
	for part in '# vklcd report: ht1621, vklcd-gpio' "kernel   $(uname -r)" \
		"driver   $(cat /sys/module/vklcd_core/version)" 'board    linux,dummy-virt' \
		'/WR      GPIO 11 (header pin 23), low' '    Tied to ground' \
		'compatible "holtek,ht1621"' 'clock-frequency 100000' 'has no pin' \
		'| Every COM lights | not tested: the display does not work yet |'; do
		contains "$(cat report.md)" "$part"
	done
}

mkdir /dev/pts
mount -t devpts pts /dev/pts
load_driver

scenario "a healthy board is never called faulty" passes_healthy_boards
scenario "each fault on each wire" finds_each_fault_on_each_wire
scenario "a chip with no supply but a capacitor" finds_a_missing_supply
scenario "hum on an open pin gives unknown" does_not_guess_through_hum
scenario "another board's controller, with bias and without" trusts_only_a_bias_that_works
scenario "all six orders on a 4-COM chip" finds_every_order vinka,vk1072c
scenario "all six orders on an 8-COM chip" finds_every_order vinka,vk0256
scenario "if no order works, supply and contrast are left" leaves_supply_and_contrast
scenario "no order is tried past a faulty wire" tries_no_order_past_a_fault
scenario "the person's eyes have the last word" believes_the_eyes
scenario "only the display's own pins are touched" touches_only_its_own_pins
scenario "two displays on shared wires are put back" restores_both_displays
scenario "triggers and scrolling are put back" restores_triggers_and_scrolling
scenario "they are put back after Ctrl-C" ended_by 130 "printf '\\003'"
# shellcheck disable=SC2016 # The person's shell expands it.
scenario "they are put back after a kill" ended_by 137 'kill -9 $ASKER'
scenario "they are put back after q" ended_by 1 'echo q'
scenario "they are put back after a kill during the check of the wires" survives_a_kill_while_listening
scenario "the owner of a line draws again" lets_an_owner_draw_again
scenario "it refuses while the watchdog runs" refuses_while_the_watchdog_runs
scenario "vdd-supply, a used /IRQ and a level shifter leave the wires alone" leaves_out_what_it_cannot_judge
scenario "without root it does what it can" does_what_it_can_without_root
scenario "a display with /RD, whose probe needs the chip" helps_a_display_with_rd
scenario "I2C: an address that the chip cannot have" blames_the_address
scenario "I2C: a chip that answers, goes missing and comes back" checks_i2c
scenario "SPI cannot hear the chip" checks_spi
scenario "report: text, COMs, a partial update and a refresh" reports_on_the_glass
scenario "report: a chip whose glass is not described" reports_on_a_bare_chip
scenario "report: the tone" reports_on_the_tone
scenario "report: the time base and the watchdog" reports_on_irq
scenario "report: the system's facts, and no name" report_names_nobody
finish
