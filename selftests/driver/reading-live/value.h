/* SPDX-License-Identifier: GPL-2.0 */
/* What a source says, and every way in which the glass may show that truly */

#ifndef VALUE_H
#define VALUE_H

#include "../reading/meaning.h"

struct value {
	/* The source has no value. */
	bool is_junk;
	/* A text that must stay as it is, such as a list or a time; else empty */
	char text[MOST_TEXT + 1];

	/* Or a number: @scaled divided by ten to the power of @places */
	const char *label, *unit;
	long long scaled;
	int places;
	bool may_be_rounded;
	/* The unit is from an option or from the kind of file, and may be left out. */
	bool unit_is_added;
	/* The source is a file, whose number must stand still or else give dashes. */
	bool never_scrolls;
};

struct sighting {
	bool stands_still;
	/* A bit for each place in the scrolling text that the first digit could be at */
	unsigned long long steps;
};

/* The number alone, with all its places */
char *number_text(const struct value *value);
struct sighting find_value(const struct value *value, const struct reading *reading);
/* Whether dashes are right for it */
bool cannot_be_shown(const struct value *value);

#endif
