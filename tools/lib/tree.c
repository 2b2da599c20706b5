// SPDX-License-Identifier: GPL-2.0
/* A device tree's node in memory, with all that is below it */

#include <string.h>

#include "dt.h"
#include "file.h"
#include "tree.h"

struct tree_node *tree_add_node(struct tree_node *parent, const char *name)
{
	struct tree_node *top = NULL, **link = parent ? &parent->children : &top;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (!*link) {
		*link = must(calloc(1, sizeof(**link) + strlen(name) + 1));
		(*link)->parent = parent;
		memcpy((*link)->name, name, strlen(name));
	}
	return *link;
}

void tree_set(struct tree_node *node, const char *name, const void *value, size_t size)
{
	struct tree_property *property = must(calloc(1, sizeof(*property) + size + 1));
	struct tree_property **link = &node->properties;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	property->next = *link ? (*link)->next : NULL;
	property->name = *link ? (*link)->name : must(strdup(name));
	property->size = size;
	memcpy(property->value, value, size);
	free(*link);
	*link = property;
}

static void add_folder(struct tree_node *node, const char *folder)
{
	char **names __free(list) = list_dir(folder);
	char **children __free(list) = dt_children(folder);

	for (char **name = names; *name; name++) {
		char *value __free(text) = NULL;
		size_t size;

		value = read_bytes(folder, *name, &size);
		if (value)
			tree_set(node, *name, value, size);
	}
	for (char **child = children; *child; child++)
		add_folder(tree_add_node(node, base_name(*child)), *child);
}

/* Reads a node of the running tree, which sysfs shows as a folder. */
struct tree_node *tree_read_folder(const char *folder, const char *path)
{
	struct tree_node *node = tree_add_node(NULL, path);

	add_folder(node, folder);
	return node;
}

void free_tree(struct tree_node **node)
{
	while (*node) {
		struct tree_node *gone = *node;

		while (gone->properties) {
			struct tree_property *property = gone->properties;

			gone->properties = property->next;
			free(property->name);
			free(property);
		}
		free_tree(&gone->children);
		*node = gone->next;
		free(gone);
	}
}

const struct tree_property *tree_property(const struct tree_node *node, const char *name)
{
	const struct tree_property *property = node->properties;

	while (property && strcmp(property->name, name))
		property = property->next;
	return property;
}

/* The first string of a property, or NULL */
const char *tree_string(const struct tree_node *node, const char *name)
{
	const struct tree_property *property = tree_property(node, name);

	return property && strlen(property->value) < property->size ? property->value : NULL;
}

/* The first cell of a property */
bool tree_u32(const struct tree_node *node, const char *name, uint32_t *value)
{
	const struct tree_property *property = tree_property(node, name);

	if (!property || property->size < sizeof(*value))
		return false;
	*value = dt_cell(property->value, 0);
	return true;
}

bool tree_is_enabled(const struct tree_node *node)
{
	const struct tree_property *status = tree_property(node, "status");

	return !status || dt_status_is_okay(status->value);
}

/* For free() */
char *tree_path(const struct tree_node *node)
{
	char *above __free(text) = node->parent ? tree_path(node->parent) : NULL;

	return above ? format("%s/%s", above, node->name) : must(strdup(node->name));
}
