/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver's pure files need of this kernel header, to build in user space */

#define BIT(bit)		(1U << (bit))
#define BIT_ULL(bit)		(1ULL << (bit))
#define GENMASK(high, low)	((~0U >> (31 - (high))) & (~0U << (low)))
#define GENMASK_ULL(high, low)	((~0ULL >> (63 - (high))) & (~0ULL << (low)))
