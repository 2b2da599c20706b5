# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# All that a user can do at the questions of "vklcd map".

# shellcheck source=selftests/tool/support/map.sh
. "$TOP/selftests/tool/support/map.sh"

takes_other_spellings() {
	mock_bare pdc-6x1
	typed $'\xef\xbb\xbf6 Digits' '' '5 DP' $'\xc2\xa0digit 6 C' '６ｂ' "'6a'" 'Icon °C' \
		$'icon Low  Battery\r' >/dev/null
	same '6 digits,5 dp,digit 6 c,6b,6a,icon degc,icon low battery' "$(saved)"
	rm vklcd-glass.dts.answers
	typed 6 '1A and D' '1b/1c' 'Unit  "mW"' '−' ' 2 UNIT °C,Ω' >/dev/null
	same '6,1a and d,1b/1c,unit mW,-,2 unit °C,Ω' "$(saved)"
}

# refuses BEFORE ANSWER MESSAGE, with commas between the answers before
refuses() {
	local before

	IFS=, read -ra before <<<"$1"
	rm -f vklcd-glass.dts.answers
	contains "$(typed "${before[@]}" "$2")" "! $3"
	same "$1" "$(saved)"
}

refuses_bad_answers() {
	mock_bare pdc-6x1
	refuses '' six 'Give a number of digits'
	refuses '' 3.5 'Count a half digit'
	refuses '' 8x2 'After the x'
	refuses '' 4294967302 'A line has at most 64'
	refuses '' '40 40' 'The chip has too few pixels'
	refuses '' "$(printf '1 %.0s' {1..17})" 'A glass has at most 16'
	refuses '' nothing 'If the glass is blank'
	refuses 6 7a 'There is no such digit'
	refuses 6 0a 'There is no such digit'
	refuses 6 4294967297a 'There is no such digit'
	refuses 6 1h 'That digit has no such part'
	refuses 6 y 'Answer as in'
	refuses 6,1a 1a 'Another pixel is that part'
	refuses 6 icon 'Give it a name'
	refuses 6 'icon a/b' 'A name has letters'
	refuses 6 'icon x"; status = "no' 'A name has letters'
	refuses 6 "icon $(printf 'x%.0s' {1..29})" 'A name has at most'
	refuses 6 'icon µA' 'Please use plain ASCII'
	refuses 6 'gauge battery' "Give the gauge's name"
	refuses '6,icon a' 'icon a' 'Another pixel has that name'
	refuses '6,gauge a 1' 'gauge a 1' 'Another pixel has that name'
	refuses 6 1ah 'That digit has no such part'
	refuses 6 1a+2d 'That digit has no such part'
	refuses 6,1ad 1gd 'Another pixel is that part'
	refuses '3 3' minus 'Start with a digit'
	refuses 6 '7 minus' 'There is no such digit'
	refuses 6,minus 1- 'Another pixel is that part'
	refuses 0 'unit V' 'There is no such digit'
	refuses 6 unit 'Give the unit'
	refuses 6 'unit abcdefghijklmnop' 'A unit has at most'
	refuses 6 'more bell' 'No icon has that name yet'
	refuses 6 'redo 7' 'There is no such digit'
	refuses 6 'redo bell' 'No icon has that name'
	refuses 6,none 1a 'Please answer y or n'
	refuses 0,none,n y 'Nothing was found'
}

a_bad_file_stops() {
	mock_bare pdc-6x1
	printf '%s\n' 6 5. 6z 6b >answers
	fails 1 'line 3 of the input: That digit' vklcd map <answers
	same 6,5. "$(saved)"
	printf '\xff\xfe6\0\n\0' >answers
	fails 1 UTF-16 vklcd map <answers
}

undo_reaches_saved_answers() {
	mock_bare pdc-6x1
	contains "$(typed undo 6 5. 6c quit 6b)" 'nothing to undo'
	contains "$(typed undo)" 'Carrying on after 3 saved answers'
	same 6,5. "$(saved)"
	fails 1 'has 0 answers' vklcd map --restart </dev/null
}

redo_mends() {
	mock_bare pdc-6x1
	typed 6 'icon oops' 6bd 6c 'redo 6' 'redo oops' minus 'redo sign' 'unit V' 'redo units' >/dev/null
	answer >/dev/null
	overlay_is_right
}

