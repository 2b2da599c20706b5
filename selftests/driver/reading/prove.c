// SPDX-License-Identifier: GPL-2.0
/*
 * prove [GLASSES [SEED]]
 * prove lookalikes
 *
 * Check that the glass reads as what was written: on every digit that there can be,
 * and then on GLASSES made-up glasses. Prints TAP, and stops at the first wrong reading.
 * The second form prints each group of characters that light the same pixels.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "invent.h"
#include "judge.h"
#include "rig.h"

/* The ways to sort 7 segments into pixels and "missing": the Bell number for 8 things */
#define ALL_DIGITS		4140
#define MESSAGES_PER_GLASS	10

static unsigned int choose_at_random(unsigned int bound)
{
	return lrand48() % bound;
}

static void try(const struct wired_glass *glass, const char *plain, const char *bytes)
{
	const char *fault = judge(glass, plain, bytes);

	if (!fault)
		return;

	print_case(glass, bytes, fault);
	puts("not ok a reading is wrong");
	exit(EXIT_FAILURE);
}

/* The digit is alone, so that each character either stands on it or scrolls over it. */
static void try_each_character(const struct wired_glass *glass)
{
	rig_connect(glass);
	for (char text[2] = " "; *text <= '~'; ++*text)
		try(glass, text, text);
	try(glass, DEGREE, "°");
}

/* A segment is missing, or on one of the pixels so far, or on a new one. Returns the count. */
static unsigned int try_each_digit(struct wired_glass *glass, int segment, int pixels)
{
	unsigned int count = 0;

	if (segment == 7) {
		try_each_character(glass);
		return 1;
	}

	for (int pixel = NO_PIXEL; pixel <= pixels; pixel++) {
		glass->digits[0].segments[segment] = pixel;
		count += try_each_digit(glass, segment + 1, pixels + (pixel == pixels));
	}

	return count;
}

static void try_invented_glass(void)
{
	char plain[MOST_TEXT + 1], bytes[MOST_BYTES];
	struct wired_glass glass;

	invent_glass(&glass);
	rig_connect(&glass);

	/* The glass is not cleared between messages, so a sign or unit that stays lit is caught. */
	for (int i = 0; i < MESSAGES_PER_GLASS; i++) {
		invent_text(plain);
		invent_spelling(plain, bytes);
		try(&glass, plain, bytes);
	}
}

static void print_lookalikes(struct wired_glass *glass)
{
	bool lit['~' + 1][NR_PIXELS], listed['~' + 1] = { };

	for (int segment = 0; segment < 7; segment++)
		glass->digits[0].segments[segment] = segment;
	rig_connect(glass);

	/* A character that cannot stand still, as the plus, has no shape to compare. */
	for (int ch = ' '; ch <= '~'; ch++) {
		listed[ch] = !rig_write(&(char){ ch }, 1, 0);
		rig_look(lit[ch]);
	}

	for (int first = ' '; first <= '~'; first++) {
		int found = 0;

		if (listed[first])
			continue;
		for (int ch = first + 1; ch <= '~'; ch++) {
			if (listed[ch] || memcmp(lit[ch], lit[first], sizeof(lit[ch])))
				continue;
			listed[ch] = true;
			if (!found++)
				putchar(first);
			printf(" %c", ch);
		}
		if (found)
			putchar('\n');
	}
}

static bool report(int number, bool ran_all, const char *what)
{
	bool passed = ran_all && tally.still && tally.scrolling;

	printf("%s %d %s: %lu still, %lu scrolling in %lu steps\n",
	       passed ? "ok" : "not ok", number, what, tally.still, tally.scrolling, tally.steps);
	tally = (struct tally){ };

	return passed;
}

int main(int argc, char **argv)
{
	struct wired_glass one_digit = {
		.nr_digits = 1,
		.digits[0] = { .point = NO_PIXEL, .colon = { NO_PIXEL, NO_PIXEL } },
		.sign_bar = NO_PIXEL,
		.sign_upright = NO_PIXEL,
	};
	unsigned long glasses = argc > 1 ? strtoul(argv[1], NULL, 10) : 20000;
	bool passed;

	if (argc > 1 && !strcmp(argv[1], "lookalikes")) {
		print_lookalikes(&one_digit);
		return EXIT_SUCCESS;
	}

	choose = choose_at_random;
	srand48(argc > 2 ? atol(argv[2]) : 1);

	passed = report(1, try_each_digit(&one_digit, 0, 0) == ALL_DIGITS,
			"every character on every digit");

	for (unsigned long i = 0; i < glasses; i++)
		try_invented_glass();
	passed &= report(2, true, "numbers, words and units on made-up glass");

	puts("1..2");

	return !passed;
}
