/* SPDX-License-Identifier: GPL-2.0 */
/* A table's edges, by its own numbers and by the chip's; and what is wrong with it */
#ifndef VKLCD_TABLE_EDGES_H
#define VKLCD_TABLE_EDGES_H

#include "cell.h"
#include "glass/glass.h"
#include "lib/macros.h"

#define MAX_MESSAGES	20

/* Only the first MAX_MESSAGES are kept, but all are counted. */
struct messages {
	int count;
	char *text[MAX_MESSAGES];
};

/* A report starts zeroed. */
struct report {
	struct messages errors;
	struct messages warnings;
};

/* These always return false, so that a caller can report and fail in one statement. */
__printf(2, 3) bool add_message(struct messages *messages, const char *pattern, ...);
#define report_error(report, ...)	add_message(&(report)->errors, __VA_ARGS__)
#define report_warning(report, ...)	add_message(&(report)->warnings, __VA_ARGS__)
void report_print(const struct report *report, const char *source);
void free_report(struct report *report);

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

#define NOT_GIVEN	(-1)

/* What the chip and the options say of the table's pins, or of its COMs */
struct edge_wiring {
	/* A bit for each SEG or COM that the chip has */
	uint64_t available;
	/* The table's number for the chip's 0, or NOT_GIVEN */
	int first;
	/* --segs or --coms: the chip's number for each of the table's, lowest first; or empty */
	struct number_list list;
};

/* How one edge was read: the table's numbers, and the chip's for them */
struct edge_reading {
	struct number_list table;
	struct number_list chip;
};

bool map_coms_to_chip(const struct table *table, const struct edge_wiring *wiring,
		      struct edge_reading *reading, struct report *report);
bool map_pins_to_chip(const struct table *table, const struct edge_wiring *wiring,
		      struct edge_reading *reading, struct report *report);
void set_crossing_pixels(struct table *table, const struct edge_reading *pins,
			 const struct edge_reading *coms);

#endif
