# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sections of "vklcd run" whose source is a shell command.

# shellcheck disable=SC2016 # The panels' shells expand what is in single quotes.
# shellcheck source=selftests/tool/support/panel.sh
. "$TOP/selftests/tool/support/panel.sh"

# This leaves a process in a session of its own, and adds its number to the file "stray".
START_STRAY='setsid sh -c "sleep 600 & echo \$! >>stray"'

# is_gone FILE: the process whose number it has
is_gone() {
	test -s "$1" && ! grep -qs '^State:.[^Z]' "/proc/$(head -n 1 "$1")/status" && return
	echo "the process in the file '$1' still runs"
	return 1
}

# costs_only_its_section MESSAGE COMMAND: the command has two children, one in a new session.
costs_only_its_section() {
	local start="sleep 600 & echo \$! >>child; $START_STRAY"

	mock_real sonoff-elite
	start_panel '[bad]' "command = $start; $2" '[good]' 'file = file' 'line = 1' 'interval = 0.02'
	eventually test -s stray
	for value in 1 2 3; do
		put_files new=$value && mv new file
		eventually holds "$lcd/line1/message" $value
	done
	eventually line_has ----
	# A second try starts only when all of the first has ended.
	eventually awk 'END { exit NR < 2 }' stray
	is_gone child
	is_gone stray
	same 1 "$(grep -c '^vklcd: .bad' errors)"
	contains "$(<errors)" "$1"
}

# The first try takes longer than a reading may stay, but the second is known to take that long.
a_slow_command_keeps_its_reading() {
	mock_station
	panel '[a]' 'command = sleep 4.2; echo >>tries; echo 1$(wc -l <tries)' 'interval = 6'
	WRITE_LOG=$PWD/writes with_faults start vklcd run panel
	eventually line_has 12
	messages_were ------,11,12 9
}

children_end_with_the_panel() {
	mock_station
	for signal in TERM KILL HUP; do
		rm -f reader stray
		start_panel '[a]' 'interval = 600' \
			"command = echo \$PPID >>reader; $START_STRAY; sleep 600"
		eventually test -s stray
		kill -s $signal "$job"
		# The shell's parent is the process that has to end the shell's children.
		eventually is_gone reader
		is_gone stray
	done
	stop_panel
	rm stray
	gives 5 "command = $START_STRAY; echo 5"
	is_gone stray
}

scenario "a command that hangs" costs_only_its_section 'no reading in time' 'echo 5; sleep 600'
scenario "a command that fails" costs_only_its_section 'status 3: oh \x1b[2J' \
	'echo 5; printf "oh \033[2J" >&2; exit 3'
scenario "a command that floods" costs_only_its_section 'over 64 KiB' 'yes 5'
scenario "a command that floods its errors" costs_only_its_section 'over 64 KiB' 'yes 5 >&2'
scenario "a command that prints nothing" costs_only_its_section 'prints nothing' true
scenario "a command that prints no text" costs_only_its_section 'no line of text' 'printf "1\0"'
scenario "a command that kills its own group" costs_only_its_section 'signal 9' 'kill -9 0'
scenario "a command that is always slow keeps its reading" a_slow_command_keeps_its_reading
scenario "a command's children end with it, and with the panel" children_end_with_the_panel
