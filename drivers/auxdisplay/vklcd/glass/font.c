// SPDX-License-Identifier: GPL-2.0
/* The font: which segments of a digit show a character */

#include <linux/bits.h>
#include <linux/errno.h>

#include "font.h"
#include "unicode.h"

/*
 * Segments a to f have the same bit numbers in the 7- and 14-segment maps, and the 7-segment g
 * has the bit of g1. So the 14-segment names serve for every kind of digit.
 */
#define VKLCD_SEG(name)		BIT(BIT_SEG14_##name)
#define VKLCD_SEG7_DEGREE	(VKLCD_SEG(A) | VKLCD_SEG(B) | VKLCD_SEG(F) | VKLCD_SEG(G1))
#define VKLCD_DIAGONALS		(VKLCD_SEG(H) | VKLCD_SEG(J) | VKLCD_SEG(K) | VKLCD_SEG(M))

static SEG7_DEFAULT_MAP(vklcd_default_seg7);

/*
 * Convert @segments from a digit of @from segments to a digit of @to segments. Where the larger
 * digit splits a horizontal bar in two, both halves are lit.
 */
u32 vklcd_widen_shape(u32 segments, unsigned int from, unsigned int to)
{
	if (from == 7 && to > 7 && segments & VKLCD_SEG(G1))
		segments |= VKLCD_SEG(G2);
	if (from < 16 && to == 16 && segments & VKLCD_SEG(A))
		segments |= BIT(VKLCD_BIT_A_RIGHT);
	if (from < 16 && to == 16 && segments & VKLCD_SEG(D))
		segments |= BIT(VKLCD_BIT_D_RIGHT);

	return segments;
}

/*
 * The kernel's 7-segment font draws B like 8 and D like 0, so hexadecimal numbers would be
 * misread. Use b and d instead, unless the user has redefined those characters.
 */
static int vklcd_font_get_seg7_shape(struct seg7_conversion_map *map, u8 ch)
{
	if ((ch == 'B' || ch == 'D') && map->table[ch] == vklcd_default_seg7.table[ch])
		ch += 'a' - 'A';

	return map_to_seg7(map, ch);
}

/* Returns the segments for @ch on a complete digit of @nr_segments, or 0 if @font lacks @ch. */
static u32 vklcd_font_get_shape(const struct vklcd_font *font, unsigned int nr_segments, u8 ch)
{
	int shape;

	if (ch == '.')
		return vklcd_widen_shape(VKLCD_SEG(D), 7, nr_segments);
	if (ch == VKLCD_DEGREE)
		return vklcd_widen_shape(VKLCD_SEG7_DEGREE, 7, nr_segments);

	if (nr_segments == 7) {
		shape = vklcd_font_get_seg7_shape(font->seg7 ?: &vklcd_default_seg7, ch);

		return shape < 0 ? 0 : shape & GENMASK(BIT_SEG7_G, 0);
	}

	shape = map_to_seg14(font->seg14, ch);

	return shape < 0 ? 0 : vklcd_widen_shape(shape & GENMASK(BIT_SEG14_M, 0), 14, nr_segments);
}

/*
 * Whether @shape is the '+' of the kernel's default 7-segment font. That shape looks like "-1", so
 * it must not be shown. Any other shape for '+' comes from the user's own font, and is accepted.
 */
static bool vklcd_is_default_seg7_plus(const struct vklcd_digit *digit, u32 shape)
{
	return digit->nr_segments == 7 && shape == vklcd_default_seg7.table['+'];
}

bool vklcd_font_has_plus(const struct vklcd_font *font, const struct vklcd_digit *digit)
{
	u32 shape = vklcd_font_get_shape(font, digit->nr_segments, '+');

	return shape && !vklcd_is_default_seg7_plus(digit, shape);
}

/* Whether the middle bar of a 14-segment digit is one piece: g1 alone, or joined with g2 */
static bool vklcd_has_one_middle_bar(const struct vklcd_digit *digit)
{
	return !(digit->has & VKLCD_SEG(G2)) ||
	       (digit->has & VKLCD_SEG(G1) &&
		digit->pixels[BIT_SEG14_G1] == digit->pixels[BIT_SEG14_G2]);
}

/*
 * The 14-segment font draws numerals with diagonals, and some characters with half
 * a middle bar. Returns a plainer @shape for a digit that lacks those segments.
 */
static u32 vklcd_fallback_shape(const struct vklcd_digit *digit, u8 ch, u32 shape)
{
	bool numeral = ch >= '0' && ch <= '9';

	if (numeral && !(digit->has & VKLCD_DIAGONALS))
		shape = vklcd_widen_shape(vklcd_default_seg7.table[ch], 7, digit->nr_segments);

	/*
	 * If the middle bar is one piece, light all of it in place of a half. Do not do so for
	 * a letter that uses only g2: with a full bar, G would look like 6 and B like 8.
	 */
	if (vklcd_has_one_middle_bar(digit) &&
	    shape & (numeral ? VKLCD_SEG(G1) | VKLCD_SEG(G2) : VKLCD_SEG(G1)))
		shape = (shape & ~VKLCD_SEG(G2)) | VKLCD_SEG(G1) | (digit->has & VKLCD_SEG(G2));

	return shape;
}

/*
 * Returns the segments with which @digit shows @ch, or -EINVAL if the digit cannot show @ch.
 * For '.' and ':' the result is a shape made of segments, which is used where the glass has no
 * such mark and the character has to occupy a digit.
 */
int vklcd_get_glyph(const struct vklcd_font *font, const struct vklcd_digit *digit, u8 ch)
{
	u32 shape = vklcd_font_get_shape(font, digit->nr_segments, ch);

	if (ch == '+' && vklcd_is_default_seg7_plus(digit, shape))
		return -EINVAL;
	if (digit->nr_segments > 7 && !vklcd_digit_can_show(digit, shape))
		shape = vklcd_fallback_shape(digit, ch, shape);

	return vklcd_digit_can_show(digit, shape) ? (int)shape : -EINVAL;
}
