// SPDX-License-Identifier: GPL-2.0
/* The cells of a table that are no part of a digit: icons, units and signs */

#include <string.h>

#include "assembly.h"
#include "describe/answer.h"
#include "lib/macros.h"

/* Cells are folded to lower case, so units that differ only in case (mW, MW) cannot be here. */
static const char *const units[] = {
	"°C", "°F", "%", "%RH", "V", "mV", "A", "mA", "Ah", "mAh", "W", "kW", "Wh", "kWh", "Hz",
	"kHz", "kg", "hPa", "kPa", "ppm", "rpm", "km/h",
};

static const struct {
	const char *written;
	const char *name;
} aliases[] = {
	{ "℃", "degc" }, { "ºc", "degc" }, { "℉", "degf" }, { "ºf", "degf" }, { "+", "plus" },
};

/* A file's name can have no slash, and a colon would split an LED's name into fields. */
static char *icon_name(const char *text, int length)
{
	char *name __free(text) = must(strndup(text, length));

	for (int i = 0; i < ARRAY_SIZE(aliases); i++)
		if (!strcmp(name, aliases[i].written))
			return must(strdup(aliases[i].name));
	for (char *at = name; *at; at++) {
		if (*at == ' ')
			*at = '-';
		else if (*at == '/' || *at == ':')
			*at = '_';
	}
	return must(strdup(name));
}

/* Adds the cell's pixel to the icon of that name. Cells with the same name make one icon. */
void symbols_add(struct glass *glass, const char *text, int length, const struct crossing *crossing,
		 struct report *report)
{
	char *name __free(text) = icon_name(text, length);
	struct icon *icon = glass_find_icon(glass, name);

	if (strlen(name) >= ICON_NAME_SIZE) {
		report_error(report,
			     "%s is too long for an icon's name, which has up to %d bytes; see --cell",
			     crossing->place, ICON_NAME_SIZE - 1);
		return;
	}
	if (!icon)
		icon = glass_add_icon(glass, name);
	if (icon->pixels && icon->pixel[icon->pixels - 1] == crossing->pixel)
		return;
	if (icon->pixels)
		report_warning(report, "%s has the name of another cell, so they light together",
			       crossing->place);
	icon->pixel[icon->pixels++] = crossing->pixel;
}

/* Makes the icon @name a part of the sign. It stays an icon too, which the driver allows. */
static bool add_sign_part(struct glass *glass, const char *name, int part, struct report *report)
{
	const struct icon *icon = glass_find_icon(glass, name);
	struct image in_line = {};

	if (!icon)
		return false;
	glass_light_line(glass, 0, &in_line);
	if (glass->lines > 1 || icon->pixels > 1 || in_line.lit[icon->pixel[0]]) {
		report_warning(report, "%s is only an icon; to make it the sign of digit 1's line, give --cell '%s=1 %s'",
			       name, name, name);
		return false;
	}
	glass->sign[0][part] = icon->pixel[0];
	return true;
}

/* Turns icons into signs and units by name; only on a glass of one line, as cells name no line. */
static void find_signs_and_units(struct glass *glass, struct report *report)
{
	if (!glass->lines)
		return;
	if (add_sign_part(glass, "minus", SIGN_BAR, report))
		add_sign_part(glass, "plus", SIGN_UPRIGHT, report);

	for (int i = 0; i < ARRAY_SIZE(units); i++) {
		char *cell __free(text) = normalise_cell_text(units[i]);
		char *name __free(text) = icon_name(cell, strlen(cell));
		struct icon *icon = glass_find_icon(glass, name);

		if (icon && glass->lines == 1)
			icon_add_unit(icon, units[i], 0);
		else if (icon)
			report_warning(report, "%s is only an icon; to make it a line's unit, name a digit of that line, as in --cell '%s=1 unit %s'",
				       units[i], units[i], units[i]);
	}
}

/* Applies a --cell that names an icon or a gauge. Cells given the same icon light together. */
static const char *assign_icon(struct assembly *assembly, struct icon_set *icons, int pixel,
			       const struct answer *override)
{
	struct answer answer = *override;

	if (icons->icon[pixel].name[0])
		return "Only one piece of a cell can be given an icon.";
	if (override->kind == ANSWER_GAUGE && glass_find_icon(assembly->glass, override->name))
		return "An icon of the table has that name.";
	if (override->kind != ANSWER_GAUGE) {
		answer.kind = ANSWER_ICON;
		if (!icon_set_name_pixel(icons, pixel, &answer))
			return NULL;
		answer.kind = ANSWER_MORE;
	}
	if (icon_set_name_pixel(icons, pixel, &answer))
		return "Another cell has that name, or is that bar.";
	return NULL;
}

/* Finds the signs and units among the table's icons, and adds those that --cell gives. */
void symbols_finish(struct assembly *assembly)
{
	struct icon_set *icons = must(calloc(1, sizeof(*icons)));
	struct glass *glass = assembly->glass;

	find_signs_and_units(glass, assembly->report);
	for (struct entry *entry = assembly->entry; entry < assembly->end; entry++) {
		enum answer_kind kind = entry->override ? entry->override->kind : ANSWER_NO;
		const struct digit *digit = glass->lines == 1 ? glass->digit : NULL;
		int pixel = entry->crossing->pixel;
		const char *problem = NULL;

		if (kind == ANSWER_MINUS || kind == ANSWER_PLUS || kind == ANSWER_UNIT) {
			if (entry->override->number != NO_NUMBER)
				digit = assembly->found[entry->override->number].digit;
			problem = assign_sign_or_unit(glass, icons, pixel, digit, entry->override);
		} else if (kind != ANSWER_NO && kind != ANSWER_PART) {
			problem = assign_icon(assembly, icons, pixel, entry->override);
		}
		if (problem)
			report_error(assembly->report, "--cell for %s: %s", entry->crossing->place,
				     problem);
	}
	for (int line = 0; line < glass->lines; line++)
		if (!glass_has_sign(glass, line) && glass->sign[line][SIGN_UPRIGHT] != NO_PIXEL)
			report_error(assembly->report, "--cell: a plus needs a minus for its bar");
	icon_set_add_to_glass(icons, glass);
	free(icons);
}
