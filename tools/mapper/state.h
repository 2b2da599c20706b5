/* SPDX-License-Identifier: GPL-2.0 */
/* What the mapper knows so far, and what it is asking */
#ifndef VKLCD_MAPPER_STATE_H
#define VKLCD_MAPPER_STATE_H

#include "describe/icon-set.h"

/*
 * The mapper numbers pixels without gaps, column by column, where a column is a
 * SEG that the chip has a pin for. The pixels of two digits that are wired alike
 * then differ by a constant, their "shift".
 */

#define MAX_WRONG_GUESSES	2

enum pixel_state {
	PIXEL_UNKNOWN,
	PIXEL_DARK,	/* lighting it shows nothing on the glass */
	PIXEL_GUESSED,	/* a guess has it, which the user has yet to confirm */
	PIXEL_NAMED,
};

enum question {
	ASK_LAYOUT,	/* how many digits? */
	ASK_PIXEL,	/* what is this pixel? */
	ASK_ANY,	/* is any of these pixels on the glass? */
	ASK_GUESS,	/* does the glass show this pattern? */
	ASK_COLON,	/* is this pixel the whole colon? */
	ASK_FINAL,	/* do the digits count up? */
	ASK_NO_MORE,
};

struct digit_notes {
	bool guessed;
	/* The last check of a guess for this digit failed, so it is next guessed alone. */
	bool guess_alone;
	bool colon_checked;
	short wrong_guesses;
	/* The pixels of the last wrong guess, which is not made again */
	short wrong_guess[MAX_SEGMENTS];
};

struct mapper {
	int columns;
	int commons;
	int pixels;
	bool has_layout;
	/* The glass has only the digits and signs, until mapper_glass() adds the icons. */
	struct glass glass;
	struct digit_notes notes[MAX_DIGITS];
	struct icon_set icons;
	enum pixel_state state[MAX_PIXELS];
	/* The suspects: a group of pixels in which at least one is expected to be on the glass */
	struct image suspects;
	/* The search for the first pixel of the glass is over. */
	bool has_searched;
	/* Which of the patterns that check the guesses is showing */
	int pattern;

	enum question question;
	struct image lit;
	/* The pixel of ASK_PIXEL, or the digit of ASK_COLON */
	int subject;
};

/* guess.c */
bool guess_digits(struct mapper *mapper);
int guess_count_patterns(const struct mapper *mapper);
void guess_light_pattern(struct mapper *mapper);
void guess_keep_or_drop(struct mapper *mapper, bool right);

/* search.c */
bool search_next_question(struct mapper *mapper);

#endif
