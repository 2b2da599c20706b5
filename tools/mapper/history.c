// SPDX-License-Identifier: GPL-2.0
/* The answers so far. Replaying them rebuilds the mapper, which is how undo and resume work. */

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "lib/file.h"
#include "mapper.h"

static const char *undo_last_answer(struct history *history)
{
	struct mapper *mapper = &history->mapper;

	if (!history->count)
		return "There is nothing to undo.";
	history->count--;
	mapper_start(mapper, mapper->columns, mapper->commons, mapper->old);
	for (int i = 0; i < history->count; i++)
		mapper_apply(mapper, &history->answers[i]);
	return NULL;
}

/* Like mapper_apply(), but records the answer, and also takes "undo". */
const char *history_apply(struct history *history, const struct answer *answer)
{
	const char *problem;

	if (answer->kind == ANSWER_UNDO)
		return undo_last_answer(history);
	problem = mapper_apply(&history->mapper, answer);
	if (problem)
		return problem;
	history->answers = must(realloc(history->answers, (history->count + 1) * sizeof(*answer)));
	history->answers[history->count++] = *answer;
	return NULL;
}

void history_save(const struct history *history, const char *path, const char *heading)
{
	char *text __free(text) = format("%s\n", heading);

	for (int i = 0; i < history->count; i++)
		append(&text, "%s\n", history->answers[i].text);
	replace_file(path, text);
}

/* Replays the saved answers, if there are any. Exits if their first line is not @heading. */
void history_load(struct history *history, const char *path, const char *heading)
{
	char *line __free(text) = NULL;
	FILE *in = fopen(path, "re");
	struct answer answer;
	size_t size;

	if (!in && errno == ENOENT)
		return;
	if (!in)
		die("cannot read %s: %s", path, strerror(errno));
	if (getline(&line, &size, in) < 0 || parse_answer(line, &answer) ||
	    strcmp(answer.text, heading))
		die("%s is from another chip, map or version; --restart discards it", path);

	for (int number = 2; getline(&line, &size, in) > 0; number++)
		if (history->mapper.question == ASK_NO_MORE || parse_answer(line, &answer) ||
		    (answer.kind != ANSWER_EMPTY && history_apply(history, &answer)))
			die("%s: line %d does not fit; --restart discards the file", path, number);
	fclose(in);
}
