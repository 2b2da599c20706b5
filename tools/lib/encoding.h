/* SPDX-License-Identifier: GPL-2.0 */
/* Converting text to UTF-8 from the encodings that people's files have */
#ifndef VKLCD_LIB_ENCODING_H
#define VKLCD_LIB_ENCODING_H

#include <stdbool.h>
#include <stddef.h>

/* UTF-8, UTF-16 or UTF-32, in one byte order */
struct unicode_form {
	const char *name;
	/* The byte-order mark */
	const char *bom;
	size_t bom_size;
	/* The bytes in a code unit */
	size_t unit_size;
	bool big_endian;
	/* Another name that iconv has for it, or NULL */
	const char *alias;
};

/*
 * Returns UTF-8 without a byte-order mark, or NULL on an error. A NULL @encoding is detected, and a
 * byte-order mark overrules @encoding. *@message is set to the error, to a warning that the
 * encoding was guessed, or to NULL; it calls the input @source, and ends with @advice or else with
 * advice to use --encoding. The caller frees the text and the message.
 */
char *decode_text(const char *bytes, size_t size, const char *encoding, const char *source,
		  const char *advice, char **message);

bool is_known_encoding(const char *encoding);
const struct unicode_form *find_unicode_form(const char *bytes, size_t size, const char *encoding);
bool has_bom(const struct unicode_form *form, const char *bytes, size_t size);
unsigned int unicode_unit(const struct unicode_form *form, const char *bytes);

#endif
