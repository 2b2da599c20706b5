# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The file of "vklcd run": its syntax, its faults, its displays, and reloading it.

# shellcheck disable=SC2016 # The panels' shells expand what is in single quotes.
# shellcheck source=selftests/tool/support/panel.sh
. "$TOP/selftests/tool/support/panel.sh"

# refuses MESSAGE ROW...
refuses() {
	panel "${@:2}"
	fails 2 "panel: $1" vklcd run --check panel
	fails 2 "panel: $1" vklcd run panel
}

faults_name_their_row() {
	local before good=('[good]' 'text = 1')

	mock_station
	before=$(snapshot)
	refuses "row 4: there is no key 'intreval'; the nearest is 'interval'" \
		"${good[@]}" '' 'intreval = 1'
	for pair in fiel=file comand=command Clcok=clock txt=text dsplay=display lines=line \
		icons=icon scael=scale units=unit rnage=range fro=for path=file duration=for; do
		refuses "row 2: there is no key '${pair%=*}'; the nearest is '${pair#*=}'" \
			'[a]' "${pair%=*} = 1"
	done
	for row in format skip colour; do
		panel '[a]' "$row = 1"
		exits_with 2 vklcd run panel 2>errors
		holds errors "vklcd: panel: row 2: there is no key '$row'"
	done
	refuses "row 5: there is no icon 'batery'; the nearest is 'battery'" \
		"${good[@]}" '[b]' 'text = 1' 'icon = batery'
	refuses 'row 3: lcd: there is no line 1; the last is line 0' "${good[@]}" 'line = 1'
	refuses "row 3: 'clock' is a second source after 'text' in row 2" "${good[@]}" 'clock ='
	refuses "row 3: 'text' is in row 2 already" "${good[@]}" 'TEXT = 2'
	refuses 'row 3: [empty] needs a source' "${good[@]}" '[empty]'
	refuses "row 1: 'text' needs a [section]" 'text = 1'
	refuses 'row 3: this is neither' "${good[@]}" 'for 5'
	refuses 'row 3: a section starts with' "${good[@]}" '[b' 'text = 1'
	refuses "row 2: 'file' must have a value" '[a]' 'file = # none'
	refuses 'row 2: the format gives no text' '[a]' 'clock = %999Y'
	refuses "row 3: 'range' needs an 'icon'" "${good[@]}" 'range = 0..1'
	refuses "row 6: the icon 'battery' is in row 3 already" "${good[@]}" 'icon = battery' \
		"${good[@]}" 'icon = battery'
	for row in 'line = top' 'line = -1' 'for = 0' 'interval = 1 min' 'scale = 1,000' 'scale = 0' \
		'unit = 5' 'range = 5' 'range = 1..1' 'range = 0...5' 'range = 0-100'; do
		refuses "row 3: '${row%% *}' must" '[a]' 'file = f' "$row"
	done
	for pair in 'line = 0,icon = battery' 'clock =,icon = battery' 'icon = battery,for = 1' \
		'clock =,interval = 1' 'clock =,scale = 1' 'unit = s,clock =' 'text = 1,interval = 1'; do
		panel '[a]' "${pair%,*}" "${pair#*,}"
		fails 2 'does not go with' vklcd run panel
	done
	refuses "row 2: there is no key '\\x1b[2J'" '[a]' $'\e[2J = 1'

	panel "${good[@]}" 'display = lcdd'
	fails 1 "row 3: no display is named 'lcdd'; the nearest is 'lcd'" vklcd run panel
	panel '# nothing'
	fails 2 'has no [section]' vklcd run panel
	fails 2 'cannot read missing' vklcd run missing
	fails 2 'root/etc/vklcd.conf' vklcd run
	panel "${good[@]}"
	silent vklcd run --check panel
	same "$before" "$(snapshot)"
}

size_has_limits() {
	mock_station
	fails 2 'over 64 KiB' vklcd run /dev/zero
	printf '[a]\ntext = 1\n%.0s' {1..100} >panel
	silent vklcd run --check panel
	echo '[b]' >>panel
	fails 2 'row 201: a file may have 100 sections' vklcd run panel
	{ echo '[a]' && printf 'command = echo 5 #%65513s\n' ''; } >panel
	same 65536 "$(wc -c <panel)"
	silent vklcd run --check panel
	echo >>panel
	fails 2 'over 64 KiB' vklcd run panel
}

shows_as_saved() {
	echo 0 >"$led/brightness"
	start_panel
	eventually line_has 21.5°C
	eventually gauge_has 2
	stop_panel
	line_has ''
	gauge_has 0
}

