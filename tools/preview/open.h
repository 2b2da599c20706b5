/* SPDX-License-Identifier: GPL-2.0 */
/* Opening a glass by a shipped module's name or a file's: finding its display node and chip */
#ifndef VKLCD_PREVIEW_OPEN_H
#define VKLCD_PREVIEW_OPEN_H

#include <stdio.h>

#include "glass/probe.h"

struct opened_glass {
	struct tree_node *node;
	struct chip chip;
	struct probe *probe;
	/* The display's name */
	const char *label;
	struct glass glass;
};

struct tree_node *find_display_node(const struct tree_node *root, const char *label,
				    char **problem);
void warn_of_unknown_names(const char *file, const struct tree_node *node);
void list_modules(FILE *out);
void open_glass(struct opened_glass *opened, const char *name, const char *label);

#endif
