// SPDX-License-Identifier: GPL-2.0
/* Vinka's VKL076 and the other segment-LCD controllers on I2C: the I2C driver */

#include <linux/array_size.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../core/property.h"
#include "i2c.h"
#include "chips.h"

struct vklcd_i2c_part {
	const struct vklcd_i2c_commands *commands;
	struct vklcd_chip chip;
};

#define VKLCD_CHIP(_set, _name, _compatible, _fallback, ...) {		\
	.compatible = _compatible,					\
	.data = &(const struct vklcd_i2c_part){				\
		&vklcd_##_set##_commands, { .name = _name, __VA_ARGS__ }	\
	},								\
	VKLCD_SKIP(_fallback)						\
}

static const struct of_device_id vklcd_i2c_of_match[] = {
#include "chips.h"
	{ }
};
MODULE_DEVICE_TABLE(of, vklcd_i2c_of_match);
#undef VKLCD_CHIP

#define VKLCD_CHIP(_set, _name, ...)	{ .name = _name VKLCD_SKIP(_set) }
static const struct i2c_device_id vklcd_i2c_ids[] = {
#include "chips.h"
	{ }
};
MODULE_DEVICE_TABLE(i2c, vklcd_i2c_ids);

/*
 * A device without a firmware node is matched by its I2C name. Both match tables are generated
 * from chips.h, so an index into the ID table is also valid in the OF table.
 */
static const struct vklcd_i2c_part *vklcd_i2c_find_part(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(vklcd_i2c_ids, client);
	const struct vklcd_i2c_part *part = device_get_match_data(&client->dev);

	if (part || !id)
		return part;

	return vklcd_i2c_of_match[id - vklcd_i2c_ids].data;
}

/*
 * Fail if the node has a property that only other I2C command sets support. @own is the
 * NULL-terminated list of the properties that this chip's command set supports.
 */
static int vklcd_i2c_reject_unsupported_props(struct device *dev, const char *const *own)
{
	static const char *const optional[] = {
		"vinka,frame-rate-hz", "vinka,frame-inversion", "vinka,power-mode", "nxp,subaddress"
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(optional); i++) {
		if (match_string(own, -1, optional[i]) < 0 &&
		    vklcd_property_refuse(dev, optional[i]))
			return -EINVAL;
	}

	return 0;
}

/*
 * Start the display. If the chip does not acknowledge and "reg" is not one of the part's
 * addresses, log the expected address. An unexpected address is not rejected beforehand,
 * because there may be an address translator on the bus.
 */
static int devm_vklcd_i2c_start(struct vklcd_i2c *i2c)
{
	const struct vklcd_chip *chip = i2c->lcd.chip;
	int ret = devm_vklcd_start(&i2c->lcd);

	if (vklcd_i2c_is_nack(ret) &&
	    (i2c->client->addr ^ chip->i2c_address) >> chip->i2c_address_pins)
		dev_err_probe(i2c->lcd.dev, ret, "reg: the address of this chip is %#x\n",
			      chip->i2c_address);

	return ret;
}

static int vklcd_i2c_probe(struct i2c_client *client)
{
	const struct vklcd_i2c_part *part = vklcd_i2c_find_part(client);
	struct device *dev = &client->dev;
	struct vklcd_i2c *i2c;
	int ret;

	if (!part)
		return -ENODEV;

	i2c = devm_kzalloc(dev, part->commands->size, GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	i2c->client = client;
	i2c->lcd.bus = client->adapter;
	ret = vklcd_setup(&i2c->lcd, dev, &part->chip, part->commands->ops);
	if (ret)
		return ret;

	vklcd_property_ignore_extras(dev);
	ret = vklcd_i2c_reject_unsupported_props(dev, part->commands->properties);
	if (ret)
		return ret;

	ret = part->commands->init(i2c);
	if (ret)
		return ret;

	ret = devm_vklcd_i2c_start(i2c);
	if (ret)
		return ret;

	return devm_vklcd_publish(&i2c->lcd);
}

static void vklcd_i2c_shutdown(struct i2c_client *client)
{
	vklcd_shutdown(&client->dev);
}

static struct i2c_driver vklcd_i2c_driver = {
	.driver = {
		.name = "vklcd-i2c",
		.of_match_table = vklcd_i2c_of_match,
		.pm = pm_sleep_ptr(&vklcd_pm_ops),
	},
	.id_table = vklcd_i2c_ids,
	.probe = vklcd_i2c_probe,
	.shutdown = vklcd_i2c_shutdown,
};
module_i2c_driver(vklcd_i2c_driver);

MODULE_DESCRIPTION("Vinka segment-LCD controllers: I2C");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS("VKLCD");
