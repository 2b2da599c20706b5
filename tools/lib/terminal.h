/* SPDX-License-Identifier: GPL-2.0 */
/* Text that was written for a terminal, and text that is to be printed on one */
#ifndef VKLCD_LIB_TERMINAL_H
#define VKLCD_LIB_TERMINAL_H

#include <stdbool.h>
#include <stdio.h>

#include "macros.h"

bool strip_escapes(char *text);
char *escape_controls(const char *text);
__printf(2, 3) void print_escaped_line(FILE *out, const char *pattern, ...);
void print_escaped_lines(FILE *out, const char *indent, const char *text);

#endif
