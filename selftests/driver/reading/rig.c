// SPDX-License-Identifier: GPL-2.0
/* Runs the driver's layout for a made-up glass. Only this file includes the driver's headers. */

#include <stdlib.h>
#include <string.h>

#include "glass/canvas.h"
#include "glass/layout.h"
#include "rig.h"

static struct vklcd_glass glass;
static struct vklcd_canvas canvas;
static struct vklcd_text text;
static u32 patterns[MOST_DIGITS];
static unsigned int next_step;

static void connect_part(struct vklcd_digit *digit, unsigned int bit, int pixel)
{
	if (pixel != NO_PIXEL)
		vklcd_digit_connect(digit, bit, pixel);
}

static void connect_units(const struct wired_glass *wired)
{
	static struct vklcd_icon icons[MOST_UNITS];
	static struct vklcd_unit units[MOST_UNITS];
	static u16 pixels[MOST_UNITS][UNIT_PIXELS];

	glass.icons = icons;
	glass.nr_icons = wired->nr_units;
	for (int i = 0; i < wired->nr_units; i++) {
		units[i].text = wired->units[i].text;
		icons[i] = (struct vklcd_icon){
			.pixels = pixels[i], .units = &units[i], .nr_units = 1
		};
		for (int j = 0; j < UNIT_PIXELS && wired->units[i].pixels[j] != NO_PIXEL; j++)
			pixels[i][icons[i].nr_pixels++] = wired->units[i].pixels[j];
	}
}

void rig_connect(const struct wired_glass *wired)
{
	struct vklcd_line *line = calloc(1, sizeof(*line) +
					    wired->nr_digits * sizeof(*line->digits));

	line->nr_digits = wired->nr_digits;
	connect_part(&line->sign, 0, wired->sign_bar);
	connect_part(&line->sign, 1, wired->sign_upright);

	for (int i = 0; i < wired->nr_digits; i++) {
		struct vklcd_digit *digit = &line->digits[i];

		digit->nr_segments = 7;
		for (int bit = 0; bit < 7; bit++)
			connect_part(digit, bit, wired->digits[i].segments[bit]);
		connect_part(digit, VKLCD_BIT_POINT, wired->digits[i].point);
		connect_part(digit, VKLCD_BIT_COLON, wired->digits[i].colon[0]);
		connect_part(digit, VKLCD_BIT_COLON + 1, wired->digits[i].colon[1]);
	}

	free(glass.lines[0]);
	glass.lines[0] = line;
	glass.nr_lines = 1;
	text.line = line;
	connect_units(wired);
	memset(&canvas, 0, sizeof(canvas));
}

bool rig_write(const char *bytes, size_t len, int align)
{
	bool still;

	free(text.message.chars);
	vklcd_message_parse(&text.message, malloc(len), bytes, len, &glass, 0);

	still = vklcd_layout_static(&text, align, patterns);
	next_step = still ? 0 : vklcd_layout_scroll(&text, 0, patterns);
	vklcd_canvas_set_unit(&canvas, &glass, 0, text.message.unit);
	vklcd_canvas_draw_text(&canvas, &text, patterns);

	return still;
}

bool rig_step(void)
{
	if (!next_step)
		return false;

	next_step = vklcd_layout_scroll(&text, next_step, patterns);
	vklcd_canvas_draw_text(&canvas, &text, patterns);

	return true;
}

void rig_look(bool lit[NR_PIXELS])
{
	for (int pixel = 0; pixel < NR_PIXELS; pixel++)
		lit[pixel] = canvas.image.nibble[pixel / 4] >> pixel % 4 & 1;
}
