/* SPDX-License-Identifier: GPL-2.0 */
/* Judges at every moment whether the glass shows what its source says, or lately said */

#ifndef WATCH_H
#define WATCH_H

#include "value.h"

/* The delays that the manual's readings.rst states, each with a margin for starting processes */
#define PIPE_DELAY_MS		200
#define POLL_DELAY_MS		1200
#define FAILING_DELAY_MS	5200
#define RETURN_DELAY_MS		300
#define RECOVERY_DELAY_MS	1200

/* How many looks have found what, over all scenes */
extern struct looks {
	unsigned long still, scrolling, dashes, dark;
} looks;

long long now_ms(void);
/* Start a scene, with a dark glass and a source that takes up to @delay_ms to be heard. */
void watch_start(int delay_ms, bool keeps_reading_while_failing);
void source_says(const struct value *value);
/* From now on only this may be seen, until it is called with NULL. "" is a dark glass. */
void expect_instead(const char *text);
/* For this long the glass may be dark too; or it may be anything. */
void allow_dark(int ms);
void allow_anything(int ms);

/* Let that much time pass. Returns what was wrong meanwhile, or NULL. */
const char *watch_for(int ms);

#endif
