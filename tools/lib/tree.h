/* SPDX-License-Identifier: GPL-2.0 */
/* A device tree's node in memory, with all that is below it */
#ifndef VKLCD_LIB_TREE_H
#define VKLCD_LIB_TREE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct tree_property {
	struct tree_property *next;
	char *name;
	size_t size;
	/* A NUL follows the value. */
	char value[];
};

struct tree_node {
	struct tree_node *parent, *children, *next;
	struct tree_property *properties;
	/* With its unit address. The top node has its whole path here. */
	char name[];
};

/* With a NULL @parent this makes a top node. A node or property that is there already is reused. */
struct tree_node *tree_add_node(struct tree_node *parent, const char *name);
void tree_set(struct tree_node *node, const char *name, const void *value, size_t size);
struct tree_node *tree_read_folder(const char *folder, const char *path);
void free_tree(struct tree_node **node);

const struct tree_property *tree_property(const struct tree_node *node, const char *name);
const char *tree_string(const struct tree_node *node, const char *name);
bool tree_u32(const struct tree_node *node, const char *name, uint32_t *value);
bool tree_is_enabled(const struct tree_node *node);
char *tree_path(const struct tree_node *node);

#endif
