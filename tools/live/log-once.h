/* SPDX-License-Identifier: GPL-2.0 */
/* Telling the user what is wrong, once, and without holding up the glass */
#ifndef VKLCD_LIVE_LOG_ONCE_H
#define VKLCD_LIVE_LOG_ONCE_H

#include "panel.h"

/* @name is that of a section, or NULL. */
void tell(const char *name, const char *message);
/* NO_PROBLEM records that the section shows its value again. */
void tell_problem(struct section *section, const struct problem *problem, long long now_ms);
void tell_warning(struct section *section, const struct problem *warning);
void tell_display(const struct display *display, int error);

#endif
