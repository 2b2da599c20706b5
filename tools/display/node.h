/* SPDX-License-Identifier: GPL-2.0 */
/* A display's node in the running tree, and the device that the kernel has made for it */
#ifndef VKLCD_DISPLAY_NODE_H
#define VKLCD_DISPLAY_NODE_H

#include "dt/tree.h"

struct node_device {
	/* The name of our driver for the device's bus */
	const char *driver;
	/* The device's folder in sysfs, and the driver's; both NULL if there is no device */
	char *dir, *driver_dir;
};

bool is_vklcd_node(const struct tree_node *node);
int find_on_bus(const char *bus_dir, const struct tree_node *node, char **first);
struct node_device find_node_device(const struct tree_node *node);
void free_node_device(struct node_device *device);
char *device_display_name(const struct node_device *device);
char **kernel_messages(const struct node_device *device);

#endif
