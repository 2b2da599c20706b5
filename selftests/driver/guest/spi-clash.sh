# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The guest's half of ../spi-clash
# shellcheck source=selftests/harness/tap.sh
. /selftests/tap.sh

NAMED='is also a pin of /soc/spi@7e204000'
TAKEN='something else has reconfigured the pin'

# The model hears a GPIO only while the BCM2835's registers make it an output.
model gpio function-select 3f200000

load_spi() {
	insmod /modules/spare/spi-bcm2835.ko
}

# pin_function GPIO
pin_function() {
	sed -n "s/^pin $1 .* function \([a-z0-9_]*\) .*/\1/p" /sys/kernel/debug/pinctrl/*.gpio*/pins
}

# logged COUNT TEXT
logged() {
	same "$1" "$(dmesg | grep -c "$2")" || { dmesg | tail && false; }
}

# draws DISPLAY NIBBLES: the write succeeds, and the model's glass starts with them.
draws() {
	echo "$2" >"/sys/class/vklcd/$1/ram" && contains "^$(model_state gpio glass)" "^$2"
}

default_pins() {
	load_driver
	for pin in 'cs-gpios: GPIO 8' 'wr-gpios: GPIO 11' 'data-gpios: GPIO 10'; do
		check "the probe names the clash of $pin" logged 1 "$pin $NAMED"
	done
	check "and no other" logged 3 'is also a pin'
	check "list names the clash" contains "$(vklcd list 2>&1)" \
		"/CS is on GPIO 8 (header pin 24), which /soc/spi@7e204000 uses too"
	check "the display works before SPI's driver is loaded" draws lcd 123

	load_spi
	check "SPI's probe fails, and leaves /WR an input" same gpio_in "$(pin_function 11)"
	check "the next write reaches the glass" draws lcd 456
	check "the log says that /WR was taken" logged 1 "wr-gpios: $TAKEN"
	check "and DATA" logged 1 "data-gpios: $TAKEN"

	echo 3f204000.spi 2>/dev/null >/sys/bus/platform/drivers/spi-bcm2835/bind
	check "a second probe takes the pins again" same gpio_in "$(pin_function 10)"
	model gpio flip 0 1
	sleep 11
	check "a refresh takes them back unasked" contains "^$(model_state gpio glass)" ^456
	check "the chip saw no violation" same 0 "$(model_state gpio violations)"

	unload_driver
	echo 3f204000.spi >/sys/bus/platform/drivers/spi-bcm2835/bind
	load_driver
	check "if SPI is first, the display is refused" test ! -e /sys/class/vklcd/lcd
	check "and the log names SPI" logged 2 "cs-gpios: GPIO 8 $NAMED"
}

shared_wires() {
	model gpio wire 27 11 10
	load_driver
	check "each display names the clash" logged 2 "wr-gpios: GPIO 11 $NAMED"
	check "but not for its free /CS" logged 0 "cs-gpios: GPIO"

	load_spi
	check "SPI binds, and takes /WR" same alt0 "$(pin_function 11)"
	check "doctor names the clash" contains "$(vklcd -d lcd doctor --json 2>&1)" \
		"/WR is on GPIO 11 (header pin 23), which /soc/spi@7e204000 uses too"
	check "the second display takes the wires back" draws second 789
	model gpio wire 17 11 10
	check "and the first has them too" draws lcd abc
	check "the log says so once" logged 1 "wr-gpios: $TAKEN"
	check "the chips saw no violation" same 0 "$(model_state gpio violations)"
}
