/* SPDX-License-Identifier: GPL-2.0 */
/* From a reading to what a line or a gauge is to show */
#ifndef VKLCD_LIVE_PRESENT_H
#define VKLCD_LIVE_PRESENT_H

#include "display/display.h"
#include "reading.h"
#include "style.h"

/* The caller zeroes this first, and frees @value. */
struct presentation {
	/* What to write: a line's message, or a gauge's level */
	char *value;
	/* Why @value is dashes or a dark gauge, although the source gave a reading */
	struct problem problem;
	/* A caveat about a value that is shown */
	struct problem warning;
	/* How long the message takes to scroll past once; 0 if it stands still */
	long long scroll_ms;
};

void free_presentation(struct presentation *presentation);
void present_on_line(const struct reading *reading, const struct style *style,
		     const struct display *display, int line, struct presentation *out);
void present_on_gauge(const struct reading *reading, const struct style *style, int levels,
		      struct presentation *out);
int nearest_level(const struct decimal *number, const struct style *style, int levels);

#endif
