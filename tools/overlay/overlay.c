// SPDX-License-Identifier: GPL-2.0
/*
 * An overlay that stands in for the one that made the running display: the same
 * node on the same bus, with a new glass.
 */

#include <string.h>

#include "dt/tree.h"
#include "dts.h"
#include "lib/log.h"
#include "overlay.h"

#define MESSAGES	"linux,default-message"

struct writer {
	FILE *out;
	const struct glass *glass;
	/* The glass is an edit of the display's own, so the icons that it still has are copied. */
	bool is_edit;
	struct references references;
	/* The buses enabled so far. The kernel refuses an overlay that sets a property twice. */
	struct string_set enabled_buses;
	bool enabled_i2c0_mux;
};

/* Copies one default message for each line of the new glass, since the driver refuses more. */
static void write_messages(struct writer *writer, int depth, const struct tree_node *node)
{
	const struct tree_property *texts = tree_property(node, MESSAGES);
	size_t size = texts ? texts->size : 0, at = 0;

	for (int line = 0; at < size && line < writer->glass->lines; line++)
		at += strlen(texts->value + at) + 1;
	if (at)
		dts_strings(writer->out, depth, MESSAGES, texts->value, at);
	if (at < size)
		string_set_addf(&writer->references.warnings,
				MESSAGES " loses the texts of lines that this glass lacks");
}

/* The icon of an edited glass that has this LED's node, or NULL */
static const struct icon *find_icon(const struct writer *writer, const struct tree_node *node)
{
	for (int i = 0; writer->is_edit && i < writer->glass->icons; i++)
		if (writer->glass->icon[i].node &&
		    !strcmp(writer->glass->icon[i].node->path, node->path))
			return &writer->glass->icon[i];
	return NULL;
}

static void write_property(struct writer *writer, int depth, const struct tree_node *node,
			   const char *name)
{
	const struct icon *icon = find_icon(writer, node);

	if (icon && icon->is_redone && IS_ONE_OF(name, "reg", "max-brightness"))
		return;
	if (icon && !strcmp(name, "reg"))
		dts_pixels(writer->out, depth, name, icon->pixel, icon->pixels);
	else if (writer->glass && !strcmp(name, MESSAGES) && node == writer->references.display)
		write_messages(writer, depth, node);
	else
		dts_property(writer->out, depth, &writer->references, node, name);
}

static void write_properties(struct writer *writer, int depth, const struct tree_node *node)
{
	static const char *const first[] = { "compatible", "reg", "label", NULL };

	for (int i = 0; first[i]; i++)
		write_property(writer, depth, node, first[i]);
	for_each_property(property, node)
		if (!is_in_list(property->name, first) &&
		    !IS_ONE_OF(property->name, "name", "phandle", "linux,phandle"))
			write_property(writer, depth, node, property->name);
}

/* Of the old glass, an edit copies the icons that were not redone, and whatever is disabled. */
static bool is_copied(const struct writer *writer, const struct tree_node *node)
{
	bool is_old_glass = references_is_old_glass(&writer->references, node);
	const struct icon *icon = find_icon(writer, node);

	if (!writer->is_edit || !is_old_glass)
		return !is_old_glass;
	if (node->parent == writer->references.display && !strcmp(node->name, "leds"))
		return tree_is_enabled(node) || !writer->glass->icons;
	return icon ? !icon->is_redone : !tree_is_enabled(node) || !tree_is_enabled(node->parent);
}

/* Adds to the copy of @leds the icons that an edit has found, or found again. */
static void write_new_icons(struct writer *writer, int depth, const struct tree_node *leds)
{
	struct image addresses = {};
	unsigned int seg, com, index = 0;

	for_each_child(child, leds) {
		if (is_copied(writer, child) && sscanf(child->name, "led@%2x,%1x", &seg, &com) == 2)
			addresses.lit[PIXEL(seg % MAX_SEGS, com % MAX_COMS)] = true;
		index++;
	}
	for (int i = 0; i < writer->glass->icons; i++) {
		const struct icon *icon = &writer->glass->icon[i];

		if (!icon->pixels || (icon->node && !icon->is_redone))
			continue;
		dts_open_icon(writer->out, depth, *icon, index++, &addresses);
		if (icon->node)
			write_properties(writer, depth + 1, icon->node);
		dts_line(writer->out, depth, "};");
	}
}

static void write_node(struct writer *writer, int depth, const struct tree_node *node)
{
	char *label __free(text) = references_label(&writer->references, node);
	const struct tree_node *leds = tree_find(writer->references.display, "leds");
	bool keeps_leds = leds && is_copied(writer, leds);

	dts_line(writer->out, depth, "%s%s%s {", label ?: "", label ? ": " : "", node->name);
	write_properties(writer, depth + 1, node);
	if (writer->glass && node == writer->references.display) {
		dts_digits(writer->out, depth + 1, writer->glass);
		if (!keeps_leds)
			dts_icons(writer->out, depth + 1, writer->glass);
	}
	for_each_child(child, node) {
		if (!is_copied(writer, child))
			continue;
		fputc('\n', writer->out);
		write_node(writer, depth + 1, child);
	}
	if (node == leds)
		write_new_icons(writer, depth + 1, leds);
	dts_line(writer->out, depth, "};");
}

/*
 * Whether the node has an address on a bus such as SPI or I2C. The cell counts of any
 * other parent differ between boards, and must stay the board's own.
 */
