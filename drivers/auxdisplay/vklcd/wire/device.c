// SPDX-License-Identifier: GPL-2.0
/* A three-wire chip as a device: its properties, its attributes and its extra functions */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/property.h>
#include <linux/sysfs.h>

#include "../core/property.h"
#include "wire.h"

/* The lowest /WR rate. Any slower, one frame could hold the bus until the watchdog expires. */
#define VKLCD_MIN_HZ		1000
/* The lowest rate for parts that limit the length of a /WR phase */
#define VKLCD_MIN_TIMED_HZ	5000

static ssize_t tone_hz_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vklcd_wire *wire = to_vklcd_wire(dev_get_drvdata(dev));

	return sysfs_emit(buf, "%u\n", READ_ONCE(wire->tone_hz));
}

static ssize_t tone_hz_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct vklcd *lcd = dev_get_drvdata(dev);
	unsigned int hz;

	if (vklcd_parse_number(buf, &hz) ||
	    (hz && hz != VKLCD_TONE_LOW_HZ && hz != VKLCD_TONE_HIGH_HZ))
		return -EINVAL;

	guard(mutex)(&lcd->lock);
	WRITE_ONCE(to_vklcd_wire(lcd)->tone_hz, hz);

	return vklcd_finish_store(lcd, count);
}
static DEVICE_ATTR_RW(tone_hz);

static struct attribute *vklcd_tone_attrs[] = {
	&dev_attr_tone_hz.attr,
	NULL
};

static const struct attribute_group vklcd_tone_group = {
	.attrs = vklcd_tone_attrs,
};

/* Log the failure to get the GPIO in property @name. Returns the errno in the ERR_PTR @result. */
int vklcd_wire_gpio_error(struct device *dev, const char *name, const void *result)
{
	int error = PTR_ERR(result);

	return dev_err_probe(dev, error, "%s: missing, malformed or not available\n", name);
}
EXPORT_SYMBOL_NS_GPL(vklcd_wire_gpio_error, "VKLCD");

static int vklcd_wire_parse_rate(struct vklcd_wire *wire)
{
	u32 min_hz = wire->lcd.chip->max_phase_us ? VKLCD_MIN_TIMED_HZ : VKLCD_MIN_HZ;
	u32 hz = VKLCD_DEFAULT_HZ;
	int ret;

	ret = vklcd_property_u32(wire->lcd.dev, wire->transport->rate_property, min_hz,
				 VKLCD_MAX_HZ, &hz);
	if (ret)
		return ret;

	wire->phase_ns = DIV_ROUND_UP(VKLCD_DEFAULT_PHASE_NS * VKLCD_DEFAULT_HZ, hz);

	return 0;
}

static int devm_vklcd_wire_parse_extras(struct vklcd_wire *wire)
{
	struct device *dev = wire->lcd.dev;
	int ret;

	if (!(wire->lcd.chip->features & VKLCD_WIRE_EXTRAS)) {
		vklcd_property_ignore_extras(dev);
		return 0;
	}

	ret = vklcd_property_flag(dev, "vinka,buzzer", &wire->buzzer);
	if (ret)
		return ret;

	ret = vklcd_property_flag(dev, "vinka,watchdog", &wire->watchdog);
	if (ret)
		return ret;

	wire->has_rd = device_property_present(dev, "rd-gpios");

	/* devm_gpiod_get_optional() would treat an empty or truncated property as absent. */
	if (!device_property_present(dev, "irq-gpios"))
		return 0;

	wire->irq_gpio = devm_gpiod_get(dev, "irq", GPIOD_IN);
	if (IS_ERR(wire->irq_gpio))
		return vklcd_wire_gpio_error(dev, "irq-gpios", wire->irq_gpio);

	return 0;
}

/**
 * devm_vklcd_wire_init() - set up a chip, and read the properties of all transports
 * @wire: zeroed
 * @dev: the device, matched by vklcd_wire_of_match
 * @transport: its transport
 *
 * Return: 0 or an error.
 */
int devm_vklcd_wire_init(struct vklcd_wire *wire, struct device *dev,
			 const struct vklcd_transport *transport)
{
	const struct vklcd_chip *chip = device_get_match_data(dev);
	struct vklcd *lcd = &wire->lcd;
	int ret;

	if (!chip)
		return -ENODEV;

	ret = vklcd_setup(lcd, dev, chip, &vklcd_wire_ops);
	if (ret)
		return ret;

	lcd->costs = (struct vklcd_bus_costs){
		.end = lcd->drive.addresses,
		.min_count = 1,
		.count_step = 1,
		.max_count = lcd->drive.addresses,
		.frame_cost = VKLCD_WIRE_ID_BITS + chip->address_bits,
		.nibble_cost = VKLCD_NIBBLE_BITS,
	};

	/*
	 * SPI pads frames to whole bytes. Allow only odd numbers of nibbles: an even number
	 * would need four or more bits of padding, which the chip would store as RAM data.
	 */
	if (transport->whole_bytes) {
		lcd->costs.count_step = 2;
		lcd->costs.frame_cost = 16 - VKLCD_NIBBLE_BITS;
	}

	mutex_init(&wire->lock);
	wire->transport = transport;
	wire->wanted.tick_hz = 1;
	wire->wanted.source = VKLCD_SOURCE_NONE;
	wire->cached.source = VKLCD_SOURCE_NONE;

	ret = vklcd_wire_parse_rate(wire);
	if (ret)
		return ret;

	return devm_vklcd_wire_parse_extras(wire);
}
EXPORT_SYMBOL_NS_GPL(devm_vklcd_wire_init, "VKLCD");

/*
 * Whether to register the optional feature @name, which must be both @fitted on the board and
 * @built into the driver. Warns if the board has a feature that is disabled in Kconfig.
 */
static bool vklcd_wire_should_register(struct vklcd_wire *wire, bool fitted, bool built,
				       const char *name)
{
	if (fitted && !built)
		dev_warn(wire->lcd.dev, "built without support for the %s\n", name);

	return fitted && built;
}

/**
 * devm_vklcd_wire_register() - start a chip whose transport is ready
 * @wire: the chip
 *
 * Return: 0 or an error.
 */
int devm_vklcd_wire_register(struct vklcd_wire *wire)
{
	int ret;

	ret = devm_vklcd_start(&wire->lcd);
	if (ret)
		return ret;

	if (wire->buzzer)
		vklcd_add_attributes(&wire->lcd, &vklcd_tone_group);

	if (vklcd_wire_should_register(wire, wire->buzzer, IS_ENABLED(CONFIG_VKLCD_TONE),
				       "beeper")) {
		ret = devm_vklcd_beeper_register(wire);
		if (ret)
			return ret;
	}

	/* The interrupt thread uses the watchdog, so the watchdog is registered first. */
	if (vklcd_wire_should_register(wire, wire->watchdog, IS_ENABLED(CONFIG_VKLCD_WATCHDOG),
				       "watchdog")) {
		ret = devm_vklcd_watchdog_register(wire);
		if (ret)
			return ret;
	}

	if (vklcd_wire_should_register(wire, wire->irq_gpio, IS_ENABLED(CONFIG_VKLCD_IRQ),
				       "/IRQ pin")) {
		ret = devm_vklcd_irq_register(wire);
		if (ret)
			return ret;
	}

	return devm_vklcd_publish(&wire->lcd);
}
EXPORT_SYMBOL_NS_GPL(devm_vklcd_wire_register, "VKLCD");
