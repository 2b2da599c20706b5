/* SPDX-License-Identifier: GPL-2.0 */
/* Converting a line's lit pixels back to the text that a person would read */
#ifndef VKLCD_GLASS_READ_BACK_H
#define VKLCD_GLASS_READ_BACK_H

#include "layout.h"

char *read_back_line(const struct glass *glass, int line, const struct layout *layout,
		     const struct image *image, const char *message);

#endif
