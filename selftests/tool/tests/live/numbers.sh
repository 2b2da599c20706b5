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
	pipes --round -- t23.456=t23.5 t-3.456=t-3.5 'P 1.2345=P 1.2' t:1.26=t:1.3 \
		No.5=No.5 'temp 23.456=temp 23.456' '21.5,45=21.5,45' 0,12345=0.123 1234,567=1235
	# Nothing that matters is taken for a label or a unit, and dropped.
	for text in B8DD 12B45 8b213b5 '5 Oct 2024' '21.5|45' '3.14 billion' 'Lo 10.5 Hi 20.5'; do
		pipes --round -- "$text=$text"
	done
	pipes --round -- '-$12.50=-$ 12.50' '1.2345m3=1.2m3'
	pipes --unit % -- 'bAt0 is at 85%=bAt0 is at 85%'
	pipes --scale 0.001 -- '1|21500=----' 'ch0(mV):1500=----'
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
scenario "show --strict" strict_refuses
scenario "a number that cannot scroll is not cut off" no_number_is_cut_off
