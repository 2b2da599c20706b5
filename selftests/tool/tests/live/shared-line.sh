# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# How "show --for", "test" and "map" borrow a line from the command that owns it.

# shellcheck source=selftests/tool/support/live.sh
. "$TOP/selftests/tool/support/live.sh"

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
	padded 0000001f44 >"$lcd/ram"
	give_back
	line_has ''
	holds "$lcd/ram" "$(padded 6000001)"
}

scenario "an owner waits for test, and its reading goes with it" owner_waits_for test --ms 0
scenario "an owner waits for map, and its reading goes with it" owner_waits_for map
scenario "an owner waits for an alert, and its reading goes with it" \
	owner_waits_for show --for 600 Err
scenario "text that is written during an alert outlasts it" newer_text_outlasts_a_borrower
scenario "alerts take turns, and put back what was there" alerts_put_back_what_was_there
