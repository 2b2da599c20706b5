/* SPDX-License-Identifier: GPL-2.0 */
/* The board's GPIO controllers and I2C buses, as the options name them */
#ifndef VKLCD_OVERLAY_BOARD_H
#define VKLCD_OVERLAY_BOARD_H

#include <stdbool.h>

#include "lib/options.h"

enum { PIN_CS, PIN_WR, PIN_DATA, WIRE_PINS };

struct board_pin {
	/* The controller and the pin's cells as source, without the flags: "&pio 2 7" */
	char *source;
	/* The same for a node's name: "pio-2-7" */
	char *name;
};

void board_take_pins(const struct arguments *args, struct board_pin pins[WIRE_PINS]);
char *board_take_bus(const struct arguments *args, int address, bool *needs_i2c0_mux);

#endif
