// SPDX-License-Identifier: GPL-2.0
/* The glass as characters */

#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "draw.h"
#include "lib/log.h"

/* A picture is made to fit a terminal of 80 by 24, with a row to spare for the prompt. */
#define SCREEN_COLUMNS	80
#define SCREEN_ROWS	23

#define CELL_ROWS	5
#define CELL_COLUMNS	7
#define BOX_ROWS	(CELL_ROWS + 2)
#define GAP		2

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

	/* A digit whose bar is not split draws both halves from the one segment. */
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

/* Whether the locale is UTF-8. One that is not installed, as often over ssh, is judged by name. */
static bool has_box_characters(void)
{
	static const char *const variables[] = { "LC_ALL", "LC_CTYPE", "LANG" };

	if (strcmp(setlocale(LC_CTYPE, NULL), "C"))
		return !strcmp(nl_langinfo(CODESET), "UTF-8");
	for (int i = 0; i < ARRAY_SIZE(variables); i++) {
		const char *name = getenv(variables[i]);

		if (name && *name)
			return strcasestr(name, ".UTF-8") || strcasestr(name, ".utf8");
	}
	return false;
}

/* One line of the glass, as a box with its lit units to the right */
struct box {
	const struct glass *glass;
	const struct image *image;
	int line;
	bool in_ascii;
	bool with_sign;
	int cells;
	/* The box's width, with room for its longest unit so that it never changes */
	int columns;
	int units;
	const char *unit[CELL_ROWS];
};

/* Prints @stroke as ASCII or as a box-drawing character. '1' to '4' are the corners. */
static void print_box_char(const struct box *box, char stroke)
{
	static const char *const boxed[] = {
		"━", "┃", "╲", "╱", "●", "─", "│", "┌", "┐", "└", "┘"
	};
	static const char strokes[] = "-|\\/o=:1234";

	if (stroke != ' ' && !box->in_ascii)
		fputs(boxed[strchr(strokes, stroke) - strokes], stdout);
	else
		putchar(strchr("1234", stroke) ? '+' : stroke);
}

static int text_columns(const char *text)
{
	int columns = 0;

	/* From U+2E80 on, most characters are East Asian ones of double width. */
	while (*text)
		columns += scan_utf8(&text) < 0x2e80 ? 1 : 2;
	return columns;
}

/* Converts a sign to a 14-segment digit, so that the code for digits can draw it. */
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

/* With @bare, the box has only the digits, without sign and units, for the mapper. */
static struct box make_box(const struct glass *glass, int line, const struct image *image,
			   bool bare)
{
	struct box box = {
		.glass = glass,
		.image = image,
		.line = line,
		/* Scripts that answer the mapper through a pipe read its pictures. */
		.in_ascii = !has_box_characters() || (bare && !isatty(STDOUT_FILENO)),
		.with_sign = !bare && glass_has_sign(glass, line),
	};
	struct line_unit units[MAX_LINE_UNITS];
	int count = bare ? 0 : line_units(glass, line, image, "", units);

	for (int i = 0; i < count; i++) {
		box.columns = MAX(box.columns, 1 + text_columns(units[i].text));
		if (units[i].is_seen && box.units < CELL_ROWS)
			box.unit[box.units++] = units[i].text;
	}
	box.cells = box.with_sign + glass_line_digits(glass, line);
	box.columns += box.cells * CELL_COLUMNS + strlen(": :");
	return box;
}

/* Prints one row of the box, and returns its width in columns. */
static int draw_box_row(const struct box *box, int row)
{
	struct digit sign = sign_as_digit(box->glass->sign[box->line]);
	const char *edge = !row ? "1=2" : row == BOX_ROWS - 1 ? "3=4" : ": :";
	int first;

	char *unit __free(text) = escape_controls(row &&
						  row <= box->units ? box->unit[row - 1] : "");

	glass_line(box->glass, box->line, &first);
	print_box_char(box, edge[0]);
	print_box_char(box, edge[1]);
	for (int i = -box->with_sign; i < box->cells - box->with_sign; i++) {
		const struct digit *digit = i < 0 ? &sign : &box->glass->digit[first + i];

		for (int column = 0; column < CELL_COLUMNS; column++)
			print_box_char(box, edge[1] != ' ' ? edge[1] :
				       cell_character(digit, box->image, &cell[row - 1][column]));
	}
	print_box_char(box, edge[2]);
	printf("%s%s", *unit ? " " : "", unit);
	return box->cells * CELL_COLUMNS + strlen(": :") + !!*unit + text_columns(unit);
}

