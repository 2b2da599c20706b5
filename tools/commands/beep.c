// SPDX-License-Identifier: GPL-2.0
/* vklcd beep: sound the buzzer, and leave it silent however the command ends */

#include <string.h>

#include "commands.h"
#include "display/display.h"
#include "display/restore.h"
#include "lib/stop.h"

/*
 * After a bus error the driver keeps the tone, and would sound it once the bus is back. So the
 * tone is turned off, and before the error is printed, since printing may block.
 */
static void set_tone(const struct display *display, const char *hz)
{
	int error = write_text(display->dir, "tone_hz", hz);

	if (!error)
		return;
	restore_now();
	restore_disarm();
	display_write_failed(display, "tone_hz", error);
}

static int run_beep(const struct arguments *args)
{
	int length_ms = number_option(args, 't', 200, 1, 60000);
	int count = number_option(args, 'c', 1, 1, 1000);
	const char *hz = option(args, 'f') ?: "2000";
	const struct display *display;

	if (strcmp(hz, "2000") && strcmp(hz, "4000"))
		usage_error(args->command, "--hz must be 2000 or 4000, not '%s'", hz);

	display = display_open(args->display);
	if (!exists(display->dir, "tone_hz"))
		die("%s has no buzzer: that takes a chip with a tone output, and vinka,buzzer",
		    display->name);

	restore_add("tone_hz", "0");
	restore_arm(display);
	stop_before_suspending(restore_now);
	do {
		set_tone(display, hz);
		wait_ms(length_ms);
		set_tone(display, "0");
	} while (--count && wait_ms(length_ms));
	restore_disarm();
	return stop_status();
}

const struct command beep_command = {
	.name = "beep",
	.summary = "Sound the buzzer",
	.options = {
		{ 'f', "hz", "HZ", "the pitch: 2000 (default) or 4000" },
		{ 't', "ms", "MS", "the length of a beep, and of a pause; default 200" },
		{ 'c', "count", "N", "how many beeps; default 1" },
	},
	.run = run_beep,
};
