/* SPDX-License-Identifier: GPL-2.0 */
/* What the engine is to show: sections, each with a source, a style and an address */
#ifndef VKLCD_LIVE_PANEL_H
#define VKLCD_LIVE_PANEL_H

#include <poll.h>

#include "owner.h"
#include "source.h"

#define MAX_SECTIONS	100

/* A place is shared by those of its sections that have the highest rank. */
enum rank { NOT_DUE, DUE, URGENT };

struct section {
	/* The section's name in messages; NULL for the single section of show, sensor or clock */
	char *name;
	struct source *source;
	struct style style;
	struct address address;
	/* How long the section is shown at a time, if it shares its line with others */
	int turn_ms;
	struct hours hours;

	enum rank rank;
	bool is_off_hours, has_failed;
	/* Until when "when" counts as met; NEVER while the reading meets it, or there is none */
	long long release_ms;
	/* A rate's last counter, and when that was read; 0 for none */
	struct decimal sample;
	long long sample_us;

	/* What was last logged of this section, so that log-once.c does not repeat it */
	struct problem last_problem, last_warning;
	long long last_problem_ms;
	bool has_problem;
};

/* A panel starts zeroed. */
struct panel {
	int sections;
	struct section *section;
	/* A bus error or a rebind ends the command, where otherwise it would be waited out. */
	bool exits_on_error;
	bool has_hours;
	/* Optional. On SIGHUP this fills in the panel to show instead, or returns false. */
	bool (*reload)(struct panel *panel);
};

enum panel_verdict {
	PANEL_READ,
	/* The file is at fault, and must be edited. */
	PANEL_WRONG,
	/* A display that the file names is absent, and may appear later. */
	PANEL_EARLY,
};

/* @display is for sections that name none, or NULL. Says what is wrong, and changes no display. */
enum panel_verdict panel_read(struct panel *panel, const char *path, const char *display,
			      bool tries_files);
int engine_run(struct panel *panel);
struct section *panel_add(struct panel *panel);
void panel_clear(struct panel *panel);
bool same_address(const struct address *one, const struct address *other);

void section_take_reading(struct section *section, long long now_ms);
enum rank section_rank(const struct section *section, long long now_ms);
void section_pause(struct section *section);
long long panel_follow_hours(struct panel *panel);

/* @name is that of a section, or NULL. */
void log_if_writable(const char *name, const char *message);
/* NO_PROBLEM records that the section shows its value again. */
void log_problem_once(struct section *section, const struct problem *problem, long long now_ms);
void log_warning_once(struct section *section, const struct problem *warning);
void log_display_error(const struct display *display, int error);

/* How many entries wake_wait() needs for itself, at the start of its array */
#define WAKE_FILES	3

struct events {
	bool clock_was_set;
	/* Some device has been added or removed. */
	bool devices_changed;
};

int wake_watch(const char *dir, const char *name);
void wake_unwatch(int watch);
void wake_discard_writes(void);
struct events wake_wait(struct pollfd *files, int count, long long until_ms);

#endif
