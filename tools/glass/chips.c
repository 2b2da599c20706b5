// SPDX-License-Identifier: GPL-2.0
/* The chips that the driver knows, taken from the driver's own tables */

#include <string.h>
#include <strings.h>

#include "chips.h"
#include "lib/util.h"
#include "vklcd/core/chip.h"

#define VKL_ADDRESS	0x3e
#define PCF_ADDRESS	0x38

struct row {
	const char *compatible;
	struct vklcd_chip facts;
};

#define VKLCD_CHIP(_name, _compatible, ...)	{ _compatible, { .name = _name, __VA_ARGS__ } }

static const struct row wire_rows[] = {
#include "vklcd/wire/chips.h"
};

static const struct row i2c_rows[] = {
#include "vklcd/i2c/chips.h"
};

/* Returns false after the last chip. */
bool chip_at(int index, struct chip *chip)
{
	int i2c_index = index - ARRAY_SIZE(wire_rows);
	const struct row *row;

	if (i2c_index >= ARRAY_SIZE(i2c_rows))
		return false;
	row = i2c_index < 0 ? &wire_rows[index] : &i2c_rows[i2c_index];
	*chip = (struct chip){
		.name = row->facts.name,
		.compatible = row->compatible,
		.segs = row->facts.segs,
		.tolerated_segs = row->facts.tolerated_segs,
		.addresses = row->facts.addresses,
		.least_commons = row->facts.commons,
		.most_commons = row->facts.commons,
		.has_bias = row->facts.commons == 4,
	};
	if (row->facts.features & VKLCD_I2C_PCF) {
		chip->least_commons = 1;
		chip->first_address = PCF_ADDRESS;
		chip->last_address = PCF_ADDRESS + 1;
		chip->has_subaddress = true;
	} else if (i2c_index >= 0) {
		chip->first_address = VKL_ADDRESS;
		chip->last_address = VKL_ADDRESS;
	} else if (row->facts.commons == 4) {
		chip->least_commons = 2;
	}
	return true;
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
