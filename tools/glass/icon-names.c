// SPDX-License-Identifier: GPL-2.0
/* Finding the icon that a user names */

#include <string.h>
#include <strings.h>

#include "glass.h"
#include "lib/str.h"

/*
 * @name is the LED's whole name, or the part after its last colon in upper or lower case. If no one
 * icon has it, this returns NULL and sets *@problem, to be freed.
 */
const struct icon *match_icon(const struct glass *glass, const char *name, char **problem)
{
	struct nearest nearest = { .wrong = name };
	const struct icon *found = NULL;
	int matches = 0;

	for (int i = 0; i < glass->icons; i++) {
		const struct icon *icon = &glass->icon[i];

		if (!strcmp(icon->name, name))
			return icon;
		if (!strcasecmp(icon_short_name(icon->name), name)) {
			found = icon;
			matches++;
		}
		nearest_offer(&nearest, icon_short_name(icon->name));
	}

	if (matches == 1)
		return found;
	if (matches)
		*problem = format("several icons are called '%s'; %s, such as '%s'", name,
				  "give the whole name", found->name);
	else if (nearest.word && *nearest_hint(&nearest))
		*problem = format("there is no icon '%s'%s", name, nearest_hint(&nearest));
	else if (nearest.word)
		*problem = format("there is no icon '%s', only such as '%s'", name, nearest.word);
	else
		*problem = format("there is no icon '%s', nor any other", name);
	return NULL;
}
