# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A live reading outlasts a failure of its bus, its display or its source.

# shellcheck source=selftests/tool/support/live.sh
. "$TOP/selftests/tool/support/live.sh"

bus_errors_end_nothing() {
	local command

	mock_real pdc-6x1
	put_files file=1
	mkfifo pipe
	exec 3<>pipe
	for command in show 'sensor -i 0.02 file' 'clock -f 2'; do
		echo "$command"
		vklcd show old
		ln -sf /dev/full "$lcd/sync"
		# shellcheck disable=SC2086 # A list of words
		start vklcd $command <pipe 2>errors
		[ "$command" != show ] || echo 1 >&3
		says_once 'will keep trying'
		sleep 0.2
		rm "$lcd/sync" && : >"$lcd/sync"
		eventually holds "$lcd/sync" 1
		put_files file=2
		[ "$command" != show ] || echo 2 >&3
		eventually line_has 2
		same 1 "$(wc -l <errors)"
		kill "$job"
		if [ "$command" = show ]; then job_exits_with 143; else job_exits_with 0; fi
	done

	ln -sf /dev/full "$lcd/sync"
	for command in 'show 1' 'sensor --count 2 file' 'clock --once'; do
		# shellcheck disable=SC2086 # A list of words
		fails 1 'cannot write' vklcd $command
	done
	line_has ''
	echo 1 | fails 1 'cannot write' vklcd show
}

# The display comes back with fewer digits, so the reading has to be rounded anew.
rebinds_end_nothing() {
	mock_digits 8.8.8.8.8.8
	start_pipe --round
	echo 1.23456789 >&3
	eventually line_has 1.23457
	mv root gone
	rm -r gone
	says_once 'has gone'
	mkdir next
	(cd next && mock_digits 8.8.8)
	# The links in the new tree are absolute, and stay right.
	ln -s next/root root
	eventually line_has 1.23
}

# Each look at the line is written down, so a flicker of dashes would be seen.
a_failing_source_keeps_its_reading() {
	local i

	mock_real pdc-6x1
	put_files file=5
	start vklcd sensor --interval 0.02 file 2>errors
	eventually line_has 5
	for i in 6 7 8; do
		rm file
		sleep 0.2
		cat "$lcd/line0/message" >>seen
		put_files new=$i && mv new file
		eventually line_has $i
	done
	same 0 "$(grep -c -e - seen || true)"
	same '' "$(<errors)"
	rm file
	eventually line_has ------
	kill "$job"
	job_exits_with 0

	# A warning that nobody is left to read ends nothing.
	start vklcd sensor --interval 0.02 file 2> >(true)
	eventually line_has ------
	put_files file=4
	eventually line_has 4
	kill "$job"
	job_exits_with 0
	rm file
	vklcd sensor --count 1 <(echo 3)
	line_has 3

	# However long the interval, a source that fails is soon tried again.
	start vklcd sensor --interval 600 file 2>errors
	says_once 'No such file'
	put_files file=9
	eventually line_has 9
}

a_stream_belongs_in_a_pipe() {
	mock_real pdc-6x1
	mkfifo fifo
	exec 3<>fifo
	echo 5 >&3
	fails 1 "pipe it into 'vklcd show'" vklcd sensor --count 1 fifo
	fails 1 "pipe a stream into 'vklcd show'" vklcd sensor --count 1 <(yes 5)
}

the_service_has_its_own_tmp() {
	local file advice='the service has a /tmp of its own'

	mock_real pdc-6x1
	for file in /tmp/vklcd-absent/level /var/tmp/vklcd-absent/level; do
		INVOCATION_ID=1 fails 1 "$advice" vklcd sensor --count 1 $file
	done
	exits_with 1 env -u INVOCATION_ID vklcd sensor --count 1 $file 2>errors
	INVOCATION_ID=1 exits_with 1 vklcd sensor --count 1 /run/vklcd-absent 2>>errors
	same 2 "$(grep -c 'No such file or directory$' errors)"
}

scenario "a bus error ends only what would end anyway" bus_errors_end_nothing
scenario "a display may go, and come back as another" rebinds_end_nothing
scenario "a source that fails keeps its reading for a while" a_failing_source_keeps_its_reading
scenario "sensor says what to do with a FIFO that stays open" a_stream_belongs_in_a_pipe
scenario "a service says why it misses a file in /tmp" the_service_has_its_own_tmp
