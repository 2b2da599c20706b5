// SPDX-License-Identifier: GPL-2.0
/*
 * The board's GPIO controllers and I2C buses, as the options name them: by a label, an alias or a
 * path. The overlay may be for another board, so a name that the running tree lacks is written as
 * it is. One that it has is checked.
 */

#include <ctype.h>
#include <limits.h>
#include <string.h>

#include "dt/tree.h"
#include "dts.h"
#include "lib/file.h"
#include "lib/ranges.h"
#include "overlay.h"

#define PI_GPIO		"gpio"
#define PI_BUS		"i2c1"
/* The highest GPIO of any Raspberry Pi */
#define PI_LAST_GPIO	57
/* A pin's numbers: on most controllers one, on Allwinner's a bank and a pin */
#define MAX_NUMBERS	3
/* The first phandle to suggest for fdtput, well above those that dtc assigns */
#define SPARE_PHANDLES	0x10000

#define PINS_FORM	"--pins takes three different GPIOs for CS,WR,DATA, as in 8,11,10 " \
			"(a Raspberry Pi's, up to %d), gpio3:17,18,gpio1:4 or pio:2:7,2:8,2:9; " \
			"not '%s'"
#define NAME_FORM	"'%s' is neither a node's label nor its path"
/* The kernel's names for a bus: N, i2c-N, or its file in /dev or /sys */
#define NUMBERED_BUS	"^((/dev/|/sys/(bus|class|devices)/.*/)?i2c-)?[0-9]+$"
#define BUS_FORM	"give the bus's label or path in the device tree, such as " PI_BUS

/* These two checks keep arbitrary text out of the overlay's source. */
static bool is_label(const char *name)
{
	return has_only_alnum_or(name, "_") && *name && !isdigit(*name);
}

static bool is_path(const char *name)
{
	return *name == '/' && has_only_alnum_or(name, "/,._+-@") && !ends_with(name, "/") &&
	       !strstr(name, "//") && !strstr(name, "/.");
}

/* Fatal with --install, since a boot loader may drop all overlays if one does not apply. */
static void report_other_board(const struct wiring *wiring, const char *why)
{
	if (wiring->is_for_this_board)
		die("%s; see boards.rst", why);
	note("warning: %s, so the overlay is for another board", why);
}

/*
 * A tree that was built without labels still has its aliases. They need not be numbered as the
 * labels are: on an i.MX, the alias gpio1 is GPIO2. Returns NULL if there is no such node.
 */
static const struct tree_node *find_node(const struct wiring *wiring, const char *name)
{
	char *absence __free(text) = format("this board's device tree has no %s", name);
	const struct tree_node *root = running_tree(), *node;
	const char *labelled = tree_string(tree_find(root, "__symbols__"), name);
	const char *aliased = tree_string(tree_find(root, "aliases"), name);
	const char *path = is_path(name) ? name : labelled ?: aliased;

	node = path && is_path(path) ? tree_find(root, path) : NULL;
	if (root && !node)
		report_other_board(wiring, absence);
	if (node && path == aliased)
		note("warning: %s is no label here, but an alias of %s; %s", name, aliased,
		     "check that address, since a SoC's manual may count differently");
	return node;
}

/* The kernel makes no device for a disabled node, nor for any below it. */
static void warn_if_disabled(const struct tree_node *node)
{
	for (; node->parent; node = node->parent)
		if (!tree_is_enabled(node))
			note("warning: %s is disabled, and the overlay does not enable it",
			     node->path);
}

/* Returns the label to write for @name, or NULL. @node is its node in the running tree, or NULL. */
static const char *choose_label(const char *name, const struct tree_node *node)
{
	if (is_label(name) && (!node || tree_has_label(node, name)))
		return name;
	return node ? tree_label(node) : NULL;
}

/* Returns the phandle as text, for a node with no label. Exits if the node has no phandle. */
static char *refer_by_phandle(const struct tree_node *node)
{
	uint32_t phandle;

	if (tree_u32(node, "phandle", &phandle)) {
		note("warning: %s has no label, so the overlay has its phandle as a number, %s",
		     node->path, "which is valid with this base tree only");
		return format("%u", phandle);
	}
	for (phandle = SPARE_PHANDLES; tree_by_phandle(running_tree(), phandle);)
		phandle++;
	die("%s has neither a label nor a phandle; %s 'fdtput BOARD.dtb %s phandle %u' and reboot",
	    node->path, "build the tree with 'dtc -@', or run", node->path, phandle);
}

struct controller {
	/* Its node in the running tree, or NULL */
	const struct tree_node *node;
	/* How many numbers a pin has; 0 until that is known */
	int numbers;
	int last_pin;
};

/* Returns how a GPIO property refers to it, to be freed. A NULL @name is a Raspberry Pi's. */
static char *find_controller(const struct wiring *wiring, const char *name,
			     struct controller *controller)
{
	const char *label;
	uint32_t cells;

	controller->numbers = name ? 0 : 1;
	controller->last_pin = name ? INT_MAX - 1 : PI_LAST_GPIO;

	/* Other boards have the Pi's label too, where its numbers may be the Ethernet's pins. */
	if (!name && pi_is_another_board())
		report_other_board(wiring, "pins without a controller are a Raspberry Pi's");
	controller->node = name ? find_node(wiring, name) : NULL;
	name = name ?: PI_GPIO;
	if (controller->node) {
		if (!tree_property(controller->node, "gpio-controller") ||
		    !tree_u32(controller->node, "#gpio-cells", &cells) || cells < 2)
			die("%s is no GPIO controller, or one whose pins have no flags", name);
		controller->numbers = cells - 1;
		if (tree_u32(controller->node, "ngpios", &cells) && controller->numbers == 1)
			controller->last_pin = cells - 1;
		warn_if_disabled(controller->node);
	}
	label = choose_label(name, controller->node);
	if (!label && !controller->node)
		die("an overlay cannot name a GPIO controller by its path; %s %s",
		    "give its label, or run this on the board that has", name);
	return label ? format("&%s", label) : refer_by_phandle(controller->node);
}

