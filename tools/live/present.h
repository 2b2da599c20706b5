/* SPDX-License-Identifier: GPL-2.0 */
/* From a reading to what a line or a gauge is to show */
#ifndef VKLCD_LIVE_PRESENT_H
#define VKLCD_LIVE_PRESENT_H

#include "display/display.h"
#include "source.h"

/* The caller zeroes this first. */
struct presentation {
	/* What to write: a line's message, or a gauge's level */
	char value[MAX_LINE_BYTES + 1];
	/* Why @value is dashes or a dark gauge, although the source gave a reading */
	struct problem problem;
	/* A caveat about a value that is shown */
	struct problem warning;
	/* How long the message takes to scroll past once; 0 if it stands still */
	long long scroll_ms;
};

bool parse_operand(const char *text, struct quantity *quantity, struct problem *problem);
bool compute_value(const struct reading *reading, const struct style *style,
		   struct quantity *quantity, struct presentation *out);
void present_on_line(const struct reading *reading, const struct style *style,
		     const struct display *display, int line, struct presentation *out);
void present_on_gauge(const struct reading *reading, const struct style *style, int levels,
		      struct presentation *out);
int nearest_level(const struct decimal *number, const struct style *style, int levels);

/* Of fit.c. The caller frees each char * result. */
char *separate_lookalikes(const struct layout *layout, const char *text, bool is_quantity);
char *format_quantity(const struct layout *layout, const struct quantity *quantity, int places);
char *fit_quantity(const struct layout *layout, struct quantity quantity,
		   const struct style *style);
void fit_dashes(const struct layout *layout, char *dashes);
const char *fit_clock_format(const struct layout *layout);

#endif
