// SPDX-License-Identifier: GPL-2.0
/* vklcd blink: choose what blinks, and how fast */

#include <string.h>
#include <strings.h>

#include "commands.h"
#include "lib/log.h"

#define DEFAULT_PERIOD_MS	1000
#define MIN_PERIOD_MS		100
#define MAX_PERIOD_MS		10000

static struct {
	const char **digits, **lines, **icons;
	bool colon;
} options;

static int parse_period(const char *word)
{
	if (!strcasecmp(word, "on"))
		return DEFAULT_PERIOD_MS;
	if (!strcasecmp(word, "off") || !strcmp(word, "0"))
		return 0;
	return parse_number("the period, unless on or off,", word, MIN_PERIOD_MS, MAX_PERIOD_MS);
}

/* The colon after digit @last is left out: a colon blinks only if both its neighbours do. */
static void add_digits_to_mask(const struct glass *glass, int first, int last, struct image *mask)
{
	for (int i = first; i <= last; i++)
		for (int part = 0; part < (i < last ? DIGIT_PARTS : PART_COLON); part++)
			if (part != PART_POINT || !digit_colon_uses_point(&glass->digit[i]))
				light_pixel(mask, glass->digit[i].pixel[part]);
}

static void add_digit_list_to_mask(const struct display *display, const char *list,
				   struct image *mask)
{
	const char *rest = list;
	int first, last;

	display_require_line(display, 0);
	do {
		if (!scan_range(&rest, &first, &last) || first < 1 || last < first ||
		    last > display->glass.digits || !strchr(",", *rest))
			usage_error("--digits must be a list like 1,3-4 within 1-%d, not '%s'",
				    display->glass.digits, list);
		add_digits_to_mask(&display->glass, first - 1, last - 1, mask);
	} while (*rest++);
}

static void add_colons_to_mask(const struct display *display, struct image *mask)
{
	const struct glass *glass = &display->glass;
	bool any = false;

	display_require_glass(display);
	for (int i = 0; i < glass->digits; i++) {
		any |= digit_has_colon(&glass->digit[i]);
		light_pixel(mask, glass->digit[i].pixel[PART_COLON]);
		light_pixel(mask, glass->digit[i].pixel[PART_COLON_2]);
	}
	if (!any)
		die("%s: its glass has no colon", display->name);
}

static int run_blink(const struct arguments *args)
{
	bool chosen = options.digits || options.lines || options.icons || options.colon;
	int period_ms = parse_period(args->operands ? args->operand[0] : "on");
	const struct display *display;
	struct image mask;

	if (chosen && !period_ms)
		usage_error("'off' stops all blinking; it takes no choice of parts");

	display = display_open(args->display);
	memset(&mask, !chosen, sizeof(mask));
	for (const char **list = options.digits; list && *list; list++)
		add_digit_list_to_mask(display, *list, &mask);
	for (const char **text = options.lines; text && *text; text++) {
		int line = parse_number("--line", *text, 0, MAX_LINES - 1);

		display_require_line(display, line);
		glass_light_line(&display->glass, line, &mask);
	}
	for (const char **name = options.icons; name && *name; name++)
		icon_light(display_find_icon(display, *name), MAX_PIXELS, &mask);
	if (options.colon)
		add_colons_to_mask(display, &mask);

	/* Stop blinking before the mask changes, or start after, so no wrong part flashes. */
	if (!period_ms)
		display_set_number(display, "blink_period_ms", 0);
	display_set_image(display, "blink_mask", &mask);
	if (period_ms)
		display_set_number(display, "blink_period_ms", period_ms);
	return EXIT_SUCCESS;
}

const struct command blink_command = {
	.name = "blink",
	.operands = "[on|off|PERIOD_MS]",
	.max_operands = 1,
	.summary = "Blink the glass, or parts of it",
	.details = "The period is 100 to 10000 ms; 'on', the default, is 1000. The options add\n"
		   "up; with none, everything blinks.\n",
	.options = {
		{ 'n', "digits", "LIST", "digits such as 1,3-4, from 1 in reading order",
		  .all_texts = &options.digits },
		{ 'l', "line", "N", "a text line; 0 is the top one", .all_texts = &options.lines },
		{ 'i', "icon", "NAME", "an icon", .all_texts = &options.icons },
		{ 'c', "colon", NULL, "the colons", .flag = &options.colon },
	},
	.run = run_blink,
};
