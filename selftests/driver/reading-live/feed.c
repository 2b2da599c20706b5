// SPDX-License-Identifier: GPL-2.0
/* The seeded sources: pipes, files, commands and the clock, with what people's programs write */

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "../reading/invent.h"
#include "feed.h"
#include "util.h"
#include "watch.h"

#define TEXTS(...)	((const char *[]){ __VA_ARGS__ })
#define ONE_OF(...)	(TEXTS(__VA_ARGS__)[choose(COUNT_OF(TEXTS(__VA_ARGS__)))])
#define TIMEOUT_MS	3000
/* A row that has no end counts as come after this pause, and only then starts the timeout. */
#define REDRAW_MS	50

char *story;

static enum feed feed;
static int pipe_end = -1;
static long long written_ms, timeout_ms, count;
static const char *path, *added_unit, *clock_format;
static char clock_text[MOST_TEXT + 1];
static bool has_timed_out;

void tell(const char *event, ...)
{
	char line[200];
	va_list args;

	va_start(args, event);
	vsnprintf(line, sizeof(line), event, args);
	va_end(args);
	story = format("%s# %6lld %s\n", story, now_ms(), line);
}

static const char *in_utf8(const char *unit)
{
	return *unit == *DEGREE ? format("°%s", unit + 1) : unit;
}

static struct value invent_number(void)
{
	static const unsigned int bounds[] = { 10, 1000, 20000, 100000, 10000000, 2000000000 };
	struct value value = { .label = "", .unit = "", .places = choose(5) };

	value.scaled = choose(bounds[choose(COUNT_OF(bounds))]);
	/* Halves and carries are where rounding goes wrong. */
	if (!choose(3))
		value.scaled = value.scaled / 1000 * 1000 + (choose(2) ? 995 : 500);
	if (!choose(4))
		value.scaled *= -1;

	return value;
}

/* Errors that have a number in them. Through a scale, each must give dashes. */
static const char *invent_failure(void)
{
	return ONE_OF("404 Not Found", "200 OK", "410 Gone", "HTTP/2 503", "Error 404",
		      "curl: (6) Could not resolve host: x", "jq: 1 compile error", "KeyError: 5",
		      "  File \"<string>\", line 1", "sh: 1: x: not found", "bme280 timeout",
		      strerror(EL3HLT), strerror(EL2NSYNC), strerror(999));
}

/* A tenth of the number in an instrument's line is the value; the scale drops its unit. */
static const char *invent_scaled_line(struct value *value)
{
	const char *number = number_text(value);

	value->places++;
	value->is_junk = !choose(3);
	if (value->is_junk)
		return invent_failure();
	if (*number == '-' && choose(2))
		number = format("-  %s", number + 1);

	return format("%s%s", number, ONE_OF("", "'C", " counts", " V DC AUTO", " g    ?", " Volts",
					     "°C  (high = +80.0°C)"));
}

/* Returns the line as a program prints it. */
static const char *invent_line(struct value *value)
{
	*value = invent_number();
	value->may_be_rounded = feed != PLAIN_PIPE;
	if (feed == SCALED_PIPE)
		return invent_scaled_line(value);
	if (feed != COUNTER_PIPE && !choose(5)) {
		snprintf(value->text, sizeof(value->text), "%s",
			 ONE_OF("21.5,45", "1.5,2", "3,4,5.5", "12,345", "12:34", "Err",
				"10.0.0.17"));
		return value->text;
	}
	if (feed == COUNTER_PIPE) {
		value->scaled = count++;
		value->places = 0;
	} else {
		value->label = ONE_OF("", "", "", "t", "S", "P ");
		value->unit = ONE_OF("", "", "g", "s", "V", "%", DEGREE "C");
	}

	return format("%s%s%s", value->label, number_text(value), in_utf8(value->unit));
}

static void write_pipe(void)
{
	struct value value;
	const char *line = invent_line(&value);
	bool is_redrawn = false;
	int error;

	if (feed == COUNTER_PIPE || choose(6)) {
		tell("pipe: %s", line);
		line = format(ONE_OF("%s\n", "%s\n", "%s\r\n", "\033[1;32m%s\033[0m\n", "\r%s"),
			      line);
		is_redrawn = *line == '\r';
		/* A redrawn row has no end, so the next one has to start afresh. */
		error = dprintf(pipe_end, written_ms && !is_redrawn ? "\r%s" : "%s", line) < 0;
	} else {
		tell("pipe: junk");
		value.is_junk = true;
		error = (choose(2) ? dprintf(pipe_end, "\r12%c3\n", 0) :
				     dprintf(pipe_end, "\r%05000d\n", 7)) < 0;
	}
	if (error)
		tell("the pipe has no reader");
	source_says(&value);
	written_ms = now_ms();
	timeout_ms = written_ms + TIMEOUT_MS + (is_redrawn ? REDRAW_MS : 0);
	has_timed_out = false;
}

