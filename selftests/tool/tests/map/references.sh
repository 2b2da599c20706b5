# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# How the overlay of "vklcd map" refers to other nodes, on one Raspberry Pi and on the next.

# shellcheck source=selftests/tool/support/map.sh
. "$TOP/selftests/tool/support/map.sh"
# shellcheck source=selftests/tool/support/pi-boards.sh
. "$TOP/selftests/tool/support/pi-boards.sh"

CHIP='compatible = "holtek,ht1621";'
PINS="$CHIP cs-gpios = <&gpio 8 1>; wr-gpios = <&gpio 11 1>; data-gpios = <&gpio 10 0>;"
BUS_ON="$PI_BUS status = \"okay\";"
I2C_DISPLAY='display@3e { compatible = "vinka,vkl076"; reg = <0x3e>; };'

use_board() {
	base_tree=$work/$1.dtb
	[ -e "$base_tree" ] || pi_board "$1" | dtc -q -@ -o "$base_tree" -
}

# mock_wired BOARD FRAGMENTS: on a chip of one SEG, so that there are few questions
mock_wired() {
	use_board "$1"
	echo 'holtek,ht1621 0 2' >glass
	mock_chip glass <<<"/dts-v1/; /plugin/; $2"
}

# Prints the mapper's warnings.
map_two_icons() {
	{ printf '%s\n' 0 'icon a' 'icon b' y | vklcd map --force >/dev/null; } 2>&1
}

# wiring_on BOARD: the tree with the overlay on standard input, but for its glass
wiring_on() {
	use_board "$1"
	dtc -q -o mock.dtbo -
	fdtoverlay -i "$base_tree" -o mock.dtb mock.dtbo
	wiring
}

# fits_every_pi FRAGMENTS [BOARD]...: what is mapped on those boards, by default on all,
# gives each board the tree that the fragments give it. Equal overlays are applied once.
# dtc numbers phandles by first use, so the fragments must use them in the mapper's order.
fits_every_pi() {
	local from to sources=("${@:2}")

	[ $# -gt 1 ] || sources=("${pi_boards[@]}")
	for from in "${sources[@]}"; do
		echo "mapped on $from"
		mock_wired "$from" "$1"
		silent map_two_icons
		! cmp -s vklcd-glass.dts applied.dts || continue
		for to in "${pi_boards[@]}"; do
			echo "applied on $to"
			wiring_on "$to" <<<"/dts-v1/; /plugin/; $1" >expected
			wiring_on "$to" <vklcd-glass.dts >got
			diff expected got
		done
		cp vklcd-glass.dts applied.dts
	done
}

# The multiplexer has a path of its own on each board, and another overlay brings it.
finds_a_bus_without_a_label() {
	local channel="&i2c1 { $BUS_ON mux@70 { reg = <0x70>; $BUS_ON
		i2c@2 { reg = <2>; $BUS_ON $I2C_DISPLAY }; }; };"

	mock_wired 4-b "$channel"
	contains "$(map_two_icons)" 'mux@70/i2c@2 has no label'
	wiring_on 5-b <<<"/dts-v1/; /plugin/; $channel" >expected
	wiring_on 5-b <vklcd-glass.dts >got
	diff expected got
}

# warns BOARD FRAGMENTS WARNING: the mapper warns, but its overlay is right for that board.
warns() {
	mock_wired "$1" "$2"
	wiring >expected
	contains "$(map_two_icons)" "$3"
	wiring_on "$1" <vklcd-glass.dts >got
	diff expected got
}

warns_of_what_one_model_has() {
	warns 4-b "&{/} { display { $PINS irq-gpios = <&expgpio 1 0>; }; };" \
		'&expgpio is not the same on every Raspberry Pi'
	warns 3-b "&{/} { display { $PINS clocks = <&clocks 38>; }; };" '&clocks is not the same'
	warns 4-b "&i2c4 { status = \"okay\"; $I2C_DISPLAY };" '&i2c4 is not the same'
}

warns_of_a_path() {
	mock_wired 4-b "&i2c1 { $BUS_ON $I2C_DISPLAY };"
	rm -r "$tree/__symbols__"
	contains "$(map_two_icons)" '/soc/i2c@7e804000 has no label, so the overlay has its path'
}

