// SPDX-License-Identifier: GPL-2.0
/* A panel's sections: what each makes of its source's readings, and when it is due */

#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "lib/str.h"
#include "panel.h"

/* How long a threshold stays due without a match */
#define HOLD_MS		5000
#define RATE_PLACES	12

/* Returns a new, zeroed section. The pointer is valid until the next one is added. */
struct section *panel_add(struct panel *panel)
{
	size_t size = sizeof(*panel->section);

	panel->section = must(reallocarray(panel->section, panel->sections + 1, size));
	return memset(&panel->section[panel->sections++], 0, size);
}

void panel_clear(struct panel *panel)
{
	for (int i = 0; i < panel->sections; i++) {
		free(panel->section[i].name);
		free(panel->section[i].source);
	}
	free(panel->section);
	panel->section = NULL;
	panel->sections = 0;
}

bool same_address(const struct address *one, const struct address *other)
{
	return one->display == other->display && one->line == other->line &&
	       !strcmp(one->led, other->led);
}

static void take_field(struct reading *reading, int field)
{
	char *line __free(text) = must(strndup(reading->text, strcspn(reading->text, "\r\n")));
	char *word = strtok(line, WHITE_SPACE);

	for (int i = 1; word && i < field; i++)
		word = strtok(NULL, WHITE_SPACE);
	if (word)
		set_reading_text(reading, word);
	else
		set_problem(&reading->problem, "the first line has no word %d", field);
}

/* Replaces a counter's reading by its change in a second. Returns whether it was a sample. */
static bool take_rate(struct section *section, struct reading *reading)
{
	char *seconds __free(text) = format("%llde-6", reading->taken_us - section->sample_us);
	char *unit __free(text) = NULL, *number __free(text) = NULL;
	struct decimal elapsed = decimal_constant(seconds), rate;
	struct quantity counter;

	if (!parse_operand(reading->text, &counter, &reading->problem))
		return false;
	rate = counter.number;
	section->source->has_reading = section->sample_us;
	if (section->sample_us && decimal_is_less(&rate, &section->sample))
		set_problem(&reading->problem, "the counter has started over");
	decimal_subtract(&rate, &section->sample);
	decimal_divide(&rate, &elapsed);
	section->sample = counter.number;

	number = decimal_format(&rate, MIN(rate.places, RATE_PLACES));
	snprintf(reading->text, sizeof(reading->text), "%s%s", counter.label, number);
	unit = must(strdup(*reading->unit ? reading->unit : counter.unit));
	snprintf(reading->unit, sizeof(reading->unit), *unit ? "%.13s/s" : "%s", unit);
	return true;
}

/* Applies "field" and "rate" to the source's new reading, in place, and judges it by "when". */
void section_take_reading(struct section *section, long long now_ms)
{
	struct reading *reading = &section->source->reading;
	const struct style *style = &section->style;
	bool matches = !reading->is_absent, is_sample = false;
	struct presentation out = {};
	struct quantity now;

	if (matches && style->field && !reading->problem.kind)
		take_field(reading, style->field);
	if (matches && style->is_rate && !reading->problem.kind)
		is_sample = take_rate(section, reading);
	section->sample_us = is_sample ? reading->taken_us : 0;

	if (style->when >= WHEN_ABOVE)
		matches = !reading->problem.kind && compute_value(reading, style, &now, &out) &&
			  (style->when == WHEN_ABOVE ? decimal_is_less(&style->limit, &now.number) :
						       decimal_is_less(&now.number, &style->limit));
	section->has_failed = out.problem.kind || (reading->problem.kind && !is_sample);
	if (section->has_failed || !section->source->has_reading || reading->is_absent)
		section->release_ms = 0;
	else
		section->release_ms = matches ? NEVER : MIN(section->release_ms, now_ms + HOLD_MS);
}

enum rank section_rank(const struct section *section, long long now_ms)
{
	if (section->is_off_hours)
		return NOT_DUE;
	if (!section->source->has_reading)
		return section->style.when ? NOT_DUE : DUE;
	if (section->style.when && !section->has_failed && now_ms >= section->release_ms)
		return NOT_DUE;
	return section->style.is_alert && !section->has_failed ? URGENT : DUE;
}

void section_pause(struct section *section)
{
	if (!section->source->pause)
		return;
	section->source->pause(section->source);
	section->sample_us = 0;
	section->release_ms = 0;
}

/*
 * Pauses the sections whose hours have ended. Returns when to look again: as the next minute
 * starts, since daylight saving or another time zone may move the hours.
 */
long long panel_follow_hours(struct panel *panel)
{
	time_t now = read_ns(CLOCK_REALTIME) / NS_PER_S;
	struct tm local = {};

	if (!panel->has_hours)
		return NEVER;
	tzset();
	localtime_r(&now, &local);
	for (struct section *at = panel->section; at < panel->section + panel->sections; at++) {
		int since_start = DAY_MINUTES + 60 * local.tm_hour + local.tm_min - at->hours.start;
		bool is_off = at->hours.minutes && since_start % DAY_MINUTES >= at->hours.minutes;

		if (is_off && !at->is_off_hours)
			section_pause(at);
		at->is_off_hours = is_off;
	}
	return uptime_at_ms(now - local.tm_sec + 60);
}
