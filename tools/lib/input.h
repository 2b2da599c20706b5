/* SPDX-License-Identifier: GPL-2.0 */
/* Reading standard input line by line, in waits that a signal can end */
#ifndef VKLCD_LIB_INPUT_H
#define VKLCD_LIB_INPUT_H

#include <stdbool.h>

/* The longest text that, with a newline after it, a sysfs attribute takes */
#define MAX_LINE_BYTES	4094

const char *input_line(void);
char *input_text_line(const char *encoding);
int input_line_number(void);
bool input_has_paused(void);
bool input_goes_on_within(int ms);

#endif
