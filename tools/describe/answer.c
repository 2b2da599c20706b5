// SPDX-License-Identifier: GPL-2.0
/* Reading what a person types at the mapper */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "answer.h"
#include "lib/str.h"

static const struct word {
	const char *text;
	enum answer_kind kind;
} words[] = {
	{ "", ANSWER_EMPTY },
	{ "y", ANSWER_YES }, { "yes", ANSWER_YES }, { "ok", ANSWER_YES },
	{ "n", ANSWER_NO }, { "no", ANSWER_NO }, { "none", ANSWER_NO }, { "nothing", ANSWER_NO },
	{ "u", ANSWER_UNDO }, { "undo", ANSWER_UNDO }, { "back", ANSWER_UNDO },
	{ "w", ANSWER_WHERE }, { "where", ANSWER_WHERE },
	{ "?", ANSWER_HELP }, { "help", ANSWER_HELP },
	{ "q", ANSWER_QUIT }, { "quit", ANSWER_QUIT }, { "exit", ANSWER_QUIT },
};

static bool skip_word(const char **text, const char *word)
{
	const char *after = *text + strnlen(*text, strlen(word));

	if (!starts_with(*text, word) || isalpha((unsigned char)*after))
		return false;
	*text = after + (*after == ' ');
	return true;
}

/* Whether the answer so far starts with "unit ", perhaps after a digit's number */
static bool starts_with_unit_keyword(const char *text)
{
	skip_word(&text, "digit");
	text += strspn(text, "0123456789 ");
	return starts_with(text, "unit ");
}

/*
 * Copies @typed to @text as lower-case ASCII with single blanks. Units are kept as typed, since mW
 * is not MW and Ω is not ASCII; and so is what ASCII lacks of an icon's name after "redo".
 */
static const char *normalise_answer(const char *typed, char text[ANSWER_SIZE])
{
	int length = 0;

	while (*typed) {
		const char *start = typed;
		int code = scan_utf8(&typed);
		char buffer[2], as_typed[8] = "";
		const char *spelling = fold_to_ascii(code, buffer);

		if (spelling ? *spelling > ' ' && starts_with_unit_keyword(text) :
		    code > 0xa0 && (starts_with_unit_keyword(text) || starts_with(text, "redo ")))
			spelling = memcpy(as_typed, start, typed - start);
		if (!spelling)
			return "Please use plain ASCII characters.";
		if (*spelling == ' ' && (!length || text[length - 1] == ' '))
			continue;
		length += snprintf(text + length, ANSWER_SIZE - length, "%s", spelling);
		if (length >= ANSWER_SIZE)
			return "That answer is too long.";
	}
	text[length && text[length - 1] == ' ' ? length - 1 : length] = '\0';
	return NULL;
}

/* Moves past the next unit of a list with blanks or commas. Returns false at its end. */
bool scan_unit(const char **list, char unit[UNIT_SIZE])
{
	int length;

	*list += strspn(*list, " ,");
	length = strcspn(*list, " ,");
	snprintf(unit, UNIT_SIZE, "%.*s", length, *list);
	*list += length;
	return length;
}

static const char *parse_units(const char *list, struct answer *answer)
{
	answer->kind = ANSWER_UNIT;
	answer->units_at = list - answer->text;
	if (!list[strspn(list, " ,")])
		return "Give the unit as programs will write it, as in 'unit V' or 'unit °C'.";
	for (; *list; list++)
		if (strcspn(list, " ,") >= UNIT_SIZE)
			return "A unit has at most 15 bytes.";
	return NULL;
}

/* The characters are restricted, since an icon's name becomes a file name and a DT string. */
static const char *parse_name(const char *text, size_t length, struct answer *answer)
{
	if (!length)
		return "Give it a name, as in 'icon alarm' or 'gauge battery 2'.";
	if (length >= sizeof(answer->name))
		return "A name has at most 28 characters.";
	for (size_t i = 0; i < length; i++) {
		if (!isalnum((unsigned char)text[i]) && !strchr(i ? " -_+%" : "_+%", text[i]))
			return "A name has letters, digits and - _ + %, and does not start with -.";
		answer->name[i] = text[i] == ' ' ? '-' : text[i];
	}
	return NULL;
}

static const char *parse_gauge(const char *text, struct answer *answer)
{
	const char *blank = strrchr(text, ' ');
	const char *level = blank ? blank + 1 : "";

	if (!scan_number(&level, &answer->number) || *level || answer->number < 1 ||
	    answer->number > MAX_PIXELS)
		return "Give the gauge's name and the bar's number, as in 'gauge battery 2'.";
	return parse_name(text, blank - text, answer);
}

static const char *parse_redo(const char *text, struct answer *answer)
{
	const char *rest = text;

	if (!strcmp(text, "none")) {
		answer->kind = ANSWER_REDO_NONE;
		return NULL;
	}
	skip_word(&rest, "digit");
	if (scan_number(&rest, &answer->number) && !*rest) {
		answer->kind = ANSWER_REDO_DIGIT;
		return NULL;
	}
	if (!skip_word(&text, "icon"))
		skip_word(&text, "gauge");
	if (!*text)
		return "Say what to redo, as in 'redo 3' or 'redo alarm'.";
	/* An icon of a map that is being edited may have any name, and a longer one. */
	answer->kind = ANSWER_REDO_ICON;
	for (size_t i = 0; text[i] && i < sizeof(answer->name) - 1; i++)
		answer->name[i] = text[i] == ' ' ? '-' : text[i];
	return NULL;
}

