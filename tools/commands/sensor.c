// SPDX-License-Identifier: GPL-2.0
/* vklcd sensor: show the number in a file, again and again */

#include "commands.h"

static struct {
	const char *scale, *unit, *decimals;
	struct polling polling;
	int line;
} options = { .polling.interval_ms = DEFAULT_INTERVAL_MS };

static int run_sensor(const struct arguments *args)
{
	struct panel panel = { .exits_on_error = options.polling.count };
	struct section *section = panel_add(&panel);
	const char *path = args->operands ? args->operand[0] : "";

	if (args->operands && !*path)
		usage_error("the name of the file is empty");
	section->style.fitting = NUMBER_ONLY;
	parse_style(&section->style, options.scale, options.unit, options.decimals);
	section->address = open_line(args->display, options.line);
	options.polling.style = &section->style;
	section->source = polled_source(file_reader, path, options.polling);
	return engine_run(&panel);
}

const struct command sensor_command = {
	.name = "sensor",
	.operands = "[FILE]",
	.max_operands = 1,
	.summary = "Show a file's number, or the CPU's temperature, until stopped",
	.details = "Knows the scale and unit of hwmon, thermal, IIO, 1-Wire and power-supply\n"
		   "files; --scale replaces those. The line is all dashes while there is no\n"
		   "reading, or one that cannot fit.\n",
	.options = {
		SCALE_OPTION(options.scale),
		UNIT_OPTION(options.unit),
		DECIMALS_OPTION(options.decimals),
		{ 'i', "interval", "S", "the seconds between readings; the default is 1",
		  .seconds_as_ms = &options.polling.interval_ms },
		{ 'c', "count", "N", "exit after N readings, and leave the last",
		  .number = &options.polling.count, 1, INT_MAX - 1 },
		LINE_OPTION(options.line),
	},
	.run = run_sensor,
};
