# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd show" on the output of a running program.

# shellcheck source=selftests/tool/support/live.sh
. "$TOP/selftests/tool/support/live.sh"

escapes_are_dropped() {
	mock_real pdc-6x1
	pipes -- '\e[32m21.5\e[0m=21.5' '\e[1;38;5;208m7\e(B\e[m\x0f=7' '\e]0;title 9\a5=5' \
		'\e]8;;x\e\\6\e]8;;\e\\=6' '10\e[1G\e[K20=20' '10\b\b30=30' '\xc2\x9b0m4=4' \
		'1\e[C2=1 2' '8\e[=8' '9\e[H=9' '3\n\e[0m=3' '21.5\e[1D6=21.6' '100\e[G20=20' \
		'\e[1;1H23.\e[1;4H5=23.5' '1234\e[2D\e[K=12' '1\e[2;5H2=2'
	vklcd show $'\e[31m-4\e[0m'
	line_has -4
}

redrawn_rows_show_in_their_time() {
	mock_real pdc-6x1
	start_pipe
	for value in 10 20 30; do
		printf '\r\e[K%s' $value >&3
		eventually line_has $value
	done
	echo >&3
	for value in 50 30; do
		printf '\e[2K\e[1G%s' $value >&3
		eventually line_has $value
	done
	# A row that is only slow in coming is no value yet.
	printf '\r\n4' >&3
	sleep 0.3
	line_has 30
	echo 5 >&3
	eventually line_has 45
}

bad_rows_give_dashes() {
	local bad

	mock_real pdc-6x1
	start_pipe
	for bad in '\0' '1\00002' "$(printf '%05000d' 1)" "$(printf '%020000d' 1)"; do
		printf '%b\n' "$bad" >&3
		eventually line_has ------
		echo 7 >&3
		eventually line_has 7
	done
	says_once 'NUL byte'
	says_once 'over 4094 bytes'
	kill "$job"
	job_exits_with 143
	printf '1\n\0\n2\n' | fails 0 'line 2 of the input has a NUL' vklcd show
	line_has 2
	pipes -- '12\n\0\n3=3' '\0\n4=4' '5\0=------'

	# A program that was killed with its output unflushed has sent part of a number.
	head -c 8192 <(seq 100000) >cut-short
	fails 1 'cut off' vklcd show < <(cat cut-short)
	line_has ------
	vklcd show <cut-short
	line_has "$(tail -n 1 cut-short)"
}

the_last_row_stays() {
	mock_real pdc-6x1
	echo 5 | vklcd show
	line_has 5
	vklcd show </dev/null
	line_has 5
	seq 200000 | vklcd show
	line_has 200000

	for signal in INT KILL; do
		start_pipe
		echo 6 >&3
		eventually line_has 6
		kill -s $signal "$job"
		job_exits_with $((128 + $(kill -l $signal)))
		eventually line_has ''
	done
}

timeout_gives_dashes() {
	mock_real pdc-6x1
	start_pipe --timeout 0.3
	eventually line_has ------
	while echo 5; do sleep 0.02; done >&3 &
	eventually line_has 5
	kill $!
	eventually line_has ------
	echo 6 | silent vklcd show --timeout 600
	line_has ------
}

scenario "a terminal's escape sequences are dropped" escapes_are_dropped
scenario "a value after CR is shown when its producer pauses" redrawn_rows_show_in_their_time
scenario "a bad row gives dashes, and show goes on" bad_rows_give_dashes
scenario "the last row stays at the end, but not after a signal" the_last_row_stays
scenario "show --timeout" timeout_gives_dashes
