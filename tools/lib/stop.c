// SPDX-License-Identifier: GPL-2.0
/* Signals that end a wait instead of the process, so that a command can tidy the display */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

#include "log.h"
#include "stop.h"

/* After a stop signal, how long output may block on a full pipe before it is dropped */
#define READER_GRACE_US	200000

static atomic_int ending_signal, suspending_signal, reload_signal;
static sigset_t suspending_signals;
static void (*tidy_for_suspending)(void);
static int dev_null;

static void set_handler(int signal, void (*handler)(int signal))
{
	struct sigaction action = { .sa_handler = handler, .sa_flags = SA_RESTART };

	sigfillset(&action.sa_mask);
	sigaction(signal, &action, NULL);
}

/* A signal that was ignored at our start, as under nohup, stays ignored. */
static void catch_signal(int signal, void (*handler)(int signal), sigset_t *caught)
{
	struct sigaction action;

	if (sigaction(signal, NULL, &action) || action.sa_handler == SIG_IGN)
		return;
	set_handler(signal, handler);
	sigaddset(caught, signal);
}

/*
 * A read or write that blocks is restarted after this handler, and then finds
 * /dev/null in place of the pipe or terminal that held it up.
 */
static void drop_blocked_streams(int signal)
{
	int error = errno;

	(void)signal;
	dup2(dev_null, STDIN_FILENO);
	for (int fd = STDOUT_FILENO; fd <= STDERR_FILENO; fd++) {
		struct pollfd output = { fd, POLLOUT, 0 };

		if (!poll(&output, 1, 0))
			dup2(dev_null, fd);
	}
	errno = error;
}

/* Records the signal, and starts a repeating timer that unblocks stuck reads and writes. */
static void on_ending_signal(int signal)
{
	static const struct itimerval grace = { { 0, READER_GRACE_US }, { 0, READER_GRACE_US } };

	if (ending_signal)
		return;
	ending_signal = signal;
	set_handler(SIGALRM, drop_blocked_streams);
	setitimer(ITIMER_REAL, &grace, NULL);
}

/* Catches each signal that ends a process, except those that report a crash. */
void catch_stop_signals(void)
{
	static const int ending[] = {
		SIGHUP, SIGINT, SIGQUIT, SIGUSR1, SIGUSR2, SIGPIPE, SIGALRM, SIGTERM,
		SIGXCPU, SIGXFSZ, SIGVTALRM, SIGPROF, SIGIO, SIGPWR,
	};
	sigset_t needed;

	if (dev_null)
		return;
	dev_null = open("/dev/null", O_RDWR | O_CLOEXEC);
	if (dev_null < 0)
		die("cannot open /dev/null: %s", strerror(errno));
	sigemptyset(&needed);
	sigaddset(&needed, SIGALRM);
	for (int i = 0; i < ARRAY_SIZE(ending); i++)
		catch_signal(ending[i], on_ending_signal, &needed);
	for (int signal = SIGRTMIN; signal <= SIGRTMAX; signal++)
		catch_signal(signal, on_ending_signal, &needed);
	sigprocmask(SIG_UNBLOCK, &needed, NULL);
}

static void on_reload_signal(int signal)
{
	reload_signal = signal;
}

/* Also catches the stop signals. SIGHUP then only ends a wait; see consume_reload_signal(). */
void catch_reload_signal(void)
{
	sigset_t hang_up;

	catch_stop_signals();
	set_handler(SIGHUP, on_reload_signal);
	sigemptyset(&hang_up);
	sigaddset(&hang_up, SIGHUP);
	sigprocmask(SIG_UNBLOCK, &hang_up, NULL);
}

bool consume_reload_signal(void)
{
	return atomic_exchange(&reload_signal, 0);
}

static void on_suspending_signal(int signal)
{
	suspending_signal = signal;
}

/*
 * Defers Ctrl-Z and the other suspending signals to the next wait, which calls @tidy and then
 * suspends. That wait returns as soon as the process continues.
 */
void set_suspend_hook(void (*tidy)(void))
{
	static const int suspending[] = { SIGTSTP, SIGTTIN, SIGTTOU };

	tidy_for_suspending = tidy;
	sigemptyset(&suspending_signals);
	for (int i = 0; i < ARRAY_SIZE(suspending); i++)
		catch_signal(suspending[i], on_suspending_signal, &suspending_signals);
	sigprocmask(SIG_BLOCK, &suspending_signals, NULL);
}

static void suspend(void)
{
	int signal = suspending_signal;

	suspending_signal = 0;
	tidy_for_suspending();
	set_handler(signal, SIG_DFL);
	raise(signal);
	sigprocmask(SIG_UNBLOCK, &suspending_signals, NULL);
	sigprocmask(SIG_BLOCK, &suspending_signals, NULL);
	set_handler(signal, on_suspending_signal);
}

/* The exit status that a shell gives for the signal that is ending the command, or 0 */
int signal_exit_status(void)
{
	return ending_signal ? 128 + ending_signal : 0;
}

/*
 * Waits as poll() does. Signals are blocked from the test of the flags until ppoll(), which
 * would otherwise sleep through one that came in between.
 */
static void wait_for(struct pollfd *files, int count, const struct timespec *limit)
{
	sigset_t all, usual, waiting;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &usual);
	waiting = usual;
	for (int signal = 1; signal < NSIG; signal++)
		if (sigismember(&suspending_signals, signal) > 0)
			sigdelset(&waiting, signal);
	if (!ending_signal && !suspending_signal && !reload_signal)
		ppoll(files, count, limit, &waiting);
	sigprocmask(SIG_SETMASK, &usual, NULL);

	if (suspending_signal && !ending_signal)
		suspend();
}

/* These two return false once a signal is ending the command. */
bool wait_ms(int ms)
{
	wait_for(NULL, 0, &(struct timespec){ ms / 1000, ms % 1000 * 1000000L });
	return !ending_signal;
}

bool wait_any(struct pollfd *files, int count)
{
	wait_for(files, count, NULL);
	return !ending_signal;
}
