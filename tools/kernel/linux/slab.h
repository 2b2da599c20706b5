/* SPDX-License-Identifier: GPL-2.0 */

#include <stdlib.h>

#define GFP_KERNEL		0
#define kzalloc_obj(object)	calloc(1, sizeof(object))
#define kfree			free
