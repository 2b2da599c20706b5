/* SPDX-License-Identifier: GPL-2.0 */
/* What the running tree says of a display: its device, its wires, and why it is missing */
#ifndef VKLCD_DISPLAY_DIAGNOSE_H
#define VKLCD_DISPLAY_DIAGNOSE_H

#include <stdio.h>

#include "dt/tree.h"

/* Every display on GPIOs has the first BUS_WIRES of these. */
enum { WIRE_CS, WIRE_WR, WIRE_DATA, WIRE_RD, WIRE_IRQ, MAX_WIRES, BUS_WIRES = WIRE_RD };

/* What "vklcd doctor" finds on a wire */
enum wire_state { UNKNOWN, CONNECTED, OPEN, LOW, SHORTED, UNPOWERED, WIRE_STATES };

struct wire {
	/* As in the property "cs-gpios", and as in a datasheet: "cs" and "/CS" */
	const char *name, *signal;
	/* The GPIO controller's node; NULL if the display has no such wire */
	const struct tree_node *controller;
	int gpio;
	/* Its flags are those of a wire that goes straight to the chip. */
	bool is_direct;
};

extern const char *const wire_state_names[WIRE_STATES];

void read_wires(const struct tree_node *node, struct wire wires[MAX_WIRES]);
bool is_same_gpio(const struct wire *a, const struct wire *b);
bool is_on_pi(const struct wire *wire);
char *describe_gpio(const struct wire *wire);
void print_wires_as_json(const struct wire wires[MAX_WIRES], const enum wire_state *states);
bool node_uses_gpio(const struct tree_node *node, const struct wire *wire);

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
