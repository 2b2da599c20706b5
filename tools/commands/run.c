// SPDX-License-Identifier: GPL-2.0
/* vklcd run: show a whole panel, as a file describes it */

#include "commands.h"
#include "display/diagnose.h"
#include "lib/file.h"
#include "lib/stop.h"

#define DEFAULT_FILE	"/etc/vklcd.conf"
#define LOOK_AGAIN_MS	1000

static bool only_checks;
static const char *path, *display;

static bool has_any_display(void)
{
	char **names __free(list) = display_names();

	return names[0];
}

static enum panel_verdict read_panel(struct panel *panel)
{
	enum panel_verdict verdict = panel_read(panel, path, display, only_checks);

	if (verdict == PANEL_EARLY && !has_any_display())
		explain_no_display();
	return verdict;
}

/* At boot the driver may load after us. The last pause lets udev set the files' permissions. */
static bool wait_for_a_display(void)
{
	note("waiting for a display");
	while (!has_any_display() && wait_ms(LOOK_AGAIN_MS))
		consume_reload_signal();
	return wait_ms(LOOK_AGAIN_MS / 2);
}

static int run_panel(const struct arguments *args)
{
	char *default_path __free(text) = system_path(DEFAULT_FILE);
	struct panel panel = { .reload = read_panel };
	enum panel_verdict verdict;

	path = args->operands ? args->operand[0] : default_path;
	display = args->display;
	verdict = read_panel(&panel);
	if (!only_checks)
		catch_reload_signal();
	if (!only_checks && verdict == PANEL_EARLY && !has_any_display()) {
		if (!wait_for_a_display())
			return EXIT_SUCCESS;
		verdict = read_panel(&panel);
	}

	if (verdict != PANEL_READ)
		return verdict == PANEL_WRONG ? EXIT_USAGE : EXIT_FAILURE;
	if (!only_checks)
		return engine_run(&panel);
	panel_clear(&panel);
	return EXIT_SUCCESS;
}

const struct command run_command = {
	.name = "run",
	.operands = "[FILE]",
	.max_operands = 1,
	.summary = "Show a panel of readings and gauges until stopped",
	.details = "FILE, by default " DEFAULT_FILE ", has a [section] for each item, with rows\n"
		   "like 'clock = %H:%M'. Its source is file, command, clock or text. Its other\n"
		   "keys are display, line, icon, interval, scale, unit, range, for, decimals,\n"
		   "label, field, rate, when, hours and alert. SIGHUP reads the file again.\n",
	.options = {
		{ 'c', "check", NULL, "only check the file, and try the files that it names",
		  .flag = &only_checks },
	},
	.run = run_panel,
};
