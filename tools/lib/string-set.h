/* SPDX-License-Identifier: GPL-2.0 */
/* Strings in the order in which they were added, each once */
#ifndef VKLCD_LIB_STRING_SET_H
#define VKLCD_LIB_STRING_SET_H

#include <stdbool.h>

#include "macros.h"

struct string_set {
	char **item;
	int count;
};

int string_set_find(const struct string_set *set, const char *text);
bool string_set_add(struct string_set *set, const char *text);
__printf(2, 3) void string_set_addf(struct string_set *set, const char *pattern, ...);
void string_set_clear(struct string_set *set);

#endif
