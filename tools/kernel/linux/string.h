/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver's pure files need of this kernel header, to build in user space */

#include <string.h>

#ifndef VKLCD_KERNEL_STRING_H
#define VKLCD_KERNEL_STRING_H

static inline size_t str_has_prefix(const char *text, const char *start)
{
	return strncmp(text, start, strlen(start)) ? 0 : strlen(start);
}

#endif
