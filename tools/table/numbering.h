/* SPDX-License-Identifier: GPL-2.0 */
/* From the table's numbers for pins and COMs to the chip's */
#ifndef VKLCD_TABLE_NUMBERING_H
#define VKLCD_TABLE_NUMBERING_H

#include "edges.h"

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
