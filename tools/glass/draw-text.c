// SPDX-License-Identifier: GPL-2.0
/* The glass as characters */

#include <langinfo.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "draw.h"

#define CELL_ROWS	5
#define CELL_COLUMNS	7

/*
 * Which part each character of a digit's cell shows. The letters are segments
 * in the binding's order, with 'G', 'A' and 'D' for right halves. '*' joins two
 * lit halves.
 */
static const char cell[CELL_ROWS][CELL_COLUMNS + 1] = {
	" a*A   ",
	"fhijb' ",
	" g*G   ",
	"eklmc, ",
	" d*D . ",
};

static bool segment_is_lit(const struct digit *digit, const struct image *image, char letter)
{
	static const char order[] = "abcdefgGhijklmAD";
	int segment = strchr(order, letter) - order;

	/* Where a digit has no right half, the whole segment stands in. */
	if (segment >= digit->segments && letter < 'a')
		segment = strchr(order, letter - 'A' + 'a') - order;
	return segment < digit->segments && is_lit(image, digit->pixel[segment]);
}

static char cell_character(const struct digit *digit, const struct image *image, const char *at)
{
	struct marks marks = digit_marks(digit, image);

	switch (*at) {
	case ' ':
		return ' ';
	case '.':
		return marks.point ? 'o' : ' ';
	case '\'':
		return marks.colon_upper ? 'o' : ' ';
	case ',':
		return marks.colon_lower ? 'o' : ' ';
	case '*':
		if (!segment_is_lit(digit, image, at[-1]))
			return ' ';
		at++;
	}
	if (!segment_is_lit(digit, image, *at))
		return ' ';
	if (strchr("aAdDgG", *at))
		return '-';
	if (strchr("hm", *at))
		return '\\';
	return strchr("jk", *at) ? '/' : '|';
}

/* @heavy replaces the ASCII stroke with a Unicode one, for a UTF-8 terminal. */
static void put_stroke(char stroke, bool heavy)
{
	static const char *const heavy_strokes[] = { "━", "┃", "╲", "╱", "•" };
	static const char strokes[] = "-|\\/o";

	if (heavy && stroke != ' ')
		fputs(heavy_strokes[strchr(strokes, stroke) - strokes], stdout);
	else
		putchar(stroke);
}

static void draw_edge(int digits)
{
	putchar('+');
	for (int i = 0; i <= digits * CELL_COLUMNS; i++)
		putchar('=');
	puts("+");
}

/* A sign takes a cell like a digit's, as the middle bar and the two upright strokes. */
static struct digit sign_as_digit(const short *sign)
{
	struct digit digit = { .segments = 14 };

	for (int part = 0; part < DIGIT_PARTS; part++) {
		const char *name = part < digit.segments ? segment_name(14, part) : "";

		digit.pixel[part] = NO_PIXEL;
		if (*name == 'g')
			digit.pixel[part] = sign[SIGN_BAR];
		else if (*name == 'i' || *name == 'l')
			digit.pixel[part] = sign[SIGN_UPRIGHT];
	}
	return digit;
}

static void draw_cell_row(const struct digit *digit, int row, const struct image *image)
{
	bool heavy = isatty(STDOUT_FILENO) && !strcmp(nl_langinfo(CODESET), "UTF-8");

	for (const char *at = cell[row]; *at; at++)
		put_stroke(cell_character(digit, image, at), heavy);
}

/* @numbered is for "vklcd map": it puts each digit's number below it, and leaves the sign out. */
static void draw_line(const struct glass *glass, int line, const struct image *image,
		      bool numbered)
{
	struct digit sign = sign_as_digit(glass->sign[line]);
	bool with_sign = !numbered && glass_has_sign(glass, line);
	int first, count = glass_line(glass, line, &first);

	draw_edge(with_sign + count);
	for (int row = 0; row < CELL_ROWS; row++) {
		fputs(": ", stdout);
		if (with_sign)
			draw_cell_row(&sign, row, image);
		for (int i = first; i < first + count; i++)
			draw_cell_row(&glass->digit[i], row, image);
		puts(":");
	}
	draw_edge(with_sign + count);
	if (!numbered)
		return;
	for (int i = first; i < first + count; i++)
		printf("%*d", i == first ? 5 : CELL_COLUMNS, i + 1);
	putchar('\n');
}

void draw_text(const struct glass *glass, const struct image *image, bool numbered)
{
	for (int line = 0; line < glass->lines; line++)
		draw_line(glass, line, image, numbered);
}

void draw_text_icons(const struct glass *glass, const struct image *image)
{
	for (int i = 0; i < glass->icons; i++) {
		const struct icon *icon = &glass->icon[i];

		putchar('[');
		for (int bar = 0; bar < icon_levels(icon); bar++)
			putchar(icon_bar_is_lit(icon, bar, image) ? '#' : ' ');
		printf("] %s\n", icon_short_name(icon->name));
	}
}

/* How many of the segments before @end have @pixel */
static int count_on_pixel(const struct digit *digit, int pixel, int end)
{
	int count = 0;

	for (int segment = 0; segment < end; segment++)
		count += digit->pixel[segment] == pixel;
	return count;
}

/* Prints which segments each digit lacks, and which it joins on one pixel. */
void draw_text_odd_digits(const struct glass *glass, const char *indent)
{
	for (int i = 0; i < glass->digits; i++) {
		const struct digit *digit = &glass->digit[i];

		for (int first = 0; first < digit->segments; first++) {
			int pixel = digit->pixel[first];
			bool alone = count_on_pixel(digit, pixel, digit->segments) == 1;

			if (count_on_pixel(digit, pixel, first) || (alone && pixel != NO_PIXEL))
				continue;
			printf("%sDigit %d %s", indent, i + 1,
			       pixel == NO_PIXEL ? "lacks" : "joins");
			for (int segment = first; segment < digit->segments; segment++)
				if (digit->pixel[segment] == pixel)
					printf(" %s", segment_name(digit->segments, segment));
			puts(".");
		}
	}
}

/* Draws the bare pixels, with a column for each SEG and a row for each COM. */
void draw_text_pixels(const struct image *image, int segs, int commons)
{
	fputs("SEG ", stdout);
	for (int seg = 0; seg < segs; seg += 4)
		printf(" %-*d", seg + 4 < segs ? 4 : 1, seg);
	putchar('\n');
	for (int com = 0; com < commons; com++) {
		printf("COM%d", com);
		for (int seg = 0; seg < segs; seg++)
			printf("%s%c", seg % 4 ? "" : " ", image->lit[PIXEL(seg, com)] ? '#' : '.');
		putchar('\n');
	}
}
