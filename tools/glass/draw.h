/* SPDX-License-Identifier: GPL-2.0 */
/* Drawing a glass on standard output, as characters or as SVG */
#ifndef VKLCD_GLASS_DRAW_H
#define VKLCD_GLASS_DRAW_H

#include "glass.h"

void draw_glass_as_text(const struct glass *glass, const struct image *image);
void draw_numbered_digits(const struct glass *glass, const struct image *image);
void print_irregular_digits(const struct glass *glass, const char *indent);
void draw_pixels_as_text(const struct image *image, int segs, int commons);
void draw_glass_as_svg(const struct glass *glass, const struct image *image, const char *title);

/* unit-icons.c */
#define MAX_LINE_UNITS	32

struct line_unit {
	const char *text;
	struct image pixels;
	/* The unit is lit, and not merely as a part of a larger lit unit, as W is of kW. */
	bool is_seen;
};

int line_units(const struct glass *glass, int line, const struct image *image, const char *message,
	       struct line_unit units[MAX_LINE_UNITS]);
void choose_labelled_icons(const struct glass *glass, const struct image *image, int units_drawn,
			   bool *is_named);

#endif
