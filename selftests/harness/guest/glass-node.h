/* SPDX-License-Identifier: GPL-2.0 */
/* A glass of any size, as the running device tree describes it */

#ifndef GLASS_NODE_H
#define GLASS_NODE_H

#include "glass.h"

struct node_icon {
	const char *name;
	unsigned int nr_pixels;
	struct pixel *pixels;
	/* Its node in sysfs */
	const char *path;
};

struct glass_node {
	unsigned int nr_lines;
	struct line lines[16];
	unsigned int nr_icons;
	struct node_icon *icons;
};

/* @path is the folder of a display's node. */
void glass_node_read(struct glass_node *glass, const char *path);
bool node_icon_has_unit(const struct node_icon *icon, unsigned int line, const char *unit);

#endif
