/* SPDX-License-Identifier: GPL-2.0 */
/* Finding a display's node in a compiled device tree or overlay */
#ifndef VKLCD_PREVIEW_BLOB_H
#define VKLCD_PREVIEW_BLOB_H

#include "lib/tree.h"

#define MOST_TREE_BYTES	(1024 * 1024)

bool is_blob(const void *bytes, size_t size);
struct tree_node *blob_find_display(const void *blob, size_t size, const char *label,
				    char **problem);

#endif
