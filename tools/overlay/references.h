/* SPDX-License-Identifier: GPL-2.0 */
/* How an overlay refers to nodes of the running tree, and which nodes it must define itself */
#ifndef VKLCD_OVERLAY_REFERENCES_H
#define VKLCD_OVERLAY_REFERENCES_H

#include "dt/tree.h"
#include "lib/str.h"

struct references {
	/* The display's node */
	const struct tree_node *display;
	/* The paths of the nodes that the overlay has to define, and gives labels of its own */
	struct string_set own;
	/* What the user should know before loading the overlay */
	struct string_set warnings;
};

bool references_is_old_glass(const struct references *references, const struct tree_node *node);
bool references_is_included(const struct references *references, const struct tree_node *node);
char *references_label(const struct references *references, const struct tree_node *node);
char *references_provider(struct references *references, const struct tree_node *node);
char *references_target(struct references *references, const struct tree_node *node);

#endif
