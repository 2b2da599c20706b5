/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver's pure files need of this kernel header, to build in user space */

#include <stdlib.h>

#define GFP_KERNEL		0
#define kzalloc_obj(object)	calloc(1, sizeof(object))
#define kfree			free
