// SPDX-License-Identifier: GPL-2.0
/* Why a display is missing: follow each node from the device tree to the probe */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "diagnose.h"
#include "dt/read.h"
#include "glass/chips.h"
#include "lib/file.h"
#include "lib/terminal.h"

/* /dev/kmsg refuses a read too short for its next record. */
#define KMSG_BUFFER_BYTES	16384

static const struct bus {
	const char *name;
	const char *driver;
} buses[] = {
	{ "platform", "vklcd-gpio" },
	{ "i2c", "vklcd-i2c" },
	{ "spi", "vklcd-spi" },
};

/* Ends the line that names the node with @cause, and puts @advice below it. */
static void print_cause_and_advice(const char *cause, const char *advice)
{
	print_escaped_line(stderr, "%s.", cause);
	print_escaped_line(stderr, "  %s", advice);
}

/* Matches by prefix, so that a node with a misspelt compatible gets an explanation too. */
static bool is_our_compatible(const char *compatible)
{
	struct chip chip;

	for (int i = 0; chip_at(i, &chip); i++)
		if (starts_with(compatible, chip.compatible))
			return true;
	return starts_with(compatible, "vinka,");
}

static bool is_vklcd_node(const struct tree_node *node)
{
	const struct tree_property *list = tree_property(node, "compatible");

	for (size_t at = 0; list && at < list->size; at += strlen(list->value + at) + 1)
		if (is_our_compatible(list->value + at))
			return true;
	return false;
}

static char *find_device(const struct bus *bus, const struct tree_node *node)
{
	char *buses_dir __free(text) = system_path("/sys/bus");
	char *dir __free(text) = format("%s/%s/devices", buses_dir, bus->name);
	char **names __free(list) = list_dir(dir);

	for (char **name = names; *name; name++) {
		char *device __free(text) = format("%s/%s", dir, *name);
		char *its_node __free(text) = device_node_path(device);

		if (its_node && !strcmp(its_node, node->path))
			return must(strdup(device));
	}
	return NULL;
}

static void explain_module(const char *driver)
{
	char *modules __free(text) = system_path("/lib/modules");
	char *file __free(text) = format("/%s.ko", driver);
	char *index __free(text) = NULL;
	char *dir __free(text) = NULL;
	struct utsname kernel;

	uname(&kernel);
	dir = format("%s/%s", modules, kernel.release);
	index = read_text(dir, "modules.dep");
	if (index && strstr(index, file))
		fprintf(stderr, "the module %s is not loaded.\n  Try 'sudo modprobe %s'.\n",
			driver, driver);
	else
		fprintf(stderr, "the module %s is not installed for kernel %s.\n  %s\n", driver,
			kernel.release,
			"Install that kernel's headers, then run 'sudo dkms autoinstall'.");
}

/* After a driver's own message, the kernel logs a summary that has only the error's number. */
static bool is_probe_summary(const char *message)
{
	return starts_with(message, "probe with driver ");
}

/* Returns the driver's last log message on the device, or NULL with errno 0 if there is none. */
static char *last_kernel_message(const char *driver, const char *device)
{
	char *prefix __free(text) = format(";%s %s: ", driver, device);
	char *path __free(text) = system_path("/dev/kmsg");
	char *record __free(text) = NULL;
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	static char buffer[KMSG_BUFFER_BYTES];
	bool after_cause = false;
	char *last = NULL;
	size_t size;
	FILE *log;

	if (fd < 0)
		return NULL;
	log = must(fdopen(fd, "r"));
	setvbuf(log, buffer, _IOFBF, sizeof(buffer));
	while (getline(&record, &size, log) > 0) {
		char *message = strstr(record, prefix);

		if (!message)
			continue;
		message += strlen(prefix);
		if (!is_probe_summary(message) || !after_cause) {
			free(last);
			last = format("%s %s: %.*s", driver, device, (int)strcspn(message, "\n"),
				      message);
		}
		after_cause = !is_probe_summary(message);
	}
	fclose(log);
	errno = 0;
	return last;
}

/* The file devices_deferred has lines of "DEVICE<tab>REASON". Only root can read it. */
static bool explain_deferral(const char *device)
{
	char *debugfs __free(text) = system_path("/sys/kernel/debug");
	char *list __free(text) = read_text(debugfs, "devices_deferred");
	char *start __free(text) = format("%s\t", device);
	char *rest = list;

	for (char *line; (line = strsep(&rest, "\n"));) {
		if (!starts_with(line, start))
			continue;
		line += strlen(start);
		print_cause_and_advice("the probe waits for another device",
				       *line ? line :
				       "Is the driver of its GPIOs, supply or clock loaded?");
		return true;
	}
	return false;
}

