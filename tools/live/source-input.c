// SPDX-License-Identifier: GPL-2.0
/* The source that is standard input. Of the rows that have come, only the last one matters. */

#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "glass/layout.h"
#include "lib/str.h"
#include "panel.h"

/* An empty row is ignored as padding if more input follows within this time. */
#define PADDING_MS	200
/* A program that redraws its row has finished the value once it is silent for this long. */
#define REDRAW_MS	50
/* Enough reads to empty a full pipe in one step, so that a slow bus never shows stale rows */
#define READS_PER_STEP	16

struct input {
	struct source source;
	/* The length of the timeout, or 0 */
	int limit_ms;
	bool unwraps;
	/* The last row was text, and the input has not paused since. */
	bool follows_text;
	bool has_warned;
	/* The reading is new in this step. */
	bool is_fresh;
	long long padding_ms, redraw_ms, timeout_ms;
};

/* A spreadsheet saves the separators of an empty row, and DOS ends a file with Ctrl-Z. */
static bool is_empty_row(const char *row)
{
	return !row[strspn(row, WHITE_SPACE ",;\"\x1a")];
}

/* Takes a spreadsheet's quotes, and the separators of its empty cells, off a number. */
static void unwrap_number(char *row)
{
	char *cell __free(text) = NULL, *plain __free(text) = NULL;
	size_t start = *row == '"', end = strlen(row);
	struct decimal number;
	const char *rest;

	while (end > start && strchr(",;\t", row[end - 1]))
		end--;
	if (start ? end == start || row[--end] != '"' : !row[end])
		return;
	cell = must(strndup(row + start, end - start));
	plain = plain_text(cell);
	rest = plain;
	if (!strchr(cell, '"') && scan_decimal(&rest, &number))
		memcpy(row, cell, strlen(cell) + 1);
}

static void warn_once(struct input *input, const char *warning)
{
	if (!input->has_warned)
		log_if_writable(NULL, warning);
	input->has_warned = true;
}

static void set_text(struct input *input, const char *text)
{
	struct reading *reading = &input->source.reading;

	/* The bad row before this one is replaced unseen by the engine, so log it here. */
	if (input->is_fresh && reading->problem.kind)
		warn_once(input, reading->problem.text);
	set_reading_text(reading, text);
	if (input->unwraps)
		unwrap_number(reading->text);
	input->is_fresh = true;
}

/*
 * An empty row is skipped as a file's padding if it follows text without a pause, and more input
 * or the end follows it soon. Any other empty row is a program's way to clear the line.
 */
static void handle_row(struct input *input, const struct input_row *row, long long now_ms)
{
	char *text __free(text) = row->text ? must(strdup(row->text)) : NULL;

	input->padding_ms = NEVER;
	input->timeout_ms = input->limit_ms ? now_ms + input->limit_ms : NEVER;
	if (!text) {
		set_problem(&input->source.reading.problem, "%s", row->remark);
		input->source.reading.problem.cause = row->status;
		input->is_fresh = true;
		input->follows_text = true;
		return;
	}

	if (row->remark)
		warn_once(input, row->remark);
	strip_escapes(text);
	if (input->follows_text && is_empty_row(text)) {
		input->padding_ms = now_ms + PADDING_MS;
		return;
	}
	set_text(input, text);
	input->follows_text = !is_empty_row(text);
}

static void read_rows(struct input *input, long long now_ms)
{
	struct pollfd pending = { STDIN_FILENO, POLLIN, 0 };
	struct input_row row;
	int reads = 0;
	bool goes_on;

	do {
		input->source.has_ended = !input_read();
		while (input_next_row(&row))
			handle_row(input, &row, now_ms);
		goes_on = !input->source.has_ended && poll(&pending, 1, 0) > 0;
	} while (goes_on && ++reads < READS_PER_STEP);

	if (input_has_partial_row())
		input->padding_ms = NEVER;
	else if (!goes_on)
		input->follows_text = false;
	input->redraw_ms = input_has_partial_row() ? now_ms + REDRAW_MS : NEVER;
}

static void end_input(struct input *input)
{
	input->source.fd = -1;
	input->padding_ms = NEVER;
	input->redraw_ms = NEVER;
	input->timeout_ms = NEVER;
	if (!input->limit_ms)
		return;
	set_problem(&input->source.reading.problem, "the input has ended");
	input->source.ends_as_requested = true;
	input->is_fresh = true;
}

static bool step_input(struct source *source, long long now_ms, bool readable)
{
	struct input *input = (struct input *)source;
	struct input_row row;

	input->is_fresh = false;
	if (readable)
		read_rows(input, now_ms);
	if (source->has_ended)
		end_input(input);

	if (now_ms >= input->redraw_ms) {
		input->redraw_ms = NEVER;
		if (input_redrawn_row(&row))
			handle_row(input, &row, now_ms);
	}
	if (now_ms >= input->padding_ms) {
		input->padding_ms = NEVER;
		set_text(input, "");
	}
	if (now_ms >= input->timeout_ms) {
		input->timeout_ms = NEVER;
		set_problem(&source->reading.problem, "no line has come within the timeout");
		input->is_fresh = true;
	}

	source->due_ms = MIN(MIN(input->padding_ms, input->redraw_ms), input->timeout_ms);
	source->has_reading |= input->is_fresh;
	return input->is_fresh;
}

/* A NULL @encoding is detected. With @unwraps, a number loses a spreadsheet's quotes. */
struct source *input_source(const char *encoding, int timeout_ms, bool unwraps)
{
	struct input *input = must(malloc(sizeof(*input)));

	*input = (struct input){
		.source = { .step = step_input, .fd = STDIN_FILENO },
		.limit_ms = timeout_ms,
		.unwraps = unwraps,
		.padding_ms = NEVER,
		.redraw_ms = NEVER,
		.timeout_ms = timeout_ms ? uptime_ms() + timeout_ms : NEVER,
	};
	input_set_encoding(encoding);
	return &input->source;
}
