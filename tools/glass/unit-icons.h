/* SPDX-License-Identifier: GPL-2.0 */
/* The units of a line, each made of the icons that stand for it */
#ifndef VKLCD_GLASS_UNIT_ICONS_H
#define VKLCD_GLASS_UNIT_ICONS_H

#include "glass.h"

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
