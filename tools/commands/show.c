// SPDX-License-Identifier: GPL-2.0
/* vklcd show: put the arguments, or each row of standard input, on a line */

#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "display/display.h"
#include "glass/layout.h"
#include "lib/encoding.h"
#include "lib/input.h"
#include "live/fit.h"

/* How long a pipe may take to close after an empty row, for that row to count as padding */
#define FILE_END_MS	200

static char *join_operands(const struct arguments *args)
{
	char *text = must(strdup(args->operand[0]));

	for (int i = 1; i < args->operands; i++) {
		char *before __free(text) = text;

		text = format("%s %s", before, args->operand[i]);
	}
	return text;
}

static void show(const struct display *display, int line, const char *text, bool round)
{
	char *fitted __free(text) = round ? fit_text(display, line, text) : NULL;

	display_show(display, line, fitted ?: text);
}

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
	if (start && (end == start || row[--end] != '"'))
		return;
	cell = must(strndup(row + start, end - start));
	plain = layout_plain_text(cell);
	rest = plain;
	if (!strchr(cell, '"') && take_decimal(&rest, &number))
		memcpy(row, cell, strlen(cell) + 1);
}

/*
 * An empty row is skipped as a file's padding if it follows text without a pause, and more input
 * or the end follows it soon. Any other empty row is a program's way to clear the line.
 */
static void show_input(const struct display *display, int line, const char *encoding, bool round)
{
	bool after_text = false;

	if (isatty(STDIN_FILENO))
		note("showing each line that you type; end with Ctrl-D");
	for (;;) {
		char *row __free(text) = input_text_line(encoding);

		if (!row)
			return;
		if (input_has_paused())
			after_text = false;
		if (after_text && is_empty_row(row) && input_goes_on_within(FILE_END_MS))
			continue;
		if (round)
			unwrap_number(row);
		show(display, line, row, round);
		after_text = !is_empty_row(row);
	}
}

static int run_show(const struct arguments *args)
{
	char *text __free(text) = args->operands ? join_operands(args) : NULL;
	int line = number_option(args, 'l', 0, 0, MAX_LINES - 1);
	const char *align = option(args, 'a');
	const char *encoding = option(args, 'e');
	const struct display *display;

	if (align && strcmp(align, "auto") && strcmp(align, "left") && strcmp(align, "right"))
		usage_error(args->command, "--align must be auto, left or right, not '%s'", align);
	if (text && strlen(text) > MAX_LINE_BYTES)
		usage_error(args->command, "the text is over %d bytes", MAX_LINE_BYTES);
	if (encoding && text)
		usage_error(args->command, "--encoding is for standard input, not for TEXT");
	if (encoding && !is_known_encoding(encoding))
		usage_error(args->command, "there is no encoding '%s'; 'iconv -l' lists them",
			    encoding);

	display = display_open(args->display);
	display_need_line(display, line);
	if (align)
		display_set(display, "align", align);
	if (text)
		show(display, line, text, option(args, 'r'));
	else
		show_input(display, line, encoding, option(args, 'r'));
	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.operands = "[TEXT]...",
	.most_operands = INT_MAX,
	.summary = "Show text, or each line of a pipe as it arrives",
	.details = "With no TEXT, reads standard input. An empty TEXT clears the line.\n",
	.options = {
		LINE_OPTION,
		{ 'a', "align", "WHERE", "auto, left or right; the display keeps it" },
		{ 'r', "round", NULL, "round a number until it stands still" },
		{ 'e', "encoding", "NAME", "that of standard input; the default is to detect it" },
	},
	.run = run_show,
};
