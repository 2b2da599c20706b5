/* SPDX-License-Identifier: GPL-2.0 */
/* Rounding a number until it fits on a line without scrolling. Each result is for free(). */
#ifndef VKLCD_LIVE_FIT_H
#define VKLCD_LIVE_FIT_H

#include "display/display.h"
#include "lib/decimal.h"

/* The limit of the text after a number, which each rounding compares with every icon's units */
#define MAX_UNIT_BYTES	64

char *fit_number(const struct display *display, int line, const char *plus,
		 const struct decimal *number, const char *unit);
char *fit_text(const struct display *display, int line, const char *text);
char *fit_dashes(const struct display *display, int line);

#endif
