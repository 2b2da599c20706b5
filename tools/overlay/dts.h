/* SPDX-License-Identifier: GPL-2.0 */
/* Writing device-tree source: lines, strings, a glass, and the running tree's nodes */
#ifndef VKLCD_OVERLAY_DTS_H
#define VKLCD_OVERLAY_DTS_H

#include <stdio.h>

#include "dt/tree.h"
#include "glass/glass.h"
#include "lib/macros.h"
#include "lib/str.h"

struct references {
	/* The display's node */
	const struct tree_node *display;
	/* The paths of the nodes that the overlay has to define, and gives labels of its own */
	struct string_set own;
	/* What the user should know before loading the overlay */
	struct string_set warnings;
};

bool references_is_old_glass(const struct references *references, const struct tree_node *node);
bool references_is_included(const struct references *references, const struct tree_node *node);
char *references_label(const struct references *references, const struct tree_node *node);
char *references_provider(struct references *references, const struct tree_node *node);
char *references_target(struct references *references, const struct tree_node *node);

void dts_start_overlay(FILE *out);
void dts_indent(FILE *out, int depth);
__printf(3, 4) void dts_line(FILE *out, int depth, const char *pattern, ...);
void dts_string(FILE *out, const char *text);
void dts_pixels(FILE *out, int depth, const char *name, const short *pixels, int count);
void dts_digits(FILE *out, int depth, const struct glass *glass);
void dts_open_icon(FILE *out, int depth, struct icon icon, int index, struct image *addresses);
void dts_icons(FILE *out, int depth, const struct glass *glass);
void dts_property(FILE *out, int depth, struct references *references,
		  const struct tree_node *node, const char *name);

#endif
