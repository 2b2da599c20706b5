// SPDX-License-Identifier: GPL-2.0
/* The running device tree, where a node is a directory and a property a file */

#include <arpa/inet.h>
#include <string.h>

#include "dt.h"
#include "file.h"

/* Returns the root node's directory, or NULL on a machine without a device tree. */
const char *dt_root(void)
{
	static char *root;

	if (!root) {
		char *firmware __free(text) = system_path("/sys/firmware");

		root = resolve(firmware, "devicetree/base");
	}
	return root;
}

/* The node's path as a device tree spells it */
const char *dt_path(const char *node)
{
	if (!dt_root() || !starts_with(node, dt_root()))
		die("%s is not in the device tree", node);
	node += strlen(dt_root());
	return *node ? node : "/";
}

uint32_t dt_cell(const char *value, int index)
{
	uint32_t cell;

	memcpy(&cell, value + index * sizeof(cell), sizeof(cell));
	return ntohl(cell);
}

/* The first cell of a property */
bool dt_u32(const char *node, const char *name, uint32_t *value)
{
	char *bytes __free(text) = NULL;
	size_t size;

	bytes = read_bytes(node, name, &size);
	if (!bytes || size < sizeof(*value))
		return false;
	*value = dt_cell(bytes, 0);
	return true;
}

bool dt_status_is_okay(const char *status)
{
	return !strcmp(status, "okay") || !strcmp(status, "ok");
}

bool dt_is_enabled(const char *node)
{
	char *status __free(text) = read_text(node, "status");

	return !status || dt_status_is_okay(status);
}

char *dt_parent(const char *node)
{
	return must(strndup(node, base_name(node) - node - 1));
}

bool dt_is_below(const char *node, const char *ancestor)
{
	return starts_with(node, ancestor) && node[strlen(ancestor)] == '/';
}

/* Returns the children's whole paths, in a list that ends with NULL. */
char **dt_children(const char *node)
{
	char **list = list_subdirs(node);

	for (char **entry = list; *entry; entry++) {
		char *name __free(text) = *entry;

		*entry = format("%s/%s", node, name);
	}
	return list;
}

/* The first match at or below the node, or NULL */
char *dt_find(const char *node, bool (*match)(const char *node, void *data), void *data)
{
	char **children __free(list) = dt_children(node);
	char *found = match(node, data) ? must(strdup(node)) : NULL;

	for (char **child = children; *child && !found; child++)
		found = dt_find(*child, match, data);
	return found;
}

static bool has_phandle(const char *node, void *wanted)
{
	uint32_t phandle;

	return dt_u32(node, "phandle", &phandle) && phandle == *(uint32_t *)wanted;
}

char *dt_by_phandle(uint32_t phandle)
{
	return dt_find(dt_root(), has_phandle, &phandle);
}

bool dt_has_label(const char *node, const char *label)
{
	char *symbols __free(text) = format("%s/__symbols__", dt_root());
	char *path __free(text) = read_text(symbols, label);

	return path && !strcmp(path, dt_path(node));
}

/* The node's shortest label, or NULL */
char *dt_label(const char *node)
{
	char *symbols __free(text) = format("%s/__symbols__", dt_root());
	char **labels __free(list) = list_dir(symbols);
	const char *best = NULL;

	for (char **label = labels; *label; label++)
		if (dt_has_label(node, *label) && (!best || strlen(*label) < strlen(best)))
			best = *label;
	return best ? must(strdup(best)) : NULL;
}
