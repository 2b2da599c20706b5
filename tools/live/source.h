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
#define PROBLEM_SIZE	512

long long read_ns(clockid_t clock);
long long uptime_ms(void);
long long uptime_at_ms(time_t time);

/* The log has a problem once, however its numbers and quoted text vary; the code tells which. */
enum problem_code {
	NO_PROBLEM,
	/* Of any source that a child process reads */
	CANNOT_START, READER_KILLED, TIMED_OUT, STILL_WAITING,
	/* Of a file */
	FILE_UNREADABLE, FILE_NOT_A_NUMBER, NO_FILE_MATCHES, SEVERAL_FILES_MATCH, SENSOR_FAULT,
	W1_NO_TEMPERATURE, W1_BAD_CRC, W1_ALL_ZEROS,
	/* Of a command */
	COMMAND_KILLED, COMMAND_FAILED, COMMAND_FLOODS, COMMAND_SILENT, COMMAND_NOT_TEXT,
	/* Of standard input, and of the clock */
	INPUT_NOT_TEXT, INPUT_ENDED, EMPTY_TIME,
	/* Of computing on a reading, and of showing it */
	NO_FIELD, COUNTER_RESTARTED,
	NOT_A_NUMBER, NUMBER_TOO_LARGE, AMBIGUOUS_COMMA, UNIT_MISMATCH, NUMBER_DOES_NOT_FIT,
	TEXT_TOO_LONG, TEXT_WOULD_SCROLL, TEXT_CUT_OFF, NO_GLYPH,
};

struct problem {
	enum problem_code code;
	/* Tells problems of one code apart: an errno or the like, or else 0 */
	unsigned int cause;
	char text[PROBLEM_SIZE];
};

/* A reading has no pointers, so that a child process can send it through a pipe. */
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
__printf(3, 4) bool set_problem(struct problem *problem, enum problem_code code,
				const char *message, ...);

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
/* @subject is copied, and handed to @reader. */
struct source *polled_source(reader_t *reader, const char *subject, struct polling polling);
reader_t sensor_read;

/* A NULL @path is the CPU's temperature. */
struct source *file_source(const char *path, struct polling polling);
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
