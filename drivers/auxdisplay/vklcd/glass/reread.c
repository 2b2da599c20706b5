// SPDX-License-Identifier: GPL-2.0
/* Reading back what digits show, for text that is edited in place rather than laid out anew */

#include <linux/errno.h>

#include "font.h"
#include "reread.h"

/* Returns the pattern that @digit shows, with one mark at most: a whole colon, or else a point. */
u32 vklcd_digit_read(const struct vklcd_digit *digit, const struct vklcd_image *image)
{
	u32 colon = digit->has & VKLCD_COLON;
	u32 pattern = 0;

	for (unsigned int bit = 0; bit < VKLCD_PATTERN_BITS; bit++) {
		if (digit->has & BIT(bit) && vklcd_image_test(image, digit->pixels[bit]))
			pattern |= BIT(bit);
	}

	if (colon && (pattern & colon) == colon)
		return pattern & ~VKLCD_POINT;

	return pattern & ~VKLCD_COLON;
}

/* The pattern that @digit shows, less any mark whose pixel only an icon wants lit */
u32 vklcd_canvas_read_digit(const struct vklcd_canvas *canvas, const struct vklcd_digit *digit)
{
	struct vklcd_image own = canvas->image;

	for (unsigned int i = 0; i < VKLCD_MAX_ADDRESSES; i++)
		own.nibble[i] &= canvas->text.nibble[i] | ~canvas->icons.nibble[i];

	return vklcd_digit_read(digit, &own);
}

/* Convert @segments of digit @from to the same shape on digit @to. Returns it, or -EINVAL. */
int vklcd_move_glyph(const struct vklcd_digit *from, const struct vklcd_digit *to, u32 segments)
{
	u32 shape = vklcd_widen_shape(segments, from->nr_segments, 16);

	segments = shape & GENMASK(to->nr_segments - 1, 0);
	if (vklcd_widen_shape(segments, to->nr_segments, 16) != shape ||
	    !vklcd_digit_can_show(to, segments))
		return -EINVAL;

	return segments;
}
