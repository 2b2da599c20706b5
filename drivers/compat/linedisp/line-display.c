// SPDX-License-Identifier: GPL-2.0
/*
 * A private linedisp, for out-of-tree builds. It has the sysfs attributes of the kernel's
 * linedisp, plus the lock and the callbacks that this driver's mainline patches add. It leaves
 * all scrolling to the driver.
 */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/jiffies.h>
#include <linux/kstrtox.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "line-display.h"

#define DEFAULT_STEP_MS		500

static DEFINE_IDA(line_numbers);

static struct linedisp *to_line(struct device *dev)
{
	return container_of(dev, struct linedisp, dev);
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *line = to_line(dev);

	guard(mutex)(&line->lock);

	return sysfs_emit(buf, "%s\n", line->message);
}

static int set_message(struct linedisp *line, const char *buf, size_t count)
{
	size_t len = count && buf[count - 1] == '\n' ? count - 1 : count;
	char *message = kmemdup_nul(buf, len, GFP_KERNEL);
	int ret;

	if (!message)
		return -ENOMEM;

	guard(mutex)(&line->lock);

	ret = line->ops->set_message(line, message, len);
	if (!ret)
		swap(line->message, message);
	kfree(message);

	return ret;
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	int ret = set_message(to_line(dev), buf, count);

	return ret ? ret : count;
}
static DEVICE_ATTR_RW(message);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *line = to_line(dev);

	guard(mutex)(&line->lock);

	return sysfs_emit(buf, "%u\n", jiffies_to_msecs(line->scroll_rate));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct linedisp *line = to_line(dev);
	unsigned int ms;
	int ret;

	ret = kstrtouint(buf, 10, &ms);
	if (ret)
		return ret;

	guard(mutex)(&line->lock);

	line->scroll_rate = msecs_to_jiffies(ms);
	line->ops->set_scroll_rate(line);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_line(dev)->num_chars);
}
static DEVICE_ATTR_RO(num_chars);

static size_t font_size(const struct linedisp_map *font)
{
	return font->type == LINEDISP_MAP_SEG7 ? sizeof(font->map.seg7) : sizeof(font->map.seg14);
}

static ssize_t font_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *line = to_line(dev);

	guard(mutex)(&line->lock);
	memcpy(buf, &line->font.map, font_size(&line->font));

	return font_size(&line->font);
}

static ssize_t font_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct linedisp *line = to_line(dev);

	if (count != font_size(&line->font))
		return -EINVAL;

	guard(mutex)(&line->lock);
	memcpy(&line->font.map, buf, count);

	return count;
}

static struct device_attribute font_attrs[] = {
	[LINEDISP_MAP_SEG7] = __ATTR(map_seg7, 0644, font_show, font_store),
	[LINEDISP_MAP_SEG14] = __ATTR(map_seg14, 0644, font_show, font_store),
};

static struct attribute *seg7_line_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_scroll_step_ms.attr,
	&font_attrs[LINEDISP_MAP_SEG7].attr,
	NULL
};
ATTRIBUTE_GROUPS(seg7_line);

static struct attribute *seg14_line_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_scroll_step_ms.attr,
	&font_attrs[LINEDISP_MAP_SEG14].attr,
	NULL
};
ATTRIBUTE_GROUPS(seg14_line);

static void release_line(struct device *dev)
{
	kfree(to_line(dev)->message);
	ida_free(&line_numbers, dev->id);
	to_line(dev)->ops->release(to_line(dev));
}

static const struct device_type line_type = { .release = release_line };

int linedisp_register(struct linedisp *line, struct device *parent, unsigned int num_chars,
		      const struct linedisp_ops *ops)
{
	static const SEG14_DEFAULT_MAP(seg14);
	static const SEG7_DEFAULT_MAP(seg7);
	const char *text;
	int ret;

	ret = ida_alloc(&line_numbers, GFP_KERNEL);
	if (ret < 0) {
		ops->release(line);
		return ret;
	}

	memset(line, 0, sizeof(*line));
	device_initialize(&line->dev);
	line->dev.id = ret;
	line->dev.parent = parent;
	line->dev.type = &line_type;

	mutex_init(&line->lock);
	line->ops = ops;
	line->num_chars = num_chars;
	line->scroll_rate = msecs_to_jiffies(DEFAULT_STEP_MS);
	line->map = &line->font;

	line->font.type = ops->get_map_type(line);
	if (line->font.type == LINEDISP_MAP_SEG7) {
		line->font.map.seg7 = seg7;
		line->dev.groups = seg7_line_groups;
	} else {
		line->font.map.seg14 = seg14;
		line->dev.groups = seg14_line_groups;
	}

	text = ops->get_boot_message(line);
	ret = dev_set_name(&line->dev, "linedisp.%u", line->dev.id);
	if (!ret)
		ret = set_message(line, text, strlen(text));
	if (!ret)
		ret = device_add(&line->dev);
	if (ret)
		put_device(&line->dev);

	return ret;
}

void linedisp_unregister(struct linedisp *line)
{
	device_unregister(&line->dev);
}
