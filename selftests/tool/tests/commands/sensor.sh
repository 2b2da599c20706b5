# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# "vklcd sensor". The lists here have a row for each kind of file and each driver that it knows.

# shellcheck source=selftests/tool/support/commands.sh
. "$TOP/selftests/tool/support/commands.sh"

# Six digits, and an icon for each of several units
mock_multimeter() {
	local leds='' unit i=0

	for unit in °C °F V mV A W % kPa hPa; do
		leds+="led@$i { reg = <$((10 + i++)) 0>; vinka,unit = \"$unit\"; };"
	done
	mock_digits 8.8.8.8.8.8 "leds { $leds };"
}

sensor_knows_hwmon_and_thermal() {
	mock_multimeter
	put_files h/{temp1_input=-5250,in0_input=3300,curr1_input=20,power1_average=1234567} \
		h/{humidity1_input=45678,fan1_input=1200,power1_average_interval=500} \
		thermal_zone3/temp=48312 28-0316a279/temperature=21062 temp=21.5
	sensor_shows -5.250°C h/temp1_input
	sensor_shows 3.300V h/in0_input
	sensor_shows 0.020A h/curr1_input
	sensor_shows 1.23457W h/power1_average
	sensor_shows 45.678% h/humidity1_input
	sensor_shows 1200 h/fan1_input
	sensor_shows 500 h/power1_average_interval
	sensor_shows 21.062°C 28-0316a279/temperature
	sensor_shows 21.5 temp
	ln -s thermal_zone3/temp link
	sensor_shows 48.312°C link
	put_files h/temp1_fault=1
	fails 1 'reports a fault' vklcd sensor -c 1 h/temp1_input
	line_has ------
}

sensor_knows_iio() {
	mock_multimeter
	put_files i/in_{voltage{0,1,0-voltage1,2_mean}_raw=1000,voltage_scale=0.125000000} \
		i/in_{voltage1_scale=2,voltage-voltage_scale=0.5,pressure_input=101.325000000} \
		i/in_temp_{object_raw=14800,offset=-13657.500000,scale=20} \
		i/in_accel_{x_raw=-100,scale=0.009806} j/in_{voltage0,current0}_raw=512
	sensor_shows 0.12500V i/in_voltage0_raw
	sensor_shows 2.000V i/in_voltage1_raw
	sensor_shows 0.5000V i/in_voltage0-voltage1_raw
	sensor_shows 0.12500V i/in_voltage2_mean_raw
	sensor_shows 22.850°C i/in_temp_object_raw
	sensor_shows -0.9806 i/in_accel_x_raw
	sensor_shows 101.325kPa i/in_pressure_input
	sensor_shows 512 j/in_voltage0_raw
	sensor_shows 0.512A j/in_current0_raw
	put_files i/in_voltage1_scale=
	fails 1 'in_voltage1_scale does not hold' vklcd sensor -c 1 i/in_voltage1_raw
}

sensor_scales_and_labels() {
	mock_multimeter
	put_files temp1_input=-20000 in0_input=3300 in_pressure_input=101.325 level=2,5
	sensor_shows -4.0000°F temp1_input --unit °F
	sensor_shows 3300mV in0_input --unit mV
	sensor_shows 1013.25hPa in_pressure_input --unit hPa
	same '' "$(vklcd sensor --count 1 in_pressure_input --unit hPa 2>&1)"
	contains "$(vklcd sensor --count 1 in_pressure_input --unit V 2>&1)" 'is in kPa'
	sensor_shows 3.300V in0_input --scale 0.001
	sensor_shows 36.300 in0_input --scale 0.011
	sensor_shows 36.300V in0_input --scale 0.011 --unit V
	sensor_shows '-250 L' level --scale -1e2 --unit ' L'
	sensor_shows 250000 level --scale 1e5 --unit ' L'
	mock_real clock4
	sensor_shows -20° temp1_input
	mock_real pdc-6x1
	sensor_shows -20.000 temp1_input
	sensor_shows -20.0°C temp1_input --unit °C

	for bad in --scale={0,x,1e99,''} --interval={0,-1,1s,86401} --count=0 --unit={0,.5,e3}; do
		fails 2 "${bad%=*}" vklcd sensor "$bad"
	done
	line_has -20.0°C
}

