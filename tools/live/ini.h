/* SPDX-License-Identifier: GPL-2.0 */
/* Splitting a file of [sections] and their "key = value" rows */
#ifndef VKLCD_LIVE_INI_H
#define VKLCD_LIVE_INI_H

#include <stdbool.h>

/* The caller sets @rest to the whole text, which the parser cuts up in place. */
struct ini {
	char *rest;
	/* The last row that was taken: its number from 1, and either a section's name or a key */
	int row;
	char *section;
	char *key;
	/* All that follows the "=", comments too, without the blanks around it */
	char *value;
	/* The error message if the row is neither a heading nor a key; else NULL */
	const char *fault;
};

bool ini_next(struct ini *ini);
char *ini_plain_value(char *value, bool keeps_numbers);

#endif
