/* SPDX-License-Identifier: GPL-2.0 */
/* The seeded sources, and the command that shows each */

#ifndef FEED_H
#define FEED_H

#include <stdbool.h>

enum feed {
	ROUNDED_PIPE, PLAIN_PIPE, SCALED_PIPE, COUNTER_PIPE, SENSOR, PANEL_FILE, PANEL_COMMAND,
	CLOCK, NR_FEEDS
};

/* Make the source, and return the arguments of vklcd, for a shell. *@input is its input or -1. */
const char *feed_start(enum feed feed, int *input);
/* Call this before each stretch of watching. With @anew, the source gets another value. */
void feed_on(bool anew);
/* The program that writes the pipe dies. Returns false for a source that is no pipe. */
bool feed_dies(void);
void feed_end(void);
/* Replace a file in one step, so that no reader finds it empty. */
void put_file(const char *name, const char *text);

/* Add to the story of the scene, which is printed if it goes wrong. */
[[gnu::format(printf, 1, 2)]]
void tell(const char *event, ...);
extern char *story;

#endif
