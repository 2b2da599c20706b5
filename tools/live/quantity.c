// SPDX-License-Identifier: GPL-2.0
/* A text that is one number, perhaps with a label before it and a unit after it */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "glass/text.h"
#include "lib/str.h"
#include "quantity.h"

static int peek_char(const char *text)
{
	return scan_char(&text);
}

static const char *skip_char(const char *text)
{
	scan_char(&text);
	return text;
}

static bool is_one_of(int character, const char *set)
{
	return character && character < 0x80 && strchr(set, character);
}

static const char *skip_chars(const char *text, const char *set)
{
	while (is_one_of(peek_char(text), set))
		text = skip_char(text);
	return text;
}

/* Whether a number starts here. A leading point counts after a blank or "=", but not in "No.5". */
static bool starts_number(const char *text, int before)
{
	if (is_one_of(peek_char(text), "+-")) {
		text = skip_char(text);
		before = ' ';
	}
	if (is_one_of(peek_char(text), ".,") && (before == ' ' || before == '='))
		text = skip_char(text);
	return is_numeral(peek_char(text));
}

/* Returns where the first number starts, or the end of @text. */
static const char *find_number(const char *text)
{
	for (int before = ' '; *text && !starts_number(text, before);)
		before = scan_char(&text);
	return text;
}

/* A first word such as "CO2" or "PM2.5" is a label, numerals and all, if a number follows it. */
static const char *find_labelled_number(const char *text)
{
	const char *rest = skip_chars(text, WHITE_SPACE), *number;

	if (peek_char(rest) >= 0x80 || !isalpha(peek_char(rest)))
		return find_number(text);
	while (*rest && !is_one_of(peek_char(rest), WHITE_SPACE "="))
		rest = skip_char(rest);
	number = skip_chars(rest, WHITE_SPACE "=");
	return starts_number(number, ' ') ? number : find_number(text);
}

static int count_numerals(const char *text, const char *end)
{
	int count = 0;

	while (text < end)
		count += is_numeral(scan_char(&text));
	return count;
}

/*
 * Whether the text after a number can be its unit. More numerals would make it a time, a date or a
 * list, so the only ones allowed are a 2 or 3 inside one word, as in "m3" and "mH2O".
 */
static bool is_unit(const char *text)
{
	int before = ' ';

	text = skip_chars(text, WHITE_SPACE);
	for (const char *rest = text; *rest;) {
		int character = scan_char(&rest);

		if (is_numeral(character) &&
		    (!is_one_of(character, "23") || !is_one_of(before, "mH") ||
		     memchr(text, ' ', rest - text)))
			return false;
		before = character;
	}
	return true;
}

/* Hex digits with two or more letters, as in "B8DD". "25B" and "C20" may be quantities. */
static bool is_hexadecimal(const char *text)
{
	int length = strlen(text);

	return !*skip_chars(text, NUMERALS "abcdefABCDEF") &&
	       length - count_numerals(text, text + length) > 1;
}

static bool may_be_grouped(const char *number, const char *end)
{
	const char *whole = skip_chars(number, "+-"), *comma = skip_chars(whole, NUMERALS);

	return peek_char(whole) != '0' && comma > whole && count_numerals(whole, comma) <= 3 &&
	       peek_char(comma) == ',' && skip_chars(skip_char(comma), NUMERALS) == end &&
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
	const char *label = skip_chars(text, WHITE_SPACE), *rest = plain;

	if (is_hexadecimal(label) || !scan_decimal(&rest, &quantity->number))
		return false;
	/* Find the number's end in @text by counting numerals, as @plain has other offsets. */
	for (int numerals = count_numerals(plain, rest); numerals && *end;)
		numerals -= is_numeral(scan_char(&end));

	quantity->has_plus = *plain == '+';
	quantity->may_be_grouped = may_be_grouped(start, end);
	return is_unit(end) && copy_part(quantity->label, label, start - label) &&
	       copy_part(quantity->unit, end, strlen(end));
}

/* Parses a number with a decimal point or comma. It refuses 1,000, which is ambiguous. */
bool parse_bare_number(const char *text, struct decimal *number)
{
	struct quantity quantity;

	if (!quantity_parse(text, &quantity) || *quantity.label || *trim(quantity.unit) ||
	    quantity.may_be_grouped)
		return false;
	*number = quantity.number;
	return true;
}
