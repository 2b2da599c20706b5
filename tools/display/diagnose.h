/* SPDX-License-Identifier: GPL-2.0 */
/* Following a node to its device and driver, to say why a display is missing or disturbed */
#ifndef VKLCD_DISPLAY_DIAGNOSE_H
#define VKLCD_DISPLAY_DIAGNOSE_H

#include <stdio.h>

#include "dt/tree.h"

bool explain_missing_display(FILE *out, const struct tree_node *node);
bool explain_pin_clash(FILE *out, const struct tree_node *node);
bool explain_nodes(FILE *out, const struct tree_node *except);
void print_why_no_display(FILE *out);
void explain_no_display(void);

/* node.c */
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
