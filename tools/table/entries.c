// SPDX-License-Identifier: GPL-2.0
/* The pieces of a table's cells: applying the user's --cell to them, and listing the guesses */

#include <ctype.h>
#include <string.h>

#include "assembly.h"
#include "lib/str.h"

/* Whether @name, as in "dp" or "dp@5", is that text on that pin */
static bool matches_cell_name(const char *name, const char *text, int length, int pin)
{
	int number;

	if (strncmp(name, text, length))
		return false;
	name += length;
	return !*name || (*name++ == '@' && scan_number(&name, &number) && !*name && number == pin);
}

/* Of several --cell for one text, the last counts. */
static const struct answer *find_override(const struct table_job *job, bool *is_used,
					  const char *text, int length, int pin)
{
	const struct answer *override = NULL;

	for (int i = 0; i < job->cells; i++) {
		if (matches_cell_name(job->cell[i].name, text, length, pin)) {
			override = &job->cell[i].answer;
			is_used[i] = true;
		}
	}
	return override;
}

static void add_entries(struct assembly *assembly, const struct crossing *crossing, int pin,
			bool *is_used)
{
	const struct table_job *job = assembly->job;
	const char *text = crossing->text;
	const struct answer *whole = find_override(job, is_used, text, strlen(text), pin);
	struct piece pieces[MAX_PIECES];
	int count = cell_pieces(text, pieces);

	for (const struct piece *piece = pieces; piece < pieces + (whole ? 1 : count); piece++)
		*assembly->end++ = (struct entry){
			crossing, pin, *piece,
			.override = whole ?:
				find_override(job, is_used, piece->text, piece->length, pin),
		};
}

void list_entries(struct assembly *assembly)
{
	const struct table_job *job = assembly->job;
	bool *is_used = must(calloc(job->cells + 1, sizeof(*is_used)));

	/* Every cell has its own pixel by now, so there are at most MAX_PIXELS cells. */
	assembly->entry = must(calloc(MAX_PIXELS * MAX_PIECES, sizeof(*assembly->entry)));
	assembly->end = assembly->entry;
	for (int pin = 0; pin < TABLE_NUMBERS; pin++)
		for (int com = 0; com < TABLE_COMS; com++)
			if (assembly->table->at[pin][com].text)
				add_entries(assembly, &assembly->table->at[pin][com], pin, is_used);
	for (int i = 0; i < job->cells; i++)
		if (!is_used[i])
			report_error(assembly->report, "--cell: the table has no cell \"%s\"",
				     job->cell[i].name);
	free(is_used);
}

/* Returns the entry's kind and digit: those of its --cell, or else the table's. */
struct piece entry_meaning(const struct entry *entry)
{
	const struct answer *override = entry->override;
	unsigned int parts;

	if (!override)
		return entry->piece;
	if (override->kind != ANSWER_PART)
		return (struct piece){ .kind = PIECE_NAME };
	parts = parse_parts(override, 7);
	return (struct piece){
		.kind = parts == 1 << PART_POINT ? PIECE_POINT :
			parts == 1 << PART_COLON ? PIECE_COLON : PIECE_SEGMENTS,
		.digit = override->number,
	};
}

/* Guesses that the entry is of @kind. A @doubt that is not NULL replaces an earlier one. */
void mark_as_guess(struct entry *entry, enum piece_kind kind, const char *doubt)
{
	entry->piece.kind = kind;
	entry->is_guess = true;
	entry->doubt = doubt ?: entry->doubt;
}

/* The entry's name for --cell, with its pin if another pin has the same text */
static char *entry_name(const struct assembly *assembly, const struct entry *entry)
{
	char *name __free(text) = must(strndup(entry->piece.text, entry->piece.length));
	const struct piece *piece = &entry->piece;

	for (char *at = name; *at; at++)
		*at = toupper((unsigned char)*at);
	for (struct entry *other = assembly->entry; other < assembly->end; other++)
		if (other->pin != entry->pin && other->piece.length == piece->length &&
		    !memcmp(other->piece.text, piece->text, piece->length))
			return format("%s@%d", name, entry->pin);
	return must(strdup(name));
}

static void describe_guess(const struct piece *piece, struct guess *guess)
{
	char letters[STROKES * 2 + 1] = "";

	if (is_mark(piece)) {
		bool is_point = piece->kind == PIECE_POINT;

		guess->answer = format("%d%c", piece->digit, is_point ? '.' : ':');
		guess->meaning = format("the %s after digit %d", is_point ? "point" : "colon",
					piece->digit);
	} else if (piece->kind == PIECE_SEGMENTS) {
		for (int stroke = 0; stroke < STROKES; stroke++)
			if (piece->strokes & STROKE_BIT(stroke))
				strcat(letters, stroke_name(stroke));
		guess->answer = format("%d%s", piece->digit, letters);
		guess->meaning = format("%s of digit %d", letters, piece->digit);
	} else {
		char *name __free(text) = must(strndup(piece->text, piece->length));

		/* The mapper's answers allow fewer characters in a name than a table does. */
		for (char *at = name; *at; at++)
			*at = isalnum((unsigned char)*at) ? *at : '_';
		guess->answer = format("icon %s", name);
		guess->meaning = format("an icon");
	}
}

void list_guesses(struct assembly *assembly)
{
	struct table_job *job = assembly->job;

	job->guess = must(reallocarray(job->guess, assembly->end - assembly->entry + 1,
				       sizeof(*job->guess)));
	for (struct entry *entry = assembly->entry; entry < assembly->end; entry++) {
		struct guess *guess = &job->guess[job->guesses];

		if (!entry->is_guess || entry->override)
			continue;
		job->guesses++;
		*guess = (struct guess){
			.name = entry_name(assembly, entry),
			.place = must(strdup(entry->crossing->place)),
			.doubt = entry->doubt,
			.pixel = entry->crossing->pixel,
		};
		describe_guess(&entry->piece, guess);
		if (guess->doubt)
			report_warning(assembly->report,
				       "%s is taken as %s, which is in doubt: %s; to change it, edit --cell '%s=%s'",
				       guess->place, guess->meaning, guess->doubt, guess->name,
				       guess->answer);
	}
}
