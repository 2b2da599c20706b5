/* SPDX-License-Identifier: GPL-2.0 */

#define BIT(bit)		(1U << (bit))
#define BIT_ULL(bit)		(1ULL << (bit))
#define GENMASK(high, low)	((~0U >> (31 - (high))) & (~0U << (low)))
#define GENMASK_ULL(high, low)	((~0ULL >> (63 - (high))) & (~0ULL << (low)))
