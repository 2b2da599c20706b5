# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# TAP output for tests in shell, on the host and in the guest.

tap_count=0
tap_failed=0

# check NAME COMMAND...: one test, which passes if the command does.
# The command runs in a subshell, and its output is shown only on failure.
check() {
	tap_name=$1
	shift
	tap_count=$((tap_count + 1))
	if tap_output=$("$@" 2>&1); then
		echo "ok $tap_count $tap_name"
	else
		printf '%s\n' "$tap_output" | tail -n 60 | sed 's/^/# /'
		echo "not ok $tap_count $tap_name"
		tap_failed=$((tap_failed + 1))
	fi
}

# same EXPECTED ACTUAL
same() {
	[ "$1" = "$2" ] && return
	printf 'expected: %s\n     got: %s\n' "$1" "$2"
	return 1
}

# contains TEXT PART
contains() {
	case $1 in
	*"$2"*) return 0 ;;
	esac
	printf 'expected to find: %s\n              in: %s\n' "$2" "$1"
	return 1
}

# silent COMMAND...: it succeeds and prints nothing, for checkers that only warn.
silent() {
	tap_said=$("$@" 2>&1) || { echo "$tap_said" && return 1; }
	same "" "$tap_said"
}

# The last call of a test script. It prints TAP's count of tests, and fails if any test did.
finish() {
	echo "1..$tap_count"
	[ "$tap_failed" -eq 0 ]
}
