// SPDX-License-Identifier: GPL-2.0
/* vklcd test: light each part of the glass in turn */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "display/place.h"
#include "lib/input.h"
#include "lib/log.h"
#include "lib/stop.h"

static int step_ms = 1000;

/* Shows @image and prints @caption, which it frees. With --ms 0 it then waits for Enter. */
static void show_step(const struct display *display, const struct image *image, char *caption)
{
	display_set_image(display, "ram", image);
	printf("%s%s", caption, step_ms ? "\n" : " [Enter] ");
	free(caption);
	fflush(stdout);
	if (step_ms)
		wait_ms(step_ms);
	else if (!input_read_line() && !signal_exit_status())
		exit(EXIT_FAILURE);
	if (signal_exit_status())
		exit(signal_exit_status());
}

static void test_icon(const struct display *display, const struct icon *icon)
{
	char *name __free(text) = escape_controls(icon_short_name(icon->name));
	int levels = icon_levels(icon);
	struct image image = {};

	for (int level = 1; level <= levels; level++) {
		icon_light(icon, level, &image);
		show_step(display, &image,
			  levels > 1 ? format("icon %s %d/%d", name, level, levels) :
				       format("icon %s", name));
	}
}

static void test_sign(const struct display *display, int line)
{
	static const char *const names[SIGN_PARTS] = { "minus", "plus" };
	const short *sign = display->glass.sign[line];
	struct image image = {};

	for (int part = 0; part < SIGN_PARTS && sign[part] != NO_PIXEL; part++) {
		light_pixel(&image, sign[part]);
		show_step(display, &image, format("%s of line %d", names[part], line));
	}
}

static int run_test(const struct arguments *args)
{
	const struct display *display = display_open(args->display);
	const struct glass *glass = &display->glass;
	struct image image;

	take_over_display(display);
	memset(&image, true, sizeof(image));
	show_step(display, &image, format("all on"));
	show_step(display, &(struct image){}, format("all off"));

	for (int i = 0; i < glass->digits; i++) {
		memset(&image, false, sizeof(image));
		digit_light_all(&glass->digit[i], &image);
		show_step(display, &image, format("digit %d", i + 1));
	}
	for (int line = 0; line < glass->lines; line++)
		test_sign(display, line);
	for (int i = 0; i < glass->icons; i++)
		test_icon(display, &glass->icon[i]);
	if (isatty(STDOUT_FILENO))
		puts("If the glass showed none of that, run 'sudo vklcd doctor'.");
	return EXIT_SUCCESS;
}

const struct command test_command = {
	.name = "test",
	.summary = "Light everything, then each digit, sign and icon",
	.details = "Afterwards the display is put back as it was. If nothing shows on the glass,\n"
		   "'sudo vklcd doctor' finds the cause.\n",
	.options = {
		{ 't', "ms", "MS", "the length of a step; default 1000; 0 waits for Enter",
		  .number = &step_ms, 0, 60000 },
	},
	.run = run_test,
};
