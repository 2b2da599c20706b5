// SPDX-License-Identifier: GPL-2.0
/* vklcd list: list the displays, and say why one is missing */

#include <stdio.h>

#include "commands.h"
#include "display/diagnose.h"
#include "lib/json.h"
#include "lib/log.h"

static bool as_json;

static void list_as_json(const struct display *display)
{
	char *chip __free(text) = display_get(display, "chip");

	json_open(NULL, '{');
	json_string("name", display->name);
	json_string("chip", chip);
	json_open("digits", '[');
	for (int line = 0; line < display->glass.lines; line++)
		json_number(NULL, glass_line_digits(&display->glass, line));
	json_close(']');
	json_number("icons", display->glass.icons);
	json_close('}');
}

void print_display_summary(const struct display *display)
{
	char *chip __free(text) = display_get(display, "chip");
	char *name __free(text) = escape_controls(display->name);
	const struct glass *glass = &display->glass;
	int icons = glass->icons;

	printf("%-12s %-8s ", name, chip);
	for (int line = 0; line < glass->lines; line++)
		printf("%s%d", line ? "+" : "", glass_line_digits(glass, line));
	if (glass->lines)
		printf(" digit%s%s", glass->digits == 1 ? "" : "s", icons ? ", " : "");
	if (icons)
		printf("%d icon%s", icons, icons == 1 ? "" : "s");
	puts(glass->lines || icons ? "" : "glass not described");
}

static int run_list(const struct arguments *args)
{
	char **names __free(list) = display_names();

	(void)args;
	if (as_json)
		json_open(NULL, '[');
	for (char **name = names; *name; name++) {
		if (as_json)
			list_as_json(display_open(*name));
		else
			print_display_summary(display_open(*name));
	}
	if (as_json)
		json_close(']');
	fflush(stdout);

	if (!names[0]) {
		explain_no_display();
		return EXIT_FAILURE;
	}
	explain_nodes(stderr, NULL);
	return EXIT_SUCCESS;
}

const struct command list_command = {
	.name = "list",
	.summary = "List the displays, and say why one is missing",
	.options = {
		{ 'j', "json", NULL, "print JSON", .flag = &as_json },
	},
	.run = run_list,
};
