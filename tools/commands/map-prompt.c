// SPDX-License-Identifier: GPL-2.0
/* vklcd map: printing the mapper's questions, with their pictures and help */

#include <stdio.h>
#include <string.h>

#include "glass/draw.h"
#include "lib/log.h"
#include "lib/ranges.h"
#include "map.h"

#define LEGEND_ROWS	5

static const struct legend {
	int segments;
	const char *row[LEGEND_ROWS];
} legends[] = {
	{ 7,  { "+--a--+", "f     b", "+--g--+", "e     c", "+--d--+" } },
	{ 14, { "+-----a-----+", "f  h  i  j  b", "+-g1--+--g2-+", "e  k  l  m  c",
		"+-----d-----+" } },
	{ 16, { "+-a1--+--a2-+", "f  h  i  j  b", "+-g1--+--g2-+", "e  k  l  m  c",
		"+-d1--+--d2-+" } },
};

static const char *const examples[] = {
	"2b               segment b of digit 2",
	"2adg             those segments together",
	"2.  2:           the point or colon after it",
	"minus  plus      a sign's bar, or its upright",
	"unit V, W        a unit, or a part of several",
	"icon alarm       a symbol; you choose the name",
	"more alarm       another part of that symbol",
	"gauge battery 2  the second bar of a gauge",
	"none             nothing that you can see",
};

void prompt_help(void)
{
	puts("Answer each question from what the glass shows. At any time:\n"
	     "  undo        takes back the last answer\n"
	     "  redo 3      asks about digit 3 again; 'redo NAME' about an icon\n"
	     "  redo sign   asks about the signs again; 'redo units' about the units\n"
	     "  redo none   asks again about the pixels that you saw nothing of\n"
	     "  where       lights everything and blinks the pixel, to help you place it\n"
	     "  quit        stops; the same command carries on later\n"
	     "  help        shows this again");
}

static bool has_digit_with_segments(const struct glass *glass, int segments)
{
	for (int i = 0; i < glass->digits; i++)
		if (glass->digit[i].segments == segments)
			return true;
	return false;
}

/* Draws each digit whole above its number, by wiring every segment to pixel 0 and lighting it. */
static void draw_numbering(const struct glass *known)
{
	struct image image = { .lit[0] = true };
	static struct glass glass;

	glass.digits = 0;
	glass.lines = 0;
	for (int i = 0; i < known->digits; i++) {
		const struct digit *from = &known->digit[i];
		struct digit *digit = glass_add_digit(&glass, from->line, from->segments);

		memset(digit->pixel, 0, digit->segments * sizeof(digit->pixel[0]));
	}
	draw_numbered_digits(&glass, &image);
}

/* Prints a diagram of the segments' names, and beside it examples of answers. */
void prompt_legend(const struct glass *glass)
{
	putchar('\n');
	for (int row = 0; row < ARRAY_SIZE(examples); row++) {
		for (int i = 0; i < ARRAY_SIZE(legends); i++)
			if (has_digit_with_segments(glass, legends[i].segments))
				printf("  %-*s", (int)strlen(legends[i].row[0]),
				       row < LEGEND_ROWS ? legends[i].row[row] : "");
		printf("    %s\n", examples[row]);
	}
	putchar('\n');
}

/* Lists the segments of a digit that are known, as in "Digit 2 has a b g". */
static void print_known_parts(const struct digit *digit, int number)
{
	printf("  Digit %d has", number);
	for (int segment = 0; segment < digit->segments; segment++)
		if (digit->pixel[segment] != NO_PIXEL)
			printf(" %s", segment_name(digit->segments, segment));
	putchar('\n');
}

/* Prints the numbers of the digits that have all their segments, as in "1-3,5". */
static void print_whole_digits(const struct mapper *mapper)
{
	char *numbers __free(text) = NULL;
	const struct digit *digit = mapper->glass.digit;
	struct number_list whole = {};

	for (int i = 0; i < mapper->glass.digits; i++)
		if (!mapper->notes[i].guessed &&
		    digit_known_segments(&digit[i]) == digit[i].segments)
			whole.number[whole.count++] = i + 1;
	numbers = number_list_text(&whole);
	if (whole.count)
		printf("  Whole digits: %s\n", numbers);
}

