/* SPDX-License-Identifier: GPL-2.0 */
/* A device tree in memory, and reading one from sysfs, from a blob or from source */
#ifndef VKLCD_DT_TREE_H
#define VKLCD_DT_TREE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct tree_property {
	struct tree_property *next;
	/* A NUL follows the value, and is not counted in its size. */
	char *name, *value;
	size_t size;
};

struct tree_node {
	struct tree_node *parent, *children, *last_child, *next;
	struct tree_property *properties, *last_property;
	/* The end of the path, with the unit address */
	const char *name;
	char path[];
};

#define for_each_child(child, node) \
	for (const struct tree_node *child = (node)->children; child; child = child->next)
#define for_each_property(entry, node) \
	for (const struct tree_property *entry = (node)->properties; entry; entry = entry->next)

/* With a NULL @parent this makes a top node, and @name is its whole path. */
struct tree_node *tree_add_node(struct tree_node *parent, const char *name);
void tree_add_property(struct tree_node *node, const char *name, const void *value, size_t size);
void free_tree(struct tree_node **node);

/* In these, a NULL @node has no properties and no children. */
struct tree_property *tree_property(const struct tree_node *node, const char *name);
const char *tree_string(const struct tree_node *node, const char *name);
bool tree_has_string(const struct tree_node *node, const char *name, const char *wanted);
bool tree_u32(const struct tree_node *node, const char *name, uint32_t *value);
struct tree_node *tree_find(const struct tree_node *node, const char *path);

uint32_t tree_cell(const struct tree_property *property, int index);
bool tree_is_enabled(const struct tree_node *node);
bool tree_is_below(const struct tree_node *node, const struct tree_node *ancestor);
const struct tree_node *tree_root(const struct tree_node *node);
const struct tree_node *tree_next(const struct tree_node *node);
const struct tree_node *tree_by_phandle(const struct tree_node *root, uint32_t phandle);
bool tree_has_label(const struct tree_node *node, const char *label);
const char *tree_label(const struct tree_node *node);

#define MAX_BLOB_BYTES	(1024 * 1024)

struct tree_node *tree_from_sysfs(const char *path);
const struct tree_node *running_tree(void);
char *device_node_path(const char *device);

bool is_blob(const void *bytes, size_t size);
struct tree_node *tree_from_blob(const void *blob, size_t size, char **problem);
char *compile_source(const char *path, const char *source, size_t *size);

#endif
