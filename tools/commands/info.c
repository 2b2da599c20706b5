// SPDX-License-Identifier: GPL-2.0
/* vklcd info: print a display's settings and its glass, as text or JSON */

#include <stdio.h>

#include "commands.h"
#include "display/display.h"
#include "glass/draw.h"
#include "glass/read-back.h"
#include "lib/dt.h"
#include "lib/json.h"
#include "lib/terminal.h"

/* The attributes to print, where the display has them */
static const struct attribute {
	const char *name;
	bool is_number;
} attributes[] = {
	{ "chip", false }, { "segs", false }, { "commons", true }, { "enable", true },
	{ "align", false }, { "all_pixels", false }, { "blink_period_ms", true },
	{ "refresh_ms", true }, { "frame_rate_hz", true }, { "power_mode", false },
	{ "inversion", false }, { "tone_hz", true }, { "tick_hz", true }, { "ram", false },
	{ "blink_mask", false },
};

static void put_field(bool json, const char *name, const char *value, bool is_number)
{
	if (!json)
		printf("%-16s %s\n", name, value);
	else if (is_number)
		json_number(name, atoi(value));
	else
		json_string(name, value);
}

static void put_settings(const struct display *display, bool json)
{
	char *driver __free(text) = resolve(display->dir, "device/driver");
	uint32_t subaddress;

	put_field(json, "name", display->name, false);
	if (driver)
		put_field(json, "driver", base_name(driver), false);
	if (display->node)
		put_field(json, "node", dt_path(display->node), false);
	if (display->node && dt_u32(display->node, "nxp,subaddress", &subaddress)) {
		char *value __free(text) = format("%u", subaddress);

		put_field(json, "subaddress", value, true);
	}
	for (int i = 0; i < ARRAY_SIZE(attributes); i++) {
		char *value __free(text) = read_text(display->dir, attributes[i].name);

		if (value)
			put_field(json, attributes[i].name, value, attributes[i].is_number);
	}
}

static void json_pixel(const char *key, int pixel)
{
	if (pixel == NO_PIXEL) {
		json_null(key);
		return;
	}
	json_open(key, '[');
	json_number(NULL, PIXEL_SEG(pixel));
	json_number(NULL, PIXEL_COM(pixel));
	json_close(']');
}

static void json_pixels(const char *key, const short *pixels, int count)
{
	json_open(key, '[');
	for (int i = 0; i < count; i++)
		json_pixel(NULL, pixels[i]);
	json_close(']');
}

/* A colon or a sign, which has no pixel, one or two */
static void json_pair(const char *key, const short *pixels)
{
	json_pixels(key, pixels, (pixels[0] != NO_PIXEL) + (pixels[1] != NO_PIXEL));
}

/* What is on a line now */
struct line_state {
	char *message;
	/* The text that the lit pixels read as */
	char *shown;
	/* The pixels are those of the message: nothing has drawn over it or turned it off. */
	bool has_message;
	bool scrolls;
};

static void free_state(struct line_state *state)
{
	free(state->message);
	free(state->shown);
}

static struct line_state read_line_state(const struct display *display, int line)
{
	struct layout *layout __free(layout) = display_layout(display, line);
	struct line_state state = { .message = display_message(display, line) };
	struct image lit;

	state.has_message = !display_get_lit(display, &lit) &&
			    layout_is_showing(layout, state.message, &lit);
	state.scrolls = state.has_message && layout_place(layout, state.message).scrolls;
	state.shown = read_back(&display->glass, line, layout, &lit,
				state.has_message ? state.message : "");
	return state;
}

static void json_line(const struct display *display, int line)
{
	struct line_state state __free(state) = read_line_state(display, line);
	int first, count = glass_line(&display->glass, line, &first);

	json_open(NULL, '{');
	json_string("message", state.message);
	json_string("shown", state.shown);
	json_boolean("scrolls", state.scrolls);
	json_open("digits", '[');
	for (int i = first; i < first + count; i++) {
		const struct digit *digit = &display->glass.digit[i];

		json_open(NULL, '{');
		json_number("number", i + 1);
		json_pixels("segments", digit->pixel, digit->segments);
		json_pixel("dot", digit->pixel[PART_POINT]);
		json_pair("colon", &digit->pixel[PART_COLON]);
		json_close('}');
	}
	json_close(']');
	json_pair("sign", display->glass.sign[line]);
	json_close('}');
}

static void json_icon(const struct icon *icon, const struct image *ram)
{
	json_open(NULL, '{');
	json_string("name", icon_short_name(icon->name));
	json_string("led", icon->name);
	json_number("level", icon_level(icon, ram));
	json_pixels("dots", icon->pixel, icon->pixels);
	json_number("levels", icon_levels(icon));
	json_open("units", '[');
	for (int i = 0; i < icon->units; i++) {
		json_open(NULL, '{');
		json_string("text", icon->unit[i].text);
		json_number("line", icon->unit[i].line);
		json_close('}');
	}
	json_close(']');
	json_close('}');
}

static void info_as_json(const struct display *display, const struct image *ram)
{
	json_open(NULL, '{');
	put_settings(display, true);
	json_open("lines", '[');
	for (int line = 0; line < display->glass.lines; line++)
		json_line(display, line);
	json_close(']');
	json_open("icons", '[');
	for (int i = 0; i < display->glass.icons; i++)
		json_icon(&display->glass.icon[i], ram);
	json_close(']');
	json_close('}');
}

/* Prints a sketch like "digits 1-4  -88.:88". A digit of 14 or 16 segments is an X. */
static void print_line(const struct display *display, int line)
{
	struct line_state state __free(state) = read_line_state(display, line);
	char *text __free(text) = printable(state.has_message ? state.message : state.shown);
	int first, count = glass_line(&display->glass, line, &first);

	printf("line%-12d digits %d-%d  ", line, first + 1, first + count);
	if (glass_has_sign(&display->glass, line))
		putchar(display->glass.sign[line][SIGN_UPRIGHT] == NO_PIXEL ? '-' : '+');
	for (int i = first; i < first + count; i++) {
		const struct digit *digit = &display->glass.digit[i];

		printf("%c%s%s", digit->segments == 7 ? '8' : 'X',
		       digit->pixel[PART_POINT] != NO_PIXEL ? "." : "",
		       digit_has_colon(digit) ? ":" : "");
	}
	printf("  \"%s\"%s\n", text, state.scrolls ? " (scrolls)" : "");
}

static void print_icon(const struct icon *icon, const struct image *ram)
{
	printf("%-16s %s  %d/%d\n", "icon", icon->name, icon_level(icon, ram), icon_levels(icon));
	for (int i = 0; i < icon->units; i++)
		printf("%-16s \"%s\" on line %d\n", "  unit", icon->unit[i].text,
		       icon->unit[i].line);
}

static int run_info(const struct arguments *args)
{
	const struct display *display = display_open(args->display);
	struct image ram;

	display_get_image(display, "ram", &ram);
	if (option(args, 'j')) {
		info_as_json(display, &ram);
		return EXIT_SUCCESS;
	}
	put_settings(display, false);
	for (int line = 0; line < display->glass.lines; line++)
		print_line(display, line);
	draw_text_odd_digits(&display->glass, "note             ");
	for (int i = 0; i < display->glass.icons; i++)
		print_icon(&display->glass.icon[i], &ram);
	return EXIT_SUCCESS;
}

const struct command info_command = {
	.name = "info",
	.summary = "Print a display's settings, lines and icons",
	.options = { { 'j', "json", NULL, "print JSON, with the whole glass map" } },
	.run = run_info,
};
