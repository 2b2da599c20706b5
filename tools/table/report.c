// SPDX-License-Identifier: GPL-2.0
/* What is wrong or doubtful in a table, gathered so that one run tells all of it */

#include <stdarg.h>

#include "edges.h"
#include "lib/log.h"

bool add_message(struct messages *messages, const char *pattern, ...)
{
	va_list args;

	va_start(args, pattern);
	if (messages->count < MAX_MESSAGES)
		messages->text[messages->count] = vformat(pattern, args);
	va_end(args);
	messages->count++;
	return false;
}

static void print_messages(const struct messages *messages, const char *source, const char *kind)
{
	for (int i = 0; i < messages->count && i < MAX_MESSAGES; i++)
		note("%s: %s%s", source, kind, messages->text[i]);
	if (messages->count > MAX_MESSAGES)
		note("%s: %sand %d more", source, kind, messages->count - MAX_MESSAGES);
}

void report_print(const struct report *report, const char *source)
{
	print_messages(&report->warnings, source, "warning: ");
	print_messages(&report->errors, source, "");
}

void free_report(struct report *report)
{
	for (int i = 0; i < MAX_MESSAGES; i++) {
		free(report->errors.text[i]);
		free(report->warnings.text[i]);
	}
}
