/* SPDX-License-Identifier: GPL-2.0 */
/* Allocations that cannot fail, and freeing them at the end of a scope */
#ifndef VKLCD_LIB_ALLOC_H
#define VKLCD_LIB_ALLOC_H

#include <stdlib.h>

#include "macros.h"

/* Returns @allocation, and exits if that is NULL. */
void *must(void *allocation);
void free_text(char **text);
void free_list(char ***list);

#endif
