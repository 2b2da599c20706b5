// SPDX-License-Identifier: GPL-2.0
/* Messages and other lines for a terminal, with control characters escaped */

#include <string.h>

#include "log.h"

/* Returns @text with each control character as \xNN, to be freed. */
char *escape_controls(const char *text)
{
	char *escaped = must(malloc(strlen("\\xNN") * strlen(text) + 1)), *end = escaped;

	while (*text) {
		const char *start = text;
		int code = scan_utf8(&text);

		if (code < ' ' || (code >= 0x7f && code < 0xa0))
			end += sprintf(end, "\\x%02x", code);
		else
			end = mempcpy(end, start, text - start);
	}
	*end = '\0';
	return escaped;
}

/* Prints a line and its newline, with control characters escaped; for untrusted text. */
void print_escaped_line(FILE *out, const char *pattern, ...)
{
	char *line __free(text) = NULL, *escaped __free(text) = NULL;
	va_list args;

	va_start(args, pattern);
	line = vformat(pattern, args);
	va_end(args);
	escaped = escape_controls(line);
	fprintf(out, "%s\n", escaped);
}

/* Prints each line of @text as print_escaped_line() does, after @indent. */
void print_escaped_lines(FILE *out, const char *indent, const char *text)
{
	for (size_t length; *text; text += length + !!text[length]) {
		length = strcspn(text, "\n");
		print_escaped_line(out, "%s%.*s", indent, (int)length, text);
	}
}

void vnote(const char *message, va_list args)
{
	char *line __free(text) = vformat(message, args);

	fflush(stdout);
	print_escaped_line(stderr, "vklcd: %s", line);
}

void note(const char *message, ...)
{
	va_list args;

	va_start(args, message);
	vnote(message, args);
	va_end(args);
}

void die(const char *message, ...)
{
	va_list args;

	va_start(args, message);
	vnote(message, args);
	va_end(args);
	exit(EXIT_FAILURE);
}
