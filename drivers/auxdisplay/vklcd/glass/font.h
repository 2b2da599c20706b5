/* SPDX-License-Identifier: GPL-2.0 */
/* The font: which segments of a digit show a character */

#ifndef VKLCD_FONT_H
#define VKLCD_FONT_H

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#include "digit.h"

/**
 * struct vklcd_font - a line's character maps
 * @seg7: for digits of 7 segments; NULL for the default of <linux/map_to_7segment.h>
 * @seg14: for digits of 14 and 16 segments
 */
struct vklcd_font {
	struct seg7_conversion_map *seg7;
	struct seg14_conversion_map *seg14;
};

u32 vklcd_widen_shape(u32 segments, unsigned int from, unsigned int to);
bool vklcd_font_has_plus(const struct vklcd_font *font, const struct vklcd_digit *digit);
int vklcd_get_glyph(const struct vklcd_font *font, const struct vklcd_digit *digit, u8 ch);

/* Returns the pattern bits of the point for '.', of the colon for ':', and 0 for any other @ch. */
static inline u32 vklcd_mark_bits(u8 ch)
{
	if (ch == '.')
		return VKLCD_POINT;

	return ch == ':' ? VKLCD_COLON : 0;
}

#endif
