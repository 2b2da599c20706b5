// SPDX-License-Identifier: GPL-2.0
/* The level of an icon on a command line: on, off, a number of bars, or a percentage */

#include <string.h>
#include <strings.h>

#include "icon-level.h"
#include "lib/str.h"
#include "live/present.h"

static int parse_percentage(const struct arguments *args, const struct icon *icon, const char *word)
{
	char *number __free(text) = must(strndup(word, strlen(word) - strlen("%")));
	struct decimal percent;
	struct style style;

	style_set_range(&style, DEFAULT_RANGE);
	if (!parse_bare_number(number, &percent) || decimal_is_less(&percent, &style.low) ||
	    decimal_is_less(&style.high, &percent))
		usage_error(args->command, "a percentage must be from 0 to 100, not '%s'", word);
	return nearest_level(&percent, &style, icon_levels(icon));
}

int parse_level(const struct arguments *args, const struct icon *icon, const char *word)
{
	if (!strcasecmp(word, "on"))
		return icon_levels(icon);
	if (!strcasecmp(word, "off"))
		return 0;
	if (ends_with(word, "%"))
		return parse_percentage(args, icon, word);
	return parse_number(args, "the level, unless on, off or N%,", word, 0, icon_levels(icon));
}
