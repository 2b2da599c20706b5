// SPDX-License-Identifier: GPL-2.0
/* The known units, and converting a number between those of the same quantity */

#include <string.h>
#include <strings.h>

#include "glass/layout.h"
#include "lib/str.h"
#include "style.h"

enum dimension {
	TEMPERATURE, VOLTAGE, CURRENT, POWER, ENERGY, CHARGE, PRESSURE, LENGTH, RESISTANCE,
	CAPACITANCE, RATIO, ILLUMINANCE, DENSITY, ROTATION, ANGLE, OTHER,
};

#define NAMES(...)	((const char *const []){ __VA_ARGS__, NULL })

/* In the first unit of its quantity, a number is (number + offset) * times / per. */
static const struct unit_row {
	enum dimension dimension;
	/* Its symbols and names; NULL ends them. */
	const char *const *names;
	const char *times, *per, *offset;
} units[] = {
	{ TEMPERATURE, NAMES("°C", "C", "degC", "'C", "*C", "celsius"), "1", "1", "0" },
	{ TEMPERATURE, NAMES("°F", "F", "degF", "'F", "*F", "fahrenheit"), "1", "1.8", "-32" },
	{ TEMPERATURE, NAMES("K", "kelvin"), "1", "1", "-273.15" },
	{ VOLTAGE, NAMES("V", "VDC", "VAC", "volt"), "1", "1", "0" },
	{ VOLTAGE, NAMES("µV", "microvolt"), "1e-6", "1", "0" },
	{ VOLTAGE, NAMES("mV", "millivolt"), "1e-3", "1", "0" },
	{ VOLTAGE, NAMES("kV", "kilovolt"), "1e3", "1", "0" },
	{ CURRENT, NAMES("A", "amp", "ampere"), "1", "1", "0" },
	{ CURRENT, NAMES("µA", "microamp"), "1e-6", "1", "0" },
	{ CURRENT, NAMES("mA", "milliamp", "milliampere"), "1e-3", "1", "0" },
	{ CURRENT, NAMES("kA"), "1e3", "1", "0" },
	{ POWER, NAMES("W", "J/s", "watt"), "1", "1", "0" },
	{ POWER, NAMES("µW"), "1e-6", "1", "0" },
	{ POWER, NAMES("mW", "milliwatt"), "1e-3", "1", "0" },
	{ POWER, NAMES("kW", "kilowatt"), "1e3", "1", "0" },
	{ POWER, NAMES("MW", "megawatt"), "1e6", "1", "0" },
	{ ENERGY, NAMES("J", "Ws", "joule"), "1", "1", "0" },
	{ ENERGY, NAMES("mJ"), "1e-3", "1", "0" },
	{ ENERGY, NAMES("kJ"), "1e3", "1", "0" },
	{ ENERGY, NAMES("MJ"), "1e6", "1", "0" },
	{ ENERGY, NAMES("mWh"), "3.6", "1", "0" },
	{ ENERGY, NAMES("Wh"), "3.6e3", "1", "0" },
	{ ENERGY, NAMES("kWh"), "3.6e6", "1", "0" },
	{ ENERGY, NAMES("MWh"), "3.6e9", "1", "0" },
	{ CHARGE, NAMES("Ah"), "1", "1", "0" },
	{ CHARGE, NAMES("mAh"), "1e-3", "1", "0" },
	{ PRESSURE, NAMES("Pa", "pascal"), "1", "1", "0" },
	{ PRESSURE, NAMES("hPa", "mbar", "hectopascal", "millibar"), "100", "1", "0" },
	{ PRESSURE, NAMES("kPa", "kilopascal"), "1e3", "1", "0" },
	{ PRESSURE, NAMES("MPa"), "1e6", "1", "0" },
	{ PRESSURE, NAMES("bar"), "1e5", "1", "0" },
	{ PRESSURE, NAMES("atm"), "101325", "1", "0" },
	{ PRESSURE, NAMES("Torr"), "101325", "760", "0" },
	{ PRESSURE, NAMES("mmHg"), "133.322387415", "1", "0" },
	{ PRESSURE, NAMES("inHg"), "3386.388640341", "1", "0" },
	{ PRESSURE, NAMES("mmH2O"), "9.80665", "1", "0" },
	{ PRESSURE, NAMES("mH2O"), "9806.65", "1", "0" },
	{ PRESSURE, NAMES("psi"), "6894.757293168", "1", "0" },
	{ LENGTH, NAMES("m", "metre", "meter"), "1", "1", "0" },
	{ LENGTH, NAMES("mm", "millimetre", "millimeter"), "1e-3", "1", "0" },
	{ LENGTH, NAMES("cm", "centimetre", "centimeter"), "1e-2", "1", "0" },
	{ LENGTH, NAMES("km", "kilometre", "kilometer"), "1e3", "1", "0" },
	{ LENGTH, NAMES("in", "inch", "inches"), "0.0254", "1", "0" },
	{ LENGTH, NAMES("ft", "foot", "feet"), "0.3048", "1", "0" },
	{ RESISTANCE, NAMES("Ω", "ohm"), "1", "1", "0" },
	{ RESISTANCE, NAMES("mΩ"), "1e-3", "1", "0" },
	{ RESISTANCE, NAMES("kΩ", "kohm"), "1e3", "1", "0" },
	{ RESISTANCE, NAMES("MΩ"), "1e6", "1", "0" },
	{ CAPACITANCE, NAMES("nF"), "1", "1", "0" },
	{ CAPACITANCE, NAMES("pF"), "1e-3", "1", "0" },
	{ CAPACITANCE, NAMES("µF"), "1e3", "1", "0" },
	{ RATIO, NAMES("%", "%RH", "RH", "percent"), "1", "1", "0" },
	{ RATIO, NAMES("ppm"), "1e-4", "1", "0" },
	{ RATIO, NAMES("ppb"), "1e-7", "1", "0" },
	{ ILLUMINANCE, NAMES("lx", "lux"), "1", "1", "0" },
	{ ILLUMINANCE, NAMES("klx"), "1e3", "1", "0" },
	{ ILLUMINANCE, NAMES("fc"), "1", "0.09290304", "0" },
	{ DENSITY, NAMES("µg/m³", "µg/m3"), "1", "1", "0" },
	{ DENSITY, NAMES("mg/m³", "mg/m3"), "1e3", "1", "0" },
	{ ROTATION, NAMES("rpm"), "1", "1", "0" },
	{ ROTATION, NAMES("Hz", "hertz"), "60", "1", "0" },
	/* These are known, but have no conversions. */
	{ ANGLE, NAMES("°", "deg", "degree"), NULL, NULL, NULL },
	{ OTHER, NAMES("g", "kg", "lb", "lbs", "oz", "gram", "kilogram", "pound", "ounce", "litre",
		       "liter", "ms", "s", "sec", "min", "h", "millisecond", "second", "minute",
		       "hour", "day", "dB", "dBm", "kHz", "MHz", "GHz", "kB", "MB", "GB", "KiB",
		       "MiB", "GiB", "byte", "kbit", "Mbit", "kbps", "Mbps", "Gbps", "VA", "kvar"),
	  NULL, NULL, NULL },
};