warns_of_an_unknown_property() {
	warns 5-b "&{/} { display { $PINS acme,friend = <&gpio>; }; };" \
		'acme,friend of /display is copied as numbers'
}

# The labels of a loaded overlay may be in the tree, but they go when it is replaced.
maps_over_its_own_overlay() {
	mock_wired 4-b "&{/} { osc: osc { #clock-cells = <0>; };
		display { $PINS clocks = <&osc>; }; };"
	silent map_two_icons
	mv vklcd-glass.dts first.dts
	printf '/osc\0' >"$tree/__symbols__/$(grep -om1 'vklcd_[0-9]*' first.dts)"
	silent map_two_icons
	diff first.dts vklcd-glass.dts
}

# refuses_wiring PROPERTIES MESSAGE: the mapper refuses before its first question.
refuses_wiring() {
	mock_wired 4-b "&{/} { display { $PINS $1 }; };"
	fails 1 "$2" vklcd map </dev/null
	test ! -e vklcd-glass.dts.answers
	holds "$lcd/sync" ''
}

refuses_broken_references() {
	refuses_wiring 'pwms = <999 0 0>;' 'pwms of /display refers to a node that is not'
	refuses_wiring 'pwms = <&gpio 0 0>;' 'has no #pwm-cells'
	refuses_wiring 'pwms = <&pwm 0>;' 'pwms of /display is cut short'
	refuses_wiring 'light { leds = <&old>; }; leds { old: led { }; };' 'a part of the old glass'
}

mux_on='&i2c0if { status = "okay"; }; &i2c0mux { status = "okay"; };'
scenario "from each Pi to each: SPI, without its spidev" fits_every_pi "&spi0 { $BUS_ON
	spidev@1 { status = \"disabled\"; }; display@1 { $CHIP reg = <1>; }; };"
scenario "from each Pi to each: I2C" fits_every_pi "&i2c1 { $BUS_ON $I2C_DISPLAY };"
scenario "from a Pi 3 or CM5 to each: I2C0, which is behind a multiplexer on some" \
	fits_every_pi "$mux_on &i2c0 { $BUS_ON $I2C_DISPLAY };" 3-b cm5
scenario "from a Pi 4 or 5 to each: the camera's I2C" \
	fits_every_pi "$mux_on &i2c_csi_dsi { $BUS_ON $I2C_DISPLAY };" 4-b 5-b
scenario "from each Pi to each: GPIOs, and every kind of phandle" fits_every_pi "
	&{/} { lcd: display { $PINS clocks = <&osc>; pinctrl-0 = <&pins>;
		vdd-supply = <&supply>; gpio-controller; #gpio-cells = <2>;
		hog { gpio-hog; gpios = <1 0>; };
		light { gpios = <&gpio 4 0>, <0>, <&lcd 1 0>; enable-gpio = <&gpio 5 0>;
			pwms = <&pwm 0 50000 0>; power-supply = <&vdd_5v0_reg>;
			interrupt-parent = <&gpio>; interrupts = <2 1>; acme,nr-gpios = <2>;
			interrupts-extended = <&gpio 6 2>; gpio-ranges = <&gpio 0 1 2>; }; }; };
	&{/clocks} { osc: lcd-clock { #clock-cells = <0>; clock-frequency = <2>; }; };
	&gpio { pins: lcd-pins { brcm,pins = <1 2 3>; }; };
	&{/} { supply: lcd-supply { gpios = <&gpio 7 0>; vin-supply = <&vdd_3v3_reg>; }; };"
scenario "from a Pi 3 or 5 to each: GPIOs of an expander, whose bus stays on" fits_every_pi "
	&{/} { display { $CHIP cs-gpios = <&port 0 1>; pinctrl-0 = <&pull>; }; };
	&i2c1 { $BUS_ON port: port@20 { reg = <0x20>; #gpio-cells = <2>;
		pull: pull { bias-pull-up; }; }; };" 3-b 5-b
scenario "a bus without a label is reached from one that has" finds_a_bus_without_a_label
scenario "what only some models have gets a warning" warns_of_what_one_model_has
scenario "a bus that only its path can name gets a warning" warns_of_a_path
scenario "a number that may be a phandle gets a warning" warns_of_an_unknown_property
scenario "the mapper's own labels are not taken for the board's" maps_over_its_own_overlay
scenario "a broken reference is refused before the questions" refuses_broken_references
