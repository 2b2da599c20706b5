// SPDX-License-Identifier: GPL-2.0
/* Readers of firmware properties, whose errors and warnings name the property */

#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/property.h>
#include <linux/string.h>

#include "property.h"

/* Read an optional u32 in the range @min to @max. If it is absent, @value is left unchanged. */
int vklcd_property_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != 1 || device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s: must be one 32-bit cell\n", name);

	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s: %u is not within %u to %u\n",
				     name, *value, min, max);

	return 0;
}
EXPORT_SYMBOL_NS_GPL(vklcd_property_u32, "VKLCD");

/*
 * Read a boolean property. One that has a value is rejected, because "prop = <0>" looks like
 * false but would read as true.
 */
int vklcd_property_flag(struct device *dev, const char *name, bool *value)
{
	*value = device_property_present(dev, name);
	if (*value && device_property_count_u8(dev, name) > 0)
		return dev_err_probe(dev, -EINVAL, "%s: is a boolean and takes no value\n", name);

	return 0;
}
EXPORT_SYMBOL_NS_GPL(vklcd_property_flag, "VKLCD");

/*
 * Returns the index in @choices of the string property @name, @fallback if the property is
 * absent, or an error if nothing matches. The caller has to log that error.
 */
int vklcd_property_choice(struct device *dev, const char *name, const char *const *choices,
			  size_t nr_choices, int fallback)
{
	const char *string = "";

	if (!device_property_present(dev, name))
		return fallback;

	device_property_read_string(dev, name, &string);

	return match_string(choices, nr_choices, string);
}
EXPORT_SYMBOL_NS_GPL(vklcd_property_choice, "VKLCD");

static bool vklcd_label_valid(const char *label)
{
	if (!*label || strlen(label) >= VKLCD_NAME_SIZE || !strcmp(label, ".") ||
	    !strcmp(label, ".."))
		return false;

	for (; *label; label++) {
		if (*label == '/' || (isascii(*label) && iscntrl(*label)))
			return false;
	}

	return true;
}

/*
 * Read the optional "label" property, which becomes a file name in sysfs and debugfs. If the
 * property is absent, @label is left unchanged.
 */
int vklcd_property_label(struct device *dev, const char **label)
{
	if (device_property_present(dev, "label") &&
	    (device_property_read_string(dev, "label", label) || !vklcd_label_valid(*label)))
		return dev_err_probe(dev, -EINVAL, "label: must be a file name of 1 to %d bytes\n",
				     VKLCD_NAME_SIZE - 1);

	return 0;
}

/*
 * Fail if the property @name is present, for a setting that this chip or bus does not support.
 * Silently ignoring the property could hide a wrong compatible string.
 */
int vklcd_property_refuse(struct device *dev, const char *name)
{
	if (device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s: does not apply to this chip or bus\n",
				     name);

	return 0;
}
EXPORT_SYMBOL_NS_GPL(vklcd_property_refuse, "VKLCD");

/*
 * Warn if the property @name is present although the chip has no pin for that function. This is
 * not an error, since the display works without the function.
 */
void vklcd_property_warn_no_pin(struct device *dev, const char *name)
{
	if (device_property_present(dev, name))
		dev_warn(dev, "%s: ignored, since this chip has no pin for it\n", name);
}

/* Warn of each property that needs /RD, /IRQ or the buzzer's pins, on a chip without them. */
void vklcd_property_ignore_extras(struct device *dev)
{
	vklcd_property_warn_no_pin(dev, "rd-gpios");
	vklcd_property_warn_no_pin(dev, "irq-gpios");
	vklcd_property_warn_no_pin(dev, "vinka,buzzer");
	vklcd_property_warn_no_pin(dev, "vinka,watchdog");
}
EXPORT_SYMBOL_NS_GPL(vklcd_property_ignore_extras, "VKLCD");