static void print_other_parts(const struct mapper *mapper)
{
	char *parts __free(text) = NULL;
	static struct glass glass;

	mapper_known_glass(mapper, &glass);
	for (int i = 0; i < glass.digits; i++)
		for (int part = PART_POINT; part <= PART_COLON; part++)
			if (glass.digit[i].pixel[part] != NO_PIXEL)
				append(&parts, " %d%c", i + 1, part == PART_POINT ? '.' : ':');
	for (int line = 0; line < glass.lines; line++)
		for (int part = 0; part < SIGN_PARTS; part++)
			if (glass.sign[line][part] != NO_PIXEL)
				append(&parts, part == SIGN_BAR ? " minus" : " plus");
	for (int i = 0; i < glass.icons; i++) {
		const struct icon *icon = &glass.icon[i];

		append(&parts, icon_levels(icon) > 1 ? " %s (%d bars)" : " %s", icon->name,
		       icon->pixels);
		if (icon->units)
			append(&parts, " (unit %s)", icon->unit[0].text);
	}
	if (parts)
		print_escaped_line(stdout, "  Also:%s", parts);
	glass_clear(&glass);
}

static void print_progress(const struct mapper *mapper)
{
	printf("%d%% done.\n", search_percent_done(mapper));
	print_whole_digits(mapper);
	for (int i = 0; i < mapper->glass.digits; i++) {
		const struct digit *digit = &mapper->glass.digit[i];
		int known = digit_known_segments(digit);

		if (known && known < digit->segments && !mapper->notes[i].guessed)
			print_known_parts(digit, i + 1);
	}
	print_other_parts(mapper);
}

/* The driver rotates the map itself, so the answers must describe the glass the right way up. */
void prompt_upside_down(void)
{
	puts("\nThis display has 'rotation', so its glass is mounted upside down. Answer for\n"
	     "the glass as it was made: turn it, or your head, until its points are below.");
}

void prompt_question(const struct mapper *mapper, int number, bool blinking)
{
	const char *lit = blinking ? "blinking" : "lit";

	printf("\n--- Question %d ---\n", number);
	if (mapper->question != ASK_LAYOUT && mapper->question != ASK_FINAL)
		print_progress(mapper);
	switch (mapper->question) {
	case ASK_LAYOUT:
		puts("Everything is lit. Count the digits on each line, top line first:\n"
		     "  6        one line of six 7-segment digits\n"
		     "  4 4      two lines of four\n"
		     "  8x14     eight digits with diagonals; x16 if their top bar is split too\n"
		     "  2x14+4   two of those, then four plain ones, on one line\n"
		     "How many digits are there?");
		break;
	case ASK_PIXEL:
		draw_numbering(&mapper->glass);
		prompt_legend(&mapper->glass);
		printf("What is %s?\n", lit);
		break;
	case ASK_ANY:
		printf("Is anything at all %s? (y/n)\n", lit);
		break;
	case ASK_GUESS:
		draw_numbered_digits(&mapper->glass, &mapper->lit);
		printf("Check %d of %d. Does the glass show exactly this? (y/n)\n",
		       mapper->pattern + 1, guess_count_patterns(mapper));
		break;
	case ASK_COLON:
		printf("Are both dots of the colon after digit %d lit? (y/n)\n",
		       mapper->subject + 1);
		break;
	default:
		print_whole_digits(mapper);
		print_irregular_digits(&mapper->glass, "  ");
		print_other_parts(mapper);
		draw_numbered_digits(&mapper->glass, &mapper->lit);
		if (mapper->old)
			puts("To mend a part of this map, type 'redo 2' or 'redo NAME'.");
		puts("Last question. Is that all, and does the glass show exactly this? (y/n)");
	}
	fputs("> ", stdout);
}
