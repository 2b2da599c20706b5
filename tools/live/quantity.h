/* SPDX-License-Identifier: GPL-2.0 */
/* A text that is one number, perhaps with a label before it and a unit after it */
#ifndef VKLCD_LIVE_QUANTITY_H
#define VKLCD_LIVE_QUANTITY_H

#include "lib/decimal.h"

/* The longest label or unit. It bounds the cost of comparing a unit with those of all icons. */
#define MAX_UNIT_BYTES	64

struct quantity {
	char label[MAX_UNIT_BYTES + 1];
	bool has_plus;
	struct decimal number;
	/* The comma may group thousands, as in 12,345, so @number may be 1000 times too small. */
	bool may_be_grouped;
	/* The text after the number, including any blanks before the unit */
	char unit[MAX_UNIT_BYTES + 1];
};

bool quantity_parse(const char *text, struct quantity *quantity);
bool parse_bare_number(const char *text, struct decimal *number);

#endif
