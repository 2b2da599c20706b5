// SPDX-License-Identifier: GPL-2.0
/*
 * Writes to a display that are made when the command ends, whatever ends it.
 * The command makes them itself as it exits. If it is killed or crashes, a child
 * process, the guardian, sees their pipe close and makes them instead.
 */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/stop.h"
#include "lib/util.h"
#include "restore.h"

#define WRITE_TRIES	3
#define RETRY_PAUSE_US	10000

static struct setting {
	struct setting *next;
	char *attribute;
	char *value;
	int error;
} *settings;

static const struct display *guarded;
/* The command keeps the reading end too, so that it never gets SIGPIPE from here. */
static int guardian_pipe[2];
static pid_t guardian;

/* The setting that is added last is written first. */
void restore_add(const char *attribute, const char *value)
{
	struct setting *setting = must(malloc(sizeof(*setting)));

	*setting = (struct setting){ settings, must(strdup(attribute)), must(strdup(value)), 0 };
	settings = setting;
}

/* Prints nothing, because a message can block, and the other writes would wait for it. */
void restore_now(void)
{
	for (struct setting *setting = settings; setting; setting = setting->next) {
		for (int tries = 1;; tries++) {
			setting->error = write_text(guarded->dir, setting->attribute,
						    setting->value);
			if (!setting->error || tries == WRITE_TRIES)
				break;
			usleep(RETRY_PAUSE_US);
		}
	}
}

/* Cancels the writes and ends the guardian, once the display is as it should be left. */
void restore_disarm(void)
{
	if (write(guardian_pipe[1], "", 1) == 1)
		waitpid(guardian, NULL, 0);
	guardian = 0;
}

/* Any other child process calls this, so that it neither restores nor holds the pipe open. */
void restore_leave_to_parent(void)
{
	close(guardian_pipe[1]);
	guardian = 0;
}

static void restore_at_exit(void)
{
	if (!guardian)
		return;
	restore_now();
	restore_disarm();
	for (struct setting *setting = settings; setting; setting = setting->next)
		if (setting->error)
			note("%s: cannot restore %s: %s", guarded->name, setting->attribute,
			     strerror(setting->error));
}

static __noreturn void run_guardian(void)
{
	char dismissal;

	/* With a name of its own, the guardian survives "pkill -9 vklcd". */
	prctl(PR_SET_NAME, "lcd-guardian");
	close(guardian_pipe[1]);
	if (read(guardian_pipe[0], &dismissal, 1) != 1)
		restore_now();
	_exit(EXIT_SUCCESS);
}

/* The guardian blocks every signal, and leaves the process group, which may be killed as one. */
static void start_guardian(void)
{
	sigset_t all, usual;

	if (pipe2(guardian_pipe, O_CLOEXEC))
		die("cannot make a pipe: %s", strerror(errno));
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &usual);
	guardian = fork();
	if (!guardian)
		run_guardian();
	sigprocmask(SIG_SETMASK, &usual, NULL);
	if (guardian < 0)
		die("cannot start a process: %s", strerror(errno));
	setpgid(guardian, guardian);
}

/* Call this after the last restore_add(), and before the first change to the display. */
void restore_arm(const struct display *display)
{
	guarded = display;
	stop_catch();
	start_guardian();
	atexit(restore_at_exit);
}

void restore_arm_to_clear(const struct display *display, int line)
{
	char *message __free(text) = line_attribute(line, "message");

	restore_add(message, "");
	restore_arm(display);
}
