// SPDX-License-Identifier: GPL-2.0
/* Cutting a file's text into rows and cells */

#include <string.h>

#include "grid.h"
#include "lib/util.h"
#include "spelling.h"

#define TAB_WIDTH	8
/* Of a cell as it was written, messages quote this many characters. */
#define QUOTED_LENGTH	32
/* The most that a byte of text adds to the strings: both forms of a cell, and their NULs */
#define STRING_GROWTH	4
/* From this code point on, characters count as two columns wide, as Chinese ones are. */
#define FIRST_WIDE	0x2e80

struct cutter {
	struct grid *grid;
	const char *next;
	int row;
	int position;
	struct cell *free_cell;
	char *free_string;
};

static bool ends_row(char character)
{
	return !character || character == '\n' || character == '\r';
}

static bool is_blank(int code)
{
	char buffer[2];
	const char *ascii = ascii_for(code, buffer);

	return ascii && *ascii == ' ';
}

static bool at_blank(const char *text)
{
	return !ends_row(*text) && is_blank(take_utf8(&text));
}

static bool at_separator(const struct cutter *cutter)
{
	char separator = cutter->grid->separator;

	return separator == BLANKS ? at_blank(cutter->next) : *cutter->next == separator;
}

static void advance(struct cutter *cutter)
{
	int code = take_utf8(&cutter->next);

	if (code == '\t')
		cutter->position += TAB_WIDTH - cutter->position % TAB_WIDTH;
	else
		cutter->position += code >= FIRST_WIDE ? 2 : 1;
}

/* Copies a cell's text, less its control characters, so that none reaches a terminal or a name. */
static const char *store_text(struct cutter *cutter, const char *from, const char *end,
			      bool as_written)
{
	char *start = cutter->free_string, *out = start;

	for (int length = 0; from < end && (!as_written || length < QUOTED_LENGTH); length++) {
		const char *character = from;
		int code = take_utf8(&from);
		char buffer[2];
		const char *ascii = ascii_for(code, buffer);

		if (is_blank(code)) {
			if (out > start && out[-1] != ' ')
				*out++ = ' ';
		} else if (ascii && (!as_written || !*ascii)) {
			out = stpcpy(out, ascii);
		} else if (ascii || code > 0xa0) {
			out = mempcpy(out, character, from - character);
		}
	}
	out -= out > start && out[-1] == ' ';
	*out = '\0';
	cutter->free_string = out + 1;
	return start;
}

/* A doubled quote closes the quotes and opens them again. */
static void skip_quoted(struct cutter *cutter)
{
	while (*cutter->next == '"') {
		int row = cutter->row;

		do {
			cutter->row += *cutter->next == '\n';
			advance(cutter);
		} while (*cutter->next && *cutter->next != '"');
		if (*cutter->next)
			advance(cutter);
		else
			cutter->grid->open_quote = row;
	}
}

static void cut_cell(struct cutter *cutter, struct row *row, int column)
{
	struct cell cell = { .column = column };
	const char *start;

	while (at_blank(cutter->next) &&
	       (cutter->grid->separator == BLANKS || !at_separator(cutter)))
		advance(cutter);
	start = cutter->next;
	cell.left = cutter->position;
	skip_quoted(cutter);
	while (!ends_row(*cutter->next) && !at_separator(cutter))
		advance(cutter);
	cell.right = cutter->position;

	cell.text = store_text(cutter, start, cutter->next, false);
	/* Between blanks, "" holds the place of an empty cell. */
	if (!*cell.text && *start == '"' && cutter->grid->separator == BLANKS)
		cell.text = "-";
	if (!*cell.text)
		return;
	cell.written = store_text(cutter, start, cutter->next, true);
	row->cell[row->cells++] = cell;
}

static bool is_number(const char *text)
{
	return !text[strspn(text, "0123456789")];
}

/* "COM 1" is one label, but "PIN 1 2 3" is a heading and three labels. */
static bool is_split_label(const struct row *row, int at)
{
	const char *word = row->cell[at].text;

	return (!strcmp(word, "com") || !strcmp(word, "seg") || !strcmp(word, "pin")) &&
	       at + 1 < row->cells && is_number(row->cell[at + 1].text) &&
	       (at + 2 == row->cells || !is_number(row->cell[at + 2].text));
}

static const char *join(struct cutter *cutter, const char *first, const char *second)
{
	char *start = cutter->free_string;

	cutter->free_string = stpcpy(stpcpy(start, first), second) + 1;
	return start;
}

static void join_split_labels(struct cutter *cutter, struct row *row)
{
	int kept = 0;

	for (int at = 0; at < row->cells; at++) {
		struct cell cell = row->cell[at];

		if (is_split_label(row, at)) {
			const struct cell *number = &row->cell[++at];

			cell.text = join(cutter, cell.text, number->text);
			cell.written = join(cutter, cell.written, number->written);
			cell.right = number->right;
		}
		cell.column = kept;
		row->cell[kept++] = cell;
	}
	row->cells = kept;
}

static bool is_table_border(const struct row *row)
{
	for (int i = 0; i < row->cells; i++)
		if (row->cell[i].text[strspn(row->cell[i].text, "-=_+:| ")])
			return false;
	return true;
}

static void cut_row(struct cutter *cutter)
{
	struct row row = { .number = cutter->row, .cell = cutter->free_cell };
	struct grid *grid = cutter->grid;

	cutter->position = 0;
	for (int column = 0;; column++) {
		cut_cell(cutter, &row, column);
		if (ends_row(*cutter->next))
			break;
		advance(cutter);
	}
	cutter->next += starts_with(cutter->next, "\r\n") ? 2 : !!*cutter->next;
	cutter->row++;

	if (grid->separator == BLANKS)
		join_split_labels(cutter, &row);
	if (is_table_border(&row))
		return;
	grid->row[grid->rows++] = row;
	cutter->free_cell += row.cells;
}

/* @text is UTF-8. */
void grid_cut(struct grid *grid, const char *text, char separator)
{
	/* A cell takes at least one byte of the text, and its separator another. */
	size_t size = strlen(text) + 2, most_cells = size / 2;
	struct cutter cutter = { .grid = grid, .next = text, .row = 1 };

	*grid = (struct grid){
		.separator = separator,
		.row = must(calloc(most_cells, sizeof(*grid->row))),
		.all_cells = must(calloc(most_cells, sizeof(*grid->all_cells))),
		/* Joined labels are kept a second time. */
		.strings = must(calloc(size, 2 * STRING_GROWTH)),
	};
	cutter.free_cell = grid->all_cells;
	cutter.free_string = grid->strings;
	while (*cutter.next)
		cut_row(&cutter);
}

void free_grid(struct grid *grid)
{
	free(grid->row);
	free(grid->all_cells);
	free(grid->strings);
	*grid = (struct grid){};
}
