/* SPDX-License-Identifier: GPL-2.0 */

#define struct_size(pointer, array, count)	(sizeof(typeof(*(pointer))) + \
						 (count) * sizeof(*(pointer)->array))
