/* SPDX-License-Identifier: GPL-2.0 */
/* Writing device-tree source: lines, a glass, and what it needs of the board's own tree */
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
void dts_strings(FILE *out, int depth, const char *name, const char *texts, size_t size);
void dts_pixels(FILE *out, int depth, const char *name, const short *pixels, int count);
void dts_digits(FILE *out, int depth, const struct glass *glass);
void dts_open_icon(FILE *out, int depth, struct icon icon, int index, struct image *addresses);
void dts_icons(FILE *out, int depth, const struct glass *glass);
void dts_property(FILE *out, int depth, struct references *references,
		  const struct tree_node *node, const char *name);

bool pi_is_this_board(void);
bool pi_is_another_board(void);
const char *pi_common_label(const struct tree_node *node);
bool pi_is_common_path(const struct tree_node *node);
bool pi_is_behind_i2c0_mux(const struct tree_node *bus);
void pi_enable_i2c0_mux(FILE *out);

#endif