const char *parse_answer(const char *typed, struct answer *answer)
{
	const char *rest = answer->text;
	const char *problem;

	*answer = (struct answer){ .kind = ANSWER_OTHER, .number = NO_NUMBER };
	problem = normalise_answer(typed, answer->text);
	if (problem)
		return problem;

	for (int i = 0; i < ARRAY_SIZE(words); i++) {
		if (!strcmp(rest, words[i].text)) {
			answer->kind = words[i].kind;
			return NULL;
		}
	}
	if (skip_word(&rest, "redo"))
		return parse_redo(rest, answer);
	if (skip_word(&rest, "icon")) {
		answer->kind = ANSWER_ICON;
		return parse_name(rest, strlen(rest), answer);
	}
	if (skip_word(&rest, "more")) {
		answer->kind = ANSWER_MORE;
		skip_word(&rest, "icon");
		return parse_name(rest, strlen(rest), answer);
	}
	if (skip_word(&rest, "gauge")) {
		answer->kind = ANSWER_GAUGE;
		return parse_gauge(rest, answer);
	}

	skip_word(&rest, "digit");
	scan_number(&rest, &answer->number);
	rest += *rest == ' ';
	if (starts_with(rest, "unit ") || !strcmp(rest, "unit"))
		return parse_units(rest + strlen("unit"), answer);

	if (IS_ONE_OF(rest, "-", "minus")) {
		answer->kind = ANSWER_MINUS;
	} else if (IS_ONE_OF(rest, "+", "plus")) {
		answer->kind = ANSWER_PLUS;
	} else if (answer->number != NO_NUMBER && *rest) {
		answer->kind = ANSWER_PART;
		/* An overlong name is left empty: truncated, it might name real segments. */
		if (strlen(rest) < sizeof(answer->name))
			snprintf(answer->name, sizeof(answer->name), "%.28s", rest);
	}
	return NULL;
}

/* Returns the segment whose name is next in @text, or -1. */
static int scan_segment(const char **text, int segments)
{
	for (int segment = 0; segment < segments; segment++) {
		const char *name = segment_name(segments, segment);

		if (starts_with(*text, name)) {
			*text += strlen(name);
			return segment;
		}
	}
	return -1;
}

/*
 * Returns a bit for each part that the answer names: the point, the colon, or segments
 * that light together, as in "1adg", "1a+d" or "1b/1c". Returns 0 for anything else.
 */
unsigned int parse_parts(const struct answer *answer, int segments)
{
	const char *rest = answer->name;
	unsigned int parts = 0;

	if (IS_ONE_OF(rest, ".", ",", "dot", "point", "dp"))
		return 1 << PART_POINT;
	if (IS_ONE_OF(rest, ":", "colon"))
		return 1 << PART_COLON;

	while (*rest) {
		int segment = scan_segment(&rest, segments);
		int number;

		if (segment < 0)
			return 0;
		parts |= 1 << segment;

		rest += strspn(rest, " +/,&");
		skip_word(&rest, "and");
		if (scan_number(&rest, &number) && (number != answer->number || !*rest))
			return 0;
		rest += *rest == ' ';
	}
	return parts;
}

/* Moves past @wanted, and a blank on either side of it. */
static bool skip_char(const char **text, char wanted)
{
	const char *at = *text + (**text == ' ');

	if (*at != wanted)
		return false;
	*text = at + 1 + (at[1] == ' ');
	return true;
}

/* Adds one line's digits to the glass, from text such as "6", "4x14" or "2x16+4". */
static const char *parse_digit_counts(const char **text, int max_digits, struct glass *glass)
{
	int line = glass->lines;
	int on_line = 0;

	if (line == MAX_LINES)
		return "A glass has at most 16 lines.";
	do {
		int count, segments = 7;

		if (!scan_number(text, &count) || !count ||
		    (skip_char(text, 'x') && !scan_number(text, &segments)))
			return "Give a number of digits for each line, such as '6' or '4 4'.";
		if (segments != 7 && segments != 14 && segments != 16)
			return "After the x come a digit's segments: 7, 14 or 16.";
		if (count > MAX_LINE_DIGITS - on_line)
			return "A line has at most 64 digits.";
		if (count > max_digits - glass->digits)
			return "The chip has too few pixels for so many digits.";
		for (on_line += count; count; count--)
			glass_add_digit(glass, line, segments);
	} while (skip_char(text, '+'));
	return NULL;
}

/* Fills an empty glass, and may leave part of a bad layout in it. */
const char *parse_layout(const char *text, int max_digits, struct glass *glass)
{
	if (!strcmp(text, "0"))
		return NULL;
	do {
		const char *problem = parse_digit_counts(&text, max_digits, glass);

		if (problem)
			return problem;
		if (*text == '.' || *text == '/')
			return "Count a half digit, such as a leading 1, as a whole one.";
		if (!skip_char(&text, ','))
			text += *text == ' ';
		skip_word(&text, "digits");
	} while (*text);
	return NULL;
}
