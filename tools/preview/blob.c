// SPDX-License-Identifier: GPL-2.0
/* Finding a display's node in a compiled device tree or overlay, which may be anything at all */

#include <libfdt.h>
#include <limits.h>

#include "blob.h"
#include "glass/chips.h"
#include "lib/str.h"

/* The largest glass has about 1,500 nodes, with a few properties each, on three levels. */
#define MOST_ENTRIES	12000
#define MOST_DEPTH	8
/* Raspberry Pi's largest overlays have under a hundred. */
#define MOST_FRAGMENTS	200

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

/* Returns the label of the base tree that a fragment is for, as "&label", for free(). */
static char *outside_target(const void *blob, const char *fragment)
{
	char *place __free(text) = format("%s:target:0", fragment);
	int fixups = fdt_path_offset(blob, "/__fixups__"), property;

	fdt_for_each_property_offset(property, blob, fixups) {
		const char *label;
		int size;
		const char *places = fdt_getprop_by_offset(blob, property, &label, &size);

		if (places && size && !places[size - 1] &&
		    fdt_stringlist_contains(places, size, place))
			return format("&%s", label);
	}
	return format("%s", fragment);
}

/* Returns where a node will be once the overlay is applied, for free(). The root's is "". */
static char *final_path(const void *blob, int offset, int hops)
{
	char *target __free(text) = NULL;
	char path[PATH_MAX] = "", *inside;
	const fdt32_t *phandle;
	const char *named;
	int fragment, size;

	if (fdt_get_path(blob, offset, path, sizeof(path)))
		path[0] = '\0';
	inside = strstr(path, "/__overlay__");
	if (!inside || hops == MOST_DEPTH)
		return format("%s", path);
	*inside = '\0';
	inside += strlen("/__overlay__");

	fragment = fdt_path_offset(blob, path);
	named = fdt_stringlist_get(blob, fragment, "target-path", 0, NULL);
	phandle = fdt_getprop(blob, fragment, "target", &size);
	offset = phandle && size == sizeof(*phandle) ?
		 fdt_node_offset_by_phandle(blob, fdt32_ld(phandle)) : -1;
	if (named)
		target = format("%s", strcmp(named, "/") ? named : "");
	else if (offset >= 0)
		target = final_path(blob, offset, hops + 1);
	else
		target = outside_target(blob, path);
	return format("%s%s", target, inside);
}

/* Returns the rest of @path if it is @top or lies below it, or else NULL. */
static char *path_below(char *path, const char *top)
{
	return starts_with(path, top) && strchr("/", path[strlen(top)]) ? path + strlen(top) : NULL;
}

/* Adds what a fragment's @body says of the display, whether its target is above or within that. */
static bool load_fragment(const void *blob, int body, const char *display_path,
			  struct tree_node *node, int *budget)
{
	char *target __free(text) = final_path(blob, body, 0);
	char *display __free(text) = format("%s", display_path);
	char *in_body = path_below(display, target), *in_display = path_below(target, display);
	int depth = 0;

	if (!in_body && !in_display)
		return true;
	for (char *name = strtok(in_body ?: in_display, "/"); name; name = strtok(NULL, "/")) {
		if (in_body)
			body = fdt_subnode_offset(blob, body, name);
		else if (++depth < MOST_DEPTH)
			node = tree_add_node(node, name);
		else
			return false;
		if (body < 0)
			return true;
	}
	return load(blob, body, node, depth, budget);
}

/* An overlay may build its display from several fragments, of which the later ones win. */
static bool load_display(const void *blob, int display, bool is_in_fragment, struct tree_node *node)
{
	char *path __free(text) = final_path(blob, display, 0);
	int fragment, fragments = 0, budget = MOST_ENTRIES;

	if (!is_in_fragment && !load(blob, display, node, 0, &budget))
		return false;
	fdt_for_each_subnode(fragment, blob, 0) {
		int body = fdt_subnode_offset(blob, fragment, "__overlay__");

		if (body < 0)
			continue;
		if (++fragments > MOST_FRAGMENTS || !load_fragment(blob, body, path, node, &budget))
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

/*
 * Why a node may be the display, from the weakest reason to the strongest. A node with a map, or
 * with a compatible of Vinka's, counts too, so that a mistyped chip gets an error that names it.
 */
enum claim { NO_CLAIM, UNKNOWN_CHIP, HAS_MAP, DISABLED_CHIP, CHIP };

struct search {
	const char *label;
	enum claim claim;
	int offset;
	/* How many nodes have that claim */
	int count;
};

static void consider(const void *blob, int offset, enum claim claim, struct search *search)
{
	if (claim < search->claim || (claim == search->claim && offset == search->offset) ||
	    (search->label && !has_string(blob, offset, "label", search->label)))
		return;
	if (claim > search->claim)
		*search = (struct search){ search->label, claim, offset, 0 };
	search->count++;
}

/* Boards have nodes called "leds" of their own. */
static bool is_part_of_map(const void *blob, const char *name, int parent)
{
	if (!strcmp(name, "leds"))
		return !strcmp(fdt_get_name(blob, parent, NULL) ?: "", "display");
	return !strcmp(name, "digits");
}

/* Raspberry Pi's overlays have dormant fragments, which only a parameter brings to life. */
static void search_tree(const void *blob, struct search *search)
{
	int path[MOST_DEPTH * 4] = { 0 }, depth = 0, dormant_depth = INT_MAX;

	for (int offset = fdt_next_node(blob, 0, &depth); offset >= 0 && depth > 0;
	     offset = fdt_next_node(blob, offset, &depth)) {
		const char *compatible = fdt_stringlist_get(blob, offset, "compatible", 0, NULL);
		const char *name = fdt_get_name(blob, offset, NULL) ?: "";

		if (depth > dormant_depth || depth >= ARRAY_SIZE(path))
			continue;
		dormant_depth = strcmp(name, "__dormant__") && strcmp(name, "__local_fixups__") ?
				INT_MAX : depth;
		if (depth == dormant_depth)
			continue;
		path[depth] = offset;
		if (is_part_of_map(blob, name, path[depth - 1]))
			consider(blob, path[depth - 1], HAS_MAP, search);
		if (starts_with(compatible ?: "", "vinka,"))
			consider(blob, offset, UNKNOWN_CHIP, search);
		if (has_known_chip(blob, offset))
			consider(blob, offset, has_string(blob, offset, "status", "disabled") ?
					       DISABLED_CHIP : CHIP, search);
	}
}

/* Before version 16 a node's name is a path, and libfdt crashes on a root whose name is none. */
static int check_blob(const void *blob, size_t size)
{
	if (size < sizeof(struct fdt_header))
		return -FDT_ERR_TRUNCATED;
	return fdt_version(blob) < 16 ? -FDT_ERR_BADVERSION : fdt_check_full(blob, size);
}

/*
 * Returns the node, for free_tree(); or NULL, with the reason in *@problem for free(). @label
 * chooses among several displays, and may be NULL.
 */
struct tree_node *blob_find_display(const void *blob, size_t size, const char *label,
				    char **problem)
{
	int error = check_blob(blob, size);
	struct search search = { .label = label };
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
	if (load_display(blob, search.offset, strstr(path, "/__overlay__"), node))
		return node;
	free_tree(&node);
	*problem = format("its display has far more nodes or properties than any glass");
	return NULL;
}
