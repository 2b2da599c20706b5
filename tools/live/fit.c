// SPDX-License-Identifier: GPL-2.0
/* Rounding a number until it fits on a line without scrolling */

#include <ctype.h>
#include <string.h>
#include <sys/param.h>

#include "fit.h"
#include "glass/layout.h"

/*
 * Returns the message with the most decimals that does not scroll, or NULL. @plus is "+" or "",
 * and goes before a number that has no minus. Where the glass lacks a point, the driver spends
 * a digit on a bar in its place; such a message is chosen only if none can use a real point.
 */
char *fit_number(const struct display *display, int line, const char *plus,
		 const struct decimal *number, const char *unit)
{
	char *fallback __free(text) = NULL;
	int digits = glass_line_digits(&display->glass, line);

	for (int places = MIN(number->places, digits); places >= 0; places--) {
		char *rounded __free(text) = decimal_format(number, places);
		char *message = format("%s%s%s", *rounded == '-' ? "" : plus, rounded, unit);
		int marks = layout_marks(display, line, message);

		if (marks > 0)
			return message;
		if (!marks && !fallback)
			fallback = message;
		else
			free(message);
	}
	return fallback ? must(strdup(fallback)) : NULL;
}

static int count_numerals(const char *text, const char *end)
{
	int count = 0;

	for (; text < end; text++)
		count += !!isdigit((unsigned char)*text);
	return count;
}

/* In a time, a date, an address or a list, the first number must stay as it is. */
static bool goes_on_with_numbers(const char *rest)
{
	return isdigit((unsigned char)rest[strspn(rest, WHITE_SPACE ".:;/+-")]);
}

/* Returns what follows that many numerals of @text, for free(); NULL if too long for a unit. */
static char *unit_after(const char *text, int numerals)
{
	const char *unit = layout_after_numerals(text, numerals);
	size_t length = strlen(unit);

	while (length > MAX_UNIT_BYTES && unit[length - 1] == ' ')
		length--;
	return length > MAX_UNIT_BYTES ? NULL : must(strndup(unit, length));
}

static bool fits_as_written(const struct display *display, int line, const char *text,
			    const struct decimal *number)
{
	if (number->places > MAX_LINE_DIGITS || (number->negative && decimal_is_zero(number)))
		return false;
	return layout_marks(display, line, text) >= (number->places ? 1 : 0);
}

/* Text that fits, that is no number, or that no rounding makes fit, comes back as it is. */
char *fit_text(const struct display *display, int line, const char *text)
{
	char *plain __free(text) = layout_plain_text(text);
	char *unit __free(text) = NULL;
	const char *start = plain + strspn(plain, WHITE_SPACE), *rest = start;
	char *fitted = NULL;
	struct decimal number;

	if (take_decimal(&rest, &number) && !goes_on_with_numbers(rest))
		unit = unit_after(text, count_numerals(start, rest));
	if (unit && !fits_as_written(display, line, text, &number))
		fitted = fit_number(display, line, *start == '+' ? "+" : "", &number, unit);
	return fitted ?: must(strdup(text));
}

/* Returns as many dashes as fit, which may be fewer than the digits: a half digit shows none. */
char *fit_dashes(const struct display *display, int line)
{
	int count = glass_line_digits(&display->glass, line);
	char *dashes = must(calloc(count + 1, 1));

	memset(dashes, '-', count);
	while (count && layout_marks(display, line, dashes) < 0)
		dashes[--count] = '\0';
	return dashes;
}
