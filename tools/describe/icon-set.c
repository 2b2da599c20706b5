// SPDX-License-Identifier: GPL-2.0
/* The icons, gauges, signs and units that a user names, pixel by pixel */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "answer.h"
#include "lib/str.h"

const char *icon_set_name_pixel(struct icon_set *set, int pixel, const struct answer *answer)
{
	struct icon_notes *own = &set->icon[pixel];
	int level = answer->kind == ANSWER_GAUGE ? answer->number : 0;
	bool is_known = false;

	for (const struct icon_notes *other = set->icon; other < &set->icon[MAX_PIXELS]; other++) {
		if (strcmp(other->name, answer->name))
			continue;
		if (answer->kind == ANSWER_MORE ? other->level :
						  !level || !other->level || level == other->level)
			return "Another pixel has that name already. Choose another; or type\n"
			       "'more NAME' if both light that one icon; or, for bars that fill\n"
			       "up, type 'redo NAME' and use 'gauge NAME BAR' for each.";
		is_known = true;
	}
	if (answer->kind == ANSWER_MORE && !is_known)
		return "No icon has that name yet. Name its first pixel with 'icon NAME'.";

	snprintf(own->name, sizeof(own->name), "%s", answer->name);
	own->level = level;
	return NULL;
}

/* Returns the unit's index, or the number of units if it is new. */
static int find_unit(const struct icon_set *set, const char *text, int line)
{
	int index = 0;

	while (index < set->units &&
	       (set->unit[index].line != line || strcmp(set->unit[index].text, text)))
		index++;
	return index;
}

static const char *add_units(struct icon_set *set, int pixel, const char *list, int line)
{
	char text[UNIT_SIZE];
	int units = set->units;

	for (const char *rest = list; scan_unit(&rest, text);)
		units += find_unit(set, text, line) == set->units;
	if (units > MAX_FOUND_UNITS)
		return "The mapper takes at most 32 units. Name the others with 'icon NAME'.";

	for (const char *rest = list; scan_unit(&rest, text);) {
		struct unit_notes *unit = &set->unit[find_unit(set, text, line)];

		if (unit == &set->unit[set->units])
			set->units++;
		snprintf(unit->text, sizeof(unit->text), "%s", text);
		unit->line = line;
		light_pixel(&unit->pixels, pixel);
	}
	return NULL;
}

/* A sign or a unit belongs to the line of @digit, which is NULL if the answer names none. */
const char *assign_sign_or_unit(struct glass *glass, struct icon_set *set, int pixel,
				const struct digit *digit, const struct answer *answer)
{
	short *sign;

	if (!digit)
		return "Start with a digit of the line that it is for: '5 minus' or '5 unit V'.";
	if (answer->kind == ANSWER_UNIT)
		return add_units(set, pixel, answer->text + answer->units_at, digit->line);

	sign = &glass->sign[digit->line][answer->kind == ANSWER_MINUS ? SIGN_BAR : SIGN_UPRIGHT];
	if (*sign != NO_PIXEL)
		return "Another pixel is that part of the sign already.";
	for (int i = 0; i < glass->digits; i++)
		for (int part = PART_POINT; part < DIGIT_PARTS; part++)
			if (glass->digit[i].pixel[part] == pixel)
				return "A sign cannot share its pixel with a point or a colon.";
	*sign = pixel;
	return NULL;
}

/* Adds @pixel to its icon in @glass. A gauge's pixels are kept sorted by their level. */
static void add_pixel_to_icon(const struct icon_set *set, int pixel, struct glass *glass)
{
	const struct icon_notes *notes = &set->icon[pixel];
	struct icon *icon = glass_find_icon(glass, notes->name);
	int at;

	if (!icon)
		icon = glass_add_icon(glass, notes->name);
	icon->is_gauge = notes->level;

	at = icon->pixels++;
	for (; at && set->icon[icon->pixel[at - 1]].level > notes->level; at--)
		icon->pixel[at] = icon->pixel[at - 1];
	icon->pixel[at] = pixel;
}

/* The name of a unit's icon, which must suit a file: "degC" for °C, and "m_s" for m/s */
static char *unit_icon_name(const char *text)
{
	char *name = must(calloc(UNIT_SIZE, strlen("deg")));
	char *end = name;

	while (*text) {
		int code = scan_utf8(&text);

		if (code == 0xb0)
			end = stpcpy(end, "deg");
		else if (code == 0x3a9 || code == 0x2126)
			end = stpcpy(end, "ohm");
		else if (code == 0xb5 || code == 0x3bc)
			*end++ = 'u';
		else
			*end++ = code == '%' || (isascii(code) && isalnum(code)) ? code : '_';
	}
	return name;
}

static void add_unit_icon(const struct unit_notes *unit, struct glass *glass)
{
	char *spelt __free(text) = unit_icon_name(unit->text);
	char name[ICON_NAME_SIZE];
	struct icon *icon;

	snprintf(name, sizeof(name), "%s", spelt);
	for (short number = 2; glass_find_icon(glass, name); number++)
		snprintf(name, sizeof(name), "%.20s-%d", spelt, number);

	icon = glass_add_icon(glass, name);
	icon_add_unit(icon, unit->text, unit->line);
	for (int pixel = 0; pixel < MAX_PIXELS; pixel++)
		if (unit->pixels.lit[pixel])
			icon->pixel[icon->pixels++] = pixel;
}

void icon_set_add_to_glass(const struct icon_set *set, struct glass *glass)
{
	for (int pixel = 0; pixel < MAX_PIXELS; pixel++)
		if (set->icon[pixel].name[0])
			add_pixel_to_icon(set, pixel, glass);
	for (int i = 0; i < set->units; i++)
		add_unit_icon(&set->unit[i], glass);
	glass_sort_icons(glass);
}
