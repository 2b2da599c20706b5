// SPDX-License-Identifier: GPL-2.0
/* A display at one moment, running or previewed, and how it is printed */

#include <stdio.h>

#include "draw.h"
#include "lib/json.h"
#include "lib/log.h"

void free_snapshot(struct snapshot *snapshot)
{
	for (int i = 0; i < snapshot->settings; i++)
		free(snapshot->setting[i].value);
	for (int line = 0; line < MAX_LINES; line++) {
		free(snapshot->line[line].message);
		free(snapshot->line[line].shown);
	}
}

void snapshot_add_setting(struct snapshot *snapshot, const char *name, char *value,
			  bool is_number)
{
	if (!value)
		return;
	snapshot->setting[snapshot->settings].name = name;
	snapshot->setting[snapshot->settings].value = value;
	snapshot->setting[snapshot->settings++].is_number = is_number;
}

void snapshot_set_line(struct snapshot *snapshot, int line, const struct layout *layout,
		       char *message, const struct image *lit)
{
	struct line_state *own = &snapshot->line[line];

	own->message = message;
	own->has_message = layout_is_showing(layout, message, lit);
	own->scrolls = own->has_message && layout_try_message(layout, message).scrolls;
	own->shown = read_back_line(snapshot->glass, line, layout, lit,
				    own->has_message ? message : "");
}

static void json_pixel(const char *key, int pixel)
{
	if (pixel == NO_PIXEL) {
		json_word(key, "null");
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

static void json_line(const struct snapshot *snapshot, int line)
{
	const struct line_state *own = &snapshot->line[line];
	int first, count = glass_line(snapshot->glass, line, &first);

	json_open(NULL, '{');
	json_string("message", own->message);
	json_string("shown", own->shown);
	json_word("scrolls", own->scrolls ? "true" : "false");
	json_open("digits", '[');
	for (int i = first; i < first + count; i++) {
		const struct digit *digit = &snapshot->glass->digit[i];

		json_open(NULL, '{');
		json_number("number", i + 1);
		json_pixels("segments", digit->pixel, digit->segments);
		json_pixel("dot", digit->pixel[PART_POINT]);
		json_pair("colon", &digit->pixel[PART_COLON]);
		json_close('}');
	}
	json_close(']');
	json_pair("sign", snapshot->glass->sign[line]);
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

/* Prints the members of a JSON object, which the caller opens and closes. */
void snapshot_print_json(const struct snapshot *snapshot)
{
	for (int i = 0; i < snapshot->settings; i++) {
		if (snapshot->setting[i].is_number)
			json_number(snapshot->setting[i].name, atoi(snapshot->setting[i].value));
		else
			json_string(snapshot->setting[i].name, snapshot->setting[i].value);
	}
	json_open("lines", '[');
	for (int line = 0; line < snapshot->glass->lines; line++)
		json_line(snapshot, line);
	json_close(']');
	json_open("icons", '[');
	for (int i = 0; i < snapshot->glass->icons; i++)
		json_icon(&snapshot->glass->icon[i], &snapshot->ram);
	json_close(']');
}

/* Prints a sketch like "digits 1-4  -88.:88". A digit of 14 or 16 segments is an X. */
static void print_line(const struct snapshot *snapshot, int line)
{
	const struct line_state *own = &snapshot->line[line];
	int first, count = glass_line(snapshot->glass, line, &first);

	char *text __free(text) = escape_controls(own->has_message ? own->message : own->shown);

	printf("line%-12d digits %d-%d  ", line, first + 1, first + count);
	if (glass_has_sign(snapshot->glass, line))
		putchar(snapshot->glass->sign[line][SIGN_UPRIGHT] == NO_PIXEL ? '-' : '+');
	for (int i = first; i < first + count; i++) {
		const struct digit *digit = &snapshot->glass->digit[i];

		printf("%c%s%s", digit->segments == 7 ? '8' : 'X',
		       digit->pixel[PART_POINT] != NO_PIXEL ? "." : "",
		       digit_has_colon(digit) ? ":" : "");
	}
	printf("  \"%s\"%s\n", text, own->scrolls ? " (scrolls)" : "");
}

static void print_icon(const struct icon *icon, const struct image *ram)
{
	char *name __free(text) = escape_controls(icon->name);

	printf("%-16s %s  %d/%d\n", "icon", name, icon_level(icon, ram), icon_levels(icon));
	for (int i = 0; i < icon->units; i++) {
		char *unit __free(text) = escape_controls(icon->unit[i].text);

		printf("%-16s \"%s\" on line %d\n", "  unit", unit, icon->unit[i].line);
	}
}

void snapshot_print_text(const struct snapshot *snapshot)
{
	for (int i = 0; i < snapshot->settings; i++)
		printf("%-16s %s\n", snapshot->setting[i].name, snapshot->setting[i].value);
	for (int line = 0; line < snapshot->glass->lines; line++)
		print_line(snapshot, line);
	print_irregular_digits(snapshot->glass, "note             ");
	for (int i = 0; i < snapshot->glass->icons; i++)
		print_icon(&snapshot->glass->icon[i], &snapshot->ram);
}
