# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# When a section is due, and how an alert blinks. The suite "reading-live" judges the timing.

# shellcheck source=selftests/tool/support/panel.sh
. "$TOP/selftests/tool/support/panel.sh"

put() {
	put_files "new=$2" && mv new "$1"
}

blinking() {
	echo "$(<"$lcd/blink_period_ms") $(<"$lcd/blink_mask")"
}

blinking_is() {
	same "$1" "$(blinking)"
}

# blinking_of ARGUMENT...: what "vklcd blink" would set
blinking_of() {
	vklcd blink "$@" && blinking && vklcd blink off
}

start_alert() {
	put level 80
	start_panel '[a]' 'text = A' '[hot]' 'file = level' 'interval = 0.05' 'when = present' \
		'alert = yes'
	eventually line_has 80
}

thresholds_judge_the_converted_number() {
	mock_station
	put_files temp1_input=30000 x=5
	gives 86°F 'file = temp1_input' 'unit = °F' 'when = > 85,9' 'decimals = 0'
	gives '' 'file = temp1_input' 'unit = °F' 'when = > 86'
	gives -50 'file = x' 'scale = -10' 'when = < -49'
	gives ------ 'file = gone' 'when = > 70'
	gives ------ 'command = echo Error 404' 'when = > 70'
	gives ------ 'command = echo 1,234' 'when = < 0'
}

absent_sections_are_skipped() {
	local source

	mock_station
	for source in 'file = gone' 'file = gone/*' 'command = true' 'command = exit 3' \
		'command = echo'; do
		panel '[a]' "$source" 'when = present' 'for = 600' 'interval = 0.05' '[b]' 'text = b'
		rm -f writes
		WRITE_LOG=$PWD/writes with_faults start_panel
		eventually line_has b
		sleep 0.3
		stop_panel
		same b "$(grep -v '^[01]*$' writes | uniq)"
		holds errors ''
	done
	gives ------ 'command = echo 5; false' 'when = present'
}

lone_icons_are_lit_while_due() {
	mock_real sonoff-elite
	mock_led lcd::celsius
	echo 1 >"$led/brightness"
	start_panel '[a]' 'file = flag' 'when = present' 'icon = celsius' 'interval = 0.05' \
		'[b]' 'command = cat level || echo 9' 'when = < 3' 'icon = celsius' 'interval = 0.05'
	eventually gauge_has 0
	put flag 'restart required'
	eventually gauge_has 1
	rm flag
	eventually gauge_has 0
	put level 0
	eventually gauge_has 1
	put level 3
	eventually gauge_has 0
	holds errors ''
	put level Error
	eventually gauge_has 1
}

# The zone puts the local time between 23:00 and 0:00, and the hours leave it an hour to run on.
hours_overrule_all_else() {
	local hours

	mock_station
	TZ=ZONE$(($(date -u +%-H) - 23))
	export TZ
	for hours in 22-2 '10:30 pm - 1am' 0-24 23:00-22:59; do
		gives 5 'text = 5' "hours = $hours"
	done
	for hours in 2-23 '1am-11pm' 1.30-22.30; do
		gives '' 'command = touch ran; false' 'when = > 1' 'alert = yes' "hours = $hours"
	done
	test ! -e ran
}

alerts_take_the_line_and_blink() {
	local line before signal

	mock_station
	line=$(blinking_of --line 0 1013)
	printf '%s\n' "$(padded 123)" >"$lcd/blink_mask"
	before=$(blinking)
	for signal in TERM KILL HUP TSTP none; do
		start_alert
		eventually blinking_is "$line"
		panel '[a]' 'text = A'
		if [ $signal = none ]; then rm level; else kill -s $signal "$job"; fi
		eventually blinking_is "$before"
		kill -s KILL "$job" 2>/dev/null || true
		eventually line_has ''
		job_exits_with '0|137|148'
	done

	# A panel that was killed along with its guardian has left this.
	vklcd blink --line 0 1013
	gives '' 'file = gone' 'when = present' 'alert = yes'
	blinking_is "0 $(padded '' | tr 0 f)"
}

the_users_blinking_stays() {
	local both icon all

	mock_station
	both=$(blinking_of --line 0 --icon battery 300) icon=$(blinking_of --icon battery 300)
	all=$(blinking_of 500)
	vklcd blink --icon battery 300
	start_alert
	eventually blinking_is "$both"
	rm level
	eventually blinking_is "$icon"

	# What the user chooses during an alert stays after it. The panel is stopped for that moment.
	put level 80
	eventually blinking_is "$both"
	kill -s STOP "$job"
	vklcd blink 500
	kill -s CONT "$job"
	stop_panel
	blinking_is "$all"
}

borrowers_do_not_keep_the_blinking() {
	local line before

	mock_station
	line=$(blinking_of --line 0 1013) before=$(blinking)
	start_alert
	eventually blinking_is "$line"
	vklcd show --for 600 Err &
	eventually blinking_is "$before"
	kill $!
	eventually blinking_is "$line"

	vklcd test --ms 60000 >/dev/null &
	eventually holds "$lcd/blink_period_ms" 0
	stop_panel
	kill $!
	wait $! || true
	eventually blinking_is "$before"
}

scenario "a threshold judges the converted number, and a failure is due" \
	thresholds_judge_the_converted_number
scenario "a section with nothing to say is skipped" absent_sections_are_skipped
scenario "a lone icon is lit while a section is due" lone_icons_are_lit_while_due
scenario "hours overrule all else" hours_overrule_all_else
scenario "an alert blinks, until it or the panel ends" alerts_take_the_line_and_blink
scenario "an alert leaves the user's blinking as it was" the_users_blinking_stays
scenario "a borrower does not keep an alert's blinking" borrowers_do_not_keep_the_blinking
