// SPDX-License-Identifier: GPL-2.0
/* Reading standard input row by row. A row ends with LF, CR LF or CR. */

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "input.h"
#include "log.h"
#include "stop.h"

/* The size of Unicode's widest code unit, and of the longest byte-order mark */
#define WIDEST_UNIT	4
/* A program that does not flush its output fills a pipe in multiples of this many bytes. */
#define STDIO_BLOCK	4096

/* The input is buffered here because poll() cannot see what stdio has buffered. */
static char buffer[STDIO_BLOCK];
static size_t size, next;
static bool last_read_was_full;
static bool ended;
static int read_error;

static const struct unicode_form single_bytes = { .bom = "", .unit_size = 1 };
/* The input's encoding form; NULL until it has been detected */
static const struct unicode_form *form = &single_bytes;
static const char *named_encoding;

/* The row that is being gathered */
static char line[(MAX_LINE_BYTES + 2) * WIDEST_UNIT + 1];
static size_t length;
/* How many bytes of that row input_redrawn_row() has already returned */
static size_t length_taken;
static int line_number;
static bool after_cr, began_after_cr, is_overlong;

/* Calls read() once; take all whole rows first. Returns false if the input has ended. */
bool input_read(void)
{
	ssize_t got;

	size -= next;
	memmove(buffer, buffer + next, size);
	next = 0;
	got = read(STDIN_FILENO, buffer + size, sizeof(buffer) - size);
	if (got < 0 && errno == EAGAIN)
		return true;

	read_error = got < 0 ? errno : 0;
	ended = got <= 0;
	if (got > 0) {
		size += got;
		last_read_was_full = got == STDIO_BLOCK;
	}
	return !ended;
}

/* From now on rows may be in any encoding. A NULL @encoding is detected. */
void input_set_encoding(const char *encoding)
{
	named_encoding = encoding;
	form = NULL;
}

/* Detects UTF-16 and UTF-32 from the first bytes, but does not wait for more than one row. */
static bool detect_form(void)
{
	size_t nuls = 0;

	if (size < WIDEST_UNIT && !ended && !memchr(buffer, '\n', size) &&
	    !memchr(buffer, '\r', size))
		return false;

	for (size_t i = 0; i < size; i++)
		nuls += !buffer[i];
	form = find_unicode_form(buffer, size, named_encoding) ?: &single_bytes;
	/* Without --encoding or a byte-order mark, only many NULs mean UTF-16 or UTF-32. */
	if (!named_encoding && (size < WIDEST_UNIT || nuls <= size / 4) &&
	    !has_bom(form, buffer, size))
		form = &single_bytes;
	return true;
}

/* Whether the last read from a pipe was a whole stdio buffer, so the last row may be cut off */
static bool ends_on_block_boundary(void)
{
	struct stat input;

	return last_read_was_full && !fstat(STDIN_FILENO, &input) && S_ISFIFO(input.st_mode);
}

static enum row_status finish_last_row(void)
{
	bool is_split = next < size;

	next = size;
	if (read_error)
		return READ_ERROR;
	if (is_overlong || (!length && !is_split))
		return NO_ROW;
	if (is_split)
		return SPLIT_CHARACTER;
	return ends_on_block_boundary() ? CUT_ROW : WHOLE_ROW;
}

/* Moves buffered input into line[]. An overlong row is reported once, before its end arrives. */
static enum row_status collect_row(void)
{
	size_t unit_size = form->unit_size;

	while (size - next >= unit_size) {
		unsigned int unit = unicode_unit(form, buffer + next);
		bool was_after_cr = after_cr;

		next += unit_size;
		after_cr = unit == '\r';
		if (unit == '\n' && was_after_cr)
			continue;
		if (unit == '\n' || unit == '\r') {
			if (!is_overlong)
				return WHOLE_ROW;
			is_overlong = false;
		} else if (length >= MAX_LINE_BYTES * unit_size + form->bom_size) {
			is_overlong = true;
			return LONG_ROW;
		} else if (!is_overlong) {
			if (!length)
				began_after_cr = was_after_cr;
			memcpy(line + length, buffer + next - unit_size, unit_size);
			length += unit_size;
		}
	}
	return ended ? finish_last_row() : NO_ROW;
}

static char *describe_error(enum row_status fault, int number)
{
	switch (fault) {
	case LONG_ROW:
		return format("line %d of the input is over %d bytes", number, MAX_LINE_BYTES);
	case SPLIT_CHARACTER:
		return format("line %d of the input ends in the middle of a character", number);
	case CUT_ROW:
		return format("line %d of the input seems to be cut off", number);
	default:
		return format("cannot read the input: %s", strerror(read_error));
	}
}

static void make_row(struct input_row *row, enum row_status gathered, int number)
{
	static char *text, *remark;

	free(text);
	free(remark);
	text = NULL;
	remark = NULL;
	if (gathered == WHOLE_ROW && form == &single_bytes && memchr(line, '\0', length)) {
		remark = format("line %d of the input has a NUL byte", number);
	} else if (gathered == WHOLE_ROW) {
		char *source __free(text) = format("line %d of the input", number);

		text = decode_text(line, length, form->name ?: named_encoding, source, NULL,
				   &remark);
	} else {
		remark = describe_error(gathered, number);
	}

	if (text && strlen(text) > MAX_LINE_BYTES)
		make_row(row, LONG_ROW, number);
	else
		*row = (struct input_row){ text, remark, gathered };
}

/* Returns false if what has been read holds no further row. */
bool input_next_row(struct input_row *row)
{
	for (;;) {
		enum row_status gathered = form || detect_form() ? collect_row() : NO_ROW;
		bool is_news = gathered != WHOLE_ROW || !length || length != length_taken;

		if (gathered == NO_ROW)
			return false;
		/* An endless input would overflow the count. */
		line_number += line_number < INT_MAX - 1;
		if (is_news)
			make_row(row, gathered, line_number);
		length = 0;
		length_taken = 0;
		read_error = 0;
		if (is_news)
			return true;
	}
}

/* Returns the unfinished row of a program that redraws it, as by writing "\r10" and pausing. */
bool input_redrawn_row(struct input_row *row)
{
	char *copy __free(text) = must(strndup(line, length));

	if (length == length_taken || !(began_after_cr || strip_escapes(copy)))
		return false;
	length_taken = ends_on_block_boundary() ? 0 : length;
	make_row(row, length_taken ? WHOLE_ROW : CUT_ROW, line_number + 1);
	return true;
}

bool input_has_partial_row(void)
{
	return length;
}

/* Returns the next row's bytes until the next call; NULL at the end, or after a signal. */
const char *input_read_line(void)
{
	struct pollfd input = { STDIN_FILENO, POLLIN, 0 };
	enum row_status gathered;

	fflush(stdout);
	/* A terminal can be read again after Ctrl-D. */
	ended &= !isatty(STDIN_FILENO);
	line_number++;
	length = 0;
	while ((gathered = collect_row()) == NO_ROW && !ended && wait_any(&input, 1))
		input_read();

	if (signal_exit_status() || gathered == NO_ROW)
		return NULL;
	if (gathered != WHOLE_ROW)
		die("%s", describe_error(gathered, line_number));
	if (memchr(line, '\0', length))
		die("line %d of the input has a NUL byte; if it is UTF-16, use UTF-8", line_number);
	line[length] = '\0';
	return line;
}

int input_line_number(void)
{
	return line_number;
}
