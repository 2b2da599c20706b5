/* SPDX-License-Identifier: GPL-2.0 */
/* Judges whether what a person reads off the glass is what was written */

#ifndef JUDGE_H
#define JUDGE_H

#include "meaning.h"

struct tally {
	unsigned long still;
	unsigned long scrolling;
	unsigned long steps;
};

extern struct tally tally;

/*
 * Write @bytes to the rig, which has @glass, and read the result at each alignment
 * and each step. @plain is the same text in ASCII, DEGREE and NO_SHAPE. Returns
 * what is wrong, or NULL.
 */
const char *judge(const struct wired_glass *glass, const char *plain, const char *bytes);
void print_case(const struct wired_glass *glass, const char *bytes, const char *fault);

#endif
