// SPDX-License-Identifier: GPL-2.0
/* What a source says at one moment */

#include <stdarg.h>
#include <stdio.h>

#include "lib/terminal.h"
#include "reading.h"

void set_reading_text(struct reading *reading, const char *text)
{
	snprintf(reading->text, sizeof(reading->text), "%s", text);
	strip_escapes(reading->text);
	reading->problem.code = NO_PROBLEM;
}

bool set_problem(struct problem *problem, enum problem_code code, const char *message, ...)
{
	va_list args;

	problem->code = code;
	problem->cause = 0;
	va_start(args, message);
	vsnprintf(problem->text, sizeof(problem->text), message, args);
	va_end(args);
	return false;
}
