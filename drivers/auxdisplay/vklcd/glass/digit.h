/* SPDX-License-Identifier: GPL-2.0 */
/* Digits, and the patterns that they show */

#ifndef VKLCD_DIGIT_H
#define VKLCD_DIGIT_H

#include <linux/bits.h>
#include <linux/types.h>

#include "image.h"

/*
 * A pattern has a bit for each segment, in the binding's order, and then for the
 * marks that follow the digit: its point and the one or two pixels of its colon.
 */
#define VKLCD_BIT_A_RIGHT	14
#define VKLCD_BIT_D_RIGHT	15
#define VKLCD_BIT_POINT		16
#define VKLCD_BIT_COLON		17
#define VKLCD_PATTERN_BITS	19

#define VKLCD_SEGMENTS		GENMASK(VKLCD_BIT_D_RIGHT, 0)
#define VKLCD_POINT		BIT(VKLCD_BIT_POINT)
#define VKLCD_COLON		GENMASK(VKLCD_BIT_COLON + 1, VKLCD_BIT_COLON)

/**
 * struct vklcd_digit - one character position on the glass, and its pixels
 * @has: a mask of the segments and marks that exist, as pattern bits
 * @joined: the segments that share their pixel with another segment
 * @nr_segments: 7, 14 or 16, counting those that the glass lacks
 * @pixels: the pixel number for each bit that is set in @has
 */
struct vklcd_digit {
	u32 has;
	u16 joined;
	u16 nr_segments;
	u16 pixels[VKLCD_PATTERN_BITS];
};

u32 vklcd_digit_pixel_bits(const struct vklcd_digit *digit, unsigned int pixel);
void vklcd_digit_connect(struct vklcd_digit *digit, unsigned int bit, unsigned int pixel);
bool vklcd_digit_can_show_any_shape(const struct vklcd_digit *digit);
bool vklcd_digit_can_show(const struct vklcd_digit *digit, u32 segments);
void vklcd_digit_draw(const struct vklcd_digit *digit, struct vklcd_image *image, u32 pattern);

#endif
