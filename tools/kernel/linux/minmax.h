/* SPDX-License-Identifier: GPL-2.0 */

#define swap(one, other) \
	do { __typeof__(one) kept = (one); (one) = (other); (other) = kept; } while (0)

static inline unsigned int max(unsigned int one, unsigned int other)
{
	return one > other ? one : other;
}
