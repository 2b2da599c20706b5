/* SPDX-License-Identifier: GPL-2.0 */

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
