// SPDX-License-Identifier: GPL-2.0
/*
 * The number in a file, and what the kernel's interfaces for sensors say it means. The units
 * are those of sysfs-class-hwmon, sysfs-class-thermal, sysfs-bus-iio and sysfs-driver-w1_therm
 * in the kernel's Documentation/ABI/testing.
 */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "glass/layout.h"
#include "lib/encoding.h"
#include "sensor-file.h"

#define MAX_FILE_BYTES	4096
#define REWRITE_US	50000

/* Patterns for the end of a path, in the syntax of bash's extglob */
#define HWMON(type)	type "+([0-9])_@(input|average|?(input_|average_)@(lowest|highest)|" \
			"?(rated_|average_)@(min|max)|?(l)crit|emergency|cap|target|+([a-z])_hyst)"
#define IIO(type)	"in_" type "?([0-9_]*([!/]))_@(raw|input)"
#define IIO_RAW		"in_+([!/])_raw"

static const struct quantity {
	const char *pattern;
	const char *scale;
	const char *unit;
} quantities[] = {
	{ "thermal_zone+([0-9])/@(temp|trip_point_+([0-9])_temp)", "1e-3", "°C" },
	/* A 1-Wire thermometer, such as the DS18B20 */
	{ "@(10|22|28|3b|42)-+([0-9a-f])/temperature", "1e-3", "°C" },
	{ HWMON("temp"), "1e-3", "°C" },
	{ HWMON("in"), "1e-3", "V" },
	{ HWMON("curr"), "1e-3", "A" },
	{ HWMON("power"), "1e-6", "W" },
	{ HWMON("energy"), "1e-6", "J" },
	{ HWMON("humidity"), "1e-3", "%RH" },
	{ HWMON("fan"), "1", "rpm" },
	{ IIO("temp"), "1e-3", "°C" },
	{ IIO("?(alt)voltage"), "1e-3", "V" },
	{ IIO("?(alt)current"), "1e-3", "A" },
	{ IIO("power"), "1e-3", "W" },
	{ IIO("energy"), "1", "J" },
	{ IIO("humidityrelative"), "1e-3", "%RH" },
	{ IIO("pressure"), "1", "kPa" },
	{ IIO("illuminance"), "1", "lx" },
	{ IIO("distance"), "1", "m" },
	{ IIO("resistance"), "1", "Ω" },
	{ IIO("capacitance"), "1", "nF" },
	{ IIO("concentration"), "1", "%" },
};

static const struct quantity plain_number = { NULL, "1", "" };

static const struct conversion {
	const char *from, *to;
	const char *scale, *offset;
} conversions[] = {
	{ "°C", "°F", "1.8", "32" }, { "°C", "F", "1.8", "32" }, { "°C", "K", "1", "273.15" },
	{ "V", "mV", "1e3", "0" }, { "A", "mA", "1e3", "0" },
	{ "W", "mW", "1e3", "0" }, { "W", "kW", "1e-3", "0" },
	{ "kPa", "hPa", "10", "0" }, { "kPa", "mbar", "10", "0" }, { "kPa", "Pa", "1e3", "0" },
	{ "m", "cm", "100", "0" }, { "m", "mm", "1e3", "0" }, { "%", "ppm", "1e4", "0" },
};

/* Records why @reading has no value. Returns false, for the caller to return in turn. */
bool reading_fails(struct reading *reading, const char *why, ...)
{
	va_list args;

	va_start(args, why);
	vsnprintf(reading->problem, sizeof(reading->problem), why, args);
	va_end(args);
	return false;
}

static bool path_ends_in(const char *path, const char *pattern)
{
	char *whole __free(text) = format("?(*/)%s", pattern);

	return !fnmatch(whole, path, FNM_EXTMATCH);
}

static const struct quantity *find_quantity(const char *path)
{
	for (int i = 0; i < ARRAY_SIZE(quantities); i++)
		if (path_ends_in(path, quantities[i].pattern))
			return &quantities[i];
	return &plain_number;
}

