/* SPDX-License-Identifier: GPL-2.0 */

#ifndef VKLCD_KERNEL_BITOPS_H
#define VKLCD_KERNEL_BITOPS_H

#include <linux/bits.h>

#define BITS_PER_TYPE(type)	(8 * sizeof(type))

#define __ffs64			__builtin_ctzll

static inline unsigned int fls64(unsigned long long bits)
{
	return bits ? 64 - __builtin_clzll(bits) : 0;
}

#endif
