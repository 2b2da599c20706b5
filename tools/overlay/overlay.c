// SPDX-License-Identifier: GPL-2.0
/*
 * An overlay that stands in for the one that made the running display: the same
 * node on the same bus, with a new glass.
 */

#include <string.h>

#include "dts-glass.h"
#include "dts-property.h"
#include "dts.h"
#include "lib/dt.h"
#include "lib/file.h"
#include "overlay.h"
#include "pi.h"

#define MESSAGES	"linux,default-message"

struct writer {
	FILE *out;
	const struct glass *glass;
	struct references references;
	/* What is enabled already. The kernel refuses an overlay that sets a property twice. */
	struct string_set enabled_buses;
	bool enabled_i2c0_mux;
};

/* The driver refuses more messages than lines, and the new glass may have fewer than the old. */
static void put_messages(struct writer *writer, int depth, const char *node)
{
	char *texts __free(text) = NULL;
	size_t size = 0, at = 0;

	texts = read_bytes(node, MESSAGES, &size);
	for (int line = 0; texts && at < size && line < writer->glass->lines; line++) {
		dts_indent(writer->out, line ? 0 : depth);
		fputs(line ? ", " : MESSAGES " = ", writer->out);
		dts_string(writer->out, texts + at);
		at += strlen(texts + at) + 1;
	}
	fputs(at ? ";\n" : "", writer->out);
	if (at < size)
		references_warn(&writer->references,
				MESSAGES " loses the texts of lines that this glass lacks");
}

static void put_property(struct writer *writer, int depth, const char *node, const char *name)
{
	if (writer->glass && !strcmp(name, MESSAGES) && !strcmp(node, writer->references.display))
		put_messages(writer, depth, node);
	else
		dts_property(writer->out, depth, &writer->references, node, name);
}

static void put_properties(struct writer *writer, int depth, const char *node)
{
	char **names __free(list) = list_dir(node);
	static const char *const first[] = { "compatible", "reg", "label" };

	for (int i = 0; i < ARRAY_SIZE(first); i++)
		put_property(writer, depth, node, first[i]);
	for (char **name = names; *name; name++) {
		bool skip = !strcmp(*name, "name") || !strcmp(*name, "phandle") ||
			    !strcmp(*name, "linux,phandle");

		for (int i = 0; i < ARRAY_SIZE(first); i++)
			skip |= !strcmp(*name, first[i]);
		if (!skip)
			put_property(writer, depth, node, *name);
	}
}

static void put_node(struct writer *writer, int depth, const char *node)
{
	char *label __free(text) = references_label(&writer->references, node);
	char **children __free(list) = dt_children(node);

	dts_line(writer->out, depth, "%s%s%s {", label ?: "", label ? ": " : "", base_name(node));
	put_properties(writer, depth + 1, node);
	for (char **child = children; *child; child++) {
		if (references_is_old_glass(&writer->references, *child))
			continue;
		fputc('\n', writer->out);
		put_node(writer, depth + 1, *child);
	}
	if (writer->glass && !strcmp(node, writer->references.display))
		dts_glass(writer->out, depth + 1, writer->glass);
	dts_line(writer->out, depth, "};");
}

/*
 * Whether the node has an address on a bus such as SPI or I2C. The cell counts of any
 * other parent differ between boards, and must stay the board's own.
 */
static bool is_on_bus(const char *node)
{
	char *parent __free(text) = dt_parent(node);
	uint32_t size_cells = 0;

	dt_u32(parent, "#size-cells", &size_cells);
	return exists(node, "reg") && !size_cells && strcmp(parent, dt_root());
}

/* A Pi 5's I2C buses have no cell counts until an overlay gives them. */
static void put_bus_cells(struct writer *writer, int depth, const char *bus)
{
	uint32_t address_cells = 1;

	dt_u32(bus, "#address-cells", &address_cells);
	dts_line(writer->out, depth, "#address-cells = <%u>;", address_cells);
	dts_line(writer->out, depth, "#size-cells = <0>;");
}

/*
 * Opens a fragment down to the node's parent, and returns the depth inside that. It starts
 * at the nearest label, because the path of a bus differs between boards.
 */
static int open_parent(struct writer *writer, const char *node, bool enable_bus)
{
	char *parent __free(text) = dt_parent(node);
	char *target __free(text) = references_target(&writer->references, parent);
	int depth = 1;

	if (target) {
		fprintf(writer->out, "\n%s {\n", target);
	} else {
		depth = open_parent(writer, parent, enable_bus);
		dts_line(writer->out, depth++, "%s {", base_name(parent));
		if (is_on_bus(parent))
			put_property(writer, depth, parent, "reg");
	}
	if (!is_on_bus(node))
		return depth;
	put_bus_cells(writer, depth, parent);
	if (enable_bus && string_set_add(&writer->enabled_buses, parent))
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
static void keep_same_address_disabled(struct writer *writer, const char *node)
{
	char *bus __free(text) = dt_parent(node);
	char **siblings __free(list) = dt_children(bus);
	uint32_t address, other;

	if (!is_on_bus(node) || !dt_u32(node, "reg", &address))
		return;
	for (char **sibling = siblings; *sibling; sibling++) {
		int depth;

		if (dt_is_enabled(*sibling) || !dt_u32(*sibling, "reg", &other) || other != address)
			continue;
		depth = open_parent(writer, *sibling, false);
		dts_line(writer->out, depth, "%s {", base_name(*sibling));
		put_property(writer, depth + 1, *sibling, "reg");
		dts_line(writer->out, depth + 1, "status = \"disabled\";");
		close_nodes(writer, depth + 1);
	}
}

static void put_fragment(struct writer *writer, const char *node)
{
	char *parent __free(text) = dt_parent(node);
	char *target __free(text) = references_target(&writer->references, parent);
	int depth;

	if (!target)
		references_warn(&writer->references,
				"%s has no label; if an overlay made it, keep that one loaded",
				dt_path(parent));
	if (pi_is_behind_i2c0_mux(parent) && !writer->enabled_i2c0_mux) {
		pi_enable_i2c0_mux(writer->out);
		writer->enabled_i2c0_mux = true;
	}
	keep_same_address_disabled(writer, node);
	depth = open_parent(writer, node, true);
	put_node(writer, depth, node);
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
	put_fragment(writer, references->display);
	/* The list grows during the loop, as these nodes refer to others. */
	for (int i = 0; i < references->own.count; i++)
		if (!references_is_included(references, references->own.item[i]))
			put_fragment(writer, references->own.item[i]);
	fclose(writer->out);
	return source;
}

static void free_writer(struct writer *writer)
{
	string_set_clear(&writer->references.own);
	string_set_clear(&writer->references.warnings);
	string_set_clear(&writer->enabled_buses);
}

/* Exits with an error if the display's wiring cannot be written as an overlay. */
void overlay_check(const struct display *display)
{
	struct writer writer __free(writer) = { .references.display = display->node };

	if (!display->node)
		die("%s has no device-tree node to take its wiring from", display->name);
	free(write_fragments(&writer));
}

/* Returns the source, for free(). Prints a warning for whatever ties it to this board. */
char *overlay_source(const char *node, const struct glass *glass)
{
	struct writer writer __free(writer) = { .glass = glass, .references.display = node };
	char *source;

	/* A node may come before the first reference to it, so a trial run finds the labels. */
	free(write_fragments(&writer));
	source = write_fragments(&writer);
	for (int i = 0; i < writer.references.warnings.count; i++)
		note("warning: %s", writer.references.warnings.item[i]);
	return source;
}
