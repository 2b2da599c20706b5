// SPDX-License-Identifier: GPL-2.0
/* Every way in which the glass may show a value truly, by the rules of the manual's readings.rst */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "stage.h"
#include "util.h"
#include "value.h"

static char *rounded(const struct value *value, int places)
{
	long long size = llabs(value->scaled), dropped = 1, one = 1;

	for (int i = places; i < value->places; i++)
		dropped *= 10;
	for (int i = 0; i < places; i++)
		one *= 10;
	size = (2 * size + dropped) / (2 * dropped);

	return format("%s%lld%s%.*lld", value->scaled < 0 && size ? "-" : "", size / one,
		      places ? "." : "", places, size % one);
}

char *number_text(const struct value *value)
{
	return rounded(value, value->places);
}

static void compare(const char *plain, bool may_scroll, const struct reading *reading,
		    struct sighting *sighting)
{
	struct meaning meaning = meaning_of(&wired, plain);
	struct tape tape = tape_of(&wired, meaning.text);

	if (reading->sign != meaning.sign || strcmp(reading->unit, meaning.unit))
		return;
	sighting->stands_still |= digits_read_as(&wired, reading, meaning.text);
	if (sighting->stands_still || !may_scroll || could_stand_still(&wired, meaning.text))
		return;

	for (int start = 0; start < wired.nr_digits; start++) {
		int round = round_of(&wired, &tape, start);

		for (int step = 0; step < round; step++) {
			int at = (round + step - start) % round;

			/* The gap's length varies with the start, so it is counted from its end. */
			if (shows_tape(&wired, reading, &tape, start, step))
				sighting->steps |= 1ULL << (at < tape.len ? at : at - round) % 64U;
		}
	}
}

/* A blank that the driver takes for an unlit colon parts nothing, so a gap must be seen. */
static bool has_gap(const struct reading *reading)
{
	int lit_runs = 0;

	for (int pos = 0; pos < wired.nr_digits; pos++)
		lit_runs += !looks_like(&reading->digits[pos], ' ') &&
			    (!pos || looks_like(&reading->digits[pos - 1], ' '));

	return lit_runs > 1;
}

/* The ways to write a label or a unit. "" is the last, and only if it may be left out. */
struct forms {
	int count;
	const char *text[5];
	bool needs_gap[5];
};

static struct forms forms_of(const char *word, bool is_label, bool may_go, bool may_go_if_alike)
{
	bool is_alike = *word && passes_for_numeral(word[is_label ? strlen(word) - 1 : 0]);
	struct forms forms = { };

	for (int i = 0; i < wired.nr_units && !is_label; i++)
		is_alike &= !!strcmp(wired.units[i].text, word);

	if (!is_alike)
		forms.text[forms.count++] = word;
	for (int blanks = 1; is_alike && blanks <= 2; blanks++) {
		forms.needs_gap[forms.count] = true;
		forms.text[forms.count++] = is_label ? format("%s%*s", word, blanks, "") :
						       format("%*s%s", blanks, "", word);
	}
	if (may_go && !strcmp(word, DEGREE "C"))
		forms.text[forms.count++] = DEGREE;
	if (*word && (may_go || (is_alike && may_go_if_alike)))
		forms.text[forms.count++] = "";

	return forms;
}

/* Whether losing all its decimals would put the number over 5% off, for which its unit may go */
static bool may_be_far_off(const struct value *value)
{
	double exact = atof(number_text(value)), ratio = atof(rounded(value, 0)) / exact;

	return value->may_be_rounded && exact && (ratio < 0.95 || ratio > 1.05);
}

struct sighting find_value(const struct value *value, const struct reading *reading)
{
	struct sighting sighting = { };
	struct forms labels, units;

	if (value->is_junk)
		return sighting;
	if (*value->text) {
		compare(value->text, true, reading, &sighting);
		return sighting;
	}

	labels = forms_of(value->label, true, false, value->may_be_rounded);
	/* A minus parts the label from the numerals too, unless rounding can take it away. */
	if (value->scaled < 0 && !value->may_be_rounded)
		labels.text[labels.count++] = value->label;
	/* A blank goes before a decimal does. */
	if (value->may_be_rounded && !strcmp(value->label, "P "))
		labels.text[labels.count++] = "P";
	units = forms_of(value->unit, false, value->unit_is_added || may_be_far_off(value),
			 value->may_be_rounded);
	for (int places = value->may_be_rounded ? 0 : value->places; places <= value->places;
	     places++) {
		for (int i = 0; i < labels.count * units.count && !sighting.stands_still; i++) {
			int label = i / units.count, unit = i % units.count;

			compare(format("%s%s%s", labels.text[label], rounded(value, places),
				       units.text[unit]),
				!value->never_scrolls, reading, &sighting);
			if (labels.needs_gap[label] || units.needs_gap[unit])
				sighting.stands_still &= has_gap(reading);
		}
	}

	return sighting;
}

bool cannot_be_shown(const struct value *value)
{
	if (value->is_junk || !value->never_scrolls)
		return value->is_junk;

	for (int places = 0; places <= value->places && places <= wired.nr_digits; places++) {
		if (could_stand_still(&wired, meaning_of(&wired, rounded(value, places)).text))
			return false;
	}

	return true;
}
