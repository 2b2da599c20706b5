// SPDX-License-Identifier: GPL-2.0
/* Logging the engine's problems without repeats, and without blocking on standard error */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "lib/log.h"
#include "panel.h"

/* An intermittent problem is logged at most this often. */
#define REPEAT_MS	60000

/* Drops the message if standard error is full or has no reader; neither may stop the engine. */
void log_if_writable(const char *name, const char *message)
{
	char *line __free(text) = name ? format("[%s] %s", name, message) : format("%s", message);
	struct pollfd errors = { STDERR_FILENO, POLLOUT, 0 };

	if (poll(&errors, 1, 0) > 0 && errors.revents == POLLOUT)
		note("%s", line);
}

/* A @problem of no kind records that the last one is over. */
void log_once(const char *name, struct log *log, const struct problem *problem, long long now_ms)
{
	bool may_repeat = !log->has_problem && now_ms - log->last_ms >= REPEAT_MS;

	log->has_problem = problem->kind;
	if (!problem->kind || (!may_repeat && problem->cause == log->last.cause &&
			       !strcmp(problem->kind, log->last.kind ?: "")))
		return;
	log_if_writable(name, problem->text);
	log->last = *problem;
	log->last_ms = now_ms;
}

/* Logs an @error once for a whole display, however many lines fail. 0 means it works again. */
void log_display_error(const struct display *display, int error)
{
	char *message __free(text) = NULL;
	static const struct display *failing;

	if (error && display != failing) {
		message = error == ENOENT || error == ENODEV ?
			format("%s: the display has gone; waiting for it", display->name) :
			format("%s: cannot write to the display: %s; will keep trying",
			       display->name, strerror(error));
		log_if_writable(NULL, message);
	}
	if (error || display == failing)
		failing = error ? display : NULL;
}
