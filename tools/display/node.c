// SPDX-License-Identifier: GPL-2.0
/* A display's node in the running tree, and the device that the kernel has made for it */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>

#include "diagnose.h"
#include "dt/tree.h"
#include "glass/chips.h"
#include "lib/file.h"

/* /dev/kmsg refuses a read too short for its next record. */
#define KMSG_BUFFER_BYTES	16384

/* Matches by prefix, so that a node with a misspelt compatible gets an explanation too. */
bool is_vklcd_node(const struct tree_node *node)
{
	const struct tree_property *list = tree_property(node, "compatible");
	struct chip chip;

	for (size_t at = 0; list && at < list->size; at += strlen(list->value + at) + 1)
		for (int i = 0; chip_at(i, &chip); i++)
			if (starts_with(list->value + at, chip.compatible) ||
			    starts_with(list->value + at, "vinka,"))
				return true;
	return false;
}

/* Returns how many devices of a bus have @node, and sets *@first to the folder of one, if any. */
int find_on_bus(const char *bus_dir, const struct tree_node *node, char **first)
{
	char *dir __free(text) = format("%s/devices", bus_dir);
	char **names __free(list) = list_dir(dir);
	int count = 0;

	for (char **name = names; *name; name++) {
		char *device __free(text) = format("%s/%s", dir, *name);
		char *its_node __free(text) = device_node_path(device);

		if (its_node && !strcmp(its_node, node->path) && !count++)
			*first = must(strdup(device));
	}
	return count;
}

struct node_device find_node_device(const struct tree_node *node)
{
	char *buses_dir __free(text) = system_path("/sys/bus");
	static const char *const buses[] = { "platform", "i2c", "spi" };
	static const char *const drivers[] = { "vklcd-gpio", "vklcd-i2c", "vklcd-spi" };
	struct node_device device = {};

	for (int i = 0; i < ARRAY_SIZE(buses) && !device.dir; i++) {
		char *bus_dir __free(text) = format("%s/%s", buses_dir, buses[i]);

		device.driver = drivers[i];
		if (find_on_bus(bus_dir, node, &device.dir))
			device.driver_dir = format("%s/drivers/%s", bus_dir, device.driver);
	}
	return device;
}

void free_node_device(struct node_device *device)
{
	free(device->dir);
	free(device->driver_dir);
}

/* Returns the name of the device's display, to be freed; NULL while it is not bound. */
char *device_display_name(const struct node_device *device)
{
	char *dir __free(text) = format("%s/vklcd", device->dir ?: "");
	char **names __free(list) = list_dir(dir);

	return device->dir && names[0] ? must(strdup(names[0])) : NULL;
}

/* Returns the log of the device, oldest first and without its prefix, for free_list(); or NULL. */
char **kernel_messages(const struct node_device *device)
{
	char *prefix __free(text) = format(";%s %s: ", device->driver, base_name(device->dir));
	char *path __free(text) = system_path("/dev/kmsg");
	char *record __free(text) = NULL;
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC), count = 0;
	static char buffer[KMSG_BUFFER_BYTES];
	char **messages;
	size_t size;
	FILE *log;

	if (fd < 0)
		return NULL;
	messages = must(calloc(1, sizeof(*messages)));
	log = must(fdopen(fd, "r"));
	setvbuf(log, buffer, _IOFBF, sizeof(buffer));
	while (getline(&record, &size, log) > 0) {
		char *message = strstr(record, prefix);

		if (!message)
			continue;
		message += strlen(prefix);
		messages = must(realloc(messages, (count + 2) * sizeof(*messages)));
		messages[count++] = must(strndup(message, strcspn(message, "\n")));
		messages[count] = NULL;
	}
	fclose(log);
	return messages;
}
