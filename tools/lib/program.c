// SPDX-License-Identifier: GPL-2.0
/* Running another program and waiting for it. No shell is involved. */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "log.h"
#include "program.h"

#define MAX_CPU_SECONDS		2
#define MAX_SECONDS		10
#define MAX_MEMORY_BYTES	(512 * 1024 * 1024)
/* The exit status of a child that could not start its program, as a shell has it */
#define NOT_STARTED		127

static __noreturn void exec_program(const struct program *program)
{
	dup2(program->input ?: open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
	dup2(program->output ?: STDOUT_FILENO, STDOUT_FILENO);
	if (program->is_limited) {
		setrlimit(RLIMIT_CORE, &(struct rlimit){ 0, 0 });
		setrlimit(RLIMIT_CPU, &(struct rlimit){ MAX_CPU_SECONDS, MAX_CPU_SECONDS });
		setrlimit(RLIMIT_AS, &(struct rlimit){ MAX_MEMORY_BYTES, MAX_MEMORY_BYTES });
		alarm(MAX_SECONDS);
	}
	if (!program->folder || !chdir(program->folder))
		execvp(program->argv[0], (char **)program->argv);
	dprintf(STDERR_FILENO, "vklcd: cannot run %s: %s; %s\n", program->argv[0], strerror(errno),
		program->remedy);
	_exit(NOT_STARTED);
}

/* Returns the status as wait() gives it; or -1, after a message, if the program did not start. */
int run_program(const struct program *program)
{
	int status;
	pid_t child;

	fflush(stdout);
	/* While SIGCHLD is ignored, the kernel keeps no status to wait for. */
	signal(SIGCHLD, SIG_DFL);
	child = fork();
	if (!child)
		exec_program(program);
	if (child < 0 || waitpid(child, &status, 0) < 0) {
		note("cannot run %s: %s", program->argv[0], strerror(errno));
		return -1;
	}
	return WIFEXITED(status) && WEXITSTATUS(status) == NOT_STARTED ? -1 : status;
}
