// SPDX-License-Identifier: GPL-2.0
/* Opening a glass by a shipped module's name or a file's: finding its display node and chip */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "dt/tree.h"
#include "lib/file.h"
#include "open.h"

/* The compiled tree of shipped-source: for each module a description, and a labelled display */
static const unsigned char shipped[] __gnu(__aligned__(8)) = {
#include "shipped.inc"
};

void list_modules(FILE *out)
{
	char *problem;
	struct tree_node *modules __free(tree) = tree_from_blob(shipped, sizeof(shipped), &problem);

	for_each_property(module, modules)
		fprintf(out, "%-13s %s\n", module->name, module->value);
}

/* Ignores case and a prefix "vklcd-". Returns NULL if @name may be a file's, and exits if not. */
static struct tree_node *read_module(const char *name)
{
	char *problem;
	struct tree_node *modules __free(tree) = tree_from_blob(shipped, sizeof(shipped), &problem);
	struct nearest nearest = { .wrong = name };

	if (!strncasecmp(name, "vklcd-", strlen("vklcd-")))
		nearest.wrong += strlen("vklcd-");
	for_each_property(module, modules) {
		if (!strcasecmp(module->name, nearest.wrong))
			return find_display_node(modules, module->name, &problem);
		nearest_offer(&nearest, module->name);
	}
	if (strpbrk(name, "./") || !access(name, F_OK) || errno != ENOENT)
		return NULL;
	note("'%s' is neither a file nor a module%s. The modules are:", name,
	     nearest_hint(&nearest));
	list_modules(stderr);
	exit(EXIT_FAILURE);
}

/* A glass's own file has no compatible, and names its chip in a comment: "Chip: ht1621". */
static void set_chip_from_comment(struct tree_node *node, const char *source)
{
	const char *comment = strstr(source, "Chip:"), *compatible;
	struct chip chip;
	char name[32];

	if (tree_property(node, "compatible") || !comment ||
	    sscanf(comment, "Chip: %31[a-zA-Z0-9,]", name) != 1 || !strpbrk(name, "0123456789"))
		return;
	compatible = chip_find(name, &chip) ? chip.compatible : name;
	tree_add_property(node, "compatible", compatible, strlen(compatible) + 1);
}

static struct tree_node *read_file(const char *path, const char *label)
{
	struct tree_node *root __free(tree) = NULL;
	char *blob __free(text) = NULL, *problem;
	char *bytes __free(text) = must(calloc(1, MAX_BLOB_BYTES + 2));
	ssize_t size = read_file_head(path, bytes, MAX_BLOB_BYTES + 1);
	struct tree_node *node;
	size_t blob_size = size;

	if (size < 0)
		die("cannot read %s: %s", path, strerror(-size));
	if (size > MAX_BLOB_BYTES)
		die("%s is over 1 MiB, which is more than any board's tree", path);

	if (!is_blob(bytes, size)) {
		if (strlen(bytes) < (size_t)size)
			die("%s: it is neither a compiled device tree nor source in UTF-8", path);
		blob = compile_source(path, bytes, &blob_size);
		if (!blob)
			exit(EXIT_FAILURE);
	}
	root = tree_from_blob(blob ?: bytes, blob_size, &problem);
	node = root ? find_display_node(root, label, &problem) : NULL;
	/* The environment's display is only a default, which this file need not have. */
	if (root && !node && label && label == getenv("VKLCD_DISPLAY")) {
		free(problem);
		node = find_display_node(root, NULL, &problem);
	}
	if (!node)
		die("%s: %s", path, problem);
	if (blob)
		set_chip_from_comment(node, bytes);
	return node;
}

static __noreturn void refuse_compatible(const char *name, const char *compatible)
{
	struct nearest nearest = { .wrong = compatible };
	struct chip chip;

	for (int i = 0; chip_at(i, &chip); i++)
		nearest_offer(&nearest, chip.compatible);
	die("%s: compatible: the driver has no chip '%.60s'%s", name, compatible,
	    nearest_hint(&nearest));
}

static bool chip_accepts_map(struct opened_glass *opened)
{
	free_probe(&opened->probe);
	opened->probe = probe_chip(opened->node, &opened->chip);
	return !probe_error(opened->probe);
}

/* A map that names no chip gets the first of the common ones that takes it, or else any other. */
static void probe_any_chip(struct opened_glass *opened, const char *name)
{
	/* Chips of eight commons refuse these properties, so they are not tried for such a map. */
	bool has_settings = tree_property(opened->node, "vinka,commons") ||
			    tree_property(opened->node, "vinka,bias");
	static const char *const common[] = { "ht1621", "pcf8576", "vk0384" };
	int count = ARRAY_SIZE(common) - has_settings;
	bool taken = false;

	for (int i = 0; !taken && i < count; i++)
		taken = chip_find(common[i], &opened->chip) && chip_accepts_map(opened);
	for (int i = 0; !taken && chip_at(i, &opened->chip); i++)
		taken = chip_accepts_map(opened);

	/* If no chip accepts the map, report the error of the largest common one. */
	if (!taken && chip_find(common[count - 1], &opened->chip))
		chip_accepts_map(opened);
	note("%s names no chip, and is taken to be for the %s", name, opened->chip.name);
}

/* Warns of "status" and "max-brightness", which the kernel applies outside the driver's parser. */
static void warn_of_kernel_properties(const struct opened_glass *opened, const char *name)
{
	if (!tree_is_enabled(opened->node))
		note("%s: warning: its status is not \"okay\", so the kernel skips it", name);

	for (int i = 0; i < opened->glass.icons; i++) {
		const struct icon *icon = &opened->glass.icon[i];
		uint32_t most;

		if (tree_u32(icon->node, "max-brightness", &most) && most != 1 &&
		    most != (uint32_t)icon->pixels)
			note("%s: %s: warning: brightness will end at max-brightness, not at %d",
			     name, icon->node->path, icon->pixels);
	}
}

/* Exits if the driver would refuse the glass. @label, if given, chooses a file's display. */
void open_glass(struct opened_glass *opened, const char *name, const char *label)
{
	struct tree_node *module = read_module(name);
	const struct tree_property *compatible;

	opened->node = module ?: read_file(name, label);
	opened->label = module ? "lcd" : tree_string(opened->node, "label") ?: "vklcd0";
	warn_of_unknown_names(name, opened->node);

	compatible = tree_property(opened->node, "compatible");
	if (!compatible)
		probe_any_chip(opened, name);
	else if (chip_match(compatible->value, compatible->size, &opened->chip))
		opened->probe = probe_chip(opened->node, &opened->chip);
	else
		refuse_compatible(name, compatible->value);

	if (probe_warning(opened->probe))
		note("%s: warning: %s", name, probe_warning(opened->probe));
	if (probe_error(opened->probe))
		die("%s: %s", name, probe_error(opened->probe));
	probe_get_glass(opened->probe, opened->label, &opened->glass);
	warn_of_kernel_properties(opened, name);
}
