# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What real programs print, through a scale, a conversion and a gauge. The lines in this file follow
# those programs' forms, with numbers and names of our own.

# shellcheck source=selftests/tool/support/panel.sh
. "$TOP/selftests/tool/support/panel.sh"

needs jq python3

ICONS=100

mock_many_gauges() {
	local i nodes=''

	for ((i = 0; i < ICONS; i++)); do
		nodes+="led@$i { reg = <$((16 + i / 8)) $((i % 8))>; label = \"g$i\"; };"
	done
	mock_digits 8 "leds { $nodes };"
	for ((i = 0; i < ICONS; i++)); do
		mock_led "g$i"
	done
}

all_gauges_are_drawn() {
	! grep -qx 9 "$device"/leds/*/brightness
}

# gauges_light LINE...: prints those that light a gauge which any reading would fill.
gauges_light() {
	local i level source lines=("${@:1:ICONS}")

	: >panel
	for i in "${!lines[@]}"; do
		printf '%s\n' "${lines[i]}" >"line$i"
		echo 9 >"$device/leds/g$i/brightness"
		source="text = \"${lines[i]}\""
		[[ ${lines[i]} != *\"* ]] || source="command = cat line$i"
		printf '%s\n' "[$i]" "$source" "icon = g$i" 'range = -2e9..-1e9' >>panel
	done
	start vklcd run panel 2>errors
	eventually all_gauges_are_drawn
	for i in "${!lines[@]}"; do
		until read -r level <"$device/leds/g$i/brightness"; do sleep 0.01; done
		[ "$level" = 0 ] || echo "${lines[i]}"
	done
	stop_panel
	[ $# -le $ICONS ] || gauges_light "${@:ICONS + 1}"
}

print_failures() {
	python3 - <<-'EOF'
		import http, os, signal
		print(*map(os.strerror, range(1, 136)), sep="\n")
		print(*filter(None, map(signal.strsignal, range(1, 36))), sep="\n")
		for s in http.HTTPStatus:
		    print(s.value, s.phrase)
		    if " " not in s.phrase:
		        print(s.value, s.phrase.upper())
	EOF
	{
		python3 -c '{}[5]'
		python3 -c 'if'
		python3 -c 'open("/absent/i2c-1")'
		python3 -c 'import json; json.loads("<")'
		python3 -c 'raise Exception(7)'
		jq . <<<'<html>'
		jq '.a + 1' <<<'{"a": "x"}'
		jq -n '.['
		sh -c absent
		bash -c 'cat /absent/temp1_input; 5; kill -s USR1 $$'
		sh -c 'exit x'
	} 2>&1 | grep -v '^ *{}\[5\]$' || true
	cat <<-'EOF'
		curl: (6) Could not resolve host: nas
		curl: (7) Failed to connect to nas port 80 after 3 ms: Couldn't connect to server
		curl: (22) The requested URL returned error: 404
		curl: (28) Operation timed out after 5001 milliseconds with 0 bytes received
		curl: (52) Empty reply from server
		Warning: Problem : timeout. Will retry in 1 seconds. 3 retries left.
		HTTP/1.1 200 OK
		HTTP/1.1 404 Not Found
		HTTP/2 503
		404 page not found
		404: Not Found
		<title>502 Bad Gateway</title>
		{"message":"Not Found","status":"404"}
		{"statusCode":500}
		OSError: [Errno 121] Remote I/O error
		Error: Connection refused
		Connection error: Connection Refused: not authorised.
		Client null received CONNACK (5)
		Error: Invalid port given: 99999
		Error: Read failed
		Error: Could not set address to 0x48: Device or resource busy
		Error: Could not open file `/dev/i2c-1' or `/dev/i2c/1': No such file or directory
		[1]+  Exit 1
		exit status 1
		Command terminated by signal 9
		error=1 error_msg="Command not registered"
		temp1:            N/A
	EOF
}

failures_are_no_readings() {
	local lines line

	mock_many_gauges
	mapfile -t lines < <(print_failures | grep .)
	test "${#lines[@]}" -gt 250
	gauges_light "${lines[@]}" 'level 75' >lit
	holds lit 'level 75'

	mock_real pdc-6x1
	while IFS= read -r line; do
		echo "$line"
		fails 1 'no plain reading' vklcd show --scale 0.1 --unit °C -- "$line"
		vklcd show --unit °F -- "$line"
		same "${line// /}" "$(tr -d ' ' <"$lcd/line0/message")"
	done < <(printf '%s\n' "${lines[@]}" | grep '[0-9]')
}

# Each row is the value, or "-" for dashes; a unit and the value in it, if any; and the line.
VALUES="48.3|°F 118.94|temp=48.3'C
0.85|mV 850|volt=0.8500V
1500345728||frequency(48)=1500345728
76||gpu=76M
-||throttled=0x50005
-||0x1a
45|K 318.15|temp1:        +45.0°C  (high = +80.0°C, crit = +100.0°C)
-4|°F 24.8|Core 0:        -4.0°C  (high = +80.0°C, crit = +100.0°C)
52|°F 125.6|Package id 0:  +52.0°C
1200|Hz 20|fan1:        1200 RPM  (min =    0 RPM)
912|V 0.912|in0:         912.00 mV (min =  +0.00 V, max =  +1.74 V)
45||  temp1_input: 45.000
-||+12V:         +12.10 V  (min = +10.80 V)
19|ppm 190000| 19%
23||  23G
-||/dev/root        29G  5.1G   23G  19% /
-||tmpfs            64K     0   64K   0% /dev
-|| 11:16:01 up 3 days,  4:05,  1 user,  load average: 0.00, 0.01, 0.05
-||up 3 hours, 5 minutes
5||up 5 minutes
0.45||load average: 0.45
-||Mem:           3.7Gi       200Mi       3.1Gi
812340||MemAvailable:     812340 kB
100||battery.charge: 100
42.7||ups.temperature: 042.7
230|kV 0.23|LINEV    : 230.0 Volts
45||TIMELEFT :  45.0 Minutes
1234.5||ST,+001234.5  g
-1.25||US,-00001.25 kg
1.234||ST,GS,+  1.234kg
-||ST,GS,-  1.234kg
0.5||ST,GS,     0.5,kg
-12.73||-   12.73 g    ?
0.85||        0.85 oz     WET WT
100||S S     100.00 g
0.0011|mV 1.1|P1: 0.001100 V DC AUTO
-0.0123||-1.23000000E-02
12.5|mV 12500|+1.250E+1 VDC
21.5||{\"temperature\": 21.5}
21.5||\"21.5\"
21.5|°F 70.7|The temperature in here is 21.5 degrees Celsius."

# shows_number NUMBER ARGUMENT...: the message's last number is that one.
shows_number() {
	vklcd show "${@:2}"
	same "$1" "$(grep -oE -- '-?[0-9.]*[0-9]' "$lcd/line0/message" | tail -n 1 |
		sed -E '/\./s/\.?0*$//')"
}

values_are_right_or_dashes() {
	local value other line lines=()

	mock_digits "$(printf '8.%.0s' {1..16})"
	while IFS='|' read -r value other line; do
		echo "$line"
		lines+=("$line")
		if [ "$value" = - ]; then
			fails 1 'no plain reading' vklcd show --scale 1 -- "$line"
			continue
		fi
		echo "$line" >>readings
		shows_number "$value" --scale 1 -- "$line"
		[ -z "$other" ] || shows_number "${other#* }" --unit "${other% *}" -- "$line"
	done <<<"$VALUES"
	mock_many_gauges
	gauges_light "${lines[@]}" >lit
	diff readings lit
}

scenario "no program's failure reads as a number, or lights a gauge" failures_are_no_readings
scenario "each program's value is right, or dashes" values_are_right_or_dashes
