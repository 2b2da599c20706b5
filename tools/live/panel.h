/* SPDX-License-Identifier: GPL-2.0 */
/* What the engine is to show: sections, each with a source, a style and an address */
#ifndef VKLCD_LIVE_PANEL_H
#define VKLCD_LIVE_PANEL_H

#include <poll.h>

#include "display/place.h"
#include "present.h"

#define MAX_SECTIONS	100

/* Where a section's readings go */
struct address {
	const struct display *display;
	int line;
	/* The whole name of a gauge's LED; empty for a line */
	char led[LED_NAME_SIZE];
};

/* A place is shared by those of its sections that have the highest rank. */
enum rank { NOT_DUE, DUE, URGENT };

/* The problem that was logged last, so that it is not repeated; and whether there is one now */
struct log {
	struct problem last;
	long long last_ms;
	bool has_problem;
};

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

	struct log problems, warnings;
};

enum panel_verdict {
	PANEL_READ,
	/* The file is at fault, and must be edited. */
	PANEL_WRONG,
	/* A display that the file names is absent, and may appear later. */
	PANEL_EARLY,
};

/* A panel starts zeroed. */
struct panel {
	int sections;
	struct section *section;
	/* A bus error or a rebind ends the command, where otherwise it would be waited out. */
	bool exits_on_error;
	bool has_hours;
	/* Optional. On SIGHUP this fills in the panel to show instead. */
	enum panel_verdict (*reload)(struct panel *panel);
};

/* The splitter of a panel's file. The caller sets @rest to the text, which is cut up in place. */
struct ini {
	char *rest;
	/* The last row that was taken: its number from 1, and either a section's name or a key */
	int row;
	char *section;
	char *key;
	/* All that follows the "=", comments too, without the blanks around it */
	char *value;
	/* The error message if the row is neither a heading nor a key; else NULL */
	const char *fault;
};

bool ini_next(struct ini *ini);
char *ini_plain_value(char *value, bool keeps_numbers);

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

/* Keeps a value on a line or a gauge, despite bus errors, driver rebinds and alerts */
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

/* @name is that of a section, or NULL. */
void log_if_writable(const char *name, const char *message);
void log_once(const char *name, struct log *log, const struct problem *problem, long long now_ms);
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
