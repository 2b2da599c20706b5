// SPDX-License-Identifier: GPL-2.0
/* vklcd map: the dialogue that finds a glass's map by lighting its pixels */

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display/takeover.h"
#include "lib/input.h"
#include "lib/log.h"
#include "lib/stop.h"
#include "map.h"
#include "mapper/history.h"
#include "overlay/overlay.h"

/* Saved answers are valid only for the same questions. Raise this when the questions change. */
#define QUESTIONS_VERSION	1

struct session {
	const struct display *display;
	struct number_list segs;
	struct history history;
	const char *saved_path;
	/* The first line of the saved answers, which names the chip */
	char *heading;
	/* Blink the pixels in question, instead of lighting them alone; "where" toggles it. */
	bool wants_blink;
};

static bool is_blinking(const struct session *session)
{
	enum question question = session->history.mapper.question;

	return session->wants_blink && (question == ASK_PIXEL || question == ASK_ANY);
}

/* Lights the question's pixels. Returns what the attribute "ram" then reads, to be freed. */
static char *light_question_pixels(const struct session *session)
{
	const struct display *display = session->display;
	struct image image;

	mapper_image(&session->history.mapper, session->segs.number, &image);
	if (is_blinking(session)) {
		display_set_image(display, "blink_mask", &image);
		memset(&image, true, sizeof(image));
	}
	display_set_number(display, "blink_period_ms", is_blinking(session) ? 1000 : 0);
	display_set_image(display, "ram", &image);
	return display_get(display, "ram");
}

/* A bad answer from a file is fatal, as the file's later answers would go to wrong questions. */
static void reject_answer(const char *problem)
{
	struct stat input;

	if (!fstat(STDIN_FILENO, &input) && S_ISREG(input.st_mode)) {
		fflush(stdout);
		fprintf(stderr, "vklcd: line %d of the input: %s\n", input_line_number(), problem);
		exit(EXIT_FAILURE);
	}
	printf("! %s\n> ", problem);
}

static const char *apply_answer(struct session *session, const struct answer *answer)
{
	struct history *history = &session->history;
	const char *problem = NULL;

	if (answer->kind == ANSWER_WHERE) {
		session->wants_blink = !session->wants_blink;
		puts(session->wants_blink ?
		     "Pixels in question now blink; 'where' again ends that." :
		     "Pixels in question are now lit alone.");
	} else if (answer->kind == ANSWER_HELP) {
		prompt_help();
	} else {
		problem = history_apply(history, answer);
		if (!problem && history->mapper.question != ASK_NO_MORE)
			history_save(history, session->saved_path, session->heading);
	}
	return problem;
}

static bool ram_has_changed(const struct display *display, const char *ram)
{
	char *now __free(text) = display_get(display, "ram");

	return strcmp(now, ram);
}

/* Asks one question. Returns false on "quit", or when the input ends. */
static bool ask_question(struct session *session)
{
	char *ram __free(text) = light_question_pixels(session);
	struct answer answer;

	if (display_is_upside_down(session->display))
		prompt_upside_down();
	prompt_question(&session->history.mapper, session->history.count + 1, is_blinking(session));
	for (const char *typed; (typed = input_read_line());) {
		const char *problem = parse_answer(typed, &answer);

		if (answer.kind == ANSWER_QUIT)
			break;
		if (answer.kind == ANSWER_EMPTY) {
			fputs("> ", stdout);
			continue;
		}
		if (ram_has_changed(session->display, ram)) {
			reject_answer("Another program has written to the display, so that answer\n"
				      "does not count. Stop that program and look again.");
			return true;
		}
		if (!problem)
			problem = apply_answer(session, &answer);
		if (!problem)
			return true;
		reject_answer(problem);
	}
	return false;
}

static void start_session(struct session *session, bool restart)
{
	char *chip __free(text) = display_get(session->display, "chip");
	char *segs __free(text) = display_get(session->display, "segs");
	const struct display *display = session->display;
	struct history *history = &session->history;

	session->heading = format("vklcd map %d: %s, seg %s, %d commons", QUESTIONS_VERSION, chip,
				  segs, display->commons);
	session->segs = list_set_bits(display->segs);
	history_start(history, session->segs.count, display->commons);
	if (!restart)
		history_load(history, session->saved_path, session->heading);

	take_over_display(display);
	/* Save now, so that an unwritable folder is reported before any answer is typed. */
	history_save(history, session->saved_path, session->heading);

	print_escaped_line(stdout, "Mapping the glass of %s (%s).", display->name, chip);
	prompt_help();
	if (history->count)
		printf("\nCarrying on after %d saved answers; --restart would discard them.\n",
		       history->count);
}

char *overlay_from_questions(const char *display, const char *answers_path, bool restart)
{
	static struct session session;
	static struct glass glass;
	char *source;

	session.display = display_open(display);
	session.saved_path = answers_path;
	overlay_check(session.display);

	start_session(&session, restart);
	while (session.history.mapper.question != ASK_NO_MORE) {
		if (ask_question(&session))
			continue;
		putchar('\n');
		note("not finished; %s has %d answers, and the same command carries on",
		     answers_path, session.history.count);
		exit(signal_exit_status() ?: EXIT_FAILURE);
	}
	mapper_glass(&session.history.mapper, session.segs.number, &glass);
	source = overlay_source(session.display, &glass);
	printf("\nFinished after %d answers.\n", session.history.count);
	return source;
}
