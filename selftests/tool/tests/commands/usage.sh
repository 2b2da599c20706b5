# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The help, the man page, bad command lines, and the choice of a display.

# shellcheck source=selftests/tool/support/mock.sh
. "$TOP/selftests/tool/support/mock.sh"

needs jq mandoc

commands() {
	vklcd --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p'
}

version_and_help() {
	same "vklcd $(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf")" "$(vklcd --version)"
	same 'list info show sensor run icon blink beep clock test doctor view preview map' "$(commands | paste -sd' ')"
	contains "$(vklcd blink --help)" '-n, --digits LIST'
	for command in $(commands); do
		same "$(vklcd "$command" --help)" "$(vklcd help "$command")"
	done
	same "$(vklcd --help)" "$(vklcd help)"
	fails 2 "unknown command 'shw'" vklcd help shw
}

man_page_has_every_option() {
	local page command option

	mandoc -Tlint -Wwarning "$TOP/tools/vklcd.1"
	page=$(sed 's/\\-/-/g' "$TOP/tools/vklcd.1")
	for command in $(commands); do
		while read -r option; do
			contains "$(sed -n "/^.SH OPTIONS/,/^.SH C/p; /^.SS \"\?$command/,/^.S[SH]/p" \
				<<<"$page")" "$option"
		done < <(vklcd "$command" --help | grep -o -- '-., --[a-z]*')
	done
}

bad_usage_changes_nothing() {
	local before

	mock_real pdc-6x1
	mock_led lcd::battery
	echo 0 >"$lcd/tone_hz"
	before=$(snapshot)
	fails 2 'no command' vklcd
	fails 2 "unknown command 'shw'" vklcd shw
	fails 2 "unknown option '--json'" vklcd show --json
	fails 2 "'-d' needs a value" vklcd -d
	fails 2 "'--line' needs a value" vklcd show --line
	fails 2 "'x' is one argument too many" vklcd list x
	fails 2 "not '4294967296'" vklcd show --line 4294967296 1
	fails 2 "not 'centre'" vklcd show --align centre 1
	fails 2 'over 4094 bytes' vklcd show "$(printf '%05000d' 1)"
	fails 1 'no line 1' vklcd show --align left --line 1 1
	fails 2 'from 0 to 3' vklcd icon battery 4
	fails 1 "no icon '../x'" vklcd icon ../x on
	fails 2 'from 100 to 10000' vklcd blink 99
	for list in 0 7 2-1 '1,' 1- '' 1x; do
		fails 2 'within 1-6' vklcd blink --digits "$list"
	done
	fails 2 'no choice of parts' vklcd blink --digits 1 off
	fails 2 '2000 or 4000' vklcd beep --hz 440
	fails 2 'from 1 to 60000' vklcd beep --ms 1.5
	fails 1 'gives no text' vklcd clock --format ''
	fails 2 'needs a TEXT' vklcd show --for 1
	fails 2 'not for TEXT' vklcd show --timeout 1 1
	for seconds in 0 -1 1s 1,000 ''; do
		fails 2 '0.01 to 86400' vklcd show --align left --for "$seconds" 1
		fails 2 '0.01 to 86400' vklcd show --align left --timeout "$seconds"
	done
	for percent in 101% -1% % 5%% x%; do
		fails 2 'from 0 to 100' vklcd icon battery "$percent"
	done
	fails 2 'neither' vklcd view --svg --watch
	same "$before" "$(snapshot)"
}

chooses_the_display() {
	mock_tree <<<'/dts-v1/; /plugin/; &{/} { a { x; }; b { x; }; };'
	mock_display front /a holtek,ht1621 0-31 4
	same front "$(vklcd info --json | jq -r .name)"
	mock_display 'the back' /b vinka,vk0256 0-31 8
	fails 1 $'--display:\n  front\n  the back' vklcd info
	fails 1 "no display is named '..'" vklcd info -d ..
	same vk0256 "$(vklcd -d 'the back' info -j | jq -r .chip)"
	same vk0256 "$(VKLCD_DISPLAY='the back' vklcd info -j | jq -r .chip)"
	same ht1621 "$(VKLCD_DISPLAY='the back' vklcd info -j --display=front | jq -r .chip)"
	same $'front        ht1621   glass not described\nthe back     vk0256   glass not described' \
		"$(vklcd list)"
	fails 0 "--display is given twice; 'front' replaces 'x'" vklcd -d x -dfront info
	fails 1 "'vklcd map' does that" vklcd -d front show 1
}

a_repeated_option_warns() {
	mock_real sonoff-elite
	fails 0 "--line is given twice; '1' replaces '0'" vklcd show -l 0 --line 1 5
	holds "$lcd/line1/message" 5
	fails 0 "--display is given twice" vklcd -d other show -d lcd 5
	silent vklcd show -r -r -l 1 -l 1 5
	VKLCD_DISPLAY=other silent vklcd show -d lcd 5
}

scenario "--version and --help" version_and_help
scenario "the man page has every option" man_page_has_every_option
scenario "a bad command line is explained and changes nothing" bad_usage_changes_nothing
scenario "one display needs no name, and two do" chooses_the_display
scenario "an option that replaces an earlier one says so" a_repeated_option_warns
