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

static bool same_problem(const struct problem *one, const struct problem *other)
{
	return one->code == other->code && one->cause == other->cause;
}

void log_problem_once(struct section *section, const struct problem *problem, long long now_ms)
{
	bool may_repeat = !section->has_problem && now_ms - section->last_problem_ms >= REPEAT_MS;

	section->has_problem = problem->code;
	if (!problem->code || (same_problem(problem, &section->last_problem) && !may_repeat))
		return;
	log_if_writable(section->name, problem->text);
	section->last_problem = *problem;
	section->last_problem_ms = now_ms;
}

void log_warning_once(struct section *section, const struct problem *warning)
{
	if (!warning->code || same_problem(warning, &section->last_warning))
		return;
	log_if_writable(section->name, warning->text);
	section->last_warning = *warning;
}

/* Logs an @error once for a whole display, however many lines fail. 0 means it works again. */
void log_display_error(const struct display *display, int error)
{
	static const struct display *failing;

	char *message __free(text) = NULL;

	if (error == ENOENT || error == ENODEV)
		message = format("%s: the display has gone; waiting for it", display->name);
	else if (error)
		message = format("%s: cannot write to the display: %s; will keep trying",
				 display->name, strerror(error));
	if (error && display != failing)
		log_if_writable(NULL, message);
	if (error || display == failing)
		failing = error ? display : NULL;
}
