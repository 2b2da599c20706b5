// SPDX-License-Identifier: GPL-2.0
/* vklcd doctor: putting something on the glass, and asking what the person sees */

#include <stdio.h>
#include <unistd.h>

#include "commands.h"
#include "display/place.h"
#include "lib/input.h"
#include "lib/stop.h"

#define HALF_BLINK_MS	500

/* Like take_over_display(), but every setting is put back, so the caller may change any. */
void take_over_with_settings(const struct display *display)
{
	borrow_display(display, true);
	guard_borrowed_displays(NULL);
	show_only_ram(display);
}

static void blink_until_input(void (*blink)(bool lit))
{
	struct pollfd input = { STDIN_FILENO, POLLIN, 0 };
	bool lit = true;

	fflush(stdout);
	do {
		blink(lit);
		lit = !lit;
	} while (!poll(&input, 1, HALF_BLINK_MS) && !signal_exit_status());
}

/* Calls any @blink twice a second until the reply. Exits if the person quits. */
enum reply ask_about_glass(const char *question, bool may_skip, void (*blink)(bool lit))
{
	for (;;) {
		const char *line;

		printf("%s [y/n%s] ", question, may_skip ? "/skip" : "");
		if (blink)
			blink_until_input(blink);
		line = input_read_line();
		if (!line)
			putchar('\n');
		if (!line || matches_regex(line, "^ *[qQ](uit)? *$"))
			exit(signal_exit_status() ?: EXIT_FAILURE);
		if (matches_regex(line, "^ *[yY]([eE][sS])? *$"))
			return REPLY_YES;
		if (matches_regex(line, "^ *[nN][oO]? *$"))
			return REPLY_NO;
		if (may_skip && matches_regex(line, "^ *[sS](kip)? *$"))
			return REPLY_SKIP;
		puts("Type y or n, or q to quit.");
	}
}
