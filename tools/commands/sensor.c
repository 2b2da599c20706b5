// SPDX-License-Identifier: GPL-2.0
/* vklcd sensor: show the number in a file, again and again */

#include "commands.h"
#include "live-options.h"
#include "live/engine.h"

static int run_sensor(const struct arguments *args)
{
	struct polling polling = {
		.interval_ms = seconds_option(args, 'i', DEFAULT_INTERVAL_MS),
		.count = number_option(args, 'c', 0, 1, INT_MAX - 1),
	};
	struct panel panel = { .is_impatient = polling.count };
	struct section *section = panel_add(&panel);
	struct style *style = &section->style;

	if (args->operands && !*args->operand[0])
		usage_error(args->command, "the name of the file is empty");
	style->fitting = NUMBER_ONLY;
	style_options(args, style);
	section->address = line_option(args);
	section->source = file_source(args->operands ? args->operand[0] : NULL,
				      style->has_scale ? &style->scale : NULL, polling);
	return engine_run(&panel);
}

const struct command sensor_command = {
	.name = "sensor",
	.operands = "[FILE]",
	.most_operands = 1,
	.summary = "Show a file's number, or the CPU's temperature, until stopped",
	.details = "Knows the scale and unit of hwmon, thermal, IIO, 1-Wire and power-supply\n"
		   "files; --scale replaces those. The line is all dashes while there is no\n"
		   "reading, or one that cannot fit.\n",
	.options = {
		SCALE_OPTION,
		UNIT_OPTION,
		{ 'i', "interval", "S", "the seconds between readings; the default is 1" },
		{ 'c', "count", "N", "exit after N readings, and leave the last" },
		LINE_OPTION,
	},
	.run = run_sensor,
};
