/* SPDX-License-Identifier: GPL-2.0 */
/* A display at one moment, running or previewed, and how it is printed */
#ifndef VKLCD_GLASS_SNAPSHOT_H
#define VKLCD_GLASS_SNAPSHOT_H

#include "layout.h"

#define MAX_SETTINGS	24

struct line_state {
	char *message;
	/* The text that the lit pixels read as */
	char *shown;
	/* The lit pixels show the message: nothing has drawn over it or turned it off. */
	bool has_message;
	bool scrolls;
};

/* The caller sets @glass and zeroes the rest. */
struct snapshot {
	const struct glass *glass;
	struct image ram;
	int settings;
	struct {
		const char *name;
		char *value;
		bool is_number;
	} setting[MAX_SETTINGS];
	struct line_state line[MAX_LINES];
};

void free_snapshot(struct snapshot *snapshot);
/* These two take ownership of @value and @message. A NULL @value adds no setting. */
void snapshot_add_setting(struct snapshot *snapshot, const char *name, char *value,
			  bool is_number);
void snapshot_set_line(struct snapshot *snapshot, int line, const struct layout *layout,
		       char *message, const struct image *lit);

void snapshot_print_json(const struct snapshot *snapshot);
void snapshot_print_text(const struct snapshot *snapshot);

#endif
