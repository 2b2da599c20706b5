// SPDX-License-Identifier: GPL-2.0
/* Converting a number between units of the same quantity */

#include <string.h>
#include <strings.h>

#include "glass/text.h"
#include "lib/str.h"
#include "units.h"

enum quantity {
	TEMPERATURE, VOLTAGE, CURRENT, POWER, ENERGY, CHARGE, PRESSURE, LENGTH, RESISTANCE,
	CAPACITANCE, RATIO, ILLUMINANCE, DENSITY, ROTATION,
};

/* In the first unit of its quantity, a number is (number + offset) * times / per. */
static const struct unit_row {
	enum quantity quantity;
	const char *names[4];
	const char *times, *per, *offset;
} units[] = {
	{ TEMPERATURE, { "°C", "C", "degC" }, "1", "1", "0" },
	{ TEMPERATURE, { "°F", "F", "degF" }, "1", "1.8", "-32" },
	{ TEMPERATURE, { "K" }, "1", "1", "-273.15" },
	{ VOLTAGE, { "V" }, "1", "1", "0" },
	{ VOLTAGE, { "µV" }, "1e-6", "1", "0" },
	{ VOLTAGE, { "mV" }, "1e-3", "1", "0" },
	{ VOLTAGE, { "kV" }, "1e3", "1", "0" },
	{ CURRENT, { "A" }, "1", "1", "0" },
	{ CURRENT, { "µA" }, "1e-6", "1", "0" },
	{ CURRENT, { "mA" }, "1e-3", "1", "0" },
	{ CURRENT, { "kA" }, "1e3", "1", "0" },
	{ POWER, { "W" }, "1", "1", "0" },
	{ POWER, { "µW" }, "1e-6", "1", "0" },
	{ POWER, { "mW" }, "1e-3", "1", "0" },
	{ POWER, { "kW" }, "1e3", "1", "0" },
	{ POWER, { "MW" }, "1e6", "1", "0" },
	{ ENERGY, { "J", "Ws" }, "1", "1", "0" },
	{ ENERGY, { "mJ" }, "1e-3", "1", "0" },
	{ ENERGY, { "kJ" }, "1e3", "1", "0" },
	{ ENERGY, { "MJ" }, "1e6", "1", "0" },
	{ ENERGY, { "mWh" }, "3.6", "1", "0" },
	{ ENERGY, { "Wh" }, "3.6e3", "1", "0" },
	{ ENERGY, { "kWh" }, "3.6e6", "1", "0" },
	{ ENERGY, { "MWh" }, "3.6e9", "1", "0" },
	{ CHARGE, { "Ah" }, "1", "1", "0" },
	{ CHARGE, { "mAh" }, "1e-3", "1", "0" },
	{ PRESSURE, { "Pa" }, "1", "1", "0" },
	{ PRESSURE, { "hPa", "mbar" }, "100", "1", "0" },
	{ PRESSURE, { "kPa" }, "1e3", "1", "0" },
	{ PRESSURE, { "MPa" }, "1e6", "1", "0" },
	{ PRESSURE, { "bar" }, "1e5", "1", "0" },
	{ PRESSURE, { "atm" }, "101325", "1", "0" },
	{ PRESSURE, { "Torr" }, "101325", "760", "0" },
	{ PRESSURE, { "mmHg" }, "133.322387415", "1", "0" },
	{ PRESSURE, { "inHg" }, "3386.388640341", "1", "0" },
	{ PRESSURE, { "mmH2O" }, "9.80665", "1", "0" },
	{ PRESSURE, { "mH2O" }, "9806.65", "1", "0" },
	{ PRESSURE, { "psi" }, "6894.757293168", "1", "0" },
	{ LENGTH, { "m" }, "1", "1", "0" },
	{ LENGTH, { "mm" }, "1e-3", "1", "0" },
	{ LENGTH, { "cm" }, "1e-2", "1", "0" },
	{ LENGTH, { "km" }, "1e3", "1", "0" },
	{ LENGTH, { "in" }, "0.0254", "1", "0" },
	{ LENGTH, { "ft" }, "0.3048", "1", "0" },
	{ RESISTANCE, { "Ω", "ohm" }, "1", "1", "0" },
	{ RESISTANCE, { "mΩ" }, "1e-3", "1", "0" },
	{ RESISTANCE, { "kΩ", "kohm" }, "1e3", "1", "0" },
	{ RESISTANCE, { "MΩ" }, "1e6", "1", "0" },
	{ CAPACITANCE, { "nF" }, "1", "1", "0" },
	{ CAPACITANCE, { "pF" }, "1e-3", "1", "0" },
	{ CAPACITANCE, { "µF" }, "1e3", "1", "0" },
	{ RATIO, { "%", "%RH", "RH" }, "1", "1", "0" },
	{ RATIO, { "ppm" }, "1e-4", "1", "0" },
	{ RATIO, { "ppb" }, "1e-7", "1", "0" },
	{ ILLUMINANCE, { "lx", "lux" }, "1", "1", "0" },
	{ ILLUMINANCE, { "klx" }, "1e3", "1", "0" },
	{ ILLUMINANCE, { "fc" }, "1", "0.09290304", "0" },
	{ DENSITY, { "µg/m³", "µg/m3" }, "1", "1", "0" },
	{ DENSITY, { "mg/m³", "mg/m3" }, "1e3", "1", "0" },
	{ ROTATION, { "rpm" }, "1", "1", "0" },
	{ ROTATION, { "Hz" }, "60", "1", "0" },
};

static bool equal_ignoring_case(const char *name, const char *other)
{
	char *one __free(text) = plain_text(name), *two __free(text) = plain_text(other);
	const char *letters = trim(one);

	/* Case is ignored, except in a first m or M: milli is not mega. */
	return !strcasecmp(letters, trim(two)) &&
	       (*letters == *trim(two) || !strchr("mM", *letters));
}

/* Looks up a unit. With @like, it searches only that unit's quantity, and ignores case. */
static const struct unit_row *find_unit(const char *name, const struct unit_row *like)
{
	for (const struct unit_row *row = units; row < units + ARRAY_SIZE(units); row++)
		for (const char *const *known = row->names; *known; known++)
			if (!like ? same_unit(*known, name) :
			    row->quantity == like->quantity && equal_ignoring_case(*known, name))
				return row;
	return NULL;
}

/* The one division comes last, so that a result which is exactly a half is rounded as one. */
static bool convert(struct decimal *number, const struct unit_row *from, const struct unit_row *to)
{
	struct decimal offset = decimal_constant(from->offset),
		to_offset = decimal_constant(to->offset);
	struct decimal factor = decimal_constant(from->times), to_per = decimal_constant(to->per);
	struct decimal divisor = decimal_constant(to->times),
		from_per = decimal_constant(from->per);

	return decimal_multiply(&factor, &to_per) && decimal_multiply(&divisor, &from_per) &&
	       decimal_add(number, &offset) && decimal_multiply(number, &factor) &&
	       decimal_divide(number, &divisor) && decimal_subtract(number, &to_offset);
}

/* Leaves @number as it is if the units are unrelated. */
enum conversion convert_unit(struct decimal *number, const char *from, const char *to)
{
	const struct unit_row *source = find_unit(from, NULL);
	const struct unit_row *target = source ? find_unit(to, source) : NULL;

	if (!source) {
		target = find_unit(to, NULL);
		source = target ? find_unit(from, target) : NULL;
	}
	if (same_unit(from, to) || (target && target == source))
		return CONVERTED;
	if (!source || !target)
		return UNRELATED_UNITS;
	return convert(number, source, target) ? CONVERTED : TOO_LARGE;
}
