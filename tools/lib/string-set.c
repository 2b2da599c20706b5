// SPDX-License-Identifier: GPL-2.0
/* Strings in the order in which they were added, each once */

#include <string.h>

#include "str.h"

/* Returns the text's index in the set, or -1. */
int string_set_find(const struct string_set *set, const char *text)
{
	for (int i = 0; i < set->count; i++)
		if (!strcmp(set->item[i], text))
			return i;
	return -1;
}

/* Returns whether the text is new. */
bool string_set_add(struct string_set *set, const char *text)
{
	if (string_set_find(set, text) >= 0)
		return false;
	set->item = must(realloc(set->item, (set->count + 1) * sizeof(*set->item)));
	set->item[set->count++] = must(strdup(text));
	return true;
}

void string_set_addf(struct string_set *set, const char *pattern, ...)
{
	char *text __free(text) = NULL;
	va_list args;

	va_start(args, pattern);
	text = vformat(pattern, args);
	va_end(args);
	string_set_add(set, text);
}

void string_set_clear(struct string_set *set)
{
	while (set->count)
		free(set->item[--set->count]);
	free(set->item);
	set->item = NULL;
}
