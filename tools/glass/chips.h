/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that the driver knows */
#ifndef VKLCD_GLASS_CHIPS_H
#define VKLCD_GLASS_CHIPS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct vklcd_chip;

struct chip {
	const char *name;
	/* The command set's name in the driver's table: wire, pcf and so on */
	const char *command_set;
	const char *compatible;
	/* The binding's second compatible, or NULL */
	const char *fallback;
	/* The chip's entry in the driver's table */
	const struct vklcd_chip *facts;
	/* Bit N is set if it can drive N commons, or at a bias of 1/N. */
	unsigned int commons;
	unsigned int biases;
	int min_commons;
	int max_commons;
	/* The I2C addresses; 0 on a three-wire chip */
	int first_address;
	int last_address;
	bool has_subaddress;
	bool has_bias;
	/* It may have /RD, /IRQ and a buzzer. */
	bool has_extras;
	/* The width of an address in a three-wire frame */
	int address_bits;
	/* The chip sets its contrast on VLCD, which is the last SEG's pin (see "vinka,vlcd"). */
	bool has_contrast;
	/* A bit for each SEG that has a pin, with as few commons as it can drive */
	uint64_t segs;
};

uint64_t chip_segs(const struct chip *chip, int commons);
bool chip_at(int index, struct chip *chip);
bool chip_find(const char *name, struct chip *chip);
bool chip_match(const char *list, size_t size, struct chip *chip);

#endif
