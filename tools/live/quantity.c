// SPDX-License-Identifier: GPL-2.0
/* The one parser of plain readings, whose form the manual states in readings.rst */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "glass/layout.h"
#include "lib/input.h"
#include "lib/str.h"
#include "style.h"

/* The words that mark a number as a code, and what ends such a word */
#define FAILURE	"(err|errno|[a-z]*(error|exception)|exit|fail|failed|status|timeout|http|ok)" \
		"(code)?([^a-z]|$)"
/* Such as dB, MB/s and kVAh */
#define SYMBOL	"^([^ :=+-]{0,3}|[^ ]{1,5}/[^ ]{1,5}|[a-z][a-z]?[A-Z][A-Za-z]{1,3})$"

/*
 * The reasons to refuse a text. Each is a regular expression for its four parts in lower case, with
 * tabs between: the label, the number with the blanks after it, a known unit, and the rest.
 */
static const struct {
	/* The reason applies only if the unit is known no better than this. */
	enum unit_kind up_to;
	const char *parts, *why;
} refusals[] = {
	{ UNKNOWN_UNIT, "\t\t" FAILURE, "it tells of an error or a status" },
	{ CONVERTIBLE_UNIT, "^([^\t]*[^a-z\t])?" FAILURE, "it tells of an error or a status" },
	{ UNKNOWN_UNIT, "(defined|time|unknown|by) signal \t", "it names a signal" },
	{ UNKNOWN_UNIT, "\t0\t\tx|^([a-f]+\t[0-9]+\t\t|\t[0-9]+\t\t[a-f])[a-f][0-9a-f]*$",
	  "it is hexadecimal" },
	{ KNOWN_UNIT, "\t([^\t]*[^ms\t])?[0-9][^\t]*$", "it has more than one number" },
	{ CONVERTIBLE_UNIT, "\t(ft|k)\t.*[0-9]", "it has more than one number" },
	{ CONVERTIBLE_UNIT, "\tin\t.", "its 'in' is a word, not a unit" },
	{ UNKNOWN_UNIT, "[a-z][a-z]\t-?[0-9]+ *\t", "its numerals are part of a name" },
	{ CONVERTIBLE_UNIT, "^(-|[^\t]*-[^a-z0-9>\t]*\t)", "its dash may or may not be a minus" },
	{ KNOWN_UNIT, "^[^\t]*[,:] +[a-z]|^([^ \t]+ +){3}[^\t]*[a-z][^:=\t]*\t",
	  "it is a sentence" },
};

/* The text being parsed, with "~" for what is not ASCII; and where each character came from */
static char ascii[MAX_LINE_BYTES + 1];
static const char *origin[MAX_LINE_BYTES + 1];

static void fold_to_ascii(const char *text)
{
	int length = 0;

	for (origin[0] = text; *text && length < MAX_LINE_BYTES; origin[++length] = text) {
		int character = scan_char(&text) ?: ' ';

		ascii[length] = character >= 0x80 ? '~' : isspace(character) ? ' ' : character;
	}
	ascii[length] = '\0';
}

/* Copies from the original text. Returns false if the part is too long, even without end blanks. */
static bool copy_part(char part[MAX_UNIT_BYTES + 1], const char *start, const char *end)
{
	const char *text = origin[start - ascii];
	int length = origin[end - ascii] - text;

	while (length > MAX_UNIT_BYTES && text[length - 1] == ' ')
		length--;
	snprintf(part, MAX_UNIT_BYTES + 1, "%.*s", length, text);
	return length <= MAX_UNIT_BYTES;
}

char *to_lower_case(char *text)
{
	for (char *at = text; *at; at++)
		*at = tolower((unsigned char)*at);
	return text;
}

static const char *skip(const char *text, const char *set)
{
	return text + strspn(text, set);
}

/* Returns where the number at @at goes on after its sign, or NULL if no number starts there. */
static const char *number_at(const char *at)
{
	/* A leading point counts after a blank, "=" or a sign, but not in "No.5". */
	bool may_be_fraction = at == ascii || strchr(" =", at[-1]) || strspn(at, "+-");
	const char *before = at;

	while (before > ascii && before[-1] == ' ')
		before--;
	if (strspn(at, "+-"))
		at = skip(at + 1, before == ascii || strchr("=:", before[-1]) ? " " : "");
	return is_numeral(at[may_be_fraction && strspn(at, ".,")]) ? at : NULL;
}

