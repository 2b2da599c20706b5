// SPDX-License-Identifier: GPL-2.0
/* The sysfs attributes in /sys/class/vklcd that all displays have, whatever their chip */

#include <linux/array_size.h>
#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/hex.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/time64.h>

#include "../core/core.h"
#include "hex.h"

#define VKLCD_MIN_BLINK_MS	100
#define VKLCD_MAX_BLINK_MS	10000
#define VKLCD_MAX_REFRESH_MS	(24 * 60 * 60 * MSEC_PER_SEC)

#define VKLCD_WORD_SIZE		32

static const char *const vklcd_pixels_names[] = {
	[VKLCD_PIXELS_NORMAL] = "normal",
	[VKLCD_PIXELS_ON] = "on",
	[VKLCD_PIXELS_OFF] = "off",
};

/* Copy @buf to @word without the blanks or CR LF around it. Returns "" if it is too long. */
static const char *vklcd_copy_trimmed(const char *buf, char word[VKLCD_WORD_SIZE])
{
	return strscpy(word, buf, VKLCD_WORD_SIZE) < 0 ? "" : strim(word);
}

int vklcd_parse_number(const char *buf, unsigned int *value)
{
	char word[VKLCD_WORD_SIZE];

	return kstrtouint(vklcd_copy_trimmed(buf, word), 10, value) ? -EINVAL : 0;
}
EXPORT_SYMBOL_NS_GPL(vklcd_parse_number, "VKLCD");

int vklcd_parse_choice(const char *buf, const char *const *choices, size_t nr_choices)
{
	char word[VKLCD_WORD_SIZE];

	return match_string(choices, nr_choices, vklcd_copy_trimmed(buf, word));
}
EXPORT_SYMBOL_NS_GPL(vklcd_parse_choice, "VKLCD");

/*
 * Flush the change made by a sysfs store callback. The caller holds @lcd->lock. Returns the
 * value for the callback to return: @count, or the bus error.
 */
ssize_t vklcd_finish_store(struct vklcd *lcd, size_t count)
{
	int ret = vklcd_flush(lcd);

	return ret ? ret : count;
}
EXPORT_SYMBOL_NS_GPL(vklcd_finish_store, "VKLCD");

ssize_t vklcd_emit_ram(struct vklcd *lcd, const struct vklcd_image *ram, char *buf)
{
	char hex[VKLCD_MAX_ADDRESSES];

	for (unsigned int address = 0; address < lcd->drive.addresses; address++)
		hex[address] = hex_asc_lo(ram->nibble[address]);

	return sysfs_emit(buf, "%.*s\n", lcd->drive.addresses, hex);
}

/* Copy the nibbles in the range @run, masking out the bits for which the chip has no pixel. */
static void vklcd_copy_run(struct vklcd *lcd, struct vklcd_image *to,
			   const struct vklcd_image *from, struct vklcd_run run)
{
	for (unsigned int address = run.start; address < run.start + run.count; address++)
		to->nibble[address] = from->nibble[address] & lcd->drive.pixels.nibble[address];
}

static ssize_t ram_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vklcd *lcd = dev_get_drvdata(dev);
	struct vklcd_image image;

	scoped_guard(spinlock_irqsave, &lcd->image_lock)
		image = lcd->canvas.image;

	return vklcd_emit_ram(lcd, &image, buf);
}

static ssize_t ram_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	struct vklcd *lcd = dev_get_drvdata(dev);
	struct vklcd_image ram;
	struct vklcd_run run;
	int ret;

	ret = vklcd_image_parse(buf, count, lcd->drive.addresses, &ram, &run);
	if (ret)
		return ret;

	vklcd_rows_draw_pending(lcd);
	vklcd_lines_stop_scrolling(lcd);

	scoped_guard(spinlock_irqsave, &lcd->image_lock) {
		struct vklcd_image image = lcd->canvas.image;

		vklcd_copy_run(lcd, &image, &ram, run);
		if (IS_ENABLED(CONFIG_VKLCD_TEXT))
			vklcd_canvas_overwrite(&lcd->canvas, &lcd->glass, &image);
		else
			lcd->canvas.image = image;
	}

	guard(mutex)(&lcd->lock);

	return vklcd_finish_store(lcd, count);
}
static DEVICE_ATTR_RW(ram);

