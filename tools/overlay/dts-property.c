// SPDX-License-Identifier: GPL-2.0
/* A property of the running tree as source, with references in place of phandles */

#include <fnmatch.h>
#include <string.h>

#include "dt/tree.h"
#include "dts.h"
#include "lib/log.h"

#define CELL_BYTES	4
#define COUNT_REQUIRED	(-1)

/* Lists of phandles, each followed by its arguments. In a compiled tree only the name tells. */
static const struct phandle_list {
	/* The property's name, as a regular expression */
	const char *regex;
	/* The provider's property that counts the arguments, or NULL */
	const char *count_name;
	/* The count without that property; COUNT_REQUIRED if the provider must have it */
	int default_count;
} phandle_lists[] = {
	{ "(.*[-,])?gpios?", "#gpio-cells", COUNT_REQUIRED },
	{ "clocks|assigned-clocks|assigned-clock-parents", "#clock-cells", COUNT_REQUIRED },
	{ "pwms", "#pwm-cells", COUNT_REQUIRED },
	{ "interrupts-extended", "#interrupt-cells", COUNT_REQUIRED },
	{ "resets", "#reset-cells", COUNT_REQUIRED },
	{ "power-domains", "#power-domain-cells", COUNT_REQUIRED },
	{ "dmas", "#dma-cells", COUNT_REQUIRED },
	{ "io-channels", "#io-channel-cells", COUNT_REQUIRED },
	{ "io-backends", "#io-backend-cells", COUNT_REQUIRED },
	{ "mux-controls", "#mux-control-cells", COUNT_REQUIRED },
	{ "mux-states", "#mux-state-cells", COUNT_REQUIRED },
	{ "phys", "#phy-cells", COUNT_REQUIRED },
	{ "mboxes", "#mbox-cells", COUNT_REQUIRED },
	{ "iommus", "#iommu-cells", COUNT_REQUIRED },
	{ "hwlocks", "#hwlock-cells", COUNT_REQUIRED },
	{ "interconnects", "#interconnect-cells", COUNT_REQUIRED },
	{ "access-controllers", "#access-controller-cells", COUNT_REQUIRED },
	{ "thermal-sensors", "#thermal-sensor-cells", COUNT_REQUIRED },
	{ "cooling-device", "#cooling-cells", COUNT_REQUIRED },
	{ "sound-dai", "#sound-dai-cells", COUNT_REQUIRED },
	{ "trigger-sources", "#trigger-source-cells", 0 },
	{ "nvmem-cells", "#nvmem-cell-cells", 0 },
	{ "msi-parent", "#msi-cells", 0 },
	{ "gpio-ranges", NULL, 3 },
	{ ".*-supply|pinctrl-[1-9]?[0-9]|(interrupt|wakeup|i2c)-parent", NULL, 0 },
	{ "backlight|leds|panel|extcon|power-supplies|memory-region", NULL, 0 },
	{ "remote-endpoint|post-init-providers", NULL, 0 },
};

/* Properties with no phandle: a display's, and those of its clocks, regulators, pins, expanders */
static const char *const number_patterns[] = {
	"vinka,*", "#*", "reg", "interrupts", "spi-*", "*-frequency", "clock-accuracy",
	"clock-div", "clock-mult", "assigned-clock-rates", "regulator-*-load", "states",
	"gpios-states", "ngpios", "nr-gpios", "*,nr-gpios", "brcm,pins", "brcm,function",
	"brcm,pull", "pins", "bias-*", "drive-strength", "slew-rate", "color",
	"function-enumerator", "*brightness*", "*-hz", "*-[mun]s", "*-microvolt", "*-microamp",
	"nxp,subaddress", "contrast", "rotation",
};

/* A property that is being written */
struct copy {
	FILE *out;
	struct references *references;
	const struct tree_node *node;
	const struct tree_property *property;
	size_t cells;
	/* For messages: "pwms of /display" */
	const char *title;
};

static bool holds_only_numbers(const struct tree_node *node, const char *name)
{
	for (int i = 0; i < ARRAY_SIZE(number_patterns); i++)
		if (!fnmatch(number_patterns[i], name, 0))
			return true;
	/* A GPIO hog's "gpios" has no phandle, as its parent node is the controller. */
	return !strcmp(name, "gpios") && tree_property(node, "gpio-hog");
}

