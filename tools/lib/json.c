// SPDX-License-Identifier: GPL-2.0
/* JSON on standard output */

#include <stdio.h>

#include "json.h"
#include "str.h"

static bool after_value;
static int depth;

static void put_string(const char *text)
{
	putchar('"');
	while (*text) {
		const char *start = text;
		int code = scan_utf8(&text);

		if (code == '"' || code == '\\')
			printf("\\%c", code);
		else if (code < ' ' || (code > '~' && code <= 0xff))
			printf("\\u%04x", code);
		else
			fwrite(start, 1, text - start, stdout);
	}
	putchar('"');
}

static void begin_value(const char *key)
{
	if (after_value)
		putchar(',');
	after_value = true;
	if (key) {
		put_string(key);
		putchar(':');
	}
}

void json_open(const char *key, char bracket)
{
	begin_value(key);
	putchar(bracket);
	after_value = false;
	depth++;
}

void json_close(char bracket)
{
	putchar(bracket);
	after_value = true;
	if (!--depth)
		putchar('\n');
}

void json_string(const char *key, const char *text)
{
	begin_value(key);
	put_string(text);
}

void json_number(const char *key, int number)
{
	begin_value(key);
	printf("%d", number);
}

/* @word is "true", "false" or "null". */
void json_word(const char *key, const char *word)
{
	begin_value(key);
	fputs(word, stdout);
}
