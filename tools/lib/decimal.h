/* SPDX-License-Identifier: GPL-2.0 */
/* Arithmetic on decimal numbers, which has none of the errors of binary fractions */
#ifndef VKLCD_LIB_DECIMAL_H
#define VKLCD_LIB_DECIMAL_H

#include <stdbool.h>

/* How many numerals a number keeps on each side of its point: more than any line can show */
#define DECIMAL_SIDE	80

struct decimal {
	bool negative;
	/* How many decimals the number is written with */
	int places;
	/* The least significant first; the ones are at DECIMAL_SIDE. */
	unsigned char numeral[2 * DECIMAL_SIDE];
};

/* These six return false if the result is too large, or the text is not a number. */
bool scan_decimal(const char **text, struct decimal *number);
bool decimal_parse(const char *text, struct decimal *number);
bool decimal_add(struct decimal *sum, const struct decimal *term);
bool decimal_subtract(struct decimal *difference, const struct decimal *term);
bool decimal_multiply(struct decimal *product, const struct decimal *factor);
bool decimal_divide(struct decimal *quotient, const struct decimal *divisor);

struct decimal decimal_constant(const char *text);
bool decimal_is_zero(const struct decimal *number);
bool decimal_equals(const struct decimal *one, const struct decimal *other);
bool decimal_is_less(const struct decimal *one, const struct decimal *other);
char *decimal_format(const struct decimal *number, int places);

#endif
