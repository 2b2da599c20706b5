# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd beep", which must leave the buzzer silent however it ends.

# shellcheck source=selftests/tool/support/commands.sh
. "$TOP/selftests/tool/support/commands.sh"

beep_ends_silent() {
	mock_real pdc-6x1
	fails 1 'has no buzzer' vklcd beep
	echo 0 >"$lcd/tone_hz"
	vklcd beep --hz 4000 --ms 60000 --count 9 &
	eventually holds "$lcd/tone_hz" 4000
	kill $!
	exits_with 143 wait $!
	holds "$lcd/tone_hz" 0
}

start_beep() {
	start vklcd beep --hz 4000 --ms 60000 --count 9
	eventually holds "$lcd/tone_hz" 4000
}

signals_silence_beep() {
	mock_busy_display
	ulimit -c 0
	for signal in HUP INT QUIT USR1 USR2 PIPE ALRM XCPU XFSZ VTALRM PROF IO PWR RTMIN RTMAX; do
		echo "$signal"
		start_beep
		kill -s "$signal" "$job"
		job_exits_with $((128 + $(kill -l "$signal")))
		holds "$lcd/tone_hz" 0
	done
}

sudden_death_silences_beep() {
	mock_busy_display
	ulimit -c 0
	# This crash is meant, so ASan must not report it.
	export ASAN_OPTIONS=${ASAN_OPTIONS-}:handle_abort=0
	for signal in KILL ABRT; do
		start_beep
		kill -s "$signal" -- "-$job"
		eventually holds "$lcd/tone_hz" 0
	done
}

suspended_beep_is_silent() {
	mock_busy_display
	for signal in TSTP TTIN TTOU; do
		start_beep
		kill -s "$signal" "$job"
		eventually job_state_is T
		holds "$lcd/tone_hz" 0
		kill -s CONT "$job"
		eventually job_state_is S
		kill "$job"
		job_exits_with 143
	done
}

failed_writes_silence_beep() {
	mock_busy_display
	BUS_ERROR=2000 fails 1 "cannot write tone_hz: $EIO_TEXT" with_faults vklcd beep --ms 60000
	holds "$lcd/tone_hz" 0
	REFUSE_ONCE=0 fails 1 'cannot write tone_hz' with_faults vklcd beep --ms 1
	holds "$lcd/tone_hz" 0
}

# The complaint about the bus blocks, and the tone must not wait for it.
beep_is_silenced_before_it_complains() {
	mock_busy_display
	make_full_pipe
	echo 4000 >"$lcd/tone_hz"
	BUS_ERROR=2000 with_faults start vklcd beep 2>pipe 3>&-
	eventually holds "$lcd/tone_hz" 0
	kill "$job"
	job_exits_with 1
}

scenario "an interrupted beep ends silent" beep_ends_silent
scenario "beep is silent after each signal that ends it" signals_silence_beep
scenario "beep is silent after its group is killed, or a crash" sudden_death_silences_beep
scenario "beep is silent while suspended" suspended_beep_is_silent
scenario "beep is silent after a write that fails" failed_writes_silence_beep
scenario "beep is silent before it reports an error" beep_is_silenced_before_it_complains
