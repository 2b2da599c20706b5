# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The completion for bash.

# shellcheck source=selftests/tool/support/mock.sh
. "$TOP/selftests/tool/support/mock.sh"

# completions WORD...: prints what bash offers for the last word, which may be empty.
completions() {
	COMP_WORDS=(vklcd "$@") COMP_CWORD=$#
	(set +e && trap - ERR && _vklcd vklcd "${*: -1}" && echo "${COMPREPLY[*]}")
}

completes() {
	# shellcheck source=tools/system/completion.bash
	. "$TOP/tools/system/completion.bash"
	mock_real sonoff-elite
	same 'blink beep' "$(completions b)"
	same 'info icon' "$(completions -d lcd i)"
	same '--digits --display' "$(completions blink --d)"
	same celsius "$(completions icon -d lcd c)"
	same 'on off' "$(completions icon celsius '')"
	same 'on off' "$(completions blink --digits 1 '')"
	same '' "$(completions blink --digits '')"
	same left "$(completions show --align l)"
	same GBK "$(completions show --encoding G)"
	same --scale "$(completions sensor --s)"
	same '--first-com --first-seg' "$(completions map --fi)"
	same msb "$(completions map --bit-order m)"
	compopt() { echo -n files; }
	same files "$(completions sensor --line 1 /sys)"
	same files "$(completions map -o '')"
	same files "$(completions map -F '')"
	same '' "$(completions sensor --unit '')"
	same '' "$(completions preview --icon '')"
	# shellcheck disable=SC2016 # must stay text
	mv root/sys/class/vklcd/{lcd,'$(touch ran)'}
	same "\\\$\\(touch\\ ran\\)" "$(completions --display '')"
	test ! -e ran
}

# musl writes the help in pieces, so a reader that stops at its match may kill the command with
# SIGPIPE, which pipefail turns into "no match". More text than a pipe holds makes that certain.
completes_with_a_long_help() {
	set -o pipefail
	# shellcheck disable=SC2317 # The completion calls it.
	vklcd() { command vklcd "$@" && seq 200000; }
	completes
}

scenario "bash completion" completes
scenario "bash completion under pipefail, with a help that is still being written" \
	completes_with_a_long_help
