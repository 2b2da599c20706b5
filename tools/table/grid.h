/* SPDX-License-Identifier: GPL-2.0 */
/* Cutting a file's text into rows and cells */
#ifndef VKLCD_TABLE_GRID_H
#define VKLCD_TABLE_GRID_H

#include "cell.h"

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
