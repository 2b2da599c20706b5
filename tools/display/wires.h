/* SPDX-License-Identifier: GPL-2.0 */
/* The GPIOs that a display's node names, and other nodes that use them too */
#ifndef VKLCD_DISPLAY_WIRES_H
#define VKLCD_DISPLAY_WIRES_H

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

#endif
