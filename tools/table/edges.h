/* SPDX-License-Identifier: GPL-2.0 */
/* Finding the table in a file: its edges, and the pin and COM of each cell between them */
#ifndef VKLCD_TABLE_EDGES_H
#define VKLCD_TABLE_EDGES_H

#include "cell.h"
#include "glass/glass.h"
#include "grid.h"
#include "report.h"

/* One more than MAX_COMS, since a table may number its COMs from 1 */
#define TABLE_COMS	(MAX_COMS + 1)

/* Where a pin and a COM of the table cross, by the table's own numbers */
struct crossing {
	/* The table has a cell here, though perhaps an empty one. */
	bool is_listed;
	/* NULL if the cell is empty */
	const char *text;
	/* For messages: "1A" (row 3, SEG0, COM1) */
	char *place;
	/* The chip's pixel, which set_crossing_pixels() sets */
	int pixel;
};

/* A table starts zeroed. */
struct table {
	struct grid grid;
	/* What the numbers along the edge are said to be: LABEL_SEG, LABEL_PIN, or LABEL_NUMBER */
	enum label_kind pin_kind;
	bool has_pin[TABLE_NUMBERS];
	bool has_com[TABLE_COMS];
	/* The pins of the glass that are its COMs. Their cells count as empty. */
	bool is_com_pin[TABLE_NUMBERS];
	struct crossing at[TABLE_NUMBERS][TABLE_COMS];
};

bool table_find(struct table *table, const char *text, struct report *report);
void table_clear(struct table *table);

#endif
