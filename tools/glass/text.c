// SPDX-License-Identifier: GPL-2.0
/* Text as the driver reads it, whatever the glass. The driver's own source does the reading. */

#include <string.h>

#include "lib/alloc.h"
#include "text.h"
#include "vklcd/glass/message.h"
#include "vklcd/glass/unicode.h"

/* Returns the next character in its plainest form, or 0 at the end. ℃ and ℉ give a °. */
int take_character(const char **text)
{
	int code = 0;

	while (!code && **text) {
		struct vklcd_decoder one;

		one = vklcd_decoder(*text, strnlen(*text, vklcd_utf8_len(**text)));
		code = vklcd_decode(&one);
		*text = (const char *)one.next;
	}
	return code;
}

bool is_numeral(int character)
{
	return character >= '0' && character <= '9';
}

bool has_numeral(const char *text)
{
	while (*text)
		if (is_numeral(take_character(&text)))
			return true;
	return false;
}

bool same_unit(const char *unit, const char *other)
{
	return vklcd_same_unit(unit, other);
}

/* @text with a byte for each character, no thousands separators and "." as the point; for free() */
char *plain_text(const char *text)
{
	char *plain = must(malloc(strlen(text) + 1));
	struct vklcd_glass no_units = {};
	struct vklcd_message message;

	vklcd_message_parse(&message, (u8 *)plain, text, strlen(text), &no_units, 0);
	plain[message.len] = '\0';
	return plain;
}
