// SPDX-License-Identifier: GPL-2.0
/* Making a message that reads correctly: numbers rounded to fit, and letters spaced from them */

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "glass/layout.h"
#include "lib/str.h"
#include "present.h"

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
	FILE *out = must(open_memstream(&apart, &size));

	while (*text) {
		const char *start = text;
		enum look look = classify_next_char(layout, &text, &before, is_quantity);

		if ((look == NUMERAL && last == LIKE_NUMERAL) ||
		    (look == LIKE_NUMERAL && last == NUMERAL) ||
		    (look == NUMERAL && last == NUMERAL && blanks && is_quantity))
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
static bool runs_into_number(const struct layout *layout, const char *label, const char *unit)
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
					 quantity->suffix);

	return separate_lookalikes(layout, text, true);
}

/* Whether the first character of @text may stand right beside a number */
static bool may_touch_number(const struct layout *layout, const char *text)
{
	return !strchr(NUMERALS ".,+-", *text) &&
	       !layout_looks_like_numeral(layout, scan_char(&text), true);
}

/* Takes out the blanks before the unit, or else after the label. Returns false if none can go. */
static bool close_a_gap(const struct layout *layout, struct quantity *quantity)
{
	char *unit = quantity->suffix + strspn(quantity->suffix, WHITE_SPACE);
	char *gap = strchr(quantity->label, '\0');

	if (unit > quantity->suffix && may_touch_number(layout, unit))
		return memmove(quantity->suffix, unit, strlen(unit) + 1);
	while (gap > quantity->label && strchr(WHITE_SPACE, gap[-1]))
		gap--;
	if (!*gap || !may_touch_number(layout, gap - 1))
		return false;
	*gap = '\0';
	return true;
}

/*
 * Returns the message with the most decimals that does not scroll, and sets @decimals; or NULL.
 * Where the glass lacks a point, the driver spends a digit on a bar in its place; such a message is
 * chosen only if none can use a real point.
 */
static char *round_to_fit(const struct layout *layout, const struct quantity *quantity,
			  int *decimals)
{
	int most = MIN(quantity->number.places, layout_digits(layout));
	char *best = NULL;

	for (int places = most; places >= 0; places--) {
		struct quantity tight = *quantity;

		do {
			char *message __free(text) = format_quantity(layout, &tight, places);
			struct placing placing = layout_try_message(layout, message);

			if (placing.points || (!placing.scrolls && !best)) {
				free(best);
				best = must(strdup(message));
				*decimals = places;
			}
			if (placing.points || (best && !places))
				return best;
		} while (close_a_gap(layout, &tight));
	}
	return best;
}

/* Whether the unit or a long label takes the room of decimals, and the number is over 5% off */
static bool is_crowded(const struct layout *layout, struct quantity bare, int places)
{
	char *exact __free(text) = decimal_format(&bare.number, bare.number.places);
	char *rounded __free(text) = decimal_format(&bare.number, places);
	double ratio = atof(exact) ? atof(rounded) / atof(exact) : 1;
	int most = 0;

	if (ratio >= 0.95 && ratio <= 1.05)
		return false;
	bare.suffix[0] = '\0';
	if (strlen(bare.label) > 2)
		bare.label[0] = '\0';
	free(round_to_fit(layout, &bare, &most));
	return most > places;
}

/*
 * Returns a message that stands still, or NULL. To make room, a unit goes if the user added it, if
 * it crowds the number, or if it looks like a numeral; so does such a label of one letter.
 */
char *fit_quantity(const struct layout *layout, struct quantity quantity, const struct style *style)
{
	int places = 0;
	char *message = round_to_fit(layout, &quantity, &places);
	bool fits = message;

	if (fits && !is_crowded(layout, quantity, places))
		return message;
	free(message);
	if (style->is_strict)
		return NULL;

	if (*quantity.suffix &&
	    (style->has_unit || (fits && !quantity.unit_is_word) ||
	     (runs_into_number(layout, "", quantity.suffix) && !strchr(quantity.suffix, ' '))))
		quantity.suffix[0] = '\0';
	else if (strlen(quantity.label) == 1 && runs_into_number(layout, quantity.label, ""))
		quantity.label[0] = '\0';
	else
		return NULL;
	return fit_quantity(layout, quantity, style);
}

/* Puts as many dashes as fit into a zeroed buffer. A half digit shows none. */
void fit_dashes(const struct layout *layout, char *dashes)
{
	int count = layout_digits(layout);

	memset(dashes, '-', count);
	while (count && layout_try_message(layout, dashes).scrolls)
		dashes[--count] = '\0';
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
