/* SPDX-License-Identifier: GPL-2.0 */
/* A plain reading: perhaps a label, one number, and perhaps a unit */
#ifndef VKLCD_LIVE_QUANTITY_H
#define VKLCD_LIVE_QUANTITY_H

#include "lib/decimal.h"

/* The longest label or unit. It bounds the cost of comparing a unit with those of all icons. */
#define MAX_UNIT_BYTES	64

enum conversion { CONVERTED, UNRELATED_UNITS, TOO_LARGE };
/* DEGREES is a word such as "deg", which the name of a temperature's scale may follow. */
enum unit_kind { UNKNOWN_UNIT, DEGREES, KNOWN_UNIT, CONVERTIBLE_UNIT };

struct quantity {
	char label[MAX_UNIT_BYTES + 1];
	bool has_plus;
	struct decimal number;
	/* The comma may group thousands, as in 12,345, so @number may be 1000 times too small. */
	bool may_be_grouped;
	/* The unit alone, for a conversion; and all the text after the number, for showing */
	char unit[MAX_UNIT_BYTES + 1], suffix[MAX_UNIT_BYTES + 1];
	/* The unit is an unknown word, which like "million" may change what the number means. */
	bool unit_is_word;
	/* What follows the unit has other numbers, or is too long for @suffix. */
	bool has_long_remark;
};

/* Returns NULL, or else why @text is no plain reading, as a constant string. */
const char *quantity_parse(const char *text, struct quantity *quantity);
bool parse_bare_number(const char *text, struct decimal *number);
enum unit_kind classify_unit(const char *name);
enum conversion convert_unit(struct decimal *number, const char *from, const char *to);
char *to_lower_case(char *text);

#endif
