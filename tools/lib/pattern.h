/* SPDX-License-Identifier: GPL-2.0 */
/* Matching text against POSIX extended regular expressions */
#ifndef VKLCD_LIB_PATTERN_H
#define VKLCD_LIB_PATTERN_H

#include <stdbool.h>

bool matches_regex(const char *text, const char *regex);
bool path_ends_in(const char *path, const char *regex);

#endif
