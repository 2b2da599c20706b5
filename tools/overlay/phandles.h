/* SPDX-License-Identifier: GPL-2.0 */
/* Which properties hold phandles. A compiled tree does not tell, so their names must. */
#ifndef VKLCD_OVERLAY_PHANDLES_H
#define VKLCD_OVERLAY_PHANDLES_H

#include "dt/tree.h"

/* A property that is a list of phandles, each followed by its arguments */
struct phandle_list {
	/* The property's name, as a pattern of the shell */
	const char *pattern;
	/* The provider's property that counts the arguments, or NULL */
	const char *count_name;
	/* The count without that property; COUNT_REQUIRED if the provider must have it */
	int default_count;
};

#define COUNT_REQUIRED	(-1)

bool holds_only_numbers(const struct tree_node *node, const char *name);
const struct phandle_list *find_phandle_list(const char *name);

#endif
