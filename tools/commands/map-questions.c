// SPDX-License-Identifier: GPL-2.0
/* vklcd map: the dialogue that finds a glass's map by lighting its pixels */

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display/place.h"
#include "dt/tree.h"
#include "glass/probe.h"
#include "lib/input.h"
#include "lib/log.h"
#include "lib/stop.h"
#include "map.h"
#include "overlay/overlay.h"

/* Saved answers are valid only for the same questions. Raise this when the questions change. */
#define QUESTIONS_VERSION	1

struct session {
	const struct display *display;
	/* The chip's number for each of the mapper's pixels, and the other way round */
	short to_chip[MAX_PIXELS], from_chip[MAX_PIXELS];
	struct history history;
	const char *saved_path;
	/* The first line of the saved answers, which names the chip and any map that is edited */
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
	const struct mapper *mapper = &session->history.mapper;
	struct image image = {};

	for (int pixel = 0; pixel < mapper->pixels; pixel++)
		image.lit[session->to_chip[pixel]] = mapper->lit.lit[pixel];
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

/* A checksum, by which saved answers are replayed only on the map that they were given for */
static unsigned int sum_pixels(const struct glass *glass)
{
	unsigned int sum = 0;

	for (int i = 0; i < glass->digits; i++)
		for (int part = 0; part < DIGIT_PARTS; part++)
			sum = sum * 31 + glass->digit[i].pixel[part];
	for (int line = 0; line < glass->lines; line++)
		sum = (sum * 31 + glass->sign[line][0]) * 31 + glass->sign[line][1];
	for (int i = 0; i < glass->icons; i++)
		for (int at = 0; at < glass->icon[i].pixels; at++)
			sum = sum * 31 + glass->icon[i].pixel[at];
	return sum;
}

/* Returns the display's map as it is written, before the driver has rotated it. */
static const struct glass *read_old_map(struct session *session)
{
	const struct display *display = session->display;
	struct probe *probe __free(probe) = NULL;
	struct tree_property *rotation;
	static struct tree_node *node;
	static struct glass old;

	display_require_glass(display);
	node = tree_from_sysfs(display->node->path);
	rotation = tree_property(node, "rotation");
	if (rotation)
		memset(rotation->value, 0, rotation->size);
	probe = probe_running(node, display->segs, display->commons);
	if (probe_error(probe) || display->glass.icons > MAX_PIXELS)
		die("%s: %s", display->name, probe_error(probe) ?: "it has too many icons to edit");
	probe_get_glass(probe, display->name, &old);
	append(&session->heading, ", editing %08x", sum_pixels(&old));
	glass_renumber(&old, session->from_chip);
	return &old;
}

static void start_session(struct session *session, const struct map_options *options)
{
	char *chip __free(text) = display_get(session->display, "chip");
	char *segs __free(text) = display_get(session->display, "segs");
	const struct display *display = session->display;
	struct number_list columns = list_set_bits(display->segs);
	struct history *history = &session->history;

	for (int pixel = 0; pixel < columns.count * display->commons; pixel++) {
		session->to_chip[pixel] = PIXEL(columns.number[pixel / display->commons],
						pixel % display->commons);
		session->from_chip[session->to_chip[pixel]] = pixel;
	}
	session->heading = format("vklcd map %d: %s, seg %s, %d commons", QUESTIONS_VERSION, chip,
				  segs, display->commons);
	mapper_start(&history->mapper, columns.count, display->commons,
		     options->edit ? read_old_map(session) : NULL);
	if (!options->restart)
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

char *overlay_from_questions(const char *display, const char *answers_path,
			     const struct map_options *options)
{
	static struct session session;
	static struct glass glass;
	char *source;

	session.display = display_open(display);
	session.saved_path = answers_path;
	overlay_check(session.display, options->edit);

	start_session(&session, options);
	while (session.history.mapper.question != ASK_NO_MORE) {
		if (ask_question(&session))
			continue;
		putchar('\n');
		note("not finished; %s has %d answers, and the same command carries on",
		     answers_path, session.history.count);
		exit(signal_exit_status() ?: EXIT_FAILURE);
	}
	mapper_known_glass(&session.history.mapper, &glass);
	glass_renumber(&glass, session.to_chip);
	source = overlay_source(session.display, &glass, options->edit);
	printf("\nFinished after %d answers.\n", session.history.count);
	return source;
}
