/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The canvas: an in-memory image of the chip's RAM, on which text, icons and raw pixels are drawn.
 */

#ifndef VKLCD_CANVAS_H
#define VKLCD_CANVAS_H

#include <linux/types.h>

#include "glass.h"

struct vklcd_text;

/**
 * struct vklcd_canvas - what is to be on the glass
 * @image: the wanted image
 * @text: the pixels that digits, marks and signs want lit
 * @icons: the pixels that icons want lit
 *
 * Drawing a digit or an icon changes only its own pixels in @image. A pixel may
 * belong to both a mark and an icon, and is then the OR of its bits in @text and @icons.
 */
struct vklcd_canvas {
	struct vklcd_image image;
	struct vklcd_image text;
	struct vklcd_image icons;
};

void vklcd_canvas_draw_digit(struct vklcd_canvas *canvas, const struct vklcd_digit *digit,
			     u32 pattern);
void vklcd_canvas_draw_text(struct vklcd_canvas *canvas, const struct vklcd_text *text,
			    const u32 *patterns);
void vklcd_canvas_draw_icon(struct vklcd_canvas *canvas, const struct vklcd_glass *glass,
			    const struct vklcd_icon *icon);
void vklcd_canvas_set_unit(struct vklcd_canvas *canvas, struct vklcd_glass *glass,
			   unsigned int line, const char *unit);
void vklcd_canvas_overwrite(struct vklcd_canvas *canvas, struct vklcd_glass *glass,
			    const struct vklcd_image *image);

#endif
