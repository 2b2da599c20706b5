# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the files of tests/panel share.

# shellcheck source=selftests/tool/support/mock.sh
. "$TOP/selftests/tool/support/mock.sh"

# panel ROW...: writes the file "panel".
panel() {
	printf '%s\n' "$@" >panel
}

start_panel() {
	[ $# -eq 0 ] || panel "$@"
	start vklcd run panel 2>errors
}

stop_panel() {
	kill "$job"
	job_exits_with 0
}

mock_station() {
	mock_real pdc-6x1
	mock_led lcd::battery
}

gauge_has() {
	holds "$led/brightness" "$1"
}

# gives MESSAGE ROW...: a panel of one section shows that.
gives() {
	vklcd show old
	start_panel '[a]' "${@:2}"
	eventually line_has "$1"
	stop_panel
}

# The line is a file that is written anew each time, so a preloaded library keeps its history.
messages_were() {
	same "$1" "$(grep -v '^[01]$' writes | uniq | sed -n "1,$2p" | paste -sd,)"
}
