/* SPDX-License-Identifier: GPL-2.0 */
/* Drawing a glass on standard output, as characters or as SVG */
#ifndef VKLCD_GLASS_DRAW_H
#define VKLCD_GLASS_DRAW_H

#include "glass.h"

void draw_glass_as_text(const struct glass *glass, const struct image *image);
void draw_numbered_digits(const struct glass *glass, const struct image *image);
void print_irregular_digits(const struct glass *glass, const char *indent);
void draw_pixels_as_text(const struct image *image, int segs, int commons);
void draw_glass_as_svg(const struct glass *glass, const struct image *image, const char *title);

#endif
