// SPDX-License-Identifier: GPL-2.0
/* Folding Unicode to ASCII, so that a table's cells and the mapper's answers compare alike */

#include <stddef.h>

#include "answer.h"

#define BYTE_ORDER_MARK		0xfeff
#define ZERO_WIDTH_SPACE	0x200b
#define FULL_WIDTH_OFFSET	0xfee0

/* The ASCII that a character stands for, in lower case, or NULL. @buffer may hold the result. */
const char *fold_to_ascii(int code, char buffer[2])
{
	if (code > 0xff00 && code < 0xff5f)
		code -= FULL_WIDTH_OFFSET;

	switch (code) {
	case BYTE_ORDER_MARK:
	case ZERO_WIDTH_SPACE:
	case '"':
	case '\'':
	case 0x2018 ... 0x201f: /* curly quotes */
		return "";
	case '\t' ... '\r':
	case 0xa0:
	case 0x2000 ... 0x200a: /* blanks of all widths */
	case 0x202f:
	case 0x3000:
		return " ";
	case 0xb0:
		return "deg";
	case 0x2010 ... 0x2015: /* dashes */
	case 0x2212:
		return "-";
	case 0xd7:
		return "x";
	}
	buffer[0] = code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code;
	buffer[1] = '\0';
	return code >= ' ' && code <= '~' ? buffer : NULL;
}
