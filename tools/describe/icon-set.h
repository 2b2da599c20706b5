/* SPDX-License-Identifier: GPL-2.0 */
/* The icons, gauges and units that a user names, pixel by pixel */
#ifndef VKLCD_DESCRIBE_ICON_SET_H
#define VKLCD_DESCRIBE_ICON_SET_H

#include "answer.h"

#define MAX_FOUND_UNITS		32

/* The icon that a pixel belongs to. Bars of a gauge have levels from 1; other icons have 0. */
struct icon_notes {
	char name[ICON_NAME_SIZE];
	short level;
};

struct unit_notes {
	char text[UNIT_SIZE];
	int line;
	struct image pixels;
};

struct icon_set {
	struct icon_notes icon[MAX_PIXELS];
	int units;
	struct unit_notes unit[MAX_FOUND_UNITS];
};

/* These two return what is wrong with the answer, or NULL. */
const char *icon_set_name_pixel(struct icon_set *set, int pixel, const struct answer *answer);
const char *icon_set_add_units(struct icon_set *set, int pixel, const char *list, int line);
void icon_set_add_to_glass(const struct icon_set *set, struct glass *glass);

#endif
