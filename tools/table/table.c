// SPDX-License-Identifier: GPL-2.0
/* From a data sheet's table to a glass, with no input or output */

#include "assembly.h"
#include "lib/macros.h"

/* Records a --cell or an answer for the cell @name. Returns what is wrong with @typed, or NULL. */
const char *job_add_override(struct table_job *job, const char *name, const char *typed)
{
	struct answer answer;
	const char *problem = parse_answer(typed, &answer);

	if (problem)
		return problem;
	if (answer.kind < ANSWER_NO || answer.kind > ANSWER_GAUGE)
		return PIXEL_ANSWERS;
	if (answer.kind == ANSWER_PART && !parse_parts(&answer, 7) && !parse_parts(&answer, 14) &&
	    !parse_parts(&answer, 16))
		return "No digit has such a part; they are a to m, '.' and ':'.";
	if (answer.kind != ANSWER_GAUGE && answer.number >= TABLE_NUMBERS)
		return "No digit has such a number.";

	job->cell = must(reallocarray(job->cell, job->cells + 1, sizeof(*job->cell)));
	job->cell[job->cells++] = (struct cell_override){ normalise_cell_text(name), answer };
	return NULL;
}

/* Takes back the last job_add_override(). */
void job_drop_override(struct table_job *job)
{
	free(job->cell[--job->cells].name);
}

static void forget_guesses(struct table_job *job)
{
	while (job->guesses) {
		struct guess *guess = &job->guess[--job->guesses];

		free(guess->name);
		free(guess->answer);
		free(guess->place);
		free(guess->meaning);
	}
}

void free_job(struct table_job *job)
{
	forget_guesses(job);
	while (job->cells)
		job_drop_override(job);
	free(job->guess);
	free(job->cell);
}

static void assemble(struct assembly *assembly)
{
	list_entries(assembly);
	find_digits(assembly);
	if (!place_digits(assembly))
		return;
	guess_letters(assembly);
	guess_marks(assembly);
	fill_glass(assembly);
	list_guesses(assembly);
}

/* How many COMs the chip must scan for the table that was read */
int job_commons(const struct table_job *job)
{
	int commons = 0;

	for (int i = 0; i < job->coms.chip.count; i++)
		if (job->coms.chip.number[i] >= commons)
			commons = job->coms.chip.number[i] + 1;
	return commons;
}

/* The SEGs whose pins this table needs as COMs */
static uint64_t segs_used_as_coms(const struct table *table, struct table_job *job)
{
	struct report unheard __free(report) = {};

	if (!map_coms_to_chip(table, &job->com_wiring, &job->coms, &unheard) ||
	    job_commons(job) <= 4)
		return 0;
	return job->com_segs;
}

static bool read_table(struct table *table, const char *text, struct table_job *job,
		       struct report *report)
{
	struct edge_wiring segs = job->seg_wiring;

	if (!table_find(table, text, report))
		return false;
	segs.available &= ~segs_used_as_coms(table, job);
	if (!map_pins_to_chip(table, &segs, &job->pins, report) &&
	    segs.available != job->seg_wiring.available)
		report_error(report, "for more than 4 COMs, the chip's first SEGs become COMs");
	/* The COMs are numbered even if the pins failed, so that one run reports both. */
	if (job->pins.table.count)
		map_coms_to_chip(table, &job->com_wiring, &job->coms, report);
	if (report->errors.count)
		return false;
	set_crossing_pixels(table, &job->pins, &job->coms);
	return true;
}

/* @text is UTF-8. Returns false if @report has errors, and may then leave part of a glass. */
bool table_to_glass(const char *text, struct table_job *job, struct glass *glass,
		    struct report *report)
{
	static struct table table;
	struct assembly assembly = { &table, job, glass, .report = report };

	glass_clear(glass);
	forget_guesses(job);
	job->order = job->given_order;
	job->letters = job->given_letters;
	if (read_table(&table, text, job, report))
		assemble(&assembly);
	free(assembly.entry);
	table_clear(&table);
	return !report->errors.count;
}
