// SPDX-License-Identifier: GPL-2.0
/* The displays of the stock suites, benchmark and demo, whose kernels take overlays only at boot */

#include <stdlib.h>

#include "scenes.h"

struct scene {
	const struct bus *bus;
	const char *chip;
	const char *glass;
	const char *properties;
};

static void describe_scene(const struct scene *scene)
{
	describe(scene->bus, scene->chip, scene->glass, scene->properties);
	lcd.label = lcd.bus->name;
}

bool describe_fixed(unsigned int index)
{
	static const struct scene fixed[] = {
		{ &bus_gpio, "vk1072c", "pdc-6x1", "" },
		{ &bus_pins, "vk0256", "pdc-6x1", ALL_EXTRAS },
		{ &bus_expander, "ht1622", "pdc-6x1", "clock-frequency = <300000>;" },
		{ &bus_pair0, "ht1621", "pdc-6x1", PAIR_EXTRAS },
		{ &bus_pair1, "vk0256", "pdc-6x1", PAIR_RD "clock-frequency = <300000>;" },
		{ &bus_spi, "ht1621", "pdc-6x1", "vinka,buzzer; vinka,bias = <2>;" },
		{ &bus_i2c, "vkl076", "pdc-6x1", "vinka,bias = <2>; vinka,power-mode = \"low1\";" },
	};

	if (index < COUNT_OF(fixed))
		describe_scene(&fixed[index]);

	return index < COUNT_OF(fixed);
}

/* Each display of the benchmark gets three BCM2835 GPIOs and a model of its own. */
static const struct bus *bench_bus(unsigned int index)
{
	struct bus *bus = malloc(sizeof(*bus));
	unsigned int cs = BENCH_FIRST_GPIO(index);

	*bus = bus_gpio;
	bus->name = format("bench%u", index);
	bus->wiring = format("cs-gpios = <&gpio %u 1>; wr-gpios = <&gpio %u 1>;"
			     "data-gpios = <&gpio %u 0>;", cs, cs + 1, cs + 2);
	bus->socket = format("%s { compatible = \"test,vklcd-tap\"; spare-gpios = <&gpio 0 0>;"
			     "lines = <%u %u %u>; };", bus->name, cs, cs + 1, cs + 2);

	return bus;
}

bool describe_bench(unsigned int index)
{
	struct scene scene = { NULL, index < BENCH_DISPLAYS ? "ht1621" : "vk0256", "pdc-6x1", "" };

	if (index > BENCH_BIGGEST)
		return false;

	if (index == BENCH_5V)
		scene.properties = "clock-frequency = <300000>;";
	if (index == BENCH_I2C)
		scene = (struct scene){ &bus_i2c, "vkl076", "pdc-6x1", "" };
	if (index == BENCH_SPI)
		scene.bus = &bus_spi;
	if (index == BENCH_BIGGEST)
		scene = (struct scene){ &bus_pins, "vk0256", "dm8ba10", ALL_EXTRAS };

	scene.bus = scene.bus ?: bench_bus(index);
	describe_scene(&scene);

	return true;
}

/* A three-wire chip goes on the breadboard, where "vklcd doctor" can feel its wires. */
bool describe_demo(const char *chip_name, const char *glass)
{
	static const struct bus header = {
		"header", "ht1621", "&{/}", "",
		"cs-gpios = <&header 8 1>; wr-gpios = <&header 11 1>; data-gpios = <&header 10 0>;",
		"/sys/bus/platform/drivers/vklcd-gpio", ""
	};
	static const char extras[] = "rd-gpios = <&header 24 1>; irq-gpios = <&header 25 1>;"
				     "vinka,buzzer; vinka,watchdog;";
	const struct chip *chip = chip_by_name(chip_name);

	if (!chip || !glass_make(&lcd.glass, glass, chip))
		return false;

	describe(chip->i2c ? &bus_i2c : &header, chip_name, glass,
		 chip->features & EXTRAS ? extras : "");

	return true;
}

void start_fixed(const struct bus *bus)
{
	for (unsigned int i = 0; describe_fixed(i) && lcd.bus != bus; i++)
		continue;
	restart();
}
