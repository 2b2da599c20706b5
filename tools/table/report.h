/* SPDX-License-Identifier: GPL-2.0 */
/* What is wrong or doubtful in a table, gathered so that one run tells all of it */
#ifndef VKLCD_TABLE_REPORT_H
#define VKLCD_TABLE_REPORT_H

#include "lib/macros.h"

#define MAX_MESSAGES	20

/* Only the first MAX_MESSAGES are kept, but all are counted. */
struct messages {
	int count;
	char *text[MAX_MESSAGES];
};

/* A report starts zeroed. */
struct report {
	struct messages errors;
	struct messages warnings;
};

__printf(2, 3) bool report_error(struct report *report, const char *pattern, ...);
__printf(2, 3) void report_warning(struct report *report, const char *pattern, ...);
void report_print(const struct report *report, const char *source);
void free_report(struct report *report);

#endif
