/* SPDX-License-Identifier: GPL-2.0 */
/* A source that a child process reads at intervals */
#ifndef VKLCD_LIVE_POLLED_H
#define VKLCD_LIVE_POLLED_H

#include "source.h"

/* Runs in the child, which gets SIGTERM once its reading is no longer wanted. */
typedef void reader_t(const char *subject, const struct decimal *scale, struct reading *reading);

/* @subject and @scale, which may be NULL, are copied and handed to @reader. */
struct source *polled_source(reader_t *reader, const char *subject, const struct decimal *scale,
			     struct polling polling);

#endif
