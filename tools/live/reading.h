/* SPDX-License-Identifier: GPL-2.0 */
/* What a source says at one moment */
#ifndef VKLCD_LIVE_READING_H
#define VKLCD_LIVE_READING_H

#include "lib/input.h"
#include "lib/macros.h"

#define PROBLEM_SIZE	512

/* A reading has no pointers, so that a child process can send it through a pipe. */
struct reading {
	char text[MAX_LINE_BYTES + 1];
	/* The unit that the number is known to be in, though the text does not name it; or "" */
	char unit[16];
	/* How long its sensor takes to measure anew; 0 if that is soon enough not to matter */
	int period_ms;
	/* Why there is no value; empty if there is one */
	char problem[PROBLEM_SIZE];
};

void reading_is(struct reading *reading, const char *text);
__printf(2, 3) bool reading_fails(struct reading *reading, const char *why, ...);

#endif
