// SPDX-License-Identifier: GPL-2.0
/* How a section shows its readings, and the settings that say so */

#include <stdio.h>
#include <string.h>

#include "glass/layout.h"
#include "lib/str.h"
#include "style.h"

#define MIN_MS		10
#define MAX_MS		86400000
#define MAX_DECIMALS	15

/* Regular expressions for times such as 7, 7:30, 7.30 and 7h30; and for 7 am */
#define TIME_24		"(([01]?[0-9]|2[0-3])([:.h][0-5][0-9]|h)?|24([:.h]00|h)?)"
#define TIME_12		"(0?[1-9]|1[0-2])([:.][0-5][0-9])? *[ap]m"
#define UNTIL		"[ \t]*(-|to|\\.\\.)[ \t]*"

bool style_asks_for_number(const struct style *style)
{
	return style->has_scale || style->has_unit || style->has_label || style->has_decimals;
}

const char *parse_seconds(const char *text, int *ms)
{
	char *rounded __free(text) = NULL;
	struct decimal seconds, thousand = decimal_constant("1000");
	const char *rest;

	if (parse_bare_number(text, &seconds) && decimal_multiply(&seconds, &thousand))
		rounded = decimal_format(&seconds, 0);
	rest = rounded ?: "";
	if (!scan_number(&rest, ms) || *ms < MIN_MS || *ms > MAX_MS)
		return "must be 0.01 to 86400 seconds";
	return NULL;
}

const char *parse_yes_no(const char *text, bool *is_yes)
{
	char *word __free(text) = to_lower_case(plain_text(text));

	*is_yes = matches_regex(word, "^(yes|y|true|on|1)$");
	return *is_yes || matches_regex(word, "^(no|n|false|off|0)$") ? NULL : "must be yes or no";
}

/* Returns the minutes from midnight of the next time in *@text, which is known to have one. */
static int scan_time(const char **text)
{
	int hour = 0, minute = 0;

	*text += strcspn(*text, NUMERALS);
	scan_number(text, &hour);
	*text += !!strspn(*text, ":.h");
	scan_number(text, &minute);
	*text += strspn(*text, " ");
	return 60 * (strspn(*text, "ap") ? hour % 12 + 12 * (**text == 'p') : hour) + minute;
}

const char *parse_hours(const char *text, struct hours *hours)
{
	char *span __free(text) = to_lower_case(plain_text(text));
	const char *rest = span;

	if (matches_regex(span, "^(" TIME_24 UNTIL TIME_24 "|" TIME_12 UNTIL TIME_12 ")$")) {
		hours->start = scan_time(&rest) % DAY_MINUTES;
		hours->minutes = scan_time(&rest) - hours->start;
		hours->minutes += hours->minutes < 0 ? DAY_MINUTES : 0;
	}
	return hours->minutes ? NULL : "must be two different times, as in 7-22 or 22:30-6";
}

const char *style_set_decimals(struct style *style, const char *text)
{
	style->has_decimals = scan_number(&text, &style->decimals) && !*text;
	return style->has_decimals && style->decimals <= MAX_DECIMALS ? NULL : "must be 0 to 15";
}

/* A blank keeps the end of a label such as "CO2" or "No." from reading as part of the number. */
const char *style_set_label(struct style *style, const char *text)
{
	char *plain __free(text) = plain_text(text);

	style->has_label = true;
	snprintf(style->label, sizeof(style->label), "%s%s", text,
		 matches_regex(plain, "[0-9.,+-]$|[0-9]:$") ? " " : "");
	return strlen(text) < MAX_UNIT_BYTES ? NULL : "must have under 64 bytes";
}

const char *style_set_when(struct style *style, const char *text)
{
	style->when = *text == '>' ? WHEN_ABOVE : *text == '<' ? WHEN_BELOW : WHEN_PRESENT;
	if (style->when == WHEN_PRESENT ? strcasecmp(text, "present") :
					  !parse_bare_number(text + 1, &style->limit))
		return "must be 'present', or > or < and a bare number, as in > 70";
	return NULL;
}

const char *style_set_scale(struct style *style, const char *text)
{
	style->has_scale = true;
	if (!parse_bare_number(text, &style->scale) || decimal_is_zero(&style->scale))
		return "must be a number such as 0.001 or 1000, other than 0";
	return NULL;
}

/* A unit such as "0" or "e3" is refused, since it would read as more of the number. */
const char *style_set_unit(struct style *style, const char *text)
{
	char *message __free(text) = format("1%s", text);
	char *plain __free(text) = plain_text(message);
	const char *rest = plain;
	struct decimal number;

	if (strlen(text) > MAX_UNIT_BYTES)
		return "must have at most 64 bytes";
	if (!scan_decimal(&rest, &number) || rest != plain + 1)
		return "must not read as part of the number";
	style->has_unit = true;
	snprintf(style->unit, sizeof(style->unit), "%s", text);
	return NULL;
}

const char *style_set_range(struct style *style, const char *text)
{
	const char *dots = strstr(text, "..");

	char *low __free(text) = must(strndup(text, dots ? dots - text : 0));

	/* "0...5" could be 0 to 5, or 0 to 0.5. */
	if (!dots || dots[2] == '.' || !parse_bare_number(low, &style->low) ||
	    !parse_bare_number(dots + 2, &style->high) ||
	    decimal_is_less(&style->low, &style->high) ==
		    decimal_is_less(&style->high, &style->low))
		return "must be two different numbers, as in 0..100 or 3.0..4.2";
	return NULL;
}
