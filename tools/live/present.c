// SPDX-License-Identifier: GPL-2.0
/* From a reading to what a line or a gauge is to show. Every rule for that is here or in fit.c. */

#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "glass/layout.h"
#include "lib/str.h"
#include "present.h"

static bool refuse_text(const char *text, const char *why, struct problem *problem)
{
	set_problem(problem, "'%.40s' is no plain reading: %s", text, why);
	/* Each reason is a constant string, so its address tells it from the others. */
	problem->cause = (uintptr_t)why;
	return false;
}

/* Parses a plain reading whose number is beyond doubt, as a gauge, a rate or a threshold needs. */
bool parse_operand(const char *text, struct quantity *quantity, struct problem *problem)
{
	const char *why = quantity_parse(text, quantity);

	return (!why && !quantity->may_be_grouped) ||
	       refuse_text(text, why ?: "its comma may group thousands", problem);
}

/* Applies the style's scale, or else converts to its unit. Returns false if that cannot be done. */
static bool scale_or_convert(struct quantity *quantity, const struct reading *reading,
			     const struct style *style, struct presentation *out)
{
	const char *unit = *reading->unit ? reading->unit : quantity->unit;
	struct decimal before = quantity->number;
	enum conversion conversion = CONVERTED;

	if (style->has_scale && !decimal_multiply(&quantity->number, &style->scale))
		conversion = TOO_LARGE;
	else if (!style->has_scale && *style->unit && *unit)
		conversion = convert_unit(&quantity->number, unit, style->unit);

	if (conversion == TOO_LARGE)
		return set_problem(&out->problem, READING_TOO_LARGE);
	if (quantity->may_be_grouped && !decimal_equals(&before, &quantity->number))
		return set_problem(&out->problem,
				   "'%s' cannot be scaled: its comma may group thousands",
				   reading->text);

	/* "1500 rpm" must not become "1500V". Only a file's number may be given any label. */
	if (conversion == UNRELATED_UNITS && !*reading->unit)
		return set_problem(&out->problem, "'%s' cannot be converted to %s", unit,
				   style->unit);
	if (conversion == UNRELATED_UNITS)
		set_problem(&out->warning,
			    "the number is in %s, and the unit %s only labels it; %s", unit,
			    style->unit, "a scale can convert it");
	return true;
}

bool compute_value(const struct reading *reading, const struct style *style,
		   struct quantity *quantity, struct presentation *out)
{
	return parse_operand(reading->text, quantity, &out->problem) &&
	       scale_or_convert(quantity, reading, style, out);
}

static bool lights_icon(const struct layout *layout, const char *unit)
{
	char *message __free(text) = format("0%s", unit);

	return layout_try_message(layout, message).lights_unit;
}

/* Returns @unit, or another spelling of it, that lights an icon of the line; else NULL. */
static const char *icon_unit(const struct layout *layout, const char *unit)
{
	static const char *const spellings[][2] = {
		{ "°C", "°" }, { "°F", "°" }, { "%RH", "%" }, { "rpm", "RPM" },
	};

	if (lights_icon(layout, unit))
		return unit;
	for (int i = 0; i < ARRAY_SIZE(spellings); i++)
		if (same_unit(unit, spellings[i][0]) && lights_icon(layout, spellings[i][1]))
			return spellings[i][1];
	return NULL;
}

/*
 * Chooses the unit to show. The user's own wins; a sensor's is shown only if an icon has it; and
 * one from the reading's text stays, unless the number was scaled and so has another unit.
 */
static void choose_unit(struct quantity *quantity, const struct reading *reading,
			const struct style *style, const struct layout *layout)
{
	const char *unit;

	if (style->has_unit)
		unit = icon_unit(layout, style->unit) ?: style->unit;
	else if (style->has_scale || *reading->unit)
		unit = icon_unit(layout, reading->unit) ?: "";
	else if (quantity->has_long_remark)
		unit = quantity->unit;
	else
		return;
	snprintf(quantity->suffix, sizeof(quantity->suffix), "%s", unit);
}

/* Rounding leaves alone what fits, what has other numbers, and what may be a name, as "x-07". */
static bool stays_as_written(const struct layout *layout, const char *message,
			     const struct quantity *quantity)
{
	struct placing placing = layout_try_message(layout, message);
	const struct decimal *number = &quantity->number;

	if (quantity->has_long_remark || (*quantity->label && !*quantity->unit && !number->places))
		return true;
	if (quantity->may_be_grouped || number->places > MAX_LINE_DIGITS ||
	    (number->negative && decimal_is_zero(number)))
		return false;
	return !placing.scrolls && (placing.points || !number->places);
}

static char *present_number(struct quantity *quantity, const struct reading *reading,
			    const struct style *style, const struct layout *layout,
			    struct presentation *out)
{
	char *message __free(text) = NULL;
	char *written __free(text) = separate_lookalikes(layout, reading->text, true);
	bool is_as_written = style->fitting == ROUND && !style_asks_for_number(style) &&
			     !style->is_rate;

	if (is_as_written && stays_as_written(layout, written, quantity))
		return must(strdup(written));
	if (!scale_or_convert(quantity, reading, style, out))
		return NULL;
	choose_unit(quantity, reading, style, layout);
	quantity->has_plus &= style->fitting == ROUND;
	if (style->has_label)
		memcpy(quantity->label, style->label, sizeof(quantity->label));
	if (style->has_decimals && !quantity->may_be_grouped)
		quantity->number.places = style->decimals;

