# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A user who is not root, and the services, on a stock kernel with udevd and systemd.

# shellcheck source=selftests/tool/guest/lib.sh
. /tool/guest/lib.sh

# The label has quotes, a blank and a command, which the rule must leave alone.
lcd="/sys/class/vklcd/a'b\" \$(touch ran)"
led=/sys/class/leds/battery

as_member() {
	su member -c "$1"
}

# The guest lacks the agent that would ask for passwords.
systemctl() {
	command systemctl --no-ask-password "$@"
}

journal_has() {
	contains "$(journalctl -o cat)" "$1"
}

# unit_has UNIT PROPERTY VALUE
unit_has() {
	same "$3" "$(systemctl show --value -p "$2" "$1")"
}

# soon COMMAND...: as eventually, but gives up within the guest's time, and shows the journal.
soon() {
	for _ in $(seq 20); do
		! "$@" >/dev/null 2>&1 || return 0
		sleep 1
	done
	journalctl -n 20 -o cat
	"$@"
}

# The host has enabled the sensor's unit, and the driver is not loaded yet.
a_sensor_waits_for_its_display() {
	same systemd "$(cat /proc/1/comm)"
	soon unit_has vklcd-sensor@0 SubState auto-restart
}

# QEMU's Raspberry Pi has a thermal zone, whose temperature never changes.
a_sensor_shows_the_cpu() {
	local milli pid

	milli=$(cat /sys/class/thermal/thermal_zone0/temp)
	soon holds "$lcd/message" "${milli%???}.${milli#??}"
	pid=$(systemctl show --value -p MainPID vklcd-sensor@0)
	test "$(stat -c %u "/proc/$pid")" -ne 0
	systemctl disable --now vklcd-sensor@0
	holds "$lcd/message" ''
	unit_has vklcd-sensor@0 Result success
}

a_sensor_follows_its_file() {
	echo 123.4564 >/run/level
	cp /released/vklcd-sensor-0 /etc/default
	systemctl start vklcd-sensor@0
	soon glass_is afad7ce5c76
	rm /run/level
	soon glass_is 040404040404
	soon journal_has 'cannot read /run/level'
	echo 123.4555 >/run/level
	soon glass_is afad7ce5c76
}

a_killed_sensor_clears_and_returns() {
	kill -9 "$(systemctl show --value -p MainPID vklcd-sensor@0)"
	soon glass_is ''
	soon glass_is afad7ce5c76
	systemctl stop vklcd-sensor@0
	glass_is ''
}

the_instance_is_the_line() {
	systemctl start vklcd-sensor@1 vklcd-sensor@x
	soon unit_has vklcd-sensor@x ActiveState failed
	unit_has vklcd-sensor@x NRestarts 0
	soon journal_has 'there is no line 1'
	# "make uninstall" and the package stop the sensors with this pattern.
	systemctl stop 'vklcd-sensor@*.service'
	unit_has vklcd-sensor@1 SubState dead
}

the_clock_runs() {
	date -s '2001-02-03 04:56:00'
	cp /released/vklcd-clock /etc/default
	systemctl enable --now vklcd-clock
	test -L /etc/systemd/system/multi-user.target.wants/vklcd-clock.service
	soon glass_is afad7ce5c76
	systemctl stop vklcd-clock
	glass_is ''
	unit_has vklcd-clock Result success
}

# The host has enabled the panel's unit too, with a file that has just a gauge.
a_panel_waits_for_its_display() {
	soon journal_has 'waiting for a display'
	unit_has vklcd SubState running
}

a_panel_starts_without_root() {
	soon holds $led/brightness 2
	test "$(stat -c %u "/proc/$(systemctl show --value -p MainPID vklcd)")" -ne 0
}

a_panel_reloads() {
	local pid

	pid=$(systemctl show --value -p MainPID vklcd)
	# shellcheck disable=SC2016 # The panel's shell expands it.
	printf '%s\n' '[sum]' 'command = echo 123.$((450 + 6)) # "; true' >/etc/vklcd.conf
	systemctl reload vklcd
	soon glass_is afad7ce5c76

	printf '%s\n' '[typo]' 'txt = 1' >/etc/vklcd.conf
	fails 1 'failed' systemctl reload vklcd
	kill -HUP "$pid"
	soon journal_has 'carrying on'
	journal_has "row 2: there is no key 'txt'; the nearest is 'text'"
	glass_is afad7ce5c76
	unit_has vklcd MainPID "$pid"
}

# udev hands the new files to the group only a moment after they have appeared.
a_panel_outlasts_a_rebind() {
	local device

	device=$(basename "$(realpath "$lcd/device")")
	echo "$device" >/sys/bus/platform/drivers/vklcd-gpio/unbind
	soon journal_has 'the display has gone'
	echo "$device" >/sys/bus/platform/drivers/vklcd-gpio/bind
	soon glass_is afad7ce5c76
}

a_panel_ends_dark_and_a_faulty_one_is_not_restarted() {
	systemctl stop vklcd
	glass_is ''
	unit_has vklcd Result success
	systemctl start vklcd
	soon unit_has vklcd ActiveState failed
	unit_has vklcd NRestarts 0
}