static void explain_probe(const char *driver, const char *device)
{
	char *message __free(text) = last_kernel_message(driver, device);
	int error = errno;

	if (explain_deferral(device))
		return;
	if (message)
		print_cause_and_advice("the probe failed", message);
	else if (error)
		fprintf(stderr, "%s did not take it, and the kernel's log is closed (%s).\n  %s\n",
			driver, strerror(error), "Run this with sudo to see the probe's error.");
	else
		fprintf(stderr, "%s is loaded but not bound, and logged no error.\n  %s\n", driver,
			"Check the spelling of 'compatible', and that the chip is for this bus.");
}

static void explain_device(const struct bus *bus, const char *device)
{
	char *buses_dir __free(text) = system_path("/sys/bus");
	char *drivers __free(text) = format("%s/%s/drivers", buses_dir, bus->name);
	char *driver __free(text) = resolve_link(device, "driver");

	if (driver)
		fprintf(stderr, "the driver %s has it, but made no display.\n", base_name(driver));
	else if (!exists(drivers, bus->driver))
		explain_module(bus->driver);
	else
		explain_probe(bus->driver, base_name(device));
}

static void explain_no_device(const struct tree_node *node)
{
	const struct tree_node *parent = node->parent ?: node;
	char *bus_is_off __free(text) = format("its bus %s is disabled", parent->path);

	if (!tree_is_enabled(node))
		print_cause_and_advice("the node is disabled", "Set its status to \"okay\".");
	else if (!tree_is_enabled(parent))
		print_cause_and_advice(bus_is_off,
				       "Set the bus's status to \"okay\" (Raspberry Pi: dtparam=i2c_arm or spi).");
	else
		print_cause_and_advice("the kernel made no device for it",
				       "Is the driver of its bus loaded, and its address or chip select free?");
}

/* Armbian's driver for the VK2C21 has our compatible, but makes I2C by itself on two GPIOs. */
static bool is_for_armbians_driver(const struct tree_node *node)
{
	return !strcmp(tree_string(node, "compatible") ?: "", "vinka,vk2c21") &&
	       tree_property(node, "sda-gpios") && tree_property(node, "scl-gpios");
}

/* @device is NULL if the node has none. */
static void explain_armbians_node(const char *device)
{
	char *driver __free(text) = device ? resolve_link(device, "driver") : NULL;

	fputs("this node is written for Armbian's VK2C21 driver, not for vklcd.\n", stderr);
	if (driver)
		print_escaped_line(stderr, "  The driver %s has it now.", base_name(driver));
	fputs("  For vklcd, disable it, give its sda-gpios and scl-gpios to an \"i2c-gpio\" bus,\n"
	      "  and put the chip on that bus with reg = <0x38>. See wiring.rst, and the example\n"
	      "  dt-bindings/examples/mekotronics-r58x-pro.dtso in vklcd's source.\n", stderr);
}

/* Returns whether the node is for a display that is missing. */
static bool explain_node(const struct tree_node *node)
{
	char *device __free(text) = NULL, *path __free(text) = NULL;
	const struct bus *bus = NULL;

	if (!is_vklcd_node(node))
		return false;
	for (int i = 0; i < ARRAY_SIZE(buses) && !device; i++) {
		bus = &buses[i];
		device = find_device(bus, node);
	}
	if (device && exists(device, "vklcd"))
		return false;
	/* An overlay for vklcd disables Armbian's node, as it cannot delete it. */
	if (is_for_armbians_driver(node) && !tree_is_enabled(node))
		return false;

	path = escape_controls(node->path);
	fprintf(stderr, "%s: ", path);
	if (is_for_armbians_driver(node))
		explain_armbians_node(device);
	else if (device)
		explain_device(bus, device);
	else
		explain_no_device(node);
	return true;
}

/* Prints why each of our nodes that has no display has none. Returns how many those are. */
int explain_unbound_nodes(void)
{
	struct tree_node *root __free(tree) = tree_from_sysfs("/");
	int count = 0;

	for (const struct tree_node *node = root; node; node = tree_next(node))
		count += explain_node(node);
	return count;
}

void explain_no_display(void)
{
	note("there is no display");
	if (!running_tree())
		fputs("This machine has no device tree, which the driver needs.\n", stderr);
	else if (!explain_unbound_nodes())
		fputs("No overlay is loaded: the device tree has no node for a supported chip.\n"
		      "  On a Raspberry Pi, add a line such as 'dtoverlay=vklcd-vk1072c' to\n"
		      "  config.txt and reboot. For another board, see boards.rst.\n", stderr);
}
