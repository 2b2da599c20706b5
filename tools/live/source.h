/* SPDX-License-Identifier: GPL-2.0 */
/* A source gives a value, or says why it has none. It never makes the engine wait. */
#ifndef VKLCD_LIVE_SOURCE_H
#define VKLCD_LIVE_SOURCE_H

#include <limits.h>
#include <time.h>

#include "lib/input.h"
#include "lib/macros.h"
#include "style.h"

/* Times are milliseconds since boot, and count a suspend too. */
#define NEVER		LLONG_MAX
/* How long a source may fail before dashes show, or the bus may fail after the input's end */
#define GRACE_MS	4000
#define NS_PER_S	1000000000LL
#define PROBLEM_SIZE	512
#define READING_TOO_LARGE	"the reading is too large"

long long read_ns(clockid_t clock);
long long uptime_ms(void);
long long uptime_at_ms(time_t time);

/* The log has a problem once, however its numbers and quoted text vary. */
struct problem {
	/* The format that @text was printed from, which is a constant; NULL for no problem */
	const char *kind;
	/* Tells problems of one kind apart: an errno or the like, or else 0 */
	unsigned int cause;
	char text[PROBLEM_SIZE];
};

/* A reading points only to constants, so that a child process can send it through a pipe. */
struct reading {
	char text[MAX_LINE_BYTES + 1];
	/* The unit that the number is known to be in, though the text does not name it; or "" */
	char unit[16];
	/* How long the sensor takes for a new measurement; 0 if that is too short to matter */
	int period_ms;
	/* When a file or a command was read, by CLOCK_MONOTONIC */
	long long taken_us;
	/* The file is missing, or the command prints nothing, and "when = present" allows that. */
	bool is_absent;
	struct problem problem;
};

void set_reading_text(struct reading *reading, const char *text);
/* Sets the cause to 0. Returns false, so that a caller can record and fail in one statement. */
__printf(2, 3) bool set_problem(struct problem *problem, const char *kind, ...);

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
	/* The section's own, which must outlast the source */
	const struct style *style;
};

/* Runs in the child, which gets SIGTERM once its reading is no longer wanted. */
typedef void reader_t(const char *subject, const struct style *style, struct reading *reading);
reader_t command_reader, file_reader;
struct source *polled_source(reader_t *reader, const char *subject, struct polling polling);

struct source *text_source(const char *text);
/* Returns NULL if @pattern, which is for strftime(), gives no text or too much. */
struct source *clock_source(const char *pattern);
struct source *input_source(const char *encoding, int timeout_ms, bool unwraps);

/* Regular expressions for path_ends_in(): an IIO channel, and a 1-Wire thermometer's folder */
#define IIO(type)	"in_" type "([0-9_][^/]*)?_(raw|input)"
#define W1_THERMOMETER	"(10|22|28|3b|42)-[0-9a-f]+"

/* One quantity of a sensor, as its files give it */
struct channel {
	const char *path;
	/* After IIO's offset and scale, and so by the ABI in a unit such as the millivolt */
	struct decimal value;
	/* IIO's scale, or 1 */
	struct decimal scale;
	bool has_unit;
	/* The name of a file beside it that is to be read instead, or NULL */
	const char *better_file;
};

bool sensor_read(const char *path, const struct style *style, struct reading *reading);
bool apply_quirks(struct channel *channel, struct reading *reading);

#endif