static bool is_sensor_path(const char *path)
{
	return find_quantity(path) != &plain_number || path_ends_in(path, IIO_RAW);
}

/* Reads at most @room bytes, since a file may be endless. Returns the size or a negative errno. */
static ssize_t read_start(const char *path, char *bytes, size_t room)
{
	int fd = open(path, O_RDONLY | O_NOCTTY | O_CLOEXEC);
	ssize_t size = 0, got;

	if (fd < 0)
		return -errno;
	while ((got = read(fd, bytes + size, room - size)) > 0)
		size += got;
	if (got < 0)
		size = -errno;
	close(fd);
	return size;
}

static bool read_number(const char *path, struct decimal *number, struct reading *reading)
{
	char *text __free(text) = NULL, *plain __free(text) = NULL, *warning __free(text) = NULL;
	char bytes[MAX_FILE_BYTES];
	ssize_t size = read_start(path, bytes, sizeof(bytes));

	/* A file is empty for a moment while a program writes it anew. */
	if (!size) {
		usleep(REWRITE_US);
		size = read_start(path, bytes, sizeof(bytes));
	}
	if (size < 0)
		return reading_fails(reading, "cannot read %s: %s", path, strerror(-size));

	if (size < MAX_FILE_BYTES)
		text = try_decode_text(bytes, size, NULL, path, &warning);
	plain = layout_plain_text(text ?: "");
	if (!decimal_parse(plain, number))
		return reading_fails(reading, "%s does not hold one number", path);
	return true;
}

/* A hwmon channel whose sensor is broken or unplugged may go on giving numbers. */
static bool has_fault(const char *path)
{
	char *folder __free(text) = NULL, *attribute __free(text) = NULL;
	char *fault __free(text) = NULL;
	const char *name = base_name(path);

	if (!path_ends_in(path, HWMON("+([a-z])")))
		return false;
	folder = format("%.*s.", (int)(name - path), path);
	attribute = format("%.*s_fault", (int)strcspn(name, "_"), name);
	fault = read_text(folder, attribute);
	return fault && !strcmp(fault, "1");
}

/* Makes an IIO name stand for more channels: it loses its last word, or else its indexes. */
static bool widen_iio_name(char *name)
{
	char *last_word = strrchr(name, '_'), *kept = name;

	if (!last_word)
		return false;
	if (last_word != strchr(name, '_') || !strpbrk(name, "0123456789")) {
		*last_word = '\0';
		return true;
	}
	for (; *name; name++)
		if (!isdigit((unsigned char)*name))
			*kept++ = *name;
	*kept = '\0';
	return true;
}

/*
 * The file with the "scale" or "offset" of an IIO channel, or NULL. Channels may share it: that
 * of in_voltage0_mean_raw is in_voltage0_mean_scale, in_voltage0_scale, in_voltage_scale or
 * in_scale, whichever is there first.
 */
static char *find_iio_attribute(const char *path, const char *attribute)
{
	char *stem __free(text) = must(strdup(path));

	while (widen_iio_name(stem + (base_name(path) - path))) {
		char *found = format("%s_%s", stem, attribute);

		if (!access(found, F_OK))
			return found;
		free(found);
	}
	return NULL;
}

static bool too_large(struct reading *reading)
{
	return reading_fails(reading, "the reading is too large");
}

/* Computes (raw + offset) * scale. With no scale file, only a current has a known unit. */
static bool apply_iio_attributes(const char *path, const struct quantity **quantity,
				 struct reading *reading)
{
	char *offset_path __free(text) = find_iio_attribute(path, "offset");
	char *scale_path __free(text) = find_iio_attribute(path, "scale");
	struct decimal offset = {}, scale;

	if (offset_path && !read_number(offset_path, &offset, reading))
		return false;
	if (!decimal_add(&reading->value, &offset))
		return too_large(reading);

	if (!scale_path) {
		if (!path_ends_in(path, IIO("current")))
			*quantity = &plain_number;
		return true;
	}
	if (!read_number(scale_path, &scale, reading))
		return false;
	if (!decimal_multiply(&reading->value, &scale))
		return too_large(reading);
	return true;
}

