// SPDX-License-Identifier: GPL-2.0
/*
 * The number in a file, and what the kernel's interfaces for sensors say it means. The units
 * are those of sysfs-class-hwmon, sysfs-class-thermal, sysfs-class-power, sysfs-bus-iio and
 * sysfs-driver-w1_therm in the kernel's Documentation/ABI/testing.
 */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "glass/layout.h"
#include "lib/file.h"
#include "lib/input.h"
#include "source.h"

#define MAX_FILE_BYTES	4096
#define REWRITE_US	50000

/* Regular expressions for the end of a path */
#define HWMON(type)	type "[0-9]+_(input|average|(input_|average_)?(lowest|highest)|" \
			"(rated_|average_)?(min|max)|l?crit|emergency|cap|target|[a-z]+_hyst)"
#define SUPPLY(type)	"power_supply/[^/]+/" type
#define GAUGED(type)	SUPPLY(type "_(now|avg|ocv|boot|counter|(min|max|full|empty)(_design)?)")
#define IIO_RAW		"in_[^/]+_raw"

static const struct file_kind {
	const char *pattern;
	const char *scale;
	const char *unit;
} kinds[] = {
	{ "thermal_zone[0-9]+/(temp|trip_point_[0-9]+_temp)", "1e-3", "°C" },
	{ W1_THERMOMETER "/temperature|w1_slave", "1e-3", "°C" },
	/* The DS2438, a battery monitor on 1-Wire */
	{ "26-[0-9a-f]+/temperature", "0.00390625", "°C" },
	{ "26-[0-9a-f]+/(vad|vdd)", "1e-2", "V" },
	{ GAUGED("voltage"), "1e-6", "V" },
	{ GAUGED("current"), "1e-6", "A" },
	{ GAUGED("power"), "1e-6", "W" },
	{ GAUGED("energy"), "1e-6", "Wh" },
	{ GAUGED("charge"), "1e-6", "Ah" },
	{ SUPPLY("capacity"), "1", "%" },
	{ SUPPLY("temp(_ambient)?"), "0.1", "°C" },
	{ HWMON("temp"), "1e-3", "°C" },
	{ HWMON("in"), "1e-3", "V" },
	{ HWMON("curr"), "1e-3", "A" },
	{ HWMON("power"), "1e-6", "W" },
	{ HWMON("energy"), "1e-6", "J" },
	{ HWMON("humidity"), "1e-3", "%RH" },
	{ HWMON("fan"), "1", "rpm" },
	{ IIO("temp"), "1e-3", "°C" },
	{ IIO("(alt)?voltage"), "1e-3", "V" },
	{ IIO("(alt)?current"), "1e-3", "A" },
	{ IIO("power"), "1e-3", "W" },
	{ IIO("energy"), "1", "J" },
	{ IIO("humidityrelative"), "1e-3", "%RH" },
	{ IIO("pressure"), "1", "kPa" },
	{ IIO("illuminance"), "1", "lx" },
	{ IIO("distance"), "1", "m" },
	{ IIO("resistance"), "1", "Ω" },
	{ IIO("capacitance"), "1", "nF" },
	{ IIO("concentration"), "1", "%" },
	{ IIO("massconcentration"), "1", "µg/m³" },
	{ IIO_RAW, "1", "" },
};

/* Returns NULL unless @path is a sensor's file. */
static const struct file_kind *find_kind(const char *path)
{
	for (int i = 0; i < ARRAY_SIZE(kinds); i++)
		if (path_ends_in(path, kinds[i].pattern))
			return &kinds[i];
	return NULL;
}

/* systemd sets INVOCATION_ID for a service, and gives ours a private /tmp and /var/tmp. */
static const char *advice_for_missing(const char *path)
{
	return getenv("INVOCATION_ID") && matches_regex(path, "^(/var)?/tmp/") ?
	       "; the service has a /tmp of its own, so put the file in /run" : "";
}

