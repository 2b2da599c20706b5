/* SPDX-License-Identifier: GPL-2.0 */
/* Finding which cells of a row stand under which heading */
#ifndef VKLCD_TABLE_BLOCK_H
#define VKLCD_TABLE_BLOCK_H

#include "grid.h"

/* The most cells in a heading: twice the most pins. It bounds the work for each row. */
#define MAX_HEADINGS	(2 * TABLE_NUMBERS)

/* A way to put a row's cells under the headings */
struct layout_rule {
	enum { BY_POSITION, FROM_START, FROM_COM } anchor;
	/* The columns by which the heading is too far left, or the cells after the anchor */
	int offset;
};

/* A heading and the rows below it */
struct block {
	bool has_separators;
	/* The heading has the COMs and each row is a pin, rather than the other way round. */
	bool coms_across;
	const struct row *heading;
	/* The heading's cells from its first label to its last */
	const struct cell *column;
	int columns;
	const struct row *row;
	int rows;

	/* Set by block_choose_rules(): the best rule, then one for the rows that it does not fit */
	struct layout_rule rule[2];
	/* Another offset for the first column would score as well as the chosen one. */
	bool is_ambiguous;
};

struct placed_row {
	/* The cell in each of the block's columns, or NULL */
	const struct cell *under[MAX_HEADINGS];
	/* The row's cells before @from and from @to on are labels and remarks. */
	int from, to;
	const struct layout_rule *rule;
};

int cell_pixel_score(const struct cell *cell);
bool is_edge_label(const struct block *block, const struct cell *cell, bool in_heading);
void block_choose_rules(struct block *block);
bool block_place(const struct block *block, const struct row *row, struct placed_row *placed);
const struct cell *heading_over(const struct block *block, const struct row *row,
				const struct placed_row *placed, int index);

#endif