file_is_read_as_people_save_it() {
	mock_station
	put_files 'a b=43' volts=3,7
	printf '%s\n' '; a comment' '' ' [ Out side ]  # more' $'\tFILE\t=\t"a b" ; where' \
		'  Scale=0,5 #half' 'Unit : °C  ' '#text = no' '[Cell]' 'file = volts' \
		'ICON = Battery' 'range = 3,0 .. 4,2' 'interval = 0,5 ;s' >plain
	cp plain panel && shows_as_saved
	{ printf '\xef\xbb\xbf' && sed 's/$/\r/' plain && printf '\x1a'; } >panel && shows_as_saved
	tr '\n' '\r' <plain >panel && shows_as_saved
	sed 's/ = /\xc2\xa0=\xc2\xa0/' plain | head -c -1 >panel && shows_as_saved
	for encoding in UTF-16 UTF-16BE CP1252; do
		iconv -f UTF-8 -t $encoding plain >panel && shows_as_saved
	done
}

rows_stay_whole_and_output_stays_text() {
	mock_station
	gives '1 ; #2' "command = true ; echo '1 ; #2' # a comment of the shell's"
	gives 9000 "command = printf %s $(printf 'x%.0s' {1..9000}) | wc -c"
	gives 'r #1' 'text = r #1 ; comment'
	gives ' #; ' 'text = " #; "'
	gives 12:34 'clock = 12:34 # comment'
	gives '$(touch ran) %s%n' "command = echo '\$(touch ran) %s%n'"
	test ! -e ran
	gives 1.235 'command = printf "\033[1m1.23456\033[0m\r\n2\n"'
	gives 70.7°F 'command = echo 21.5 ℃' 'unit = °F'
	gives '25 g' 'command = printf 25g'
	gives '' 'command = echo'
	gives 0 'command = wc -c'
}

a_comment_may_start_with_a_numeral() {
	mock_station
	put_files x=5 'y #1=6'
	gives 12.34 'clock = 12.34  #24h'
	gives 12.34 'clock = 12.34 ;24h'
	gives 5 'file = x  #1st probe'
	gives 5V 'file = x #1 of 2' 'unit = V #2' 'interval = 5 #5 s'
	gives Hi 'text = Hi  #1st page'
	gives 6 'file = y #1'
	gives '#1' 'text = #1'
	refuses "row 3: there is no icon 'battery #1'" '[a]' 'text = 1' 'icon = battery #1'
}

reload_keeps_a_good_panel() {
	mock_station
	start_panel '[a]' 'text = 1' '[b]' 'text = 100' 'icon = battery'
	eventually gauge_has 3
	panel '[a]' 'text = 2' '[b]' 'text = 100' 'icon = none'
	kill -s HUP "$job"
	eventually grep 'carrying on' errors
	line_has 1
	gauge_has 3
	panel '[a]' 'text = 3'
	kill -s HUP "$job"
	eventually line_has 3
	gauge_has 0
	kill -s KILL "$job"
	eventually line_has ''
}

displays_may_be_several_and_late() {
	local first digit='digits { digit@0 { reg = <0>; segments = <0 0 0 1 0 2 0 3 1 0 1 1 1 2>; }; };'

	mock_tree <<<"/dts-v1/; /plugin/; &{/} { a { $digit }; b { $digit }; };"
	panel '[a]' 'text = 1'
	fails 1 'there is no display' vklcd run --check panel
	start_panel
	eventually grep 'waiting for a display' errors
	mock_display front /a holtek,ht1621 0-31 4
	eventually line_has 1
	stop_panel

	first=$lcd
	mock_display back /b holtek,ht1621 0-31 4
	refuses 'row 1: there are several displays' '[a]' 'text = 1'
	panel '[a]' 'text = 1' '[b]' 'text = 2' 'display = back'
	start vklcd run --display front panel
	eventually line_has 2
	lcd=$first eventually line_has 1
}

scenario "a fault names its row and the nearest word, and changes nothing" faults_name_their_row
scenario "a file's size has limits" size_has_limits
scenario "the file is read as people save it" file_is_read_as_people_save_it
scenario "rows stay whole, and what a command prints stays text" \
	rows_stay_whole_and_output_stays_text
scenario "a comment may start with a numeral, but a name keeps its #1" \
	a_comment_may_start_with_a_numeral
scenario "SIGHUP reloads, unless the file has a fault" reload_keeps_a_good_panel
scenario "displays may be several, and late" displays_may_be_several_and_late
