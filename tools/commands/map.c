// SPDX-License-Identifier: GPL-2.0
/* vklcd map: its options, and writing the overlay */

#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands.h"
#include "lib/file.h"
#include "map.h"
#include "overlay/overlay.h"

#define DEFAULT_OUTPUT	"vklcd-glass.dts"

static struct map_options options = {
	.output = DEFAULT_OUTPUT, .segs.first = NOT_GIVEN, .coms.first = NOT_GIVEN,
};

/* @input is the table or font, or NULL. */
static void check_output(const char *output, const char *input)
{
	struct stat file, table;

	if (!*output)
		usage_error("--output needs a file's name");
	require_replaceable(output);
	if (!lstat(output, &file)) {
		if (input && !stat(input, &table) &&
		    table.st_dev == file.st_dev && table.st_ino == file.st_ino)
			die("%s is the %s; choose another --output", output,
			    options.font ? "font" : "table");
		if (!options.force)
			die("%s exists; choose another --output, or use --force", output);
	}
	if (options.install)
		install_check(output, options.force);
	else
		check_install_steps(output);
}

static int run_map(const struct arguments *args)
{
	char *answers_path __free(text) = format("%s.answers", options.output);
	char *source __free(text) = NULL;
	const char *input = options.table ?: options.font;

	if (!!options.table + !!options.font + options.edit > 1)
		usage_error("give only one of --table, --font and --edit");
	if (input && options.restart)
		usage_error("--restart does not go with --table or --font");
	check_output(options.output, input);
	source = input ? overlay_from_table(args->display, &options) :
			 overlay_from_questions(args->display, answers_path, &options);

	putchar('\n');
	if (options.install)
		install_overlay(options.output, source, options.force);
	else
		replace_file(options.output, source);
	print_escaped_line(stdout, "Wrote %s.", options.output);
	if (!options.install)
		print_install_steps(options.output);
	if (!input)
		unlink(answers_path);
	return EXIT_SUCCESS;
}

const struct command map_command = {
	.name = "map",
	.summary = "Write the overlay of a glass, from questions, its code or its table",
	.details = "Answers are kept in FILE.answers until the end, so that an interrupted run\n"
		   "carries on. A font is a program's ten bytes for 0 to 9. A table has SEGs along\n"
		   "one edge, COMs along the other, and cells such as 1A, P1 or an icon's name.\n"
		   "With --chip, these two need no display. What they leave open is asked at a\n"
		   "terminal, or else guessed and listed.\n",
	.options = {
		{ 'o', "output", "FILE", "the overlay's source; default " DEFAULT_OUTPUT,
		  .text = &options.output },
		{ 'f', "force", NULL, "replace FILE, and an overlay installed from it",
		  .flag = &options.force },
		{ 'r', "restart", NULL, "discard the answers of an interrupted run",
		  .flag = &options.restart },
		{ 'i', "install", NULL, "also compile the overlay and install it; needs root",
		  .flag = &options.install },
		{ 'E', "edit", NULL, "start the questions from the running display's map",
		  .flag = &options.edit },
		{ 'F', "font", "FILE", "take the glass from its seller's program",
		  .text = &options.font },
		{ 'A', "at", "LIST", "each digit's RAM address, as in 0,2,4 or 5+2,3+0",
		  .text = &options.at, .needs = "--font" },
		{ 'O', "bit-order", "END", "msb or lsb: the end of a byte that is COM0",
		  .text = &options.bit_order, .needs = "--font" },
		{ 't', "table", "FILE", "take the glass from its data sheet's table",
		  .text = &options.table },
		{ 'e', "encoding", "NAME", "the file's encoding, if it is detected wrongly",
		  .text = &options.encoding, .needs = "--table or --font" },
		{ 'C', "first-com", "N", "the table's number for the chip's COM0",
		  .number = &options.coms.first, 0, TABLE_NUMBERS - 1, .needs = "--table" },
		{ 'S', "first-seg", "N", "the table's number for the chip's SEG0",
		  .number = &options.segs.first, 0, TABLE_NUMBERS - 1, .needs = "--table" },
		{ 'm', "coms", "LIST", "the chip's COM for each of the table's, as in 3-0",
		  .text = &options.coms.list, .needs = "--table" },
		{ 's', "segs", "LIST", "the chip's SEG for each pin, as in 0-5,13-18",
		  .text = &options.segs.list, .needs = "--table" },
		{ 'n', "digits", "LINES", "the table's digits from the left, as in '4-1 5-8'",
		  .text = &options.digits, .needs = "--table or --font" },
		{ 'l', "cell", "NAME=ANSWER", "what a cell is, as in P2=1. or P2=2:; may repeat",
		  .all_texts = &options.cells, .needs = "--table or --font" },
		{ 'L', "letters", "LETTERS", "the table's letter for each segment, from a",
		  .text = &options.letters, .needs = "--table" },
		{ 'c', "chip", "NAME", "the chip, in place of a running display",
		  .text = &options.chip, .needs = "--table or --font" },
		{ 'p', "pins", "CS,WR,DATA", "the GPIOs, as in 8,11,10 or gpio3:17,18,gpio1:4",
		  .text = &options.pins, .needs = "--chip" },
		{ 'B', "bus", "NODE", "an I2C bus by label, path or number; default i2c1",
		  .text = &options.bus, .needs = "--chip" },
		{ 'a', "address", "ADDRESS", "the address of an I2C chip, in hex",
		  .text = &options.address, .needs = "--chip" },
		{ 'u', "subaddress", "N", "the subaddress of a PCF8576 or its like",
		  .text = &options.subaddress, .needs = "--chip" },
		{ 'b', "bias", "N", "2, 3 or 4, for a glass of 1/N bias",
		  .text = &options.bias, .needs = "--chip" },
	},
	.run = run_map,
};
