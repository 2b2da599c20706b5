// SPDX-License-Identifier: GPL-2.0
/* The options that the commands for live readings share */

#include "live-options.h"

static void check(const struct arguments *args, char letter, const char *complaint)
{
	if (complaint)
		usage_error(args->command, "--%s %s, not '%.70s'", option_name(args, letter),
			    complaint, option(args, letter));
}

int seconds_option(const struct arguments *args, char letter, int fallback_ms)
{
	int ms = fallback_ms;

	if (option(args, letter))
		check(args, letter, parse_seconds(option(args, letter), &ms));
	return ms;
}

/* Takes --scale and --unit. */
void style_options(const struct arguments *args, struct style *style)
{
	if (option(args, 's'))
		check(args, 's', style_set_scale(style, option(args, 's')));
	if (option(args, 'u'))
		check(args, 'u', style_set_unit(style, option(args, 'u')));
}

/* Opens the display, so the other options are to be checked before this. */
struct address line_option(const struct arguments *args)
{
	struct address address = { .line = number_option(args, 'l', 0, 0, MAX_LINES - 1) };

	address.display = display_open(args->display);
	display_need_line(address.display, address.line);
	return address;
}
