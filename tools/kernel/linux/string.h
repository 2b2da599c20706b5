/* SPDX-License-Identifier: GPL-2.0 */

#include <errno.h>
#include <string.h>

#ifndef VKLCD_KERNEL_STRING_H
#define VKLCD_KERNEL_STRING_H

static inline size_t str_has_prefix(const char *text, const char *start)
{
	return strncmp(text, start, strlen(start)) ? 0 : strlen(start);
}

static inline int match_string(const char *const *choices, size_t count, const char *text)
{
	for (size_t i = 0; i < count; i++)
		if (!strcmp(choices[i], text))
			return i;
	return -EINVAL;
}

#endif
