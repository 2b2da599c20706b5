# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the files of tests/live share. They check what is written to a line; the suite "reading-live"
# judges the real driver's pixels over time.

# shellcheck source=selftests/tool/support/mock.sh
. "$TOP/selftests/tool/support/mock.sh"

# pipes [OPTION]... -- INPUT=MESSAGE...: INPUT may have printf's escapes.
# The command must fail if the message is dashes, and succeed otherwise.
pipes() {
	local options=() pair wanted

	while [ "$1" != -- ]; do options+=("$1") && shift; done
	for pair in "${@:2}"; do
		vklcd show old
		[[ $pair == *=---* ]] && wanted=1 || wanted=0
		printf '%b\n' "${pair%=*}" | exits_with $wanted vklcd show "${options[@]}"
		line_has "${pair##*=}"
	done
}

# start_pipe [OPTION]...: "show" reads what is written to descriptor 3.
# shellcheck disable=SC2120 # Some files give no option.
start_pipe() {
	rm -f pipe
	mkfifo pipe
	exec 3<>pipe
	start vklcd show "$@" <pipe 2>errors 3>&-
}

says_once() {
	eventually grep "$1" errors
	same 1 "$(grep -c "$1" errors)"
}
