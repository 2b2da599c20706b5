# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The second series: the driver. Each patch names its files, and has its message beneath.
# shellcheck source=scripts/series/edit.sh
. "$TOP/scripts/series/edit.sh"

printf '  "^titanmec,.*":\n    description: Shenzhen Titan Micro Electronics Co., Ltd.\n' |
	insert_before "$bindings/vendor-prefixes.yaml" '  "^tlm,'
printf '  "^vinka,.*":\n    description: Shenzhen Vinka Microelectronics Co., Ltd.\n' |
	insert_before "$bindings/vendor-prefixes.yaml" '  "^virtio,'
commit <<-EOF
	dt-bindings: vendor-prefixes: Add Titan Micro and Vinka

	Both make controllers for segment LCDs, whose bindings follow.
EOF

add_binding segment-lcd-glass vinka,vkl076 <<-EOF
	dt-bindings: auxdisplay: Add the Vinka VKL076, and segment LCD glass

	Describe Vinka's VKL parts and Rohm's BU979x, which have one set of
	commands on I2C.

	Such a chip knows only pixels, where SEG and COM lines cross. What they
	look like depends on the glass, so child nodes map them to digits and
	icons. That map is the same on every maker's chip, and has a schema of
	its own.
EOF

printf 'source "%s/Kconfig"\n\n' "$driver" |
	insert_before drivers/auxdisplay/Kconfig 'config SEG_LED_GPIO'
# shellcheck disable=SC2016 # The variable is make's.
printf 'obj-$(CONFIG_VKLCD)\t\t+= vklcd/\n' >>drivers/auxdisplay/Makefile
maintain "$abi*" "$driver/"
take "$abi"
add_code vklcd.h core/{chip,core,drive,plan,property}.h \
	core/{display,drive,flush,plan,power,property,registry}.c \
	glass/{canvas,digit,glass,image}.h user/{hex.c,hex.h,sysfs.c} \
	i2c/{chain,i2c,vkl}.{c,h} i2c/frames.c <<-EOF
	auxdisplay: Add a driver for the Vinka VKL076 segment LCD controller

	These controllers keep a bit of RAM for each pixel of a passive glass.
	With this patch, a program draws on the glass through the attribute "ram",
	and can blink it and turn it off. It needs no map of the glass.

	The core keeps the wanted image, and sends the chip the cheapest runs that
	cover what changed. It retries after bus errors, and refreshes the chip
	now and then, since these cannot be read. It knows no bus, as most of the
	family is not on I2C.

	There is no regmap. The chips take commands rather than registers, their
	RAM is addressed in nibbles, and the cheapest runs depend on the bus.
EOF

# shellcheck source=scripts/series/linedisp-ops.sh
. "$series/linedisp-ops.sh"

take "$abi-text"
add_code core/glass-map.c glass/{font,layout,message,unicode}.{c,h} glass/{canvas,digit,rotate}.c \
	user/linedisp.c <<-EOF
	auxdisplay: vklcd: Show text

	Read from the firmware which pixels form digits and icons, and register a
	linedisp device for each line of digits, so that

	  echo 21.5 > /sys/class/vklcd/lcd/message

	shows a reading.

	Real glass has points after some digits only, half digits, segments that
	share a pixel, a sign apart from the digits, and icons for units. Drawing
	a character to a digit would show wrong numbers there: on three and a half
	digits, 7000 would read 1000. So place text where every character has
	exactly its shape, and scroll it if there is no such place.
EOF

add_code user/leds.c <<-EOF
	auxdisplay: vklcd: Offer icons as LEDs

	An icon can then follow a trigger. One of several pixels, such as a
	battery, is a gauge whose brightness is the number of lit bars.
EOF

add_code user/{debugfs.c,trace.h} <<-EOF
	auxdisplay: vklcd: Trace and count frames

	Wrong pixels come from a wrong map or from a bad wire. A trace event with
	each frame's bytes, and counters in debugfs, tell the two apart.
EOF

add_binding holtek,ht1621 <<-EOF
	dt-bindings: auxdisplay: Add the Holtek HT1621 and its relatives

	The HT1621 and HT1622, and the parts of Vinka and Titan Micro that follow
	them, have a chip select, a write clock and a data line. They can be wired
	to GPIOs or to an SPI controller.
EOF

take "$abi-wire"
take "$abi-read-back"
add_code wire/{chips,gpio,match,wire}.h wire/{commands,device,gpio}.c \
	wire/gpio-{frames,pinmux,pins}.c core/read-back.c <<-EOF
	auxdisplay: vklcd: Add the three-wire chips on GPIOs

	Drive the VK1072 and VK0256 families, and the HT1621 and HT1622 that they
	follow.

	The bits are banged here because spi-gpio has no delays, so that a fast CPU
	overruns the chip, and knows nothing of the second clock that reads need.

	Boards often put several chips on one clock and data line. The first
	display requests those GPIOs for all, and a lock keeps their frames apart.

	A pin controller that is not strict lets another device's pinctrl state
	take the pins, and nothing fails. So check their direction at each frame.

	Three wires have no acknowledge, so only reading shows that a chip is
	there. Where the board has /RD, do so at probe, count at each refresh the
	addresses that noise has changed, and offer the chip's RAM as an attribute.
EOF

add_code wire/gpio-proxy.c <<-EOF
	auxdisplay: vklcd: Refuse a GPIO that is not ours alone

	With GPIO_SHARED, a GPIO that the device tree names twice is not refused.
	Each consumer gets a proxy and a vote. That is harmless for displays on one
	bus, which use a single proxy, but any other consumer would corrupt their
	frames. gpiolib does not say who the others are, so look in the tree.
EOF

