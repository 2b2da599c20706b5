/* SPDX-License-Identifier: GPL-2.0 */
/* The chips that the driver knows */
#ifndef VKLCD_GLASS_CHIPS_H
#define VKLCD_GLASS_CHIPS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct chip {
	const char *name;
	const char *compatible;
	/* A bit for each SEG that has a pin */
	uint64_t segs;
	/* Those without one that a map may name all the same */
	uint64_t tolerated_segs;
	/* The size of its RAM, in nibbles */
	int addresses;
	int least_commons;
	int most_commons;
	/* The I2C addresses; 0 on a three-wire chip */
	int first_address;
	int last_address;
	bool has_subaddress;
	bool has_bias;
};

bool chip_at(int index, struct chip *chip);
bool chip_find(const char *name, struct chip *chip);
bool chip_match(const char *list, size_t size, struct chip *chip);

#endif
