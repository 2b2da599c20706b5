/* SPDX-License-Identifier: GPL-2.0 */
/* Borrowing one line to show a text for a while */
#ifndef VKLCD_DISPLAY_ALERT_H
#define VKLCD_DISPLAY_ALERT_H

#include "display.h"

int show_alert(const struct display *display, int line, const char *text, int ms);

#endif
