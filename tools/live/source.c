// SPDX-License-Identifier: GPL-2.0
/* Setting what a source says, and the simplest source: a text that never changes */

#include <stdarg.h>
#include <stdio.h>

#include "lib/str.h"
#include "source.h"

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

static bool step_text(struct source *source, long long now_ms, bool readable)
{
	(void)now_ms;
	(void)readable;
	source->has_reading = true;
	source->due_ms = NEVER;
	return true;
}

struct source *text_source(const char *text)
{
	struct source *source = must(malloc(sizeof(*source)));

	*source = (struct source){ .step = step_text, .fd = -1 };
	set_reading_text(&source->reading, text);
	return source;
}
