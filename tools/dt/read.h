/* SPDX-License-Identifier: GPL-2.0 */
/* Reading a device tree into memory: from sysfs, from a blob, or with dtc from source */
#ifndef VKLCD_DT_READ_H
#define VKLCD_DT_READ_H

#include "tree.h"

#define MAX_BLOB_BYTES	(1024 * 1024)

struct tree_node *tree_from_sysfs(const char *path);
const struct tree_node *running_tree(void);
char *device_node_path(const char *device);

bool is_blob(const void *bytes, size_t size);
struct tree_node *tree_from_blob(const void *blob, size_t size, char **problem);
char *compile_source(const char *path, const char *source, size_t *size);

#endif
