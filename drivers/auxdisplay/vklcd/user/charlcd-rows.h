/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/lcd's rows of character cells */

#ifndef VKLCD_CHARLCD_ROWS_H
#define VKLCD_CHARLCD_ROWS_H

#include <linux/types.h>

#include "../glass/glass.h"

/* Enough for a point after each digit of the longest line */
#define VKLCD_MAX_COLUMNS	(2 * VKLCD_MAX_DIGITS)

struct vklcd;

void vklcd_rows_attach(struct vklcd *lcd, unsigned int columns);
void vklcd_rows_detach(void);
bool vklcd_rows_put(unsigned int x, unsigned int y, u8 byte);
void vklcd_rows_clear(void);
void vklcd_rows_shift(bool left);

#endif