static struct decimal constant(const char *text)
{
	struct decimal number;

	decimal_parse(text, &number);
	return number;
}

static bool convert(struct reading *reading, const char *unit)
{
	for (int i = 0; i < ARRAY_SIZE(conversions); i++) {
		const struct conversion *conversion = &conversions[i];
		struct decimal scale = constant(conversion->scale);
		struct decimal offset = constant(conversion->offset);

		if (strcmp(conversion->from, reading->unit) ||
		    !layout_same_unit(conversion->to, unit))
			continue;
		if (!decimal_multiply(&reading->value, &scale) ||
		    !decimal_add(&reading->value, &offset))
			return too_large(reading);
		snprintf(reading->unit, sizeof(reading->unit), "%s", conversion->to);
		break;
	}
	return true;
}

static bool read_file(const struct sensor *sensor, const char *given, struct reading *reading)
{
	char *real __free(text) = realpath(given, NULL);
	const char *path = real && is_sensor_path(real) ? real : given;
	const struct quantity *quantity = find_quantity(path);
	bool is_raw = path_ends_in(path, IIO_RAW);
	struct decimal scale;

	if (!read_number(given, &reading->value, reading))
		return false;
	if (has_fault(path))
		return reading_fails(reading, "the sensor of %s reports a fault", given);
	if (is_raw && !sensor->scale && !apply_iio_attributes(path, &quantity, reading))
		return false;

	scale = constant(quantity->scale);
	if (!decimal_multiply(&reading->value, sensor->scale ?: &scale))
		return too_large(reading);

	/* With a scale of the user's own, the number is no longer in the file's unit. */
	if (!sensor->scale || (!is_raw && decimal_equals(sensor->scale, &scale)))
		snprintf(reading->unit, sizeof(reading->unit), "%s", quantity->unit);
	if (sensor->unit && !sensor->scale)
		return convert(reading, sensor->unit);
	return true;
}

/* Thermal zones and hwmon chips are numbered in probe order, so the CPU's is found by name. */
static char *find_cpu_temperature(void)
{
	static const struct {
		const char *folders, *label, *names, *file;
	} sources[] = {
		{ "thermal/thermal_zone*", "type", "@(*cpu*|x86_pkg_temp)", "temp" },
		{ "hwmon/hwmon*", "name", "@(cpu*|coretemp|k10temp)", "temp1_input" },
		{ "thermal/thermal_zone*", "type", "@(soc*|package*)", "temp" },
		{ "thermal/thermal_zone*", NULL, NULL, "temp" },
	};
	char *found = NULL;

	for (int i = 0; !found && i < ARRAY_SIZE(sources); i++) {
		char *class __free(text) = system_path("/sys/class");
		char *pattern __free(text) = format("%s/%s", class, sources[i].folders);
		glob_t folders = {};

		glob(pattern, 0, NULL, &folders);
		for (size_t j = 0; !found && j < folders.gl_pathc; j++) {
			char *name __free(text) = NULL;
			const char *folder = folders.gl_pathv[j];
			/* The last resort is a board's only zone, whatever it is called. */
			bool matches = folders.gl_pathc == 1;

			if (sources[i].label) {
				name = read_text(folder, sources[i].label);
				matches = !fnmatch(sources[i].names, name ?: "",
						   FNM_EXTMATCH | FNM_CASEFOLD);
			}
			if (matches)
				found = format("%s/%s", folder, sources[i].file);
		}
		globfree(&folders);
	}
	return found;
}

/* The files are looked up anew for each reading, since a sensor's driver may come and go. */
void sensor_read(const struct sensor *sensor, struct reading *reading)
{
	char *cpu __free(text) = sensor->path ? NULL : find_cpu_temperature();

	*reading = (struct reading){};
	if (sensor->path || cpu)
		read_file(sensor, sensor->path ?: cpu, reading);
	else
		reading_fails(reading, "found no temperature of the CPU; name a sensor's file");
}
