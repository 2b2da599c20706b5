// SPDX-License-Identifier: GPL-2.0
/* Judges at every moment whether the glass shows what its source says, or lately said */

#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "stage.h"
#include "util.h"
#include "watch.h"

#define LOOK_MS		50
/* A change takes a few frames, so a picture is wrong only if it lasts this long. */
#define FRAMES_MS	10
/* A step of scrolling lasts 500 ms. */
#define STANDSTILL_MS	1100
#define MOST_VALUES	1000

struct looks looks;

static struct said {
	struct value value;
	long long until_ms;
	/* How it shows in the picture that was seen last, if that has been worked out */
	bool is_sighted;
	struct sighting sighting;
} said[MOST_VALUES];

static int nr_said, source_delay_ms;
static bool keeps_reading;
static const char *instead;
static long long dark_until_ms, anything_until_ms;
static long long step_since_ms;
static unsigned long long last_steps;

long long now_ms(void)
{
	return now_ns() / 1000000;
}

void watch_start(int delay_ms, bool keeps_reading_while_failing)
{
	nr_said = 0;
	instead = NULL;
	source_delay_ms = delay_ms;
	keeps_reading = keeps_reading_while_failing;
	dark_until_ms = now_ms() + delay_ms;
	anything_until_ms = 0;
}

/* The last good value outlasts any number of failures, counted from the first of them. */
void source_says(const struct value *value)
{
	if (nr_said && said[nr_said - 1].until_ms == LLONG_MAX)
		said[nr_said - 1].until_ms = now_ms() + source_delay_ms;
	for (int i = 0; i < nr_said && value->is_junk && keeps_reading; i++) {
		bool may_be_last_heard = said[i].until_ms >= now_ms() &&
					 said[i].until_ms <= now_ms() + source_delay_ms;

		if (may_be_last_heard)
			said[i].until_ms += FAILING_DELAY_MS - source_delay_ms;
	}
	if (nr_said == MOST_VALUES)
		die("too many values");
	said[nr_said++] = (struct said){ *value, LLONG_MAX };
}

void expect_instead(const char *text)
{
	instead = text;
	last_steps = 0;
}

void allow_dark(int ms)
{
	if (dark_until_ms < now_ms() + ms)
		dark_until_ms = now_ms() + ms;
}

void allow_anything(int ms)
{
	anything_until_ms = now_ms() + ms;
}

/* Whether each digit is dark or shows @ch, and no sign, mark or unit is lit */
static bool is_all(const struct reading *reading, char ch)
{
	for (int pos = 0; pos < wired.nr_digits; pos++) {
		const struct seen_digit *seen = &reading->digits[pos];

		if (!is_dark(seen) && (!looks_like(seen, ch) || seen->mark))
			return false;
	}

	return !reading->sign && !*reading->unit;
}

static bool is_dashes(const struct reading *reading)
{
	return is_all(reading, '-') && (!is_all(reading, ' ') || !could_stand_still(&wired, "-"));
}

/* Text that is too long must move, or its start passes for the whole. */
static const char *judge_steps(unsigned long long steps)
{
	if (steps != last_steps || steps & (steps - 1))
		step_since_ms = now_ms();
	last_steps = steps;

	return steps && now_ms() - step_since_ms > STANDSTILL_MS ? "a cut-off text stands still" :
								   NULL;
}

static bool is_bare_number(const struct value *value)
{
	return !value->is_junk && !*value->text && !*value->label && !*value->unit;
}

/* One bare number scrolls on from another. Any other new value may start from its beginning. */
static void note_seen(const struct value *value)
{
	static const struct value *last;

	if (value != last && !(last && is_bare_number(last) && is_bare_number(value)))
		last_steps = 0;
	last = value;
}

static const char *judge_instead(const struct reading *reading)
{
	struct value value = { };
	struct sighting sighting;

	if (!*instead)
		return is_all(reading, ' ') ? NULL : "something is left over";
	snprintf(value.text, sizeof(value.text), "%s", instead);
	sighting = find_value(&value, reading);

	return sighting.stands_still || sighting.steps ? NULL : "the alert is not seen";
}

static const char *judge_picture(void)
{
	struct reading reading;
	bool changed = look(&reading);

	for (int i = 0; changed && i < nr_said; i++)
		said[i].is_sighted = false;
	if (now_ms() < anything_until_ms || (now_ms() < dark_until_ms && is_all(&reading, ' '))) {
		looks.dark += is_all(&reading, ' ');
		return judge_steps(0);
	}
	if (instead)
		return judge_instead(&reading);

	for (int i = nr_said - 1; i >= 0; i--) {
		struct said *one = &said[i];

		if (one->until_ms < now_ms())
			continue;
		if (is_dashes(&reading) && cannot_be_shown(&one->value)) {
			looks.dashes++;
			return judge_steps(0);
		}
		if (!one->is_sighted)
			one->sighting = find_value(&one->value, &reading);
		one->is_sighted = true;
		if (one->sighting.stands_still || one->sighting.steps) {
			note_seen(&one->value);
			++*(one->sighting.stands_still ? &looks.still : &looks.scrolling);
			return judge_steps(one->sighting.stands_still ? 0 : one->sighting.steps);
		}
	}

	return "the glass does not show what its source says";
}

const char *watch_for(int ms)
{
	for (long long end_ms = now_ms() + ms; now_ms() < end_ms;) {
		const char *fault;

		sleep_ms(LOOK_MS);
		fault = judge_picture();
		if (fault) {
			sleep_ms(FRAMES_MS);
			fault = judge_picture();
		}
		if (fault)
			return fault;
	}

	return NULL;
}
