# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The overlay of "vklcd map" keeps the wiring and the settings of the running display.

# shellcheck source=selftests/tool/support/map.sh
. "$TOP/selftests/tool/support/map.sh"

# keeps_wiring FRAGMENTS: mapping changes nothing in the tree but the glass.
keeps_wiring() {
	glass_clock4 >glass
	mock_chip glass <<<"/dts-v1/; /plugin/; $1"
	wiring >before
	answer >/dev/null
	same "" "$(dtc -o /dev/null vklcd-glass.dts 2>&1)"
	overlay_is_right
	diff before <(wiring)
}

no_symbols() {
	mock_bare clock4
	rm -r "$tree/__symbols__"
	contains "$(answer 2>&1)" 'warning: /soc/gpio has no label'
	contains "$(<vklcd-glass.dts)" 'cs-gpios = <1 /* valid with this base tree only */ 8 1>;'
	overlay_is_right
}

keeps_the_settings_of_a_product() {
	local message='linux,default-message = "21°C\"};\\\x1b\x0aa";'

	keeps_wiring "&i2c1 { status = \"okay\"; display@38 { compatible = \"vinka,vk2c21\";
		reg = <0x38>; contrast = <1>; vinka,vlcd = \"segment\"; retain-state-shutdown;
		$message $(glass_node one-digit) }; };"
	grep -F "$message" vklcd-glass.dts
	# The contrast is also the phandle of a node, but is known to be a number.
	same '' "$(answer 2>&1 >/dev/null)"
}

keeps_a_message_for_each_line() {
	glass_sonoff-elite >glass
	mock_chip glass < <(bare_overlay glass \
		"linux,default-message = \"\", \"2\"; $(glass_node sonoff-elite)")
	maps 50
	grep -F 'linux,default-message = "", "2";' vklcd-glass.dts
	glass_clock4 >glass
	contains "$(answer 2>&1)" 'loses the texts of lines that this glass lacks'
	grep -F 'linux,default-message = "";' vklcd-glass.dts
	overlay_is_right
	printf 'SEG,COM0,COM3\n0,x,y\n' | vklcd map -ft - >/dev/null 2>&1
	contains "$(vklcd preview vklcd-glass.dts)" '] x'
}

scenario "GPIO wiring and settings are kept" keeps_wiring '&{/} { display {
	compatible = "vinka,vk1128c", "holtek,ht1621"; label = "a \"b\" \\ */ é";
	cs-gpios = <&gpio 5 0>; wr-gpios = <&gpio 6 0>; data-gpios = <&gpio 7 1>;
	irq-gpios = <&gpio 9 17>; vdd-supply = <&vdd_3v3_reg>; clock-frequency = <300000>;
	vinka,bias = <2>; vinka,buzzer; gpio-controller; #gpio-cells = <2>;
	note = "say \"\\\""; tick-hog { gpio-hog; gpios = <0 0>; input; };
	digits { #address-cells = <1>; #size-cells = <0>; digit@0 { reg = <0>;
		segments = <20 0 20 1 20 2 20 3 21 0 21 1 21 2>; }; }; }; };'
scenario "an SPI bus stays on, and its spidev off" keeps_wiring '&spi0 {
	status = "okay"; spidev@0 { status = "disabled"; };
	display@0 { compatible = "holtek,ht1621"; reg = <0>; spi-max-frequency = <9000>; }; };'
scenario "a clock and pins of the old overlay come along" keeps_wiring '
	&{/} { osc: osc { compatible = "fixed-clock"; #clock-cells = <0>; }; };
	&gpio { pins: lcd-pins { brcm,pins = <4>; }; };
	&i2c1 { status = "okay"; display@3e { compatible = "vinka,vkl076"; reg = <0x3e>;
		clocks = <&osc>; pinctrl-names = "default"; pinctrl-0 = <&pins>;
		vinka,power-mode = "low1"; }; };'
scenario "a PCF8576's address, subaddress and commons are kept" keeps_wiring '&i2c1 {
	status = "okay"; display@39 { compatible = "nxp,pcf8576"; reg = <0x39>;
		nxp,subaddress = <1>; vinka,commons = <4>; }; };'
scenario "a base tree without symbols" no_symbols
scenario "contrast, VLCD and the like are kept" keeps_the_settings_of_a_product
scenario "a first message is kept for each line of the new glass" keeps_a_message_for_each_line
