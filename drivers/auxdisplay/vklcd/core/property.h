/* SPDX-License-Identifier: GPL-2.0 */
/* Readers of firmware properties, whose errors and warnings name the property */

#ifndef VKLCD_PROPERTY_H
#define VKLCD_PROPERTY_H

#include <linux/types.h>

/* The size of the buffer for a display's name, including the NUL */
#define VKLCD_NAME_SIZE		32

struct device;

int vklcd_property_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int vklcd_property_flag(struct device *dev, const char *name, bool *value);
int vklcd_property_choice(struct device *dev, const char *name, const char *const *choices,
			  size_t nr_choices, int fallback);
int vklcd_property_label(struct device *dev, const char **label);
int vklcd_property_refuse(struct device *dev, const char *name);
void vklcd_property_warn_no_pin(struct device *dev, const char *name);
void vklcd_property_ignore_extras(struct device *dev);

#endif
