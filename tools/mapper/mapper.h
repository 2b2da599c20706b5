/* SPDX-License-Identifier: GPL-2.0 */
/* The mapper's reasoning: answers in, questions out, and no input or output */
#ifndef VKLCD_MAPPER_MAPPER_H
#define VKLCD_MAPPER_MAPPER_H

#include "describe/answer.h"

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
	bool is_redone;
	short wrong_guesses;
	/* The pixels of the last wrong guess, which is not made again */
	short wrong_guess[MAX_SEGMENTS];
};

struct mapper {
	int columns;
	int commons;
	int pixels;
	bool has_layout;
	/* The glass has only the digits and signs; mapper_known_glass() adds the icons. */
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

	/* The map that is being edited, or NULL; and which of its icons are asked about again */
	const struct glass *old;
	bool is_reopened[MAX_PIXELS];
	/* Some answer was "none"; the pixels that the old map leaves out have had their turn. */
	bool was_answered_none, has_asked_unused;

	enum question question;
	struct image lit;
	/* The pixel of ASK_PIXEL, or the digit of ASK_COLON */
	int subject;
};

/* The answers so far. Replaying them rebuilds the mapper, which is how undo and resume work. */
struct history {
	struct mapper mapper;
	struct answer *answers;
	int count;
};

void mapper_start(struct mapper *mapper, int columns, int commons, const struct glass *old);
const char *mapper_apply(struct mapper *mapper, const struct answer *answer);

/* edit.c */
void edit_start(struct mapper *mapper);
bool edit_reopen_icons(struct mapper *mapper, const char *name);
bool edit_misses_part(const struct mapper *mapper);
void mapper_known_glass(const struct mapper *mapper, struct glass *glass);

/* history.c */
const char *history_apply(struct history *history, const struct answer *answer);
void history_save(const struct history *history, const char *path, const char *heading);
void history_load(struct history *history, const char *path, const char *heading);

/* guess.c */
bool guess_digits(struct mapper *mapper);
int guess_count_patterns(const struct mapper *mapper);
void guess_light_pattern(struct mapper *mapper);
void guess_keep_or_drop(struct mapper *mapper, bool right);

/* search.c */
bool search_next_question(struct mapper *mapper);
int search_percent_done(const struct mapper *mapper);

#endif
