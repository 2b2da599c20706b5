/* SPDX-License-Identifier: GPL-2.0 */
/* Finding a display's node in a device tree or an overlay */
#ifndef VKLCD_PREVIEW_FIND_DISPLAY_H
#define VKLCD_PREVIEW_FIND_DISPLAY_H

#include "dt/tree.h"

struct tree_node *find_display_node(const struct tree_node *root, const char *label,
				    char **problem);

#endif
