# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The meter in Python of programs.rst. The suite "clients" runs the one in C, on the driver.

# shellcheck source=selftests/tool/support/mock.sh
. "$TOP/selftests/tool/support/mock.sh"
# shellcheck source=selftests/harness/manual.sh
. "$TOP/selftests/harness/manual.sh"

needs python3

runs_the_meter() {
	local tone

	mock_real pdc-6x1
	mock_led lcd::battery
	echo 6 >"$lcd/line0/num_chars"
	ln -s line0/message "$lcd/message"
	manual_code programs.rst python | sed "s|\"/sys/|\"$VKLCD_ROOT/sys/|" >meter.py
	mkfifo input "$lcd/tone_hz"
	exec 3<>input 4<>"$lcd/tone_hz"
	start python3 meter.py <input 2>errors

	echo 21.5 >&3
	eventually line_has 21.5°C
	eventually holds "$led/trigger" none
	echo -14.5 >&3
	read -r tone <&4 && same 2000 "$tone"
	read -r tone <&4 && same 0 "$tone"
	line_has -14.5°C
	holds "$led/trigger" timer
	holds errors ''
	echo 1234.5 >&3
	eventually grep -q '1234.5°C may not fit' errors
	eventually holds "$led/trigger" none

	ln -sf /dev/full "$lcd/sync"
	echo 7 >&3
	eventually grep -q 'will try again' errors
	ln -sf /dev/null "$lcd/sync"
	echo -1 >&3
	eventually holds "$led/trigger" timer
	kill "$job"
	job_exits_with 0
	line_has ''
	holds "$led/trigger" none

	rm "$VKLCD_ROOT/sys/class/vklcd/lcd"
	fails 1 'no display' python3 meter.py
}

scenario "the manual's meter in Python" runs_the_meter
