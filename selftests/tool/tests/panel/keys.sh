# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The keys that shape a reading, the values that keys take, and "vklcd run --check".

# shellcheck source=selftests/tool/support/panel.sh
. "$TOP/selftests/tool/support/panel.sh"

decimals_are_exact() {
	local row

	mock_station
	for row in '0|48.512|49' '2|5|5.00' '1|0.449|0.4' '3|12345.678|12345.7' '0|0.4 V|0 V' \
		'1|-0.04|0.0' '2|12:34|12:34' '1|12,345|12.345' '0|45.6°C (high = 80.0°C)|46°C'; do
		vklcd show --decimals "${row%%|*}" "$(cut -d'|' -f2 <<<"$row")"
		line_has "${row##*|}"
	done
	put_files temp1_input=48312
	vklcd sensor --count 1 --decimals 1 temp1_input
	line_has 48.3
	gives 119°F 'file = temp1_input' 'unit = °F' 'decimals = 0'
	gives 2.50 'text = 2.5' 'decimals = 2'
	fails 2 '--decimals must be' vklcd show --decimals -1 5
	line_has ''
}

labels_stand_apart() {
	mock_station
	put_files x=23 big=12345
	gives L23 'file = x' 'label = L'
	gives 'S 23' 'file = x' 'label = S'
	gives 't1 23' 'file = x' 'label = t1'
	gives 'n. 23' 'file = x' 'label = n.'
	gives t48.3 'command = echo temp=48.3' 'label = t'
	gives 48.3 'command = echo temp=48.3' 'label ='
	gives Fan12345 'file = big' 'label = Fan'
	gives up 'command = echo up' 'label = L'
	# One blank would be taken for the colon.
	mock_digits 88:88
	gives 't1  23' 'file = x' 'label = t1'
}

fields_are_words() {
	mock_station
	put_files 'loadavg=0.52 0.58\t 0.59 1/189 2301\n7 8 9 10 11 12' temp1_input=48312
	{ echo 'cpu  42 7' && seq 3000; } >stat
	gives 0.52 'file = loadavg' 'field = 1'
	gives 0.59 'file = loadavg' 'field = 3'
	gives ------ 'file = loadavg' 'field = 4'
	gives ------ 'file = loadavg' 'field = 6'
	grep 'the first line has no word 6' errors
	gives 42 'file = stat' 'field = 2'
	gives 48.312 'file = temp1_input' 'field = 1'
	gives up 'command = echo " eth0 up"' 'field = 2'
}

# The command's counter is the time, so its rate is about 1, however late it is read.
rates_are_per_second() {
	mock_station
	gives 1 'command = cat /proc/uptime' 'field = 1' 'rate = Yes' 'decimals = 0'
	put_files count=18446744073709551615
	gives 0 'file = count' 'rate = yes' 'interval = 0.05'
	gives ------ 'command = echo Error 404' 'rate = yes'

	panel '[a]' 'file = count' 'rate = yes' 'interval = 0.05'
	WRITE_LOG=$PWD/writes with_faults start_panel
	eventually line_has 0
	put_files new=5 && mv new count
	eventually grep 'started over' errors
	eventually grep -x -- ------ writes
	eventually line_has 0
	same ------ "$(grep -v '^[01]*$' writes)"
}

values_are_read_as_typed() {
	local row before

	mock_station
	put_files f=1
	before=$(snapshot)
	for row in 'when = >70' 'when => 70,5' 'when: < -5' 'When = Present' 'hours = 7:00 - 22:00' \
		'hours = 22–6' 'hours = 0-24' 'hours = 7.30 to 22h' 'hours = 7am - 10:30 PM' \
		'alert = Yes' 'alert = off' 'rate = TRUE # comment' 'label = ""'; do
		panel '[a]' 'file = f' "$row"
		silent vklcd run --check panel
	done
	for row in 'when = 70' 'when = >' 'when = >= 70' 'when = > 1,000' 'when = > 1 and < 5' \
		'hours = 7' 'hours = 7-7' 'hours = 7-25' 'hours = 6:60-8' 'hours = 6.5-8' \
		'hours = 1-5pm' 'hours = 7-24:30' 'hours = 7-9, 17-22' 'alert = maybe' 'rate =' \
		'field = 0' 'field = 1.5' 'decimals = -1' 'decimals = 16' "label = $(printf %064d 0)"; do
		panel '[a]' 'file = f' "$row"
		fails 2 "row 3: '${row%% *}' must" vklcd run panel
	done
	for row in 'clock =,decimals = 1' 'label = t,clock =' 'clock =,rate = yes' 'text = 1,rate = yes'; do
		panel '[a]' "${row%,*}" "${row#*,}"
		fails 2 'row 3: ' vklcd run panel
	done
	same "$before" "$(snapshot)"
}

check_reads_each_file_once() {
	local before

	mock_station
	put_files good=1 'words=a b'
	mkfifo once stuck
	echo 5 >once &
	panel '[a]' 'file = good' '[b]' 'file = gone' '[c]' 'file = gone' 'when = present' \
		'[d]' 'file = words' '[e]' 'file = words' 'field = 2' '[f]' 'command = touch ran' \
		'[g]' 'file = once' 'rate = yes' 'interval = 0.01' '[h]' 'file = stuck'
	before=$(snapshot)
	vklcd run --check panel 2>errors
	same '4 9 11 20' "$(sed 's/.*: row \([0-9]*\): warning: .* gives no reading now: .*/\1/' errors | xargs)"
	test ! -e ran
	same "$before" "$(snapshot)"
}

scenario "decimals are exact, where they fit" decimals_are_exact
scenario "a label replaces the source's, and never runs into the number" labels_stand_apart
scenario "a field is a word of the first line" fields_are_words
scenario "a rate is by the second, and skips a counter's new start" rates_are_per_second
scenario "values are read as people type them, and a bad one names its row" values_are_read_as_typed
scenario "--check reads each file once, and warns" check_reads_each_file_once
