// SPDX-License-Identifier: GPL-2.0
/* A glass as device-tree source that needs no preprocessor */

#include <string.h>

#include "dts.h"
#include "lib/str.h"

#define PAIRS_PER_LINE	7

void dts_pixels(FILE *out, int depth, const char *name, const short *pixels, int count)
{
	dts_indent(out, depth);
	fprintf(out, "%s =", name);
	for (int i = 0; i < count; i++) {
		if (i && i % PAIRS_PER_LINE == 0) {
			fputc('\n', out);
			dts_indent(out, depth + 1);
			fputs("  ", out);
		}
		if (pixels[i] == NO_PIXEL)
			fputs(" <0xff 0xff>", out);
		else
			fprintf(out, " <%d %d>", PIXEL_SEG(pixels[i]), PIXEL_COM(pixels[i]));
		fputs(i + 1 < count ? "," : ";\n", out);
	}
}

static void open_list(FILE *out, int depth, const char *name, int address_cells)
{
	fputc('\n', out);
	dts_line(out, depth, "%s {", name);
	dts_line(out, depth + 1, "#address-cells = <%d>;", address_cells);
	dts_line(out, depth + 1, "#size-cells = <0>;");
}

static void write_digit(FILE *out, int depth, const struct digit *digit, int position)
{
	fputc('\n', out);
	dts_line(out, depth, "digit@%x {", position);
	dts_line(out, depth + 1, "reg = <%d>;", position);
	dts_pixels(out, depth + 1, "segments", digit->pixel, digit->segments);
	if (digit->pixel[PART_POINT] != NO_PIXEL)
		dts_pixels(out, depth + 1, "dot", &digit->pixel[PART_POINT], 1);
	if (digit_has_colon(digit))
		dts_pixels(out, depth + 1, "colon", &digit->pixel[PART_COLON],
			   digit->pixel[PART_COLON_2] == NO_PIXEL ? 1 : 2);
	dts_line(out, depth, "};");
}

/*
 * An LED's node is named after its first pixel, so icons that share pixels could get one name.
 * Except in a gauge the order is free, so a pixel that names no node yet goes first.
 */
static void move_free_pixel_first(struct icon *icon, const struct image *addresses)
{
	if (icon->is_gauge)
		return;
	for (int i = 1; i < icon->pixels && addresses->lit[icon->pixel[0]]; i++) {
		short taken = icon->pixel[0];

		icon->pixel[0] = icon->pixel[i];
		icon->pixel[i] = taken;
	}
}

/*
 * Leaves the node open. An icon that has a node already gets only its pixels. @addresses has the
 * pixels that are in use as a node's unit address.
 */
void dts_open_icon(FILE *out, int depth, struct icon icon, int index, struct image *addresses)
{
	char *suffix __free(text) = format("-%d", index);
	int first;

	move_free_pixel_first(&icon, addresses);
	first = icon.pixel[0];

	fputc('\n', out);
	dts_line(out, depth, "led%s@%x,%x {", addresses->lit[first] ? suffix : "",
		 PIXEL_SEG(first), PIXEL_COM(first));
	light_pixel(addresses, first);
	dts_pixels(out, depth + 1, "reg", icon.pixel, icon.pixels);
	if (!icon.node)
		dts_strings(out, depth + 1, "function", icon.name, strlen(icon.name));
	if (icon_levels(&icon) < icon.pixels)
		dts_line(out, depth + 1, "max-brightness = <1>;");
	if (icon.node || !icon.units)
		return;
	/* The mapper gives each unit an icon of its own, so no icon has two units. */
	dts_strings(out, depth + 1, "vinka,unit", icon.unit[0].text, strlen(icon.unit[0].text));
	if (icon.unit[0].line)
		dts_line(out, depth + 1, "vinka,line = <%d>;", icon.unit[0].line);
}

void dts_digits(FILE *out, int depth, const struct glass *glass)
{
	for (int line = 0; line < glass->lines; line++) {
		char *name __free(text) = line ? format("digits-%d", line) : format("digits");
		int first, count = glass_line(glass, line, &first);

		open_list(out, depth, name, 1);
		if (glass_has_sign(glass, line))
			dts_pixels(out, depth + 1, "sign", glass->sign[line],
				   glass->sign[line][SIGN_UPRIGHT] == NO_PIXEL ? 1 : 2);
		for (int i = 0; i < count; i++)
			write_digit(out, depth + 1, &glass->digit[first + i], i);
		dts_line(out, depth, "};");
	}
}

void dts_icons(FILE *out, int depth, const struct glass *glass)
{
	struct image addresses = {};

	if (!glass->icons)
		return;
	open_list(out, depth, "leds", 2);
	for (int i = 0; i < glass->icons; i++) {
		dts_open_icon(out, depth + 1, glass->icon[i], i, &addresses);
		dts_line(out, depth + 1, "};");
	}
	dts_line(out, depth, "};");
}
