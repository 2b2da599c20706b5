/* SPDX-License-Identifier: GPL-2.0 */
/* What wakes the engine, apart from its sources: the time, and changes to its displays */
#ifndef VKLCD_LIVE_WAKE_H
#define VKLCD_LIVE_WAKE_H

#include <poll.h>
#include <stdbool.h>

/* How many entries wake_wait() needs for itself, at the start of its array */
#define WAKE_FILES	3

struct events {
	bool clock_was_set;
	/* Some device has been added or removed. */
	bool devices_changed;
};

long long uptime_ms(void);
int wake_watch(const char *dir, const char *name);
void wake_unwatch(int watch);
void wake_discard_writes(void);
struct events wake_wait(struct pollfd *files, int count, long long until_ms);

#endif