/* Ignores case and a plural's s. But milli is not mega, and a lone k is kilo and not kelvin. */
static bool is_spelling_of(const char *known, const char *word)
{
	char *name __free(text) = plain_text(known);
	size_t size = strlen(name);

	return !strncasecmp(name, word, size) &&
	       (!word[size] || (size > 2 && !strcasecmp(word + size, "s"))) &&
	       (*name == *word || size > 4 || !strchr(size > 1 ? "mM" : "mMK", *name));
}

/*
 * Looks up a unit. With @like, it searches only that unit's quantity. Without, a word of one or two
 * letters must be spelt exactly, as "a" and "pa" may be anything.
 */
static const struct unit_row *find_unit(const char *name, const struct unit_row *like)
{
	char *plain __free(text) = plain_text(name);
	const char *word = trim(plain);

	for (int loosely = !!like; loosely <= (like || strlen(word) > 2); loosely++)
		for (const struct unit_row *row = units; row < units + ARRAY_SIZE(units); row++)
			for (const char *const *known = row->names; *known; known++)
				if ((!like || row->dimension == like->dimension) &&
				    (loosely ? is_spelling_of(*known, word) :
					       same_unit(*known, name)))
					return row;
	return NULL;
}

enum unit_kind classify_unit(const char *name)
{
	const struct unit_row *row = find_unit(name, NULL);

	if (!row)
		return UNKNOWN_UNIT;
	return row->times ? CONVERTIBLE_UNIT : row->dimension == ANGLE ? DEGREES : KNOWN_UNIT;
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
	if (same_unit(from, to) || (target && target == source && source->times))
		return CONVERTED;
	if (!source || !target || !source->times)
		return UNRELATED_UNITS;
	return convert(number, source, target) ? CONVERTED : TOO_LARGE;
}
