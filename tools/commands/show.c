// SPDX-License-Identifier: GPL-2.0
/* vklcd show: put the arguments, or each row of standard input, on a line */

#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "display/alert.h"
#include "lib/encoding.h"
#include "lib/log.h"
#include "lib/stop.h"
#include "live-options.h"
#include "live/engine.h"
#include "live/present.h"

static char *join_operands(const struct arguments *args)
{
	char *text = NULL;

	for (int i = 0; i < args->operands; i++)
		append(&text, "%s%s", i ? " " : "", args->operand[i]);
	return text;
}

static void check_options(const struct arguments *args, const char *text)
{
	const char *align = option(args, 'a'), *encoding = option(args, 'e');

	if (align && strcmp(align, "auto") && strcmp(align, "left") && strcmp(align, "right"))
		usage_error(args->command, "--align must be auto, left or right, not '%s'", align);
	if (text && strlen(text) > MAX_LINE_BYTES)
		usage_error(args->command, "the text is over %d bytes", MAX_LINE_BYTES);
	if (text && (encoding || option(args, 't')))
		usage_error(args->command, "--%s is for standard input, not for TEXT",
			    encoding ? "encoding" : "timeout");
	if (!text && option(args, 'f'))
		usage_error(args->command, "--for needs a TEXT");
	if (encoding && !is_known_encoding(encoding))
		usage_error(args->command, "there is no encoding '%s'; 'iconv -l' lists them",
			    encoding);
}

static void set_align(const struct arguments *args, const struct display *display)
{
	if (option(args, 'a'))
		display_set(display, "align", option(args, 'a'));
}

/* Text that cannot be shown truly changes nothing, where a live reading would give dashes. */
static int show_text(const struct arguments *args, const char *text, const struct style *style)
{
	struct presentation out __free(presentation) = {};
	int alert_ms = seconds_option(args, 'f', 0);
	struct address address = line_option(args);
	struct reading reading = {};

	reading_is(&reading, text);
	present_on_line(&reading, style, address.display, address.line, &out);
	if (out.warning)
		note("%s", out.warning);
	if (out.problem)
		die("%s", out.problem);

	set_align(args, address.display);
	if (alert_ms)
		return show_alert(address.display, address.line, out.value, alert_ms);
	display_show(address.display, address.line, out.value);
	return EXIT_SUCCESS;
}

static int show_input(const struct arguments *args, const struct style *style)
{
	struct panel panel = {};
	struct section *section = panel_add(&panel);
	int status;

	section->style = *style;
	section->source = input_source((struct input_options){
		.encoding = option(args, 'e'),
		.timeout_ms = seconds_option(args, 't', 0),
		.unwraps = style->fitting == ROUND,
	});
	section->address = line_option(args);
	set_align(args, section->address.display);
	if (isatty(STDIN_FILENO))
		note("showing each line that you type; end with Ctrl-D");
	status = engine_run(&panel);
	return stop_status() ?: status;
}

static int run_show(const struct arguments *args)
{
	char *text __free(text) = join_operands(args);
	struct style style = { .is_strict = option(args, 'S') };

	check_options(args, text);
	style_options(args, &style);
	if (option(args, 'r') || style.has_scale || style.has_unit)
		style.fitting = ROUND;
	else
		style.fitting = text ? VERBATIM : SET_APART;
	return text ? show_text(args, text, &style) : show_input(args, &style);
}

const struct command show_command = {
	.name = "show",
	.operands = "[TEXT]...",
	.most_operands = INT_MAX,
	.summary = "Show text, or each line of a pipe as it arrives",
	.details = "With no TEXT, reads standard input. An empty TEXT clears the line.\n"
		   "--scale and --unit also round.\n",
	.options = {
		LINE_OPTION,
		{ 'a', "align", "WHERE", "auto, left or right; the display keeps it" },
		{ 'r', "round", NULL, "round a number until it stands still" },
		SCALE_OPTION,
		UNIT_OPTION,
		{ 'S', "strict", NULL, "refuse text that would scroll or lose a character" },
		{ 'f', "for", "S", "an alert: show TEXT for S seconds, then what was there" },
		{ 't', "timeout", "S", "dashes after S seconds with no line, and at the end" },
		{ 'e', "encoding", "NAME", "that of standard input; the default is to detect it" },
	},
	.run = run_show,
};
