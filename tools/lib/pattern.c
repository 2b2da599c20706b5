// SPDX-License-Identifier: GPL-2.0
/* Matching text against POSIX extended regular expressions */

#include <locale.h>
#include <regex.h>

#include "log.h"

/* ^ and $ match at each newline. The C locale lets a dot match any byte, and is far quicker. */
bool matches_regex(const char *text, const char *regex)
{
	locale_t plain = must(newlocale(LC_ALL_MASK, "C", NULL)), usual = uselocale(plain);
	regex_t compiled;
	bool found;

	if (regcomp(&compiled, regex, REG_EXTENDED | REG_NOSUB | REG_NEWLINE))
		die("cannot compile the regular expression %s", regex);
	found = !regexec(&compiled, text, 0, NULL, 0);
	regfree(&compiled);
	uselocale(usual);
	freelocale(plain);
	return found;
}

/* Whether @regex matches the last components of @path, each whole */
bool path_ends_in(const char *path, const char *regex)
{
	char *anchored __free(text) = format("/(%s)$", regex);
	char *from_slash __free(text) = format("/%s", path);

	return matches_regex(from_slash, anchored);
}
