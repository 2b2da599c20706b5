// SPDX-License-Identifier: GPL-2.0
/* What a source says at one moment */

#include <stdarg.h>
#include <stdio.h>

#include "lib/terminal.h"
#include "reading.h"

void reading_is(struct reading *reading, const char *text)
{
	snprintf(reading->text, sizeof(reading->text), "%s", text);
	drop_escapes(reading->text);
	reading->problem[0] = '\0';
}

/* Records why @reading has no value. Returns false, for the caller to return in turn. */
bool reading_fails(struct reading *reading, const char *why, ...)
{
	va_list args;

	va_start(args, why);
	vsnprintf(reading->problem, sizeof(reading->problem), why, args);
	va_end(args);
	return false;
}
