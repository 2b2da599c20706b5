// SPDX-License-Identifier: GPL-2.0
/*
 * Undoing what a command did to a display, whatever ends the command. The command does that
 * itself as it exits. If it is killed or crashes, a child process, the guardian, sees their pipe
 * close and does it instead, with a copy of the command's memory from when it was started.
 */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "log.h"
#include "stop.h"

static const char *(*guarded_undo)(void);
/* The command keeps the reading end too, so that it never gets SIGPIPE from here. */
static int guardian_pipe[2];
static pid_t guardian;

/* Ends the guardian without undoing anything. Call this once the display is in its final state. */
void guardian_stop(void)
{
	if (!guardian)
		return;
	if (write(guardian_pipe[1], "", 1) == 1)
		waitpid(guardian, NULL, 0);
	close(guardian_pipe[0]);
	close(guardian_pipe[1]);
	guardian = 0;
}

static void undo_at_exit(void)
{
	const char *problem = guardian ? guarded_undo() : NULL;

	guardian_stop();
	if (problem)
		note("%s", problem);
}

/* Makes a child survive "pkill -9 vklcd", and also Debian's pidof, which goes by argv[0]. */
void rename_process(const char *name)
{
	size_t room = strlen(program_invocation_name);

	prctl(PR_SET_NAME, name);
	memset(program_invocation_name, 0, room);
	memcpy(program_invocation_name, name, strnlen(name, room));
}

static __noreturn void run_guardian(void)
{
	char dismissal;

	rename_process("lcd-guardian");
	close(guardian_pipe[1]);
	if (read(guardian_pipe[0], &dismissal, 1) != 1)
		guarded_undo();
	_exit(EXIT_SUCCESS);
}

/*
 * Call this before the first change to the display; it does nothing while a guardian runs. The
 * guardian blocks every signal, and leaves the process group, which may be killed as one.
 */
void guardian_start(const char *(*undo)(void))
{
	sigset_t all, usual;

	if (guardian)
		return;
	catch_stop_signals();
	if (!guarded_undo)
		atexit(undo_at_exit);
	guarded_undo = undo;

	if (pipe2(guardian_pipe, O_CLOEXEC))
		die("cannot make a pipe: %s", strerror(errno));
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &usual);
	guardian = fork();
	if (!guardian)
		run_guardian();
	sigprocmask(SIG_SETMASK, &usual, NULL);
	if (guardian < 0) {
		guardian = 0;
		die("cannot start a process: %s", strerror(errno));
	}
	setpgid(guardian, guardian);
}