add_code wire/spi.c <<-EOF
	auxdisplay: vklcd: Add the three-wire chips on SPI

	An SPI controller frees the CPU while a frame is sent. Frames are not whole
	bytes, so the planner picks runs whose padding is shorter than a nibble,
	which the chip discards.
EOF

add_binding nxp,pcf8576 <<-EOF
	dt-bindings: auxdisplay: Add the NXP PCF8576 and its relatives

	These segment LCD controllers drive one to four COMs, and several of them
	can share an I2C address. Belling makes parts that follow them.
EOF

add_code i2c/pcf.{c,h} <<-EOF
	auxdisplay: vklcd: Add the PCF8576 and its relatives

	These parts chain their commands as the VKL parts do, and are on many hobby
	modules. They drive one to four COMs, and that number decides how the bits
	of a byte fall into RAM.
EOF

add_binding holtek,ht16c{-voltage,21,22} <<-EOF
	dt-bindings: auxdisplay: Add the Holtek HT16C2x and Vinka VK2C2x

	These segment LCD controllers on I2C have two sets of commands. All can
	lower the glass's voltage, through a pin whose use depends on the board.
EOF

take "$abi-ht16c"
add_code i2c/ht16c{,21}.{c,h} <<-EOF
	auxdisplay: vklcd: Add the HT16C21, HT16C23, VK2C21 and VK2C23

	These parts drive four or eight COMs, can be read, and have a contrast. The
	Mekotronics R58X-Pro has a VK2C21 on its front.
EOF

add_code i2c/ht16c22.{c,h} <<-EOF
	auxdisplay: vklcd: Add the HT16C22 and VK2C22

	These lay out RAM and set the contrast as the HT16C21 does, but have other
	commands.
EOF

add_code glass/reread.{c,h} user/charlcd.c user/charlcd-rows.{c,h} <<-EOF
	auxdisplay: vklcd: Offer a display as /dev/lcd

	Programs written for other character displays can then print, move a
	cursor and blink a digit. A system has only one /dev/lcd, so a module
	parameter says which display takes it, and by default none does.

	Columns count digits, and a point takes none. A program for an HD44780
	counts characters and sends only those that change, so a second parameter
	gives it rows of cells instead, each shown as its line's message.
EOF

add_code wire/tone.c <<-EOF
	auxdisplay: vklcd: Offer the buzzer as an input device

	Some three-wire chips drive a piezo sounder at 2 or 4 kHz. Take bell and
	tone events for it, as the other beepers do.
EOF

take "$abi-irq"
add_code wire/{irq,timer,watchdog}.c <<-EOF
	auxdisplay: vklcd: Add the watchdog and the time base

	Some three-wire chips have one timer, whose pin /IRQ carries either a time
	base of 1 to 128 Hz or a watchdog's flag. Offer the pin as a GPIO chip,
	with an input line and edge interrupts for each of the two.

	The chip's watchdog expires after about four seconds, so the watchdog core
	feeds it for longer timeouts. Depending on the board, the pin then resets
	the system or reaches the pretimeout governor.
EOF

pages=(text interface chips)
for page in "${pages[@]}"; do
	take "$manual/vklcd/$page.rst"
done
take scripts/series/index.rst "$manual/vklcd/index.rst"
sed -i '/^    cfag12864b.rst/a\    vklcd/index.rst' "$manual/index.rst"
maintain "$manual/vklcd/"
commit <<-EOF
	docs: auxdisplay: Describe the Vinka segment LCD driver

	Document the rules by which text is laid out, the devices that the driver
	offers, and what it infers where the datasheets are silent.
EOF

check_driver_is_whole

take selftests/driver/kunit "$driver/tests"
take scripts/series/kunit "$driver/tests"
printf '\nsource "%s/tests/Kconfig"\n' "$driver" >>"$driver/Kconfig"
# shellcheck disable=SC2016 # The variable is make's.
printf '\nobj-$(CONFIG_VKLCD_KUNIT_TEST)\t\t+= tests/\n' >>"$driver/Makefile"
commit <<-EOF
	auxdisplay: vklcd: Add KUnit tests

	Text layout, the glass map and the planning of transfers need no device,
	so test them on their own.
EOF

# Only those test programs go in that need no tool but dtc.
tests=tools/testing/selftests/drivers/auxdisplay/vklcd
programs=(devlcd display glass ht16c i2c parts pcf text tree wire)
take scripts/series/kselftest $tests
take selftests/harness/model $tests/test_modules
take selftests/harness/guest $tests/lib
rm $tests/lib/{Makefile,build,guest.sh,scenes.c,scenes.h}
for file in harness/qemu/{board,virt}.dtsi; do
	take "selftests/$file" "$tests/${file##*/}"
done
for file in "${programs[@]/%/.c}"; do
	take "selftests/driver/guest/$file" "$tests/$file"
done
printf '/%s\n' "${programs[@]}" >$tests/.gitignore
{
	grep ^CONFIG "$TOP/selftests/harness/qemu/debug.config"
	printf 'CONFIG_VKLCD%s=m\n' '' _GPIO _I2C _SPI
	awk '/^config / { name = $2 } /^\tbool "/ { print "CONFIG_" name "=y" }' "$driver/Kconfig"
} >$tests/config
echo 'TARGETS += drivers/auxdisplay/vklcd' |
	insert_before tools/testing/selftests/Makefile 'TARGETS += drivers/dma-buf'
maintain $tests/
commit <<-EOF
	selftests: auxdisplay: Test the Vinka segment LCD driver

	Models of the chips sit behind gpio-sim and behind an I2C and an SPI
	controller of their own. They keep RAM and settings, and report what
	their datasheets forbid. The tests use the driver as a user would, and
	read the result off the models.
EOF
