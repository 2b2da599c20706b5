// SPDX-License-Identifier: GPL-2.0
/* The list of all displays, used to keep their names unique and to count those on each bus */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/sprintf.h>
#include <linux/string.h>

#include "core.h"

/* Protects vklcd_displays. A display joins the list early in probe, to reserve its name. */
static DEFINE_MUTEX(vklcd_displays_lock);
static LIST_HEAD(vklcd_displays);

static bool vklcd_name_taken(const char *name)
{
	struct vklcd *lcd;

	list_for_each_entry(lcd, &vklcd_displays, list) {
		if (!strcmp(lcd->name, name))
			return true;
	}

	return false;
}

static void vklcd_release_name(void *data)
{
	struct vklcd *lcd = data;

	guard(mutex)(&vklcd_displays_lock);
	list_del(&lcd->list);
}

static int vklcd_claim_name(struct vklcd *lcd)
{
	struct device *dev = lcd->dev;
	const char *label = NULL;
	unsigned int number = 0;
	int ret;

	ret = vklcd_property_label(dev, &label);
	if (ret)
		return ret;

	guard(mutex)(&vklcd_displays_lock);

	if (label) {
		if (vklcd_name_taken(label))
			return dev_err_probe(dev, -EEXIST, "label: another display is called %s\n",
					     label);
		strscpy(lcd->name, label, sizeof(lcd->name));
	} else {
		do {
			snprintf(lcd->name, sizeof(lcd->name), "vklcd%u", number++);
		} while (vklcd_name_taken(lcd->name));
	}

	list_add_tail(&lcd->list, &vklcd_displays);

	return 0;
}

int devm_vklcd_claim_name(struct vklcd *lcd)
{
	int ret = vklcd_claim_name(lcd);

	if (ret)
		return ret;

	return devm_add_action_or_reset(lcd->dev, vklcd_release_name, lcd);
}

unsigned int vklcd_count_bus_displays(const void *bus)
{
	unsigned int count = 0;
	struct vklcd *lcd;

	guard(mutex)(&vklcd_displays_lock);

	list_for_each_entry(lcd, &vklcd_displays, list)
		count += lcd->bus == bus;

	return count;
}
