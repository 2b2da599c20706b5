// SPDX-License-Identifier: GPL-2.0
/* A device tree in memory, or a node of one with all that is below it */

#include <libfdt.h>

#include "lib/file.h"
#include "tree.h"

struct tree_node *tree_add_node(struct tree_node *parent, const char *name)
{
	const char *above = parent && strcmp(parent->path, "/") ? parent->path : "";

	char *path __free(text) = format("%s%s%s", above, parent ? "/" : "", name);
	struct tree_node *node = must(calloc(1, sizeof(*node) + strlen(path) + 1));

	memcpy(node->path, path, strlen(path));
	node->name = base_name(node->path);
	node->parent = parent;
	if (parent) {
		*(parent->last_child ? &parent->last_child->next : &parent->children) = node;
		parent->last_child = node;
	}
	return node;
}

void tree_add_property(struct tree_node *node, const char *name, const void *value, size_t size)
{
	struct tree_property *property = must(calloc(1, sizeof(*property)));

	property->name = must(strdup(name));
	property->value = memcpy(must(calloc(1, size + 1)), value, size);
	property->size = size;
	*(node->last_property ? &node->last_property->next : &node->properties) = property;
	node->last_property = property;
}

void free_tree(struct tree_node **node)
{
	while (*node) {
		struct tree_node *gone = *node;

		while (gone->properties) {
			struct tree_property *property = gone->properties;

			gone->properties = property->next;
			free(property->name);
			free(property->value);
			free(property);
		}
		free_tree(&gone->children);
		*node = gone->next;
		free(gone);
	}
}

struct tree_property *tree_property(const struct tree_node *node, const char *name)
{
	struct tree_property *property = node ? node->properties : NULL;

	while (property && strcmp(property->name, name))
		property = property->next;
	return property;
}

/* Returns the first string of a property, or NULL. */
const char *tree_string(const struct tree_node *node, const char *name)
{
	const struct tree_property *property = tree_property(node, name);

	return property && strlen(property->value) < property->size ? property->value : NULL;
}

bool tree_has_string(const struct tree_node *node, const char *name, const char *wanted)
{
	const struct tree_property *property = tree_property(node, name);

	return property && fdt_stringlist_contains(property->value, property->size, wanted);
}

uint32_t tree_cell(const struct tree_property *property, int index)
{
	return fdt32_ld((const fdt32_t *)property->value + index);
}

/* Reads the first cell of a property. */
bool tree_u32(const struct tree_node *node, const char *name, uint32_t *value)
{
	const struct tree_property *property = tree_property(node, name);

	if (!property || property->size < sizeof(*value))
		return false;
	*value = tree_cell(property, 0);
	return true;
}

/* Returns the node at @path below @node, or NULL. */
struct tree_node *tree_find(const struct tree_node *node, const char *path)
{
	while (node && *(path += strspn(path, "/"))) {
		size_t length = strcspn(path, "/");

		node = node->children;
		while (node && (strncmp(node->name, path, length) || node->name[length]))
			node = node->next;
		path += length;
	}
	return (struct tree_node *)node;
}

bool tree_is_enabled(const struct tree_node *node)
{
	const struct tree_property *status = tree_property(node, "status");

	return !status || !strcmp(status->value, "okay") || !strcmp(status->value, "ok");
}

bool tree_is_below(const struct tree_node *node, const struct tree_node *ancestor)
{
	return node->parent && (node->parent == ancestor || tree_is_below(node->parent, ancestor));
}

const struct tree_node *tree_root(const struct tree_node *node)
{
	return node->parent ? tree_root(node->parent) : node;
}

/* Steps through a whole tree, parents before their children. Returns NULL after the last node. */
const struct tree_node *tree_next(const struct tree_node *node)
{
	if (node->children)
		return node->children;
	while (node && !node->next)
		node = node->parent;
	return node ? node->next : NULL;
}

const struct tree_node *tree_by_phandle(const struct tree_node *root, uint32_t phandle)
{
	uint32_t own;

	for (const struct tree_node *node = root; node; node = tree_next(node))
		if ((tree_u32(node, "phandle", &own) || tree_u32(node, "linux,phandle", &own)) &&
		    own == phandle)
			return node;
	return NULL;
}

bool tree_has_label(const struct tree_node *node, const char *label)
{
	return tree_has_string(tree_find(tree_root(node), "__symbols__"), label, node->path);
}

/* Returns the node's shortest label, or NULL. */
const char *tree_label(const struct tree_node *node)
{
	const struct tree_node *symbols = tree_find(tree_root(node), "__symbols__");
	const char *best = NULL;

	if (!symbols)
		return NULL;
	for_each_property(label, symbols)
		if (!strcmp(label->value, node->path) &&
		    (!best || strlen(label->name) < strlen(best)))
			best = label->name;
	return best;
}