sensor_finds_the_cpu() {
	local class=root/sys/class

	mock_real sonoff-elite
	fails 1 'no temperature of the CPU' vklcd sensor --count 1
	line_has ----
	put_files $class/thermal/thermal_zone0/{type=acpitz,temp=27800}
	sensor_shows 27.8°C
	put_files $class/hwmon/hwmon{0/name=nvme,0/temp1_input=1,1/name=k10temp,1/temp1_input=51250}
	sensor_shows 51.3°C
	put_files $class/thermal/thermal_zone1/{type=cpu-thermal,temp=48312}
	sensor_shows 48.3°C
}

sensor_shows_no_false_number() {
	local text

	mock_digits -18.8.8
	for text in '' nan '1 2' '1\n2' 12abc 1e99 '72 01 4b : crc=57 YES' 2000; do
		vklcd show 1
		put_files "file=$text"
		fails 1 'vklcd: ' vklcd sensor --count 1 file
		line_has ---
	done
	for file in missing . /dev/zero; do
		fails 1 "$file" vklcd sensor --count 1 "$file"
	done
	printf '\xff\xfe1\0.\0005\0\r\0\n\0\r\0\n\0' >file
	sensor_shows 1.5 file
}

sensor_follows_its_file() {
	mock_real pdc-6x1
	start vklcd sensor --interval 0.01 file 2>errors
	eventually line_has ------
	put_files file=1.23456
	eventually line_has 1.235
	# Opening a pipe that has no writer hangs, as a read on a stuck bus does.
	mkfifo pipe
	mv pipe file
	eventually line_has ------
	eventually grep 'no reading in time' errors
	same 1 "$(grep -c 'No such file' errors)"
	kill "$job"
	job_exits_with 0
	line_has ''
}

sensor_leaves_no_stale_number() {
	local signal

	mock_real pdc-6x1
	put_files file=5
	for signal in TERM KILL TSTP; do
		start vklcd sensor --interval 600 --count 2 file
		eventually line_has 5
		kill -s "$signal" "$job"
		eventually line_has ''
	done
	put_files file=6
	kill -s CONT "$job"
	job_exits_with 0
	line_has 6
}

# reads NUMBER UNIT PATH: a unit that the file is not known to have would draw a warning.
reads() {
	echo "$3"
	silent vklcd sensor --count 1 --unit "$2" "$3"
	line_is_about "$1"
	[ -z "$2" ] || contains "$(vklcd sensor --count 1 --unit furlong "$3" 2>&1)" 'only labels it'
}

# One file of each kind, each holding 1600, and what the kernel's ABI says that means
sensor_knows_each_kind_of_file() {
	local path number unit

	mock_long_line
	while read -r path number unit; do
		put_files "$path=1600"
		[ "$path" != w1_slave ] || put_files "$path=19 00 4b : crc=a1 YES\n19 00 4b t=1600"
		reads "$number" "$unit" "$path"
	done <<-'EOF'
		thermal_zone0/temp 1.6 °C
		10-000802b4/temperature 1.6 °C
		w1_slave 1.6 °C
		26-0000011f/temperature 6.25 °C
		26-0000011f/vad 16 V
		power_supply/BAT0/voltage_now 0.0016 V
		power_supply/BAT0/current_avg 0.0016 A
		power_supply/BAT0/power_now 0.0016 W
		power_supply/BAT0/energy_full_design 0.0016 Wh
		power_supply/BAT0/charge_now 0.0016 Ah
		power_supply/BAT0/capacity 1600 %
		power_supply/BAT0/temp 160 °C
		temp2_input 1.6 °C
		in1_input 1.6 V
		curr1_input 1.6 A
		power1_input 0.0016 W
		energy1_input 0.0016 J
		humidity1_input 1.6 %RH
		fan1_input 1600 rpm
		in_temp_input 1.6 °C
		in_voltage0_input 1.6 V
		in_current0_input 1.6 A
		in_power0_input 1.6 W
		in_energy_input 1600 J
		in_humidityrelative_input 1.6 %RH
		in_pressure_input 1600 kPa
		in_illuminance_input 1600 lx
		in_distance_input 1600 m
		in_resistance_input 1600 Ω
		in_capacitance0_input 1600 nF
		in_concentration_co2_input 1600 %
		in_massconcentration_pm2p5_input 1600 µg/m³
	EOF
}

