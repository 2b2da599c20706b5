// SPDX-License-Identifier: GPL-2.0
/* Text that was written for a terminal, reduced to what that would show */

#include <limits.h>
#include <string.h>
#include <sys/param.h>

#include "str.h"

#define ESC		"\033"
/* ESC [ as one character, in UTF-8 */
#define SHORT_CSI	"\xc2\x9b"
/* The bell, and the shifts between character sets that "tput sgr0" may send */
#define SILENT_CONTROLS	"\a\016\017"

/* An emulated row of a terminal. A column is a byte, which is exact for ASCII numbers. */
struct screen_row {
	char *start, *cursor, *end;
	bool has_moved;
};

static const char *skip_range(const char *text, char first, char last)
{
	while (*text >= first && *text <= last)
		text++;
	return text;
}

/* Returns the end of the sequence of ECMA-48 at @text. *@action gets a CSI's last byte. */
static const char *skip_sequence(const char *text, char *action)
{
	/* A string, such as a window's title, ends with a bell or with ESC \. */
	if (*text == *ESC && text[1] && strchr("]PX^_", text[1]))
		return text + 2 + strcspn(text + 2, ESC "\a");

	if (starts_with(text, ESC "[") || starts_with(text, SHORT_CSI)) {
		text = skip_range(text + 2, ' ', '?');
		*action = *text;
	} else {
		text = skip_range(text + 1, ' ', '/');
		*action = *text == '8' || *text == 'c' ? 'u' : '\0';
	}
	return text + (*text >= '0' && *text <= '~');
}

static void put_byte(struct screen_row *row, char byte)
{
	/* Writing at column 0 erases the row, or "100" and then "20" would leave "200". */
	if (row->cursor == row->start || (row->cursor < row->end && (*row->cursor | byte) & 0x80))
		row->end = row->cursor;
	*row->cursor++ = byte;
	row->end = MAX(row->end, row->cursor);
}

/* Moves the cursor. A move past the end of the text adds one blank, however far it goes. */
static void move_to(struct screen_row *row, long column)
{
	row->has_moved = true;
	row->cursor = row->start + MIN(MAX(column, 0), row->end - row->start);
	if (column > row->end - row->start && row->end > row->start)
		put_byte(row, ' ');
}

static void apply_escape(struct screen_row *row, char action, const char *parameters)
{
	long column = row->cursor - row->start;
	int first = 0, second = 1;

	scan_number(&parameters, &first);
	if (*parameters++ == ';')
		scan_number(&parameters, &second);

	if (action == 'C' || action == 'D')
		move_to(row, column + (action == 'C' ? 1 : -1) * MIN(MAX(first, 1), SHRT_MAX));
	else if (action == 'G' || action == '`')
		move_to(row, first - 1);
	else if (action == 'H' || action == 'f')
		move_to(row, first > 1 ? 0 : second - 1);
	else if (strchr("ABEFdu", action))
		move_to(row, 0);
	else if (action == 'K' && !first)
		row->end = row->cursor;
}

/* Reduces @text in place to what a terminal would show. Returns whether it moved the cursor. */
bool strip_escapes(char *text)
{
	struct screen_row row = { text, text, text, false };

	for (const char *next = text; *next;) {
		const char *start = next++;
		char action = '\0';

		if (*start == *ESC || starts_with(start, SHORT_CSI))
			next = skip_sequence(start, &action);
		else if (*start == '\b')
			move_to(&row, row.cursor - row.start - 1);
		else if (!strchr(SILENT_CONTROLS, *start))
			put_byte(&row, *start);
		if (action)
			apply_escape(&row, action, start + 2);
	}
	*row.end = '\0';
	return row.has_moved;
}
