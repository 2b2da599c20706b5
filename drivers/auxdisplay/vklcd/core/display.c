// SPDX-License-Identifier: GPL-2.0
/*
 * Core of the driver for Vinka's segment-LCD controllers: the module, the class
 * /sys/class/vklcd, and the steps of a probe that all command sets share.
 */

#include <linux/bug.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/kobject.h>
#include <linux/module.h>
#include <linux/slab.h>

#include "core.h"

#define VKLCD_DEFAULT_REFRESH_MS	10000

static struct class *vklcd_class;

/**
 * vklcd_setup() - initialize a display, and read how its chip is to drive the glass
 * @lcd: zeroed
 * @dev: the display's device
 * @chip: the description of its controller
 * @ops: the command set of that part
 *
 * Return: 0 or an error.
 */
int vklcd_setup(struct vklcd *lcd, struct device *dev, const struct vklcd_chip *chip,
		const struct vklcd_ops *ops)
{
	lcd->dev = dev;
	lcd->chip = chip;
	lcd->ops = ops;

	return vklcd_drive_parse(dev, chip, &lcd->drive);
}
EXPORT_SYMBOL_NS_GPL(vklcd_setup, "VKLCD");

/* Add the sysfs attribute @group to the display. Call this before devm_vklcd_publish(). */
void vklcd_add_attributes(struct vklcd *lcd, const struct attribute_group *group)
{
	unsigned int i = 0;

	while (lcd->groups[i])
		i++;
	if (!WARN_ON(i == VKLCD_MAX_GROUPS))
		lcd->groups[i] = group;
}
EXPORT_SYMBOL_NS_GPL(vklcd_add_attributes, "VKLCD");

/**
 * devm_vklcd_start() - read a display's glass map, and turn the display on, blank
 * @lcd: the display, once its command set has filled in its fields
 *
 * Return: 0 or an error.
 */
int devm_vklcd_start(struct vklcd *lcd)
{
	struct device *dev = lcd->dev;
	int ret;

	ret = devm_vklcd_claim_name(lcd);
	if (ret)
		return ret;

	ret = vklcd_property_flag(dev, "retain-state-shutdown", &lcd->retain);
	if (ret)
		return ret;

	if (IS_ENABLED(CONFIG_VKLCD_TEXT)) {
		ret = devm_vklcd_glass_parse(dev, &lcd->glass, &lcd->drive,
					     lcd->chip->tolerated_segs);
		if (ret)
			return ret;
	}

	lcd->enabled = true;
	lcd->blink_mask = lcd->drive.pixels;
	lcd->refresh_ms = VKLCD_DEFAULT_REFRESH_MS;
	vklcd_flush_init(lcd);
	dev_set_drvdata(dev, lcd);

	return devm_vklcd_power_up(lcd);
}
EXPORT_SYMBOL_NS_GPL(devm_vklcd_start, "VKLCD");

static void vklcd_free_device(struct device *dev)
{
	kfree(dev);
}

static void vklcd_remove_device(void *dev)
{
	device_unregister(dev);
}

/*
 * Add the display's device in /sys/class/vklcd. device_create() would send the uevent at once,
 * but user space must not be told until the sysfs links to the lines exist.
 */
static struct device *devm_vklcd_add_class_device(struct vklcd *lcd)
{
	struct device *dev;
	int ret;

	dev = kzalloc_obj(*dev);
	if (!dev)
		return ERR_PTR(-ENOMEM);

	device_initialize(dev);
	dev->class = vklcd_class;
	dev->parent = lcd->dev;
	dev->groups = lcd->groups;
	dev->release = vklcd_free_device;
	dev_set_drvdata(dev, lcd);
	dev_set_uevent_suppress(dev, true);

	ret = dev_set_name(dev, "%s", lcd->name);
	if (!ret)
		ret = device_add(dev);
	if (ret) {
		put_device(dev);
		return ERR_PTR(ret);
	}

	ret = devm_add_action_or_reset(lcd->dev, vklcd_remove_device, dev);

	return ret ? ERR_PTR(ret) : dev;
}

/**
 * devm_vklcd_publish() - register a display's interfaces to user space
 * @lcd: the display, after devm_vklcd_start()
 *
 * Return: 0 or an error.
 */
int devm_vklcd_publish(struct vklcd *lcd)
{
	struct device *class_dev;
	int ret;

	ret = devm_vklcd_debug_register(lcd);
	if (ret)
		return ret;

	ret = devm_vklcd_leds_register(lcd);
	if (ret)
		return ret;

	vklcd_add_attributes(lcd, &vklcd_group);
	if (IS_ENABLED(CONFIG_VKLCD_TEXT))
		vklcd_add_attributes(lcd, &vklcd_lines_group);
	if (IS_ENABLED(CONFIG_VKLCD_READ_BACK) && lcd->readable)
		vklcd_add_attributes(lcd, &vklcd_read_back_group);

	class_dev = devm_vklcd_add_class_device(lcd);
	if (IS_ERR(class_dev))
		return PTR_ERR(class_dev);

	ret = devm_vklcd_lines_register(lcd, class_dev);
	if (ret)
		return ret;

	ret = devm_vklcd_charlcd_attach(lcd);
	if (ret)
		return ret;

	dev_set_uevent_suppress(class_dev, false);
	kobject_uevent(&class_dev->kobj, KOBJ_ADD);

	return 0;
}
EXPORT_SYMBOL_NS_GPL(devm_vklcd_publish, "VKLCD");

static int __init vklcd_init(void)
{
	vklcd_class = class_create("vklcd");
	if (IS_ERR(vklcd_class))
		return PTR_ERR(vklcd_class);

	vklcd_debug_init();

	return 0;
}
subsys_initcall(vklcd_init);

static void __exit vklcd_exit(void)
{
	vklcd_charlcd_exit();
	vklcd_debug_exit();
	class_destroy(vklcd_class);
}
module_exit(vklcd_exit);

MODULE_DESCRIPTION("Vinka segment-LCD controllers: core");
MODULE_LICENSE("GPL");
