// SPDX-License-Identifier: GPL-2.0
/* Building, testing and parsing strings */

#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "str.h"

char *vformat(const char *pattern, va_list args)
{
	char *text;

	return must(vasprintf(&text, pattern, args) < 0 ? NULL : text);
}

char *format(const char *pattern, ...)
{
	va_list args;
	char *text;

	va_start(args, pattern);
	text = vformat(pattern, args);
	va_end(args);
	return text;
}

void append(char **text, const char *pattern, ...)
{
	char *start __free(text) = *text, *end __free(text) = NULL;
	va_list args;

	va_start(args, pattern);
	end = vformat(pattern, args);
	va_end(args);
	*text = format("%s%s", start ?: "", end);
}

bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

bool is_in_list(const char *text, const char *const *list)
{
	return *list && (!strcmp(text, *list) || is_in_list(text, list + 1));
}

bool ends_with(const char *text, const char *end)
{
	size_t length = strlen(text);

	return length >= strlen(end) && !strcmp(text + length - strlen(end), end);
}

/* Whether @text has only ASCII's letters and digits, and characters of @marks */
bool has_only_alnum_or(const char *text, const char *marks)
{
	for (; *text; text++)
		if (!isascii(*text) || (!isalnum(*text) && !strchr(marks, *text)))
			return false;
	return true;
}

/* Returns the start of @text without the white space around it, which is cut off in place. */
char *trim(char *text)
{
	char *end = text + strlen(text);

	while (end > text && strchr(WHITE_SPACE, end[-1]))
		*--end = '\0';
	return text + strspn(text, WHITE_SPACE);
}

/* The scan_*() functions advance *@text past what they parse. This one saturates at INT_MAX. */
bool scan_number(const char **text, int *number)
{
	long long value;
	char *end;

	if (!isdigit((unsigned char)**text))
		return false;
	value = strtoll(*text, &end, 10);
	*number = value < INT_MAX ? value : INT_MAX;
	*text = end;
	return true;
}

/* Returns the next code point. A byte that is not UTF-8 counts as Latin-1. */
int scan_utf8(const char **text)
{
	static const int least[] = { 0, 0x80, 0x800, 0x10000 };
	const unsigned char *bytes = (const unsigned char *)(*text)++;
	int more = (bytes[0] >= 0xc0) + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
	int code = bytes[0] & (0x3f >> more);

	if (!more || bytes[0] > 0xf4)
		return bytes[0];
	for (int i = 1; i <= more; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return bytes[0];
		code = code << 6 | (bytes[i] & 0x3f);
	}
	if (code < least[more] || code > 0x10ffff || (code >= 0xd800 && code < 0xe000))
		return bytes[0];
	*text += more;
	return code;
}
