/* SPDX-License-Identifier: GPL-2.0 */
/* Running another program and waiting for it. No shell is involved. */
#ifndef VKLCD_LIB_PROGRAM_H
#define VKLCD_LIB_PROGRAM_H

#include <stdbool.h>

struct program {
	const char *const *argv;
	/* What to tell the user if the program cannot be started */
	const char *remedy;
	/* Descriptors for its standard input and output; 0 for /dev/null and the command's own */
	int input, output;
	/* Its working directory, or NULL */
	const char *folder;
	/* A signal ends the program if it takes too much time or memory. */
	bool is_limited;
};

int run_program(const struct program *program);

#endif
