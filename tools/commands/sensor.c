// SPDX-License-Identifier: GPL-2.0
/* vklcd sensor: show the number in a file, again and again */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <string.h>
#include <sys/param.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "commands.h"
#include "display/restore.h"
#include "glass/layout.h"
#include "lib/stop.h"
#include "live/fit.h"
#include "live/sensor-file.h"

#define LEAST_INTERVAL_MS	10
#define MOST_INTERVAL_MS	86400000
#define LEAST_TIMEOUT_MS	3000

static bool was_suspended;

static int parse_interval(const struct arguments *args)
{
	char *rounded __free(text) = NULL;
	const char *text = option(args, 'i') ?: "1";
	struct decimal interval, thousand;
	const char *rest;
	int ms;

	decimal_parse("1000", &thousand);
	if (decimal_parse(text, &interval) && decimal_multiply(&interval, &thousand))
		rounded = decimal_format(&interval, 0);
	rest = rounded ?: "";
	if (!take_number(&rest, &ms) || ms < LEAST_INTERVAL_MS || ms > MOST_INTERVAL_MS)
		usage_error(args->command, "--interval must be 0.01 to 86400 seconds, not '%s'",
			    text);
	return ms;
}

/* A unit must not pass for more of the number, as "0" or "e3" would. */
static void check_unit(const struct arguments *args, const char *unit)
{
	char *message __free(text) = format("1%s", unit);
	char *plain __free(text) = layout_plain_text(message);
	const char *rest = plain;
	struct decimal number;

	if (strlen(unit) > MAX_UNIT_BYTES)
		usage_error(args->command, "--unit is over %d bytes", MAX_UNIT_BYTES);
	if (!take_decimal(&rest, &number) || rest != plain + 1)
		usage_error(args->command, "--unit '%s' would read as part of the number", unit);
}

static __noreturn void run_reader(const struct sensor *sensor, int output)
{
	struct reading reading;

	prctl(PR_SET_PDEATHSIG, SIGKILL);
	restore_leave_to_parent();
	sensor_read(sensor, &reading);
	_exit(write(output, &reading, sizeof(reading)) != sizeof(reading));
}

/*
 * A child process reads the file, since a read that hangs, as on a stuck bus, would leave the old
 * number on the glass. A hung child may outlast SIGKILL, and no other starts until it is gone.
 */
static void read_in_time(const struct sensor *sensor, int timeout_ms, struct reading *reading)
{
	static pid_t reader;
	int ends[2];

	reading_fails(reading, "%s gives no reading in time; a longer --interval waits longer",
		      sensor->path ?: "the CPU's sensor");
	if (reader && !waitpid(reader, NULL, WNOHANG))
		return;

	if (pipe2(ends, O_CLOEXEC))
		die("cannot make a pipe: %s", strerror(errno));
	reader = fork();
	if (reader < 0)
		die("cannot start a process: %s", strerror(errno));
	if (!reader)
		run_reader(sensor, ends[1]);
	close(ends[1]);

	if (wait_readable_ms(ends[0], timeout_ms) &&
	    read(ends[0], reading, sizeof(*reading)) == sizeof(*reading)) {
		waitpid(reader, NULL, 0);
		reader = 0;
	} else {
		kill(reader, SIGKILL);
	}
	close(ends[0]);
}

/* Returns @unit, or another spelling of it, that lights an icon of the line; "" if none does. */
static const char *icon_unit(const struct display *display, int line, const char *unit)
{
	static const char *const spellings[][2] = {
		{ "°C", "°" }, { "°F", "°" }, { "%RH", "%" }, { "rpm", "RPM" },
	};

	if (layout_has_unit(display, line, unit))
		return unit;
	for (int i = 0; i < ARRAY_SIZE(spellings); i++)
		if (layout_same_unit(unit, spellings[i][0]) &&
		    layout_has_unit(display, line, spellings[i][1]))
			return spellings[i][1];
	return "";
}

/* A unit that has no icon takes digits only if the user asked for it, and the number has room. */
static char *fit_reading(const struct display *display, int line, const struct reading *reading,
			 const char *asked_unit)
{
	const char *unit = icon_unit(display, line, asked_unit ?: reading->unit);
	char *message = NULL;

	if (asked_unit && !*unit)
		message = fit_number(display, line, "", &reading->value, asked_unit);
	return message ?: fit_number(display, line, "", &reading->value, unit);
}

