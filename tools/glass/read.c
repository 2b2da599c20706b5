// SPDX-License-Identifier: GPL-2.0
/* The glass as the display's device-tree node describes it */

#include <stdio.h>
#include <string.h>

#include "glass.h"
#include "lib/dt.h"
#include "lib/util.h"

#define PAIR_BYTES	8
#define NO_SEGMENT	0xff

/*
 * Returns how many pixels the property has. The driver has checked the node, so a value is wrong
 * only while its overlay is being removed. Such a value counts as absent.
 */
static int read_pixels(const char *node, const char *name, short *pixels, size_t most)
{
	char *value __free(text) = NULL;
	size_t size;

	value = read_bytes(node, name, &size);
	if (!value)
		return 0;
	if (size % PAIR_BYTES || size / PAIR_BYTES > most)
		return 0;
	for (size_t i = 0; i < size / PAIR_BYTES; i++) {
		uint32_t seg = dt_cell(value, 2 * i);
		uint32_t com = dt_cell(value, 2 * i + 1);

		if (seg == NO_SEGMENT && com == NO_SEGMENT)
			pixels[i] = NO_PIXEL;
		else if (seg < MAX_SEGS && com < MAX_COMS)
			pixels[i] = PIXEL(seg, com);
		else
			return 0;
	}
	return size / PAIR_BYTES;
}

static void read_line(struct glass *glass, int line, const char *node)
{
	char **children __free(list) = dt_children(node);
	const char *by_position[MAX_LINE_DIGITS] = {};
	uint32_t reg;

	for (char **child = children; *child; child++)
		if (dt_is_enabled(*child) && dt_u32(*child, "reg", &reg) && reg < MAX_LINE_DIGITS)
			by_position[reg] = *child;

	for (int i = 0; i < MAX_LINE_DIGITS && by_position[i]; i++) {
		struct digit *digit = glass_add_digit(glass, line, 0);
		const char *child = by_position[i];

		digit->segments = read_pixels(child, "segments", digit->pixel, MAX_SEGMENTS);
		if (digit->segments != 7 && digit->segments != 14 && digit->segments != 16)
			digit->segments = 7;
		read_pixels(child, "dot", &digit->pixel[PART_POINT], 1);
		read_pixels(child, "colon", &digit->pixel[PART_COLON], 2);
	}
	if (line < glass->lines)
		read_pixels(node, "sign", glass->sign[line], SIGN_PARTS);
}

/* Works out the name as the LED core does, since an LED in sysfs has no link to its node. */
static char *led_name(const char *node, const char *display, int pixel)
{
	static const char *const colors[] = {
		"white", "red", "green", "blue", "amber", "violet", "yellow", "ir",
		"multicolor", "rgb", "purple", "orange", "pink", "cyan", "lime"
	};
	char *function __free(text) = read_text(node, "function");
	char *label = read_text(node, "label");
	const char *color = "";
	uint32_t value;

	if (label)
		return label;
	if (dt_u32(node, "color", &value) && value < ARRAY_SIZE(colors))
		color = colors[value];
	if (!function && !*color)
		return format("%s::%d-%d", display, PIXEL_SEG(pixel), PIXEL_COM(pixel));
	if (function && dt_u32(node, "function-enumerator", &value))
		return format("%s:%s:%s-%d", display, color, function, (int)value);
	return format("%s:%s:%s", display, color, function ?: "");
}

/* "vinka,line" has one cell for all the units, or one for each. */
static void read_units(struct icon *icon, const char *node)
{
	char *texts __free(text) = NULL, *lines __free(text) = NULL;
	size_t size, lines_size = 0;

	texts = read_bytes(node, "vinka,unit", &size);
	lines = read_bytes(node, "vinka,line", &lines_size);
	for (size_t at = 0; texts && at < size && icon->units < MAX_UNITS;) {
		int cells = lines_size / sizeof(uint32_t);

		icon_add_unit(icon, texts + at,
			      cells ? dt_cell(lines, icon->units < cells ? icon->units : 0) : 0);
		at += strlen(texts + at) + 1;
	}
}

static void read_icon(struct glass *glass, const char *node, const char *display)
{
	char *name __free(text) = NULL;
	short pixels[MAX_PIXELS];
	int count = read_pixels(node, "reg", pixels, MAX_PIXELS);
	uint32_t max_brightness;
	struct icon *icon;

	if (!count || pixels[0] == NO_PIXEL)
		return;
	name = led_name(node, display, pixels[0]);
	icon = glass_add_icon(glass, name);
	icon->pixels = count;
	memcpy(icon->pixel, pixels, count * sizeof(*pixels));
	icon->is_gauge = !dt_u32(node, "max-brightness", &max_brightness) || max_brightness != 1;
	read_units(icon, node);
}

void glass_read(struct glass *glass, const char *node, const char *label)
{
	char *leds __free(text) = format("%s/leds", node);
	char **icons __free(list) = dt_children(leds);

	for (int line = 0; line < MAX_LINES && line == glass->lines; line++) {
		char *digits __free(text) = line ? format("%s/digits-%d", node, line) :
						   format("%s/digits", node);

		if (dt_is_enabled(digits))
			read_line(glass, line, digits);
	}
	if (!dt_is_enabled(leds))
		return;
	for (char **icon = icons; *icon; icon++)
		if (dt_is_enabled(*icon))
			read_icon(glass, *icon, label);
	glass_sort_icons(glass);
}
