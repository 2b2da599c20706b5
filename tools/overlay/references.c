// SPDX-License-Identifier: GPL-2.0
/* How an overlay names the nodes of the running tree, and which it must bring along */

#include <fnmatch.h>
#include <string.h>

#include "dt/tree.h"
#include "dts.h"
#include "lib/str.h"

#define OWN_LABEL_START	"vklcd_"

/* Whether the node is in the display's present glass, which the overlay replaces */
bool references_is_old_glass(const struct references *references, const struct tree_node *node)
{
	const char *below;

	if (!tree_is_below(node, references->display))
		return false;
	below = node->path + strlen(references->display->path);
	return starts_with(below, "/digits") || !strcmp(below, "/leds") ||
	       starts_with(below, "/leds/");
}

/*
 * The label that most boards are likely to have, or NULL. One that the mapper
 * gave in an earlier overlay does not count, as it vanishes with that overlay.
 */
static const char *portable_label(const struct tree_node *node)
{
	const char *label = pi_common_label(node) ?: tree_label(node);

	return label && fnmatch(OWN_LABEL_START "[0-9]*", label, 0) ? label : NULL;
}

/* The label for a node that the overlay defines, or NULL if it needs none */
char *references_label(const struct references *references, const struct tree_node *node)
{
	int index = string_set_find(&references->own, node->path);

	if (index >= 0)
		return format(OWN_LABEL_START "%d", index + 1);
	return portable_label(node) ? must(strdup(portable_label(node))) : NULL;
}

/* Whether the node is written as a part of the display, or of another node of the overlay */
bool references_is_included(const struct references *references, const struct tree_node *node)
{
	for (int i = 0; i < references->own.count; i++)
		if (tree_is_below(node, tree_find(running_tree(), references->own.item[i])))
			return true;
	return node == references->display || tree_is_below(node, references->display);
}

static char *refer_by_label(struct references *references, const struct tree_node *node)
{
	const char *label = portable_label(node);

	if (!label)
		return NULL;
	if (pi_is_this_board() && !pi_common_label(node) &&
	    !references_is_included(references, node))
		string_set_addf(&references->warnings,
				"&%s is not the same on every Raspberry Pi, so the overlay may fit only this model",
				label);
	return format("&%s", label);
}

/*
 * Returns "&label" for a phandle of @node, or NULL if there can be none. A base tree with symbols
 * labels every node that can be referred to, so an unlabelled one came from an overlay, and is
 * added to those that this overlay defines.
 */
char *references_provider(struct references *references, const struct tree_node *node)
{
	char *label __free(text) = NULL;
	char *reference = refer_by_label(references, node);

	if (reference)
		return reference;
	if (!references_is_included(references, node) &&
	    (!tree_find(running_tree(), "__symbols__") || tree_is_below(references->display, node)))
		return NULL;
	string_set_add(&references->own, node->path);
	label = references_label(references, node);
	return format("&%s", label);
}

/* Returns "&label" or "&{path}" to target @node, or NULL if an ancestor must be targeted. */
char *references_target(struct references *references, const struct tree_node *node)
{
	if (!pi_is_common_path(node)) {
		if (tree_find(running_tree(), "__symbols__"))
			return refer_by_label(references, node);
		string_set_addf(&references->warnings,
				"%s has no label, so the overlay has its path, which may differ on another board",
				node->path);
	}
	return format("&{%s}", node->path);
}
