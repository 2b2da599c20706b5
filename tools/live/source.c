// SPDX-License-Identifier: GPL-2.0
/* Setting what a source says, and the two sources that read nothing: a text, and the local time */

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "lib/str.h"
#include "source.h"

#define TIME_BYTES	256

struct clock {
	struct source source;
	char pattern[];
};

void set_reading_text(struct reading *reading, const char *text)
{
	snprintf(reading->text, sizeof(reading->text), "%s", text);
	strip_escapes(reading->text);
	reading->problem.kind = NULL;
}

bool set_problem(struct problem *problem, const char *kind, ...)
{
	va_list args;

	problem->kind = kind;
	problem->cause = 0;
	va_start(args, kind);
	vsnprintf(problem->text, sizeof(problem->text), kind, args);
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

static bool format_time(const char *pattern, time_t time, char text[TIME_BYTES])
{
	struct tm local;

	return localtime_r(&time, &local) && strftime(text, TIME_BYTES, pattern, &local);
}

/* The clock sleeps until its text changes, or until the next minute. */
static bool step_clock(struct source *source, long long now_ms, bool readable)
{
	const struct clock *clock = (struct clock *)source;
	char text[TIME_BYTES] = "", later[TIME_BYTES];
	time_t now = read_ns(CLOCK_REALTIME) / NS_PER_S, next = now + 1;

	(void)now_ms;
	(void)readable;
	/* The time zone may have been changed. */
	tzset();
	if (format_time(clock->pattern, now, text))
		set_reading_text(&source->reading, text);
	else
		set_problem(&source->reading.problem, "the format '%s' gives no text",
			    clock->pattern);

	while (next % 60 && format_time(clock->pattern, next, later) && !strcmp(later, text))
		next++;
	source->due_ms = uptime_at_ms(next);
	source->has_reading = true;
	return true;
}

struct source *clock_source(const char *pattern)
{
	char text[TIME_BYTES];
	struct clock *clock;

	tzset();
	if (!format_time(pattern, time(NULL), text))
		return NULL;

	clock = must(calloc(1, sizeof(*clock) + strlen(pattern) + 1));
	clock->source = (struct source){ .step = step_clock, .fd = -1, .follows_clock = true };
	memcpy(clock->pattern, pattern, strlen(pattern));
	return &clock->source;
}
