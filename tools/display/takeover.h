/* SPDX-License-Identifier: GPL-2.0 */
/* Borrowing the whole glass for a while, and putting it back as it was */
#ifndef VKLCD_DISPLAY_TAKEOVER_H
#define VKLCD_DISPLAY_TAKEOVER_H

#include "display.h"

void take_over_display(const struct display *display);

#endif
