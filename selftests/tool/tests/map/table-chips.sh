# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The chip and the wiring in the overlay of "vklcd map --table".

# shellcheck source=selftests/tool/support/table.sh
. "$TOP/selftests/tool/support/table.sh"

table_takes_wiring_from_the_display() {
	echo 'nxp,pcf8576 0-39 4' >glass
	mock_chip glass <<<'/dts-v1/; /plugin/; &i2c1 { status = "okay"; display@39 {
		compatible = "nxp,pcf8576"; reg = <0x39>; nxp,subaddress = <1>; }; };'
	wiring >before
	sample >table
	same "" "$(vklcd map --table table --first-seg 0 2>&1 >/dev/null)"
	mock_chip glass <vklcd-glass.dts
	diff before <(wiring)
	diff <(sample_parts | sort) <(described_parts | sort)
	same '"/soc/i2c/display@39" 1' "$(vklcd info --json | jq '.node, .subaddress' | xargs -d'\n')"
	fails 1 'only SEG 0-39' vklcd map -f --table table --segs 36-40
	rm root/sys/class/vklcd/lcd
	fails 1 'name the chip with --chip' vklcd map -f --table table
}

# node_of OPTION...: the properties of the display that the table gets, on one line
node_of() {
	vklcd map -f --table table "$@" >/dev/null 2>&1
	sed -n '/display.*{/,/^$/p' vklcd-glass.dts | tr -d '\t\n'
}

table_takes_wiring_from_options() {
	printf 'SEG,COM0\n19,x\n' >table
	same 'display-17 {compatible = "vinka,vk1072c";cs-gpios = <&gpio 17 1>;wr-gpios = <&gpio 27 1>;data-gpios = <&gpio 22 0>;label = "top";vinka,commons = <2>;vinka,bias = <2>;' \
		"$(node_of --chip VK1072C --pins 17,27,22 --bias 2 -d top)"
	same 'display@39 {compatible = "nxp,pcf85176";reg = <0x39>;nxp,subaddress = <7>;label = "lcd";vinka,commons = <1>;' \
		"$(node_of --chip pcf85176 --address 0x39 --subaddress 7)"
	same 'display@3e {compatible = "vinka,vkl060";reg = <0x3e>;label = "lcd";' \
		"$(node_of --chip vinka,vkl060)"
	printf 'SEG,COM7\n47,x\n' >table
	contains "$(node_of --chip ht1623 --pins 1,2,3)" 'label = "lcd";'
	contains "$(<vklcd-glass.dts)" 'reg = <47 7>;'

	same 'display-8 {compatible = "holtek,ht1623";cs-gpios = <&gpio 8 1>;wr-gpios = <&gpio 9 1>;' \
		"$(node_of --chip ht1623 --pins 8-10 | sed 's/data.*//')"
	fails 2 'needs its GPIOs' vklcd map -ft table -c ht1621
	fails 2 'three different GPIOs' vklcd map -ft table -c ht1621 -p 1,2,2
	fails 2 'takes no --pins' vklcd map -ft table -c vkl060 -p 1,2,3
	fails 2 'takes no --bias' vklcd map -ft table -c ht1622 -p 1,2,3 -b 2
	fails 2 '0x38 or 0x39' vklcd map -ft table -c pcf8576 -a 3e
	fails 2 "a display's name" vklcd map -ft table -c pcf8576 -d 'a";'
	fails 2 'either --segs or' vklcd map -ft table -c pcf8576 -s 1 -S 1
	fails 2 '--chip goes only with --table' vklcd map -c ht1621
	fails 2 '--pins goes only with' vklcd map -ft table -p 1,2,3
}

# table_with COMMONS SEG...: an icon on the last COM of each SEG
table_with() {
	local seg

	{
		echo "SEG,$(seq -s, -f COM%g 0 $(($1 - 1)))"
		for seg in "${@:2}"; do
			echo "SEG$seg$(printf ',%.0s' $(seq "$1"))x$seg"
		done
	} >table
}

# The overlay's node must pass the driver's own reader, which the preview runs.
preview_of() {
	vklcd map -f --table table --first-seg 0 "$@" >/dev/null 2>warnings
	vklcd preview --json vklcd-glass.dts
}

