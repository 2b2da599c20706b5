/* SPDX-License-Identifier: GPL-2.0 */
/* Asking at the terminal what a table cannot say */
#ifndef VKLCD_TABLE_ASK_H
#define VKLCD_TABLE_ASK_H

#include "display/display.h"
#include "table.h"

void ask_about_guesses(const char *text, struct table_job *job, struct glass *glass,
		       const struct display *display);

#endif