/* Returns how many arguments follow the phandle. */
static uint32_t write_phandle(const struct copy *copy, const struct phandle_list *list,
			      uint32_t phandle)
{
	char *reference __free(text) = NULL;
	const struct tree_node *provider = tree_by_phandle(running_tree(), phandle);
	uint32_t count = list->default_count;

	/* A list may have a gap, which is a lone 0. */
	if (!phandle) {
		fputc('0', copy->out);
		return 0;
	}
	if (!provider)
		die("%s refers to a node that is not in the device tree", copy->title);
	if (references_is_old_glass(copy->references, provider))
		die("%s refers to %s, a part of the old glass; load an overlay without it first",
		    copy->title, provider->path);

	reference = references_provider(copy->references, provider);
	if (reference) {
		fputs(reference, copy->out);
	} else {
		fprintf(copy->out, "%u /* valid with this base tree only */", phandle);
		string_set_addf(&copy->references->warnings,
				"%s has no label, so the overlay has its phandle as a number, which is valid with this base tree only",
				provider->path);
	}
	if (list->count_name && !tree_u32(provider, list->count_name, &count) &&
	    list->default_count == COUNT_REQUIRED)
		die("%s refers to %s, which has no %s", copy->title, provider->path,
		    list->count_name);
	return count;
}

static void write_phandle_list(const struct copy *copy, const struct phandle_list *list)
{
	for (size_t i = 0; i < copy->cells;) {
		uint32_t arguments;

		fputs(i ? ", <" : "<", copy->out);
		arguments = write_phandle(copy, list, tree_cell(copy->property, i++));
		if (arguments > copy->cells - i)
			die("%s is cut short: a phandle lacks some of its arguments", copy->title);
		while (arguments--)
			fprintf(copy->out, " %u", tree_cell(copy->property, i++));
		fputc('>', copy->out);
	}
}

static void warn_of_possible_phandle(const struct copy *copy)
{
	for (size_t i = 0; i < copy->cells; i++) {
		uint32_t cell = tree_cell(copy->property, i);
		const struct tree_node *provider = tree_by_phandle(running_tree(), cell);

		if (!provider)
			continue;
		string_set_addf(&copy->references->warnings,
				"%s is copied as numbers; if its %u means %s, put a label there",
				copy->title, cell, provider->path);
		return;
	}
}

static void write_cells(const struct copy *copy)
{
	const char *name = copy->property->name;

	if (!holds_only_numbers(copy->node, name)) {
		for (int i = 0; i < ARRAY_SIZE(phandle_lists); i++) {
			if (path_ends_in(name, phandle_lists[i].regex)) {
				write_phandle_list(copy, &phandle_lists[i]);
				return;
			}
		}
		warn_of_possible_phandle(copy);
	}
	for (size_t i = 0; i < copy->cells; i++)
		fprintf(copy->out, strcmp(name, "reg") ? "%c%u" : "%c%#x", i ? ' ' : '<',
			tree_cell(copy->property, i));
	fputc('>', copy->out);
}

static bool is_strings(const char *value, size_t size)
{
	for (const char *at = value; at < value + size;) {
		const char *start = at;
		int code = scan_utf8(&at);

		/* A character of several bytes is valid UTF-8, as in the unit "°C". */
		if (code ? code < ' ' || (code > '~' && at == start + 1) :
			   start == value || !start[-1])
			return false;
	}
	return !value[size - 1];
}

static void write_bytes(FILE *out, const char *value, size_t size)
{
	for (size_t i = 0; i < size; i++)
		fprintf(out, "%c%02x", i ? ' ' : '[', (unsigned char)value[i]);
	fputc(']', out);
}

/*
 * Writes nothing if the node has no such property. A compiled tree has no types, so the type is a
 * guess; any guess compiles to the same bytes.
 */
void dts_property(FILE *out, int depth, struct references *references,
		  const struct tree_node *node, const char *name)
{
	char *title __free(text) = format("%s of %s", name, node->path);
	const struct tree_property *property = tree_property(node, name);
	struct copy copy = { out, references, node, property, 0, title };

	if (!property)
		return;
	copy.cells = property->size / CELL_BYTES;
	if (property->size && is_strings(property->value, property->size)) {
		dts_strings(out, depth, name, property->value, property->size);
		return;
	}
	dts_indent(out, depth);
	fprintf(out, "%s%s", name, property->size ? " = " : "");
	if (property->size % CELL_BYTES)
		write_bytes(out, property->value, property->size);
	else if (property->size)
		write_cells(&copy);
	fputs(";\n", out);
}
