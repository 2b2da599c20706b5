/* SPDX-License-Identifier: GPL-2.0 */
/* Reading the rows below one heading into a table, each cell under its own heading */
#ifndef VKLCD_TABLE_ROWS_H
#define VKLCD_TABLE_ROWS_H

#include "cell.h"
#include "edges.h"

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

struct reader {
	struct table *table;
	struct report *report;
	/* Rows of segments that have a SEG but no heading are read too. */
	bool needs_no_heading;
	/* How well this way of reading suits the file */
	int score;
	struct block block;
	/* The kind of the heading's labels, if the heading lists the pins */
	enum label_kind heading_kind;
	/* The label of the first row with segments; other rows' labels must be like it. */
	const struct cell *model;
	enum label_kind model_kind;
	/* The most cells that a row of the block is expected to have */
	int max_cells;
	/* How long a full row is, and how many of the block's are shorter */
	int full_length, short_rows;
	/* The number of the last row that was read as part of the table */
	int last_row;
	struct placed_row placed;
};

enum label_kind label_kind_from_corner(const struct row *heading, const struct cell *label);
bool has_pixels(const struct reader *reader, const struct row *row);
void read_block(struct reader *reader, const struct row *end);

#endif
