// SPDX-License-Identifier: GPL-2.0
/*
 * Finding the fonts among a program's numbers. Each segment is lit in another set of numerals, so
 * ten numbers either fix every segment's bit or are no font, and every place can be tried.
 */

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "font.h"
#include "lib/ranges.h"
#include "lib/str.h"

#define NUMERALS	10
#define ALL_NUMERALS	((1 << NUMERALS) - 1)
#define BYTE_BITS	8
/* Wider fonts are solved too, so that their refusal can say what they are. */
#define WIDE_BITS	16
/* The most numbers from one numeral to the next, as the 2 of "case 0: return 0x7d;" */
#define MAX_STRIDE	6

/* Which numerals light each segment, from 0 to 9. Fonts differ in the tails of 6, 7 and 9: "?". */
static const char shapes[FONT_SEGMENTS][NUMERALS + 1] = {
	"101101?111", "1111100111", "1101111111", "101101101?", "1010001010", "1000111?11",
	"0011111011",
};

/* Ten numbers, taken as the numerals */
struct attempt {
	struct constant first;
	unsigned int value[NUMERALS];
	unsigned char bit[FONT_SEGMENTS + 1];
	/* A bit for each numeral that does not fit, and how many of their segments are wrong */
	unsigned int misfits;
	int wrong_segments;
	bool is_wide;
};

/* Whether the numbers between the numerals are only keys: each stays the same, or counts up. */
static bool has_only_keys(const struct constant *first, int stride)
{
	for (int at = stride + 1; at < (NUMERALS - 1) * stride; at++) {
		const struct constant *in_first_gap = &first[at % stride];
		unsigned int step = in_first_gap[stride].value - in_first_gap->value;

		if (at % stride && (step > 1 || first[at].value != first[at - stride].value + step))
			return false;
	}
	return true;
}

/* Gives each segment the free bit whose numerals are most like its own, among those @judged. */
static void solve(struct attempt *attempt, unsigned int judged)
{
	unsigned int numerals_of[WIDE_BITS] = {}, free_bits = (1 << WIDE_BITS) - 1, eighth;

	attempt->misfits = 0;
	for (int numeral = 0; numeral < NUMERALS; numeral++) {
		unsigned int value = attempt->value[numeral];

		attempt->is_wide |= value >> BYTE_BITS;
		for (value &= free_bits; value; value &= value - 1)
			numerals_of[LOWEST_BIT(value)] |= 1 << numeral;
	}
	for (int segment = 0; segment < FONT_SEGMENTS; segment++) {
		unsigned int lit = 0, fixed = 0, best = ~0U;

		for (int numeral = 0; numeral < NUMERALS; numeral++) {
			lit |= (shapes[segment][numeral] == '1') << numeral;
			fixed |= (shapes[segment][numeral] != '?') << numeral;
		}
		for (int bit = 0; bit < (attempt->is_wide ? WIDE_BITS : BYTE_BITS); bit++) {
			unsigned int wrong = (numerals_of[bit] ^ lit) & fixed & judged;

			if (free_bits >> bit & 1 &&
			    __builtin_popcount(wrong) < __builtin_popcount(best)) {
				best = wrong;
				attempt->bit[segment] = bit;
			}
		}
		free_bits &= ~(1 << attempt->bit[segment]);
		attempt->misfits |= best;
		attempt->wrong_segments += __builtin_popcount(best);
	}
	/* The eighth bit is in no numeral; or in all, if the font lights the point too. */
	attempt->bit[FONT_SEGMENTS] = LOWEST_BIT(free_bits);
	eighth = numerals_of[LOWEST_BIT(free_bits)] & judged;
	attempt->misfits |= eighth == judged ? 0 : eighth;
}

/* One wrong numeral can mislead solve() about others, so see if all the others fit without it. */
static void blame_one_numeral(struct attempt *attempt)
{
	struct attempt others = *attempt;
	unsigned int culprits = 0;

	for (int numeral = 0; numeral < NUMERALS && attempt->misfits; numeral++) {
		solve(&others, ALL_NUMERALS & ~(1 << numeral));
		culprits |= !others.misfits << numeral;
	}
	attempt->misfits = culprits ?: attempt->misfits;
}

static void describe(const struct attempt *attempt, struct font *font)
{
	char *bytes __free(text) = NULL;
	const struct constant *first = &attempt->first;

	for (int numeral = 0; numeral < NUMERALS; numeral++)
		append(&bytes, " %02x", attempt->value[numeral]);
	snprintf(font->place, sizeof(font->place), "%.*s%sline %d (%s)",
		 first->name_length < 32 ? first->name_length : 32, first->name,
		 first->name_length ? " in " : "", first->line, bytes + 1);
	memcpy(font->bit, attempt->bit, sizeof(font->bit));
}

static char *explain(const struct attempt *attempt)
{
	char *misfits __free(text) = set_bits_text(attempt->misfits);
	struct font font;

	describe(attempt, &font);
	if (attempt->is_wide)
		return format("%s has more than eight bits for a numeral", font.place);
	return format(misfits[1] ? "%s is no font: the numerals %s do not fit" :
				   "%s is no font: the numeral %s does not fit",
		      font.place, misfits);
}

static bool is_new(const struct attempt *attempt, const struct fonts *fonts)
{
	for (int i = 0; i < fonts->count; i++)
		if (!memcmp(fonts->font[i].bit, attempt->bit, sizeof(attempt->bit)))
			return false;
	return fonts->count < MAX_FONTS;
}

/* Adds the fonts among the @count constants. Of the other attempts, keeps the @nearest. */
static void try_each_place(const struct constant *constants, int count, struct fonts *fonts,
			   struct attempt *nearest)
{
	for (int i = 0; i < count * MAX_STRIDE; i++) {
		int start = i / MAX_STRIDE, stride = i % MAX_STRIDE + 1;
		struct attempt attempt = { .first = constants[start] };

		if (start + (NUMERALS - 1) * stride >= count ||
		    !has_only_keys(&constants[start], stride))
			continue;
		for (int numeral = 0; numeral < NUMERALS; numeral++)
			attempt.value[numeral] = constants[start + numeral * stride].value;
		solve(&attempt, ALL_NUMERALS);
		if (attempt.misfits || attempt.is_wide) {
			if (attempt.wrong_segments < nearest->wrong_segments)
				*nearest = attempt;
		} else if (is_new(&attempt, fonts)) {
			describe(&attempt, &fonts->font[fonts->count++]);
		}
	}
}

void find_fonts(const char *program, struct fonts *fonts)
{
	char *text __free(text) = must(strdup(program));
	struct constant *constants = must(calloc(strlen(program) + 2, sizeof(*constants)));
	struct attempt nearest = { .wrong_segments = INT_MAX };
	int count[2];

	for (int is_bare_hex = 0; is_bare_hex < 2 && !fonts->count; is_bare_hex++) {
		list_constants(text, is_bare_hex, constants, count);
		try_each_place(constants, count[0], fonts, &nearest);
		try_each_place(constants + count[0], count[1], fonts, &nearest);
	}
	blame_one_numeral(&nearest);
	if (nearest.first.line && (!fonts->count || __builtin_popcount(nearest.misfits) <= 2))
		fonts->problem = explain(&nearest);
	free(constants);
}
