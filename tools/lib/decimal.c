// SPDX-License-Identifier: GPL-2.0
/* Arithmetic on decimal numbers, which has none of the errors of binary fractions */

#include <ctype.h>
#include <string.h>
#include <sys/param.h>

#include "decimal.h"
#include "str.h"

#define LENGTH		(2 * DECIMAL_SIDE)
#define ONES		DECIMAL_SIDE

static const char numerals[] = "0123456789";

/* Returns whether the sign is a minus. */
static bool scan_sign(const char **text)
{
	char sign = **text;

	if (sign == '-' || sign == '+')
		++*text;
	return sign == '-';
}

/* An "e" that no number follows is left in the text, as the start of a unit. */
static long long scan_exponent(const char **text)
{
	const char *rest = *text + 1;
	bool negative;
	int exponent;

	if (tolower((unsigned char)**text) != 'e')
		return 0;
	negative = scan_sign(&rest);
	if (!scan_number(&rest, &exponent))
		return 0;
	*text = rest;
	return negative ? -exponent : exponent;
}

/* Reads a number like "-21.5", ".5" or "2.15e1". A point with no numeral after it is not read. */
bool scan_decimal(const char **text, struct decimal *number)
{
	const char *first = *text, *end, *rest;
	long long whole, places = 0, exponent, index;

	*number = (struct decimal){ .negative = scan_sign(&first) };
	whole = strspn(first, numerals);
	if (first[whole] == '.')
		places = strspn(first + whole + 1, numerals);
	if (!whole && !places)
		return false;
	end = first + whole + !!places + places;
	rest = end;
	exponent = scan_exponent(&rest);

	index = ONES + exponent + whole;
	for (const char *next = first; next < end; next++) {
		if (*next == '.')
			continue;
		if (--index >= LENGTH && *next != '0')
			return false;
		if (index >= 0 && index < LENGTH)
			number->numeral[index] = *next - '0';
	}
	number->places = MIN(MAX(places - exponent, 0), DECIMAL_SIDE);
	*text = rest;
	return true;
}

/* Blanks may be around the number, but nothing else. */
bool decimal_parse(const char *text, struct decimal *number)
{
	text += strspn(text, WHITE_SPACE);
	return scan_decimal(&text, number) && !text[strspn(text, WHITE_SPACE)];
}

/* Parses a string constant of this program, which must be a valid number. */
struct decimal decimal_constant(const char *text)
{
	struct decimal number;

	decimal_parse(text, &number);
	return number;
}

bool decimal_is_zero(const struct decimal *number)
{
	return decimal_equals(number, &(struct decimal){ .negative = number->negative });
}

bool decimal_equals(const struct decimal *one, const struct decimal *other)
{
	return one->negative == other->negative && !memcmp(one->numeral, other->numeral, LENGTH);
}

/* The power of ten of the last numeral that is not 0 */
static int lowest_nonzero_power(const struct decimal *number)
{
	for (int i = 0; i < LENGTH; i++)
		if (number->numeral[i])
			return i - ONES;
	return 0;
}

static bool is_smaller_in_magnitude(const struct decimal *one, const struct decimal *other)
{
	for (int i = LENGTH - 1; i >= 0; i--)
		if (one->numeral[i] != other->numeral[i])
			return one->numeral[i] < other->numeral[i];
	return false;
}

bool decimal_is_less(const struct decimal *one, const struct decimal *other)
{
	if (one->negative != other->negative)
		return one->negative && !(decimal_is_zero(one) && decimal_is_zero(other));
	return one->negative ?
	       is_smaller_in_magnitude(other, one) : is_smaller_in_magnitude(one, other);
}

/* Trailing zeros of @term add no decimals to @sum, since IIO pads its offsets with zeros. */
bool decimal_add(struct decimal *sum, const struct decimal *term)
{
	const struct decimal *larger = is_smaller_in_magnitude(sum, term) ? term : sum;
	const struct decimal *smaller = larger == sum ? term : sum;
	int direction = sum->negative == term->negative ? 1 : -1;
	int carry = 0;

	for (int i = 0; i < LENGTH; i++) {
		int column = larger->numeral[i] + direction * smaller->numeral[i] + carry;

		carry = column < 0 ? -1 : column / 10;
		sum->numeral[i] = column - 10 * carry;
	}
	sum->negative = larger->negative;
	sum->places = MAX(sum->places, -lowest_nonzero_power(term));
	return !carry;
}

bool decimal_subtract(struct decimal *difference, const struct decimal *term)
{
	struct decimal opposite = *term;

	opposite.negative = !term->negative;
	return decimal_add(difference, &opposite);
}

/* Trailing zeros of @factor add no decimals to @product, since IIO pads its scales with zeros. */
bool decimal_multiply(struct decimal *product, const struct decimal *factor)
{
	int columns[2 * LENGTH] = {};
	int carry = 0;

	for (int i = 0; i < LENGTH; i++)
		for (int j = 0; j < LENGTH; j++)
			columns[i + j] += product->numeral[i] * factor->numeral[j];

	for (int i = 0; i < ARRAY_SIZE(columns); i++) {
		carry += columns[i];
		if (i >= ONES + LENGTH && carry)
			return false;
		if (i >= ONES && i < ONES + LENGTH)
			product->numeral[i - ONES] = carry % 10;
		carry /= 10;
	}
	product->negative ^= factor->negative;
	product->places = MIN(MAX(product->places - lowest_nonzero_power(factor), 0), DECIMAL_SIDE);
	return true;
}

/*
 * Divides by a positive @divisor of at most 17 significant numerals. A quotient that does not
 * end is cut off, which changes no rounding to fewer places.
 */
bool decimal_divide(struct decimal *quotient, const struct decimal *divisor)
{
	int shift = lowest_nonzero_power(divisor);
	struct decimal result = { .negative = quotient->negative };
	long long whole_divisor = 0, remainder = 0;

	for (int i = LENGTH - 1; i >= ONES + shift; i--)
		whole_divisor = 10 * whole_divisor + divisor->numeral[i];

	for (int i = LENGTH - 1; i - shift >= 0; i--) {
		remainder = 10 * remainder + (i >= 0 ? quotient->numeral[i] : 0);
		if (i - shift >= LENGTH && remainder >= whole_divisor)
			return false;
		if (i - shift < LENGTH)
			result.numeral[i - shift] = remainder / whole_divisor;
		remainder %= whole_divisor;
	}
	result.places = MIN(MAX(MAX(quotient->places + shift, -lowest_nonzero_power(&result)), 0),
			    DECIMAL_SIDE);
	*quotient = result;
	return true;
}

/* Rounds a half away from zero. What rounds to zero has no minus. The result is to be freed. */
char *decimal_format(const struct decimal *number, int places)
{
	int last = ONES - places;
	int carry = last > 0 && number->numeral[last - 1] >= 5;
	char buffer[LENGTH + sizeof("1.")] = {};
	char *text = buffer + sizeof(buffer) - 1;

	for (int i = last; i < LENGTH; i++) {
		if (i == ONES && places)
			*--text = '.';
		carry += number->numeral[i];
		*--text = numerals[carry % 10];
		carry /= 10;
	}
	*--text = numerals[carry];
	while (text[0] == '0' && isdigit((unsigned char)text[1]))
		text++;
	return format("%s%s", number->negative && text[strspn(text, "0.")] ? "-" : "", text);
}
