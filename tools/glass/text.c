// SPDX-License-Identifier: GPL-2.0
/* Decoding text with the driver's own source, independent of any glass */

#include <string.h>

#include "layout.h"
#include "lib/macros.h"
#include "vklcd/glass/message.h"
#include "vklcd/glass/unicode.h"

/* Returns the next character, folded to ASCII as in the driver, or 0. ℃ and ℉ give °. */
int scan_char(const char **text)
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
		if (is_numeral(scan_char(&text)))
			return true;
	return false;
}

bool same_unit(const char *unit, const char *other)
{
	return vklcd_same_unit(unit, other);
}

/*
 * Returns @text with one byte a character, no thousands separators and "." as point; to be freed.
 */
char *plain_text(const char *text)
{
	char *plain = must(malloc(strlen(text) + 1));
	struct vklcd_glass no_units = {};
	struct vklcd_message message;

	vklcd_message_parse(&message, (u8 *)plain, text, strlen(text), &no_units, 0);
	plain[message.len] = '\0';
	return plain;
}
