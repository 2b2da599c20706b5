// SPDX-License-Identifier: GPL-2.0
/* Finding a display's node in a compiled device tree or overlay, which may be anything at all */

#include <libfdt.h>
#include <limits.h>

#include "blob.h"
#include "glass/chips.h"
#include "lib/util.h"

/* The largest glass has about 1,500 nodes, with a few properties each, on three levels. */
#define MOST_ENTRIES	12000
#define MOST_DEPTH	8

bool is_blob(const void *bytes, size_t size)
{
	return size >= sizeof(fdt32_t) && fdt_magic(bytes) == FDT_MAGIC;
}

/* Returns false if the node has more entries than *@budget, or is too deep. */
static bool load(const void *blob, int offset, struct tree_node *node, int depth, int *budget)
{
	int property, child;

	fdt_for_each_property_offset(property, blob, offset) {
		const char *name;
		const void *value;
		int size;

		value = fdt_getprop_by_offset(blob, property, &name, &size);
		if (!value || strnlen(name, NAME_MAX) == NAME_MAX || --*budget < 0)
			return false;
		tree_set(node, name, value, size);
	}
	fdt_for_each_subnode(child, blob, offset) {
		const char *name = fdt_get_name(blob, child, NULL);

		if (!name || depth == MOST_DEPTH || --*budget < 0 ||
		    !load(blob, child, tree_add_node(node, name), depth + 1, budget))
			return false;
	}
	return true;
}

/* An overlay may add to its own display in further fragments. */
static bool load_fragments(const void *blob, int display, struct tree_node *node, int *budget)
{
	uint32_t phandle = fdt_get_phandle(blob, display);
	int fragment;

	fdt_for_each_subnode(fragment, blob, 0) {
		int size, body = fdt_subnode_offset(blob, fragment, "__overlay__");
		const fdt32_t *target = fdt_getprop(blob, fragment, "target", &size);

		if (phandle && body >= 0 && target && size == sizeof(*target) &&
		    fdt32_ld(target) == phandle && !load(blob, body, node, 0, budget))
			return false;
	}
	return true;
}

static bool has_string(const void *blob, int offset, const char *name, const char *wanted)
{
	return !fdt_stringlist_search(blob, offset, name, wanted);
}

static bool has_known_chip(const void *blob, int offset)
{
	struct chip chip;
	const char *list;
	int size;

	list = fdt_getprop(blob, offset, "compatible", &size);
	return list && chip_match(list, size, &chip);
}

/* How surely a node is the display that is meant. One with digits may have a mistyped chip. */
enum claim { NO_CLAIM, HAS_DIGITS, DISABLED_CHIP, CHIP };

struct search {
	const char *label;
	enum claim claim;
	int offset;
	/* How many nodes have that claim */
	int count;
};

static void consider(const void *blob, int offset, enum claim claim, struct search *search)
{
	if (claim < search->claim ||
	    (search->label && !has_string(blob, offset, "label", search->label)))
		return;
	if (claim > search->claim)
		*search = (struct search){ search->label, claim, offset, 0 };
	search->count++;
}

/* Raspberry Pi's overlays have dormant fragments, which only a parameter brings to life. */
static void search_tree(const void *blob, struct search *search)
{
	int path[MOST_DEPTH * 4] = { 0 }, depth = 0, dormant_depth = INT_MAX;

	for (int offset = fdt_next_node(blob, 0, &depth); offset >= 0 && depth > 0;
	     offset = fdt_next_node(blob, offset, &depth)) {
		const char *name = fdt_get_name(blob, offset, NULL) ?: "";

		if (depth > dormant_depth || depth >= ARRAY_SIZE(path))
			continue;
		dormant_depth = strcmp(name, "__dormant__") && strcmp(name, "__local_fixups__") ?
				INT_MAX : depth;
		if (depth == dormant_depth)
			continue;
		path[depth] = offset;
		if (!strcmp(name, "digits"))
			consider(blob, path[depth - 1], HAS_DIGITS, search);
		if (has_known_chip(blob, offset))
			consider(blob, offset, has_string(blob, offset, "status", "disabled") ?
					       DISABLED_CHIP : CHIP, search);
	}
}

/*
 * Returns the node, for free_tree(); or NULL, with the reason in *@problem for free(). @label
 * chooses among several displays, and may be NULL.
 */
struct tree_node *blob_find_display(const void *blob, size_t size, const char *label,
				    char **problem)
{
	int error = size < sizeof(struct fdt_header) ? -FDT_ERR_TRUNCATED : fdt_check_full(blob, size);
	struct search search = { .label = label };
	int budget = MOST_ENTRIES;
	char path[PATH_MAX] = "";
	struct tree_node *node;
	const char *inside;

	if (!error)
		search_tree(blob, &search);
	if (error)
		*problem = format("it is a damaged device tree: %s", fdt_strerror(error));
	else if (!search.count && label)
		*problem = format("it has no display with the label '%s'", label);
	else if (!search.count)
		*problem = format("it has no node for a chip that vklcd drives");
	else if (search.count > 1)
		*problem = format("it has %d displays; choose one by its label with --display",
				  search.count);
	if (search.count != 1)
		return NULL;

	if (fdt_get_path(blob, search.offset, path, sizeof(path)))
		path[0] = '\0';
	inside = strstr(path, "/__overlay__/");
	node = tree_add_node(NULL, inside ? inside + strlen("/__overlay__") : path);
	if (load(blob, search.offset, node, 0, &budget) &&
	    load_fragments(blob, search.offset, node, &budget))
		return node;
	free_tree(&node);
	*problem = format("its display has far more nodes or properties than any glass");
	return NULL;
}
