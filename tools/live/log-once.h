/* SPDX-License-Identifier: GPL-2.0 */
/* Logging the engine's problems without repeats, and without blocking on standard error */
#ifndef VKLCD_LIVE_LOG_ONCE_H
#define VKLCD_LIVE_LOG_ONCE_H

#include "panel.h"

/* @name is that of a section, or NULL. */
void log_if_writable(const char *name, const char *message);
/* NO_PROBLEM records that the section shows its value again. */
void log_problem_once(struct section *section, const struct problem *problem, long long now_ms);
void log_warning_once(struct section *section, const struct problem *warning);
void log_display_error(const struct display *display, int error);

#endif
