// SPDX-License-Identifier: GPL-2.0
/* Reading the chip's RAM, where chip and bus allow it: to find the chip, and to check on it */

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

/* Returns how many addresses do not hold what was written, or an error. */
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

/* Count what the refresh that is about to start will mend. */
void vklcd_update_corruption_count(struct vklcd *lcd)
{
	int count = lcd->readable && lcd->enabled ? vklcd_count_corruptions(lcd) : 0;

	lcd->counters.corruptions += max(count, 0);
}

/*
 * Write a test image and read it back, which fails if DATA is floating or stuck. A chip that
 * acknowledges has shown itself already, and must work on a bus that cannot be read.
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
