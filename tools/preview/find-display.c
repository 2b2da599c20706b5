// SPDX-License-Identifier: GPL-2.0
/* Finding a display's node in a device tree or an overlay, which may hold anything at all */

#include <libfdt.h>

#include "lib/str.h"
#include "open.h"

/* The largest glass has about 1,500 nodes, with a few properties each, on three levels. */
#define MAX_ENTRIES	12000
#define MAX_DEPTH	8
/* Raspberry Pi's largest overlays have under a hundred fragments. */
#define MAX_FRAGMENTS	200

/* Copies @from over @into. Returns false if it has more entries than *@budget, or is too deep. */
static bool merge_node(struct tree_node *into, const struct tree_node *from, int depth, int *budget)
{
	for_each_property(property, from) {
		struct tree_property *old = tree_property(into, property->name);

		if (--*budget < 0)
			return false;
		if (!old) {
			tree_add_property(into, property->name, property->value, property->size);
			continue;
		}
		old->size = property->size;
		old->value = must(realloc(old->value, old->size + 1));
		memcpy(old->value, property->value, old->size + 1);
	}
	for_each_child(child, from)
		if (depth == MAX_DEPTH || --*budget < 0 ||
		    !merge_node(tree_find(into, child->name) ?: tree_add_node(into, child->name),
				child, depth + 1, budget))
			return false;
	return true;
}

/* Returns "&label" for the label in the base tree that a fragment targets. The caller frees it. */
static char *external_target(const struct tree_node *root, const char *fragment)
{
	char *place __free(text) = format("%s:target:0", fragment);
	const struct tree_node *fixups = tree_find(root, "__fixups__");

	if (fixups)
		for_each_property(label, fixups)
			if (fdt_stringlist_contains(label->value, label->size, place))
				return format("&%s", label->name);
	return format("%s", fragment);
}

/* Returns where a node will be once the overlay is applied, "" for the root, to be freed. */
static char *final_path(const struct tree_node *node, int hops)
{
	char *path __free(text) = format("%s", node->path), *target __free(text) = NULL;
	const struct tree_node *root = tree_root(node), *fragment;
	char *inside = strstr(path, "/__overlay__");
	const char *named;
	uint32_t phandle;

	if (!inside || hops == MAX_DEPTH)
		return format("%s", path);
	*inside = '\0';

	fragment = tree_find(root, path);
	named = tree_string(fragment, "target-path");
	node = tree_u32(fragment, "target", &phandle) ? tree_by_phandle(root, phandle) : NULL;
	if (named)
		target = format("%s", strcmp(named, "/") ? named : "");
	else
		target = node ? final_path(node, hops + 1) : external_target(root, path);
	return format("%s%s", target, inside + strlen("/__overlay__"));
}

/* Returns the rest of @path if it is @top or lies below it, or else NULL. */
static char *path_below(char *path, const char *top)
{
	return starts_with(path, top) && strchr("/", path[strlen(top)]) ? path + strlen(top) : NULL;
}

/* Adds what a fragment's @body says of the display, whether its target is above or within that. */
static bool merge_fragment(struct tree_node *node, const struct tree_node *body, char *display_path,
			   int *budget)
{
	char *target __free(text) = final_path(body, 0);
	char *in_body = path_below(display_path, target);
	char *in_display = path_below(target, display_path);
	int depth = 0;

	if (in_body) {
		body = tree_find(body, in_body);
		return !body || merge_node(node, body, 0, budget);
	}
	if (!in_display)
		return true;
	for (char *name = strtok(in_display, "/"); name; name = strtok(NULL, "/")) {
		if (++depth == MAX_DEPTH)
			return false;
		node = tree_find(node, name) ?: tree_add_node(node, name);
	}
	return merge_node(node, body, depth, budget);
}

/* An overlay may build its display from several fragments, of which the later ones win. */
static bool merge_display(struct tree_node *node, const struct tree_node *display)
{
	char *path __free(text) = final_path(display, 0);
	int fragments = 0, budget = MAX_ENTRIES;

	if (!strstr(display->path, "/__overlay__") && !merge_node(node, display, 0, &budget))
		return false;
	for_each_child(fragment, tree_root(display)) {
		const struct tree_node *body = tree_find(fragment, "__overlay__");

		if (body &&
		    (++fragments > MAX_FRAGMENTS || !merge_fragment(node, body, path, &budget)))
			return false;
	}
	return true;
}

/*
 * Why a node may be the display, from the weakest reason to the strongest. A node with a map, or
 * with a compatible of Vinka's, counts too, so that a mistyped chip gets an error that names it.
 */
enum claim { NO_CLAIM, UNKNOWN_CHIP, HAS_MAP, DISABLED_CHIP, CHIP };

struct search {
	const char *label;
	/* The strongest claim so far, the first node that has it, and how many nodes do */
	enum claim claim;
	const struct tree_node *node;
	int count;
};

static void consider_node(const struct tree_node *node, enum claim claim, struct search *search)
{
	if (claim < search->claim || (claim == search->claim && node == search->node) ||
	    (search->label && !tree_has_string(node, "label", search->label)))
		return;
	if (claim > search->claim)
		*search = (struct search){ search->label, claim, node, 0 };
	search->count++;
}

static void search_children(const struct tree_node *parent, struct search *search)
{
	for_each_child(node, parent) {
		const struct tree_property *compatible = tree_property(node, "compatible");
		struct chip chip;

		/* In Raspberry Pi's overlays, a dormant fragment applies only by a parameter. */
		if (!strcmp(node->name, "__dormant__") || !strcmp(node->name, "__local_fixups__"))
			continue;
		/* Boards have nodes called "leds" of their own. */
		if (!strcmp(node->name, "digits") ||
		    (!strcmp(node->name, "leds") && !strcmp(parent->name, "display")))
			consider_node(parent, HAS_MAP, search);
		if (starts_with(tree_string(node, "compatible") ?: "", "vinka,"))
			consider_node(node, UNKNOWN_CHIP, search);
		if (compatible && chip_match(compatible->value, compatible->size, &chip))
			consider_node(node, tree_has_string(node, "status", "disabled") ?
					    DISABLED_CHIP : CHIP, search);
		search_children(node, search);
	}
}

/*
 * Returns a copy of the node, for free_tree(); or NULL, with a reason in *@problem that the caller
 * frees. @label chooses among several displays, and may be NULL.
 */
struct tree_node *find_display_node(const struct tree_node *root, const char *label,
				    char **problem)
{
	struct search search = { .label = label };
	struct tree_node *node;
	const char *inside;

	search_children(root, &search);
	if (!search.count && label)
		*problem = format("it has no display with the label '%s'", label);
	else if (!search.count)
		*problem = format("it has no node for a chip that vklcd drives");
	else if (search.count > 1)
		*problem = format("it has %d displays; choose one by its label with --display",
				  search.count);
	if (search.count != 1)
		return NULL;

	inside = strstr(search.node->path, "/__overlay__/");
	node = tree_add_node(NULL, inside ? inside + strlen("/__overlay__") : search.node->path);
	if (merge_display(node, search.node))
		return node;
	free_tree(&node);
	*problem = format("its display has far more nodes or properties than any glass");
	return NULL;
}
