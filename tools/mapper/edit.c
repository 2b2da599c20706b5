// SPDX-License-Identifier: GPL-2.0
/*
 * Starting from a map instead of from nothing. Its digits and signs become the mapper's own. Its
 * icons can be more than answers can say, so each stays as it is until it is asked about again.
 */

#include <string.h>

#include "lib/str.h"
#include "mapper.h"

void edit_start(struct mapper *mapper)
{
	const struct glass *old = mapper->old;
	struct image used = {};

	mapper->glass = *old;
	mapper->glass.icons = 0;
	mapper->glass.icon = NULL;
	mapper->has_layout = true;
	mapper->has_searched = true;
	for (int i = 0; i < old->digits; i++)
		mapper->notes[i] = (struct digit_notes){
			.colon_checked = true, .wrong_guesses = MAX_WRONG_GUESSES,
		};
	glass_light_all(old, &used);
	for (int pixel = 0; pixel < mapper->pixels; pixel++)
		mapper->state[pixel] = used.lit[pixel] ? PIXEL_NAMED : PIXEL_DARK;
}

/* Whether a person who types the icon's name gives @name, as "low-bat" for "lcd::Low BAT" */
static bool is_called(const struct icon *icon, const char *name)
{
	char *typed __free(text) = format("redo icon %s", icon_short_name(icon->name));
	struct answer answer;

	return !parse_answer(typed, &answer) && !strcmp(answer.name, name);
}

/* Asks again about the old icons of that @name, or with NULL those of units. False if none is. */
bool edit_reopen_icons(struct mapper *mapper, const char *name)
{
	bool any = false;

	for (int i = 0; mapper->old && i < mapper->old->icons; i++) {
		const struct icon *icon = &mapper->old->icon[i];

		if (mapper->is_reopened[i] || !(name ? is_called(icon, name) : icon->units))
			continue;
		mapper->is_reopened[i] = true;
		any = true;
		for (int at = 0; at < icon->pixels; at++)
			if (!mapper->icons.icon[icon->pixel[at]].name[0])
				mapper->state[icon->pixel[at]] = PIXEL_UNKNOWN;
	}
	return any;
}

/* Whether a part has gone missing, so that the pixels that the old map leaves out may have it */
bool edit_misses_part(const struct mapper *mapper)
{
	const struct digit *digit = mapper->glass.digit;
	bool misses = mapper->has_seen_nothing;

	for (int i = 0; i < mapper->glass.digits; i++)
		misses |= mapper->notes[i].is_redone &&
			  digit_known_segments(&digit[i]) < digit[i].segments;
	return mapper->old && !mapper->has_asked_unused && misses;
}

/* A unit's icon is known by its unit and its size, since the mapper makes up its name. */
static bool is_same_icon(const struct icon *old, const struct icon *icon)
{
	for (int i = 0; icon->units && i < old->units; i++)
		if (old->unit[i].line == icon->unit[0].line &&
		    !strcmp(old->unit[i].text, icon->unit[0].text))
			return old->pixels == icon->pixels;
	return !icon->units && is_called(old, icon->name);
}

static void keep_icon(const struct icon *old, struct glass *glass)
{
	struct icon *icon = glass_add_icon(glass, icon_short_name(old->name));

	icon->node = old->node;
	icon->is_gauge = old->is_gauge;
	icon->pixels = old->pixels;
	memcpy(icon->pixel, old->pixel, sizeof(icon->pixel));
	for (int i = 0; i < old->units; i++)
		icon_add_unit(icon, old->unit[i].text, old->unit[i].line);
}

/* Fills @glass with all that is known. An old icon that was found again gets its node back. */
void mapper_known_glass(const struct mapper *mapper, struct glass *glass)
{
	int old_icons = mapper->old ? mapper->old->icons : 0;

	*glass = mapper->glass;
	for (int i = 0; i < old_icons; i++)
		if (!mapper->is_reopened[i])
			keep_icon(&mapper->old->icon[i], glass);
	icon_set_add_to_glass(&mapper->icons, glass);

	for (int i = 0; i < old_icons; i++) {
		for (int at = 0; mapper->is_reopened[i] && at < glass->icons; at++) {
			struct icon *icon = &glass->icon[at];

			if (icon->node || !is_same_icon(&mapper->old->icon[i], icon))
				continue;
			icon->node = mapper->old->icon[i].node;
			icon->is_redone = true;
			break;
		}
	}
}
