/* SPDX-License-Identifier: GPL-2.0 */
/* Reading people's text: its encoding, and standard input row by row */
#ifndef VKLCD_LIB_INPUT_H
#define VKLCD_LIB_INPUT_H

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

/* The longest text that, with a newline after it, a sysfs attribute takes */
#define MAX_LINE_BYTES	4094

/* Blocking input, for a command that waits for nothing else */
const char *input_read_line(void);
int input_line_number(void);

enum row_status { NO_ROW, WHOLE_ROW, LONG_ROW, SPLIT_CHARACTER, CUT_ROW, READ_ERROR };

/* A row of the input. Its strings last until the next row is taken. */
struct input_row {
	/* In UTF-8; NULL if the row is not text */
	const char *text;
	/* Why there is no text, or else a doubt about its encoding, or NULL */
	const char *remark;
	enum row_status status;
};

/* Input for a command with its own poll() loop. Only input_read() can block. */
void input_set_encoding(const char *encoding);
bool input_read(void);
bool input_next_row(struct input_row *row);
bool input_redrawn_row(struct input_row *row);
bool input_has_partial_row(void);

#endif
