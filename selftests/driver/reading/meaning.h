/* SPDX-License-Identifier: GPL-2.0 */
/* Works out from the manual's rules how a text should read, and compares a reading with that */

#ifndef MEANING_H
#define MEANING_H

#include "reader.h"

#define MOST_TEXT	64

/* What a message should be read as on some glass */
struct meaning {
	char sign;
	char text[MOST_TEXT + 1];
	const char *unit;
};

/* What passes each digit in turn: a character, and the mark that travels with it */
struct tape {
	int len;
	char chars[MOST_TEXT + MOST_DIGITS];
	char marks[MOST_TEXT + MOST_DIGITS];
};

/* @plain is in ASCII, DEGREE and NO_SHAPE. Each @text below is that of a meaning. */
struct meaning meaning_of(const struct wired_glass *glass, const char *plain);

bool is_dark(const struct seen_digit *seen);
bool could_stand_still(const struct wired_glass *glass, const char *text);
bool digits_read_as(const struct wired_glass *glass, const struct reading *reading,
		    const char *text);

struct tape tape_of(const struct wired_glass *glass, const char *text);
int round_of(const struct wired_glass *glass, const struct tape *tape, int start);
bool shows_tape(const struct wired_glass *glass, const struct reading *reading,
		const struct tape *tape, int start, int step);

#endif
