// SPDX-License-Identifier: GPL-2.0
/* Messages on standard error */

#include "log.h"
#include "terminal.h"

void vnote(const char *message, va_list args)
{
	char *line __free(text) = vformat(message, args);

	fflush(stdout);
	print_escaped_line(stderr, "vklcd: %s", line);
}

void note(const char *message, ...)
{
	va_list args;

	va_start(args, message);
	vnote(message, args);
	va_end(args);
}

void die(const char *message, ...)
{
	va_list args;

	va_start(args, message);
	vnote(message, args);
	va_end(args);
	exit(EXIT_FAILURE);
}
