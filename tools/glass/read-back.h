/* SPDX-License-Identifier: GPL-2.0 */
/* The text that a line's lit pixels read as */
#ifndef VKLCD_GLASS_READ_BACK_H
#define VKLCD_GLASS_READ_BACK_H

#include "layout.h"

char *read_back(const struct glass *glass, int line, const struct layout *layout,
		const struct image *image, const char *message);

#endif
