// SPDX-License-Identifier: GPL-2.0
/*
 * Where the kernel's drivers for sensors depart from its ABI. The rows come from the source of
 * Linux 6.1, 6.12 and 7.3, for the sensors that Raspberry Pi has overlays for. Where a driver's
 * files allow it, a row has a condition that stops holding once the driver has been mended.
 */

#include <limits.h>
#include <unistd.h>

#include "lib/file.h"
#include "source.h"

#define CLIMATE		IIO("(temp|humidityrelative)")
#define W1_FILES	"w1_slave|" W1_THERMOMETER "/(hwmon/hwmon[0-9]+/)?(temperature|temp1_input)"

static const struct quirk {
	/* Regular expressions for the whole name of the driver or the device, and for the file */
	const char *driver, *file;

	/* The conditions, each optional. A scale may be negative, and its size is compared. */
	const char *scale_below, *value_below, *value_from, *value_is;

	/* The value that the ABI would have is (value + add) * times. */
	const char *add, *times;
	/* The sensor's fault, if the value is an error code and not a measurement */
	const char *fault;
	const char *better_file;
	bool has_no_unit;
	int period_ms;
} quirks[] = {
	/* Per cent, degrees and volts, where the ABI has thousandths */
	{ "bme680.*", IIO("humidityrelative"), .value_below = "101", .times = "1000" },
	{ "hts221.*", CLIMATE, .scale_below = "1", .times = "1000" },
	{ "hdc302[0-2]", CLIMATE, .scale_below = "0.1", .times = "1000" },
	{ "mcp342[1-8]", IIO("voltage"), .scale_below = "0.0015", .times = "1000" },
	/* hPa for kPa, before Linux 6.10 and its stable releases */
	{ "bme680.*", IIO("pressure"), .value_from = "200", .times = "0.1" },
	/* A fraction of 1 for per cent */
	{ "sgp30|sgpc3", "in_concentration_(co2|voc)_input", .times = "100" },
	/* Degrees, and the offset of -66.9 is meant to be added after the scale of 0.05 */
	{ "as73211", IIO("temp"), .scale_below = "1", .add = "-63.555", .times = "1000" },
	/* The kernel's driver reads a signed byte as unsigned. */
	{ "bno055.*", IIO("temp"), .value_from = "128000", .add = "-256000" },
	/* In 6.12 the scale is the amplifier's gain. */
	{ "veml6030", "in_illuminance_raw", .better_file = "in_illuminance_input" },
	/* This file holds the heater's register, not milliamperes. */
	{ "si7020", "in_current_heater_raw", .has_no_unit = true },
	/* A read blocks until the next measurement. */
	{ "scd4[01x]", "in_.*_raw", .period_ms = 5000 },

	{ ".*", W1_FILES, .value_is = "85000", .fault = "has not measured since it got power" },
	{ ".*", W1_FILES, .value_is = "127937", .fault = "has too little power" },
	/* The MAX31850's largest value, which it gives for a fault */
	{ ".*", W1_FILES, .value_is = "2047750", .fault = "has no thermocouple" },
};

/* Many devices are named by their bus address, so the name of the parent's driver is tried too. */
static bool has_driver(const char *path, const char *pattern)
{
	static const char *const links[] = { "../driver", "device/driver" };

	char *folder __free(text) = folder_of(path);
	char *name __free(text) = read_text(folder, "name");

	for (int i = 0; i < ARRAY_SIZE(links); i++) {
		char *link __free(text) = format("%s/%s", folder, links[i]);
		char target[PATH_MAX] = "";

		if (readlink(link, target, sizeof(target) - 1) > 0 && path_ends_in(target, pattern))
			return true;
	}
	return path_ends_in(name ?: "", pattern);
}

static bool is_below(const struct decimal *number, const char *limit)
{
	struct decimal bound = decimal_constant(limit);

	return decimal_is_less(number, &bound);
}

static bool quirk_applies(const struct quirk *quirk, const struct channel *channel)
{
	struct decimal scale = channel->scale, exactly = decimal_constant(quirk->value_is ?: "0");

	scale.negative = false;
	return (!quirk->scale_below || is_below(&scale, quirk->scale_below)) &&
	       (!quirk->value_below || is_below(&channel->value, quirk->value_below)) &&
	       (!quirk->value_from || !is_below(&channel->value, quirk->value_from)) &&
	       (!quirk->value_is || decimal_equals(&channel->value, &exactly)) &&
	       path_ends_in(channel->path, quirk->file) && has_driver(channel->path, quirk->driver);
}

/* Corrects @channel to the ABI's units. Returns false, with a problem set, for a fault value. */
bool apply_quirks(struct channel *channel, struct reading *reading)
{
	for (const struct quirk *quirk = quirks; quirk < quirks + ARRAY_SIZE(quirks); quirk++) {
		struct decimal add = decimal_constant(quirk->add ?: "0");
		struct decimal times = decimal_constant(quirk->times ?: "1");

		if (!quirk_applies(quirk, channel))
			continue;
		if (quirk->fault) {
			set_problem(&reading->problem, "the sensor of %s %s", channel->path,
				    quirk->fault);
			reading->problem.cause = quirk - quirks;
			return false;
		}

		channel->better_file = quirk->better_file;
		channel->has_unit &= !quirk->has_no_unit;
		reading->period_ms = quirk->period_ms;
		return (decimal_add(&channel->value, &add) &&
			decimal_multiply(&channel->value, &times)) ||
		       set_problem(&reading->problem, READING_TOO_LARGE);
	}
	return true;
}
