# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What "info", "list" and "doctor" read of the wires from the device tree. The suite tool-doctor has
# all that needs real pins.

# shellcheck source=selftests/tool/support/mock.sh
. "$TOP/selftests/tool/support/mock.sh"

needs jq

# mock_wired CONTROLLER-PROPERTIES DISPLAY-PROPERTIES [NODES [COMPATIBLE]]
mock_wired() {
	mock_tree <<<"/dts-v1/; /plugin/; &{/} {
		pio: pins { gpio-controller; $1 };
		lcd { compatible = \"${4:-holtek,ht1621}\"; $2 }; ${3-} };"
	mock_display lcd /lcd "${4:-holtek,ht1621}" 0-31 4
}

PI='compatible = "brcm,bcm2711-gpio"; #gpio-cells = <2>;'
WIRES='cs-gpios = <&pio 8 1>; wr-gpios = <&pio 11 1>; data-gpios = <&pio 10 0>;'

wires() {
	vklcd "$1" --json | jq -r '[.wires[] | "\(.name)=\(.controller):\(.gpio)"] | join(" ")'
}

info_has_the_wires() {
	mock_wired "$PI" "irq-gpios = <&pio 25 1>; rd-gpios = <&pio 24 1>; $WIRES"
	same 'cs=/pins:8 wr=/pins:11 data=/pins:10 rd=/pins:24 irq=/pins:25' "$(wires info)"
	same '{"name":"cs","controller":"/pins","gpio":8}' "$(vklcd info -j | jq -c '.wires[0]')"
	same "$(wires info)" "$(wires doctor)"
	# The driver ignores a pin that the chip lacks.
	mock_wired "$PI" "rd-gpios = <&pio 24 1>; $WIRES" '' vinka,vk1072c
	same 'cs=/pins:8 wr=/pins:11 data=/pins:10' "$(wires info)"
	mock_wired 'compatible = "allwinner,sun50i-h616-pinctrl"; #gpio-cells = <3>;' \
		'cs-gpios = <&pio 2 7 1>; wr-gpios = <&pio 0 1 1>; data-gpios = <&pio 7 0 0>;'
	same 'cs=/pins:71 wr=/pins:1 data=/pins:224' "$(wires info)"
	mock_wired "$PI" 'cs-gpios = <&pio 8>; wr-gpios; data-gpios = <0>;'
	same '' "$(wires info)"
}

knows_each_pin_of_the_header() {
	# The header as it is printed, from pin 1; a - is power or ground.
	local header=(- - 2 - 3 - 4 14 - 15 17 18 27 - 22 23 - 24 10 - 9 25 11 8 - 7 0 1 5 - 6 12 13 -
		19 16 26 20 - 21)
	local pin controllers=('brcm,bcm2835-gpio' 'brcm,bcm2711-gpio' 'raspberrypi,rp1-gpio')

	for pin in "${!header[@]}"; do
		[ "${header[pin]}" != - ] || continue
		mock_wired "compatible = \"${controllers[pin % 3]}\"; #gpio-cells = <2>;" \
			"${WIRES/ 8 / ${header[pin]} }"
		contains "$(vklcd doctor)" "/CS   GPIO ${header[pin]} (header pin $((pin + 1))) "
	done
	mock_wired "$PI" "${WIRES/ 8 / 28 }"
	contains "$(vklcd doctor)" '/CS   GPIO 28 of /pins'
	mock_wired '#gpio-cells = <2>;' "$WIRES"
	contains "$(vklcd doctor)" '/CS   GPIO 8 of /pins'
}

# clashes GROUPS NODES [MESSAGE]: "list" and "doctor" give that message, or are content.
clashes() {
	mock_wired "$PI $1" "$WIRES" "$2"
	vklcd list 2>errors >/dev/null
	if [ $# -eq 2 ]; then
		holds errors ''
		same '[]' "$(vklcd doctor --json | jq -c .problems)"
	else
		contains "$(cat errors)" "$3"
		fails 1 "$3" vklcd doctor --json
	fi
}

names_a_clash_of_pins() {
	local spi='spi@7e204000 { pinctrl-0 = <&group>;' group='group: spi { brcm,pins = <9 10 11>; };'

	clashes "$group" "$spi };" '/WR is on GPIO 11 (header pin 23), which /spi@7e204000 uses too'
	contains "$(cat errors)" dtparam=spi=on
	clashes 'group: spi { data { pins = "gpio9", "gpio10"; }; };' "$spi };" 'DATA is on GPIO 10'
	clashes '' 'leds { red { gpios = <0>, <&pio 7 0>, <&pio 8 0>; }; };' 'which /leds/red uses'
	clashes "$group" "$spi status = \"disabled\"; };"
	clashes "$group" "bus { status = \"disabled\"; $spi }; };"
	clashes 'group: spi { pins = "gpio1", "gpio110"; };' "$spi };"
	clashes "pinctrl-0 = <&group>; $group" ''
	clashes '' "other { $group }; $spi };"
	clashes '' 'key { gpios = <&pio 1 8>; snps,nr-gpios = <8>; };'
}

explains_without_a_display() {
	mock_tree <<<'/dts-v1/; /plugin/; &{/} { other { x; }; };'
	fails 1 'No overlay is loaded' vklcd doctor
	exits_with 1 vklcd doctor --json >output
	same '[[],1]' "$(jq -c '[.wires, (.problems | length)]' output)"
	exits_with 1 vklcd doctor --report report.md
	contains "$(cat report.md)" '    No overlay is loaded'

	mock_tree <<<"/dts-v1/; /plugin/; &{/} { pio: pins { $PI };
		a { compatible = \"holtek,ht1621\"; label = \"front\"; $WIRES };
		b { compatible = \"vinka,vk0265\"; }; };"
	mock_device platform /a
	fails 1 'vklcd-gpio is not installed' vklcd doctor
	fails 1 'GPIO 11 (header pin 23)' vklcd doctor
	mock_device platform /b
	fails 1 $'--display:\n  front\n  b' vklcd doctor
	fails 1 "no display is named 'c'" vklcd doctor -d c
	fails 1 '/b: the module' vklcd doctor -d b --report report.md
}

refuses_a_report_it_cannot_write() {
	local before

	mock_wired "$PI" "$WIRES"
	before=$(snapshot)
	fails 2 "needs a file's name" vklcd doctor --report ''
	fails 1 'not a plain file' vklcd doctor --report root
	fails 1 'cannot write missing/report.md' vklcd doctor --report missing/report.md
	same "$before" "$(snapshot)"
}

refuses_a_watchdog_of_unknown_state() {
	mock_wired "$PI" "$WIRES"
	mkdir -p "$device/watchdog/watchdog1"
	fails 1 'hides whether its watchdog runs' vklcd doctor
}

scenario "info --json has the wires" info_has_the_wires
scenario "doctor knows each pin of a Pi's header" knows_each_pin_of_the_header
scenario "list and doctor name another user of a GPIO" names_a_clash_of_pins
scenario "doctor explains a missing display" explains_without_a_display
scenario "doctor refuses a report that it cannot write" refuses_a_report_it_cannot_write
scenario "doctor refuses a watchdog whose state is hidden" refuses_a_watchdog_of_unknown_state