static bool is_on_bus(const struct tree_node *node)
{
	uint32_t size_cells = 0;

	tree_u32(node->parent, "#size-cells", &size_cells);
	return tree_property(node, "reg") && !size_cells && node->parent != running_tree();
}

/* A Pi 5's I2C buses have no cell counts until an overlay gives them. */
static void write_bus_cells(struct writer *writer, int depth, const struct tree_node *bus)
{
	uint32_t address_cells = 1;

	tree_u32(bus, "#address-cells", &address_cells);
	dts_line(writer->out, depth, "#address-cells = <%u>;", address_cells);
	dts_line(writer->out, depth, "#size-cells = <0>;");
}

/*
 * Opens a fragment down to the node's parent, and returns the depth inside that. It starts
 * at the nearest label, because the path of a bus differs between boards.
 */
static int open_parent(struct writer *writer, const struct tree_node *node, bool enable_bus)
{
	const struct tree_node *parent = node->parent;

	char *target __free(text) = references_target(&writer->references, parent);
	int depth = 1;

	if (target) {
		fprintf(writer->out, "\n%s {\n", target);
	} else {
		depth = open_parent(writer, parent, enable_bus);
		dts_line(writer->out, depth++, "%s {", parent->name);
		if (is_on_bus(parent))
			write_property(writer, depth, parent, "reg");
	}
	if (!is_on_bus(node))
		return depth;
	write_bus_cells(writer, depth, parent);
	if (enable_bus && string_set_add(&writer->enabled_buses, parent->path))
		dts_line(writer->out, depth, "status = \"okay\";");
	fputc('\n', writer->out);
	return depth;
}

static void close_nodes(struct writer *writer, int depth)
{
	while (depth--)
		dts_line(writer->out, depth, "};");
}

/*
 * Disables again the disabled nodes at this node's address, such as a board's spidev. Their
 * fragments come first and do not enable the bus, so the address is free when the bus starts.
 */
static void keep_same_address_disabled(struct writer *writer, const struct tree_node *node)
{
	uint32_t address, other;

	if (!is_on_bus(node) || !tree_u32(node, "reg", &address))
		return;
	for_each_child(sibling, node->parent) {
		int depth;

		if (tree_is_enabled(sibling) || !tree_u32(sibling, "reg", &other) ||
		    other != address)
			continue;
		depth = open_parent(writer, sibling, false);
		dts_line(writer->out, depth, "%s {", sibling->name);
		write_property(writer, depth + 1, sibling, "reg");
		dts_line(writer->out, depth + 1, "status = \"disabled\";");
		close_nodes(writer, depth + 1);
	}
}

static void write_fragment(struct writer *writer, const struct tree_node *node)
{
	const struct tree_node *parent = node->parent;

	char *target __free(text) = references_target(&writer->references, parent);
	int depth;

	if (!target)
		string_set_addf(&writer->references.warnings,
				"%s has no label; if an overlay made it, keep that one loaded",
				parent->path);
	if (pi_is_behind_i2c0_mux(parent) && !writer->enabled_i2c0_mux) {
		pi_enable_i2c0_mux(writer->out);
		writer->enabled_i2c0_mux = true;
	}
	keep_same_address_disabled(writer, node);
	depth = open_parent(writer, node, true);
	write_node(writer, depth, node);
	close_nodes(writer, depth);
}

static char *write_fragments(struct writer *writer)
{
	const struct references *references = &writer->references;
	char *source;
	size_t size;

	string_set_clear(&writer->references.warnings);
	string_set_clear(&writer->enabled_buses);
	writer->enabled_i2c0_mux = false;
	writer->out = must(open_memstream(&source, &size));
	dts_start_overlay(writer->out);
	write_fragment(writer, references->display);
	/* The list grows during the loop, as these nodes refer to others. */
	for (int i = 0; i < references->own.count; i++) {
		const struct tree_node *node = tree_find(running_tree(), references->own.item[i]);

		if (!references_is_included(references, node))
			write_fragment(writer, node);
	}
	fclose(writer->out);
	return source;
}

static void free_writer(struct writer *writer)
{
	string_set_clear(&writer->references.own);
	string_set_clear(&writer->references.warnings);
	string_set_clear(&writer->enabled_buses);
}

/* The display's own copy of its node has no parent, so this looks the node up in the whole tree. */
static const struct tree_node *find_node(const struct display *display)
{
	const struct tree_node *node = display->node ?
				       tree_find(running_tree(), display->node->path) : NULL;

	if (!node)
		die("%s has no device-tree node to take its wiring from", display->name);
	return node;
}

/* Exits with an error if the display's wiring cannot be written as an overlay. */
void overlay_check(const struct display *display, bool is_edit)
{
	struct writer writer __free(writer) = {
		.glass = is_edit ? &display->glass : NULL, .is_edit = is_edit,
		.references.display = find_node(display),
	};

	free(write_fragments(&writer));
}

/* Returns the source, to be freed. Prints a warning for whatever ties it to this board. */
char *overlay_source(const struct display *display, const struct glass *glass, bool is_edit)
{
	struct writer writer __free(writer) = {
		.glass = glass, .is_edit = is_edit, .references.display = find_node(display)
	};
	char *source;

	/* A first pass finds the nodes that need labels, as a reference may follow its node. */
	free(write_fragments(&writer));
	source = write_fragments(&writer);
	for (int i = 0; i < writer.references.warnings.count; i++)
		note("warning: %s", writer.references.warnings.item[i]);
	return source;
}
