// SPDX-License-Identifier: GPL-2.0
/* vklcd beep: sound the buzzer, and leave it silent however the command ends */

#include <string.h>

#include "commands.h"
#include "lib/file.h"
#include "lib/stop.h"

static struct {
	const char *hz;
	int length_ms, count;
} options = { "2000", 200, 1 };

static const struct display *display;

static const char *silence_buzzer(void)
{
	return write_text_retrying(display->dir, "tone_hz", "0") ?
	       "cannot silence the buzzer" : NULL;
}

static void silence_for_suspending(void)
{
	silence_buzzer();
}

/*
 * After a bus error the driver keeps the tone, and would sound it once the bus is back. So the tone
 * is turned off first, before printing the error, which may block.
 */
static void set_tone(const char *hz)
{
	int error = write_text(display->dir, "tone_hz", hz);

	if (error) {
		silence_buzzer();
		guardian_stop();
	}
	display_check_write(display, "tone_hz", error);
}

static int run_beep(const struct arguments *args)
{
	if (strcmp(options.hz, "2000") && strcmp(options.hz, "4000"))
		usage_error("--hz must be 2000 or 4000, not '%s'", options.hz);

	display = display_open(args->display);
	if (!exists(display->dir, "tone_hz"))
		die("%s has no buzzer: that takes a chip with a tone output, and vinka,buzzer",
		    display->name);

	guardian_start(silence_buzzer);
	set_suspend_hook(silence_for_suspending);
	do {
		set_tone(options.hz);
		wait_ms(options.length_ms);
		set_tone("0");
	} while (--options.count && wait_ms(options.length_ms));
	guardian_stop();
	return signal_exit_status();
}

const struct command beep_command = {
	.name = "beep",
	.summary = "Sound the buzzer",
	.options = {
		{ 'f', "hz", "HZ", "the pitch: 2000 (default) or 4000", .text = &options.hz },
		{ 't', "ms", "MS", "the length of a beep, and of a pause; default 200",
		  .number = &options.length_ms, 1, 60000 },
		{ 'c', "count", "N", "how many beeps; default 1",
		  .number = &options.count, 1, 1000 },
	},
	.run = run_beep,
};
