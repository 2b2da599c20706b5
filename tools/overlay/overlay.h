/* SPDX-License-Identifier: GPL-2.0 */
/* Writing an overlay for a running display or from a described wiring, and installing it */
#ifndef VKLCD_OVERLAY_OVERLAY_H
#define VKLCD_OVERLAY_OVERLAY_H

#include <stdbool.h>
#include <stddef.h>

#include "display/display.h"
#include "glass/chips.h"
#include "glass/glass.h"
#include "lib/str.h"

void overlay_check(const struct display *display, bool is_edit);
char *overlay_source(const struct display *display, const struct glass *glass, bool is_edit);

enum { PIN_CS, PIN_WR, PIN_DATA, WIRE_PINS };

struct wiring {
	/* The overlay is to be installed here, so the running tree must have what it names. */
	bool is_for_this_board;
	struct chip chip;
	const char *label;
	/* Each pin as source, without the flags, as in "&pio 2 7"; and /CS as in "pio-2-7" */
	struct string_set pins;
	char *cs_name;
	/* The I2C bus, as the target of a fragment */
	char *bus;
	bool needs_i2c0_mux;
	int address;
	int subaddress;
	/* N for a bias of 1/N, or 0 for the driver's default */
	int bias;
};

/* These two, in board.c, return what is wrong with the form of the text, to be freed; or NULL. */
char *wiring_set_pins(struct wiring *wiring, const char *given);
char *wiring_set_bus(struct wiring *wiring, const char *given);

void free_wiring(struct wiring *wiring);
char *wiring_overlay(const struct wiring *wiring, int commons, const struct glass *glass);

/* @output is the file for the overlay's source, after which the overlay is named. */
void install_check(const char *output, bool replace);
void install_overlay(const char *output, const char *source, bool replace);
void check_install_steps(const char *output);
void print_install_steps(const char *output);

bool is_armbian(void);
const char *armbian_script_without_overlays(void);
/* @name is the overlay's file name, with .dtbo. Both print why they return false. */
bool armbian_check(const char *name, bool replace);
bool armbian_add(const char *name, const char *overlay, size_t size);

#endif
