# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The --pins and --bus of "vklcd map" on boards that are no Raspberry Pi.

# shellcheck source=selftests/tool/support/boards.sh
. "$TOP/selftests/tool/support/boards.sh"
# shellcheck source=selftests/tool/support/pi-boards.sh
. "$TOP/selftests/tool/support/pi-boards.sh"

off_board() {
	export VKLCD_ROOT=$PWD/nowhere
}

# has_pin PROPERTY CONTROLLER CELLS
has_pin() {
	same "$(fdtget base.dtb "$2" phandle) $3" \
		"$(fdtget merged.dtb "/$(fdtget -l merged.dtb / | grep '^display-.*[0-9]')" "$1")"
}

rockchip_pins() {
	has_pin cs-gpios /pinctrl/gpio@ff790000 '21 1'
	has_pin wr-gpios /pinctrl/gpio@ff790000 '22 1'
	has_pin data-gpios /pinctrl/gpio@ff730000 '21 0'
}

pins_on_several_controllers() {
	on_board $ROCK_4
	merges --chip ht1621 --pins gpio4:21,22,/pinctrl/gpio@ff730000:21
	rockchip_pins
	contains "$warnings" 'valid with this base tree only'

	on_board $ROCK_4 gpio4=/pinctrl/gpio@ff790000 gpio1=/pinctrl/gpio@ff730000
	merges --chip ht1621 --pins gpio4:21,22,/pinctrl/gpio@ff730000:21
	rockchip_pins
	same '' "$warnings"
	grep -F '<&gpio1 21 0>' vklcd-glass.dts
	off_board
	merges --chip ht1621 --pins '&gpio4:21,&gpio4:22,gpio1:21'
	rockchip_pins
	same '' "$warnings"
}

