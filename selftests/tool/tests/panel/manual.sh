# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The examples of panel.rst, as they are written there.

# shellcheck source=selftests/tool/support/panel.sh
. "$TOP/selftests/tool/support/panel.sh"

needs jq mosquitto mosquitto-clients python3

# example WORD: the manual's example that has that word, with its paths moved into the mock
example() {
	awk -v word="$1" '/^[^ ]/ { if (index(block, word)) exit; block = "" }
		/^    / { block = block substr($0, 5) "\n" }
		END { printf "%s", block }' "$TOP/Documentation/admin-guide/auxdisplay/vklcd/panel.rst" |
		sed 's# /\(sys\|run\)/# \1/#'
}

# The suite "tool-udev" runs it.
the_first_example_is_the_shipped_one() {
	same "$(sed '1d; /^$/d; s# /sys/# sys/#' "$TOP/tools/system/example.conf")" "$(example '[time]')"
}

the_weather_station_works() {
	mock_station
	put_files sys/bus/w1/devices/28-0316a279/temperature=-3062 \
		sys/bus/iio/devices/iio:device0/in_{humidityrelative_input=45600,pressure_input=99.81} \
		sys/class/power_supply/battery/capacity=71
	example '[outside]' >panel
	silent vklcd run --check panel
	sed -i '/^for/d; /^\[\(time\|outside\|humidity\|pressure\)/a for = 0.3' panel
	start_panel
	eventually grep -x '[0-2][0-9]\.[0-5][0-9]' "$lcd/line0/message"
	for message in -3.1°C 45.6rH 998hPa; do
		eventually line_has "$message"
	done
	gauge_has 2
	same '' "$(<errors)"
	eval "$(example --for | sed 's/5/0.05/')"
}

# recipe_gives WORD MESSAGE
recipe_gives() {
	example "$1" >panel
	vklcd show old
	start_panel
	eventually line_has "$2"
	stop_panel
}

json_and_python_recipes_work() {
	mock_station
	put_files 'run/weather.json={"current": {"temperature": 21.46}}'
	recipe_gives '[forecast]' 21.5°C
	put_files 'run/weather.json={}'
	recipe_gives '[forecast]' ------
	vklcd show --round "$(df -B1 --output=size / | tail -n 1)e-9"
	recipe_gives '[size]' "$(<"$lcd/line0/message")"

	{ example Popen && echo 'show(22 / 7); import time; time.sleep(600)'; } >meter.py
	start python3 meter.py
	eventually line_has 3.143
	kill -s KILL "$job"
	eventually line_has ------
}

# The broker is the test's own, on a socket in its folder. The clients' defaults name that.
mqtt_recipes_work() {
	mock_station
	printf '%s\n' "listener 0 $PWD/socket" 'allow_anonymous true' "user $(id -un)" >broker.conf
	mosquitto -c broker.conf >/dev/null 2>&1 &
	export XDG_CONFIG_HOME=$PWD
	echo "--unix $PWD/socket" | tee mosquitto_sub >mosquitto_pub
	eventually mosquitto_pub -t garden/temperature -r -m 12.345
	recipe_gives '[garden]' 12.3°C

	start sh -c "$(example '| vklcd show')"
	eventually line_has 12.3°C
	mosquitto_pub -t garden/temperature -m 7
	eventually line_has 7°C
	kill -- "-$job"
}

scenario "the manual starts with the shipped example" the_first_example_is_the_shipped_one
scenario "the manual's weather station" the_weather_station_works
scenario "the manual's recipes for JSON and Python" json_and_python_recipes_work
scenario "the manual's recipes for MQTT" mqtt_recipes_work
