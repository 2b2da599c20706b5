// SPDX-License-Identifier: GPL-2.0
/*
 * A source that a child process reads at intervals. A read that hangs, as on a stuck bus, then
 * holds up nothing else. A hung child may outlast any signal, and no other starts until it is gone.
 */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/param.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/stop.h"
#include "source.h"

#define RETRY_MS		1000
#define MIN_TIMEOUT_MS	3000
/* How long a source that is paused waits for its child to end */
#define CHILD_END_MS		200

struct polled {
	struct source source;
	reader_t *reader;
	struct polling polling;

	/* The child, whose pipe is source.fd; or 0 */
	pid_t child;
	/* The child has not timed out, so its result will be used. */
	bool is_awaited;
	/* The last try's outcome */
	struct reading outcome;

	long long started_ms, next_ms;
	/* How long the last successful attempt took */
	int usual_ms;
	/* When source.reading turns to dashes, unless a try succeeds before */
	long long expiry_ms;
	char subject[];
};

/* Closes our own descriptors. Inherited ones stay open, since the file may be /dev/fd/3. */
static void close_cloexec_files(void)
{
	char **names __free(list) = list_dir("/proc/self/fd");

	for (char **name = names; *name; name++)
		if (fcntl(atoi(*name), F_GETFD) == FD_CLOEXEC)
			close(atoi(*name));
}

/* The child keeps none of the command's signal handlers, locks and pipes, nor its terminal. */
static __noreturn void run_child(struct polled *polled, int output, pid_t parent)
{
	struct reading outcome = {};
	sigset_t none;

	for (int number = 1; number < NSIG; number++)
		signal(number, SIG_DFL);
	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
	prctl(PR_SET_PDEATHSIG, SIGTERM);
	/* The child is renamed to survive "pkill -9 vklcd", and then kill a command's children. */
	rename_process("lcd-reader");
	setsid();
	if (getppid() != parent || dup2(output, STDOUT_FILENO) < 0)
		_exit(EXIT_FAILURE);
	close_cloexec_files();

	polled->reader(polled->subject, polled->polling.style, &outcome);
	outcome.taken_us = read_ns(CLOCK_MONOTONIC) / 1000;
	outcome.is_absent &= polled->polling.style->when == WHEN_PRESENT;
	if (outcome.is_absent)
		outcome.problem.kind = NULL;
	_exit(write(STDOUT_FILENO, &outcome, sizeof(outcome)) < 0);
}

/* Returns an errno. Signals are blocked until the child has reset the inherited handlers. */
static int start_child(struct polled *polled)
{
	pid_t parent = getpid(), child;
	sigset_t all, usual;
	int ends[2], error;

	if (pipe2(ends, O_CLOEXEC))
		return errno;
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &usual);
	child = fork();
	if (!child)
		run_child(polled, ends[1], parent);
	error = errno;
	sigprocmask(SIG_SETMASK, &usual, NULL);
	close(ends[1]);
	if (child < 0) {
		close(ends[0]);
		return error;
	}

	polled->child = child;
	polled->source.fd = ends[0];
	polled->is_awaited = true;
	return 0;
}

static void reap_child(struct polled *polled, int wait_options)
{
	waitpid(polled->child, NULL, wait_options);
	close(polled->source.fd);
	polled->source.fd = -1;
	polled->child = 0;
	polled->is_awaited = false;
}

static bool publish_outcome(struct polled *polled)
{
	polled->source.reading = polled->outcome;
	polled->source.has_reading = true;
	polled->expiry_ms = NEVER;
	return true;
}

/*
 * Schedules the next attempt, and returns whether there is a new reading. After a failed attempt,
 * the last good reading is kept until it expires.
 */
static bool finish_attempt(struct polled *polled, long long now_ms)
{
	struct source *source = &polled->source;
	bool failed = polled->outcome.problem.kind;
	int pause_ms = polled->polling.interval_ms;

	pause_ms = failed ? MIN(pause_ms, RETRY_MS) : MAX(pause_ms, polled->outcome.period_ms);
	polled->next_ms = polled->started_ms + pause_ms;
	if (failed)
		polled->expiry_ms = MIN(polled->expiry_ms, polled->started_ms + GRACE_MS);
	else
		polled->usual_ms = now_ms - polled->started_ms;
	if (polled->polling.count && !--polled->polling.count) {
		polled->next_ms = NEVER;
		source->has_ended = true;
	}

	if (failed && !source->has_ended && source->has_reading && !source->reading.problem.kind)
		return false;
	return publish_outcome(polled);
}

