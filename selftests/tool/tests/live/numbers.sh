# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# How a reading is fitted to its line: labels, units, commas, and numbers that are too long.

# shellcheck disable=SC2016 # Some texts have a dollar sign.
# shellcheck source=selftests/tool/support/live.sh
. "$TOP/selftests/tool/support/live.sh"

letters_stand_apart() {
	local unit

	mock_real pdc-6x1
	put_files file=25
	for unit in g s B S O q '|'; do
		vklcd sensor --count 1 --unit "$unit" file
		line_has "25 $unit"
	done
	pipes --round -- '12.3456g=12.3 g' 12345.6g=12345.6 S23.456='S 23.46' S12345.6=12345.6 \
		S-5='S -5' 25kg=25kg '25 g=25 g' t23.45678=t23.457 '25.g=25. g'
	pipes -- 25g='25 g' 123456g='123456 g' 1O1='1 O 1' 12:30s='12:30 s' B8DD=B8DD OFF=OFF
	vklcd clock --once --format 12s
	line_has '12 s'
	vklcd show 25g
	line_has 25g

	# Here the driver would take one blank for the colon, and show 1299.
	mock_digits 88:88
	pipes -- 12gg='12  gg' '12 gg=12  gg' '12 34=12 34'
	pipes --round -- 12gg=12
}

shapes_decide_what_stands_apart() {
	mock_real dm8ba10
	pipes --round -- 25g=25g 25O='25 O' 25B=25B
	mock_real pdc-6x1
	# A font in which every character but the blank is a 1
	printf '%032d %095d' 0 0 | tr '0 ' '\006\0' >"$lcd/line0/map_seg7"
	pipes -- 25A='25 A'
	mock_digits 8888 'leds { led@9 { reg = <9 0>; vinka,unit = "g"; }; };'
	pipes --round -- 1234.5g=1235g
}

labels_and_commas() {
	mock_digits 8.8.8.8
	pipes --round -- t23.456=t23.5 t-3.456=t-3.5 'P 1.2345=P1.23' t:1.26=t:1.3 \
		No.5=No.5 'temp 23.456=temp 23.456' '21.5,45=21.5,45' 0,12345=0.123 1234,567=1235
	# Nothing that matters is taken for a label or a unit, and dropped.
	for text in B8DD 12B45 8b213b5 '5 Oct 2024' '21.5|45' '3.14 billion' 'Lo 10.5 Hi 20.5'; do
		pipes --round -- "$text=$text"
	done
	pipes --round -- '-$12.50=-$ 12.50' '1.2345m3=1.2m3'
	pipes --unit % -- 'bAt0 is at 85%=bAt0 is at 85%'
	pipes --scale 0.001 -- '1|21500=----' 'ch0:1500=----'
	mock_real pdc-6x1
	pipes --round -- 'Load 0.45=Load 0.45'
	mock_digits 8.8.8.8.8.8.8.8
	pipes --round -- 'P1 23.45678=P1 23.457'

	mock_real sonoff-elite
	start_pipe --round
	for text in '12,345 kWh' '-12,346 kWh' 123,456; do
		echo "$text" >&3
		eventually line_has "$text"
	done
	says_once 'comma may group thousands'
	kill "$job"
	job_exits_with 143
	fails 0 'comma may group' vklcd show --round '12,345 kWh'
	fails 1 'cannot be scaled' vklcd show --scale 2 12,345
	for text in 12,345 21.5,45 1.5,2 3,4,5.5; do
		put_files "file=$text"
		fails 1 vklcd: vklcd sensor --count 1 file
		line_has ----
	done
}

scales_and_units() {
	mock_real sonoff-elite
	pipes --scale 0.001 --unit °C -- 21456=21.5°C Err=Err '1 2=----' '1500 W=1.5°C'
	pipes --unit °F -- 100°C=212.0°F 70=70°F
	pipes --scale 1e3 -- 123.4567=123456.7
	vklcd show --scale 0,5 --unit °C 43
	line_has 21.5°C
}

