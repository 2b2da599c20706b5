// SPDX-License-Identifier: GPL-2.0
/* vklcd icon: list the icons, or read or set one */

#include <stdio.h>

#include "commands.h"
#include "lib/file.h"

static void set_icon(const struct display *display, const struct icon *icon, int level)
{
	char *brightness __free(text) = icon_attribute(icon, "brightness");

	if (!exists(display->dir, brightness))
		die("%s: there is no LED '%s'; does the kernel have LEDS_CLASS?", display->name,
		    icon->name);
	/* A trigger would carry on at the new brightness. */
	display_end_trigger(display, icon);
	display_set_number(display, brightness, level);
	display_sync(display);
}

static int run_icon(const struct arguments *args)
{
	const struct display *display = display_open(args->display);
	const struct icon *icon;
	struct image ram;

	display_require_glass(display);
	display_get_image(display, "ram", &ram);
	if (!args->operands) {
		for (int i = 0; i < display->glass.icons; i++) {
			icon = &display->glass.icon[i];
			print_escaped_line(stdout, "%-16s %d/%d", icon_short_name(icon->name),
					   icon_level(icon, &ram), icon_levels(icon));
		}
		return EXIT_SUCCESS;
	}

	icon = display_find_icon(display, args->operand[0]);
	if (args->operands == 1)
		printf("%d\n", icon_level(icon, &ram));
	else
		set_icon(display, icon, parse_level(icon, args->operand[1]));
	return EXIT_SUCCESS;
}

const struct command icon_command = {
	.name = "icon",
	.operands = "[NAME [on|off|LEVEL|N%]]",
	.max_operands = 2,
	.summary = "List the icons, or read or set one",
	.details = "LEVEL is how many bars of a gauge to light, and N% is the nearest level.\n"
		   "Setting an icon ends its LED trigger.\n",
	.run = run_icon,
};
