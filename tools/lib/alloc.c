// SPDX-License-Identifier: GPL-2.0
/* Allocations that cannot fail, and freeing them at the end of a scope */

#include <stdio.h>

#include "macros.h"

void *must(void *allocation)
{
	if (allocation)
		return allocation;
	/* die() would need memory itself. */
	fputs("vklcd: out of memory\n", stderr);
	exit(EXIT_FAILURE);
}

void free_text(char **text)
{
	free(*text);
}

void free_list(char ***list)
{
	for (char **entry = *list; entry && *entry; entry++)
		free(*entry);
	free(*list);
}
