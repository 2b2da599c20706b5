// SPDX-License-Identifier: GPL-2.0
/*
 * Prints a refusal and ends with status 1, as vklcd may, but first commits the faults that its
 * arguments name. This shows whether the sanitizers' reports reach the verdict of a case.
 *
 *   overflow, undefined, leak, abort   the faults
 *   exit     call exit() in place of returning from main()
 *   orphan   leave the remaining arguments to a child, which waits until its parent has gone and
 *            blocks all signals, as the command's guardian does
 */

#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char *block;
static int number = INT_MAX;

static void become_orphan(void)
{
	sigset_t all;
	int ends[2];
	char byte;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	if (pipe(ends) || fork())
		exit(EXIT_FAILURE);
	setsid();
	close(ends[1]);
	if (read(ends[0], &byte, 1))
		exit(EXIT_FAILURE);
}

int main(int argc, char **argv)
{
	fputs("misbehave: refused\n", stderr);
	for (int i = 1; i < argc; i++) {
		if (!strcmp(argv[i], "overflow")) {
			block = malloc(1);
			block[1] = 0;
		} else if (!strcmp(argv[i], "undefined")) {
			number++;
		} else if (!strcmp(argv[i], "leak")) {
			/* A stale pointer on the stack may hide one block, but not all. */
			for (int count = 0; count < 10; count++)
				block = malloc(1);
		} else if (!strcmp(argv[i], "abort")) {
			abort();
		} else if (!strcmp(argv[i], "exit")) {
			exit(EXIT_FAILURE);
		} else if (!strcmp(argv[i], "orphan")) {
			become_orphan();
		}
	}
	return EXIT_FAILURE;
}
