// SPDX-License-Identifier: GPL-2.0
/* Reading back the chip's RAM, where possible, to detect the chip and to count corrupted data */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/sysfs.h>

#include "core.h"

static int vklcd_read_chip_ram(struct vklcd *lcd, struct vklcd_image *ram)
{
	int ret;

	*ram = (struct vklcd_image){ };
	ret = lcd->ops->read(lcd, ram);

	for (unsigned int address = 0; address < lcd->drive.addresses; address++)
		ram->nibble[address] &= lcd->drive.pixels.nibble[address];

	return ret;
}

/* Returns how many RAM addresses read back differently from the cache, or a bus error. */
static int vklcd_count_corruptions(struct vklcd *lcd)
{
	struct vklcd_image found;
	int ret, count = 0;

	ret = vklcd_read_chip_ram(lcd, &found);
	if (ret)
		return ret;

	for (unsigned int address = 0; address < lcd->drive.addresses; address++) {
		u8 cached = lcd->cached.nibble[address];

		count += cached != VKLCD_UNKNOWN && cached != found.nibble[address];
	}

	return count;
}

/* Before a refresh rewrites the RAM, add its corrupted addresses to the debugfs counter. */
void vklcd_update_corruption_count(struct vklcd *lcd)
{
	int count = lcd->readable && lcd->enabled ? vklcd_count_corruptions(lcd) : 0;

	lcd->counters.corruptions += max(count, 0);
}

/*
 * Detect the chip by writing a test pattern to its RAM and reading it back, which fails if DATA
 * is floating or stuck. Skip the test for I2C chips: their ACKs already show that they are
 * present, and they must also work on an adapter whose reads fail.
 */
int vklcd_test_read_back(struct vklcd *lcd)
{
	struct vklcd_image pattern = { };
	int ret;

	if (!lcd->readable || lcd->ops->acknowledges)
		return 0;

	for (unsigned int address = 0; address < lcd->drive.addresses; address++)
		pattern.nibble[address] = (address ^ 0x5) & lcd->drive.pixels.nibble[address];

	ret = vklcd_send_image(lcd, &pattern);
	if (ret)
		return ret;

	ret = vklcd_count_corruptions(lcd);

	return ret > 0 ? -ENODEV : ret;
}

static ssize_t chip_ram_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vklcd *lcd = dev_get_drvdata(dev);
	struct vklcd_image ram;
	int ret;

	guard(mutex)(&lcd->lock);

	ret = vklcd_flush(lcd);
	if (ret)
		return ret;

	ret = vklcd_read_chip_ram(lcd, &ram);
	if (ret)
		return ret;

	return vklcd_emit_ram(lcd, &ram, buf);
}
static DEVICE_ATTR_RO(chip_ram);

static struct attribute *vklcd_read_back_attrs[] = {
	&dev_attr_chip_ram.attr,
	NULL
};

const struct attribute_group vklcd_read_back_group = {
	.attrs = vklcd_read_back_attrs,
};
