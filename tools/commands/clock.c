// SPDX-License-Identifier: GPL-2.0
/* vklcd clock: keep the time on a line */

#include <string.h>
#include <time.h>

#include "commands.h"
#include "display/display.h"
#include "display/restore.h"
#include "glass/layout.h"
#include "lib/stop.h"

#define TEXT_BYTES	256

/* The time that the line has now */
static char shown[TEXT_BYTES];

/* Returns the fullest format that does not scroll, and whose colons or point the line has. */
static const char *fitting_format(const struct display *display, int line)
{
	/* The samples have ones, which even half a digit can show. */
	static const struct {
		const char *format, *sample;
		int marks;
	} forms[] = {
		{ "%H:%M:%S", "11:11:11", 2 }, { "%H:%M", "11:11", 1 }, { "%H.%M", "11.11", 1 },
		{ "%H-%M", "11-11", 0 }, { "%H%M", "1111", 0 },
	};

	for (int i = 0; i < ARRAY_SIZE(forms); i++)
		if (layout_marks(display, line, forms[i].sample) == forms[i].marks)
			return forms[i].format;
	return "%H-%M";
}

/* Returns the milliseconds until the next second. */
static int format_now(const char *pattern, char text[TEXT_BYTES])
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	if (!strftime(text, TEXT_BYTES, pattern, localtime(&now.tv_sec)))
		die("the format '%s' gives no text, or over %d bytes", pattern, TEXT_BYTES - 1);
	return 1000 - now.tv_nsec / 1000000;
}

static void clear_for_suspending(void)
{
	restore_now();
	shown[0] = '\0';
}

/* A clock that has stopped would show a wrong time, so each way of stopping clears the line. */
static void keep_time(const struct display *display, int line, const char *pattern)
{
	char text[TEXT_BYTES];
	int rest_ms;

	restore_arm_to_clear(display, line);
	stop_before_suspending(clear_for_suspending);
	do {
		rest_ms = format_now(pattern, text);
		if (strcmp(text, shown))
			display_show(display, line, text);
		memcpy(shown, text, sizeof(shown));
	} while (wait_ms(rest_ms));
	display_show(display, line, "");
	restore_disarm();
}

static int run_clock(const struct arguments *args)
{
	int line = number_option(args, 'l', 0, 0, MAX_LINES - 1);
	const struct display *display = display_open(args->display);
	char text[TEXT_BYTES];
	const char *pattern;

	display_need_line(display, line);
	pattern = option(args, 'f') ?: fitting_format(display, line);
	/* A bad format ends the command here, before anything would clear the line. */
	format_now(pattern, text);
	if (option(args, 'o'))
		display_show(display, line, text);
	else
		keep_time(display, line, pattern);
	return EXIT_SUCCESS;
}

const struct command clock_command = {
	.name = "clock",
	.summary = "Show the time until stopped",
	.options = {
		{ 'f', "format", "FORMAT", "as for date(1); the default suits the glass" },
		LINE_OPTION,
		{ 'o', "once", NULL, "show the time and exit" },
	},
	.run = run_clock,
};
