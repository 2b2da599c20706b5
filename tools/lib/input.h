/* SPDX-License-Identifier: GPL-2.0 */
/* Reading standard input row by row */
#ifndef VKLCD_LIB_INPUT_H
#define VKLCD_LIB_INPUT_H

#include <stdbool.h>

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
