/* SPDX-License-Identifier: GPL-2.0 */
/* The overlay of a display that is not running, whose wiring the options give */
#ifndef VKLCD_OVERLAY_WIRING_H
#define VKLCD_OVERLAY_WIRING_H

#include "glass/chips.h"
#include "glass/glass.h"
#include "lib/options.h"

enum { PIN_CS, PIN_WR, PIN_DATA, WIRE_PINS };

struct wiring {
	struct chip chip;
	const char *label;
	int pin[WIRE_PINS];
	int address;
	int subaddress;
	/* 2 or 3, or 0 for the driver's default */
	int bias;
};

void wiring_from_options(struct wiring *wiring, const struct arguments *args);
char *wiring_overlay(const struct wiring *wiring, int commons, const struct glass *glass);

#endif
