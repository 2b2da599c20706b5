// SPDX-License-Identifier: GPL-2.0
/* vklcd map --table: its options, its file, and the picture of what was read */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "ask.h"
#include "display/display.h"
#include "from-table.h"
#include "glass/draw.h"
#include "lib/encoding.h"
#include "lib/log.h"
#include "overlay/overlay.h"
#include "overlay/wiring.h"
#include "table.h"

#define MOST_MEGABYTES	4
#define MOST_BYTES	(MOST_MEGABYTES << 20)

static void take_edge_options(const struct arguments *args, char first_letter, char list_letter,
			      const char *name, struct edge_wiring *wiring)
{
	const char *list = option(args, list_letter), *rest = list;

	wiring->first = number_option(args, first_letter, NOT_GIVEN, 0, TABLE_NUMBERS - 1);
	if (!list)
		return;
	if (wiring->first != NOT_GIVEN)
		usage_error(args->command, "give either --%ss or --first-%s", name, name);
	if (!take_number_list(&rest, &wiring->list) || *rest)
		usage_error(args->command,
			    "--%ss takes different numbers, as in 0-3 or 3,2,0-1, not '%s'", name,
			    list);
}

static void take_cell_option(const struct arguments *args, const char *value, struct table_job *job)
{
	char *name __free(text) = must(strdup(value));
	const char *problem = "Give NAME=ANSWER, as in P2=1. or 'P1=icon bell'.";
	char *equals = strrchr(name, '=');

	if (equals && equals > name) {
		*equals = '\0';
		problem = job_tell(job, name, equals + 1);
	}
	if (problem)
		usage_error(args->command, "--cell '%s': %s", value, problem);
}

static void take_options(const struct arguments *args, struct table_job *job)
{
	const char *digits = option(args, 'n'), *letters = option(args, 'L'), *cell;

	take_edge_options(args, 'S', 's', "seg", &job->seg_wiring);
	take_edge_options(args, 'C', 'm', "com", &job->com_wiring);
	if (digits && !parse_digit_order(digits, &job->given_order))
		usage_error(args->command,
			    "--digits takes each digit's number once, as in 6-1, or '1-4 5-8' for two lines, not '%s'",
			    digits);
	if (letters && !parse_letters(letters, &job->given_letters))
		usage_error(args->command,
			    "--letters takes 7, 14 or 16 letters, as in ABCDEFGMHJKQPN, not '%s'",
			    letters);
	for (int at = 0; (cell = next_option(args, 'l', &at));)
		take_cell_option(args, cell, job);
}

static char *read_file(const char *path, const char *title, const char *encoding)
{
	char *bytes __free(text) = must(malloc(MOST_BYTES + 1));
	FILE *file = strcmp(path, "-") ? fopen(path, "re") : stdin;
	size_t size = file ? fread(bytes, 1, MOST_BYTES + 1, file) : 0;

	if (!file || ferror(file))
		die("cannot read %s: %s", title, strerror(errno));
	if (file != stdin)
		fclose(file);
	if (size > MOST_BYTES)
		die("%s has more than %d MB, which no glass's table has", title, MOST_MEGABYTES);
	if (size >= 4 && (!memcmp(bytes, "PK\3\4", 4) || !memcmp(bytes, "\xd0\xcf\x11\xe0", 4)))
		die("%s is a spreadsheet's own file; save it as CSV", title);
	if (size >= 4 && !memcmp(bytes, "%PDF", 4))
		die("%s is a PDF; copy its table into a text file", title);
	return decode_text(bytes, size, encoding, title);
}

/*
 * A table that was typed at the terminal has used up its input. A script that redirects the
 * output would wait for the answer to a question that nobody sees.
 */
static bool can_ask(const char *path)
{
	struct stat table;

	return isatty(STDIN_FILENO) && isatty(STDOUT_FILENO) && strcmp(path, "-") &&
	       !stat(path, &table) && !S_ISCHR(table.st_mode);
}

/* @display is the running one, or NULL. */
static void read_glass(const struct arguments *args, const struct display *display,
		       struct table_job *job, struct glass *glass)
{
	struct report report __free(report) = {};
	char *text __free(text) = NULL;
	const char *path = option(args, 't');
	const char *title = strcmp(path, "-") ? path : "the input";
	bool is_read;

	text = read_file(path, title, option(args, 'e'));
	if (can_ask(path))
		ask_about_guesses(text, job, glass, display);
	is_read = table_to_glass(text, job, glass, &report);
	report_print(&report, title);
	if (!is_read)
		exit(EXIT_FAILURE);
}

static void print_reading(const struct edge_reading *reading, const char *title, const char *name)
{
	char *table __free(text) = number_list_text(&reading->table);
	char *chip __free(text) = number_list_text(&reading->chip);

	printf("The table's %s %s: the chip's %s %s\n", title, table, name, chip);
}

static void draw_result(const struct table_job *job, const struct glass *glass)
{
	char *digits __free(text) = number_list_text(&job->order.list);
	struct image image;

	memset(&image, true, sizeof(image));
	draw_text(glass, &image, false);
	draw_text_icons(glass, &image);
	draw_text_odd_digits(glass, "");
	print_reading(&job->pins, "pins", "SEG");
	print_reading(&job->coms, "COMs", "COM");
	if (glass->digits)
		printf("The table's digits, from the left: %s; --digits changes that\n", digits);
	if (job->guesses)
		puts("The table cannot say what these cells are. To change one, edit its option:");
	for (const struct guess *guess = job->guess; guess < job->guess + job->guesses; guess++)
		printf("  %s is taken as %s: --cell '%s=%s'\n", guess->place, guess->meaning,
		       guess->name, guess->answer);
}

static char *overlay_for_chip(const struct arguments *args, struct table_job *job,
			      struct glass *glass)
{
	struct wiring wiring __free(wiring) = {};

	wiring_from_options(&wiring, args);
	job->seg_wiring.available = wiring.chip.segs;
	job->com_segs = wiring.chip.segs & ~chip_segs(&wiring.chip, wiring.chip.most_commons);
	job->com_wiring.available = (1U << wiring.chip.most_commons) - 1;
	read_glass(args, NULL, job, glass);
	return wiring_overlay(&wiring, job_commons(job), glass);
}

static char *overlay_for_display(const struct arguments *args, struct table_job *job,
				 struct glass *glass)
{
	char **names __free(list) = display_names();
	const struct display *display;

	if (!names[0])
		note("name the chip with --chip, or load its overlay");
	display = display_open(args->display);
	overlay_check(display);
	job->seg_wiring.available = display->segs;
	job->com_wiring.available = (1U << display->commons) - 1;
	read_glass(args, display, job, glass);
	if (job_commons(job) < display->commons)
		note("warning: %s scans %d commons and the table has %d; see vinka,commons",
		     display->name, display->commons, job_commons(job));
	return overlay_source(display, glass);
}

/* Returns the overlay's source, or exits with what is wrong. */
char *overlay_from_table(const struct arguments *args)
{
	struct table_job job __free(job) = {};
	static struct glass glass;
	char *source;

	take_options(args, &job);
	if (option(args, 'c'))
		source = overlay_for_chip(args, &job, &glass);
	else
		source = overlay_for_display(args, &job, &glass);
	draw_result(&job, &glass);
	return source;
}
