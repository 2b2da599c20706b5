/* SPDX-License-Identifier: GPL-2.0 */
/* Writing device-tree source: lines and strings, a glass, and properties of the running tree */
#ifndef VKLCD_OVERLAY_DTS_H
#define VKLCD_OVERLAY_DTS_H

#include <stdio.h>

#include "glass/glass.h"
#include "lib/macros.h"
#include "references.h"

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
