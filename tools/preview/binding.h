/* SPDX-License-Identifier: GPL-2.0 */
/* Warning of what a display's node has that the binding lacks */
#ifndef VKLCD_PREVIEW_BINDING_H
#define VKLCD_PREVIEW_BINDING_H

#include "dt/tree.h"

void warn_of_unknown_names(const char *file, const struct tree_node *node);

#endif
