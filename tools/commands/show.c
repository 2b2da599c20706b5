// SPDX-License-Identifier: GPL-2.0
/* vklcd show: put the arguments, or each row of standard input, on a line */

#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "lib/input.h"
#include "lib/log.h"
#include "lib/stop.h"

static struct {
	const char *align, *scale, *unit, *decimals, *encoding;
	int line, alert_ms, timeout_ms;
	bool round, strict;
} options;

static void check_options(const char *text)
{
	const char *align = options.align, *encoding = options.encoding;

	if (align && strcmp(align, "auto") && strcmp(align, "left") && strcmp(align, "right"))
		usage_error("--align must be auto, left or right, not '%s'", align);
	if (text && strlen(text) > MAX_LINE_BYTES)
		usage_error("the text is over %d bytes", MAX_LINE_BYTES);
	if (text && (encoding || options.timeout_ms))
		usage_error("--%s is for standard input, not for TEXT",
			    encoding ? "encoding" : "timeout");
	if (!text && options.alert_ms)
		usage_error("--for needs a TEXT");
	if (encoding && !is_known_encoding(encoding))
		usage_error("there is no encoding '%s'; 'iconv -l' lists them", encoding);
}

/* A TEXT that cannot be shown correctly is an error and changes nothing; a pipe's gives dashes. */
static int show_text(const struct arguments *args, const char *text, const struct style *style)
{
	char *attribute __free(text) = line_attribute(options.line, "message");
	struct presentation out = {};
	struct address address = open_line(args->display, options.line);
	struct reading reading = {};

	set_reading_text(&reading, text);
	present_on_line(&reading, style, address.display, address.line, &out);
	if (out.warning.kind)
		note("%s", out.warning.text);
	if (out.problem.kind)
		die("%s", out.problem.text);

	if (options.align)
		display_set(address.display, "align", options.align);
	if (options.alert_ms)
		return show_alert(address.display, address.line, out.value, options.alert_ms);
	display_set(address.display, attribute, out.value);
	display_sync(address.display);
	return EXIT_SUCCESS;
}

static int show_input(const struct arguments *args, const struct style *style)
{
	struct panel panel = {};
	struct section *section = panel_add(&panel);
	int status;

	section->style = *style;
	section->source = input_source(options.encoding, options.timeout_ms,
				       style->fitting == ROUND);
	section->address = open_line(args->display, options.line);
	if (options.align)
		display_set(section->address.display, "align", options.align);
	if (isatty(STDIN_FILENO))
		note("showing each line that you type; end with Ctrl-D");
	status = engine_run(&panel);
	return signal_exit_status() ?: status;
}

static int run_show(const struct arguments *args)
{
	char *text __free(text) = NULL;
	struct style style = { .is_strict = options.strict };

	for (int i = 0; i < args->operands; i++)
		append(&text, "%s%s", i ? " " : "", args->operand[i]);
	check_options(text);
	parse_style(&style, options.scale, options.unit, options.decimals);
	if (options.round || style_asks_for_number(&style))
		style.fitting = ROUND;
	else
		style.fitting = text ? VERBATIM : SET_APART;
	return text ? show_text(args, text, &style) : show_input(args, &style);
}

const struct command show_command = {
	.name = "show",
	.operands = "[TEXT]...",
	.max_operands = INT_MAX,
	.summary = "Show text, or each line of a pipe as it arrives",
	.details = "With no TEXT, reads standard input. An empty TEXT clears the line.\n"
		   "--scale, --unit and --decimals also round.\n",
	.options = {
		LINE_OPTION(options.line),
		{ 'a', "align", "WHERE", "auto, left or right; the display keeps it",
		  .text = &options.align },
		{ 'r', "round", NULL, "round a number until it stands still",
		  .flag = &options.round },
		SCALE_OPTION(options.scale),
		UNIT_OPTION(options.unit),
		DECIMALS_OPTION(options.decimals),
		{ 'S', "strict", NULL, "refuse text that would scroll or lose a character",
		  .flag = &options.strict },
		{ 'f', "for", "S", "an alert: show TEXT for S seconds, then what was there",
		  .seconds_as_ms = &options.alert_ms },
		{ 't', "timeout", "S", "dashes after S seconds with no line, and at the end",
		  .seconds_as_ms = &options.timeout_ms },
		{ 'e', "encoding", "NAME", "that of standard input; the default is to detect it",
		  .text = &options.encoding },
	},
	.run = run_show,
};
