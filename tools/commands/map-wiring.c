// SPDX-License-Identifier: GPL-2.0
/* vklcd map --chip: the wiring of a display that is not running, as the options give it */

#include <ctype.h>
#include <string.h>

#include "lib/str.h"
#include "map.h"

#define MAX_SUBADDRESS		7
#define MAX_LABEL_LENGTH	31

static __noreturn void refuse_chip(const char *name)
{
	char *names = NULL;
	struct chip chip;

	for (int i = 0; chip_at(i, &chip); i++)
		append(&names, " %s", chip.name);
	usage_error("there is no chip '%s'; the driver knows:%s", name, names);
}

/* An address is in hex even without 0x, as i2cdetect prints it. */
static int parse_address(const struct chip *chip, const char *text)
{
	char *end;
	long address = strtol(text, &end, 16);

	if (!*end && address >= chip->first_address && address <= chip->last_address)
		return address;
	if (chip->first_address == chip->last_address)
		usage_error("the address of the %s is %#x, not '%s'", chip->name,
			    chip->first_address, text);
	usage_error("the address of the %s is %#x or %#x, not '%s'", chip->name,
		    chip->first_address, chip->last_address, text);
}

/* Returns the name of an option that was given and does not apply to the chip, or NULL. */
static const char *find_needless_option(const struct chip *chip, const struct map_options *options)
{
	bool is_i2c = chip->first_address;

	return options->pins && is_i2c ? "pins" :
	       options->bus && !is_i2c ? "bus" :
	       options->address && !is_i2c ? "address" :
	       options->subaddress && !chip->has_subaddress ? "subaddress" :
	       options->bias && !chip->has_bias ? "bias" : NULL;
}

/* @label is the display's name, or NULL for the default. */
void wiring_from_options(struct wiring *wiring, const char *label,
			 const struct map_options *options)
{
	const struct chip *chip = &wiring->chip;
	char *problem;

	if (!chip_find(options->chip, &wiring->chip))
		refuse_chip(options->chip);
	if (find_needless_option(chip, options))
		usage_error("the %s takes no --%s", options->chip,
			    find_needless_option(chip, options));

	wiring->is_for_this_board = options->install;
	wiring->address = options->address ? parse_address(chip, options->address) :
					     chip->first_address;
	if (chip->first_address)
		problem = wiring_set_bus(wiring, options->bus);
	else if (options->pins)
		problem = wiring_set_pins(wiring, options->pins);
	else
		problem = format("the %s needs its GPIOs, as in --pins 8,11,10 for CS, WR and DATA",
				 chip->name);
	if (problem)
		usage_error("%s", problem);

	wiring->label = label ?: "lcd";
	if (!has_only_alnum_or(wiring->label, "-_.") || !isalnum(*wiring->label) ||
	    strlen(wiring->label) > MAX_LABEL_LENGTH)
		usage_error("a display's name has up to %d letters, digits and -_.",
			    MAX_LABEL_LENGTH);
	wiring->subaddress = parse_number("--subaddress", options->subaddress ?: "0", 0,
					  MAX_SUBADDRESS);
	if (options->bias)
		wiring->bias = parse_number("--bias", options->bias, LOWEST_BIT(chip->biases),
					    HIGHEST_BIT(chip->biases));
}
