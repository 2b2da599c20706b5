// SPDX-License-Identifier: GPL-2.0
/* The real driver with a shipped or a made-up glass, and a person who looks at the model */

#include <stdio.h>
#include <string.h>

#include "../reading/invent.h"
#include "board.h"
#include "glass-node.h"
#include "stage.h"

#define COMMONS		4

struct wired_glass wired;

/* Made-up glass has pixels beyond the chip's, so each gets the next free one when first named. */
static int renumbered[NR_PIXELS], nr_renumbered;

static char *cells(const int *pixels, int count, bool gaps)
{
	char *list = "";

	for (int i = 0; i < count && (gaps || pixels[i] != NO_PIXEL); i++) {
		int *own = &renumbered[pixels[i] == NO_PIXEL ? 0 : pixels[i]];

		if (pixels[i] == NO_PIXEL) {
			list = format("%s 0xff 0xff", list);
			continue;
		}
		*own = *own ?: ++nr_renumbered;
		list = format("%s %d %d", list, *own / COMMONS, *own % COMMONS);
	}

	return list;
}

static char *property(const char *name, const int *pixels, int count)
{
	return *pixels == NO_PIXEL ? "" : format("%s = <%s>;", name, cells(pixels, count, false));
}

static char *made_up_source(void)
{
	char *digits = "", *leds = "";
	struct wired_glass glass;

	invent_glass(&glass);
	memset(renumbered, 0, sizeof(renumbered));
	nr_renumbered = 0;

	for (int i = 0; i < glass.nr_digits; i++) {
		const struct wired_digit *digit = &glass.digits[i];

		digits = format("%sdigit@%x { reg = <%d>; segments = <%s>; %s %s };\n", digits, i,
				i, cells(digit->segments, 7, true),
				property("dot", &digit->point, 1),
				property("colon", digit->colon, 2));
	}
	for (int i = 0; i < glass.nr_units; i++) {
		const char *text = glass.units[i].text;

		leds = format("%sled-%d { %s max-brightness = <1>; label = \"unit%d\"; %s };\n",
			      leds, i, property("reg", glass.units[i].pixels, UNIT_PIXELS), i,
			      format("vinka,unit = \"%s%s\";", *text == *DEGREE ? "°" : "",
				     text + (*text == *DEGREE)));
	}

	return format("digits { %s\n%s}; leds { %s};",
		      property("sign", (int[]){ glass.sign_bar, glass.sign_upright }, 2), digits,
		      leds);
}

static int number_of(struct pixel pixel)
{
	return pixel.fitted ? (int)(pixel.seg * COMMONS + pixel.com) : NO_PIXEL;
}

/* A unit's pixels are those of every icon that has it on the first line. */
static void wire_unit(const struct glass_node *node, const char *plain, const char *utf8)
{
	struct wired_unit unit = { plain, { NO_PIXEL, NO_PIXEL, NO_PIXEL, NO_PIXEL } };
	int count = 0;

	for (const struct node_icon *icon = node->icons; icon < node->icons + node->nr_icons;
	     icon++) {
		for (unsigned int i = 0; node_icon_has_unit(icon, 0, utf8) && i < icon->nr_pixels;
		     i++) {
			if (count == UNIT_PIXELS)
				die("the unit %s has too many pixels", utf8);
			unit.pixels[count++] = number_of(icon->pixels[i]);
		}
	}
	if (count)
		wired.units[wired.nr_units++] = unit;
}

static void read_wiring(void)
{
	struct glass_node node;
	const struct line *line = &node.lines[0];

	glass_node_read(&node, attribute_path("device/of_node"));
	wired = (struct wired_glass){
		.nr_digits = line->nr_digits,
		.sign_bar = number_of(line->sign[0]),
		.sign_upright = number_of(line->sign[1]),
	};
	for (int i = 0; i < wired.nr_digits; i++) {
		bool lower_first;

		for (int segment = 0; segment < 7; segment++)
			wired.digits[i].segments[segment] =
				number_of(line->digits[i].segments[segment]);
		wired.digits[i].point = number_of(line->digits[i].point);
		/* The reader takes the colon's upper dot first, and that is never the point. */
		lower_first = line->digits[i].colon[1].fitted &&
			      number_of(line->digits[i].colon[0]) == wired.digits[i].point;
		wired.digits[i].colon[lower_first] = number_of(line->digits[i].colon[0]);
		wired.digits[i].colon[!lower_first] = number_of(line->digits[i].colon[1]);
	}

	wire_unit(&node, DEGREE "C", "°C");
	wire_unit(&node, DEGREE, "°");
	for (const char *const *unit = (const char *[]){ "V", "%", "g", "s", NULL }; *unit; unit++)
		wire_unit(&node, *unit, *unit);
}

/* The driver refuses some made-up glass, such as one with a digit that has no segment. */
void set_stage(const char *dtsi)
{
	do {
		prepare(&bus_i2c, "pcf85176", "none",
			dtsi ? format("\n/include/ \"%s\"\n", dtsi) : made_up_source());
	} while (!add_display() && !dtsi);
	read_wiring();
	if (!wired.nr_digits)
		die("the display did not come up:\n%s", kernel_log());
}

bool look(struct reading *reading)
{
	static char *last = "";
	char *hex = state("glass");
	bool lit[NR_PIXELS] = { };
	bool changed = strcmp(hex, last);

	for (int pixel = 0; hex[pixel / COMMONS]; pixel++) {
		char nibble = hex[pixel / COMMONS];

		nibble -= nibble >= 'a' ? 'a' - 10 : '0';
		lit[pixel] = nibble >> pixel % COMMONS & 1;
	}
	read_glass(&wired, lit, reading);
	last = hex;

	return changed;
}
