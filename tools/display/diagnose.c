// SPDX-License-Identifier: GPL-2.0
/* Why a display is missing or disturbed: follow each node from the device tree to the probe */

#include <errno.h>
#include <string.h>
#include <sys/utsname.h>

#include "diagnose.h"
#include "dt/tree.h"
#include "lib/file.h"

static void explain_module(FILE *out, const char *driver)
{
	char *dir __free(text) = system_path("/lib/modules/"), *index __free(text) = NULL;
	char *file __free(text) = format("/%s.ko", driver);
	struct utsname kernel;

	uname(&kernel);
	append(&dir, "%s", kernel.release);
	index = read_text(dir, "modules.dep");
	if (index && strstr(index, file))
		fprintf(out, "the module %s is not loaded.\n  Try 'sudo modprobe %s'.\n",
			driver, driver);
	else
		fprintf(out, "the module %s is not installed for kernel %s.\n  %s\n", driver,
			kernel.release,
			"Install that kernel's headers, then run 'sudo dkms autoinstall'.");
}

/* After a driver's own message, the kernel logs a summary that has only the error's number. */
static bool is_probe_summary(const char *message)
{
	return starts_with(message, "probe with driver ");
}

/* Returns the last of @messages that is no mere summary of the one before it, or NULL. */
static const char *last_cause(char **messages)
{
	const char *last = NULL;

	for (int i = 0; messages[i]; i++)
		if (!is_probe_summary(messages[i]) || !i || is_probe_summary(messages[i - 1]))
			last = messages[i];
	return last;
}

/* The file devices_deferred has lines of "DEVICE<tab>REASON". Only root can read it. */
static bool explain_deferral(FILE *out, const char *device)
{
	char *debugfs __free(text) = system_path("/sys/kernel/debug");
	char *list __free(text) = read_text(debugfs, "devices_deferred");
	char *start __free(text) = format("%s\t", device);
	char *rest = list;

	for (char *line; (line = strsep(&rest, "\n"));) {
		if (!starts_with(line, start))
			continue;
		line += strlen(start);
		fputs("the probe waits for another device.\n", out);
		print_escaped_line(out, "  %s", *line ? line :
				   "Is the driver of its GPIOs, supply or clock loaded?");
		return true;
	}
	return false;
}

static void explain_probe(FILE *out, const struct node_device *device)
{
	char **messages __free(list) = kernel_messages(device);
	const char *driver = device->driver, *name = base_name(device->dir);
	int error = errno;

	if (explain_deferral(out, name))
		return;
	if (!messages) {
		fprintf(out, "%s did not take it, and the kernel's log is closed (%s).\n  %s\n",
			driver, strerror(error), "Run this with sudo to see the probe's error.");
	} else if (last_cause(messages)) {
		fputs("the probe failed.\n", out);
		print_escaped_line(out, "  %s %s: %s", driver, name, last_cause(messages));
	} else {
		fprintf(out, "%s is loaded but not bound, and logged no error.\n  %s\n", driver,
			"Check the spelling of 'compatible', and that the chip is for this bus.");
	}
}

static void explain_device(FILE *out, const struct node_device *device)
{
	char *driver __free(text) = resolve_link(device->dir, "driver");

	if (driver)
		fprintf(out, "the driver %s has it, but made no display.\n", base_name(driver));
	else if (!exists(device->driver_dir, "."))
		explain_module(out, device->driver);
	else
		explain_probe(out, device);
}

static void explain_no_device(FILE *out, const struct tree_node *node)
{
	const struct tree_node *parent = node->parent ?: node;

	char *bus __free(text) = escape_controls(parent->path);

	if (!tree_is_enabled(node))
		fputs("the node is disabled.\n  Set its status to \"okay\".\n", out);
	else if (!tree_is_enabled(parent))
		fprintf(out, "its bus %s is disabled.\n  %s\n", bus,
			"Set the bus's status to \"okay\" (Raspberry Pi: dtparam=i2c_arm or spi).");
	else
		fprintf(out, "the kernel made no device for it.\n  %s\n",
			"Is the driver of its bus loaded, and its address or chip select free?");
}

