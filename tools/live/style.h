/* SPDX-License-Identifier: GPL-2.0 */
/* How a section shows its readings, and the settings that say so */
#ifndef VKLCD_LIVE_STYLE_H
#define VKLCD_LIVE_STYLE_H

#include "quantity.h"

#define DEFAULT_RANGE	"0..100"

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

struct style {
	enum fitting fitting;
	/* Text that would scroll or lose a character is not shown. */
	bool is_strict;
	bool has_scale;
	struct decimal scale;
	bool has_unit;
	char unit[MAX_UNIT_BYTES + 1];
	/* The readings at which a gauge is empty and full */
	struct decimal low, high;
};

/*
 * Options and a panel's file share these. Each returns NULL, or else what is wrong, in words that
 * follow the name of the setting.
 */
const char *parse_seconds(const char *text, int *ms);
const char *style_set_scale(struct style *style, const char *text);
const char *style_set_unit(struct style *style, const char *text);
const char *style_set_range(struct style *style, const char *text);

#endif