/* Returns the file's text, to be freed; or NULL, with the problem set in @reading. */
static char *read_small_file(const char *path, bool takes_text, struct reading *reading)
{
	char *warning __free(text) = NULL;
	char bytes[MAX_FILE_BYTES];
	ssize_t size = read_file_head(path, bytes, sizeof(bytes));
	char *text = NULL;

	/* A file is empty for a moment while a program writes it anew. */
	if (!size) {
		usleep(REWRITE_US);
		size = read_file_head(path, bytes, sizeof(bytes));
	}
	if (size < 0) {
		set_problem(&reading->problem, "cannot read %s: %s%s", path, strerror(-size),
			    size == -ENOENT ? advice_for_missing(path) : "");
		reading->problem.cause = -size;
		reading->is_absent = size == -ENOENT || size == -ENOTDIR;
		return NULL;
	}

	/* Of a long file, such as /proc/stat, a field needs only the first line. */
	if (size == MAX_FILE_BYTES && takes_text && memchr(bytes, '\n', size))
		size = (char *)memchr(bytes, '\n', size) - bytes;
	if (size < MAX_FILE_BYTES)
		text = decode_text(bytes, size, NULL, path, NULL, &warning);
	if (text)
		strip_escapes(text);
	return text ?: must(strdup(""));
}

/* Parses the file into @number, and also stores its text as the text of @reading. */
static bool read_number(const char *path, struct decimal *number, struct reading *reading)
{
	char *text __free(text) = read_small_file(path, false, reading);
	char *plain __free(text) = plain_text(text ?: "");

	if (!text)
		return false;
	if (!decimal_parse(plain, number) || strlen(text) > MAX_LINE_BYTES)
		return set_problem(&reading->problem,
				   "%s does not hold one number; pipe a stream into 'vklcd show', %s",
				   path, "or choose a 'field' in a panel");
	set_reading_text(reading, trim(text));
	return true;
}

/* w1_slave has the thermometer's nine bytes twice: then the CRC's verdict, and then "t=NUMBER". */
static bool read_w1_slave(const char *path, struct decimal *number, struct reading *reading)
{
	char *text __free(text) = read_small_file(path, false, reading);
	const char *value = text ? strstr(text, " t=") : NULL;

	if (!text)
		return false;
	if (!value || !decimal_parse(value + strlen(" t="), number))
		return set_problem(&reading->problem, "%s holds no temperature", path);
	if (!strstr(text, " YES"))
		return set_problem(&reading->problem, "%s has a wrong CRC", path);
	/* A data line that is stuck low gives only zeros, and their CRC is right. */
	if (starts_with(text, "00 00 00 00 00 00 00 00 00"))
		return set_problem(&reading->problem, "%s has only zeros; is its data line low?",
				   path);
	return true;
}

static bool read_value(const char *path, const char *real, struct decimal *value,
		       struct reading *reading)
{
	char *folder __free(text) = folder_of(real);
	char *w1_slave __free(text) = format("%s/w1_slave", folder);

	if (path_ends_in(real, "w1_slave"))
		return read_w1_slave(path, value, reading);
	if (!read_number(path, value, reading))
		return false;
	/* Only w1_slave tells a true 0 °C from a stuck data line. */
	if (decimal_is_zero(value) && path_ends_in(real, W1_THERMOMETER "/temperature") &&
	    exists(folder, "w1_slave"))
		return read_w1_slave(w1_slave, value, reading);
	return true;
}

/* A hwmon channel whose sensor is broken or unplugged may go on giving numbers. */
static bool has_fault(const char *path)
{
	const char *name = base_name(path);

	char *attribute __free(text) = format("%.*s_fault", (int)strcspn(name, "_"), name);
	char *folder __free(text) = folder_of(path);
	char *fault __free(text) = read_text(folder, attribute);

	return fault && !strcmp(fault, "1");
}

/* Turns an IIO attribute's name into the next more shared one: drops its last word or index. */
static void generalise_iio_name(char *name)
{
	char *last_word = strrchr(name, '_'), *end = last_word ?: name;

	if (last_word && last_word == strchr(name, '_') && strpbrk(name, NUMERALS))
		for (end = name; *name; name++)
			if (!is_numeral(*name))
				*end++ = *name;
	*end = '\0';
}

