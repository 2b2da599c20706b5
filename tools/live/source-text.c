// SPDX-License-Identifier: GPL-2.0
/* The source of a text that never changes */

#include "lib/alloc.h"
#include "source.h"

static bool step_text(struct source *source, long long now_ms, bool readable)
{
	(void)now_ms;
	(void)readable;
	source->has_reading = true;
	source->due_ms = NEVER;
	return true;
}

struct source *text_source(const char *text)
{
	struct source *source = must(malloc(sizeof(*source)));

	*source = (struct source){ .step = step_text, .fd = -1 };
	set_reading_text(&source->reading, text);
	return source;
}
