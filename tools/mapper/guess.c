// SPDX-License-Identifier: GPL-2.0
/*
 * Guessing that digits are wired like a known one, the "model", and checking the guesses.
 *
 * Each guessed pixel gets a binary code of its own, never 0, and pattern N lights
 * the pixels whose code has bit N. Any wrong pixel spoils at least one pattern, so
 * six answers prove 56 segments.
 */

#include <limits.h>
#include <string.h>

#include "mapper.h"

#define NO_SHIFT	INT_MIN
/* With fewer unknown segments than this, checking a guess takes as many answers as asking. */
#define WORTH_GUESSING	4

/* Returns the constant offset from the model's pixels to the digit's known ones, or NO_SHIFT. */
static int known_shift(const struct digit *digit, const struct digit *model)
{
	int shift = NO_SHIFT;

	if (digit->segments != model->segments)
		return NO_SHIFT;
	for (int segment = 0; segment < digit->segments; segment++) {
		if (digit->pixel[segment] == NO_PIXEL)
			continue;
		if (shift != NO_SHIFT && shift != digit->pixel[segment] - model->pixel[segment])
			return NO_SHIFT;
		shift = digit->pixel[segment] - model->pixel[segment];
	}
	return shift;
}

/* Works out a digit's shift from the two nearest on its line whose shifts are known. */
static int extrapolate_shift(const struct glass *glass, const int *shifts, int index)
{
	int near[2], found = 0, difference;

	for (int away = 1; away < MAX_LINE_DIGITS; away++)
		for (int i = index - away; i <= index + away && found < 2; i += 2 * away)
			if (i >= 0 && i < glass->digits && shifts[i] != NO_SHIFT &&
			    glass->digit[i].line == glass->digit[index].line)
				near[found++] = i;
	if (found < 2)
		return NO_SHIFT;

	difference = shifts[near[1]] - shifts[near[0]];
	if (difference % (near[1] - near[0]))
		return NO_SHIFT;
	return shifts[near[0]] + difference / (near[1] - near[0]) * (index - near[0]);
}

static bool try_guess(struct mapper *mapper, int index, const struct digit *model, int shift)
{
	struct digit_notes *notes = &mapper->notes[index];
	struct digit *digit = &mapper->glass.digit[index];
	bool was_wrong = notes->wrong_guesses;

	for (int segment = 0; segment < digit->segments; segment++) {
		int pixel = model->pixel[segment] + shift;

		if (digit->pixel[segment] == NO_PIXEL &&
		    (pixel < 0 || pixel >= mapper->pixels || mapper->state[pixel] != PIXEL_UNKNOWN))
			return false;
		was_wrong &= pixel == notes->wrong_guess[segment];
	}
	if (was_wrong)
		return false;

	for (int segment = 0; segment < digit->segments; segment++) {
		if (digit->pixel[segment] != NO_PIXEL)
			continue;
		digit->pixel[segment] = model->pixel[segment] + shift;
		mapper->state[digit->pixel[segment]] = PIXEL_GUESSED;
	}
	notes->guessed = true;
	return true;
}

static bool guess_from_model(struct mapper *mapper, const struct digit *model)
{
	const struct glass *glass = &mapper->glass;
	int shifts[MAX_DIGITS];
	bool any = false;

	for (int i = 0; i < glass->digits; i++)
		shifts[i] = known_shift(&glass->digit[i], model);

	for (int i = 0; i < glass->digits; i++) {
		const struct digit_notes *notes = &mapper->notes[i];
		const struct digit *digit = &glass->digit[i];
		int known = digit_known_segments(digit);
		int shift;

		if (digit->segments != model->segments ||
		    digit->segments - known < WORTH_GUESSING ||
		    notes->wrong_guesses >= MAX_WRONG_GUESSES || (any && notes->guess_alone))
			continue;
		shift = known ? shifts[i] : extrapolate_shift(glass, shifts, i);
		if (shift == NO_SHIFT || !try_guess(mapper, i, model, shift))
			continue;
		any = true;
		if (notes->guess_alone)
			break;
	}
	return any;
}

/* Puts guesses into the glass, to be kept or taken out by guess_keep_or_drop(). */
bool guess_digits(struct mapper *mapper)
{
	mapper->pattern = 0;
	for (int i = 0; i < mapper->glass.digits; i++) {
		const struct digit *model = &mapper->glass.digit[i];

		if (digit_known_segments(model) == model->segments &&
		    guess_from_model(mapper, model))
			return true;
	}
	return false;
}

static int bits_for(int value)
{
	int bits = 0;

	while (value >> bits)
		bits++;
	return bits;
}

static int count_guessed(const struct mapper *mapper, int *segments)
{
	int count = 0;

	for (int i = 0; i < mapper->glass.digits; i++) {
		if (mapper->notes[i].guessed) {
			*segments = mapper->glass.digit[i].segments;
			count++;
		}
	}
	return count;
}

/* How many patterns check the guesses; 0 if there are none */
int guess_count_patterns(const struct mapper *mapper)
{
	int segments = 0, count = count_guessed(mapper, &segments);

	return count ? bits_for(segments) + bits_for(count - 1) : 0;
}

/* Lights the current check: first one shape on all guessed digits, and later whole digits. */
void guess_light_pattern(struct mapper *mapper)
{
	int rank = 0;

	for (int i = 0; i < mapper->glass.digits; i++) {
		const struct digit *digit = &mapper->glass.digit[i];

		if (!mapper->notes[i].guessed)
			continue;
		for (int segment = 0; segment < digit->segments; segment++) {
			/* Joined segments are one pixel, and so must have one code. */
			int code = rank << bits_for(digit->segments) |
				   (digit_first_joined_segment(digit, segment) + 1);

			if (code >> mapper->pattern & 1)
				light_pixel(&mapper->lit, digit->pixel[segment]);
		}
		rank++;
	}
}

/* Keeps the guesses if they were right, and otherwise takes them out of the glass. */
void guess_keep_or_drop(struct mapper *mapper, bool right)
{
	int segments = 0, count = count_guessed(mapper, &segments);

	for (int i = 0; i < mapper->glass.digits; i++) {
		struct digit_notes *notes = &mapper->notes[i];
		short *pixel = mapper->glass.digit[i].pixel;

		if (!notes->guessed)
			continue;
		notes->guessed = false;
		notes->guess_alone = !right;
		if (!right && count == 1) {
			notes->wrong_guesses++;
			memcpy(notes->wrong_guess, pixel, sizeof(notes->wrong_guess));
		}
		for (int segment = 0; segment < segments; segment++) {
			/* Keep what the user named. A pixel of joined segments comes by twice. */
			if (mapper->state[pixel[segment]] == PIXEL_NAMED)
				continue;
			mapper->state[pixel[segment]] = right ? PIXEL_NAMED : PIXEL_UNKNOWN;
			if (!right)
				pixel[segment] = NO_PIXEL;
		}
	}
}
