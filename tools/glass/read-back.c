// SPDX-License-Identifier: GPL-2.0
/* Converting a line's lit pixels back to the text that a person would read */

#include <string.h>

#include "draw.h"
#include "layout.h"
#include "lib/str.h"

/* Where characters have the same glyph, the one that comes first here is chosen. */
#define LIKELIEST	NUMERALS "-_°AbCcdEFHhJLnoPrtUuyBDGIKMNOQRSTVWXYZ"

/* Returns the first of @candidates that this digit draws with @segments, or 0. */
static int find_character(const struct layout *layout, int position, int segments,
			  const char *candidates)
{
	for (int character; (character = scan_char(&candidates));)
		if (character != ',' && layout_glyph(layout, position, character) == segments)
			return character;
	return 0;
}

static int read_character(const struct layout *layout, int position, int segments,
			  const char *message)
{
	int found = 0;

	if (!segments)
		return ' ';
	/* Prefer numerals only if the message has some: g reads as 9, but "OFF" keeps its O. */
	if (has_numeral(message))
		found = find_character(layout, position, segments, NUMERALS);
	if (!found && strchr(message, ',') && segments == layout_glyph(layout, position, '.'))
		found = '.';
	found = found ?: find_character(layout, position, segments, message);
	found = found ?: find_character(layout, position, segments, LIKELIEST);
	for (int character = '!'; !found && character <= '~'; character++)
		if (layout_glyph(layout, position, character) == segments)
			found = character;
	return found ?: '?';
}

static const char *read_unit(const struct glass *glass, int line, const struct image *image,
			     const char *message)
{
	struct line_unit units[MAX_LINE_UNITS];
	int count = line_units(glass, line, image, message, units);
	const char *first = "";

	while (count--)
		if (units[count].is_seen && (!*first || !ends_with(message, first)))
			first = units[count].text;
	return first;
}

/*
 * Returns the sign, the digits without the blanks around them, and the unit, to be freed. A shape
 * that is no character reads as "?". @message is the text that was drawn, or "" if unknown.
 */
char *read_back_line(const struct glass *glass, int line, const struct layout *layout,
		     const struct image *image, const char *message)
{
	char *digits __free(text) = NULL;
	int first, count = glass_line(glass, line, &first);
	const char *sign = "", *shown;

	for (int position = 0; position < count; position++) {
		const struct digit *digit = &glass->digit[first + position];
		struct marks marks = digit_marks(digit, image);
		int segments = 0, character;

		for (int segment = 0; segment < digit->segments; segment++)
			segments |= is_lit(image, digit->pixel[segment]) << segment;
		character = read_character(layout, position, segments, message);
		append(&digits, character == DEGREE_SIGN ? "°" : "%c", character);
		append(&digits, "%s%s", marks.point ? "." : "",
		       marks.colon_upper && marks.colon_lower ? ":" : "");
	}
	shown = trim(digits);

	if (is_lit(image, glass->sign[line][SIGN_BAR]))
		sign = is_lit(image, glass->sign[line][SIGN_UPRIGHT]) ? "+" : "-";
	return format("%s%s%s", sign, shown, *shown ? read_unit(glass, line, image, message) : "");
}
