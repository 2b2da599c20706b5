// SPDX-License-Identifier: GPL-2.0
/*
 * Starting from a map instead of from nothing. Its digits and signs become the mapper's own. Its
 * icons have properties that no answer gives, so each is kept apart until it is asked about again.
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
	for (int i = 0; i < old->digits; i++) {
		mapper->notes[i].colon_checked = true;
		mapper->notes[i].wrong_guesses = MAX_WRONG_GUESSES;
	}
	glass_light_all(old, &used);
	for (int pixel = 0; pixel < mapper->pixels; pixel++)
		mapper->state[pixel] = used.lit[pixel] ? PIXEL_NAMED : PIXEL_DARK;
}

/* Whether @name is the icon's as an answer spells it, as "low-bat" is for "lcd::Low BAT" */
static bool is_called(const struct icon *icon, const char *name)
{
	char *typed __free(text) = format("redo icon %s", icon_short_name(icon->name));
	struct answer answer;

	return !parse_answer(typed, &answer) && !strcmp(answer.name, name);
}

static bool has_unit(const struct icon *icon, const char *text, int line)
{
	for (int i = 0; i < icon->units; i++)
		if (icon->unit[i].line == line && !strcmp(icon->unit[i].text, text))
			return true;
	return false;
}

/*
 * Asks again about the old icons of that @name, or with NULL those of all units; and about any
 * whose unit an answer has given. Returns false if there is none.
 */
bool edit_reopen_icons(struct mapper *mapper, const char *name)
{
	const struct unit_notes *found = mapper->icons.unit;
	bool any = false;

	for (int i = 0; mapper->old && i < mapper->old->icons; i++) {
		const struct icon *icon = &mapper->old->icon[i];
		bool is_meant = name ? is_called(icon, name) : icon->units;

		for (int unit = 0; unit < mapper->icons.units; unit++)
			is_meant |= has_unit(icon, found[unit].text, found[unit].line);
		if (mapper->is_reopened[i] || !is_meant)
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
	bool misses = mapper->was_answered_none;

	for (int i = 0; i < mapper->glass.digits; i++)
		misses |= mapper->notes[i].is_redone &&
			  digit_known_segments(&digit[i]) < digit[i].segments;
	return mapper->old && !mapper->has_asked_unused && misses;
}

/* Whether the new @icon has the name of the @old one, or one of its units */
static bool may_inherit(const struct icon *old, const struct icon *icon)
{
	return !icon->node && icon->pixels &&
	       (icon->units ? has_unit(old, icon->unit->text, icon->unit->line) :
			      is_called(old, icon->name));
}

/* The node keeps all its units, so their new icons must be alike; one keeps its pixels. */
static void give_node_back(const struct icon *old, struct glass *glass)
{
	struct icon *heir = NULL;

	for (int i = 0; i < glass->icons; i++) {
		if (!may_inherit(old, &glass->icon[i]))
			continue;
		heir = heir ?: &glass->icon[i];
		if (memcmp(glass->icon[i].pixel, heir->pixel, sizeof(heir->pixel)))
			return;
	}
	if (!heir)
		return;
	heir->node = old->node;
	heir->is_redone = true;
	for (int i = 0; i < glass->icons; i++)
		if (may_inherit(old, &glass->icon[i]))
			glass->icon[i].pixels = 0;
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
	for (int i = 0; i < old_icons; i++)
		if (mapper->is_reopened[i])
			give_node_back(&mapper->old->icon[i], glass);
}
