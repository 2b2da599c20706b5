// SPDX-License-Identifier: GPL-2.0
/* vklcd map --table, and --font once that is a table: its options, its file, and the result */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "glass/draw.h"
#include "lib/input.h"
#include "lib/log.h"
#include "map.h"
#include "overlay/overlay.h"

#define MAX_MEGABYTES	4
#define MAX_BYTES	(MAX_MEGABYTES << 20)

/* Reads the options for the table's edge of SEGs or of COMs; @name is "seg" or "com". */
static void parse_edge(const struct edge_options *options, const char *name,
		       struct edge_wiring *wiring)
{
	const char *rest = options->list;

	wiring->first = options->first;
	if (rest && wiring->first != NOT_GIVEN)
		usage_error("give either --%ss or --first-%s", name, name);
	if (rest && (!scan_number_list(&rest, &wiring->list) || *rest))
		usage_error("--%ss takes different numbers, as in 0-3 or 3,2,0-1, not '%s'", name,
			    options->list);
}

static void parse_cell(const char *value, struct table_job *job)
{
	char *name __free(text) = must(strdup(value));
	const char *problem = "Give NAME=ANSWER, as in P2=1. or 'P1=icon bell'.";
	char *equals = strrchr(name, '=');

	if (equals && equals > name) {
		*equals = '\0';
		problem = job_add_override(job, name, equals + 1);
	}
	if (problem)
		usage_error("--cell '%s': %s", value, problem);
}

static void set_up_job(const struct map_options *options, struct table_job *job)
{
	const char *digits = options->digits, *letters = options->letters;

	parse_edge(&options->segs, "seg", &job->seg_wiring);
	parse_edge(&options->coms, "com", &job->com_wiring);
	if (digits && !parse_digit_order(digits, &job->given_order))
		usage_error("--digits takes each digit's number once, as in %s, not '%s'",
			    "6-1, or '1-4 5-8' for two lines", digits);
	if (letters && !parse_letters(letters, &job->given_letters))
		usage_error("--letters takes 7, 14 or 16 letters, as in ABCDEFGMHJKQPN, not '%s'",
			    letters);
	for (const char **cell = options->cells; cell && *cell; cell++)
		parse_cell(*cell, job);
}

static char *read_file(const char *path, const char *title, const char *encoding)
{
	char *bytes __free(text) = must(malloc(MAX_BYTES + 1)), *message __free(text) = NULL;
	FILE *file = strcmp(path, "-") ? fopen(path, "re") : stdin;
	size_t size = file ? fread(bytes, 1, MAX_BYTES + 1, file) : 0;
	char *text;

	if (!file || ferror(file))
		die("cannot read %s: %s", title, strerror(errno));
	if (file != stdin)
		fclose(file);
	if (size > MAX_BYTES)
		die("%s has more than %d MB, which no table or font has", title, MAX_MEGABYTES);
	if (size >= 4 && (!memcmp(bytes, "PK\3\4", 4) || !memcmp(bytes, "\xd0\xcf\x11\xe0", 4)))
		die("%s is a spreadsheet's own file; save it as CSV", title);
	if (size >= 4 && !memcmp(bytes, "%PDF", 4))
		die("%s is a PDF; copy its table into a text file", title);
	text = decode_text(bytes, size, encoding, title, NULL, &message);
	if (!text)
		die("%s", message);
	if (message)
		note("%s", message);
	return text;
}

/*
 * Questions need a terminal for both input and output, or a script would wait on a prompt that
 * nobody sees. A table that is itself read from the terminal has used up the input.
 */
static bool can_ask_questions(const char *path)
{
	struct stat table;

	return isatty(STDIN_FILENO) && isatty(STDOUT_FILENO) && strcmp(path, "-") &&
	       !stat(path, &table) && !S_ISCHR(table.st_mode);
}

/* @display is the running one, or NULL. @commons is what a font's addresses are meant for. */
static void read_glass(const struct map_options *options, const struct display *display,
		       int commons, struct table_job *job, struct glass *glass)
{
	struct report report __free(report) = {};
	char *program __free(text) = NULL, *text __free(text) = NULL;
	const char *path = options->table ?: options->font;
	const char *title = strcmp(path, "-") ? path : "the input";

	text = read_file(path, title, options->encoding);
	if (options->font) {
		program = text;
		text = table_from_font(program, title, options, display, job->seg_wiring.available,
				       commons);
		job->seg_wiring.first = 0;
	}
	if (can_ask_questions(path))
		ask_about_guesses(text, job, glass, display);
	table_to_glass(text, job, glass, &report);
	report_print(&report, title);
	if (report.errors.count)
		exit(EXIT_FAILURE);
}

static void print_edge_numbering(const struct edge_reading *reading, const char *title,
				 const char *name)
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
	draw_glass_as_text(glass, &image);
	print_irregular_digits(glass, "");
	print_edge_numbering(&job->pins, "pins", "SEG");
	print_edge_numbering(&job->coms, "COMs", "COM");
	if (glass->digits)
		printf("The table's digits, from the left: %s; --digits changes that\n", digits);
	if (job->guesses)
		puts("The table cannot say what these cells are. To change one, edit its option:");
	for (const struct guess *guess = job->guess; guess < job->guess + job->guesses; guess++)
		printf("  %s is taken as %s: --cell '%s=%s'\n", guess->place, guess->meaning,
		       guess->name, guess->answer);
}

static char *overlay_for_chip(const char *label, const struct map_options *options,
			      struct table_job *job, struct glass *glass)
{
	struct wiring wiring __free(wiring) = {};

	wiring_from_options(&wiring, label, options);
	job->seg_wiring.available = wiring.chip.segs;
	job->com_segs = wiring.chip.segs & ~chip_segs(&wiring.chip, wiring.chip.max_commons);
	job->com_wiring.available = (1U << wiring.chip.max_commons) - 1;
	read_glass(options, NULL, wiring.chip.min_commons > 4 ? wiring.chip.max_commons : 4, job,
		   glass);
	return wiring_overlay(&wiring, job_commons(job), glass);
}

static char *overlay_for_display(const char *name, const struct map_options *options,
				 struct table_job *job, struct glass *glass)
{
	char **names __free(list) = display_names();
	const struct display *display;

	if (!names[0])
		note("name the chip with --chip, or load its overlay");
	display = display_open(name);
	overlay_check(display, false);
	job->seg_wiring.available = display->segs;
	job->com_wiring.available = (1U << display->commons) - 1;
	read_glass(options, display, display->commons, job, glass);
	if (job_commons(job) < display->commons)
		note("warning: %s scans %d commons and the table has %d; see vinka,commons",
		     display->name, display->commons, job_commons(job));
	return overlay_source(display, glass, false);
}

/* Returns the overlay's source, or exits with what is wrong. */
char *overlay_from_table(const char *display, const struct map_options *options)
{
	struct table_job job __free(job) = {};
	static struct glass glass;
	char *source;

	set_up_job(options, &job);
	if (options->chip)
		source = overlay_for_chip(display, options, &job, &glass);
	else
		source = overlay_for_display(display, options, &job, &glass);
	draw_result(&job, &glass);
	return source;
}
