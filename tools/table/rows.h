/* SPDX-License-Identifier: GPL-2.0 */
/* Reading the rows below one heading into a table */
#ifndef VKLCD_TABLE_ROWS_H
#define VKLCD_TABLE_ROWS_H

#include "block.h"
#include "edges.h"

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
