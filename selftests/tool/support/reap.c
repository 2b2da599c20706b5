// SPDX-License-Identifier: GPL-2.0
/*
 * reap COMMAND...: runs the command, ends every process that it leaves behind, and exits with its
 * status. SIGTERM, or the death of the caller, ends the command too.
 *
 * As a subreaper, this process inherits each orphan of the command, even from another session.
 */

#include <err.h>
#include <glob.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#define POLL_MS		10
/* How long SIGTERM is tried before SIGKILL, so that a sanitizer can finish its report */
#define GRACE_MS	3000

static pid_t parent_of(const char *stat_path)
{
	FILE *file = fopen(stat_path, "r");
	char line[256], *after_name;

	if (!file)
		return 0;
	after_name = fgets(line, sizeof(line), file) ? strrchr(line, ')') : NULL;
	fclose(file);
	return after_name ? atoi(after_name + strlen(") S ")) : 0;
}

static void signal_children(int signal)
{
	glob_t paths;

	if (glob("/proc/[0-9]*/stat", GLOB_NOSORT, NULL, &paths))
		errx(EXIT_FAILURE, "cannot list the processes in /proc");
	for (char **path = paths.gl_pathv; *path; path++) {
		pid_t pid = atoi(*path + strlen("/proc/"));

		if (parent_of(*path) != getpid())
			continue;
		kill(pid, signal);
		kill(pid, SIGCONT);
	}
	globfree(&paths);
}

static void end_descendants(void)
{
	int waited_ms = 0;
	pid_t reaped;

	while ((reaped = waitpid(-1, NULL, WNOHANG)) >= 0) {
		if (reaped)
			continue;
		signal_children(waited_ms < GRACE_MS ? SIGTERM : SIGKILL);
		usleep(POLL_MS * 1000);
		waited_ms += POLL_MS;
	}
}

/* Returns the command's status, as a shell gives it. */
static int wait_for(pid_t command, const sigset_t *awaited)
{
	pid_t reaped;
	int status;

	while (sigwaitinfo(awaited, NULL) != SIGTERM) {
		while ((reaped = waitpid(-1, &status, WNOHANG)) > 0) {
			if (reaped == command)
				return WIFEXITED(status) ? WEXITSTATUS(status) :
							   128 + WTERMSIG(status);
		}
	}
	return 128 + SIGTERM;
}

int main(int argc, char **argv)
{
	sigset_t awaited, usual;
	pid_t command;
	int status;

	if (argc < 2)
		errx(EXIT_FAILURE, "usage: reap COMMAND...");
	sigemptyset(&awaited);
	sigaddset(&awaited, SIGCHLD);
	sigaddset(&awaited, SIGTERM);
	sigprocmask(SIG_BLOCK, &awaited, &usual);
	if (prctl(PR_SET_CHILD_SUBREAPER, 1) || prctl(PR_SET_PDEATHSIG, SIGTERM))
		err(EXIT_FAILURE, "prctl");
	/* A SIGKILL for the caller's process group must not reach this process. */
	setsid();

	command = fork();
	if (command < 0)
		err(EXIT_FAILURE, "fork");
	if (!command) {
		sigprocmask(SIG_SETMASK, &usual, NULL);
		execvp(argv[1], argv + 1);
		err(EXIT_FAILURE, "%s", argv[1]);
	}
	status = wait_for(command, &awaited);
	end_descendants();
	return status;
}
