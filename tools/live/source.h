/* SPDX-License-Identifier: GPL-2.0 */
/* A source gives a value, or says why it has none. It never makes the engine wait. */
#ifndef VKLCD_LIVE_SOURCE_H
#define VKLCD_LIVE_SOURCE_H

#include <limits.h>

#include "lib/decimal.h"
#include "reading.h"

/* Times are milliseconds since boot, and count a suspend too. */
#define NEVER		LLONG_MAX
/* How long a source may fail before dashes show, or the bus may fail after the input's end */
#define GRACE_MS	4000

/* Each kind of source embeds this first in one allocation. Call pause() before free(). */
struct source {
	/* Called once @fd can be read or @due_ms has come. Returns whether @reading is new. */
	bool (*step)(struct source *source, long long now_ms, bool readable);
	/* Optional. Cancels a read in progress, and discards a reading that would go stale. */
	void (*pause)(struct source *source);
	/* -1 for none */
	int fd;
	long long due_ms;
	/* step() is also called whenever the system's clock is set. */
	bool follows_clock;
	bool has_reading;
	/* No other reading will come. */
	bool has_ended;
	/* The final dashes were asked for by --timeout, so the exit status is 0. */
	bool ends_as_requested;
	struct reading reading;
};

#define DEFAULT_INTERVAL_MS	1000

/* The schedule of a source that is polled: a file or a command */
struct polling {
	int interval_ms;
	/* End after this many readings; 0 for never */
	int count;
};

/* A NULL @path is the CPU's temperature. @scale is the user's own, or NULL. */
struct source *file_source(const char *path, const struct decimal *scale, struct polling polling);
struct source *command_source(const char *command, struct polling polling);

struct source *text_source(const char *text);
/* Returns NULL if @pattern, which is for strftime(), gives no text or too much. */
struct source *clock_source(const char *pattern, bool once);

struct input_options {
	/* NULL to detect it */
	const char *encoding;
	/* 0 for none */
	int timeout_ms;
	/* Take a spreadsheet's quotes and separators off a number. */
	bool unwraps;
};

struct source *input_source(struct input_options options);

#endif
