// SPDX-License-Identifier: GPL-2.0
/* Making a message that reads correctly: numbers rounded to fit, and letters spaced from them */

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "fit.h"
#include "glass/text.h"
#include "lib/str.h"

enum look { OTHER, NUMERAL, LIKE_NUMERAL, MARK, BLANK };

static bool is_letter(int character)
{
	return character < 0x80 && isalpha(character);
}

/* Consumes and classifies one character. In a quantity, a sign counts as part of its number. */
static enum look classify_next_char(const struct layout *layout, const char **text, int *before,
				    bool is_quantity)
{
	int character = scan_char(text);
	const char *ahead = *text;
	int after = scan_char(&ahead);
	bool is_alone = !is_letter(*before) && !is_letter(after);

	*before = character;
	if (is_numeral(character) ||
	    (is_quantity && (character == '-' || character == '+') && is_numeral(after)))
		return NUMERAL;
	if (character == '.' || character == ',' || character == ':')
		return MARK;
	if (character == ' ')
		return BLANK;
	if (layout_looks_like_numeral(layout, character, is_quantity && is_alone))
		return LIKE_NUMERAL;
	return OTHER;
}

/*
 * Puts at least @gap blanks between each numeral and each letter that looks like one.
 * A point or colon between them is no gap: "25.g" reads as 25.9.
 */
static char *insert_gaps(const struct layout *layout, const char *text, bool is_quantity, int gap)
{
	enum look last = OTHER;
	char *apart = NULL;
	int blanks = 0, before = 0;
	size_t size;
	FILE *out;

	out = must(open_memstream(&apart, &size));
	while (*text) {
		const char *start = text;
		enum look look = classify_next_char(layout, &text, &before, is_quantity);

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
 * On seven segments "25g" reads as 259, and this makes it "25 g". With @is_quantity, a lone b or q
 * beside the number is spaced too; in other text it may be hexadecimal, or part of a word.
 */
char *separate_lookalikes(const struct layout *layout, const char *text, bool is_quantity)
{
	char *apart;

	if (!has_numeral(text) || layout_try_message(layout, text).lights_unit)
		return must(strdup(text));

	/* The driver may take one blank for an unlit colon, but never two. */
	apart = insert_gaps(layout, text, is_quantity, 1);
	if (!layout_try_message(layout, apart).has_dark_colon)
		return apart;
	free(apart);
	return insert_gaps(layout, text, is_quantity, 2);
}

/* Whether the label or the unit touches the number with what looks like a numeral */
bool runs_into_number(const struct layout *layout, const char *label, const char *unit)
{
	char *text __free(text) = format("%s0%s", label, unit);
	char *apart __free(text) = insert_gaps(layout, text, true, 1);

	return strcmp(text, apart) && !layout_try_message(layout, text).lights_unit;
}

char *format_quantity(const struct layout *layout, const struct quantity *quantity, int places)
{
	char *number __free(text) = decimal_format(&quantity->number, places);
	char *text __free(text) = format("%s%s%s%s", quantity->label,
					 quantity->has_plus && *number != '-' ? "+" : "", number,
					 quantity->unit);

	return separate_lookalikes(layout, text, true);
}

/* A number below 10 after a long label keeps a decimal, or "Load 0.45" would become "Load 0". */
static int min_decimals(const struct quantity *quantity)
{
	struct decimal size = quantity->number, ten = decimal_constant("10");

	size.negative = false;
	return strlen(quantity->label) > 2 && quantity->number.places &&
	       decimal_is_less(&size, &ten);
}

/*
 * Returns the message with the most decimals that does not scroll, or NULL. Where the glass lacks
 * a point, the driver spends a digit on a bar in its place; such a message is chosen only if none
 * can use a real point.
 */
char *fit_quantity(const struct layout *layout, const struct quantity *quantity)
{
	char *fallback = NULL;

	for (int places = MIN(quantity->number.places, layout_digits(layout));
	     places >= min_decimals(quantity); places--) {
		char *message = format_quantity(layout, quantity, places);
		struct placing placing = layout_try_message(layout, message);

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
	while (count && layout_try_message(layout, dashes).scrolls)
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
		struct placing placing = layout_try_message(layout, forms[i].sample);

		if (!placing.scrolls && placing.points + placing.colons == forms[i].marks)
			return forms[i].format;
	}
	return "%H-%M";
}
