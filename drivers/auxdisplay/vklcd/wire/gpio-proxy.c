// SPDX-License-Identifier: GPL-2.0
/*
 * Check that no other device uses a display's GPIOs. With GPIO_SHARED, gpiolib does not reject
 * a GPIO that the device tree names twice. It gives each consumer a proxy, and combines their
 * requested levels. Another consumer would thus corrupt the display's frames, so search the
 * device tree for other users.
 */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/list.h>
#include <linux/of.h>
#include <linux/string.h>

#include "gpio.h"

/**
 * struct vklcd_claim - a GPIO that a display wants
 * @dev: the display
 * @property: its property that names the GPIO
 * @gpio: that property's controller and cells
 * @holders: the displays that hold their pins
 */
struct vklcd_claim {
	struct device *dev;
	const char *property;
	struct of_phandle_args gpio;
	const struct list_head *holders;
};

/*
 * Whether @node is another display of this driver that has not requested its GPIOs yet. Such a
 * node is no conflict: when it probes, it either shares the bus or fails this same check.
 */
static bool vklcd_is_unbound_display(const struct vklcd_claim *claim, struct device_node *node)
{
	struct vklcd_gpio *holder;

	list_for_each_entry(holder, claim->holders, list) {
		if (device_match_of_node(holder->wire.lcd.dev, node))
			return false;
	}

	return !device_match_of_node(claim->dev, node) && of_property_present(node, "wr-gpios") &&
	       of_match_node(claim->dev->driver->of_match_table, node);
}

/*
 * Whether @name is rd-gpios or irq-gpios of a display whose chip has no such pin. The driver
 * never requests that GPIO, so the property is no conflict.
 */
static bool vklcd_property_is_ignored(const struct vklcd_claim *claim, struct device_node *node,
				      const char *name)
{
	const struct of_device_id *match = of_match_node(claim->dev->driver->of_match_table, node);
	const struct vklcd_chip *chip = match ? match->data : NULL;

	return chip && !(chip->features & VKLCD_WIRE_EXTRAS) &&
	       (!strcmp(name, "rd-gpios") || !strcmp(name, "irq-gpios"));
}

static bool vklcd_property_refers_to_gpio(const struct vklcd_claim *claim, struct device_node *node,
					  const char *name)
{
	int count;

	if (!strends(name, "gpios") && !strends(name, "gpio"))
		return false;

	/* Skip counts, such as "snps,nr-gpios", and hogs, whose "gpios" have no phandle. */
	if (strends(name, "ngpios") || strends(name, "nr-gpios") ||
	    of_property_present(node, "gpio-hog"))
		return false;

	count = of_count_phandle_with_args(node, name, "#gpio-cells");
	for (int i = 0; i < count; i++) {
		struct of_phandle_args gpio;

		if (of_parse_phandle_with_args(node, name, "#gpio-cells", i, &gpio))
			continue;

		of_node_put(gpio.np);
		if (gpio.np == claim->gpio.np && gpio.args[0] == claim->gpio.args[0])
			return true;
	}

	return false;
}

/* Returns -EBUSY if @node or an enabled descendant also refers to the GPIO in @claim. */
static int vklcd_check_gpio_conflicts(const struct vklcd_claim *claim, struct device_node *node)
{
	bool own_node = device_match_of_node(claim->dev, node);
	struct property *property;

	if (of_node_name_eq(node, "__symbols__") || vklcd_is_unbound_display(claim, node))
		return 0;

	for_each_property_of_node(node, property) {
		if (own_node && !strcmp(property->name, claim->property))
			continue;
		if (vklcd_property_refers_to_gpio(claim, node, property->name) &&
		    !vklcd_property_is_ignored(claim, node, property->name))
			return dev_err_probe(claim->dev, -EBUSY,
					     "%s: not available, since %pOF has it in %s\n",
					     claim->property, node, property->name);
	}

	for_each_available_child_of_node_scoped(node, child) {
		int ret = vklcd_check_gpio_conflicts(claim, child);

		if (ret)
			return ret;
	}

	return 0;
}

/**
 * vklcd_gpio_check_proxy() - check that a display will have a proxied GPIO to itself
 * @dev: the display
 * @property: its property for which gpiolib has given a proxy
 * @holders: the displays that hold their pins; the caller holds the list's lock
 *
 * Return: 0, or an error after a message that names both users.
 */
int vklcd_gpio_check_proxy(struct device *dev, const char *property,
			   const struct list_head *holders)
{
	struct device_node *root __free(device_node) = of_find_node_by_path("/");
	struct vklcd_claim claim = { .dev = dev, .property = property, .holders = holders };
	int ret;

	ret = of_parse_phandle_with_args(dev_of_node(dev), property, "#gpio-cells", 0, &claim.gpio);
	if (ret)
		return dev_err_probe(dev, ret, "%s: is malformed\n", property);

	ret = vklcd_check_gpio_conflicts(&claim, root);
	of_node_put(claim.gpio.np);

	return ret;
}
