/* SPDX-License-Identifier: GPL-2.0 */
/* From a data sheet's table to a glass, with no input or output */
#ifndef VKLCD_TABLE_TABLE_H
#define VKLCD_TABLE_TABLE_H

#include "describe/answer.h"
#include "edges.h"

/* The table's digit numbers in reading order. With no lines, 1 is left of 2, and so on. */
struct digit_order {
	int lines;
	/* The index in the list at which each line ends */
	int end[MAX_LINES];
	struct number_list list;
};

/* The table's stroke for each of a digit's segments, in the binding's order */
struct letters {
	int count;
	int stroke[MAX_SEGMENTS];
};

/* What the user says a cell is. The name may end in @PIN, to pick one of several cells. */
struct cell_override {
	char *name;
	struct answer answer;
};

/* What a cell was taken for, where the table cannot say */
struct guess {
	/* The NAME and ANSWER of the --cell option that would confirm this guess */
	char *name, *answer;
	char *place;
	/* As in "the point after digit 2" */
	char *meaning;
	/* Why the table suggests otherwise, or NULL */
	const char *doubt;
	int pixel;
};

/* One table's options and results. It starts zeroed, and may be run again with more overrides. */
struct table_job {
	struct edge_wiring seg_wiring;
	struct edge_wiring com_wiring;
	/* The SEGs whose pins become COMs if the glass has more than four of those */
	uint64_t com_segs;
	/* From --digits, --letters and --cell */
	struct digit_order given_order;
	struct letters given_letters;
	int cells;
	struct cell_override *cell;

	/* How table_to_glass() read the table */
	struct edge_reading pins;
	struct edge_reading coms;
	struct digit_order order;
	struct letters letters;
	int guesses;
	struct guess *guess;
};

bool parse_digit_order(const char *text, struct digit_order *order);
bool parse_letters(const char *text, struct letters *letters);
char *letters_text(const struct letters *letters);
const char *job_add_override(struct table_job *job, const char *name, const char *typed);
int job_commons(const struct table_job *job);
void job_drop_override(struct table_job *job);
bool table_to_glass(const char *text, struct table_job *job, struct glass *glass,
		    struct report *report);
void free_job(struct table_job *job);

#endif
