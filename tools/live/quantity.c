// SPDX-License-Identifier: GPL-2.0
/* A text that is one number, perhaps with a label before it and a unit after it */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "glass/text.h"
#include "lib/str.h"
#include "quantity.h"

static int peek(const char *text)
{
	return take_character(&text);
}

static const char *after_one(const char *text)
{
	take_character(&text);
	return text;
}

static bool is_one_of(int character, const char *set)
{
	return character && character < 0x80 && strchr(set, character);
}

static const char *skip_all(const char *text, const char *set)
{
	while (is_one_of(peek(text), set))
		text = after_one(text);
	return text;
}

/* A number may start with its point, but that of "No.5" belongs to the word. */
static bool starts_number(const char *text, int before)
{
	if (is_one_of(peek(text), "+-")) {
		text = after_one(text);
		before = ' ';
	}
	if (is_one_of(peek(text), ".,") && (before == ' ' || before == '='))
		text = after_one(text);
	return is_numeral(peek(text));
}

/* Returns where the first number starts, or the end of @text. */
static const char *find_number(const char *text)
{
	for (int before = ' '; *text && !starts_number(text, before);)
		before = take_character(&text);
	return text;
}

/* A first word such as "CO2" or "PM2.5" is a label, numerals and all, if a number follows it. */
static const char *find_labelled_number(const char *text)
{
	const char *rest = skip_all(text, WHITE_SPACE), *number;

	if (peek(rest) >= 0x80 || !isalpha(peek(rest)))
		return find_number(text);
	while (*rest && !is_one_of(peek(rest), WHITE_SPACE "="))
		rest = after_one(rest);
	number = skip_all(rest, WHITE_SPACE "=");
	return starts_number(number, ' ') ? number : find_number(text);
}

static int count_numerals(const char *text, const char *end)
{
	int count = 0;

	while (text < end)
		count += is_numeral(take_character(&text));
	return count;
}

/*
 * In a time, a date, a list or a hexadecimal number, the first numerals are not the reading. So
 * the only numeral that may follow is a 2 or a 3 inside one word, as in "m3" and "mH2O".
 */
static bool is_unit(const char *text)
{
	int before = ' ';

	text = skip_all(text, WHITE_SPACE);
	for (const char *rest = text; *rest;) {
		int character = take_character(&rest);

		if (is_numeral(character) &&
		    (!is_one_of(character, "23") || !is_one_of(before, "mH") ||
		     memchr(text, ' ', rest - text)))
			return false;
		before = character;
	}
	return true;
}

/* "25B" and "C20" may be quantities, but "B8DD" is none. */
static bool is_hexadecimal(const char *text)
{
	int length = strlen(text);

	return !*skip_all(text, NUMERALS "abcdefABCDEF") &&
	       length - count_numerals(text, text + length) > 1;
}

static bool may_be_grouped(const char *number, const char *end)
{
	const char *whole = skip_all(number, "+-"), *comma = skip_all(whole, NUMERALS);

	return peek(whole) != '0' && comma > whole && count_numerals(whole, comma) <= 3 &&
	       peek(comma) == ',' && skip_all(after_one(comma), NUMERALS) == end &&
	       count_numerals(comma, end) == 3;
}

/* Returns false if the part is too long, even without the blanks at its end. */
static bool copy_part(char part[MAX_UNIT_BYTES + 1], const char *text, size_t length)
{
	while (length > MAX_UNIT_BYTES && text[length - 1] == ' ')
		length--;
	snprintf(part, MAX_UNIT_BYTES + 1, "%.*s", (int)length, text);
	return length <= MAX_UNIT_BYTES;
}

bool quantity_parse(const char *text, struct quantity *quantity)
{
	const char *start = find_labelled_number(text), *end = start;

	char *plain __free(text) = plain_text(start);
	const char *label = skip_all(text, WHITE_SPACE), *rest = plain;

	if (is_hexadecimal(label) || !take_decimal(&rest, &quantity->number))
		return false;
	/* The plain text has lost separators and wide forms, so only its numerals tell the end. */
	for (int numerals = count_numerals(plain, rest); numerals && *end;)
		numerals -= is_numeral(take_character(&end));

	quantity->has_plus = *plain == '+';
	quantity->may_be_grouped = may_be_grouped(start, end);
	return is_unit(end) && copy_part(quantity->label, label, start - label) &&
	       copy_part(quantity->unit, end, strlen(end));
}

/* A number as a person types it, with a point or a comma. One such as 1,000 is too doubtful. */
bool parse_bare_number(const char *text, struct decimal *number)
{
	struct quantity quantity;

	if (!quantity_parse(text, &quantity) || *quantity.label || *trim(quantity.unit) ||
	    quantity.may_be_grouped)
		return false;
	*number = quantity.number;
	return true;
}