/* Adds numbers such as "2:7" to *@cells. Returns false unless they can be the controller's pin. */
static bool scan_pin(const char **text, struct controller *controller, char **cells)
{
	int number, count = 0;

	for (;; ++*text) {
		if (!scan_number(text, &number))
			return false;
		append(cells, " %d", number);
		if (++count == MAX_NUMBERS || **text != ':' || number == INT_MAX)
			break;
	}
	if (controller->node && count != controller->numbers)
		die("a pin of %s has %s", controller->node->path, controller->numbers == 1 ?
		    "one number" : "several numbers, as in 2:7 for a bank and a pin");
	if (controller->node && number > controller->last_pin)
		die("%s has no pin %d", controller->node->path, number);
	controller->numbers = controller->numbers ?: count;
	return count == controller->numbers && number <= controller->last_pin;
}

/* A pin without a controller is on that of the pin before it. */
char *wiring_set_pins(struct wiring *wiring, const char *given)
{
	char *reference __free(text) = NULL, *spelt_out __free(text) = NULL;
	struct controller controller = {};
	struct number_list list = {};
	const char *text = given;

	/* A Raspberry Pi's pins may be a range, such as 8-10. */
	if (scan_number_list(&text, &list) && !*text && list.count == WIRE_PINS)
		spelt_out = format("%d,%d,%d", list.number[0], list.number[1], list.number[2]);
	text = spelt_out ?: given;

	for (int i = 0; i < WIRE_PINS; i++) {
		char *name __free(text) = NULL, *cells __free(text) = NULL;

		if (strchr(text, ':') && !isdigit((unsigned char)*text)) {
			text += *text == '&';
			name = must(strndup(text, strcspn(text, ":")));
			text += strlen(name) + 1;
			if (!is_label(name) && !is_path(name))
				return format(NAME_FORM, name);
		}
		if (name || !i) {
			free(reference);
			reference = find_controller(wiring, name, &controller);
		}
		if (scan_pin(&text, &controller, &cells) &&
		    *text++ == (i + 1 < WIRE_PINS ? ',' : '\0'))
			string_set_addf(&wiring->pins, "%s%s", reference, cells);
		/* The pin was malformed, or the set had it already. */
		if (wiring->pins.count == i)
			return format(PINS_FORM, PI_LAST_GPIO, given);
		if (i == PIN_CS)
			wiring->cs_name = format("%s%s", base_name(name ?: ""), cells + !name);
	}
	for (char *at = wiring->cs_name; *at; at++)
		*at = isalnum((unsigned char)*at) ? *at : '-';
	return NULL;
}

/* The binding names a bus's node "i2c". Others, such as i2c-gpio, show it in "compatible". */
static bool is_i2c_bus(const struct tree_node *node)
{
	return matches_regex(node->name, "^i2c(@|-bus|$)") ||
	       matches_regex(tree_string(node, "compatible") ?: "", "i2c|twi");
}

static void warn_of_taken_address(const struct tree_node *bus, uint32_t address)
{
	uint32_t reg;

	for_each_child(device, bus)
		if (tree_u32(device, "reg", &reg) && reg == address && tree_is_enabled(device) &&
		    !starts_with(device->name, "display@"))
			note("warning: %s has the address %#x already", device->path, address);
}

/* A NULL @given is a Raspberry Pi's usual bus. The chip's address must be set already. */
char *wiring_set_bus(struct wiring *wiring, const char *given)
{
	char *path __free(text) = NULL, *top __free(text) = NULL;
	const struct tree_node *node = NULL;
	const char *label;
	const char *name = given ? given + (*given == '&') : PI_BUS;

	if (!strchr(name, '\n') && matches_regex(name, NUMBERED_BUS)) {
		char *adapter __free(text) = system_path("/sys/bus/i2c/devices/i2c-");
		const char *number = strchr(name, '-') ? strrchr(name, '-') + 1 : name;

		append(&adapter, "%s", number);
		path = device_node_path(adapter);
		if (!path)
			return format("this machine has no I2C bus %s with a node; " BUS_FORM,
				      number);
		name = path;
	}
	if (!is_label(name) && !is_path(name))
		return format(NAME_FORM, name);
	/* A path that starts in a folder such as /dev or /proc is not one of another board's. */
	top = must(strndup(name, 1 + strcspn(name + 1, "/")));
	if (is_path(name) && exists("", top) && !tree_find(running_tree(), name))
		return format("%s is a path in the file system; " BUS_FORM, name);
	if (given || pi_is_another_board())
		node = find_node(wiring, name);
	wiring->needs_i2c0_mux = node && pi_is_behind_i2c0_mux(node);
	if (node) {
		if (!is_i2c_bus(node))
			die("%s is no I2C bus", name);
		if (!given)
			note("warning: without --bus, the chip is taken to be on %s, as on a %s",
			     name, "Raspberry Pi");
		warn_of_taken_address(node, wiring->address);
		if (!wiring->needs_i2c0_mux)
			warn_if_disabled(node->parent);
	}
	label = choose_label(name, node);
	wiring->bus = label ? format("&%s", label) : format("&{%s}", node ? node->path : name);
	return NULL;
}
