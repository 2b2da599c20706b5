/* SPDX-License-Identifier: GPL-2.0 */
/* A reading as a number with its unit, and how the user wants it shown */
#ifndef VKLCD_LIVE_STYLE_H
#define VKLCD_LIVE_STYLE_H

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

#define DEFAULT_RANGE	"0..100"
#define DAY_MINUTES	(24 * 60)

enum fitting {
	/* Exactly the text that was given */
	VERBATIM,
	/* Blanks are added between numerals and letters that look like numerals. */
	SET_APART,
	/* As SET_APART, and a number is rounded to fit. One that is still too long scrolls. */
	ROUND,
	/* As ROUND, but text, or a number that would scroll, shows as dashes. */
	NUMBER_ONLY,
};

/* The thresholds come last. */
enum when { ALWAYS, WHEN_PRESENT, WHEN_ABOVE, WHEN_BELOW };

/* A span of each day, in minutes from midnight; zeroed if there is none */
struct hours {
	int start, minutes;
};

struct style {
	enum fitting fitting;
	/* Text that would scroll or lose a character is not shown. */
	bool is_strict;
	bool has_scale, has_unit, has_label, has_decimals, is_rate, is_alert;
	struct decimal scale;
	char unit[MAX_UNIT_BYTES + 1], label[MAX_UNIT_BYTES + 1];
	int decimals;
	/* The word to take, from 1, or 0; and whether a file may hold more than a number */
	int field;
	bool takes_text;
	enum when when;
	struct decimal limit;
	/* The readings at which a gauge is empty and full */
	struct decimal low, high;
};

bool style_asks_for_number(const struct style *style);

/*
 * Options and a panel's file share these. Each returns NULL, or else what is wrong, in words that
 * follow the name of the setting.
 */
const char *parse_seconds(const char *text, int *ms);
const char *parse_yes_no(const char *text, bool *is_yes);
const char *parse_hours(const char *text, struct hours *hours);
const char *style_set_decimals(struct style *style, const char *text);
const char *style_set_label(struct style *style, const char *text);
const char *style_set_when(struct style *style, const char *text);
const char *style_set_scale(struct style *style, const char *text);
const char *style_set_unit(struct style *style, const char *text);
const char *style_set_range(struct style *style, const char *text);

#endif