static void draw_boxes(const struct box *boxes, int count)
{
	for (int row = 0; row < BOX_ROWS; row++) {
		for (int i = 0; i < count; i++) {
			int spare = boxes[i].columns - draw_box_row(&boxes[i], row);

			printf("%*s", i + 1 < count ? MAX(spare, 0) + GAP : 0, "");
		}
		putchar('\n');
	}
}

/* Returns the icon's name and a box for each bar. The caller frees the text. */
static char *icon_text(const struct icon *icon, const struct image *image)
{
	char *name __free(text) = escape_controls(icon_short_name(icon->name)),
		*bars __free(text) = NULL;
	bool boxed = has_box_characters();

	for (int bar = 0; bar < icon_levels(icon); bar++) {
		if (icon_bar_is_lit(icon, bar, image))
			append(&bars, boxed ? "■" : "#");
		else
			append(&bars, boxed ? "□" : " ");
	}
	return boxed ? format("%s %s", name, bars) : format("[%s] %s", bars, name);
}

/* Wraps the icons into rows and returns how many. It prints them only if @prints. */
static int lay_out_icons(const struct glass *glass, const struct image *image, bool prints)
{
	int rows = 0, column = 0;
	bool is_named[glass->icons + 1];

	choose_labelled_icons(glass, image, CELL_ROWS, is_named);
	for (int i = 0; i < glass->icons; i++) {
		char *text __free(text) = icon_text(&glass->icon[i], image);
		bool wraps = !rows || column + GAP + text_columns(text) >= SCREEN_COLUMNS;

		if (!is_named[i])
			continue;
		if (prints)
			printf("%s%*s%s", wraps && rows ? "\n" : "", wraps ? 0 : GAP, "", text);
		rows += wraps;
		column = (wraps ? 0 : column + GAP) + text_columns(text);
	}
	if (prints && rows)
		putchar('\n');
	return rows;
}

/* Draws only the digits, each above its number, for "vklcd map". */
void draw_numbered_digits(const struct glass *glass, const struct image *image)
{
	for (int line = 0; line < glass->lines; line++) {
		struct box box = make_box(glass, line, image, true);
		int first, count = glass_line(glass, line, &first);

		draw_boxes(&box, 1);
		for (int i = first; i < first + count; i++)
			printf("%*d", i == first ? 5 : CELL_COLUMNS, i + 1);
		putchar('\n');
	}
}

/* Draws the lines, then the icons. Lines go side by side if the screen is too short for them. */
void draw_glass_as_text(const struct glass *glass, const struct image *image)
{
	bool is_tall = glass->lines * BOX_ROWS + lay_out_icons(glass, &(struct image){}, false) >
		       SCREEN_ROWS - 1;
	struct box boxes[MAX_LINES];
	int count = 0, columns = 0;

	for (int line = 0; line < glass->lines; line++) {
		struct box box = make_box(glass, line, image, false);

		if (count && (!is_tall || columns + box.columns >= SCREEN_COLUMNS)) {
			draw_boxes(boxes, count);
			count = 0;
			columns = 0;
		}
		boxes[count++] = box;
		columns += box.columns + GAP;
	}
	if (count)
		draw_boxes(boxes, count);
	lay_out_icons(glass, image, true);
}

/* Prints which segments each digit lacks, and which it joins on one pixel. */
void print_irregular_digits(const struct glass *glass, const char *indent)
{
	for (int i = 0; i < glass->digits; i++) {
		const struct digit *digit = &glass->digit[i];

		for (int first = 0; first < digit->segments; first++) {
			char *names __free(text) = NULL;
			int pixel = digit->pixel[first], count = 0;

			for (int segment = 0; segment < digit->segments; segment++) {
				if (digit->pixel[segment] != pixel)
					continue;
				/* The pixel has had its turn. */
				if (segment < first)
					break;
				append(&names, " %s", segment_name(digit->segments, segment));
				count++;
			}
			if (count > 1 || (count && pixel == NO_PIXEL))
				printf("%sDigit %d %s%s.\n", indent, i + 1,
				       pixel == NO_PIXEL ? "lacks" : "joins", names);
		}
	}
}

/* Draws the bare pixels, with a column for each SEG and a row for each COM. */
void draw_pixels_as_text(const struct image *image, int segs, int commons)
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
