// SPDX-License-Identifier: GPL-2.0
/* Which shapes a digit can show, and how its pattern is drawn into an image */

#include "digit.h"

/* Returns the mask of @digit's segments and marks that are wired to @pixel, as pattern bits. */
u32 vklcd_digit_pixel_bits(const struct vklcd_digit *digit, unsigned int pixel)
{
	u32 bits = 0;

	for (unsigned int bit = 0; bit < VKLCD_PATTERN_BITS; bit++) {
		if (digit->has & BIT(bit) && digit->pixels[bit] == pixel)
			bits |= BIT(bit);
	}

	return bits;
}

/* Record that @pixel lights the segment or mark at @bit of a pattern. */
void vklcd_digit_connect(struct vklcd_digit *digit, unsigned int bit, unsigned int pixel)
{
	u32 others = vklcd_digit_pixel_bits(digit, pixel) & VKLCD_SEGMENTS;

	if (others)
		digit->joined |= others | BIT(bit);
	digit->has |= BIT(bit);
	digit->pixels[bit] = pixel;
}

/* Whether @digit has every segment, each on its own pixel, and so can show any shape */
bool vklcd_digit_can_show_any_shape(const struct vklcd_digit *digit)
{
	return !digit->joined && !(~digit->has & GENMASK(digit->nr_segments - 1, 0));
}

/*
 * Whether @digit can light all of @segments without lighting any other segment. An approximate
 * shape is not accepted, because it may read as a different character: on a half digit, which
 * has only segments b and c, both 7 and O would appear as 1.
 */
bool vklcd_digit_can_show(const struct vklcd_digit *digit, u32 segments)
{
	u32 joined = segments & digit->joined;

	for (unsigned int bit = 0; joined >> bit; bit++) {
		if (joined & BIT(bit) &&
		    vklcd_digit_pixel_bits(digit, digit->pixels[bit]) & ~segments)
			return false;
	}

	return !(segments & ~digit->has);
}

static void vklcd_digit_assign_pixels(const struct vklcd_digit *digit, struct vklcd_image *image,
				      u32 bits, bool lit)
{
	for (unsigned int bit = 0; bit < VKLCD_PATTERN_BITS; bit++) {
		if (bits & digit->has & BIT(bit))
			vklcd_image_assign(image, digit->pixels[bit], lit);
	}
}

void vklcd_digit_draw(const struct vklcd_digit *digit, struct vklcd_image *image, u32 pattern)
{
	/* Clear before setting, because the point's pixel may also be half of the colon. */
	vklcd_digit_assign_pixels(digit, image, ~pattern, false);
	vklcd_digit_assign_pixels(digit, image, pattern, true);
}