/* Armbian's driver for the VK2C21 has our compatible, but makes I2C by itself on two GPIOs. */
static bool is_for_armbians_driver(const struct tree_node *node)
{
	return !strcmp(tree_string(node, "compatible") ?: "", "vinka,vk2c21") &&
	       tree_property(node, "sda-gpios") && tree_property(node, "scl-gpios");
}

/* @device is NULL if the node has none. */
static void explain_armbians_node(FILE *out, const char *device)
{
	char *driver __free(text) = device ? resolve_link(device, "driver") : NULL;

	fputs("this node is written for Armbian's VK2C21 driver, not for vklcd.\n", out);
	if (driver)
		print_escaped_line(out, "  The driver %s has it now.", base_name(driver));
	fputs("  For vklcd, disable it, give its sda-gpios and scl-gpios to an \"i2c-gpio\" bus,\n"
	      "  and put the chip on that bus with reg = <0x38>. See wiring.rst, and the example\n"
	      "  dt-bindings/examples/mekotronics-r58x-pro.dtso in vklcd's source.\n", out);
}

static bool is_in_use(const struct tree_node *node)
{
	return !node || (tree_is_enabled(node) && is_in_use(node->parent));
}

/*
 * Another display may share wires, and its probe judges that. The pin groups of the controller
 * itself are only the state that the pins start in.
 */
static const struct tree_node *find_other_user(const struct wire *wire)
{
	for (const struct tree_node *node = tree_root(wire->controller); node;
	     node = tree_next(node))
		if (node != wire->controller && node_uses_gpio(node, wire) && is_in_use(node) &&
		    !is_vklcd_node(node))
			return node;
	return NULL;
}

/* Prints the first of the display's GPIOs that another node uses too. Returns whether one is. */
bool explain_pin_clash(FILE *out, const struct tree_node *node)
{
	struct wire wires[MAX_WIRES];

	read_wires(node, wires);
	for (const struct wire *wire = wires; wire < wires + MAX_WIRES && is_in_use(node); wire++) {
		const struct tree_node *other = wire->controller ? find_other_user(wire) : NULL;

		char *gpio __free(text) = other ? describe_gpio(wire) : NULL;

		if (!other)
			continue;
		print_escaped_line(out, "%s: %s is on %s, which %s uses too.", node->path,
				   wire->signal, gpio, other->path);
		fputs(is_on_pi(wire) && starts_with(other->name, "spi@") ?
		      "  Turn that SPI off in config.txt (dtparam=spi=on), or use vklcd-spi.\n" :
		      "  Disable that node, or give the display other GPIOs.\n", out);
		return true;
	}
	return false;
}

/* Prints why one of our nodes has no display. Returns false if it has one, or needs none. */
bool explain_missing_display(FILE *out, const struct tree_node *node)
{
	struct node_device device __free(node_device) = find_node_device(node);
	char *path __free(text) = escape_controls(node->path);

	if (device.dir && exists(device.dir, "vklcd"))
		return false;
	/* An overlay for vklcd disables Armbian's node, as it cannot delete it. */
	if (is_for_armbians_driver(node) && !tree_is_enabled(node))
		return false;

	fprintf(out, "%s: ", path);
	if (is_for_armbians_driver(node))
		explain_armbians_node(out, device.dir);
	else if (device.dir)
		explain_device(out, &device);
	else
		explain_no_device(out, node);
	return true;
}

/* Prints what is wrong with each of our nodes but @except. Returns whether anything is. */
bool explain_nodes(FILE *out, const struct tree_node *except)
{
	bool any = false;

	for (const struct tree_node *node = running_tree(); node; node = tree_next(node)) {
		if (node == except || !is_vklcd_node(node))
			continue;
		any |= explain_missing_display(out, node);
		any |= explain_pin_clash(out, node);
	}
	return any;
}

void print_why_no_display(FILE *out)
{
	if (!running_tree())
		fputs("This machine has no device tree, which the driver needs.\n", out);
	else if (!explain_nodes(out, NULL))
		fputs("No overlay is loaded: the device tree has no node for a supported chip.\n"
		      "  On a Raspberry Pi, add a line such as 'dtoverlay=vklcd-vk1072c' to\n"
		      "  config.txt and reboot. For another board, see boards.rst.\n", out);
}

void explain_no_display(void)
{
	note("there is no display");
	print_why_no_display(stderr);
}
