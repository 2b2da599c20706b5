/* SPDX-License-Identifier: GPL-2.0 */
/* A physical glass of 7-segment digits, and a person who looks at it */

#ifndef READER_H
#define READER_H

#include <stdbool.h>

#define NO_PIXEL	(-1)
#define NR_PIXELS	384
#define MOST_DIGITS	10
#define MOST_UNITS	8
#define UNIT_PIXELS	4

/* In plain text, these stand for the degree sign and for a character that no font has. */
#define DEGREE		"\xb0"
#define NO_SHAPE	"\xff"

/* Each member is the pixel that the part is wired to, or NO_PIXEL. */
struct wired_digit {
	int segments[7];
	int point;
	int colon[2];
};

struct wired_unit {
	const char *text;
	int pixels[UNIT_PIXELS];
};

struct wired_glass {
	int nr_digits;
	struct wired_digit digits[MOST_DIGITS];
	int sign_bar;
	int sign_upright;
	int nr_units;
	struct wired_unit units[MOST_UNITS];
};

struct seen_digit {
	/* Every character that looks like this; none if the shape means nothing */
	const char *looks_like;
	/* '.', ':' or 0 */
	char mark;
};

/* A sign, mark or unit whose lit pixels mean nothing reads as a question mark. */
struct reading {
	char sign;
	struct seen_digit digits[MOST_DIGITS];
	const char *unit;
};

void read_glass(const struct wired_glass *glass, const bool *lit, struct reading *reading);
bool looks_like(const struct seen_digit *seen, char ch);
bool passes_for_numeral(char ch);
/* Whether any choice of pixels makes the digit look like @ch */
bool could_look_like(const struct wired_digit *digit, char ch);

#endif
