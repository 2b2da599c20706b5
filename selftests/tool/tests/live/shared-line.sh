# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# How "show --for", "test" and "map" borrow a line from the command that owns it.

# shellcheck source=selftests/tool/support/live.sh
. "$TOP/selftests/tool/support/live.sh"

needs jq

# start_borrower ARGUMENT...: it holds the display until give_back.
start_borrower() {
	rm -f keys screen
	mkfifo keys
	exec 4<>keys
	vklcd "$@" <keys >screen 2>&1 4>&- &
	borrower=$!
	if [ "$1" = show ]; then
		eventually line_has "${*: -1}"
	else
		eventually grep -E 'all on|How many' screen
	fi
}

give_back() {
	kill -s "${1:-TERM}" "$borrower"
	exits_with $((128 + $(kill -l "${1:-TERM}"))) wait "$borrower"
}

# draws TEXT [OPTION]...: the mock draws nothing, so this puts a text's pixels into its RAM.
draws() {
	vklcd preview --json pdc-6x1 "$@" | jq -r .ram >"$lcd/ram"
}

# sensor_has_drawn TEXT: starts a sensor that will not read again.
sensor_has_drawn() {
	put_files "file=$1"
	: >"$lcd/sync"
	start vklcd sensor --interval 600 file
	eventually holds "$lcd/sync" 1
	line_has "$1"
}

# owner_waits_for ARGUMENT...
owner_waits_for() {
	local during

	mock_real pdc-6x1
	start_pipe
	echo 1 >&3
	eventually line_has 1
	start_borrower "$@"
	during=$(<"$lcd/line0/message")
	give_back
	eventually line_has 1

	start_borrower "$@"
	echo 2 >&3
	sleep 0.3
	line_has "$during"
	give_back KILL
	eventually line_has 2

	# The mock draws nothing, so the pixels of that 2 are put there for the borrower to find.
	padded e7 >"$lcd/ram"
	start_borrower "$@"
	kill -s KILL "$job"
	job_exits_with 137
	sleep 0.1
	line_has "$during"
	give_back
	line_has ''
}

newer_text_outlasts_a_borrower() {
	mock_real pdc-6x1
	start_borrower show --for 600 Err
	vklcd show 7
	give_back
	line_has 7

	start_borrower show --for 600 Err
	echo 8 | vklcd show &
	sleep 0.2
	line_has Err
	give_back
	wait $!
	line_has 8
}

alerts_put_back_what_was_there() {
	mock_real pdc-6x1
	vklcd show 123.456
	padded afad7ce5c760 >"$lcd/ram"
	vklcd show --for 0.05 Err
	line_has 123.456

	start_borrower show --for 600 Err
	start vklcd show --for 600 Hot
	sleep 0.2
	line_has Err
	give_back KILL
	eventually line_has Hot
	kill -s TSTP "$job"
	eventually line_has 123.456
	eventually job_state_is T
	kill -s CONT "$job"
	job_exits_with 0

	# The line has been drawn over, so its old message must not come back; its pixels must.
	padded 60 >"$lcd/ram"
	start_borrower show --for 600 Err
	draws Err --icon battery=1
	give_back
	line_has ''
	holds "$lcd/ram" "$(padded 6000001)"
}

# stop_with SIGNAL: returns once the job and its guardian have both ended.
stop_with() {
	local child children

	children=$(cat "/proc/$job/task/$job/children")
	kill -s "$1" "$job"
	for child in "$job" $children; do
		job=$child eventually job_state_is Z
	done
}

owners_take_away_only_their_own() {
	local signal text

	mock_real pdc-6x1
	for signal in TERM KILL; do
		for text in HELLO 21; do
			sensor_has_drawn 21
			# Unlike an attribute, the mock's file is empty for a moment during a write.
			# An owner that saw that would take its line for blanked, and draw again.
			kill -STOP "$job"
			eventually job_state_is T
			vklcd show $text
			kill -CONT "$job"
			stop_with $signal
			line_has $text
		done

		sensor_has_drawn 21
		draws 456
		stop_with $signal
		line_has 21

		sensor_has_drawn 21
		draws 21
		stop_with $signal
		line_has ''
	done
}

alerts_take_away_only_their_own() {
	local signal drawn

	mock_real pdc-6x1
	for signal in TERM KILL; do
		vklcd show 20
		draws 20
		: >"$lcd/sync"
		start vklcd show --for 600 21
		eventually holds "$lcd/sync" 1
		vklcd show 21
		stop_with $signal
		line_has 21

		draws 123
		: >"$lcd/sync"
		start vklcd show --for 600 door
		eventually holds "$lcd/sync" 1
		draws 456
		drawn=$(<"$lcd/ram")
		stop_with $signal
		holds "$lcd/ram" "$drawn"
	done
}

# These are the files that anyone may open.
readers_hold_nothing_up() {
	local file fd

	mock_real pdc-6x1
	for file in "$lcd"/{.,ram,line0,line0/message}; do
		exec {fd}<"$file"
		flock "$fd"
	done
	sensor_has_drawn 5
	vklcd show --for 0.01 Err
	vklcd test --ms 1 >/dev/null
	eventually line_has 5
	stop_with TERM
	line_has ''
}

a_long_wait_is_logged() {
	mock_real pdc-6x1
	start_borrower show --for 600 Err
	start_pipe
	echo 1 >&3
	says_once 'still waiting for an alert'
	give_back
	eventually line_has 1
}

# Only this case's own processes are killed, of all that pidof finds.
the_guardian_escapes_pidof() {
	local own pid

	mock_real pdc-6x1
	sensor_has_drawn 5
	own=" $job $(<"/proc/$job/task/$job/children")"
	eventually sh -c "for pid in $own; do cat /proc/\$pid/cmdline; done | grep -a lcd-g"
	for pid in $(pidof vklcd); do
		[[ "$own " != *" $pid "* ]] || echo "$pid"
	done >found
	holds found "$job"
	kill -s KILL "$job"
	eventually line_has ''
}

scenario "an owner waits for test, and its reading goes with it" owner_waits_for test --ms 0
scenario "an owner waits for map, and its reading goes with it" owner_waits_for map
scenario "an owner waits for an alert, and its reading goes with it" \
	owner_waits_for show --for 600 Err
scenario "text that is written during an alert outlasts it" newer_text_outlasts_a_borrower
scenario "alerts take turns, and put back what was there" alerts_put_back_what_was_there
scenario "an owner that ends takes away only its own text" owners_take_away_only_their_own
scenario "an alert that ends takes away only its own text" alerts_take_away_only_their_own
scenario "a lock that a mere reader can take holds nothing up" readers_hold_nothing_up
scenario "an owner that is held up for long says so" a_long_wait_is_logged
scenario "pidof does not find the guardian" the_guardian_escapes_pidof