	/* 12,345 may have decimals or thousands, so it stays unrounded and is right either way. */
	if (quantity->may_be_grouped) {
		char *number __free(text) = decimal_format(&quantity->number,
							   quantity->number.places);

		*strchr(number, '.') = ',';
		set_problem(&out->warning, "%s is not rounded, since its comma may group thousands",
			    number);
	} else {
		message = fit_quantity(layout, *quantity, style);
		if (message)
			return must(strdup(message));
		quantity->number.places = MIN(quantity->number.places, layout_digits(layout));
	}

	message = format_quantity(layout, quantity, quantity->number.places);
	if (style->fitting == NUMBER_ONLY && !*style->label &&
	    (!quantity->may_be_grouped || layout_try_message(layout, message).scrolls))
		set_problem(&out->problem,
			    "the reading does not fit on its line; try a scale or another unit");
	return must(strdup(is_as_written ? written : message));
}

static char *present_text(const struct reading *reading, const struct style *style,
			  const struct layout *layout, struct presentation *out)
{
	struct quantity quantity;
	const char *why;

	if (style->when >= WHEN_ABOVE && !compute_value(reading, style, &quantity, out))
		return NULL;
	if (style->fitting == VERBATIM)
		return must(strdup(reading->text));
	if (style->fitting == SET_APART)
		return separate_lookalikes(layout, reading->text, false);
	why = quantity_parse(reading->text, &quantity);
	if (!why)
		return present_number(&quantity, reading, style, layout, out);
	if (style->fitting == ROUND && !(style->has_scale && has_numeral(reading->text)))
		return separate_lookalikes(layout, reading->text, false);
	refuse_text(reading->text, why, &out->problem);
	return NULL;
}

/* Returns false, and sets @problem, if the line cannot show @message after all. */
static bool check_message(const char *message, const struct style *style, struct placing placing,
			  int step_ms, struct problem *problem)
{
	const char *after = placing.shapeless;

	if (strlen(message) > MAX_LINE_BYTES)
		return set_problem(problem, "the text is over %d bytes", MAX_LINE_BYTES);
	if (style->is_strict && placing.scrolls)
		return set_problem(problem, "'%.40s' does not fit, and would scroll", message);
	if (style->is_strict && after && scan_char(&after))
		return set_problem(problem,
				   "the font has no shape for '%.*s', so that character would be lost",
				   (int)(after - placing.shapeless), placing.shapeless);
	if (style->fitting != VERBATIM && placing.scrolls && !step_ms && has_numeral(message))
		return set_problem(problem,
				   "'%.40s' does not fit, and with scroll_step_ms at 0 it would be cut off",
				   message);
	return true;
}

/* A failed reading shows dashes, which need no font, so that case skips reading it from sysfs. */
void present_on_line(const struct reading *reading, const struct style *style,
		     const struct display *display, int line, struct presentation *out)
{
	struct layout *layout __free(layout) = reading->problem.kind ?
		layout_new(&display->glass, line) : display_layout(display, line);
	char *message __free(text) = reading->problem.kind ? NULL :
				     present_text(reading, style, layout, out);
	struct placing placing = message ? layout_try_message(layout, message) : (struct placing){};
	int step_ms = placing.scrolls ? display_scroll_step_ms(display, line) : 0;

	if (!message || out->problem.kind ||
	    !check_message(message, style, placing, step_ms, &out->problem)) {
		fit_dashes(layout, out->value);
		return;
	}
	memcpy(out->value, message, strlen(message) + 1);
	out->scroll_ms = step_ms ? 1LL * step_ms * layout_scroll_steps(layout, message) : 0;
}

/* Maps @number to a gauge's level. It clamps to the style's range, and rounds a half up. */
int nearest_level(const struct decimal *number, const struct style *style, int levels)
{
	char *count __free(text) = format("%d", 2 * levels);
	struct decimal position = *number, span = style->high, halves = decimal_constant(count);
	bool falls = decimal_is_less(&style->high, &style->low);
	struct decimal bound;
	int level = 0;

	/* Level N starts where 2 * levels * (number - low) reaches (2 * N - 1) * (high - low). */
	if (!decimal_subtract(&span, &style->low) || !decimal_subtract(&position, &style->low) ||
	    !decimal_multiply(&position, &halves))
		return number->negative == falls ? levels : 0;
	span.negative = false;
	position.negative ^= falls;
	for (bound = span; level < levels && !decimal_is_less(&position, &bound); level++) {
		decimal_add(&bound, &span);
		decimal_add(&bound, &span);
	}
	return level;
}

void present_on_gauge(const struct reading *reading, const struct style *style, int levels,
		      struct presentation *out)
{
	struct quantity quantity;
	bool is_lone = levels == 1 && style->when;
	int level = is_lone;

	/* An alert that is due keeps one bar, or there would be nothing to blink. */
	if (!reading->problem.kind && !(is_lone && style->when == WHEN_PRESENT) &&
	    compute_value(reading, style, &quantity, out))
		level = MAX(nearest_level(&quantity.number, style, levels),
			    is_lone || (style->when && style->is_alert));
	snprintf(out->value, sizeof(out->value), "%d", level);
}