static ssize_t sync_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct vklcd *lcd = dev_get_drvdata(dev);
	unsigned int value;

	if (vklcd_parse_number(buf, &value) || value != 1)
		return -EINVAL;

	vklcd_rows_draw_pending(lcd);

	guard(mutex)(&lcd->lock);

	return vklcd_finish_store(lcd, count);
}
static DEVICE_ATTR_WO(sync);

static ssize_t enable_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vklcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%d\n", lcd->enabled);
}

static ssize_t enable_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct vklcd *lcd = dev_get_drvdata(dev);
	unsigned int value;

	if (vklcd_parse_number(buf, &value) || value > 1)
		return -EINVAL;

	guard(mutex)(&lcd->lock);
	lcd->enabled = value;

	return vklcd_finish_store(lcd, count);
}
static DEVICE_ATTR_RW(enable);

static ssize_t all_pixels_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vklcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%s\n", vklcd_pixels_names[lcd->all_pixels]);
}

static ssize_t all_pixels_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	int pixels = vklcd_parse_choice(buf, vklcd_pixels_names, ARRAY_SIZE(vklcd_pixels_names));
	struct vklcd *lcd = dev_get_drvdata(dev);

	if (pixels < 0)
		return pixels;

	guard(mutex)(&lcd->lock);
	lcd->all_pixels = pixels;

	return vklcd_finish_store(lcd, count);
}
static DEVICE_ATTR_RW(all_pixels);

static ssize_t blink_period_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vklcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%u\n", lcd->blink_period_ms);
}

static ssize_t blink_period_ms_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct vklcd *lcd = dev_get_drvdata(dev);
	unsigned int ms;

	if (vklcd_parse_number(buf, &ms) || (ms && ms < VKLCD_MIN_BLINK_MS) ||
	    ms > VKLCD_MAX_BLINK_MS)
		return -EINVAL;

	guard(mutex)(&lcd->lock);
	lcd->blink_period_ms = ms;

	return vklcd_finish_store(lcd, count);
}
static DEVICE_ATTR_RW(blink_period_ms);

static ssize_t blink_mask_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vklcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return vklcd_emit_ram(lcd, &lcd->blink_mask, buf);
}

static ssize_t blink_mask_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct vklcd *lcd = dev_get_drvdata(dev);
	struct vklcd_image mask;
	struct vklcd_run run;
	int ret;

	ret = vklcd_image_parse(buf, count, lcd->drive.addresses, &mask, &run);
	if (ret)
		return ret;

	guard(mutex)(&lcd->lock);
	vklcd_copy_run(lcd, &lcd->blink_mask, &mask, run);

	return vklcd_finish_store(lcd, count);
}
static DEVICE_ATTR_RW(blink_mask);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vklcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%u\n", lcd->refresh_ms);
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct vklcd *lcd = dev_get_drvdata(dev);
	unsigned int ms;

	if (vklcd_parse_number(buf, &ms) || ms > VKLCD_MAX_REFRESH_MS)
		return -EINVAL;

	guard(mutex)(&lcd->lock);
	lcd->refresh_ms = ms;
	/* Cancel the pending refresh, so that the flush below requeues it with the new interval. */
	cancel_delayed_work(&lcd->refresh_work);

	return vklcd_finish_store(lcd, count);
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t chip_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vklcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", lcd->chip->name);
}
static DEVICE_ATTR_RO(chip);

static ssize_t segs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vklcd *lcd = dev_get_drvdata(dev);
	DECLARE_BITMAP(segs, 64);

	bitmap_from_u64(segs, lcd->drive.segs);

	return sysfs_emit(buf, "%*pbl\n", 64, segs);
}
static DEVICE_ATTR_RO(segs);

static ssize_t commons_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vklcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", lcd->drive.commons);
}
static DEVICE_ATTR_RO(commons);

static struct attribute *vklcd_attrs[] = {
	&dev_attr_all_pixels.attr,
	&dev_attr_blink_mask.attr,
	&dev_attr_blink_period_ms.attr,
	&dev_attr_chip.attr,
	&dev_attr_commons.attr,
	&dev_attr_enable.attr,
	&dev_attr_ram.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_segs.attr,
	&dev_attr_sync.attr,
	NULL
};

const struct attribute_group vklcd_group = {
	.attrs = vklcd_attrs,
};
