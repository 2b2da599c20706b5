/* SPDX-License-Identifier: GPL-2.0 */
/* Warning of properties and nodes that the binding does not define */
#ifndef VKLCD_PREVIEW_BINDING_H
#define VKLCD_PREVIEW_BINDING_H

#include "dt/tree.h"

void warn_of_unknown_names(const char *file, const struct tree_node *node);

#endif