message_matches() {
	grep -qx "$1" "$lcd/message"
}

# The guest's only interface stands in for eth0, and a file for a CPU that gets hot.
the_example_runs() {
	local zone=/sys/class/thermal/thermal_zone0/temp page milli

	ip link set lo name eth0
	ip address add 192.0.2.7/24 scope global dev eth0
	milli=$(cat $zone)
	sed '/^hours/a for = 1' /example.conf >/etc/vklcd.conf
	date -s '2001-02-03 12:00:00'
	systemctl restart vklcd
	for page in '12.0[0-9].*' "$(((milli + 500) / 1000))°C" 'L[0-9]*\.[0-9][0-9]' 'd[0-9][0-9]*' \
		'n0\.0' '192\.0\.2\.7'; do
		eventually message_matches "$page"
	done
	date -s '2001-02-03 23:00:00'
	soon glass_is ''

	echo 71000 >/run/hot
	systemctl stop vklcd
	mount --bind /run/hot $zone
	systemctl start vklcd
	soon message_matches 71°C
	soon holds "$lcd/blink_period_ms" 1013
	systemctl stop vklcd
	umount $zone
	glass_is ''
	holds "$lcd/blink_period_ms" 0
	same '' "$(journalctl -o cat | grep '^vklcd: \[')"
}

udevd_takes_the_display() {
	udevd --daemon
	load_driver
	udevadm settle
	test -d "$lcd"
	test ! -e /ran
}

a_member_may() {
	as_member 'vklcd show 123.456 && vklcd icon battery 1'
	glass_is afad7cf5c76
	as_member 'vklcd blink && vklcd blink off && vklcd test --ms 1 && vklcd beep --ms 1'
	glass_is afad7cf5c76
}

the_beeper_keeps_its_group() {
	test -L /dev/late-rule/event0
	same /dev/input/event0 "$(find /dev/input/event0 -group vklcd)"
}

a_member_may_use_the_beeper() {
	as_member "beep -e /dev/input/event0 -f 4000 -l 2000" &
	eventually tone_is 4000
	wait $!
}

a_member_may_tune_a_trigger() {
	as_member "echo timer >$led/trigger"
	udevadm settle
	as_member "echo 50 >$led/delay_on && echo none >$led/trigger"
}

others_may_not() {
	fails 1 'join the group vklcd' su guest -c 'vklcd show 1'
	fails 1 'join the group vklcd' su guest -c 'vklcd icon battery 0'
	su guest -c 'vklcd view'
	same '' "$(find "$lcd/" "$led/" -group vklcd \( -name uevent -o -name chip \))"
}

a_member_may_map() {
	chmod 777 .
	user /tool/pdc-6x1.glass "$MODELS/gpio/state" su member -c 'vklcd map'
	contains "$(cat vklcd-glass.dts)" 'cs-gpios = <&gpio 8 1>;'
	contains "$(cat vklcd-glass.dts)" 'vinka,buzzer;'
	dtc -q -o /dev/null vklcd-glass.dts
}

a_member_may_set_the_contrast() {
	model i2c part ht16c21
	model i2c vlcd output
	basename /sys/bus/i2c/devices/*-0038 >/sys/bus/i2c/drivers/vklcd-i2c/bind
	udevadm settle
	as_member 'echo 12 >/sys/class/vklcd/late/contrast'
	fails 1 'Permission denied' su guest -c 'echo 0 >/sys/class/vklcd/late/contrast'
	same 13 "$(model_state i2c vlcd)"
	contains "$(su guest -c 'vklcd -d late info --json')" '"contrast":12,'
}

chmod 1777 /tmp
scenario "a sensor that is enabled waits at boot for its display" a_sensor_waits_for_its_display
scenario "so does the panel" a_panel_waits_for_its_display
scenario "udevd takes a display with an awkward label" udevd_takes_the_display
scenario "the sensor then shows the CPU's temperature, and not as root" a_sensor_shows_the_cpu
scenario "the panel then shows its gauge, and not as root" a_panel_starts_without_root
scenario "the panel reloads, but not a faulty file" a_panel_reloads
scenario "the panel outlasts a rebind" a_panel_outlasts_a_rebind
scenario "the panel ends dark, and with a faulty file stays down" \
	a_panel_ends_dark_and_a_faulty_one_is_not_restarted
scenario "the example for a Pi shows each page by day, and at night only a warning" the_example_runs
scenario "a sensor follows its file, with dashes while that is gone" a_sensor_follows_its_file
scenario "a sensor that is killed clears its line, and is restarted" a_killed_sensor_clears_and_returns
scenario "the instance is the line, and a wrong one is not restarted" the_instance_is_the_line
scenario "the clock's unit shows the time, and clears it" the_clock_runs
scenario "a member of the group may use the display" a_member_may
scenario "a later rule for all input devices leaves the beeper's group" the_beeper_keeps_its_group
scenario "a member may use the beeper" a_member_may_use_the_beeper
scenario "a member may tune an LED trigger" a_member_may_tune_a_trigger
scenario "a member may map" a_member_may_map
scenario "others may only look" others_may_not
scenario "a member may set the contrast, and others see it" a_member_may_set_the_contrast
finish
