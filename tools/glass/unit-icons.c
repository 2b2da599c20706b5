// SPDX-License-Identifier: GPL-2.0
/* The units of a line, each made of the icons that stand for it */

#include <string.h>

#include "lib/str.h"
#include "text.h"
#include "unit-icons.h"

static bool covers(const struct image *image, const struct image *part)
{
	for (int pixel = 0; pixel < MAX_PIXELS; pixel++)
		if (part->lit[pixel] && !image->lit[pixel])
			return false;
	return true;
}

static struct line_unit gather(const struct glass *glass, int line, const char *text)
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
	       struct line_unit units[MOST_LINE_UNITS])
{
	int count = 0;

	for (int i = 0; i < glass->icons; i++) {
		for (int j = 0; j < glass->icon[i].units && count < MOST_LINE_UNITS; j++) {
			const struct unit *named = &glass->icon[i].unit[j];
			int same = 0;

			if (named->line != line)
				continue;
			units[count] = gather(glass, line, named->text);
			while (memcmp(&units[same].pixels, &units[count].pixels, sizeof(*image)))
				same++;
			if (ends_with(message, named->text))
				units[same].text = named->text;
			count += same == count;
		}
	}

	for (int i = 0; i < count; i++) {
		units[i].is_seen = covers(image, &units[i].pixels);
		for (int j = 0; j < count; j++)
			if (j != i && covers(image, &units[j].pixels) &&
			    covers(&units[j].pixels, &units[i].pixels))
				units[i].is_seen = false;
	}
	return count;
}

/*
 * Tells for each icon whether a picture has to name it. One that stands for a unit is drawn as that
 * instead, unless it is lit and no part of the first @units_drawn that are seen on any line.
 */
void find_named_icons(const struct glass *glass, const struct image *image, int units_drawn,
		      bool *is_named)
{
	for (int i = 0; i < glass->icons; i++)
		is_named[i] = !glass->icon[i].units || icon_level(&glass->icon[i], image);

	for (int line = 0; line < glass->lines; line++) {
		struct line_unit units[MOST_LINE_UNITS];
		int count = line_units(glass, line, image, "", units), seen = 0;

		for (int unit = 0; unit < count; unit++) {
			if (!units[unit].is_seen || seen++ >= units_drawn)
				continue;
			for (int i = 0; i < glass->icons; i++) {
				struct image own = {};

				icon_light(&glass->icon[i], MAX_PIXELS, &own);
				if (glass->icon[i].units && covers(&units[unit].pixels, &own))
					is_named[i] = false;
			}
		}
	}
}
