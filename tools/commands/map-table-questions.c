// SPDX-License-Identifier: GPL-2.0
/*
 * vklcd map --table: asking what a table cannot say. Each answer is what --cell or --letters would
 * have given, and the table is read again after it, since it may change the other guesses.
 */

#include <stdio.h>
#include <string.h>

#include "display/place.h"
#include "lib/input.h"
#include "lib/log.h"
#include "lib/stop.h"
#include "map.h"

struct dialogue {
	const char *text;
	struct table_job *job;
	struct glass *glass;
	/* The running display, or NULL with --chip */
	const struct display *display;
	/* How many of the job's overrides came from --cell, and so cannot be undone */
	int given_cells;
};

/* Parses the table with the answers so far. Returns the first error, to be freed, or NULL. */
static char *reread_table(const struct dialogue *dialogue)
{
	struct report report __free(report) = {};

	if (table_to_glass(dialogue->text, dialogue->job, dialogue->glass, &report))
		return NULL;
	return must(strdup(report.errors.text[0]));
}

/* Exits if the person quits. */
const char *read_answer(struct answer *answer)
{
	const char *typed;

	fputs("> ", stdout);
	typed = input_read_line();
	if (typed)
		parse_answer(typed, answer);
	if (typed && answer->kind != ANSWER_QUIT)
		return typed;
	putchar('\n');
	note("not finished, so nothing is written");
	exit(signal_exit_status() ?: EXIT_FAILURE);
}

void light_for_question(const struct display *display, const struct image *image)
{
	static bool is_taken_over;

	if (!is_taken_over)
		take_over_display(display);
	is_taken_over = true;
	display_set_image(display, "ram", image);
	if (display_is_upside_down(display))
		prompt_upside_down();
}

static bool accepts_guess(const struct answer *answer)
{
	return answer->kind == ANSWER_EMPTY || answer->kind == ANSWER_YES;
}

static void ask_letters(const struct dialogue *dialogue)
{
	char *guess __free(text) = letters_text(&dialogue->job->letters);
	struct table_job *job = dialogue->job;
	int segments = job->letters.count;

	prompt_legend(dialogue->glass);
	puts("Makers letter the segments differently. Give the data sheet's letters for these:");
	for (int segment = 0; segment < segments; segment++)
		printf(" %s", segment_name(segments, segment));
	printf("\nEnter keeps %s.\n", guess);
	for (;;) {
		char *problem __free(text) = NULL;
		struct answer answer;
		const char *typed = read_answer(&answer);

		if (!parse_letters(accepts_guess(&answer) ? guess : typed, &job->given_letters))
			problem = format("Give %d letters in a row.", segments);
		else
			problem = reread_table(dialogue);
		if (!problem)
			return;
		printf("! %s\n", problem);
	}
}

static void print_question(const struct dialogue *dialogue, const struct guess *guess)
{
	int done = dialogue->job->cells - dialogue->given_cells;
	struct image image = {};

	light_pixel(&image, guess->pixel);
	if (dialogue->display)
		light_for_question(dialogue->display, &image);
	printf("\n--- Cell %d of %d ---\n", done + 1, done + dialogue->job->guesses);
	printf("%s is taken as %s%s%s.\n", guess->place, guess->meaning,
	       guess->doubt ? ", which is in doubt:\n" : "", guess->doubt ?: "");
	printf("What is %s? Enter keeps '%s'.\n", dialogue->display ? "lit" : "it", guess->answer);
}

/* Asks about the job's first guess. A good answer removes that guess from the list. */
static void ask_cell(const struct dialogue *dialogue)
{
	char *conflict __free(text) = NULL;
	struct table_job *job = dialogue->job;
	const char *typed, *problem = NULL;
	struct answer answer;

	print_question(dialogue, job->guess);
	typed = read_answer(&answer);
	if (answer.kind == ANSWER_UNDO && job->cells > dialogue->given_cells) {
		job_drop_override(job);
	} else if (answer.kind == ANSWER_HELP) {
		prompt_legend(dialogue->glass);
	} else if (IS_ONE_OF(answer.text, "n", "no")) {
		problem = "Say what it is instead, or 'none' if it is nothing.";
	} else {
		problem = job_add_override(job, job->guess->name,
					   accepts_guess(&answer) ? job->guess->answer : typed);
		conflict = problem ? NULL : reread_table(dialogue);
		if (conflict)
			job_drop_override(job);
	}
	if (problem || conflict)
		printf("! %s\n", problem ?: conflict);
	free(reread_table(dialogue));
}

/* Adds the answers to @job. A table that has an error gets no questions. */
void ask_about_guesses(const char *text, struct table_job *job, struct glass *glass,
		       const struct display *display)
{
	char *error __free(text) = NULL, *digits __free(text) = NULL, *letters __free(text) = NULL;
	struct dialogue dialogue = { text, job, glass, display, job->cells };

	error = reread_table(&dialogue);
	if (error)
		return;
	digits = number_list_text(&job->order.list);
	if (job->letters.count && !job->given_letters.count) {
		ask_letters(&dialogue);
		letters = letters_text(&job->given_letters);
	}
	if (job->guesses) {
		prompt_legend(glass);
		printf("The table's digits, from the left, are %s.\n", digits);
		puts("It cannot say what some cells are. 'undo' goes back, and 'quit' stops.");
	}
	while (job->guesses)
		ask_cell(&dialogue);

	if (!letters && job->cells == dialogue.given_cells)
		return;
	puts("\nThese options give the same answers:");
	if (letters)
		printf("  --letters %s\n", letters);
	for (int i = dialogue.given_cells; i < job->cells; i++)
		printf("  --cell '%s=%s'\n", job->cell[i].name, job->cell[i].answer.text);
	putchar('\n');
}
