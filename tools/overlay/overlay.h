/* SPDX-License-Identifier: GPL-2.0 */
/* Writing a display and its glass as an overlay's source */
#ifndef VKLCD_OVERLAY_OVERLAY_H
#define VKLCD_OVERLAY_OVERLAY_H

#include "display/display.h"

void overlay_check(const struct display *display, bool is_edit);
char *overlay_source(const struct display *display, const struct glass *glass, bool is_edit);

#endif