pins_with_a_bank() {
	local pins

	for pins in "$PINE_PIO:2:7,2:8,7:7" pio:2:7,2:8,pio:7:7; do
		if [[ $pins == /* ]]; then on_board $PINE; else on_board $PINE pio=$PINE_PIO; fi
		merges --chip vk1072c --pins "$pins"
		has_pin cs-gpios $PINE_PIO '2 7 1'
		has_pin wr-gpios $PINE_PIO '2 8 1'
		has_pin data-gpios $PINE_PIO '7 7 0'
	done
	fails 1 'as in 2:7 for a bank and a pin' map -fc ht1621 --pins pio:71,72,73
}

a_tree_that_has_its_labels() {
	on_board $VENICE
	merges --chip ht1621 --pins gpio1:1,gpio4:3,4
	same '' "$warnings"
	# The alias gpio1 is another controller, so this shows that a label comes first.
	has_pin cs-gpios "$(fdtget base.dtb /__symbols__ gpio1)" '1 1'
	has_pin data-gpios "$(fdtget base.dtb /aliases gpio3)" '4 0'
	merges --chip pcf8576 --bus i2c3
	has_chip_on "$(fdtget base.dtb /__symbols__ i2c3)"
}

an_alias_is_never_taken_silently() {
	local gpio2 i2c2

	on_board $VENICE
	gpio2=$(fdtget base.dtb /__symbols__ gpio2) i2c2=$(fdtget base.dtb /__symbols__ i2c2)
	fdtput -r base.dtb /__symbols__
	boot base.dtb
	merges --chip ht1621 --pins gpio1:3,4,5
	contains "$warnings" "gpio1 is no label here, but an alias of $gpio2;"
	merges --chip pcf8576 --bus i2c1
	contains "$warnings" "i2c1 is no label here, but an alias of $i2c2;"
}

a_pis_defaults_are_not_taken_silently() {
	on_board $VENICE gpio=/soc@0/bus@30000000/gpio@30200000
	merges --chip ht1621 --pins 8,11,10
	contains "$warnings" "are a Raspberry Pi's, so the overlay is for another board"
	merges --chip ht1621 --pins gpio:8,11,10
	same '' "$warnings"
	merges --chip pcf8576
	contains "$warnings" 'without --bus, the chip is taken to be on i2c1'
	merges --chip pcf8576 --bus i2c1
	same '' "$warnings"
	armbian 'a=1\n'
	changes_nothing "are a Raspberry Pi's; see" map --install --chip ht1621 --pins 8,11,10
}

what_stays_disabled_gets_a_warning() {
	on_board $PINE pio=$PINE_PIO
	fdtput -ts base.dtb $PINE_PIO status disabled
	boot base.dtb
	merges --chip ht1621 --pins pio:2:1,2:2,2:3
	contains "$warnings" "$PINE_PIO is disabled"
	fdtput -ts base.dtb /soc status disabled
	boot base.dtb
	merges --chip pcf8576 --bus /soc/i2c@1c2b000
	same 'vklcd: warning: /soc is disabled, and the overlay does not enable it' "$warnings"
}

a_pis_multiplexer_is_enabled() {
	pi_board 4-b | dtc -q -@ -o base.dtb
	boot base.dtb
	merges --chip pcf8576 --bus i2c0
	same '' "$warnings"
	same 'okay okay' "$(fdtget merged.dtb /soc/i2c0mux status /soc/i2c@7e205000 status | xargs)"
}

buses() {
	on_board $ROCK_4
	same disabled "$(fdtget base.dtb /i2c@ff160000 status)"
	merges --chip pcf8576 --bus i2c7
	has_chip_on /i2c@ff160000
	contains "$warnings" 'an alias of /i2c@ff160000'
	on_board $PINE
	merges --chip pcf8576 --bus /soc/i2c@1c2b000
	has_chip_on /soc/i2c@1c2b000
	off_board
	merges --chip pcf8576 --bus /soc/i2c@1c2b400
	has_chip_on /soc/i2c@1c2b400

	on_board $PINE
	fdtput -p base.dtb /soc/i2c@1c2b000/touch@38 reg 56
	boot base.dtb
	merges --chip pcf8576 --bus /soc/i2c@1c2b000
	contains "$warnings" 'touch@38 has the address 0x38 already'
}

a_controller_that_nothing_uses() {
	local advice

	on_board $PINE
	fdtput -d base.dtb $PINE_PIO phandle
	boot base.dtb
	advice=$(exits_with 1 map --chip ht1621 --pins $PINE_PIO:2:1,2:2,2:3 2>&1 |
		grep -o "fdtput[^']*")
	test ! -e vklcd-glass.dts
	${advice/BOARD/base}
	boot base.dtb
	merges --chip ht1621 --pins $PINE_PIO:2:1,2:2,2:3
	has_pin cs-gpios $PINE_PIO '2 1 1'
}

maps_a_running_display_again() {
	on_board $ROCK_4
	merges --chip ht1621 --pins gpio4:21,22,gpio1:21
	boot merged.dtb
	mock_display lcd /display-gpio4-21 holtek,ht1621 0-31 2
	merges
	rockchip_pins
}

# refuses STATUS MESSAGE OPTION...
refuses() {
	echo "${*:3}"
	fails "$1" "$2" map "${@:3}"
	test ! -e vklcd-glass.dts
}

refuses_what_the_board_lacks() {
	on_board $ROCK_5
	refuses 1 'is no GPIO controller' -c ht1621 -p i2c1:1,2,3
	refuses 1 'is no I2C bus' -c pcf8576 -B gpio1
	refuses 1 'has one number' -c ht1621 -p gpio1:0:1,0:2,0:3
	refuses 1 'by its path' -c ht1621 -p /absent:1,2,3
	refuses 2 'three different' -c ht1621 -p gpio1:1,2,/pinctrl/gpio@fec20000:1
	fdtput base.dtb /pinctrl/gpio@fec20000 ngpios 32
	boot base.dtb
	refuses 1 'has no pin 32' -c ht1621 -p gpio1:30,31,32
	contains "$(map -c ht1621 -p 8,11,10 2>&1)" \
		"pins without a controller are a Raspberry Pi's, so the overlay is for another"
	grep -F '<&gpio 8 1>' vklcd-glass.dts
	contains "$(map -fc ht1621 -p pio:8,11,10 2>&1)" 'has no pio, so the overlay is for another'
	contains "$(map -fc pcf8576 2>&1)" 'fdtoverlay -i'
}

a_bus_by_its_number() {
	local name

	# The kernel's numbers need not be those of the labels.
	on_board $PINE i2c1=/soc/i2c@1c2b000
	mock_device i2c /soc/i2c@1c2b400
	mv "$device" root/sys/bus/i2c/devices/i2c-1
	for name in /dev/i2c-1 i2c-1 1 /sys/{bus/i2c/devices,class/i2c-dev}/i2c-1 \
		/sys/devices/platform/soc/1c2b400.i2c/i2c-1; do
		merges --chip pcf8576 --bus "$name"
		has_chip_on /soc/i2c@1c2b400
		same '' "$warnings"
	done
	rm vklcd-glass.dts
	# A bus on USB has no node.
	mkdir root/sys/bus/i2c/devices/i2c-2
	for name in /dev/i2c-2 11; do
		refuses 2 "has no I2C bus ${name#*-} with a node" -c pcf8576 --bus $name
	done
	refuses 2 "neither a node's label nor its path" -c pcf8576 --bus $'x\n1'
	off_board
	refuses 2 'has no I2C bus 1 with a node' -c pcf8576 --bus /dev/i2c-1
}

a_file_is_no_bus() {
	local name place

	for place in "on_board $PINE" off_board; do
		$place
		for name in /dev /dev/i2c1 /dev/spidev0.0 /sys/bus/i2c/devices/1-0038 /tmp/absent \
			/proc/device-tree/i2c-1 /sys/firmware/devicetree/base/soc/i2c@1c2b000; do
			refuses 2 'is a path in the file system' -c pcf8576 --bus $name
		done
	done
	# A bus on GPIOs may have such a name, and a node that of a folder.
	map -c pcf8576 --bus /i2c-1 >/dev/null
	grep -xF '&{/i2c-1} {' vklcd-glass.dts
	fdtput -pc base.dtb /sys/i2c
	boot base.dtb
	merges --chip pcf8576 --bus /sys/i2c
	has_chip_on /sys/i2c
}

names_stay_text() {
	local name

	off_board
	for name in '' 'a b' 'a>;x=<1' 'a{' 'a-b' 1a é '/a}{' '/a"' '/a/*' /a/ //a /../a / \
		$'a\n'; do
		refuses 2 "neither a node's label nor its path" -c pcf8576 --bus "$name"
		refuses 2 vklcd: -c ht1621 --pins "$name:1,2,3"
	done
	for name in '' a: a:1 a:1,2 a:1,2,3,4 'a:1,2,3,' a:1,2,3x a:1:1,2,3 a:1,2,a:1 a:1,2,-3 \
		a:1,2,4294967297 a:4294967297:1,1:1,1:2 a:1:1:1:1,1:1:1:2,1:1:1:3 \
		1:1,1:2,1:3 1,2,58; do
		refuses 2 'three different GPIOs' -c ht1621 --pins "$name"
	done
	refuses 2 'takes no --bus' -c ht1621 -p 1,2,3 --bus i2c1
	refuses 2 '--bus goes only with' --bus i2c1
}

scenario "Rockchip: pins on several controllers, by alias, path and label" \
	pins_on_several_controllers
scenario "Allwinner: pins with a bank" pins_with_a_bank
scenario "i.MX: a tree that has its labels" a_tree_that_has_its_labels
scenario "i.MX: without labels, the command says what an alias stands for" \
	an_alias_is_never_taken_silently
scenario "another board that has a Raspberry Pi's labels" a_pis_defaults_are_not_taken_silently
scenario "a disabled controller, and a bus below a disabled node" what_stays_disabled_gets_a_warning
scenario "a Raspberry Pi's i2c0, which is behind a multiplexer" a_pis_multiplexer_is_enabled
scenario "an I2C bus by alias and by path" buses
scenario "an I2C bus by the kernel's number" a_bus_by_its_number
scenario "a file's path is not taken for a bus's" a_file_is_no_bus
scenario "a controller without a phandle is refused, with advice that works" \
	a_controller_that_nothing_uses
scenario "a running display on a tree without labels" maps_a_running_display_again
scenario "what the board lacks is refused, or gets a warning" refuses_what_the_board_lacks
scenario "a controller's or a bus's name stays a name" names_stay_text
