# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A signal ends "test", "map" and "view --watch", and the display is then as it was before.

# shellcheck source=selftests/tool/support/commands.sh
. "$TOP/selftests/tool/support/commands.sh"

SHOWN=12345000000000000000000000000000

set_what_a_takeover_changes() {
	echo "$SHOWN" >"$lcd/ram"
	echo 0 >"$lcd/enable"
	echo 500 >"$lcd/blink_period_ms"
	echo 'none [timer]' >"$device/leds/lcd::battery/trigger"
}

is_as_before_takeover() {
	holds "$lcd/ram" "$SHOWN" && holds "$lcd/enable" 0 && holds "$lcd/blink_period_ms" 500 &&
		holds "$device/leds/lcd::battery/trigger" timer
}

# start_takeover ARGUMENT...: returns once the command waits for a key.
start_takeover() {
	[ -p keys ] || mkfifo keys
	set_what_a_takeover_changes
	start vklcd "$@" <>keys >screen 2>&1
	eventually grep -E 'all on|How many' screen
}

# restores_after_signals ARGUMENT...
restores_after_signals() {
	mock_busy_display
	start_takeover "$@"
	kill -s USR1 "$job"
	job_exits_with $((128 + $(kill -l USR1)))
	is_as_before_takeover

	start_takeover "$@"
	kill -s KILL "$job"
	eventually is_as_before_takeover
}

restoring_is_tried_again() {
	mock_busy_display
	set_what_a_takeover_changes
	REFUSE_ONCE=$SHOWN with_faults vklcd test --ms 1 >/dev/null
	is_as_before_takeover
	REFUSE_ONCE=$(cat "$lcd/blink_period_ms") with_faults vklcd test --ms 1 >/dev/null
	is_as_before_takeover
}

# Otherwise the second would take the first's pattern for what it has to put back.
takeovers_take_turns() {
	local first

	mock_busy_display
	start_takeover test --ms 0
	first=$job
	start vklcd test --ms 1 >second 2>&1
	eventually grep 'waiting for' second
	kill -s KILL "$first"
	job_exits_with 0
	holds "$lcd/ram" "$SHOWN"
}

job_has_taken_sigterm() {
	local mask

	[ "$(<"/proc/$job/comm")" = vklcd ] || return
	while read -r _ mask; do
		((0x$mask >> 14 & 1)) && return
	done < <(grep -E '^Sig(Blk|Cgt)' "/proc/$job/status")
	return 1
}

# ends_with_a_full_pipe STATUS ARGUMENT...: both of the command's outputs go there.
ends_with_a_full_pipe() {
	mock_busy_display
	make_full_pipe
	mkfifo keys
	start vklcd "${@:2}" <>keys >pipe 2>&1 3>&-
	eventually job_has_taken_sigterm
	kill "$job"
	job_exits_with "$1"
	holds "$lcd/ram" "$(padded 0)"
}

scenario "test restores after any signal" restores_after_signals test --ms 0
scenario "map restores after any signal" restores_after_signals map
scenario "a write that restores is tried again" restoring_is_tried_again
scenario "a second test waits until the first has restored" takeovers_take_turns
scenario "view --watch ends with a full pipe" ends_with_a_full_pipe 0 view --watch
scenario "test ends with a full pipe" ends_with_a_full_pipe 143 test --ms 0
scenario "map ends with a full pipe" ends_with_a_full_pipe 143 map
