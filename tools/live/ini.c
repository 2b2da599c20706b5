// SPDX-License-Identifier: GPL-2.0
/*
 * Splitting a file of [sections] and their "key = value" rows. inih does not serve: it cuts a
 * row at " ;" and at 200 bytes, which would break a command, and only Debian's patched build
 * lets a program turn that off. It also passes over a section that has no keys.
 */

#include <string.h>

#include "lib/str.h"
#include "panel.h"

#define COMMENT		"#;"

/* White space here includes a byte-order mark, and the Ctrl-Z with which DOS ends a file. */
static bool is_blank(int character)
{
	return character == 0xfeff || (character < 0x80 && strchr(WHITE_SPACE "\x1a", character));
}

static char *trim_blanks(char *text)
{
	char *start = NULL, *end = text;

	for (const char *next = text; *next;) {
		char *at = (char *)next;

		if (is_blank(scan_char(&next)))
			continue;
		start = start ?: at;
		end = (char *)next;
	}
	*end = '\0';
	return start ?: end;
}

static char *read_next_row(struct ini *ini)
{
	char *row = ini->rest, *end = row + strcspn(row, "\r\n");

	ini->rest = end + (starts_with(end, "\r\n") ? 2 : !!*end);
	*end = '\0';
	ini->row++;
	return trim_blanks(row);
}

/* Takes the next row that is neither empty nor a comment. Returns false at the end. */
bool ini_next(struct ini *ini)
{
	char *row, *equals, *bracket;

	*ini = (struct ini){ .rest = ini->rest, .row = ini->row };
	do {
		if (!*ini->rest)
			return false;
		row = read_next_row(ini);
	} while (strchr(COMMENT, *row));

	equals = strpbrk(row, "=:");
	bracket = strchr(row, ']');
	if (*row == '[' && bracket && strchr(COMMENT, *trim_blanks(bracket + 1))) {
		*bracket = '\0';
		ini->section = trim_blanks(row + 1);
	} else if (*row == '[') {
		ini->fault = "a section starts with its name in brackets, alone on its row";
	} else if (equals && equals > row) {
		*equals = '\0';
		ini->key = trim_blanks(row);
		ini->value = trim_blanks(equals + 1);
	} else {
		ini->fault = "this is neither a [section], nor key = value, nor a # comment";
	}
	return true;
}

static bool starts_comment(const char *value, const char *at, bool keeps_numbers)
{
	if (!*at || !strchr(COMMENT, *at))
		return false;
	if (at == value)
		return is_blank((unsigned char)at[1]);
	if (!is_blank((unsigned char)at[-1]))
		return false;
	return !keeps_numbers || !is_numeral(at[1]) || is_blank((unsigned char)at[-2]);
}

/*
 * Returns @value without a comment after it, and without quotes around it; cuts it in place. With
 * @keeps_numbers, the "#" of "Room #1" starts no comment: it has one blank before, a numeral after.
 */
char *ini_plain_value(char *value, bool keeps_numbers)
{
	char *end = *value == '"' || *value == '\'' ? strchr(value + 1, *value) : NULL;

	if (end && strchr(COMMENT, end[1 + strspn(end + 1, WHITE_SPACE)])) {
		*end = '\0';
		return value + 1;
	}
	for (end = value; *end && !starts_comment(value, end, keeps_numbers);)
		end++;
	*end = '\0';
	return trim_blanks(value);
}
