/* SPDX-License-Identifier: GPL-2.0 */
/* Writes to a display that are made when the command ends, whatever ends it */
#ifndef VKLCD_DISPLAY_RESTORE_H
#define VKLCD_DISPLAY_RESTORE_H

#include "display.h"

void restore_add(const char *attribute, const char *value);
void restore_arm(const struct display *display);
void restore_arm_to_clear(const struct display *display, int line);
void restore_now(void);
void restore_disarm(void);
void restore_leave_to_parent(void);

#endif
