// SPDX-License-Identifier: GPL-2.0
/* vklcd clock: keep the time on a line */

#include "commands.h"
#include "lib/log.h"

static struct {
	const char *format;
	int line;
	bool once;
} options;

static int run_clock(const struct arguments *args)
{
	struct address address = open_line(args->display, options.line);
	struct layout *layout __free(layout) = display_layout(address.display, address.line);
	const char *pattern = options.format ?: fit_clock_format(layout);
	struct panel panel = { .exits_on_error = options.once };
	struct section *section = panel_add(&panel);

	section->address = address;
	section->style.fitting = SET_APART;
	section->source = clock_source(pattern);
	if (!section->source)
		die("the format '%s' gives no text, or too much", pattern);
	section->source->has_ended = options.once;
	return engine_run(&panel);
}

const struct command clock_command = {
	.name = "clock",
	.summary = "Show the time until stopped",
	.options = {
		{ 'f', "format", "FORMAT", "as for strftime(3); the default suits the glass",
		  .text = &options.format },
		LINE_OPTION(options.line),
		{ 'o', "once", NULL, "show the time and exit", .flag = &options.once },
	},
	.run = run_clock,
};
