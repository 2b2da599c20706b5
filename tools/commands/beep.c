// SPDX-License-Identifier: GPL-2.0
/* vklcd beep: sound the buzzer, and leave it silent however the command ends */

#include <string.h>

#include "commands.h"
#include "display/display.h"
#include "lib/file.h"
#include "lib/guardian.h"
#include "lib/stop.h"

static const struct display *display;

static const char *silence(void)
{
	return insist_on_text(display->dir, "tone_hz", "0") ? "cannot silence the buzzer" : NULL;
}

static void silence_for_suspending(void)
{
	silence();
}

/*
 * After a bus error the driver keeps the tone, and would sound it once the bus is back. So the
 * tone is turned off, and before the error is printed, since printing may block.
 */
static void set_tone(const char *hz)
{
	int error = write_text(display->dir, "tone_hz", hz);

	if (!error)
		return;
	silence();
	guardian_dismiss();
	display_write_failed(display, "tone_hz", error);
}

static int run_beep(const struct arguments *args)
{
	int length_ms = number_option(args, 't', 200, 1, 60000);
	int count = number_option(args, 'c', 1, 1, 1000);
	const char *hz = option(args, 'f') ?: "2000";

	if (strcmp(hz, "2000") && strcmp(hz, "4000"))
		usage_error(args->command, "--hz must be 2000 or 4000, not '%s'", hz);

	display = display_open(args->display);
	if (!exists(display->dir, "tone_hz"))
		die("%s has no buzzer: that takes a chip with a tone output, and vinka,buzzer",
		    display->name);

	guardian_start(silence);
	stop_before_suspending(silence_for_suspending);
	do {
		set_tone(hz);
		wait_ms(length_ms);
		set_tone("0");
	} while (--count && wait_ms(length_ms));
	guardian_dismiss();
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
