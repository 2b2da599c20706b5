/* SPDX-License-Identifier: GPL-2.0 */
/* What is known of a table's cells while a glass is put together from them */
#ifndef VKLCD_TABLE_ASSEMBLY_H
#define VKLCD_TABLE_ASSEMBLY_H

#include "table.h"

/* One piece of a cell (see struct piece), with its position and how it is interpreted */
struct entry {
	const struct crossing *crossing;
	int pin;
	/* Parsed from the cell alone at first, and then revised from the rest of the table */
	struct piece piece;
	/* The user's --cell for the piece, which takes precedence; or NULL */
	const struct answer *override;
	/* The table alone does not settle what the piece is. */
	bool is_guess;
	/* Evidence in the table against the guess, as text for the user; or NULL */
	const char *doubt;
};

/* What the table's cells say of one digit */
struct found_digit {
	unsigned int strokes;
	/* Strokes that are written letter first, as B1, and so may be icons */
	unsigned int doubtful_strokes;
	/* 7, 14 or 16 */
	int segments;
	/* The digit's first cell; NULL if the table has no such digit */
	const struct crossing *first;
	/* As in struct piece. Each group is a line, unless --digits says otherwise. */
	int group;
	/* The digit in the glass; NULL until place_digits() has added it */
	struct digit *digit;
	const struct entry *entry[DIGIT_PARTS];
};

struct assembly {
	const struct table *table;
	struct table_job *job;
	struct glass *glass;
	struct report *report;
	/* The pieces of one cell follow each other. */
	struct entry *entry, *end;
	/* By the table's number for each digit */
	struct found_digit found[TABLE_NUMBERS];
};

static inline bool is_mark(const struct piece *piece)
{
	return piece->kind == PIECE_POINT || piece->kind == PIECE_COLON;
}

/* The steps from cells to a glass, in the order in which they run */
void list_entries(struct assembly *assembly);
void find_digits(struct assembly *assembly);
bool place_digits(struct assembly *assembly);
void guess_letters(struct assembly *assembly);
void guess_marks(struct assembly *assembly);
void fill_glass(struct assembly *assembly);
void list_guesses(struct assembly *assembly);

void symbols_add(struct glass *glass, const char *text, int length, const struct crossing *crossing,
		 struct report *report);
void symbols_finish(struct assembly *assembly);
struct piece entry_meaning(const struct entry *entry);
void mark_as_guess(struct entry *entry, enum piece_kind kind, const char *doubt);
unsigned int letters_as_strokes(const struct letters *letters);
unsigned int segments_of_stroke(const struct letters *letters, int segments, int stroke);

#endif
