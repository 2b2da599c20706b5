/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's shorthands for the compiler's features, and allocations that cannot fail */
#ifndef VKLCD_LIB_MACROS_H
#define VKLCD_LIB_MACROS_H

#include <stdlib.h>

#define ARRAY_SIZE(array)	((int)(sizeof(array) / sizeof((array)[0])))
#define LOWEST_BIT(bits)	__builtin_ctzll(bits)
#define HIGHEST_BIT(bits)	(63 - __builtin_clzll(bits))
#define __gnu(attribute)	__attribute__((attribute))
#define __noreturn		__gnu(__noreturn__)
#define __printf(a, b)		__gnu(__format__(__printf__, a, b))

/* "char *s __free(text) = ..." calls free_text(&s) when s goes out of scope. */
#define __free(kind)		__gnu(__cleanup__(free_##kind))

/* alloc.c. must() returns @allocation, and exits if that is NULL. */
void *must(void *allocation);
void free_text(char **text);
void free_list(char ***list);

#endif
