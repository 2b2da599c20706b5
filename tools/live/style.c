// SPDX-License-Identifier: GPL-2.0
/* How a section shows its readings, and the settings that say so */

#include <stdio.h>
#include <string.h>

#include "glass/text.h"
#include "lib/str.h"
#include "style.h"

#define MIN_MS	10
#define MAX_MS		86400000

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
