/* SPDX-License-Identifier: GPL-2.0 */
/* A UTF-8 decoder that maps each character to its closest ASCII equivalent, if it has one */

#ifndef VKLCD_UNICODE_H
#define VKLCD_UNICODE_H

#include <linux/types.h>

#define VKLCD_MAX_UTF8_LEN	4
#define VKLCD_BYTE_ORDER_MARK	0xfeff

/* The only non-ASCII results of vklcd_code_to_byte(): the degree sign, and "any other character" */
#define VKLCD_DEGREE		0xb0
#define VKLCD_UNDRAWABLE	0xff

/**
 * struct vklcd_decoder - an iterator over UTF-8 text. A copy can be used to look ahead.
 * @next: the first byte that has not been read
 * @end: the byte after the last
 * @pending: the C or F that is still to come from a Celsius or Fahrenheit sign, or 0
 */
struct vklcd_decoder {
	const u8 *next;
	const u8 *end;
	u8 pending;
};

static inline struct vklcd_decoder vklcd_decoder(const void *bytes, size_t len)
{
	return (struct vklcd_decoder){ .next = bytes, .end = (const u8 *)bytes + len };
}

static inline bool vklcd_utf8_is_continuation(u8 byte)
{
	return (byte & 0xc0) == 0x80;
}

static inline u8 vklcd_code_to_byte(u32 code)
{
	return code < 0x80 || code == VKLCD_DEGREE ? code : VKLCD_UNDRAWABLE;
}

unsigned int vklcd_utf8_len(u8 first_byte);
u32 vklcd_decode(struct vklcd_decoder *decoder);

#endif