# The catalog reads the driver's rows by itself, and the suite "overlays-binding" holds it against
# the binding.
# shellcheck disable=SC2154 # read_chips sets the arrays.
table_suits_every_chip() {
	local chip options segs commons needed value

	# shellcheck source=dt-bindings/catalog.sh
	. "$TOP/dt-bindings/catalog.sh"
	read_chips
	for chip in "${chips[@]}"; do
		fails 2 " $chip" vklcd map -ft table --chip x
		echo "$chip"
		options=(--chip "$chip")
		[ "${family_of[$chip]}" != wire ] || options+=(--pins '1,2,3')
		# The refusal of SEG255 names the chip's SEGs.
		table_with 1 255
		segs=$(exits_with 1 vklcd map -ft table "${options[@]}" 2>&1 |
			grep -oP 'only SEG \K[-,\d]+')

		needed=1
		for commons in ${commons_of[$chip]}; do
			table_with $needed "${segs##*[-,]}"
			contains "$(preview_of "${options[@]}")" "\"commons\":$commons,"
			needed=$((commons + 1))
		done
		grep -F "compatible = \"${compatible_of[$chip]// /\", \"}\";" vklcd-glass.dts
		for value in 2 3 4; do
			chip_takes bias "$value" "${biases_of[$chip]}" "vinka,bias = <$value>;"
		done
		[ -n "${i2c_addresses_of[$chip]-}" ] || continue
		grep -F "reg = <${i2c_addresses_of[$chip]%% *}>;" vklcd-glass.dts
		for value in 0x38 0x39 0x3e 0x3f; do
			chip_takes address "$value" "${i2c_addresses_of[$chip]} " "reg = <$value>;"
		done
	done
}

# chip_takes OPTION VALUE CHOICES LINE: with $options. Without a blank, CHOICES is no choice.
chip_takes() {
	if [[ $3 == *' '* && " $3 " == *" $2 "* ]]; then
		vklcd map -ft table "${options[@]}" "--$1" "$2" >/dev/null 2>&1
		grep -F "$4" vklcd-glass.dts
	else
		fails 2 "$1" vklcd map -ft table "${options[@]}" "--$1" "$2"
	fi
}

table_knows_pins_of_two_uses() {
	table_with 4 0 18
	contains "$(preview_of -c vk2c21)" '"segs":"0-18","commons":4'
	same 0 "$(grep -c VLCD warnings || true)"
	table_with 8 4 19
	contains "$(preview_of -c vk2c21 --bias 4)" '"segs":"4-19","commons":8'
	contains "$(<warnings)" 'makes the pin VLCD a SEG'
	table_with 5 3 4
	fails 1 'has only SEG 4-55' vklcd map -ft table -c ht16c23
	# Neither count from 0 nor from 1 would fit, so the command must not offer that choice.
	table_with 8 1 2
	fails 1 'has only SEG 4-19' vklcd map -ft table -c vk2c21
	vklcd map -ft table -c vk2c21 --segs 4-5 >/dev/null 2>&1
	grep -F 'vinka,commons = <8>' vklcd-glass.dts
}

table_needs_enough_coms() {
	table_with 8 0
	fails 1 'has 8 COMs, and the display only 4; a chip such as the vk0256' \
		vklcd map -t table "${HT1621[@]}"
	vklcd map -t table --chip vk0256 --pins 1,2,3 &>/dev/null
	echo 'holtek,ht1621 0-31 3' >glass
	mock_chip glass < <(bare_overlay glass)
	table_with 4 0
	fails 1 'only 3; see vinka,commons' vklcd map -ft table
}

scenario "a table with more COMs than the chip names one that has them" table_needs_enough_coms
scenario "a table with the running display's wiring" table_takes_wiring_from_the_display
scenario "a table with the options' wiring" table_takes_wiring_from_options
scenario "each chip gets its compatibles, commons, biases and addresses" table_suits_every_chip
scenario "the pins of an HT16C2x that have two uses" table_knows_pins_of_two_uses
