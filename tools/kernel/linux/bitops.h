/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver's pure files need of this kernel header, to build in user space */

#include <linux/bits.h>

#define BITS_PER_TYPE(type)	(8 * sizeof(type))

static inline unsigned int fls64(unsigned long long bits)
{
	return bits ? 64 - __builtin_clzll(bits) : 0;
}
