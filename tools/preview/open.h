/* SPDX-License-Identifier: GPL-2.0 */
/* From what a user calls a glass to a display's node and its chip */
#ifndef VKLCD_PREVIEW_OPEN_H
#define VKLCD_PREVIEW_OPEN_H

#include "glass/probe.h"

struct opened_glass {
	struct tree_node *node;
	struct chip chip;
	struct probe *probe;
	/* The display's name */
	const char *label;
	struct glass glass;
};

void open_glass(struct opened_glass *opened, const char *name, const char *label);

#endif