# gives_each OPTION VALUE TEXT MESSAGE...: for what "pipes" cannot take, as it has a "=".
gives_each() {
	vklcd show "$1" "$2" -- "$3"
	line_has "$4"
	[ $# -eq 4 ] || gives_each "$1" "$2" "${@:5}"
}

plain_readings_are_computed_on() {
	mock_digits 8.8.8.8.8.8.8.8.8.8
	gives_each --scale 0.1 'T=215 mV' T=21.5 'T = - 50' 'T = -5.0'
	gives_each --unit °C "temp=48.3'C" temp=48.3°C
	pipes --scale 0.1 -- '1200 counts=120.0' '- 50=-5.0' 't: - 50=t: -5.0' \
		'50 dB=5.0' 50dB=5.0 '50 kVAh=5.0' 'r 50 MB/s=r 5.0' '50 m3=5.0' 't 50 Volts=t 5.0' \
		'50 V or so, at 3 A=5.0' 'CH2 50=CH2 5.0' 'n 0: 50=n 0: 5.0' t50=t5.0 \
		'errors 50=errors 5.0' 'no number=no number'
	pipes --unit °F -- '- 5.0 °C=23.00°F' "5'C=41.0°F" '5 *C=41.0°F' '5 deg C=41.0°F' \
		'5 degrees Celsius=41.0°F' '5 ° C=41.0°F' '5 c=41.0°F' '5 (°C)=41.0°F' \
		'CPU - 45 °C=CPU - 45 °C' '1.5k=----------' '5 m/s=----------' '5°=----------'
	pipes --unit °C -- '70.7 F=21.5°C' '1.5k=----------' '300 K=26.85°C'
	pipes --unit V -- '1500 mV DC=1.500V' '1500 millivolts=1.500V'
	pipes --unit s -- '5 min=----------'
}

refusals_name_their_reason() {
	local why text

	mock_real pdc-6x1
	pipes --scale 0.1 --unit °C -- '404 Not Found=------' 'bme280 timeout=------'
	while IFS='|' read -r why text; do
		fails 1 "is no plain reading: $why" vklcd show --scale 0.1 -- "$text"
	done <<-EOF
		$(printf 'it tells of an error|%s 5\n' err Error errno EXIT fail failed status \
			timeout HTTP OK KeyError: Exception: statusCode: 'read error:')
		$(printf 'it tells of an error|5 %s\n' err error errno exit fail failed status \
			timeout HTTP OK)
		it tells of an error|Error: 5 V
		it names a signal|User defined signal 1
		it is hexadecimal|0xff
		it is hexadecimal|3FF
		it is hexadecimal|B8DD
		it has more than one number|1 2
		it has more than one number|12:34
		it has more than one number|3 hours, 5 minutes
		it has more than one number|5 ft 11 in
		its 'in' is a word|line 3 in main
		its numerals are part of a name|node-007
		its numerals are part of a name|eth0 up
		its dash may or may not be a minus|CPU - 45 °C
		its dash may or may not be a minus|-\$12
		it is a sentence|cannot connect to port 80
		it is a sentence|sh: Illegal number: 5
		what follows the number is no unit|410 Gone
		what follows the number is no unit|410 GONE
		what follows the number is no unit|Level 3 halted
		what follows the number is no unit|5 xy or so
		its number or its label is too long|1e99
		its number or its label is too long|$(printf 'x%.0s' {1..65}) 5
	EOF

	# The log has each reason once.
	start_pipe --scale 2
	for text in 'Error 1' 'Error 2' '1 2'; do
		echo 1 >&3 && eventually line_has 2
		echo "$text" >&3 && eventually line_has ------
	done
	says_once 'more than one'
	says_once 'tells of an error'
}

blanks_and_units_make_room() {
	mock_real pdc-6x1
	pipes --round -- '0.45 kWh=0.45' '0.49 bar=0.49' '21.5 °C=21.5°C' '12.4 kWh=12 kWh' \
		pi-0=pi-0 node-007=node-007 x-0=x-0 x-0000007=x-0000007 1.25g='1.3 g' \
		t23.456=t23.456 1.5e3=1.5e3 '21.55 C, 45 %=21.55 C, 45 %'
	pipes --unit MB/s -- 1.234567=1.235 12.34567=12MB/s
	fails 1 'would scroll' vklcd show --strict --round '0.45 kWh'

	mock_digits 8.8.8.8
	# These are about 5% off without their decimals.
	pipes --round -- '2.1 kWh=2kWh' '1.9 kWh=1.9' '1.05 kWh=1kWh' \
		'-0.95 Ah=-0.95' '0.00 kWh=0kWh'
	mock_digits 8.8.8.8.8.8.8.8
	pipes --round -- '1.4 million=1.4 million' '1.234567 V DC=1.235V DC'
	# A unit that has an icon takes no room, so it stays.
	mock_real sonoff-elite
	pipes --round -- 0.04°C=0.0°C
}

strict_refuses() {
	mock_real sonoff-elite
	for text in 123.4°C -1.5 'A b' ''; do
		vklcd show --strict -- "$text"
		line_has "$text"
	done
	vklcd show --strict --round 12.345
	fails 1 'would scroll' vklcd show --strict --align left 12345
	fails 1 'would scroll' vklcd show --strict --round 1234g
	fails 1 "no shape for '€'" vklcd show --strict 5€
	line_has 12.3
	holds "$lcd/align" auto
	echo 12345 | fails 1 'would scroll' vklcd show --strict
	line_has ----
}

no_number_is_cut_off() {
	mock_real pdc-6x1
	echo 0 >"$lcd/line0/scroll_step_ms"
	pipes -- 1234567=------ LonGtExt=LonGtExt
	fails 1 'cut off' vklcd show --round 1234567
}

scenario "a unit or label that looks like a numeral stands apart, or goes" letters_stand_apart
scenario "the line's own shapes decide what looks like a numeral" shapes_decide_what_stands_apart
scenario "labels are rounded past; lists and doubtful commas are not" labels_and_commas
scenario "show --scale and --unit" scales_and_units
scenario "a plain reading is scaled and converted" plain_readings_are_computed_on
scenario "other text is refused, each for its reason" refusals_name_their_reason
scenario "a blank goes before a decimal, and a unit before 5%" blanks_and_units_make_room
scenario "show --strict" strict_refuses
scenario "a number that cannot scroll is not cut off" no_number_is_cut_off