/* Returns the start of the number, or NULL. Numerals as in "CO2 400" or "Core 0: 45" are label. */
static const char *find_number(const char *text)
{
	for (const char *at = text; *at;) {
		const char *end = at + strcspn(at, " ="), *next = skip(end, " =");
		const char *mark = skip(at, NUMERALS);
		bool is_name = isalpha(*at) && at + strcspn(at, NUMERALS) < end &&
			       !memchr(at, ':', end - at - 1);
		bool is_index = at > text && strspn(mark, ":=") && mark + 1 >= end;

		if ((is_name || is_index) && number_at(next))
			return next;
		for (; at < next; at++)
			if (number_at(at))
				return at;
	}
	return NULL;
}

/* Reads the number at @start, and returns its end; NULL if it is too large. */
static const char *scan_value(const char *start, struct quantity *quantity)
{
	char *plain __free(text) = plain_text(number_at(start));
	const char *digits = number_at(start), *comma = skip(digits, NUMERALS);
	const char *rest = plain, *end = digits;

	if (!scan_decimal(&rest, &quantity->number))
		return NULL;
	/* Find the end by counting numerals, as @plain lacks the thousands separators. */
	while (rest > plain)
		if (is_numeral(*--rest))
			end += strcspn(end, NUMERALS) + 1;
	quantity->number.negative = *start == '-';
	quantity->has_plus = *start == '+';
	quantity->may_be_grouped = *digits != '0' && comma > digits && comma <= digits + 3 &&
				   *comma == ',' && strspn(comma + 1, NUMERALS) == 3 &&
				   end == comma + 4;
	return end;
}

/* Copies the word at *@at to @unit. If it is a known unit, this moves *@at past it. */
static enum unit_kind scan_unit(const char **at, char unit[MAX_UNIT_BYTES + 1])
{
	const char *word = skip(*at, " "), *end = word + strcspn(word, " ,;|()[]}\"");
	enum unit_kind kind;

	copy_part(unit, word, end);
	kind = *unit ? classify_unit(unit) : UNKNOWN_UNIT;
	if (kind)
		*at = end;
	return kind;
}

const char *quantity_parse(const char *text, struct quantity *quantity)
{
	char *parts __free(text) = NULL, *last;
	const char *label, *start, *end, *unit, *rest;
	enum unit_kind kind;

	*quantity = (struct quantity){};
	fold_to_ascii(text);
	label = skip(ascii, " ");
	start = find_number(label);
	end = start ? scan_value(start, quantity) : NULL;
	if (!end || !copy_part(quantity->label, label, start))
		return !start ? "it has no number" : "its number or its label is too long";
	last = strchr(end, '\0');
	quantity->has_long_remark = !copy_part(quantity->suffix, end, last);
	if (start == label && !*end)
		return NULL;

	/* Punctuation around a number or a unit is neither, as in {"t": "21.5"} or "0.5,kg". */
	while (strchr(strpbrk(quantity->label, "\"'") ? " .,;)]}\"'" : " .,;)]}", last[-1]))
		*--last = '\0';
	unit = skip(end + !!strspn(end, ".,"), " ([");
	rest = unit;
	kind = scan_unit(&rest, quantity->unit);
	/* In "deg C" the second word is the unit. */
	if (kind == DEGREES && *rest)
		kind = scan_unit(&rest, quantity->unit) ?: DEGREES;
	quantity->has_long_remark |= kind && strpbrk(rest, NUMERALS);

	parts = format("%.*s\t%.*s\t%.*s\t%.80s", (int)(start - label), label, (int)(unit - start),
		       start, (int)(rest - unit), unit, rest);
	to_lower_case(parts);
	for (int i = 0; i < ARRAY_SIZE(refusals); i++)
		if (kind <= refusals[i].up_to && matches_regex(parts, refusals[i].parts))
			return refusals[i].why;
	quantity->unit_is_word = !kind && !matches_regex(rest, SYMBOL);
	if (quantity->unit_is_word && (start > label || *skip(rest, "abcdefghijklmnopqrstuvwxyz")))
		return "what follows the number is no unit";
	if (kind <= DEGREES)
		copy_part(quantity->unit, unit, last);
	return NULL;
}

/* Parses a number with a decimal point or comma. It refuses 1,000, which is ambiguous. */
bool parse_bare_number(const char *text, struct decimal *number)
{
	struct quantity quantity;

	if (quantity_parse(text, &quantity) || *quantity.label || *trim(quantity.suffix) ||
	    quantity.may_be_grouped)
		return false;
	*number = quantity.number;
	return true;
}
