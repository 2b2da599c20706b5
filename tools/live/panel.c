// SPDX-License-Identifier: GPL-2.0
/* What the engine is to show: sections, each with a source, a style and an address */

#include <string.h>

#include "lib/alloc.h"
#include "panel.h"

/* Returns a new, zeroed section. The pointer is valid until the next one is added. */
struct section *panel_add(struct panel *panel)
{
	size_t size = sizeof(*panel->section);

	panel->section = must(reallocarray(panel->section, panel->sections + 1, size));
	return memset(&panel->section[panel->sections++], 0, size);
}

void panel_clear(struct panel *panel)
{
	for (int i = 0; i < panel->sections; i++) {
		free(panel->section[i].name);
		free(panel->section[i].source);
	}
	free(panel->section);
	panel->section = NULL;
	panel->sections = 0;
}

bool same_address(const struct address *one, const struct address *other)
{
	return one->display == other->display && one->line == other->line &&
	       !strcmp(one->led, other->led);
}