# The user overlooks a segment and a bar, and learns of it from the last question.
redo_finds_the_overlooked() {
	mock_bare pdc-6x1
	grep -v -e ' 6d$' -e 'battery 3' glass >overlooked
	user -l answers overlooked "$lcd/ram" vklcd map -o first-try >/dev/null
	mapfile -t answers <answers
	contains "$(typed "${answers[@]:0:${#answers[@]}-1}" no 'redo none')" 'Digit 6 lacks d.'
	answer >/dev/null
	overlay_is_right
}

resumes_after_kill() {
	local whole cut

	mock_bare pdc-6x1
	whole=$(answer)
	rm vklcd-glass.dts
	for ((cut = 1; cut < whole; cut++)); do
		same 1 "$(answer -k 1)"
		test ! -e vklcd-glass.dts
	done
	same 1 "$(answer)"
	test ! -e vklcd-glass.dts.answers
	overlay_is_right
}

refuses_foreign_answers() {
	mock_bare pdc-6x1
	typed 6 5. >/dev/null
	echo 9z >>vklcd-glass.dts.answers
	fails 1 'line 4 does not fit' vklcd map </dev/null
	mock_bare dm8ba10
	fails 1 'from another chip' vklcd map </dev/null
	same 6,5.,9z "$(saved)"
}

# Starts the mapper in the background, with its keyboard on descriptor 3.
start_mapper() {
	mkfifo keyboard
	vklcd map <keyboard >screen 2>&1 &
	mapper=$!
	exec 3>keyboard
	eventually grep -q 'How many digits' screen
}

where_blinks() {
	mock_bare pdc-6x1
	start_mapper
	printf '%s\n' 6 5. where >&3
	eventually grep -q 'What is blinking' screen
	holds "$lcd/ram" ffffffffffffffffffffffffffffffff
	holds "$lcd/blink_mask" 20000000000000000000000000000000
	holds "$lcd/blink_period_ms" 1000
}

shows_progress() {
	local screen

	mock_bare pdc-6x1
	screen=$(typed 6 5. 6c 6b 6a 6d 6e 6g 6f 5c)
	contains "$screen" $'2 ---\n0% done.'
	contains "$screen" $'6% done.\n  Digit 6 has b c\n  Also: 5.\n'
	contains "$screen" $'  Whole digits: 6\n  Also: 5.\n'
	# A guess counts only once it is confirmed.
	screen=$(typed y y y y y y)
	contains "${screen%%Check*}" $'Whole digits: 6\n'
	contains "$screen" 'Whole digits: 1-6'
}

# The figure is never far from the share of the questions that are answered.
progress_follows_the_questions() {
	local name figures i

	for name in "${real_glasses[@]}"; do
		mock_bare "$name"
		answer -l answers >/dev/null
		mapfile -t figures < <(vklcd map --force <answers | sed -n 's/% done.*//p')
		echo "$name: ${figures[*]}"
		for i in "${!figures[@]}"; do
			((100 * i / ${#figures[@]} - figures[i] < 40))
		done
		((figures[-1] >= 75 && figures[-1] < 100))
	done
}

notices_other_writers() {
	mock_bare pdc-6x1
	start_mapper
	echo 12345000000000000000000000000000 >"$lcd/ram"
	echo 6 >&3
	eventually grep -q 'Another program' screen
	same "" "$(saved)"
}

signal_restores() {
	mock_bare pdc-6x1
	echo 12345000000000000000000000000000 >"$lcd/ram"
	echo 0 >"$lcd/enable"
	echo 500 >"$lcd/blink_period_ms"
	start_mapper
	holds "$lcd/enable" 1
	holds "$lcd/blink_period_ms" 0
	kill "$mapper"
	exits_with 143 wait "$mapper"
	holds "$lcd/ram" 12345000000000000000000000000000
	holds "$lcd/enable" 0
	holds "$lcd/blink_period_ms" 500
}

scenario "capitals, blanks and CR LF" maps_named awkward 120 -s
scenario "undo after every answer" maps_named awkward 120 -m 1
scenario "other spellings" takes_other_spellings
scenario "a bad answer is explained and not kept" refuses_bad_answers
scenario "a bad answer in a file stops the run" a_bad_file_stops
scenario "undo reaches answers of an earlier run" undo_reaches_saved_answers
scenario "redo mends a digit and an icon" redo_mends
scenario "redo finds what was overlooked" redo_finds_the_overlooked
scenario "a run killed after each answer resumes" resumes_after_kill
scenario "saved answers that do not fit are refused" refuses_foreign_answers
scenario "'where' blinks the pixel among all others" where_blinks
scenario "a question shows what is mapped so far" shows_progress
scenario "the progress is that of the questions" progress_follows_the_questions
scenario "another writer is noticed" notices_other_writers
scenario "a signal puts the display back" signal_restores
