// SPDX-License-Identifier: GPL-2.0
/*
 * What a person reads off lit pixels. This knows nothing of the driver: a pixel
 * lights every part that is wired to it, and the eye names the shapes.
 */

#include <limits.h>
#include <string.h>

#include "reader.h"

/*
 * Each shape by its segments, with the characters that it can be taken for. Seven
 * segments cannot tell 5 from S or 0 from O. No shape is a plus.
 */
static const char *const shapes[][2] = {
	{ "abcdef", "0OQ" }, { "bc", "1I" }, { "abdeg", "2Zz" }, { "abcdg", "3" },
	{ "bcfg", "4Y" }, { "acdfg", "5$Ss" }, { "acdefg", "6&" }, { "abc", "7" },
	{ "abcdefg", "8" }, { "abcdfg", "9Gg" },
	{ "", " " NO_SHAPE }, { "g", "-" }, { "d", "._" }, { "dg", ":;=" }, { "abfg", DEGREE },
	{ "abcefg", "ARa" }, { "cdefg", "Bb" }, { "adef", "C([{" }, { "deg", "c" },
	{ "bcdeg", "Dd" }, { "adefg", "Ee" }, { "aefg", "Ff" }, { "bcefg", "HKXx*" },
	{ "cefg", "hk" }, { "c", "i" }, { "bcd", "J" }, { "cd", "j" }, { "def", "Ll" },
	{ "abcef", "MNm" }, { "ceg", "n" }, { "cdeg", "o" }, { "abefg", "Pp" },
	{ "abcfg", "q" }, { "eg", "r" }, { "defg", "Tt" }, { "bcdef", "UV" }, { "cde", "uv" },
	{ "bcdefg", "Ww" }, { "bcdfg", "y" },
	{ "ef", "!|" }, { "bf", "\"" }, { "bcef", "#" }, { "cf", "%" }, { "f", "'" },
	{ "abcd", ")]}" }, { "beg", "/" }, { "afg", "<" }, { "abg", ">" }, { "abcf", "?" },
	{ "abdefg", "@" }, { "cfg", "\\" }, { "abf", "^" }, { "b", "`" }, { "a", "~" },
};

#define NR_SHAPES	((int)(sizeof(shapes) / sizeof(*shapes)))

/* The same table, both ways round. Segment a is bit 0. */
static const char *chars_of_segments[1 << 7];
static unsigned char segments_of_char[UCHAR_MAX + 1];

static bool is_lit(const bool *lit, int pixel)
{
	return pixel != NO_PIXEL && lit[pixel];
}

static char read_mark(const struct wired_digit *digit, const bool *lit)
{
	bool upper = is_lit(lit, digit->colon[0]);
	bool lower = digit->colon[1] == NO_PIXEL ? upper : lit[digit->colon[1]];
	bool lower_is_point = digit->point != NO_PIXEL && digit->colon[1] == digit->point;
	bool point = is_lit(lit, digit->point);

	if (upper && lower)
		return point && !lower_is_point ? '?' : ':';
	if (upper || (lower && !lower_is_point))
		return '?';

	return point ? '.' : 0;
}

/* Searching the table for each digit would take most of a proof's time, so it is indexed once. */
static __attribute__((__constructor__)) void index_shapes(void)
{
	for (int i = 0; i < NR_SHAPES; i++) {
		unsigned int segments = 0;

		for (const char *segment = shapes[i][0]; *segment; segment++)
			segments |= 1 << (*segment - 'a');
		chars_of_segments[segments] = shapes[i][1];
		for (const char *ch = shapes[i][1]; *ch; ch++)
			segments_of_char[(unsigned char)*ch] |= segments;
	}
}

static struct seen_digit read_digit(const struct wired_digit *digit, const bool *lit)
{
	unsigned int segments = 0;

	for (int i = 0; i < 7; i++)
		segments |= is_lit(lit, digit->segments[i]) << i;

	return (struct seen_digit){ chars_of_segments[segments] ?: "", read_mark(digit, lit) };
}

static bool unit_has(const struct wired_unit *unit, int pixel)
{
	for (int i = 0; i < UNIT_PIXELS; i++) {
		if (unit->pixels[i] == pixel)
			return true;
	}

	return false;
}

/* Whether @unit's pixels are lit and no other unit's are; with NULL, whether all units are dark */
static bool is_lit_alone(const struct wired_glass *glass, const struct wired_unit *unit,
			 const bool *lit)
{
	for (int i = 0; i < glass->nr_units; i++) {
		for (int j = 0; j < UNIT_PIXELS; j++) {
			int pixel = glass->units[i].pixels[j];

			if (pixel != NO_PIXEL && lit[pixel] != (unit && unit_has(unit, pixel)))
				return false;
		}
	}

	return true;
}

void read_glass(const struct wired_glass *glass, const bool *lit, struct reading *reading)
{
	if (is_lit(lit, glass->sign_bar))
		reading->sign = is_lit(lit, glass->sign_upright) ? '+' : '-';
	else
		reading->sign = is_lit(lit, glass->sign_upright) ? '?' : 0;

	for (int i = 0; i < glass->nr_digits; i++)
		reading->digits[i] = read_digit(&glass->digits[i], lit);

	reading->unit = is_lit_alone(glass, NULL, lit) ? "" : "?";
	for (int i = 0; i < glass->nr_units; i++) {
		if (is_lit_alone(glass, &glass->units[i], lit))
			reading->unit = glass->units[i].text;
	}
}

bool looks_like(const struct seen_digit *seen, char ch)
{
	return strchr(seen->looks_like, ch);
}

bool passes_for_numeral(char ch)
{
	const char *alike = chars_of_segments[segments_of_char[(unsigned char)ch]];

	return strpbrk(alike, "0123456789");
}

/* Only one choice need be tried: the pixels of the shape's own segments. */
bool could_look_like(const struct wired_digit *digit, char ch)
{
	bool lit[NR_PIXELS] = { };
	struct seen_digit seen;

	for (int i = 0; i < 7; i++) {
		if (segments_of_char[(unsigned char)ch] & 1 << i && digit->segments[i] != NO_PIXEL)
			lit[digit->segments[i]] = true;
	}
	seen = read_digit(digit, lit);

	return looks_like(&seen, ch);
}
