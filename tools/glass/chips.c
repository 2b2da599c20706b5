// SPDX-License-Identifier: GPL-2.0
/* The chips that the driver knows, taken from the driver's own tables */

#include <string.h>
#include <strings.h>

#include "chips.h"
#include "lib/macros.h"
#include "linux/bitops.h"
#include "vklcd/core/chip.h"

/* Included once before VKLCD_CHIP is defined, only for the declarations that the rows need */
#include "vklcd/i2c/chips.h"

/* chip_at() works out the other fields. */
#define VKLCD_CHIP(_set, _name, _compatible, _fallback, ...) \
	{ .command_set = #_set, .compatible = _compatible, .fallback = _fallback, \
	  .facts = &(const struct vklcd_chip){ .name = _name, __VA_ARGS__ } }

static const struct chip rows[] = {
#include "vklcd/wire/chips.h"
#include "vklcd/i2c/chips.h"
};

/* Returns false after the last chip. */
bool chip_at(int index, struct chip *chip)
{
	const struct vklcd_chip *facts;

	if (index >= ARRAY_SIZE(rows))
		return false;
	*chip = rows[index];
	facts = chip->facts;
	chip->name = facts->name;
	chip->fallback = *chip->fallback ? chip->fallback : NULL;
	chip->commons = facts->commons;
	chip->biases = facts->biases;
	chip->min_commons = __ffs64(facts->commons);
	chip->max_commons = fls64(facts->commons) - 1;
	chip->first_address = facts->i2c_address;
	chip->last_address = facts->i2c_address + BIT(facts->i2c_address_pins) - 1;
	chip->has_subaddress = facts->features & VKLCD_I2C_SUBADDRESS;
	chip->has_bias = facts->biases & (facts->biases - 1);
	chip->has_extras = facts->features & VKLCD_WIRE_EXTRAS;
	chip->address_bits = facts->address_bits;
	chip->has_contrast = facts->features & VKLCD_CONTRAST;
	chip->segs = facts->segs;
	return true;
}

/* A bit for each SEG that has a pin while the chip drives that many @commons */
uint64_t chip_segs(const struct chip *chip, int commons)
{
	return chip->segs & ~vklcd_chip_com_segs(chip->facts, commons);
}

/* @name is a part number or a compatible, in upper or lower case. */
bool chip_find(const char *name, struct chip *chip)
{
	for (int i = 0; chip_at(i, chip); i++)
		if (!strcasecmp(name, chip->name) || !strcasecmp(name, chip->compatible))
			return true;
	return false;
}

/* Finds the first of a "compatible" property's strings that the driver has, in any case. */
bool chip_match(const char *list, size_t size, struct chip *chip)
{
	for (size_t at = 0; memchr(list + at, '\0', size - at); at += strlen(list + at) + 1)
		if (strchr(list + at, ',') && chip_find(list + at, chip))
			return true;
	return false;
}
