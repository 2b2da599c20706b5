// SPDX-License-Identifier: GPL-2.0
/* vklcd map: its options, the dialogue at the terminal, and writing the overlay */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands.h"
#include "display/takeover.h"
#include "lib/file.h"
#include "lib/input.h"
#include "lib/stop.h"
#include "lib/terminal.h"
#include "map/history.h"
#include "map/prompt.h"
#include "overlay/install.h"
#include "overlay/overlay.h"
#include "table/from-table.h"

#define DEFAULT_OUTPUT	"vklcd-glass.dts"
/* Saved answers fit only the questions they were given to. Raise this when those change. */
#define QUESTIONS_VERSION	1

struct session {
	const struct display *display;
	struct number_list segs;
	struct history history;
	char *saved_path;
	/* The first line of the saved answers, which names the chip */
	char *heading;
	/* The answer "where" turns this on and off. */
	bool wants_blink;
};

static bool is_blinking(const struct session *session)
{
	enum question question = session->history.mapper.question;

	return session->wants_blink && (question == ASK_PIXEL || question == ASK_ANY);
}

/* Lights the question's pixels. Returns what the attribute "ram" then reads, for free(). */
static char *light_question(const struct session *session)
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

/* A bad answer from a file ends the run, as the later ones would go to the wrong questions. */
static void refuse(const char *problem)
{
	struct stat input;

	if (!fstat(STDIN_FILENO, &input) && S_ISREG(input.st_mode)) {
		fflush(stdout);
		fprintf(stderr, "vklcd: line %d of the input: %s\n", input_line_number(), problem);
		exit(EXIT_FAILURE);
	}
	printf("! %s\n> ", problem);
}

static const char *take_answer(struct session *session, const struct answer *answer)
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
		problem = history_take(history, answer);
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
static bool ask(struct session *session)
{
	char *ram __free(text) = light_question(session);
	struct answer answer;

	if (display_is_upside_down(session->display))
		prompt_upside_down();
	prompt_question(&session->history.mapper, session->history.count + 1, is_blinking(session));
	for (const char *typed; (typed = input_line());) {
		const char *problem = parse_answer(typed, &answer);

		if (answer.kind == ANSWER_QUIT)
			break;
		if (answer.kind == ANSWER_EMPTY) {
			fputs("> ", stdout);
			continue;
		}
		if (ram_has_changed(session->display, ram)) {
			refuse("Another program has written to the display, so that answer does\n"
			       "not count. Stop that program and look again.");
			return true;
		}
		if (!problem)
			problem = take_answer(session, &answer);
		if (!problem)
			return true;
		refuse(problem);
	}
	return false;
}

static void write_overlay(const struct arguments *args, const char *output, const char *source)
{
	putchar('\n');
	if (option(args, 'i'))
		install_overlay(output, source, option(args, 'f'));
	else
		replace_file(output, source);
	print_escaped_line(stdout, "Wrote %s.", output);
	if (!option(args, 'i'))
		install_explain(output);
}

static void start_session(struct session *session, const char *output, bool restart)
{
	char *chip __free(text) = display_get(session->display, "chip");
	char *segs __free(text) = display_get(session->display, "segs");
	const struct display *display = session->display;
	struct history *history = &session->history;

	session->saved_path = format("%s.answers", output);
	session->heading = format("vklcd map %d: %s, seg %s, %d commons", QUESTIONS_VERSION, chip,
				  segs, display->commons);
	session->segs = list_set_bits(display->segs);
	history_start(history, session->segs.count, display->commons);
	if (!restart)
		history_load(history, session->saved_path, session->heading);

	take_over_display(display);
	/* Saving at once finds a folder that cannot be written before any answer is typed. */
	history_save(history, session->saved_path, session->heading);

	print_escaped_line(stdout, "Mapping the glass of %s (%s).", display->name, chip);
	prompt_help();
	if (history->count)
		printf("\nCarrying on after %d saved answers; --restart would discard them.\n",
		       history->count);
}

static int map_by_questions(const struct arguments *args, const char *output)
{
	char *source __free(text) = NULL;
	static struct session session;
	static struct glass glass;

	session.display = display_open(args->display);
	overlay_check(session.display);

	start_session(&session, output, option(args, 'r'));
	while (session.history.mapper.question != ASK_NO_MORE) {
		if (ask(&session))
			continue;
		putchar('\n');
		note("not finished; %s has %d answers, and the same command carries on",
		     session.saved_path, session.history.count);
		return stop_status() ?: EXIT_FAILURE;
	}
	mapper_glass(&session.history.mapper, session.segs.number, &glass);
	source = overlay_source(session.display, &glass);
	printf("\nFinished after %d answers.\n", session.history.count);
	write_overlay(args, output, source);
	unlink(session.saved_path);
	return EXIT_SUCCESS;
}

