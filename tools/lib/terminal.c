// SPDX-License-Identifier: GPL-2.0
/* Text that was written for a terminal, and text that is to be printed on one */

#include <stdio.h>
#include <string.h>

#include "terminal.h"
#include "util.h"

#define ESC		"\033"
/* ESC [ as one character, in UTF-8 */
#define SHORT_CSI	"\xc2\x9b"
/* The bell, and the shifts between character sets that "tput sgr0" may send */
#define SILENT_CONTROLS	"\a\016\017"

/* The last bytes of the sequences that take the cursor back, or to another row */
#define MOVES_AWAY	"ABDEFGHdfu`"
#define MOVES_RIGHT	'C'

static const char *skip_range(const char *text, char first, char last)
{
	while (*text >= first && *text <= last)
		text++;
	return text;
}

/* Returns the end of the sequence of ECMA-48 at @text. *@action gets a CSI's last byte. */
static const char *skip_sequence(const char *text, char *action)
{
	if (starts_with(text, ESC "[") || starts_with(text, SHORT_CSI)) {
		text = skip_range(text + 2, ' ', '?');
		*action = *text;
	} else if (text[1] && strchr("]PX^_", text[1])) {
		/* A string, such as a window's title, ends with a bell or with ESC \. */
		return text + 2 + strcspn(text + 2, ESC "\a");
	} else {
		text = skip_range(text + 1, ' ', '/');
		*action = *text == '8' || *text == 'c' ? 'H' : '\0';
	}
	return text + (*text >= '0' && *text <= '~');
}

/*
 * Leaves what a terminal would show. Text after a move of the cursor replaces what came
 * before, since "10" and "20" would otherwise run together as 1020.
 */
void drop_escapes(char *text)
{
	bool has_moved = false;
	const char *next = text;
	char *end = text;

	while (*next) {
		char action = '\0';

		if (*next == *ESC || starts_with(next, SHORT_CSI)) {
			next = skip_sequence(next, &action);
			has_moved |= action && strchr(MOVES_AWAY, action);
			if (action == MOVES_RIGHT && !has_moved)
				*end++ = ' ';
		} else if (*next == '\b' || strchr(SILENT_CONTROLS, *next)) {
			while (*next == '\b' && end > text && (*--end & 0xc0) == 0x80)
				continue;
			next++;
		} else {
			if (has_moved)
				end = text;
			has_moved = false;
			*end++ = *next++;
		}
	}
	*end = '\0';
}

/* Returns @text with each control character as \xNN, for free(). */
char *printable(const char *text)
{
	char *escaped = must(malloc(strlen("\\xNN") * strlen(text) + 1)), *end = escaped;

	while (*text) {
		const char *start = text;
		int code = take_utf8(&text);

		if (code < ' ' || (code >= 0x7f && code < 0xa0))
			end += sprintf(end, "\\x%02x", code);
		else
			end = mempcpy(end, start, text - start);
	}
	*end = '\0';
	return escaped;
}