/*
 * The file with the "scale" or "offset" of an IIO channel, or NULL. Channels may share it: that
 * of in_voltage0_mean_raw is in_voltage0_mean_scale, in_voltage0_scale, in_voltage_scale,
 * in_scale or scale, whichever is there first.
 */
static char *find_iio_attribute(const char *path, const char *attribute)
{
	char *stem __free(text) = must(strdup(path));
	char *name = stem + (base_name(path) - path);

	while (*name) {
		char *found;

		generalise_iio_name(name);
		found = format("%s%s%s", stem, *name ? "_" : "", attribute);
		if (!access(found, F_OK))
			return found;
		free(found);
	}
	return NULL;
}

/* Computes (raw + offset) * scale. With no scale file, only a current has a known unit. */
static bool apply_iio_attributes(struct channel *channel, struct reading *reading)
{
	char *offset_path __free(text) = find_iio_attribute(channel->path, "offset");
	char *scale_path __free(text) = find_iio_attribute(channel->path, "scale");
	struct decimal offset = {};

	if (offset_path && !read_number(offset_path, &offset, reading))
		return false;
	if (scale_path && !read_number(scale_path, &channel->scale, reading)) {
		char *text = reading->problem.text;

		snprintf(text + strnlen(text, 400), PROBLEM_SIZE - 400,
			 "; a scale of your own can stand in");
		return false;
	}
	channel->has_unit = scale_path || path_ends_in(channel->path, IIO("current"));
	return (decimal_add(&channel->value, &offset) &&
		decimal_multiply(&channel->value, &channel->scale)) ||
	       set_problem(&reading->problem, READING_TOO_LARGE);
}

/*
 * Reads a sensor's file into @reading, with the standard scale and unit of its type. If @style has
 * a scale, the caller multiplies, and the unit is set only if that scale equals the standard one.
 * Returns false if it has set a problem instead.
 */
bool sensor_read(const char *path, const struct style *style, struct reading *reading)
{
	char *real __free(text) = realpath(path, NULL), *text __free(text) = NULL;
	const struct decimal *own_scale = style->has_scale ? &style->scale : NULL;
	const struct file_kind *kind = real ? find_kind(real) : NULL;
	struct channel channel = {
		.path = kind ? real : path,
		.scale = decimal_constant("1"),
		.has_unit = true,
	};
	bool is_raw = path_ends_in(channel.path, IIO_RAW);
	struct decimal usual_scale, bare;

	if (!kind && strcmp(path, real ?: ""))
		kind = find_kind(path);
	if (!kind && style->takes_text) {
		text = read_small_file(path, true, reading);
		if (text)
			set_reading_text(reading, text);
		return text;
	}
	if (!read_value(path, channel.path, &channel.value, reading) || !kind)
		return !reading->problem.kind;
	if (path_ends_in(channel.path, HWMON("[a-z]+")) && has_fault(channel.path))
		return set_problem(&reading->problem, "the sensor of %s reports a fault", path);
	usual_scale = decimal_constant(kind->scale);
	bare = channel.value;
	if ((is_raw && !own_scale && !apply_iio_attributes(&channel, reading)) ||
	    !apply_quirks(&channel, reading))
		return false;

	if (own_scale) {
		channel.has_unit = !is_raw && decimal_equals(own_scale, &usual_scale) &&
				   decimal_equals(&bare, &channel.value);
		channel.value = bare;
	} else if (channel.better_file) {
		char *folder __free(text) = folder_of(channel.path);
		char *better __free(text) = format("%s/%s", folder, channel.better_file);

		return sensor_read(better, style, reading);
	} else if (channel.has_unit && !decimal_multiply(&channel.value, &usual_scale)) {
		return set_problem(&reading->problem, READING_TOO_LARGE);
	}
	text = decimal_format(&channel.value, channel.value.places);
	set_reading_text(reading, text);
	snprintf(reading->unit, sizeof(reading->unit), "%s", channel.has_unit ? kind->unit : "");
	return true;
}
