// SPDX-License-Identifier: GPL-2.0
/* Parsing the arguments that several commands take */

#include <string.h>
#include <strings.h>

#include "commands.h"
#include "lib/str.h"

/* The texts are the values of those options, or NULL. */
void parse_style(struct style *style, const char *scale, const char *unit, const char *decimals)
{
	if (decimals)
		check_option_value("decimals", decimals, style_set_decimals(style, decimals));
	check_option_value("scale", scale, scale ? style_set_scale(style, scale) : NULL);
	check_option_value("unit", unit, unit ? style_set_unit(style, unit) : NULL);
}

/* Exits unless the display is there and has the line. */
struct address open_line(const char *display, int line)
{
	struct address address = { .display = display_open(display), .line = line };

	display_require_line(address.display, line);
	return address;
}

/* An icon's level is on, off, a number of bars, or a percentage. */
int parse_level(const struct icon *icon, const char *word)
{
	char *number __free(text) = must(strndup(word, strlen(word) - ends_with(word, "%")));
	struct decimal percent;
	struct style style;

	if (!strcasecmp(word, "on"))
		return icon_levels(icon);
	if (!strcasecmp(word, "off"))
		return 0;
	if (!ends_with(word, "%"))
		return parse_number("the level, unless on, off or N%,", word, 0, icon_levels(icon));

	style_set_range(&style, DEFAULT_RANGE);
	if (!parse_bare_number(number, &percent) || decimal_is_less(&percent, &style.low) ||
	    decimal_is_less(&style.high, &percent))
		usage_error("a percentage must be from 0 to 100, not '%s'", word);
	return nearest_level(&percent, &style, icon_levels(icon));
}