void put_file(const char *name, const char *text)
{
	FILE *file = fopen("/tmp/new", "w");

	fprintf(file, "%s\n", text);
	fclose(file);
	rename("/tmp/new", name);
}

static void write_file_anew(void)
{
	struct value value = invent_number();
	const char *text;

	if (feed == PANEL_COMMAND) {
		text = invent_line(&value);
	} else {
		value.may_be_rounded = true;
		value.never_scrolls = true;
		value.unit = added_unit;
		value.unit_is_added = true;
		if (strstr(path, "temp1_input"))
			value.places = 3;
		text = strstr(path, "temp1_input") ? format("%lld", value.scaled) :
						     number_text(&value);
	}

	value.is_junk = !choose(3);
	if (value.is_junk)
		text = feed == PANEL_COMMAND ? NULL : ONE_OF(NULL, "21.5,45", "nan", "");
	tell("file: %s", text ?: "removed");
	if (text)
		put_file(path, text);
	else
		unlink(path);
	source_says(&value);
}

static void follow_clock(bool set)
{
	struct value value = { };
	struct timespec now = { .tv_sec = 1000000000 + choose(1000000) * 60LL + 45 + choose(15) };

	if (set)
		clock_settime(CLOCK_REALTIME, &now);
	clock_gettime(CLOCK_REALTIME, &now);
	/* The value is said a little early, since the next chance to say it would be too late. */
	for (int ahead = 0; ahead <= (now.tv_nsec > 700000000); ahead++, now.tv_sec++) {
		strftime(value.text, sizeof(value.text), clock_format, gmtime(&now.tv_sec));
		if (strcmp(value.text, clock_text) && (ahead || set || now.tv_nsec <= 700000000)) {
			tell("clock: %s", value.text);
			source_says(&value);
			memcpy(clock_text, value.text, sizeof(clock_text));
		}
	}
}

static const char *start_pipe(int *input)
{
	int ends[2];

	if (pipe2(ends, O_CLOEXEC))
		die("cannot make a pipe");
	*input = ends[0];
	pipe_end = ends[1];
	written_ms = 0;
	timeout_ms = 0;
	count = choose(2) ? 12345670 : 999995;
	watch_start(PIPE_DELAY_MS, false);
	write_pipe();

	return format("show --timeout %d %s", TIMEOUT_MS / 1000,
		      feed == PLAIN_PIPE ? "" : feed == SCALED_PIPE ? "--scale 0.1" : "--round");
}

static const char *start_file(void)
{
	const char *unit = ONE_OF("", "g", "s", "V");

	path = feed != PANEL_COMMAND && choose(2) ? "/tmp/temp1_input" : "/tmp/level";
	if (strstr(path, "temp1_input"))
		unit = "";
	added_unit = strstr(path, "temp1_input") ? DEGREE "C" : unit;
	watch_start(POLL_DELAY_MS, true);
	write_file_anew();

	if (feed == SENSOR)
		return format("sensor %s %s%s", path, *unit ? "--unit " : "", unit);
	if (feed == PANEL_FILE)
		put_file("/tmp/panel",
			 format("[a]\nfile = %s\n%s%s", path, *unit ? "unit = " : "", unit));
	else
		put_file("/tmp/panel", format("[a]\ncommand = cat %s", path));

	return "run /tmp/panel";
}

const char *feed_start(enum feed kind, int *input)
{
	feed = kind;
	*input = -1;
	if (feed <= COUNTER_PIPE)
		return start_pipe(input);
	if (feed != CLOCK)
		return start_file();

	clock_format = ONE_OF("%H:%M", "%H%M", "%M.%S");
	clock_text[0] = '\0';
	/* This delay starts when the next value is said, which is up to 300 ms early. */
	watch_start(300 + PIPE_DELAY_MS, false);
	follow_clock(true);

	return format("clock --format %s", clock_format);
}

/* Dashes are due at the timeout, and may come from a little before this is next called. */
static void follow_timeout(void)
{
	if (has_timed_out || now_ms() < timeout_ms - PIPE_DELAY_MS + 20)
		return;
	tell("pipe: timed out");
	source_says(&(struct value){ .is_junk = true });
	has_timed_out = true;
}

void feed_on(bool anew)
{
	if (feed == CLOCK)
		follow_clock(anew);
	else if (feed > COUNTER_PIPE && anew)
		write_file_anew();
	else if (pipe_end >= 0 && (anew || (feed == COUNTER_PIPE && now_ms() >= written_ms + 300)))
		write_pipe();
	else if (pipe_end >= 0)
		follow_timeout();
}

bool feed_dies(void)
{
	if (pipe_end < 0)
		return false;
	tell("the producer is killed in the middle of a line");
	dprintf(pipe_end, "\r\n12");
	feed_end();
	source_says(&(struct value){ .is_junk = true });

	return true;
}

void feed_end(void)
{
	if (pipe_end >= 0)
		close(pipe_end);
	pipe_end = -1;
}
