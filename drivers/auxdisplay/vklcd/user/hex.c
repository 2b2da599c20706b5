// SPDX-License-Identifier: GPL-2.0
/* The parser of the ram and blink_mask attributes */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/hex.h>
#include <linux/string.h>

#include "hex.h"

/*
 * Parse hex digits into @digits, one to a byte, skipping white space and "0x" prefixes. Returns
 * how many there were, or -EINVAL for a bad character, no digits, or more than @room.
 */
static int vklcd_parse_hex_digits(const char *text, const char *end, u8 *digits, unsigned int room)
{
	bool word_start = true;
	unsigned int count = 0;

	for (; text < end; text++) {
		int digit;

		if (isspace(*text)) {
			word_start = true;
			continue;
		}

		if (word_start && end - text > 2 && text[0] == '0' && tolower(text[1]) == 'x')
			text += 2;
		word_start = false;

		digit = hex_to_bin(*text);
		if (digit < 0 || count == room)
			return -EINVAL;
		digits[count++] = digit;
	}

	return count ?: -EINVAL;
}

static int vklcd_parse_hex_address(const char *text, const char *end, unsigned int addresses)
{
	unsigned int address = 0;
	u8 digits[16];
	int count;

	count = vklcd_parse_hex_digits(text, end, digits, sizeof(digits));
	if (count < 0)
		return count;

	for (int i = 0; i < count; i++) {
		address = address * 16 + digits[i];
		if (address >= addresses)
			return -EINVAL;
	}

	return address;
}

/**
 * vklcd_image_parse() - read "HEX" or "ADDR:HEX"
 * @text: what the user wrote
 * @len: its length
 * @addresses: the size of the chip's RAM
 * @image: scratch space that receives the digits, each at its address
 * @run: receives the addresses that were given
 *
 * Return: 0, or -EINVAL if @text is malformed or reaches past the RAM.
 */
int vklcd_image_parse(const char *text, size_t len, unsigned int addresses,
		      struct vklcd_image *image, struct vklcd_run *run)
{
	const char *colon = memchr(text, ':', len);
	const char *end = text + len;
	int start = 0, count;

	if (colon) {
		start = vklcd_parse_hex_address(text, colon, addresses);
		if (start < 0)
			return start;
		text = colon + 1;
	}

	count = vklcd_parse_hex_digits(text, end, &image->nibble[start], addresses - start);
	if (count < 0)
		return count;

	run->start = start;
	run->count = count;

	return 0;
}