# The rows above have one ending each. These are the others of the kernel's ABI.
sensor_knows_each_ending() {
	local path

	mock_long_line
	for path in in1_{average,{,input_,average_}{lowest,highest},{,rated_,average_}{min,max}} \
		in1_{crit,lcrit,emergency,cap,target,max_hyst} in_altvoltage0_input; do
		put_files "$path=1600"
		reads 1.6 V "$path"
	done
	for path in voltage_{avg,ocv,boot,counter,{min,max,full,empty}{,_design}}; do
		put_files "power_supply/BAT0/$path=1600"
		reads 0.0016 V "power_supply/BAT0/$path"
	done
	put_files {thermal_zone1/trip_point_0_temp,{22,28,3b,42}-0a/temperature}=1600 \
		power_supply/BAT0/temp_ambient=16 26-0a/vdd=160 in_altcurrent0_input=1600
	for path in thermal_zone1/* {22,28,3b,42}-0a/* power_supply/BAT0/temp_ambient; do
		reads 1.6 °C "$path"
	done
	reads 1.6 V 26-0a/vdd
	reads 1.6 A in_altcurrent0_input
}

# mock_iio DRIVER NAME CHANNEL VALUE [OFFSET SCALE]: as in sysfs, a link to a child of the
# driver's device. Sets $file to the channel's; an OFFSET of - is a channel that has none.
mock_iio() {
	local dir=devices/1-0040/iio:device0

	rm -rf devices iio
	put_files "$dir/name=$2" "$dir/in_$3=$4"
	[ "${5:--}" = - ] || put_files "$dir/in_${3%_raw}_offset=$5"
	[ -z "${6-}" ] || put_files "$dir/in_${3%_raw}_scale=$6"
	ln -s "../../bus/i2c/drivers/$1" devices/1-0040/driver
	ln -s "$dir" iio
	file=iio/in_$3
}

# The files' values were worked out from each driver's source. A driver that is listed twice for
# a channel was mended at some time, or has a condition that the second row must not meet.
sensor_knows_what_drivers_report() {
	local number unit driver

	mock_long_line
	while read -r number unit driver; do
		echo "$driver"
		# shellcheck disable=SC2086 # A list of words
		mock_iio $driver
		reads "$number" "${unit#-}" "$file"
	done <<-'EOF'
		45.123 %RH bme680_i2c bme680 humidityrelative_input 45.123000000
		45.123 %RH bme680_spi bme680 humidityrelative_raw 45123 - 0.001000000
		45.123 %RH bme680_i2c bme680 humidityrelative_input 45123
		101.325 kPa bme680_i2c bme680 pressure_input 1013.250000000
		101.325 kPa bme680_i2c bme680 pressure_input 101.325000000
		23.45 °C bme680_i2c bme680 temp_input 23450
		23 °C hts221_i2c hts221 temp_raw 200 1050 0.0184
		45 %RH hts221_i2c hts221 humidityrelative_raw -3000 -8250.000000000 -0.004000000
		23 °C hts221_i2c hts221 temp_raw 200 1050 18.4
		23.35967942 °C hdc3020 hdc3020 temp_raw 25600 -16852 0.002670288
		23.35968017 °C hdc3020 hdc3020 temp_raw 25600 -16852 2.670288085
		45.77634 %RH hdc3020 hdc3020 humidityrelative_raw 30000 - 0.001525878
		1.5 V mcp3422 1-0068 voltage0_raw 1500 - 0.001000000
		1.65 V mcp3422 1-0068 voltage1_raw 105600 - 0.000015625
		1.65 V mcp3422 1-0068 voltage1_raw 105600 - 0.015625
		400 ppm sgp30 sgp30 concentration_co2_input 0.000400
		25 ppb sgp30 sgpc3 concentration_voc_input 0.000000025
		25 °C as73211 as73211 temp_raw 1838 -66.900000 0.050000
		-5 °C bno055-i2c bno055 temp_input 251000
		25 °C bno055-i2c bno055 temp_input 25000
		3 - si7020 1-0040 current_heater_raw 3
		650 ppm scd4x scd41 concentration_co2_raw 650 - 0.000100
		45 %RH bmp280 bme280 humidityrelative_raw 46080 - 0.976562500
		0.045 %RH bmp280 bme280 humidityrelative_input 45
		23.4999999 °C bmp280 bmp580 temp_raw 1540096 - 0.015258789
		45.6 %RH dht11 dht11@4 humidityrelative_input 45600
		22.8659082 °C si7020 1-0040 temp_raw 6500 -4368 10.725097656
		25 ppb ccs811 ccs811 concentration_voc_raw 25 - 0.000000100
		101.3247406 kPa st-press-i2c lps25h pressure_raw 4150272 - 0.000024414
		25.0000001 °C adxl355_i2c adxl355 temp_raw 1885 -2111.250000 -110.497238
		1.65 V ads1015 ads1015 voltage0_raw 13200 - 0.125000000
	EOF

	mock_iio veml6030 veml6030 illuminance_raw 1000 - 0.125000
	put_files iio/in_illuminance_input=537.600000
	reads 537.6 lx "$file"
	mock_iio veml3235 veml3235 illuminance_raw 1000
	put_files iio/scale=0.136320000
	reads 136.32 lx "$file"

	# The SCD4x measures every 5 s. A read that comes sooner would block until then.
	mock_iio scd4x scd41 concentration_co2_raw 650 - 0.000100
	start vklcd sensor --interval 0.01 --unit ppm "$file"
	eventually line_is_about 650
	put_files "$file=700"
	sleep 0.3
	line_is_about 650
	eventually line_is_about 700
}

has_no_reading() {
	vklcd show 1
	fails 1 "$1" vklcd sensor --count 1 "${@:2}"
	line_has ------
}

sensor_knows_one_wire() {
	local path bytes='72 01 4b 46 7f ff 0e 10 57' zeros='00 00 00 00 00 00 00 00 00'

	mock_real pdc-6x1
	for path in 28-03/{temperature,hwmon/hwmon2/temp1_input}; do
		put_files "$path=85000"
		has_no_reading 'since it got power' "$path"
		has_no_reading 'since it got power' "$path" --scale 0.001
		put_files "$path=127937"
		has_no_reading 'too little power' "$path"
		put_files "$path=85062"
		sensor_shows 85.062 "$path"
	done
	put_files 3b-00/temperature=2047750 temp1_input=85000
	has_no_reading 'no thermocouple' 3b-00/temperature
	sensor_shows 85.000 temp1_input

	put_files "28-03/w1_slave=$bytes : crc=57 YES\n$bytes t=23125"
	sensor_shows 23.125 28-03/w1_slave
	sensor_shows 23.125 '28-*/w1_slave'
	put_files "28-03/w1_slave=$bytes : crc=57 YES\n$bytes t=-10125"
	sensor_shows -10.125 28-03/w1_slave
	put_files "28-03/w1_slave=$bytes : crc=c9 NO\n$bytes t=-62"
	has_no_reading 'wrong CRC' 28-03/w1_slave
	put_files "28-03/w1_slave=$bytes : crc=57 YES\n$bytes t=85000"
	has_no_reading 'since it got power' 28-03/w1_slave
	: >28-03/w1_slave
	has_no_reading 'holds no temperature' 28-03/w1_slave

	put_files "28-03/w1_slave=$zeros : crc=00 YES\n$zeros t=0" 28-03/temperature=0
	has_no_reading 'only zeros' 28-03/temperature
	put_files "28-03/w1_slave=00 00 4b 46 : crc=c8 YES\n00 00 4b 46 t=0" 28-04/temperature=1
	sensor_shows 0.000 28-03/temperature
	has_no_reading 'matches 2 files' '28-*/temperature'
	has_no_reading 'no file matches' '42-*/temperature'
}

scenario "sensor knows hwmon, thermal and 1-Wire files" sensor_knows_hwmon_and_thermal
scenario "sensor applies IIO's offset and scale" sensor_knows_iio
scenario "sensor --scale and --unit" sensor_scales_and_labels
scenario "sensor finds the CPU's temperature" sensor_finds_the_cpu
scenario "sensor shows dashes for what is no number or cannot fit" sensor_shows_no_false_number
scenario "sensor follows a file that comes, changes and hangs" sensor_follows_its_file
scenario "a sensor that is stopped, killed or suspended is blank" sensor_leaves_no_stale_number
scenario "sensor knows each kind of file" sensor_knows_each_kind_of_file
scenario "sensor knows each ending of a file's name" sensor_knows_each_ending
scenario "sensor knows what each driver really reports" sensor_knows_what_drivers_report
scenario "sensor knows a 1-Wire thermometer's files and faults" sensor_knows_one_wire
