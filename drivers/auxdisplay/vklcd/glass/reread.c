// SPDX-License-Identifier: GPL-2.0
/*
 * Recover a digit's pattern from the pixels of an image. /dev/lcd keeps no copy of its text, so
 * it needs this to add a point to a digit and to shift a line.
 */

#include <linux/errno.h>

#include "font.h"
#include "reread.h"

/*
 * Returns the pattern that @digit shows in @image. The point may share a pixel with the colon,
 * so at most one mark is reported: the colon if all its pixels are lit, or else the point.
 */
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

/* Returns the pattern that @digit shows on @canvas, ignoring pixels that only an icon has lit. */
u32 vklcd_canvas_read_digit(const struct vklcd_canvas *canvas, const struct vklcd_digit *digit)
{
	struct vklcd_image own = canvas->image;

	for (unsigned int i = 0; i < VKLCD_MAX_ADDRESSES; i++)
		own.nibble[i] &= canvas->text.nibble[i] | ~canvas->icons.nibble[i];

	return vklcd_digit_read(digit, &own);
}

/*
 * Convert the shape @segments on digit @from to the same shape on digit @to, which may have a
 * different number of segments. Returns the segments for @to, or -EINVAL if @to cannot show the
 * shape.
 */
int vklcd_convert_glyph(const struct vklcd_digit *from, const struct vklcd_digit *to, u32 segments)
{
	u32 shape = vklcd_widen_shape(segments, from->nr_segments, 16);

	segments = shape & GENMASK(to->nr_segments - 1, 0);
	if (vklcd_widen_shape(segments, to->nr_segments, 16) != shape ||
	    !vklcd_digit_can_show(to, segments))
		return -EINVAL;

	return segments;
}
