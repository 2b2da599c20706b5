// SPDX-License-Identifier: GPL-2.0
/*
 * Keeping the display's pins when another device's pinctrl state names them too. Unless the pin
 * controller is "strict", which a Raspberry Pi's is not, that device's probe switches the pins
 * to another function although they are requested as GPIOs. Setting such a GPIO still succeeds
 * and the chip never answers, so only the GPIO's direction shows that the display is cut off.
 */

#include <linux/array_size.h>
#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/math.h>
#include <linux/of.h>
#include <linux/sprintf.h>
#include <linux/time64.h>

#include "gpio.h"

/* Whether the pin configuration @config or a subnode names GPIO @number, as a Raspberry Pi does */
static bool vklcd_pin_config_has_gpio(struct device_node *config, u32 number)
{
	char name[sizeof("gpio4294967295")];
	struct device_node *child;
	u32 pin;

	for (int i = 0; !of_property_read_u32_index(config, "brcm,pins", i, &pin); i++) {
		if (pin == number)
			return true;
	}

	snprintf(name, sizeof(name), "gpio%u", number);
	if (of_property_match_string(config, "pins", name) >= 0)
		return true;

	for_each_child_of_node(config, child) {
		if (vklcd_pin_config_has_gpio(child, number)) {
			of_node_put(child);
			return true;
		}
	}

	return false;
}

static bool vklcd_pinctrl_state_has_gpio(struct device_node *node,
					 const struct of_phandle_args *gpio)
{
	bool found = false;

	for (int i = 0; !found; i++) {
		struct device_node *config = of_parse_phandle(node, "pinctrl-0", i);

		if (!config)
			break;

		found = config->parent == gpio->np &&
			vklcd_pin_config_has_gpio(config, gpio->args[0]);
		of_node_put(config);
	}

	return found;
}

static void vklcd_warn_of_other_users(struct device *dev, const char *property)
{
	struct of_phandle_args gpio;
	struct device_node *node;

	if (of_parse_phandle_with_args(dev_of_node(dev), property, "#gpio-cells", 0, &gpio))
		return;

	for_each_node_with_property(node, "pinctrl-0") {
		/* The controller's own state is applied before any GPIO can be requested. */
		if (node == gpio.np || !of_device_is_available(node))
			continue;
		/* A display's state is meant for its GPIOs, which other displays may share. */
		if (of_find_property(node, "wr-gpios", NULL))
			continue;

		if (vklcd_pinctrl_state_has_gpio(node, &gpio))
			dev_warn(dev, "%s: GPIO %u is also a pin of %pOF; disable that, or use other pins\n",
				 property, gpio.args[0], node);
	}

	of_node_put(gpio.np);
}

/* Name each enabled device whose pinctrl state has a pin of the display, bound yet or not. */
void vklcd_gpio_warn_of_pinmux_clashes(struct vklcd_gpio *gpio)
{
	struct device *dev = gpio->wire.lcd.dev;

	vklcd_warn_of_other_users(dev, "cs-gpios");
	vklcd_warn_of_other_users(dev, "wr-gpios");
	vklcd_warn_of_other_users(dev, "data-gpios");
	if (gpio->wire.has_rd)
		vklcd_warn_of_other_users(dev, "rd-gpios");
	if (gpio->wire.irq_gpio)
		vklcd_warn_of_other_users(dev, "irq-gpios");
}

/* Decide whether the direction of the new output @pin is checked at each frame. */
void vklcd_pin_watch_direction(struct vklcd_pin *pin)
{
	/* On a GPIO expander the check would cost a bus transfer. */
	if (pin->sleeps && !gpiod_is_shared(pin->desc))
		return;

	/* gpiod_get_direction() warns if the controller cannot tell. */
	pin->watched = gpiod_to_chip(pin->desc)->get_direction &&
		       gpiod_get_direction(pin->desc) == GPIO_LINE_DIRECTION_OUT;
}

/**
 * vklcd_gpio_reclaim_pins() - make each pin an output again if it no longer is one
 * @gpio: a display whose bus is idle. The caller holds the bus's lock.
 *
 * Return: the number of pins that had been taken, or an error.
 */
int vklcd_gpio_reclaim_pins(struct vklcd_gpio *gpio)
{
	/* /CS is first, so that the chip ignores the edges of the others. */
	const struct {
		const struct vklcd_pin *pin;
		const char *name;
		int idle_value;
	} pins[] = {
		{ &gpio->cs, "cs", 0 },
		{ &gpio->bus->wr, "wr", 0 },
		{ &gpio->bus->data, "data", gpio->bus->data_level },
		{ &gpio->rd, "rd", 0 },
	};
	int taken = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(pins); i++) {
		struct gpio_desc *desc = pins[i].pin->desc;
		int ret;

		/* For a pin that has another function, some controllers return an error. */
		if (!pins[i].pin->watched || gpiod_get_direction(desc) == GPIO_LINE_DIRECTION_OUT)
			continue;

		dev_warn_ratelimited(gpio->wire.lcd.dev,
				     "%s-gpios: something else has reconfigured the pin; taking it back\n",
				     pins[i].name);
		ret = gpiod_direction_output(desc, pins[i].idle_value);
		if (ret)
			return ret;

		/* The write may be posted, and a read waits for it. */
		gpiod_get_value_cansleep(desc);
		fsleep(DIV_ROUND_UP(VKLCD_WIRE_CS_HIGH_NS, NSEC_PER_USEC) + 1);
		taken++;
	}

	return taken;
}
