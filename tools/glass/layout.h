/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver makes of a message, worked out by the driver's own source */
#ifndef VKLCD_GLASS_LAYOUT_H
#define VKLCD_GLASS_LAYOUT_H

#include "display/display.h"

/* Returns how many of the glass's points and colons the message lights, or -1 if it scrolls. */
int layout_marks(const struct display *display, int line, const char *message);
bool layout_is_showing(const struct display *display, int line, const char *message,
		       const struct image *ram);
bool layout_has_unit(const struct display *display, int line, const char *unit);
bool layout_same_unit(const char *unit, const char *other);
char *layout_plain_text(const char *text);
const char *layout_after_numerals(const char *text, int count);

#endif
