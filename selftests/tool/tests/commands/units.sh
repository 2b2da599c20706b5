# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The --unit of "show" and "sensor". The lists here have every unit, in every spelling.

# shellcheck source=selftests/tool/support/commands.sh
. "$TOP/selftests/tool/support/commands.sh"

# Each row is one amount in several units. The factors are those of the SI brochure and NIST SP 811.
SAME_AMOUNTS='25 °C 25 C 25 degC 77 °F 77 F 77 degF 298.15 K
-40 °C -40 °F 233.15 K
2 V 2000000 µV 2000 mV 0.002 kV
2 A 2000000 µA 2000 mA 0.002 kA
2 W 2000000 µW 2000 mW 0.002 kW 0.000002 MW
1800 J 1800 Ws 1800000 mJ 1.8 kJ 0.0018 MJ 500 mWh 0.5 Wh 0.0005 kWh 0.0000005 MWh
2 Ah 2000 mAh
101325 Pa 1013.25 hPa 1013.25 mbar 101.325 kPa 0.101325 MPa 1.01325 bar 1 atm 760 Torr
101325 Pa 759.999891726 mmHg 29.9212555798 inHg 14.6959487755 psi
98066.5 Pa 10000 mmH2O 10 mH2O
1609.344 m 1609344 mm 160934.4 cm 1.609344 km 63360 in 5280 ft
2 Ω 2 ohm 2000 mΩ 0.002 kΩ 0.002 kohm 0.000002 MΩ
2 nF 2000 pF 0.002 µF
0.04 % 0.04 %RH 0.04 RH 400 ppm 400000 ppb
10763.9104167 lx 10763.9104167 lux 10.7639104167 klx 1000 fc
25 µg/m³ 25 µg/m3 0.025 mg/m³ 0.025 mg/m3
3000 rpm 50 Hz
25 °C 25 celsius 25 *C 77 fahrenheit 77 *F 298.15 kelvin
2 V 2 VDC 2 VAC 2 volts 2000000 microvolts 2000 millivolts 0.002 kilovolts
2 A 2 amps 2 ampere 2000000 microamps 2000 milliamps 2000 milliampere
2 W 2 Watts 2000 milliwatts 0.002 kilowatts 0.000002 megawatts
2 J 2 joules
200 Pa 200 pascal 2 hectopascal 2 millibar 0.2 kilopascal
3.048 m 3.048 metres 3.048 meters 3048 millimetres 3048 millimeters 120 inch 120 inches 10 feet
3.048 m 304.8 centimetres 304.8 centimeters 0.003048 kilometres 0.003048 kilometers 10 foot
2 % 2 Percent
60 rpm 1 hertz'

# The units that are known, so that anything may follow them, but do not convert
OTHER_UNITS='° deg degrees g kg lb lbs oz grams kilograms pounds ounces litres liters ms s sec min h
milliseconds seconds minutes hours days dB dBm kHz MHz GHz kB MB GB KiB MiB GiB bytes kbit Mbit kbps
Mbps Gbps VA kvar'

converts() {
	echo "$1 $2 in $4"
	silent vklcd show --unit " $4" -- "$1 $2"
	line_is_about "$3"
}

converts_every_unit() {
	local words i

	mock_long_line
	while read -ra words; do
		for ((i = 2; i < ${#words[@]}; i += 2)); do
			converts "${words[@]:0:2}" "${words[@]:i:2}"
			converts "${words[@]:i:2}" "${words[@]:0:2}"
		done
	done <<<"$SAME_AMOUNTS"

	converts 25 "'C" 77 "'F"
	for text in $OTHER_UNITS; do
		vklcd show --scale 2 "n 4 $text net"
		line_has 'n 8'
	done
	fails 1 'cannot be converted' vklcd show --unit g '1 kg'
	converts 77 ºF 298.15 K
	converts 1800 J 0.0005 KWH
	converts 1 bar 14.5037737730 PSI
	converts 1 A 1000000 uA
	converts 1500 wh 1.5 kWh
	for text in 1V '1 mV DC' 72°; do
		fails 1 'cannot be converted' vklcd show --unit Mv "$text"
	done

	# 1,800 J are exactly half a watt-hour, and a half is rounded up.
	mock_digits 8.888
	put_files energy1_input=1800000000
	sensor_shows 0.001 energy1_input --unit '  kWh'
}

# Each row is a unit, and the only icon of the glass.
sensor_lights_another_spelling() {
	local unit icon

	put_files level=5
	while read -r unit icon; do
		mock_digits 88 "leds { led@9 { reg = <9 0>; vinka,unit = \"$icon\"; }; };"
		sensor_shows "5$icon" level --unit "$unit"
	done <<-'EOF'
		°C °
		°F °
		%RH %
		rpm RPM
	EOF
}

scenario "every unit is converted, both ways" converts_every_unit
scenario "a unit lights the icon of its other spelling" sensor_lights_another_spelling
