// SPDX-License-Identifier: GPL-2.0
/* Reading standard input line by line, in waits that a signal can end */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "encoding.h"
#include "input.h"
#include "stop.h"
#include "util.h"

/* The size of Unicode's widest code unit, and of the longest byte-order mark */
#define WIDEST_UNIT	4

/* The input is buffered here because poll() cannot see what stdio has buffered. */
static char buffer[BUFSIZ];
static size_t size, next;
static bool ended, paused, after_cr;
static int line_number;

static const struct unicode_form single_bytes = { .unit_size = 1 };
static const struct unicode_form *form = &single_bytes;

/* Returns false if the input ends before the buffer has @wanted bytes. */
static bool fill(size_t wanted)
{
	while (size - next < wanted) {
		ssize_t got;

		if (ended || !wait_readable(STDIN_FILENO))
			return false;
		size -= next;
		memmove(buffer, buffer + next, size);
		next = 0;
		got = read(STDIN_FILENO, buffer + size, sizeof(buffer) - size);
		if (got < 0)
			die("cannot read the input: %s", strerror(errno));
		/* A terminal can be read again after Ctrl-D. */
		ended = !got && !isatty(STDIN_FILENO);
		if (!got)
			return false;
		size += got;
	}
	return true;
}

static __noreturn void line_is_too_long(void)
{
	die("line %d of the input is over %d bytes", line_number, MAX_LINE_BYTES);
}

/* A line ended by LF, CR LF or CR, and a NUL after it; NULL at the end or after a signal */
static const char *read_line(size_t *length)
{
	static char line[(MAX_LINE_BYTES + 2) * WIDEST_UNIT + 1];
	size_t unit_size = form->unit_size;
	bool complete = false;

	fflush(stdout);
	line_number++;
	*length = 0;
	while (!complete) {
		bool is_lf_of_crlf;
		unsigned int unit;

		paused |= !*length && !input_goes_on_within(0);
		if (!fill(unit_size))
			break;
		unit = unicode_unit(form, buffer + next);
		is_lf_of_crlf = after_cr && unit == '\n';
		after_cr = unit == '\r';
		complete = !is_lf_of_crlf && (unit == '\n' || unit == '\r');
		if (!complete && !is_lf_of_crlf) {
			if (*length >= MAX_LINE_BYTES * unit_size + form->bom_size)
				line_is_too_long();
			memcpy(line + *length, buffer + next, unit_size);
			*length += unit_size;
		}
		next += unit_size;
	}
	if (!complete && next < size && !stop_status())
		die("line %d of the input ends in the middle of a character", line_number);
	line[*length] = '\0';
	return stop_status() || (!complete && !*length) ? NULL : line;
}

/* Returns the next line's bytes unconverted, or NULL. The result lasts until the next call. */
const char *input_line(void)
{
	size_t length;
	const char *line = read_line(&length);

	if (line && strlen(line) < length)
		die("line %d of the input has a NUL byte; if it is UTF-16, use UTF-8", line_number);
	return line;
}

/* Detects UTF-16 and UTF-32 from the first bytes, but does not wait for more than one line. */
static void detect_form(const char *encoding)
{
	while (size < WIDEST_UNIT && !memchr(buffer, '\n', size) && !memchr(buffer, '\r', size))
		if (!fill(size + 1))
			break;
	form = find_unicode_form(buffer, size, encoding) ?: &single_bytes;
}

/* Returns the next line in UTF-8, for free(), or NULL. A NULL @encoding is detected. */
char *input_text_line(const char *encoding)
{
	char *source __free(text) = NULL, *message __free(text) = NULL;
	static bool has_warned;
	const char *line;
	size_t length;
	char *text;

	if (!line_number && !fill(1))
		return NULL;
	if (!line_number)
		detect_form(encoding);
	line = read_line(&length);
	if (!line)
		return NULL;

	source = format("line %d of the input", line_number);
	text = try_decode_text(line, length, form->name ?: encoding, source, &message);
	if (!text)
		die("%s", message);
	if (message && !has_warned)
		note("%s", message);
	has_warned |= !!message;
	if (strlen(text) > MAX_LINE_BYTES)
		line_is_too_long();
	return text;
}

int input_line_number(void)
{
	return line_number;
}

/* Whether the start of a line had to be waited for since the last call; never so for a file */
bool input_has_paused(void)
{
	bool has_paused = paused;

	paused = false;
	return has_paused;
}

/* Whether more of the input, or its end, comes within @ms */
bool input_goes_on_within(int ms)
{
	size_t unread = size - next;

	if (after_cr && unread >= form->unit_size && unicode_unit(form, buffer + next) == '\n')
		unread -= form->unit_size;
	return ended || unread || wait_readable_ms(STDIN_FILENO, ms);
}
