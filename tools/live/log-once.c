// SPDX-License-Identifier: GPL-2.0
/* Telling the user what is wrong, once, and without holding up the glass */

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "lib/log.h"
#include "log-once.h"

/* A problem that comes and goes is told at most this often. */
#define REPEAT_MS	60000

/* Drops the message if standard error is full or has no reader; neither may stop the engine. */
void tell(const char *name, const char *message)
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

void tell_problem(struct section *section, const struct problem *problem, long long now_ms)
{
	bool may_repeat = !section->has_problem && now_ms - section->last_problem_ms >= REPEAT_MS;

	section->has_problem = problem->code;
	if (!problem->code || (same_problem(problem, &section->last_problem) && !may_repeat))
		return;
	tell(section->name, problem->text);
	section->last_problem = *problem;
	section->last_problem_ms = now_ms;
}

void tell_warning(struct section *section, const struct problem *warning)
{
	if (!warning->code || same_problem(warning, &section->last_warning))
		return;
	tell(section->name, warning->text);
	section->last_warning = *warning;
}

/* Call this when a place starts to fail, and with 0 when it works. A display's places are one. */
void tell_display(const struct display *display, int error)
{
	static const struct display *failing;

	char *message __free(text) = NULL;

	if (error && display != failing) {
		if (error == ENOENT || error == ENODEV)
			message = format("%s: the display has gone; waiting for it", display->name);
		else
			message = format("%s: cannot write to the display: %s; will keep trying",
					 display->name, strerror(error));
		tell(NULL, message);
	}
	if (error || display == failing)
		failing = error ? display : NULL;
}
