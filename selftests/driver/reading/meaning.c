// SPDX-License-Identifier: GPL-2.0
/* Works out from the manual's rules how a text should read, and compares a reading with that */

#include <regex.h>
#include <stdio.h>
#include <string.h>

#include "meaning.h"

#define SCROLL_GAP	3

enum { IS_SIGNED, IS_QUANTITY, A_NUMBER, GROUPED_BY_COMMAS, GROUPED_BY_POINTS, NR_FORMS };

static bool has_form(int form, const char *text, regmatch_t *match)
{
	static const char *const sources[NR_FORMS] = {
		[IS_SIGNED] = "^[-+][.,]?[0-9]",
		[IS_QUANTITY] = "^[-+]?[.,]?[0-9]([.,: ]?[0-9])*[.,:]? *$",
		[A_NUMBER] = "[0-9]([.,]?[0-9])*",
		[GROUPED_BY_COMMAS] = "^[1-9][0-9]{0,2}(,[0-9]{3})+\\.[0-9]+$",
		[GROUPED_BY_POINTS] = "^[1-9][0-9]{0,2}(\\.[0-9]{3})+,[0-9]+$",
	};
	static regex_t forms[NR_FORMS];
	static bool compiled[NR_FORMS];

	if (!compiled[form])
		compiled[form] = !regcomp(&forms[form], sources[form], REG_EXTENDED);

	return !regexec(&forms[form], text, !!match, match, 0);
}

static void drop_char(char *at)
{
	memmove(at, at + 1, strlen(at));
}

static void trim(char *text)
{
	while (*text == ' ')
		drop_char(text);
	for (size_t len = strlen(text); len && text[len - 1] == ' '; len--)
		text[len - 1] = '\0';
}

static void take_unit(const struct wired_glass *glass, struct meaning *meaning)
{
	size_t len = strlen(meaning->text);

	for (int i = 0; i < glass->nr_units; i++) {
		const char *unit = glass->units[i].text;
		char number[MOST_TEXT + 1] = "";

		if (strlen(unit) >= len || strcmp(meaning->text + len - strlen(unit), unit))
			continue;
		memcpy(number, meaning->text, len - strlen(unit));
		if (has_form(IS_QUANTITY, number, NULL) && strlen(unit) > strlen(meaning->unit))
			meaning->unit = unit;
	}
	meaning->text[len - strlen(meaning->unit)] = '\0';
	trim(meaning->text);
}

static void drop_grouping(char *text)
{
	for (regmatch_t match; has_form(A_NUMBER, text, &match); text += match.rm_eo) {
		char number[MOST_TEXT + 1] = "", grouping = 0;

		memcpy(number, text + match.rm_so, match.rm_eo - match.rm_so);
		if (match.rm_so && strchr(".,", text[match.rm_so - 1]))
			continue;
		if (has_form(GROUPED_BY_COMMAS, number, NULL))
			grouping = ',';
		else if (has_form(GROUPED_BY_POINTS, number, NULL))
			grouping = '.';

		for (int i = match.rm_eo - 1; i > match.rm_so; i--) {
			if (text[i] == grouping) {
				drop_char(&text[i]);
				match.rm_eo--;
			}
		}
	}
}

struct meaning meaning_of(const struct wired_glass *glass, const char *plain)
{
	struct meaning meaning = { .unit = "" };
	char *text = meaning.text;

	snprintf(text, sizeof(meaning.text), "%s", plain);
	trim(text);
	take_unit(glass, &meaning);
	drop_grouping(text);
	for (char *comma; (comma = strchr(text, ','));)
		*comma = '.';

	if (has_form(IS_SIGNED, text, NULL) && (*text == '+' || glass->sign_bar != NO_PIXEL)) {
		if (*text == '-' || glass->sign_upright != NO_PIXEL)
			meaning.sign = *text;
		drop_char(text);
	}

	return meaning;
}

static bool is_mark(char ch)
{
	return ch == '.' || ch == ':';
}

static bool has_place(const struct wired_digit *digit, char mark)
{
	return is_mark(mark) && (mark == '.' ? digit->point : digit->colon[0]) != NO_PIXEL;
}

bool is_dark(const struct seen_digit *seen)
{
	return looks_like(seen, ' ') && !seen->mark;
}

