// SPDX-License-Identifier: GPL-2.0
/* The source of the local time. It sleeps until its text changes, or until the next minute. */

#include <string.h>

#include "lib/macros.h"
#include "source.h"

#define TEXT_BYTES	256

struct clock {
	struct source source;
	bool once;
	char pattern[];
};

static bool format_time(const char *pattern, time_t time, char text[TEXT_BYTES])
{
	struct tm local;

	return localtime_r(&time, &local) && strftime(text, TEXT_BYTES, pattern, &local);
}

static bool step_clock(struct source *source, long long now_ms, bool readable)
{
	const struct clock *clock = (struct clock *)source;
	char text[TEXT_BYTES] = "", later[TEXT_BYTES];
	struct timespec now;
	time_t next;

	(void)now_ms;
	(void)readable;
	/* The time zone may have been changed. */
	tzset();
	clock_gettime(CLOCK_REALTIME, &now);
	if (format_time(clock->pattern, now.tv_sec, text))
		set_reading_text(&source->reading, text);
	else
		set_problem(&source->reading.problem, EMPTY_TIME, "the format '%s' gives no text",
			    clock->pattern);

	next = now.tv_sec + 1;
	while (next % 60 && format_time(clock->pattern, next, later) && !strcmp(later, text))
		next++;
	source->due_ms = uptime_at_ms(next);
	source->has_reading = true;
	source->has_ended = clock->once;
	return true;
}

struct source *clock_source(const char *pattern, bool once)
{
	char text[TEXT_BYTES];
	struct clock *clock;

	tzset();
	if (!format_time(pattern, time(NULL), text))
		return NULL;

	clock = must(calloc(1, sizeof(*clock) + strlen(pattern) + 1));
	clock->source = (struct source){ .step = step_clock, .fd = -1, .follows_clock = true };
	clock->once = once;
	memcpy(clock->pattern, pattern, strlen(pattern));
	return &clock->source;
}
