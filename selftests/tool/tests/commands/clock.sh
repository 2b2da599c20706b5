# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd clock".

# shellcheck source=selftests/tool/support/commands.sh
. "$TOP/selftests/tool/support/commands.sh"

# clock_on SKETCH: prints the form that the time takes on the line that mock_digits makes.
clock_on() {
	mock_digits "$1"
	vklcd clock --once
	tr 0-9 8 <"$lcd/line0/message"
}

clock_suits_the_glass() {
	same 88:88:88 "$(clock_on 88:88:88)"
	same 88:88 "$(clock_on 8.8:88)"
	same 88.88 "$(clock_on 8888.88)"
	same 8888 "$(clock_on 888.8)"
	same 88-88 "$(clock_on 88888)"
}

clock_runs_until_stopped() {
	mock_real pdc-6x1
	TZ=XYZ-5 vklcd clock --format '%Z %s' &
	eventually grep XYZ "$lcd/line0/message"
	echo overwritten >"$lcd/line0/message"
	eventually grep XYZ "$lcd/line0/message"
	kill $!
	wait $!
	holds "$lcd/line0/message" ''
}

clock_leaves_no_wrong_time() {
	mock_busy_display
	start vklcd clock --format 12
	eventually holds "$lcd/line0/message" 12
	kill -s TSTP "$job"
	eventually job_state_is T
	holds "$lcd/line0/message" ''
	kill -s CONT "$job"
	eventually holds "$lcd/line0/message" 12
	kill -s KILL "$job"
	eventually holds "$lcd/line0/message" ''
}

zone_was_written_twice() {
	[ "$(grep '^[A-Z]' writes | uniq | wc -l)" -ge 2 ]
}

clock_follows_the_time_zone() {
	mock_real pdc-6x1
	TZ=AAA-1 NEXT_TZ=CCC-2 WRITE_LOG=$PWD/writes with_faults start vklcd clock --format '%Z %S'
	eventually zone_was_written_twice
	same 'AAA CCC' "$(grep -o '^[A-Z]\+' writes | uniq | paste -sd' ')"
}

scenario "the clock's format suits the glass" clock_suits_the_glass
scenario "the clock runs until stopped, then clears" clock_runs_until_stopped
scenario "a clock that is suspended or killed is blank" clock_leaves_no_wrong_time
scenario "a running clock follows a change of the time zone" clock_follows_the_time_zone