/* Whether the blank after the first character of @text may be the colon of @digit, dark */
static bool may_be_dark_colon(const struct wired_digit *digit, const char *text)
{
	return has_place(digit, ':') && text[0] != ' ' && text[1] == ' ' && text[2] != ' ' &&
	       !is_mark(text[2]);
}

/*
 * Whether the digits from @pos on read as @text. A mark may sit on a blank digit,
 * but not if it is @attached to a character on the digit before.
 */
static bool reads_as(const struct wired_glass *glass, const struct reading *reading, int pos,
		     const char *text, bool attached)
{
	const struct seen_digit *seen = &reading->digits[pos];

	if (pos == glass->nr_digits)
		return !*text;
	if (!*text)
		return is_dark(seen) && reads_as(glass, reading, pos + 1, text, false);

	if (is_mark(*text))
		return (seen->mark ? seen->mark == *text && looks_like(seen, ' ') && !attached :
				     looks_like(seen, *text)) &&
		       reads_as(glass, reading, pos + 1, text + 1, false);

	if (!looks_like(seen, *text))
		return false;
	if (seen->mark)
		return seen->mark == text[1] && reads_as(glass, reading, pos + 1, text + 2, false);

	return reads_as(glass, reading, pos + 1, text + 1, true) ||
	       (may_be_dark_colon(&glass->digits[pos], text) &&
		reads_as(glass, reading, pos + 1, text + 2, true));
}

/* Whether some choice of pixels would show @text from @pos on, with marks in their places */
static bool has_room(const struct wired_glass *glass, int pos, const char *text, bool attached,
		     bool dark_colons)
{
	const struct wired_digit *digit = &glass->digits[pos];

	if (!*text || pos == glass->nr_digits)
		return !*text;

	if (is_mark(*text))
		return ((has_place(digit, *text) && !attached) || could_look_like(digit, *text)) &&
		       has_room(glass, pos + 1, text + 1, false, dark_colons);

	if (!could_look_like(digit, *text))
		return false;
	if (has_place(digit, text[1]) || (dark_colons && may_be_dark_colon(digit, text)))
		return has_room(glass, pos + 1, text + 2, false, dark_colons);

	return has_room(glass, pos + 1, text + 1, true, dark_colons);
}

bool could_stand_still(const struct wired_glass *glass, const char *text)
{
	for (int pos = 0; pos < glass->nr_digits; pos++) {
		if (has_room(glass, pos, text, false, false) ||
		    has_room(glass, pos, text, false, true))
			return true;
	}

	return false;
}

bool digits_read_as(const struct wired_glass *glass, const struct reading *reading,
		    const char *text)
{
	for (int pos = 0; pos < glass->nr_digits; pos++) {
		if (reads_as(glass, reading, pos, text, false))
			return true;
		if (!is_dark(&reading->digits[pos]))
			break;
	}

	return false;
}

static bool mark_travels(const struct wired_glass *glass, char mark)
{
	for (int pos = 0; pos < glass->nr_digits; pos++) {
		if (!has_place(&glass->digits[pos], mark))
			return false;
	}

	return true;
}

struct tape tape_of(const struct wired_glass *glass, const char *text)
{
	struct tape tape = { };

	memset(tape.chars, ' ', sizeof(tape.chars));
	for (; *text; tape.len++) {
		bool lone_mark = is_mark(*text);

		if (!mark_travels(glass, *text))
			tape.chars[tape.len] = *text++;
		else
			lone_mark = false;
		if (!lone_mark && mark_travels(glass, *text))
			tape.marks[tape.len] = *text++;
	}

	return tape;
}

/* The steps until text that starts on digit @start repeats. Its end must not show at first. */
int round_of(const struct wired_glass *glass, const struct tape *tape, int start)
{
	int round = tape->len + (start > SCROLL_GAP ? start : SCROLL_GAP);

	return round > glass->nr_digits ? round : glass->nr_digits;
}

bool shows_tape(const struct wired_glass *glass, const struct reading *reading,
		const struct tape *tape, int start, int step)
{
	int round = round_of(glass, tape, start);

	for (int pos = 0; pos < glass->nr_digits; pos++) {
		const struct seen_digit *seen = &reading->digits[pos];
		int at = (round + step + pos - start) % round;

		if (could_look_like(&glass->digits[pos], tape->chars[at]) ?
		    !looks_like(seen, tape->chars[at]) || seen->mark != tape->marks[at] :
		    !is_dark(seen))
			return false;
	}

	return true;
}
