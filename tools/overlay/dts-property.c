// SPDX-License-Identifier: GPL-2.0
/* A property of the running tree as source, with references in place of phandles */

#include <errno.h>
#include <string.h>

#include "dts-property.h"
#include "dts.h"
#include "lib/dt.h"
#include "lib/file.h"
#include "phandles.h"

#define CELL_BYTES	4

struct property {
	const char *node;
	const char *name;
	/* For messages: "pwms of /display" */
	const char *title;
	const char *value;
	size_t size;
};

static size_t count_cells(const struct property *property)
{
	return property->size / CELL_BYTES;
}

static uint32_t count_arguments(const struct property *property, const struct phandle_list *list,
				const char *provider)
{
	uint32_t count;

	if (list->count_name && dt_u32(provider, list->count_name, &count))
		return count;
	if (list->default_count == COUNT_REQUIRED)
		die("%s refers to %s, which has no %s", property->title, dt_path(provider),
		    list->count_name);
	return list->default_count;
}

/* Returns how many arguments follow the phandle. */
static uint32_t put_phandle(FILE *out, struct references *references,
			    const struct property *property, const struct phandle_list *list,
			    uint32_t phandle)
{
	char *provider __free(text) = NULL;
	char *reference __free(text) = NULL;

	/* A list may have a gap, which is a lone 0. */
	if (!phandle) {
		fputc('0', out);
		return 0;
	}
	provider = dt_by_phandle(phandle);
	if (!provider)
		die("%s refers to a node that is not in the device tree", property->title);
	if (references_is_old_glass(references, provider))
		die("%s refers to %s, a part of the old glass; load an overlay without it first",
		    property->title, dt_path(provider));

	reference = references_provider(references, provider);
	if (reference) {
		fputs(reference, out);
	} else {
		fprintf(out, "%u /* valid with this base tree only */", phandle);
		references_warn(references,
				"%s has no label, so the overlay has its phandle as a number, which is valid with this base tree only",
				dt_path(provider));
	}
	return count_arguments(property, list, provider);
}

static void put_phandle_list(FILE *out, struct references *references,
			     const struct property *property, const struct phandle_list *list)
{
	for (size_t i = 0; i < count_cells(property);) {
		uint32_t arguments;

		fputs(i ? ", <" : "<", out);
		arguments = put_phandle(out, references, property, list,
					dt_cell(property->value, i++));
		if (arguments > count_cells(property) - i)
			die("%s is cut short: a phandle lacks some of its arguments",
			    property->title);
		while (arguments--)
			fprintf(out, " %u", dt_cell(property->value, i++));
		fputc('>', out);
	}
}

static void warn_of_possible_phandle(struct references *references, const struct property *property)
{
	for (size_t i = 0; i < count_cells(property); i++) {
		char *provider __free(text) = dt_by_phandle(dt_cell(property->value, i));

		if (!provider)
			continue;
		references_warn(references,
				"%s is copied as numbers; if its %u means %s, put a label there",
				property->title, dt_cell(property->value, i), dt_path(provider));
		return;
	}
}

static void put_cells(FILE *out, struct references *references, const struct property *property)
{
	if (!holds_only_numbers(property->node, property->name)) {
		const struct phandle_list *list = find_phandle_list(property->name);

		if (list) {
			put_phandle_list(out, references, property, list);
			return;
		}
		warn_of_possible_phandle(references, property);
	}
	for (size_t i = 0; i < count_cells(property); i++)
		fprintf(out, strcmp(property->name, "reg") ? "%c%u" : "%c%#x", i ? ' ' : '<',
			dt_cell(property->value, i));
	fputc('>', out);
}

static bool is_strings(const char *value, size_t size)
{
	for (size_t i = 0; i < size; i++)
		if (value[i] ? value[i] < ' ' || value[i] > '~' : !i || !value[i - 1])
			return false;
	return !value[size - 1];
}

static void put_strings(FILE *out, const char *value, size_t size)
{
	for (size_t at = 0; at < size; at += strlen(value + at) + 1) {
		fputs(at ? ", " : "", out);
		dts_string(out, value + at);
	}
}

static void put_bytes(FILE *out, const char *value, size_t size)
{
	for (size_t i = 0; i < size; i++)
		fprintf(out, "%c%02x", i ? ' ' : '[', (unsigned char)value[i]);
	fputc(']', out);
}

/* A compiled tree has no types, so the type is a guess. Any guess compiles to the same bytes. */
static void put_value(FILE *out, struct references *references, const struct property *property)
{
	if (is_strings(property->value, property->size))
		put_strings(out, property->value, property->size);
	else if (property->size % CELL_BYTES == 0)
		put_cells(out, references, property);
	else
		put_bytes(out, property->value, property->size);
}

/* Writes nothing if the node has no such property. */
void dts_property(FILE *out, int depth, struct references *references, const char *node,
		  const char *name)
{
	char *title __free(text) = format("%s of %s", name, dt_path(node));
	char *value __free(text) = NULL;
	size_t size;

	value = read_bytes(node, name, &size);
	if (!value && errno != EISDIR && errno != ENOENT)
		die("cannot read %s: %s", title, strerror(errno));
	if (!value)
		return;
	dts_indent(out, depth);
	fputs(name, out);
	if (size) {
		fputs(" = ", out);
		put_value(out, references, &(struct property){ node, name, title, value, size });
	}
	fputs(";\n", out);
}
