// SPDX-License-Identifier: GPL-2.0
/*
 * Warning of properties and nodes that the binding does not define. The driver ignores those, so a
 * typing error in one would otherwise show only as a setting that has no effect.
 */

#include <fnmatch.h>
#include <string.h>

#include "lib/log.h"
#include "open.h"

#define MAX_WARNINGS	20

/* Properties that any node may have. This list and those below may hold fnmatch() patterns. */
static const char *const everywhere[] = {
	"status", "name", "phandle", "linux,phandle", "#address-cells", "#size-cells", "pinctrl-*",
	"bootph-*", "assigned-clock*", NULL
};

struct kind {
	/* The pattern of its nodes' names, and the name to suggest for a mistyped one */
	const char *pattern, *name;
	const char *const *properties;
	const struct kind *children[3];
};

static const struct kind digit = { "*", "digit@0", LIST("reg", "segments", "dot", "colon"), {} };
static const struct kind line = { "digits*", "digits", LIST("sign"), { &digit } };

/* Besides its own, an icon has the properties of every LED. */
static const char *const icon_properties[] = {
	"reg", "vinka,unit", "vinka,line", "label", "function", "function-enumerator", "color",
	"default-state", "linux,default-trigger", "max-brightness", "default-brightness",
	"default-intensity", "led-pattern", "led-sources", "led-max-microamp", "panic-indicator",
	"retain-state-shutdown", "trigger-sources", "active-high", "active-low",
	"inactive-high-impedance", "flash-max-microamp", "flash-max-timeout-us", NULL
};

static const struct kind icon = { "*", "led@0,0", icon_properties, {} };
static const struct kind icons = { "leds", "leds", LIST(NULL), { &icon } };

static const char *const display_properties[] = {
	"compatible", "reg", "label", "vdd-supply", "vinka,bias", "linux,default-message",
	"retain-state-shutdown", "rotation", NULL
};

static const struct kind display = { "*", "display", display_properties, { &line, &icons } };

/* Each command set has a schema of its own, which adds these to a display's properties. */
static const struct schema {
	const char *command_set;
	const char *const *properties;
} schemas[] = {
	{ "wire", LIST("clocks", "cs-gpios", "wr-gpios", "data-gpios", "rd-gpios", "irq-gpios",
		       "clock-frequency", "spi-max-frequency", "spi-cpha", "spi-cpol", "spi-cs-*",
		       "spi-?x-*", "spi-word-delay-ns", "timeout-sec", "gpio-controller",
		       "#gpio-cells", "interrupt-controller", "#interrupt-cells", "vinka,commons",
		       "vinka,buzzer", "vinka,watchdog") },
	{ "ht16c21", LIST("vinka,commons", "vinka,frame-rate-hz", "vinka,vlcd", "contrast") },
	{ "ht16c22", LIST("vinka,frame-rate-hz", "vinka,vlcd", "contrast") },
	{ "pcf", LIST("clocks", "nxp,subaddress", "vinka,commons") },
	{ "vkl", LIST("clocks", "vinka,frame-rate-hz", "vinka,frame-inversion",
		      "vinka,power-mode") },
};

struct check {
	const char *file;
	/* NULL if the node names no chip that is known, and so may be for any */
	const char *command_set;
	int warnings;
};

static bool is_listed(const char *const *names, struct nearest *nearest)
{
	for (; *names; names++) {
		if (!fnmatch(*names, nearest->wrong, 0))
			return true;
		if (!strpbrk(*names, "*?"))
			nearest_offer(nearest, *names);
	}
	return false;
}

static bool has_property(const struct check *check, const struct kind *kind,
			 struct nearest *nearest)
{
	for (int i = 0; kind == &display && i < ARRAY_SIZE(schemas); i++)
		if ((!check->command_set || !strcmp(check->command_set, schemas[i].command_set)) &&
		    is_listed(schemas[i].properties, nearest))
			return true;
	return is_listed(kind->properties, nearest) || is_listed(everywhere, nearest);
}

static void warn_of_unknown_name(struct check *check, const struct tree_node *node,
				 const char *what, const struct nearest *nearest)
{
	note("%s: %s: warning: the binding has no %s '%s' here%s", check->file, node->path, what,
	     nearest->wrong, nearest_hint(nearest));
	check->warnings++;
}

static void check_node(struct check *check, const struct tree_node *node, const struct kind *kind)
{
	for (const struct tree_property *property = node->properties;
	     property && check->warnings < MAX_WARNINGS; property = property->next) {
		struct nearest nearest = { .wrong = property->name };

		if (!has_property(check, kind, &nearest))
			warn_of_unknown_name(check, node, "property", &nearest);
	}

	for (const struct tree_node *child = node->children;
	     child && check->warnings < MAX_WARNINGS; child = child->next) {
		const struct kind *const *found = kind->children;
		struct nearest nearest = { .wrong = child->name };

		for (; *found && fnmatch((*found)->pattern, child->name, 0); found++)
			nearest_offer(&nearest, (*found)->name);
		if (*found)
			check_node(check, child, *found);
		else
			warn_of_unknown_name(check, node, "node", &nearest);
	}
}

void warn_of_unknown_names(const char *file, const struct tree_node *node)
{
	const struct tree_property *compatible = tree_property(node, "compatible");
	struct check check = { .file = file };
	struct chip chip;

	if (compatible && chip_match(compatible->value, compatible->size, &chip))
		check.command_set = chip.command_set;
	check_node(&check, node, &display);
}
