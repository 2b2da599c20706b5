/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of "vklcd map" share */
#ifndef VKLCD_COMMANDS_MAP_H
#define VKLCD_COMMANDS_MAP_H

#include "display/display.h"
#include "mapper/mapper.h"
#include "options.h"
#include "overlay/overlay.h"
#include "table/table.h"

/* The values of --first-seg and --segs, or of --first-com and --coms */
struct edge_options {
	int first;
	const char *list;
};

struct map_options {
	const char *output;
	bool force, restart, install, edit;
	/* How to read a table */
	const char *table, *encoding, *digits, *letters, **cells;
	struct edge_options segs, coms;
	/* How to make a table from a program */
	const char *font, *at, *bit_order;
	/* The wiring of a display that is not running */
	const char *chip, *pins, *bus, *address, *subaddress, *bias;
};

/* These two return the overlay's source, which the caller frees. */
char *overlay_from_questions(const char *display, const char *answers_path,
			     const struct map_options *options);
char *overlay_from_table(const char *display, const struct map_options *options);

char *table_from_font(const char *program, const char *title, const struct map_options *options,
		      const struct display *display, uint64_t segs, int commons);
void wiring_from_options(struct wiring *wiring, const char *label,
			 const struct map_options *options);
void ask_about_guesses(const char *text, struct table_job *job, struct glass *glass,
		       const struct display *display);
const char *read_answer(struct answer *answer);
void light_for_question(const struct display *display, const struct image *image);

void prompt_help(void);
void prompt_legend(const struct glass *glass);
void prompt_upside_down(void);
void prompt_question(const struct mapper *mapper, int number, bool blinking);

#endif
