// SPDX-License-Identifier: GPL-2.0
/* Rotate the glass map by 180 degrees, for a panel that is mounted upside down */

#include <linux/map_to_14segment.h>
#include <linux/minmax.h>

#include "glass.h"

/* Returns the bit that segment @bit of @digit becomes when the digit is rotated by 180 degrees. */
static unsigned int vklcd_rotate_segment(const struct vklcd_digit *digit, unsigned int bit)
{
	static const u8 opposites[] = {
		BIT_SEG14_D, BIT_SEG14_E, BIT_SEG14_F, BIT_SEG14_A, BIT_SEG14_B, BIT_SEG14_C,
		BIT_SEG14_G2, BIT_SEG14_G1,
		BIT_SEG14_M, BIT_SEG14_L, BIT_SEG14_K, BIT_SEG14_J, BIT_SEG14_I, BIT_SEG14_H,
		BIT_SEG14_D, BIT_SEG14_A,
	};

	/* A one-piece middle bar is described as g1 without g2, and stays g1 when rotated. */
	if ((bit == BIT_SEG14_G1 || bit == BIT_SEG14_G2) && !(digit->has & BIT(BIT_SEG14_G2)))
		return bit;
	if (digit->nr_segments == 16 && bit == BIT_SEG14_A)
		return VKLCD_BIT_D_RIGHT;
	if (digit->nr_segments == 16 && bit == BIT_SEG14_D)
		return VKLCD_BIT_A_RIGHT;

	return opposites[bit];
}

/*
 * Returns @digit rotated by 180 degrees. A colon belongs to the digit on its left, so the
 * rotated digit takes over the colon of @before, its left neighbour before rotation (or NULL).
 */
static struct vklcd_digit vklcd_rotate_digit(const struct vklcd_digit *digit,
					     const struct vklcd_digit *before)
{
	struct vklcd_digit turned = { .nr_segments = digit->nr_segments };
	unsigned int colon_bit = VKLCD_BIT_COLON;

	for (unsigned int bit = 0; bit < digit->nr_segments; bit++) {
		if (digit->has & BIT(bit))
			vklcd_digit_connect(&turned, vklcd_rotate_segment(digit, bit),
					    digit->pixels[bit]);
	}

	/* A colon's pixels are listed from top to bottom, so rotation reverses their order. */
	for (unsigned int bit = VKLCD_PATTERN_BITS - 1; before && bit >= VKLCD_BIT_COLON; bit--) {
		if (before->has & BIT(bit))
			vklcd_digit_connect(&turned, colon_bit++, before->pixels[bit]);
	}

	return turned;
}

/*
 * Rotate each digit of @line, and reverse their order. The decimal points and the sign are
 * dropped, as they would end up above the digits and to the right of the number.
 */
static void vklcd_rotate_line(struct vklcd_line *line)
{
	struct vklcd_digit *digits = line->digits;

	line->sign = (struct vklcd_digit){ };

	for (unsigned int pos = line->nr_digits; pos--;)
		digits[pos] = vklcd_rotate_digit(&digits[pos], pos ? &digits[pos - 1] : NULL);
	for (unsigned int pos = 0; pos < line->nr_digits / 2; pos++)
		swap(digits[pos], digits[line->nr_digits - 1 - pos]);
}

/* Rotate @glass by 180 degrees, renumbering its lines so that line 0 is still the top one. */
void vklcd_glass_rotate(struct vklcd_glass *glass)
{
	unsigned int last = glass->nr_lines - 1;

	for (unsigned int i = 0; i < glass->nr_lines; i++)
		vklcd_rotate_line(glass->lines[i]);
	for (unsigned int i = 0; i < glass->nr_lines / 2; i++)
		swap(glass->lines[i], glass->lines[last - i]);

	for (unsigned int i = 0; i < glass->nr_icons; i++) {
		for (unsigned int j = 0; j < glass->icons[i].nr_units; j++)
			glass->icons[i].units[j].line = last - glass->icons[i].units[j].line;
	}
}
