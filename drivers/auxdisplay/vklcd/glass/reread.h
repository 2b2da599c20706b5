/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Recover a digit's pattern from the pixels of an image. /dev/lcd keeps no copy of its text, so
 * it needs this to add a point to a digit and to shift a line.
 */

#ifndef VKLCD_REREAD_H
#define VKLCD_REREAD_H

#include <linux/types.h>

#include "canvas.h"

u32 vklcd_digit_read(const struct vklcd_digit *digit, const struct vklcd_image *image);
u32 vklcd_canvas_read_digit(const struct vklcd_canvas *canvas, const struct vklcd_digit *digit);
int vklcd_convert_glyph(const struct vklcd_digit *from, const struct vklcd_digit *to, u32 segments);

#endif
