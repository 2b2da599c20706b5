/* SPDX-License-Identifier: GPL-2.0 */
/* Building, testing and parsing strings */
#ifndef VKLCD_LIB_STR_H
#define VKLCD_LIB_STR_H

#include <stdarg.h>
#include <stdbool.h>

#include "macros.h"

#define WHITE_SPACE		" \t\n\v\f\r"

/* These print into memory that the caller frees. append() grows *@text, which may start as NULL. */
__printf(1, 2) char *format(const char *pattern, ...);
__printf(1, 0) char *vformat(const char *pattern, va_list args);
__printf(2, 3) void append(char **text, const char *pattern, ...);

bool starts_with(const char *text, const char *start);
bool ends_with(const char *text, const char *end);
#define LIST(...)		((const char *const[]){ __VA_ARGS__, NULL })
#define IS_ONE_OF(text, ...)	is_in_list(text, LIST(__VA_ARGS__))
bool is_in_list(const char *text, const char *const *list);
bool has_only_alnum_or(const char *text, const char *marks);
char *trim(char *text);
bool scan_number(const char **text, int *number);
int scan_utf8(const char **text);

/* terminal.c */
bool strip_escapes(char *text);

/* pattern.c */
bool matches_regex(const char *text, const char *regex);
bool path_ends_in(const char *path, const char *regex);

/* string-set.c: strings in the order in which they were added, each once */
struct string_set {
	char **item;
	int count;
};

int string_set_find(const struct string_set *set, const char *text);
bool string_set_add(struct string_set *set, const char *text);
__printf(2, 3) void string_set_addf(struct string_set *set, const char *pattern, ...);
void string_set_clear(struct string_set *set);

/* nearest.c. The caller sets @wrong, zeroes the rest, and then offers each candidate word. */
struct nearest {
	const char *wrong;
	/* The nearest of the words offered so far, or NULL */
	const char *word;
	/* The edit distance to that word, in which a missing or extra letter counts 2 */
	unsigned int distance;
};

void nearest_offer(struct nearest *nearest, const char *word);
const char *nearest_hint(const struct nearest *nearest);

#endif