static void refuse_options(const struct arguments *args, const char *letters, const char *reason)
{
	for (int i = 0; i < MAX_OPTIONS; i++)
		if (args->option[i] && strchr(letters, args->command->options[i].letter))
			usage_error(args->command, "--%s %s", args->command->options[i].name,
				    reason);
}

static void check_output(const struct arguments *args, const char *output)
{
	char *folder __free(text) = format("%.*s.", (int)(base_name(output) - output), output);
	struct stat file, table;

	if (!*output)
		usage_error(args->command, "--output needs a file's name");
	if (!lstat(output, &file)) {
		if (!S_ISREG(file.st_mode))
			die("%s is not a plain file", output);
		if (option(args, 't') && !stat(option(args, 't'), &table) &&
		    table.st_dev == file.st_dev && table.st_ino == file.st_ino)
			die("%s is the table; choose another --output", output);
		if (!option(args, 'f'))
			die("%s exists; choose another --output, or use --force", output);
	}
	if (access(folder, W_OK))
		die("cannot write %s: %s", output, strerror(errno));
	if (option(args, 'i'))
		install_check(output, option(args, 'f'));
}

static int run_map(const struct arguments *args)
{
	char *source __free(text) = NULL;
	const char *output = option(args, 'o') ?: DEFAULT_OUTPUT;

	if (option(args, 't'))
		refuse_options(args, "r", "does not go with --table");
	else
		refuse_options(args, "eCSmsnlLc", "goes only with --table");
	if (!option(args, 'c'))
		refuse_options(args, "pBaub", "goes only with --table and --chip");
	check_output(args, output);

	if (!option(args, 't'))
		return map_by_questions(args, output);
	source = overlay_from_table(args);
	write_overlay(args, output, source);
	return EXIT_SUCCESS;
}

const struct command map_command = {
	.name = "map",
	.summary = "Write the overlay of a glass, from questions or its table",
	.details = "Answers are kept in FILE.answers until the end, so that an interrupted run\n"
		   "carries on. A table has SEGs along one edge and COMs along the other, and cells\n"
		   "such as 1A, P1, COL2 or an icon's name. With --chip, it needs no display.\n"
		   "What a table leaves open is asked at a terminal, or else guessed and listed.\n",
	.options = {
		{ 'o', "output", "FILE", "the overlay's source; default " DEFAULT_OUTPUT },
		{ 'f', "force", NULL, "replace FILE, and an overlay installed from it" },
		{ 'r', "restart", NULL, "discard the answers of an interrupted run" },
		{ 'i', "install", NULL, "also compile the overlay and install it; needs root" },
		{ 't', "table", "FILE", "take the glass from its data sheet's table" },
		{ 'e', "encoding", "NAME", "the table's encoding, if it is detected wrongly" },
		{ 'C', "first-com", "N", "the table's number for the chip's COM0" },
		{ 'S', "first-seg", "N", "the table's number for the chip's SEG0" },
		{ 'm', "coms", "LIST", "the chip's COM for each of the table's, as in 3-0" },
		{ 's', "segs", "LIST", "the chip's SEG for each pin, as in 0-5,13-18" },
		{ 'n', "digits", "LINES", "the table's digits from the left, as in '4-1 5-8'" },
		{ 'l', "cell", "NAME=ANSWER", "what a cell is, as in P2=1. or P2=2:; may repeat" },
		{ 'L', "letters", "LETTERS", "the table's letter for each segment, from a" },
		{ 'c', "chip", "NAME", "the chip, in place of a running display" },
		{ 'p', "pins", "CS,WR,DATA", "the GPIOs, as in 8,11,10 or gpio3:17,18,gpio1:4" },
		{ 'B', "bus", "NODE", "an I2C chip's bus, by label or path; default i2c1" },
		{ 'a', "address", "ADDRESS", "the address of an I2C chip, in hex" },
		{ 'u', "subaddress", "N", "the subaddress of a PCF8576 or its like" },
		{ 'b', "bias", "N", "2, 3 or 4, for a glass of 1/N bias" },
	},
	.run = run_map,
};
