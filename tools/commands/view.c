// SPDX-License-Identifier: GPL-2.0
/* vklcd view: draw what the glass shows, once or as it changes */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "glass/draw.h"
#include "lib/macros.h"
#include "lib/stop.h"

#define POLL_MS		50
#define CLEAR_SCREEN	"\033[H\033[J"

static struct {
	bool watch, svg, raw;
} options;

struct view {
	struct image image;
	char remark[32];
};

/* The driver does not report the blink's phase, so with @animate our own clock decides it. */
static void read_view(const struct display *display, bool animate, struct view *view)
{
	int period_ms = display_get_number(display, "blink_period_ms");
	const char *overruled;
	struct image mask;

	memset(view, 0, sizeof(*view));
	overruled = display_get_lit(display, &view->image);
	snprintf(view->remark, sizeof(view->remark), "%s", overruled ?: "");
	if (overruled || !period_ms)
		return;
	snprintf(view->remark, sizeof(view->remark), "blinking every %d ms", period_ms);
	if (animate && uptime_ms() % period_ms >= period_ms / 2) {
		display_get_image(display, "blink_mask", &mask);
		for (int pixel = 0; pixel < MAX_PIXELS; pixel++)
			view->image.lit[pixel] &= !mask.lit[pixel];
	}
}

static void draw_view(const struct display *display, const struct view *view)
{
	if (options.raw || glass_is_empty(&display->glass))
		draw_pixels_as_text(&view->image, HIGHEST_BIT(display->segs) + 1, display->commons);
	else
		draw_glass_as_text(&display->glass, &view->image);
	if (view->remark[0])
		printf("(%s)\n", view->remark);
}

/* A terminal is redrawn, and blinks. A pipe gets each change after a blank line, but no blinks. */
static void watch_display(const struct display *display)
{
	bool terminal = isatty(STDOUT_FILENO);
	struct view now, drawn;
	bool first = true;

	catch_stop_signals();
	do {
		read_view(display, terminal, &now);
		if (!first && !memcmp(&now, &drawn, sizeof(now)))
			continue;
		if (terminal || !first)
			fputs(terminal ? CLEAR_SCREEN : "\n", stdout);
		draw_view(display, &now);
		drawn = now;
		first = false;
	} while (!fflush(stdout) && wait_ms(POLL_MS));
}

static int run_view(const struct arguments *args)
{
	const struct display *display;
	struct view view;

	if (options.svg && (options.watch || options.raw))
		usage_error("--svg goes with neither --watch nor --raw");

	/* Full buffering sends each drawing at once, so that a terminal does not flicker. */
	setvbuf(stdout, NULL, _IOFBF, 0);
	display = display_open(args->display);
	read_view(display, false, &view);
	if (options.watch) {
		watch_display(display);
	} else if (options.svg) {
		display_require_glass(display);
		draw_glass_as_svg(&display->glass, &view.image, display->name);
	} else {
		draw_view(display, &view);
	}
	return EXIT_SUCCESS;
}

const struct command view_command = {
	.name = "view",
	.summary = "Draw what the glass shows",
	.options = {
		{ 'w', "watch", NULL, "keep drawing until stopped", .flag = &options.watch },
		{ 's', "svg", NULL, "print an SVG picture", .flag = &options.svg },
		{ 'r', "raw", NULL, "draw the chip's pixels by SEG and COM", .flag = &options.raw },
	},
	.run = run_view,
};
