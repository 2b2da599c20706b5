/* SPDX-License-Identifier: GPL-2.0 */
/* A message parsed into its characters, its sign and its unit */

#ifndef VKLCD_MESSAGE_H
#define VKLCD_MESSAGE_H

#include <linux/types.h>

#include "glass.h"

/**
 * struct vklcd_scroll - what layout.c keeps between scroll steps, to avoid rereading the message
 * @length: the number of digits that the whole text takes
 * @period: the steps in a full cycle, or 0 until the first step has measured the text
 * @first: the digit on which the text starts
 * @passed: how many of the text's digits have left the line
 * @offset: the number of characters on those digits
 */
struct vklcd_scroll {
	unsigned int length;
	unsigned int period;
	unsigned int first;
	unsigned int passed;
	unsigned int offset;
};

/**
 * struct vklcd_message - a message in the form that is laid out
 * @chars: its characters, as vklcd_code_to_byte() gives them, without the unit and
 *	the thousands separators. Every other comma has become a point.
 * @len: the length of @chars
 * @start: the index of the first character that is not a blank
 * @end: the index after the last character that is not a blank
 * @is_number: the message starts with a numeral, after an optional sign and point
 * @sign: a number's leading '-' or '+', which is @chars[@start]; or 0
 * @unit: the &vklcd_unit.text that followed the number, or NULL
 * @scroll: the state of its scrolling, zero at first
 */
struct vklcd_message {
	u8 *chars;
	unsigned int len;
	unsigned int start;
	unsigned int end;
	bool is_number;
	u8 sign;
	const char *unit;
	struct vklcd_scroll scroll;
};

void vklcd_message_parse(struct vklcd_message *message, u8 *chars, const char *bytes, size_t len,
			 const struct vklcd_glass *glass, unsigned int line);
bool vklcd_message_is_update(const struct vklcd_message *new, const struct vklcd_message *old);
bool vklcd_same_unit(const char *unit, const char *other);

#endif
