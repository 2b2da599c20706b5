# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd test".

# shellcheck source=selftests/tool/support/commands.sh
. "$TOP/selftests/tool/support/commands.sh"

# 123.456 on a PDC-6X1, as another library for that module leaves its RAM
PDC_123456=afad7ce5c760

test_steps_and_restores() {
	local step

	mock_real pdc-6x1
	mock_led lcd::battery 'none [timer]'
	padded $PDC_123456 >"$lcd/ram"
	mkfifo keys
	vklcd test --ms 0 <keys >steps &
	exec 3>keys
	for step in "all on=$(tail -n +2 glass | cut -d' ' -f3- | sort | paste -sd' ')" 'all off=' \
		"digit 1=$(echo 1{a..g})" "digit 2=$(echo 2{a..g})" "digit 3=$(echo 3{.,{a..g}})" \
		"digit 4=$(echo 4{.,{a..g}})" "digit 5=$(echo 5{.,{a..g}})" \
		"digit 6=$(echo 6{a..g})" 'icon battery 1/3=gauge battery 1' \
		"icon battery 2/3=$(echo 'gauge battery '{1,2})" \
		"icon battery 3/3=$(echo 'gauge battery '{1,2,3})"; do
		eventually grep "${step%=*}" steps
		same "${step#*=}" "$(lit ram)"
		holds "$led/trigger" none
		echo >&3
	done
	wait $!
	holds "$lcd/ram" "$(padded $PDC_123456)"
	holds "$led/trigger" timer
}

# rewrites MESSAGE RAM: prints 1 if "vklcd test" writes the message again, which adds a newline.
rewrites() {
	printf %s "$1" >"$lcd/line0/message"
	padded "$2" >"$lcd/ram"
	vklcd test --ms 1 >/dev/null
	wc -l <"$lcd/line0/message"
}

test_knows_what_the_driver_shows() {
	mock_meter
	# "71" scrolls on these two digits, since the first is a half digit and cannot show a 7.
	same 1 "$(rewrites 71 07)"
	same 0 "$(rewrites 71 0f)"
	same 1 "$(rewrites '-11 V' 5603)"
	# The same text, but something else has been drawn over it.
	same 0 "$(rewrites '-11 V' 0f)"
	# In this font a 7 is a 1, which the half digit can show.
	printf '%0128d' 0 | tr 0 '\006' >"$lcd/line0/map_seg7"
	same 1 "$(rewrites 71 46)"
}

scenario "test lights each part in order, then restores" test_steps_and_restores
scenario "test puts back a message only if the glass showed it" test_knows_what_the_driver_shows
