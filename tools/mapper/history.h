/* SPDX-License-Identifier: GPL-2.0 */
/* The answers so far. Replaying them rebuilds the mapper, which is how undo and resume work. */
#ifndef VKLCD_MAPPER_HISTORY_H
#define VKLCD_MAPPER_HISTORY_H

#include "mapper.h"

struct history {
	struct mapper mapper;
	struct answer *answers;
	int count;
};

void history_start(struct history *history, int columns, int commons);
const char *history_apply(struct history *history, const struct answer *answer);
void history_save(const struct history *history, const char *path, const char *heading);
void history_load(struct history *history, const char *path, const char *heading);

#endif
