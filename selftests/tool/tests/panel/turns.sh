# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sections of "vklcd run" that share a line.

# shellcheck source=selftests/tool/support/panel.sh
. "$TOP/selftests/tool/support/panel.sh"

sections_take_turns() {
	mock_station
	panel '[a]' 'text = A' 'for = 0.05' '[gauge]' 'text = 0' 'icon = battery' \
		'[b]' 'command = echo 22' 'for = 0.3' '[c]' 'text = C' 'for = 0.05'
	WRITE_LOG=$PWD/writes with_faults start vklcd run panel
	eventually test -e writes
	eventually sh -c "grep -v '^[01]*$' writes | uniq | paste -sd, | grep A,22,C,A,22,C"
	stop_panel

	# At 100 s a step this turn outlasts the test. The blank makes the driver start it afresh.
	rm writes
	echo 100000 >"$lcd/line0/scroll_step_ms"
	panel '[a]' 'text = A' 'for = 1' '[long]' 'text = 1234567' 'for = 0.01'
	WRITE_LOG=$PWD/writes with_faults start vklcd run panel
	eventually line_has 1234567
	sleep 0.3
	messages_were A,,1234567 9
}

# The first text needs a moment to scroll past, and the second several minutes.
each_turn_lasts_for_its_own_text() {
	local long

	long=$(printf '2%.0s' {1..4000})
	mock_station
	echo 50 >"$lcd/line0/scroll_step_ms"
	panel '[a]' 'text = 1234567' 'for = 1' '[b]' "text = $long" 'for = 0.01'
	WRITE_LOG=$PWD/writes with_faults start vklcd run panel
	eventually grep "$long" writes
	sleep 0.3
	same '' "$(sed -n "/$long/,\$p" writes | sed "/^[01]$/d; /$long/d")"
}

# At first the text needs under 10 s to scroll past. At the later speed it outlasts the test.
an_alert_restarts_a_scrolling_turn() {
	local alert

	mock_station
	echo 700 >"$lcd/line0/scroll_step_ms"
	vklcd show --for 600 Err &
	alert=$!
	eventually line_has Err
	start_panel '[long]' 'text = 1234567' 'for = 0.01' '[b]' 'text = b' 'for = 600'
	sleep 0.5
	kill $alert
	eventually line_has 1234567

	vklcd show --for 600 Err &
	eventually line_has Err
	echo 100000 >"$lcd/line0/scroll_step_ms"
	kill $!
	eventually line_has 1234567
	sleep 10
	line_has 1234567
}

scenario "sections take turns, and long text scrolls past" sections_take_turns
scenario "each turn lasts until its own text has scrolled past" each_turn_lasts_for_its_own_text
scenario "text that an alert has cut short is seen whole" an_alert_restarts_a_scrolling_turn
