// SPDX-License-Identifier: GPL-2.0
/* Making a message that a line shows truly: numbers rounded to fit, and letters kept off them */

#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "fit.h"
#include "glass/text.h"
#include "lib/util.h"

/* A quantity's sign belongs to its number. Marks do not part a letter from a numeral. */
enum look { OTHER, NUMERAL, LIKE_NUMERAL, MARK, BLANK };

static enum look look_of(const struct layout *layout, const char **text, bool is_quantity)
{
	int character = take_character(text);
	const char *ahead = *text;

	if (is_numeral(character) ||
	    (is_quantity && (character == '-' || character == '+') &&
	     is_numeral(take_character(&ahead))))
		return NUMERAL;
	if (character == '.' || character == ',' || character == ':')
		return MARK;
	if (character == ' ')
		return BLANK;
	return layout_looks_like_numeral(layout, character, is_quantity) ? LIKE_NUMERAL : OTHER;
}

/* Puts at least @gap blanks between each numeral and each letter that looks like one. */
static char *keep_gap(const struct layout *layout, const char *text, bool is_quantity, int gap)
{
	enum look last = OTHER;
	char *apart = NULL;
	int blanks = 0;
	size_t size;
	FILE *out;

	out = must(open_memstream(&apart, &size));
	while (*text) {
		const char *start = text;
		enum look look = look_of(layout, &text, is_quantity);

		if ((look == NUMERAL && last == LIKE_NUMERAL) ||
		    (look == LIKE_NUMERAL && last == NUMERAL))
			fprintf(out, "%*s", MAX(gap - blanks, 0), "");
		fwrite(start, 1, text - start, out);
		blanks = look == BLANK ? blanks + 1 : 0;
		if (look != MARK && look != BLANK)
			last = look;
	}
	fclose(out);
	return apart;
}

/*
 * On seven segments "25g" reads as 259, and this makes it "25 g". Beside the number of a quantity
 * a b or a q counts too; in other text it may be hexadecimal, or part of a word.
 */
char *set_apart(const struct layout *layout, const char *text, bool is_quantity)
{
	char *apart;

	if (!has_numeral(text) || layout_place(layout, text).lights_unit)
		return must(strdup(text));

	/* The driver may take one blank for an unlit colon, but never two. */
	apart = keep_gap(layout, text, is_quantity, 1);
	if (!layout_place(layout, apart).has_dark_colon)
		return apart;
	free(apart);
	return keep_gap(layout, text, is_quantity, 2);
}

/* Whether the label's end or the unit's start looks like a numeral on this line */
bool runs_into_number(const struct layout *layout, const char *label, const char *unit)
{
	char *text __free(text) = format("%s0%s", label, unit);
	char *apart __free(text) = keep_gap(layout, text, true, strlen(text));

	return strcmp(text, apart) && !layout_place(layout, text).lights_unit;
}

char *spell_quantity(const struct layout *layout, const struct quantity *quantity, int places)
{
	char *number __free(text) = decimal_format(&quantity->number, places);
	char *text __free(text) = format("%s%s%s%s", quantity->label,
					 quantity->has_plus && *number != '-' ? "+" : "", number,
					 quantity->unit);

	return set_apart(layout, text, true);
}

/*
 * Returns the message with the most decimals that does not scroll, or NULL. Where the glass lacks
 * a point, the driver spends a digit on a bar in its place; such a message is chosen only if none
 * can use a real point.
 */
char *fit_quantity(const struct layout *layout, const struct quantity *quantity)
{
	char *fallback = NULL;

	for (int places = MIN(quantity->number.places, layout_digits(layout)); places >= 0;
	     places--) {
		char *message = spell_quantity(layout, quantity, places);
		struct placing placing = layout_place(layout, message);

		if (placing.points) {
			free(fallback);
			return message;
		}
		if (!placing.scrolls && !fallback)
			fallback = message;
		else
			free(message);
	}
	return fallback;
}

/* Returns as many dashes as fit, which may be fewer than the digits: a half digit shows none. */
char *fit_dashes(const struct layout *layout)
{
	int count = layout_digits(layout);
	char *dashes = must(calloc(count + 1, 1));

	memset(dashes, '-', count);
	while (count && layout_place(layout, dashes).scrolls)
		dashes[--count] = '\0';
	return dashes;
}

/* Returns the fullest format that does not scroll, and whose colons or point the line has. */
const char *fit_clock_format(const struct layout *layout)
{
	/* The samples have ones, which even half a digit can show. */
	static const struct {
		const char *format, *sample;
		int marks;
	} forms[] = {
		{ "%H:%M:%S", "11:11:11", 2 }, { "%H:%M", "11:11", 1 }, { "%H.%M", "11.11", 1 },
		{ "%H-%M", "11-11", 0 }, { "%H%M", "1111", 0 },
	};

	for (int i = 0; i < ARRAY_SIZE(forms); i++) {
		struct placing placing = layout_place(layout, forms[i].sample);

		if (!placing.scrolls && placing.points + placing.colons == forms[i].marks)
			return forms[i].format;
	}
	return "%H-%M";
}