/*
 * Shows the number, or dashes if there is none or it cannot fit: each new reading would restart
 * the scrolling, so only its first numerals would be seen. Returns whether a number is shown.
 */
static bool show_reading(const struct display *display, int line, struct reading *reading,
			 const char *asked_unit)
{
	char *message __free(text) = NULL;
	static char reported[sizeof(reading->problem)];

	if (!*reading->problem)
		message = fit_reading(display, line, reading, asked_unit);
	if (!message && !*reading->problem)
		reading_fails(reading, "the reading does not fit on line %d; try --scale", line);
	if (!message)
		message = fit_dashes(display, line);
	display_show(display, line, message);

	if (*reading->problem && strcmp(reading->problem, reported))
		note("%s", reading->problem);
	memcpy(reported, reading->problem, sizeof(reported));
	return !*reading->problem;
}

/* A pressure in kPa under the label "bar" would be a wrong reading, so say so, once. */
static void warn_if_only_labelled(const struct reading *reading, const char *asked_unit)
{
	static bool warned;

	if (warned || !asked_unit || !*reading->unit || layout_same_unit(reading->unit, asked_unit))
		return;
	note("the number is in %s, and --unit %s only labels it; --scale can convert it",
	     reading->unit, asked_unit);
	warned = true;
}

static void clear_for_suspending(void)
{
	restore_now();
	was_suspended = true;
}

/* After @count readings the last stays on the line; 0 is no limit. Any other ending clears it. */
static int keep_reading(const struct display *display, int line, const struct sensor *sensor,
			int interval_ms, int count)
{
	struct reading reading;

	restore_arm_to_clear(display, line);
	stop_before_suspending(clear_for_suspending);
	do {
		bool has_number;

		was_suspended = false;
		read_in_time(sensor, MAX(interval_ms, LEAST_TIMEOUT_MS), &reading);
		/* A read that a signal has cut short says nothing about the sensor. */
		if (stop_status() || was_suspended)
			continue;
		has_number = show_reading(display, line, &reading, sensor->unit);
		if (has_number)
			warn_if_only_labelled(&reading, sensor->unit);
		if (count && !--count) {
			restore_disarm();
			return has_number ? EXIT_SUCCESS : EXIT_FAILURE;
		}
	} while (wait_ms(was_suspended ? LEAST_INTERVAL_MS : interval_ms));
	display_show(display, line, "");
	restore_disarm();
	return EXIT_SUCCESS;
}

static int run_sensor(const struct arguments *args)
{
	struct sensor sensor = {
		.path = args->operands ? args->operand[0] : NULL,
		.unit = option(args, 'u'),
	};
	int line = number_option(args, 'l', 0, 0, MAX_LINES - 1);
	int count = number_option(args, 'c', 0, 1, INT_MAX - 1);
	int interval_ms = parse_interval(args);
	const struct display *display;
	struct decimal scale;

	if (option(args, 's')) {
		if (!decimal_parse(option(args, 's'), &scale) || decimal_is_zero(&scale))
			usage_error(args->command,
				    "--scale must be a number such as 0.001, and not 0: '%s'",
				    option(args, 's'));
		sensor.scale = &scale;
	}
	if (sensor.unit)
		check_unit(args, sensor.unit);

	display = display_open(args->display);
	display_need_line(display, line);
	/* A user who may not write fails here, while there is nothing to undo. */
	display_sync(display);
	return keep_reading(display, line, &sensor, interval_ms, count);
}

const struct command sensor_command = {
	.name = "sensor",
	.operands = "[FILE]",
	.most_operands = 1,
	.summary = "Show a file's number, or the CPU's temperature, until stopped",
	.details = "Knows the scale and unit of hwmon, thermal, IIO and 1-Wire files. The line is\n"
		   "all dashes while there is no reading, or one that cannot fit.\n",
	.options = {
		{ 's', "scale", "X", "multiply the file's number by X, not by its known scale" },
		{ 'u', "unit", "TEXT", "the unit to show, such as V or °F" },
		{ 'i', "interval", "S", "the seconds between readings; the default is 1" },
		{ 'c', "count", "N", "exit after N readings, and leave the last" },
		LINE_OPTION,
	},
	.run = run_sensor,
};
