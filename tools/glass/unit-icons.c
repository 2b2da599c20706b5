// SPDX-License-Identifier: GPL-2.0
/* The units of a line, each made of the icons that stand for it */

#include <string.h>

#include "draw.h"
#include "layout.h"
#include "lib/str.h"

static bool image_contains(const struct image *image, const struct image *part)
{
	for (int pixel = 0; pixel < MAX_PIXELS; pixel++)
		if (part->lit[pixel] && !image->lit[pixel])
			return false;
	return true;
}

static struct line_unit collect_unit_pixels(const struct glass *glass, int line, const char *text)
{
	struct line_unit unit = { .text = text };

	for (int i = 0; i < glass->icons; i++)
		for (int j = 0; j < glass->icon[i].units; j++)
			if (glass->icon[i].unit[j].line == line &&
			    same_unit(glass->icon[i].unit[j].text, text))
				icon_light(&glass->icon[i], MAX_PIXELS, &unit.pixels);
	return unit;
}

/*
 * Fills @units, and returns how many there are. Texts that light the same pixels are one unit,
 * spelt as at the end of @message if it is there.
 */
int line_units(const struct glass *glass, int line, const struct image *image, const char *message,
	       struct line_unit units[MAX_LINE_UNITS])
{
	int count = 0;

	for (int i = 0; i < glass->icons; i++) {
		for (int j = 0; j < glass->icon[i].units && count < MAX_LINE_UNITS; j++) {
			const struct unit *named = &glass->icon[i].unit[j];
			int same = 0;

			if (named->line != line)
				continue;
			units[count] = collect_unit_pixels(glass, line, named->text);
			while (memcmp(&units[same].pixels, &units[count].pixels, sizeof(*image)))
				same++;
			if (ends_with(message, named->text))
				units[same].text = named->text;
			count += same == count;
		}
	}

	for (int i = 0; i < count; i++) {
		units[i].is_seen = image_contains(image, &units[i].pixels);
		for (int j = 0; j < count; j++)
			if (j != i && image_contains(image, &units[j].pixels) &&
			    image_contains(&units[j].pixels, &units[i].pixels))
				units[i].is_seen = false;
	}
	return count;
}

/*
 * Sets @is_named for each icon that a picture must draw with its name. A unit's icon is drawn as
 * the unit's text instead, unless it is lit and not among the first @units_drawn visible units.
 */
void choose_labelled_icons(const struct glass *glass, const struct image *image, int units_drawn,
			   bool *is_named)
{
	for (int i = 0; i < glass->icons; i++)
		is_named[i] = !glass->icon[i].units || icon_level(&glass->icon[i], image);

	for (int line = 0; line < glass->lines; line++) {
		struct line_unit units[MAX_LINE_UNITS];
		int count = line_units(glass, line, image, "", units), seen = 0;

		for (int unit = 0; unit < count; unit++) {
			if (!units[unit].is_seen || seen++ >= units_drawn)
				continue;
			for (int i = 0; i < glass->icons; i++) {
				struct image own = {};

				icon_light(&glass->icon[i], MAX_PIXELS, &own);
				if (glass->icon[i].units &&
				    image_contains(&units[unit].pixels, &own))
					is_named[i] = false;
			}
		}
	}
}
