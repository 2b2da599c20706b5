/* SPDX-License-Identifier: GPL-2.0 */
/* Borrowing the whole glass for a while, and putting it back as it was */
#ifndef VKLCD_DISPLAY_TAKEOVER_H
#define VKLCD_DISPLAY_TAKEOVER_H

#include "display.h"

void take_over_display(const struct display *display);

/* Its steps, for a command that borrows several displays, or borrows more than once */
void borrow_display(const struct display *display, bool every_setting);
void guard_borrowed_displays(void (*rebind)(void));
void show_only_ram(const struct display *display);
const char *give_back_displays(void);

#endif
