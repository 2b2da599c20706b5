/* SPDX-License-Identifier: GPL-2.0 */
/* Messages and other lines for a terminal, with control characters escaped */
#ifndef VKLCD_LIB_LOG_H
#define VKLCD_LIB_LOG_H

#include <stdio.h>

#include "str.h"

char *escape_controls(const char *text);
__printf(2, 3) void print_escaped_line(FILE *out, const char *pattern, ...);
void print_escaped_lines(FILE *out, const char *indent, const char *text);

/* These print one line on standard error. */
__noreturn __printf(1, 2) void die(const char *message, ...);
__printf(1, 2) void note(const char *message, ...);
__printf(1, 0) void vnote(const char *message, va_list args);

#endif
