/* SPDX-License-Identifier: GPL-2.0 */
/* What the engine is to show: sections, each with a source, a style and an address */
#ifndef VKLCD_LIVE_PANEL_H
#define VKLCD_LIVE_PANEL_H

#include "owner.h"
#include "source.h"
#include "style.h"

struct section {
	/* The section's name in messages; NULL for the single section of show, sensor or clock */
	char *name;
	struct source *source;
	struct style style;
	struct address address;
	/* How long the section is shown at a time, if it shares its line with others */
	int turn_ms;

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
	/* Optional. On SIGHUP this fills in the panel to show instead, or returns false. */
	bool (*reload)(struct panel *panel);
};

struct section *panel_add(struct panel *panel);
void panel_clear(struct panel *panel);
bool same_address(const struct address *one, const struct address *other);

#endif