/*
 * Takes the child's reading, and reaps it. One write has put it all into the pipe, which has at
 * least two pages. Returns whether an attempt has ended.
 */
static bool read_from_child(struct polled *polled)
{
	bool was_awaited = polled->is_awaited;
	ssize_t size = sizeof(polled->outcome);

	if (was_awaited && read(polled->source.fd, &polled->outcome, size) != size)
		set_problem(&polled->outcome.problem, "the process that reads it was killed");
	reap_child(polled, 0);
	return was_awaited;
}

static void set_timeout_problem(struct polled *polled)
{
	set_problem(&polled->outcome.problem, "%.380s gives no reading in time; %s",
		    *polled->subject ? polled->subject : "the CPU's sensor",
		    "pipe it into 'vklcd show' if it stays open, or raise the interval");
}

static long long deadline_ms(const struct polled *polled)
{
	return polled->started_ms + MAX(polled->polling.interval_ms, MIN_TIMEOUT_MS);
}

/* Starts a child to take a reading. Returns true if the attempt has failed at once. */
static bool start_attempt(struct polled *polled, long long now_ms)
{
	int error;

	/* Attempts start on schedule, so sources with one interval share their wake-ups. */
	polled->started_ms = now_ms - polled->next_ms < MIN(polled->polling.interval_ms, RETRY_MS) ?
			     polled->next_ms : now_ms;
	/* The expiry allows for the usual delay, so a slow source does not flash dashes. */
	if (!polled->source.has_reading || !polled->source.reading.problem.kind)
		polled->expiry_ms = MIN(polled->expiry_ms, polled->started_ms +
					MAX(GRACE_MS, polled->usual_ms + RETRY_MS));

	if (polled->child) {
		set_timeout_problem(polled);
		return true;
	}
	error = start_child(polled);
	if (error)
		set_problem(&polled->outcome.problem, "cannot start a process: %s",
			    strerror(error));
	return error;
}

static bool step_polled(struct source *source, long long now_ms, bool readable)
{
	struct polled *polled = (struct polled *)source;
	bool is_new = readable && read_from_child(polled) && finish_attempt(polled, now_ms);

	if (polled->is_awaited && now_ms >= deadline_ms(polled)) {
		kill(polled->child, SIGTERM);
		polled->is_awaited = false;
		polled->started_ms = now_ms;
		set_timeout_problem(polled);
		is_new |= finish_attempt(polled, now_ms);
	}
	if (now_ms >= polled->expiry_ms) {
		if (!polled->outcome.problem.kind)
			set_problem(&polled->outcome.problem, "still waiting for a reading");
		is_new = publish_outcome(polled);
	}
	if (!polled->is_awaited && now_ms >= polled->next_ms && start_attempt(polled, now_ms))
		is_new |= finish_attempt(polled, now_ms);

	source->due_ms = MIN(polled->is_awaited ? deadline_ms(polled) : polled->next_ms,
			     polled->expiry_ms);
	return is_new;
}

static void pause_polled(struct source *source)
{
	struct polled *polled = (struct polled *)source;

	if (polled->child) {
		struct pollfd hang_up = { source->fd, 0, 0 };

		kill(polled->child, SIGTERM);
		reap_child(polled, poll(&hang_up, 1, CHILD_END_MS) > 0 ? 0 : WNOHANG);
	}
	source->has_reading &= source->has_ended;
	source->due_ms = 0;
	polled->next_ms = source->has_ended ? NEVER : 0;
	polled->expiry_ms = NEVER;
}

struct source *polled_source(reader_t *reader, const char *subject, struct polling polling)
{
	struct polled *polled = must(calloc(1, sizeof(*polled) + strlen(subject) + 1));

	polled->source = (struct source){ .step = step_polled, .pause = pause_polled, .fd = -1 };
	polled->reader = reader;
	polled->polling = polling;
	polled->expiry_ms = NEVER;
	memcpy(polled->subject, subject, strlen(subject));
	return &polled->source;
}
