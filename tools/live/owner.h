/* SPDX-License-Identifier: GPL-2.0 */
/* Keeping a value on a line or a gauge, despite bus errors, driver rebinds and alerts */
#ifndef VKLCD_LIVE_OWNER_H
#define VKLCD_LIVE_OWNER_H

#include "display/place.h"

/* Where a section's readings go */
struct address {
	const struct display *display;
	int line;
	/* The whole name of a gauge's LED; empty for a line */
	char led[LED_NAME_SIZE];
};

struct owner {
	struct address address;
	struct place place;
	int claim;
	int watch;
	int gate;
	/* Whether the owner has written at all, and whether its last value was not blank */
	bool has_drawn, is_lit;
	/* When to draw next; NEVER while the place is up to date */
	long long due_ms;
	long long drawn_ms;
	/* Why the last try failed, as an errno, or 0; and the pause before the next */
	int error;
	int pause_ms;
	/* When to log that a borrower is holding the owner up */
	long long complaint_ms;
};

void owner_start(struct owner *owner, const struct address *address);
void owner_end(struct owner *owner);
const struct icon *owner_icon(const struct owner *owner);
bool owner_begin_write(struct owner *owner, long long now_ms);
void owner_write(struct owner *owner, const char *value, bool from_start, long long now_ms);
void owner_check(struct owner *owner, bool devices_changed, long long now_ms);
/* The first call must come before guardian_start(). */
bool owner_blink(const struct owner *owner, bool blinks);
void owner_end_blinking(const struct owner *owner);

#endif
