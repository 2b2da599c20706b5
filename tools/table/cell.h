/* SPDX-License-Identifier: GPL-2.0 */
/* A file's text as rows and cells, and what each cell says without regard to the others */
#ifndef VKLCD_TABLE_CELL_H
#define VKLCD_TABLE_CELL_H

#include "lib/ranges.h"

/* Any number of a digit or a pin in a table is less than this. */
#define TABLE_NUMBERS	MAX_LIST_NUMBERS
#define MAX_PIECES	16

/* From LABEL_NUMBER to LABEL_SEG, a later kind is more surely the chip's own SEG number. */
enum label_kind { LABEL_NONE, LABEL_NUMBER, LABEL_PIN, LABEL_SEG, LABEL_COM };

struct label {
	enum label_kind kind;
	int number;
};

/* A stroke is a segment as a table names it: a letter, or one of the halves a1 to g2. */
#define LETTERS			26
#define STROKES			32
#define STROKE_BIT(stroke)	(1U << (stroke))
#define LETTER(letter)		STROKE_BIT((letter) - 'a')
#define LEFT_STROKES		(LETTER('e') | LETTER('f'))
/* The letters after g, on whose meaning makers disagree */
#define INNER_STROKES		(STROKE_BIT(LETTERS) - LETTER('h'))
#define FOREIGN_STROKES		(STROKE_BIT(LETTERS) - LETTER('n'))
#define HALVES_OF_A_AND_D	(0xfU << LETTERS)
#define HALVES_OF_G		(0x30U << LETTERS)

/* A line or field of digits is named by a letter, as in "B1A", or a number, as in "2.1A". */
#define GROUPS			(LETTERS + 1)

enum piece_kind { PIECE_NAME, PIECE_SEGMENTS, PIECE_POINT, PIECE_COLON };

/* One of the things that a cell joins, such as the 1B of "1B/1C" */
struct piece {
	enum piece_kind kind;
	/* The digit's group (see GROUPS), counted from 1; 0 if the piece names none */
	int group;
	/* -1 for a point or a colon that names no digit */
	int digit;
	/* A bit for each stroke. A point written P has bit P too, as some makers mean a segment. */
	unsigned int strokes;
	/* Written as "A1" rather than "1A", so it may be an icon's name */
	bool letter_first;
	const char *text;
	int length;
};

const char *stroke_name(int stroke);
int scan_stroke(const char **text, bool with_halves);
struct label cell_label(const char *text);
bool cell_is_empty(const char *text);
const char *cell_remark(const char *text);
int cell_pieces(const char *text, struct piece pieces[MAX_PIECES]);
int cell_segments(const char *text);

/* As a separator: any run of blanks */
#define BLANKS		' '
/* As a separator: any run of blanks, comment marks and the punctuation of a C array */
#define PUNCTUATION	'{'

struct cell {
	/* In lower case, with single blanks, and in ASCII as far as that has the characters */
	const char *text;
	/* The start of the cell as it was written, for messages */
	const char *written;
	/* The cell's index in its row. Without separators, this need not match the heading. */
	int column;
	/* The span [left, right): in columns, or in characters if there are no separators */
	int left, right;
	struct label label;
	/* As cell_segments() counts them */
	int segments;
};

struct row {
	/* The row's number in the file, from 1 */
	int number;
	/* The number of the row's cells, including the empty ones */
	int columns;
	/* How many of its cells are segments, and how many different COMs it names */
	int segments, coms;
	int cells;
	struct cell *cell;
};

/* Cells without text are left out, and so are empty rows and borders such as "+---+". */
struct grid {
	char separator;
	/* The separator is not a blank, so empty cells keep their columns. */
	bool has_separators;
	int rows;
	struct row *row;
	/* The row in which a quote opens and never closes, or 0 */
	int open_quote;
	struct cell *all_cells;
	char *strings;
};

char *normalise_cell_text(const char *text);
void grid_parse(struct grid *grid, const char *text, char separator, int tab_width);
void free_grid(struct grid *grid);

#endif
