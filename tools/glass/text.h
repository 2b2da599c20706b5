/* SPDX-License-Identifier: GPL-2.0 */
/* Decoding text with the driver's own source, independent of any glass */
#ifndef VKLCD_GLASS_TEXT_H
#define VKLCD_GLASS_TEXT_H

#include <stdbool.h>

#define NUMERALS	"0123456789"
#define DEGREE_SIGN	0xb0

int scan_char(const char **text);
bool is_numeral(int character);
bool same_unit(const char *unit, const char *other);
char *plain_text(const char *text);
bool has_numeral(const char *text);

#endif
