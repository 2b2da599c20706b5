/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A private linedisp, for out-of-tree builds. It has the parts of the kernel's API
 * that the driver uses, and exports nothing.
 */

#ifndef VKLCD_COMPAT_LINE_DISPLAY_H
#define VKLCD_COMPAT_LINE_DISPLAY_H

#include <linux/device.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/mutex.h>

#include "ops.h"

#define linedisp_register	vklcd_linedisp_register
#define linedisp_unregister	vklcd_linedisp_unregister

enum linedisp_map_type { LINEDISP_MAP_SEG7, LINEDISP_MAP_SEG14 };

struct linedisp_map {
	enum linedisp_map_type type;
	union {
		struct seg7_conversion_map seg7;
		struct seg14_conversion_map seg14;
	} map;
};

struct linedisp {
	struct device dev;
	const struct linedisp_ops *ops;
	unsigned int num_chars;
	struct linedisp_map *map;
	struct linedisp_map font;

	/*
	 * Protects @font and the fields below, and is held across the driver's set_*() callbacks.
	 */
	struct mutex lock;
	char *message;
	unsigned int scroll_rate;
};

int linedisp_register(struct linedisp *linedisp, struct device *parent, unsigned int num_chars,
		      const struct linedisp_ops *ops);
void linedisp_unregister(struct linedisp *linedisp);

#endif
