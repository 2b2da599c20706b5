// SPDX-License-Identifier: GPL-2.0
/* The GPIOs that a display's node names, and other nodes that use them too */

#include <string.h>

#include "diagnose.h"
#include "glass/chips.h"
#include "lib/json.h"
#include "lib/str.h"

#define CELL_BYTES	4
/* In a GPIO's last cell: the flags for active low and for open drain or source */
#define ACTIVE_LOW	1
#define SINGLE_ENDED	2
/* Allwinner's controllers take a bank and a pin within it, in place of one number. */
#define BANK_GPIOS	32

const char *const wire_state_names[WIRE_STATES] = {
	"unknown", "connected", "open", "low", "shorted", "unpowered",
};

/* Reads the GPIO at cell @at of @list into @wire. Returns the next GPIO's cell, or 0 if none. */
static int read_gpio(const struct tree_node *node, const struct tree_property *list, int at,
		     struct wire *wire)
{
	const struct tree_node *controller;
	uint32_t cells, flags;

	if (!list || (at + 1UL) * CELL_BYTES > list->size)
		return 0;
	/* A list may have a gap, which is a lone 0. */
	if (!tree_cell(list, at))
		return at + 1;
	controller = tree_by_phandle(tree_root(node), tree_cell(list, at));
	if (!tree_u32(controller, "#gpio-cells", &cells) || !cells ||
	    cells >= list->size / CELL_BYTES - at)
		return 0;

	wire->controller = controller;
	wire->gpio = tree_cell(list, at + 1);
	if (cells == 3 && starts_with(tree_string(controller, "compatible") ?: "", "allwinner,"))
		wire->gpio = tree_cell(list, at + 1) * BANK_GPIOS + tree_cell(list, at + 2);
	flags = cells > 1 ? tree_cell(list, at + cells) & (ACTIVE_LOW | SINGLE_ENDED) : 0;
	wire->is_direct = flags == (strcmp(list->name, "data-gpios") ? ACTIVE_LOW : 0);
	return at + 1 + cells;
}

/* @node must be in a whole tree. As in the driver, a chip without /RD and /IRQ has neither. */
void read_wires(const struct tree_node *node, struct wire wires[MAX_WIRES])
{
	static const struct wire named[MAX_WIRES] = {
		{ .name = "cs", .signal = "/CS" }, { .name = "wr", .signal = "/WR" },
		{ .name = "data", .signal = "DATA" }, { .name = "rd", .signal = "/RD" },
		{ .name = "irq", .signal = "/IRQ" },
	};
	const struct tree_property *compatible = tree_property(node, "compatible");
	struct chip chip;

	memcpy(wires, named, sizeof(named));
	if (!compatible || !chip_match(compatible->value, compatible->size, &chip))
		return;
	for (int i = 0; i < (chip.has_extras ? MAX_WIRES : BUS_WIRES); i++) {
		char *property __free(text) = format("%s-gpios", wires[i].name);

		read_gpio(node, tree_property(node, property), 0, &wires[i]);
	}
}

bool is_same_gpio(const struct wire *a, const struct wire *b)
{
	return a->controller && a->controller == b->controller && a->gpio == b->gpio;
}

/* Whether the wire is on the controller behind a Raspberry Pi's header */
bool is_on_pi(const struct wire *wire)
{
	return tree_has_string(wire->controller, "compatible", "brcm,bcm2835-gpio") ||
	       tree_has_string(wire->controller, "compatible", "brcm,bcm2711-gpio") ||
	       tree_has_string(wire->controller, "compatible", "raspberrypi,rp1-gpio");
}

/* Returns "GPIO 8 (header pin 24)" or "GPIO 8 of /soc/gpio", to be freed. */
char *describe_gpio(const struct wire *wire)
{
	static const char header_pins[] = {
		27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
		8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
	};

	if (is_on_pi(wire) && wire->gpio >= 0 && wire->gpio < ARRAY_SIZE(header_pins))
		return format("GPIO %d (header pin %d)", wire->gpio, header_pins[wire->gpio]);
	return format("GPIO %d of %s", wire->gpio, wire->controller->path);
}

/* @states may be NULL. */
void print_wires_as_json(const struct wire wires[MAX_WIRES], const enum wire_state *states)
{
	json_open("wires", '[');
	for (int i = 0; i < MAX_WIRES; i++) {
		if (!wires[i].controller)
			continue;
		json_open(NULL, '{');
		json_string("name", wires[i].name);
		json_string("controller", wires[i].controller->path);
		json_number("gpio", wires[i].gpio);
		if (states && i < BUS_WIRES)
			json_string("state", wire_state_names[states[i]]);
		json_close('}');
	}
	json_close(']');
}

/* A pin group, or one of its children, names its pins as a Pi's controllers take them. */
static bool group_has_gpio(const struct tree_node *group, int gpio)
{
	char *name __free(text) = format("gpio%d", gpio);
	const struct tree_property *pins = tree_property(group, "brcm,pins");

	for (size_t i = 0; pins && i < pins->size / CELL_BYTES; i++)
		if (tree_cell(pins, i) == (uint32_t)gpio)
			return true;
	for_each_child(child, group)
		if (group_has_gpio(child, gpio))
			return true;
	return tree_has_string(group, "pins", name);
}

/* Whether @node has the wire's GPIO in its default pin groups, or in a list of GPIOs */
bool node_uses_gpio(const struct tree_node *node, const struct wire *wire)
{
	const struct tree_property *groups = tree_property(node, "pinctrl-0");
	struct wire other = {};

	for (size_t i = 0; groups && i < groups->size / CELL_BYTES; i++) {
		const struct tree_node *group = tree_by_phandle(tree_root(node),
								tree_cell(groups, i));

		if (group && tree_is_below(group, wire->controller) &&
		    group_has_gpio(group, wire->gpio))
			return true;
	}

	/* A hog's "gpios" has no phandle, and "nr-gpios" is a count. */
	for_each_property(list, node) {
		if (!strstr(list->name, "gpio") || tree_property(node, "gpio-hog") ||
		    !matches_regex(list->name, "(^|[-,])gpios?$"))
			continue;
		for (int at = 0; (at = read_gpio(node, list, at, &other));)
			if (is_same_gpio(wire, &other))
				return true;
	}
	return false;
}
