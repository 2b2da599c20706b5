// SPDX-License-Identifier: GPL-2.0
/*
 * Requesting and releasing the GPIOs. Displays that name the same /WR and DATA
 * share a bus, and on it they may share /RD. The first display requests those
 * GPIOs and the last releases them. gpiolib therefore sees a single consumer,
 * and still rejects any other attempt to use the same pins.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/sprintf.h>
#include <linux/string.h>

#include "gpio.h"

/*
 * Protects vklcd_holders, the list of displays that own GPIOs, and serializes requesting and
 * releasing those GPIOs.
 */
static DEFINE_MUTEX(vklcd_holders_lock);
static LIST_HEAD(vklcd_holders);

/* Whether both displays have the same controller, number and flags in @property */
static bool vklcd_same_gpio(struct vklcd_gpio *a, struct vklcd_gpio *b, const char *property)
{
	struct fwnode_reference_args ours = { }, theirs = { };
	bool same;

	same = !fwnode_property_get_reference_args(dev_fwnode(a->wire.lcd.dev), property,
						   "#gpio-cells", 0, 0, &ours) &&
	       !fwnode_property_get_reference_args(dev_fwnode(b->wire.lcd.dev), property,
						   "#gpio-cells", 0, 0, &theirs) &&
	       ours.fwnode == theirs.fwnode &&
	       !memcmp(ours.args, theirs.args, ours.nargs * sizeof(*ours.args));

	fwnode_handle_put(ours.fwnode);
	fwnode_handle_put(theirs.fwnode);

	return same;
}

static struct vklcd_bus *vklcd_find_bus(struct vklcd_gpio *gpio)
{
	struct vklcd_gpio *other;

	list_for_each_entry(other, &vklcd_holders, list) {
		if (vklcd_same_gpio(gpio, other, "wr-gpios") &&
		    vklcd_same_gpio(gpio, other, "data-gpios"))
			return other->bus;
	}

	return NULL;
}

/* Returns a display on @bus, or NULL. If @rd is given, only one with that /RD counts. */
static struct vklcd_gpio *vklcd_find_display_on_bus(struct vklcd_bus *bus, struct gpio_desc *rd)
{
	struct vklcd_gpio *other;

	list_for_each_entry(other, &vklcd_holders, list) {
		if (other->bus == bus && (!rd || other->rd.desc == rd))
			return other;
	}

	return NULL;
}

static int vklcd_check_shared_gpio(struct vklcd_gpio *gpio, struct gpio_desc *desc,
				   const char *property)
{
	if (!gpiod_is_shared(desc))
		return 0;

	return vklcd_gpio_check_proxy(gpio->wire.lcd.dev, property, &vklcd_holders);
}

/* Request the GPIO of the pin @name, and drive it to @value. */
static int vklcd_request_pin(struct vklcd_gpio *gpio, struct vklcd_pin *pin, const char *name,
			     int value)
{
	struct device *dev = gpio->wire.lcd.dev;
	char property[sizeof("data-gpios")];
	struct gpio_desc *desc;
	int ret;

	snprintf(property, sizeof(property), "%s-gpios", name);

	/* Do not drive the GPIO yet: if it is a shared-GPIO proxy, it may have another user. */
	desc = gpiod_get(dev, name, GPIOD_ASIS);
	if (IS_ERR(desc))
		return vklcd_wire_gpio_error(dev, property, desc);
	pin->desc = desc;

	ret = vklcd_check_shared_gpio(gpio, desc, property);
	if (ret)
		return ret;

	ret = gpiod_direction_output(desc, value);
	if (ret)
		return dev_err_probe(dev, ret, "%s: cannot be made an output\n", property);

	vklcd_pin_calibrate(pin);
	vklcd_pin_watch_direction(pin);

	return 0;
}

static void vklcd_release_pin(struct vklcd_pin *pin)
{
	if (pin->desc)
		gpiod_put(pin->desc);
}

static int vklcd_join_bus(struct vklcd_gpio *gpio)
{
	int ret;

	gpio->bus = vklcd_find_bus(gpio);
	if (gpio->bus)
		return 0;

	gpio->bus = kzalloc_obj(*gpio->bus);
	if (!gpio->bus)
		return -ENOMEM;

	mutex_init(&gpio->bus->lock);
	gpio->bus->data_level = true;

	ret = vklcd_request_pin(gpio, &gpio->bus->wr, "wr", 0);
	if (ret)
		return ret;

	return vklcd_request_pin(gpio, &gpio->bus->data, "data", 1);
}

static int vklcd_request_rd_pin(struct vklcd_gpio *gpio)
{
	struct vklcd_gpio *other;

	if (!gpio->wire.has_rd)
		return 0;

	list_for_each_entry(other, &vklcd_holders, list) {
		if (other->bus == gpio->bus && other->rd.desc &&
		    vklcd_same_gpio(gpio, other, "rd-gpios")) {
			guard(mutex)(&gpio->bus->lock);
			gpio->rd = other->rd;
			return 0;
		}
	}

	return vklcd_request_pin(gpio, &gpio->rd, "rd", 0);
}

/* Release the GPIOs of @gpio that no other display uses. @gpio must not be in vklcd_holders. */
static void vklcd_release_pins(struct vklcd_gpio *gpio)
{
	struct vklcd_bus *bus = gpio->bus;

	vklcd_release_pin(&gpio->cs);
	if (!bus)
		return;

	if (!vklcd_find_display_on_bus(bus, gpio->rd.desc))
		vklcd_release_pin(&gpio->rd);

	if (!vklcd_find_display_on_bus(bus, NULL)) {
		vklcd_release_pin(&bus->data);
		vklcd_release_pin(&bus->wr);
		mutex_destroy(&bus->lock);
		kfree(bus);
	}
}

static void vklcd_leave_bus(void *data)
{
	struct vklcd_gpio *gpio = data;
	struct vklcd_bus *bus = gpio->bus;

	guard(mutex)(&vklcd_holders_lock);
	list_del(&gpio->list);

	/*
	 * If this display's pins still need recovery, try now, while its /CS is still requested.
	 * Should that fail, a remaining display takes over the recovery of /WR and DATA.
	 */
	scoped_guard(mutex, &bus->lock) {
		if (bus->to_recover == gpio && vklcd_gpio_recover(bus)) {
			dev_err(gpio->wire.lcd.dev, "cannot bring the pins to rest\n");
			bus->to_recover = vklcd_find_display_on_bus(bus, NULL);
		}
	}

	vklcd_release_pins(gpio);
}

static int vklcd_request_pins(struct vklcd_gpio *gpio)
{
	int ret;

	guard(mutex)(&vklcd_holders_lock);

	/* Raise /CS first, so that the chip ignores the edges as the other pins go idle. */
	ret = vklcd_request_pin(gpio, &gpio->cs, "cs", 0);
	if (!ret)
		ret = vklcd_join_bus(gpio);
	if (!ret)
		ret = vklcd_request_rd_pin(gpio);
	if (!ret && gpio->wire.irq_gpio)
		ret = vklcd_check_shared_gpio(gpio, gpio->wire.irq_gpio, "irq-gpios");

	if (ret)
		vklcd_release_pins(gpio);
	else
		list_add_tail(&gpio->list, &vklcd_holders);

	return ret;
}

int devm_vklcd_gpio_request_pins(struct vklcd_gpio *gpio)
{
	int ret = vklcd_request_pins(gpio);

	if (ret)
		return ret;

	return devm_add_action_or_reset(gpio->wire.lcd.dev, vklcd_leave_bus, gpio);
}
