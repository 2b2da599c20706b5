// SPDX-License-Identifier: GPL-2.0
/* Cutting a file's text into rows and cells */

#include <ctype.h>
#include <string.h>

#include "cell.h"
#include "describe/answer.h"
#include "lib/str.h"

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
	int position, tab_width;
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
	const char *ascii = fold_to_ascii(code, buffer);

	return ascii && *ascii == ' ';
}

static bool at_blank(const char *text)
{
	return !ends_row(*text) && is_blank(scan_utf8(&text));
}

static bool at_separator(const struct cutter *cutter)
{
	const struct grid *grid = cutter->grid;

	return grid->has_separators ? *cutter->next == grid->separator : at_blank(cutter->next);
}

static void advance(struct cutter *cutter)
{
	int code = scan_utf8(&cutter->next);

	if (code == '\t')
		cutter->position += cutter->tab_width - cutter->position % cutter->tab_width;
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
		int code = scan_utf8(&from);
		char buffer[2];
		const char *ascii = fold_to_ascii(code, buffer);

		/* Markdown's marks for code and for bold type */
		if (code == '`' || (code == '*' && from < end && *from == '*')) {
			from += code == '*';
		} else if (is_blank(code)) {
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

/* Returns @text as a cell would have it, to be freed. */
char *normalise_cell_text(const char *text)
{
	struct cutter cutter = { .free_string = must(calloc(strlen(text) + 1, STRING_GROWTH)) };

	return (char *)store_text(&cutter, text, text + strlen(text), false);
}

/* In a table split at blanks, joins a remark like "(colon)" to its cell; "(SEG3)" is a label. */
static void skip_remark(struct cutter *cutter)
{
	char *remark __free(text) = NULL;
	const char *open = cutter->next + (*cutter->next == ' '), *close;

	if (*open != '(')
		return;
	close = open + 1 + strcspn(open + 1, "()\r\n");
	remark = must(strndup(open, close - open));
	for (char *at = remark; *at; at++)
		*at = tolower((unsigned char)*at);
	if (*close == ')' && cell_label(remark).kind < LABEL_SEG)
		while (cutter->next <= close)
			advance(cutter);
}

/* Skips quoted text. CSV's doubled quote needs no special case: it closes and reopens. */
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

static void parse_cell(struct cutter *cutter, struct row *row, int column)
{
	bool has_separators = cutter->grid->has_separators;
	struct cell cell = { .column = column };
	const char *start;

	while (at_blank(cutter->next) && (!has_separators || !at_separator(cutter)))
		advance(cutter);
	start = cutter->next;
	cell.left = has_separators ? column : cutter->position;
	skip_quoted(cutter);
	while (!ends_row(*cutter->next) && !at_separator(cutter))
		advance(cutter);
	cell.right = has_separators ? column + 1 : cutter->position;
	if (!has_separators)
		skip_remark(cutter);

	cell.text = store_text(cutter, start, cutter->next, false);
	/* In a table split at blanks, "" stands for an empty cell. */
	if (!*cell.text && *start == '"' && !has_separators)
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
	return IS_ONE_OF(row->cell[at].text, "com", "seg", "pin") &&
	       at + 1 < row->cells && is_number(row->cell[at + 1].text) &&
	       (at + 2 == row->cells || !is_number(row->cell[at + 2].text));
}

static const char *join_strings(struct cutter *cutter, const char *first, const char *second)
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

			cell.text = join_strings(cutter, cell.text, number->text);
			cell.written = join_strings(cutter, cell.written, number->written);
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

static void classify_cells(struct row *row)
{
	unsigned int coms = 0;

	for (struct cell *cell = row->cell; cell < row->cell + row->cells; cell++) {
		cell->label = cell_label(cell->text);
		cell->segments = cell_segments(cell->text);
		row->segments += !!cell->segments;
		if (cell->label.kind == LABEL_COM)
			coms |= 1U << cell->label.number % 32;
	}
	row->coms = __builtin_popcount(coms);
}

/* Marks the numbers of a heading such as "SEG/COM 0 1 2 3" as COMs, if a SEG's row follows. */
static void find_bare_coms(struct row *heading, const struct row *below)
{
	struct cell *cell = heading->cell;

	if (cell->label.kind || !strstr(cell->text, "com") || heading->coms || below->coms ||
	    below->cell->label.kind != LABEL_SEG || !below->segments)
		return;
	while (++cell < heading->cell + heading->cells && cell->label.kind == LABEL_NUMBER) {
		cell->label.kind = LABEL_COM;
		heading->coms++;
	}
}

static void parse_row(struct cutter *cutter)
{
	struct row row = { .number = cutter->row, .cell = cutter->free_cell };
	struct grid *grid = cutter->grid;

	cutter->position = 0;
	for (;;) {
		parse_cell(cutter, &row, row.columns++);
		if (ends_row(*cutter->next))
			break;
		advance(cutter);
	}
	cutter->next += starts_with(cutter->next, "\r\n") ? 2 : !!*cutter->next;
	cutter->row++;

	if (!grid->has_separators)
		join_split_labels(cutter, &row);
	if (is_table_border(&row))
		return;
	classify_cells(&row);
	if (grid->rows)
		find_bare_coms(&grid->row[grid->rows - 1], &row);
	grid->row[grid->rows++] = row;
	cutter->free_cell += row.cells;
}

/* How many characters at @at are a comment's marks or an array's punctuation */
static int frame_length(const char *at, bool starts_row, char separator)
{
	bool opens = starts_with(at, "//") || starts_with(at, "/*");
	bool closes = starts_with(at, "*/");

	if (starts_row && (opens || *at == '*' || *at == '#'))
		return strspn(at, "/*#!");
	if (closes && ends_row(at[2 + strspn(at + 2, " \t")]))
		return 2;
	if (*at == '{' || *at == '}')
		return 1 + (at[1] == ';' && separator != ';');
	if (separator != PUNCTUATION)
		return separator == BLANKS && *at == ',' && (ends_row(at[1]) || at_blank(at + 1));
	return opens || closes ? 2 : !!strchr(",;|", *at);
}

/*
 * Whether @at is the comma after an array's empty cell; @last is what came before it in its row.
 * One that starts a row may instead end the row above, if the row has none after its last cell.
 */
static bool ends_empty_cell(const char *at, char last)
{
	const char *end;

	if (last || *at != ',')
		return *at == ',' && (last == ',' || last == '{');
	end = at + strcspn(at, "/\r\n");
	while (isblank((unsigned char)end[-1]))
		end--;
	return end[-1] == ',' && end > at + 1;
}

/*
 * Returns a copy with blanks for what frames the table, and ASCII for the characters that draw
 * boxes. An array's empty cell becomes a "-". Everything else keeps its place in its row.
 */
static char *without_frames(const char *text, char separator)
{
	char *copy = must(calloc(strlen(text) + 1, 2)), *out = copy, last = '\0';
	bool starts_row = true, in_quotes = false;

	while (*text) {
		int blanks = in_quotes ? 0 : frame_length(text, starts_row, separator);
		const char *start = text;
		int code = scan_utf8(&text);

		if (blanks && separator == PUNCTUATION && ends_empty_cell(start, last)) {
			out = stpcpy(out, at_blank(text) ? "-" : "- ");
		} else if (blanks) {
			out = (char *)memset(out, ' ', blanks) + blanks;
			text = start + blanks;
		} else if (code == 0x2502 || code == 0x2503 || code == 0x2551) {
			*out++ = separator == PUNCTUATION ? ' ' : '|';
		} else if (code >= 0x2500 && code < 0x2580) {
			*out++ = '-';
		} else {
			out = mempcpy(out, start, text - start);
		}
		starts_row = ends_row(*start) || (starts_row && is_blank(code));
		last = starts_row ? '\0' : is_blank(code) ? last : *start;
		in_quotes = !starts_row && in_quotes != (code == '"');
	}
	return copy;
}

/* @text is UTF-8. */
void grid_parse(struct grid *grid, const char *text, char separator, int tab_width)
{
	char *bare __free(text) = without_frames(text, separator);
	/* A cell takes at least one byte of the text, and its separator another. */
	size_t size = strlen(bare) + 2, max_cells = size / 2;
	struct cutter cutter = { .grid = grid, .next = bare, .row = 1, .tab_width = tab_width };

	*grid = (struct grid){
		.separator = separator,
		.has_separators = separator != BLANKS && separator != PUNCTUATION,
		.row = must(calloc(max_cells, sizeof(*grid->row))),
		.all_cells = must(calloc(max_cells, sizeof(*grid->all_cells))),
		/* Joined labels are kept a second time. */
		.strings = must(calloc(size, 2 * STRING_GROWTH)),
	};
	cutter.free_cell = grid->all_cells;
	cutter.free_string = grid->strings;
	while (*cutter.next)
		parse_row(&cutter);
}

void free_grid(struct grid *grid)
{
	free(grid->row);
	free(grid->all_cells);
	free(grid->strings);
	*grid = (struct grid){};
}
