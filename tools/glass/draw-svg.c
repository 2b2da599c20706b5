// SPDX-License-Identifier: GPL-2.0
/* The glass as an SVG picture */

#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "draw.h"
#include "lib/str.h"

#define MARGIN		32
#define DIGIT_PITCH	84
#define LINE_PITCH	128
#define ICON_PITCH	30
#define LEVEL_PITCH	16
#define LETTER_PITCH	10
/* Units stand beside their line, in columns of this many, and in larger letters than names. */
#define UNIT_ROWS	4
#define UNIT_PITCH	26
#define UNIT_LETTER	14

/* A digit's size between the centres of its outer segments, and half a segment's thickness */
#define WIDTH		52
#define HEIGHT		100
#define HALF		5

/* Where each named segment starts and ends, in halves of the digit's width and height */
static const struct stroke {
	const char *name;
	int x1, y1, x2, y2;
} strokes[] = {
	{ "a", 0, 0, 2, 0 }, { "a1", 0, 0, 1, 0 }, { "a2", 1, 0, 2, 0 },
	{ "g", 0, 1, 2, 1 }, { "g1", 0, 1, 1, 1 }, { "g2", 1, 1, 2, 1 },
	{ "d", 0, 2, 2, 2 }, { "d1", 0, 2, 1, 2 }, { "d2", 1, 2, 2, 2 },
	{ "f", 0, 0, 0, 1 }, { "i", 1, 0, 1, 1 }, { "b", 2, 0, 2, 1 },
	{ "e", 0, 1, 0, 2 }, { "l", 1, 1, 1, 2 }, { "c", 2, 1, 2, 2 },
	{ "h", 0, 0, 1, 1 }, { "j", 2, 0, 1, 1 }, { "k", 1, 1, 0, 2 }, { "m", 1, 1, 2, 2 },
};

static const char *lit_attributes(bool lit)
{
	return lit ? "class=\"lit\"" : "class=\"unlit\" opacity=\"0.08\"";
}

/* Escapes the text with character references, so that no name can become markup. */
static void print_xml_text(const char *text)
{
	while (*text) {
		int code = scan_utf8(&text);

		if (code < ' ' || code == 0xfffe || code == 0xffff)
			putchar('?');
		else if (code > '~' || strchr("<>&", code))
			printf("&#%d;", code);
		else
			putchar(code);
	}
}

static void draw_segment(const char *name, int half, bool lit)
{
	const struct stroke *stroke = strokes;
	int x, y, dx, dy;

	while (strcmp(stroke->name, name))
		stroke++;
	x = stroke->x1 * WIDTH / 2;
	y = stroke->y1 * HEIGHT / 2;
	dx = stroke->x2 * WIDTH / 2 - x;
	dy = stroke->y2 * HEIGHT / 2 - y;

	printf("<path %s d=\"", lit_attributes(lit));
	if (!dy) {
		printf("M%d %dl%d %dh%dl%d %dl%d %dh%dz", x + 1, y, half, -half,
		       dx - 2 - 2 * half, half, half, -half, half, 2 + 2 * half - dx);
	} else if (!dx) {
		printf("M%d %dl%d %dv%dl%d %dl%d %dv%dz", x, y + 1, half, half,
		       dy - 2 - 2 * half, -half, half, -half, -half, 2 + 2 * half - dy);
	} else {
		int x_sign = dx > 0 ? 1 : -1;
		int inset = half + 1;

		printf("M%d %dh%dL%d %dv10h%dL%d %dz", x + x_sign * inset, y + inset,
		       x_sign * 3, x + dx - x_sign * inset, y + dy - inset - 10, x_sign * -3,
		       x + x_sign * inset, y + inset + 10);
	}
	puts("\"/>");
}

static void draw_mark(int y, bool lit)
{
	printf("<circle %s cx=\"%d\" cy=\"%d\" r=\"%d\"/>\n", lit_attributes(lit),
	       (WIDTH + DIGIT_PITCH) / 2, y, HALF + 1);
}

static void begin_cell_group(int line, int column)
{
	printf("<g transform=\"translate(%d %d) skewX(-5)\">\n",
	       MARGIN + 2 * HALF + column * DIGIT_PITCH, MARGIN + line * LINE_PITCH);
}

static void draw_sign(const short *sign, int line, const struct image *image)
{
	begin_cell_group(line, 0);
	draw_segment("g", HALF, is_lit(image, sign[SIGN_BAR]));
	if (sign[SIGN_UPRIGHT] != NO_PIXEL)
		printf("<rect %s x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"%d\"/>\n",
		       lit_attributes(is_lit(image, sign[SIGN_UPRIGHT])), WIDTH / 2 - HALF,
		       (HEIGHT - WIDTH) / 2, 2 * HALF, WIDTH, HALF);
	puts("</g>");
}

static void draw_digit(const struct digit *digit, int column, const struct image *image)
{
	struct marks marks = digit_marks(digit, image);

	begin_cell_group(digit->line, column);
	for (int segment = 0; segment < digit->segments; segment++)
		if (digit->pixel[segment] != NO_PIXEL)
			draw_segment(segment_name(digit->segments, segment),
				     digit->segments == 7 ? HALF : HALF - 1,
				     is_lit(image, digit->pixel[segment]));
	if (digit->pixel[PART_POINT] != NO_PIXEL)
		draw_mark(HEIGHT, marks.point);
	if (digit_has_colon(digit)) {
		draw_mark(HEIGHT * 3 / 10, marks.colon_upper);
		draw_mark(HEIGHT * 7 / 10, marks.colon_lower);
	}
	puts("</g>");
}

static int icon_width(const struct icon *icon)
{
	int letters = strlen(icon_short_name(icon->name));

	return icon_levels(icon) * LEVEL_PITCH + (letters + 3) * LETTER_PITCH;
}

/* The device tree has no shapes for icons, so each gets a box per level, then its name. */
static void draw_icon(const struct icon *icon, int x, int y, const struct image *image)
{
	for (int i = 0; i < icon_levels(icon); i++, x += LEVEL_PITCH)
		printf("<rect %s x=\"%d\" y=\"%d\" width=\"13\" height=\"18\" rx=\"2\"/>\n",
		       lit_attributes(icon_bar_is_lit(icon, i, image)), x, y);
	printf("<text x=\"%d\" y=\"%d\" opacity=\"%s\">", x + 4, y + 15,
	       icon_level(icon, image) ? "1" : "0.3");
	print_xml_text(icon_short_name(icon->name));
	puts("</text>");
}

/* Returns the width of the line with its units, and draws the units only if @draws. */
static int lay_out_units(const struct glass *glass, int line, const struct image *image, bool draws)
{
	struct line_unit units[MAX_LINE_UNITS];
	int count = line_units(glass, line, image, "", units);
	int cells = glass_has_sign(glass, line) + glass_line_digits(glass, line);
	int left = 0, right = cells * DIGIT_PITCH;

	for (int i = 0; i < count; i++) {
		if (i % UNIT_ROWS == 0)
			left = right;
		right = MAX(right, left + ((int)strlen(units[i].text) + 1) * UNIT_LETTER);
		if (!draws)
			continue;
		printf("<text %s x=\"%d\" y=\"%d\" font-size=\"22\" font-weight=\"bold\">",
		       lit_attributes(units[i].is_seen), MARGIN + left,
		       MARGIN + line * LINE_PITCH + i % UNIT_ROWS * UNIT_PITCH + 16);
		print_xml_text(units[i].text);
		puts("</text>");
	}
	return right;
}

/* Wraps the icons into rows and returns the last row's top. A NULL @image draws nothing. */
static int lay_out_icons(const struct glass *glass, const bool *is_named, int width,
			 const struct image *image)
{
	int y = MARGIN + glass->lines * LINE_PITCH - ICON_PITCH;
	int x = width;

	for (int i = 0; i < glass->icons; i++) {
		const struct icon *icon = &glass->icon[i];

		if (!is_named[i])
			continue;
		if (x + icon_width(icon) > width) {
			x = 0;
			y += ICON_PITCH;
		}
		if (image)
			draw_icon(icon, MARGIN + x, y, image);
		x += icon_width(icon);
	}
	return y;
}

/* Returns the picture's width. It is widened to about a square if many icons would make it tall. */
static int content_width(const struct glass *glass, const bool *is_named, const struct image *image)
{
	int width = 0, all_icons = 0;

	for (int line = 0; line < glass->lines; line++)
		width = MAX(width, lay_out_units(glass, line, image, false));
	for (int i = 0; i < glass->icons; i++) {
		if (!is_named[i])
			continue;
		width = MAX(width, icon_width(&glass->icon[i]));
		all_icons += icon_width(&glass->icon[i]);
	}
	while (width < all_icons && width < lay_out_icons(glass, is_named, width, NULL))
		width += DIGIT_PITCH / 2;
	return width;
}

void draw_glass_as_svg(const struct glass *glass, const struct image *image, const char *title)
{
	bool is_named[glass->icons + 1];
	int inner, width, height;

	choose_labelled_icons(glass, image, MAX_LINE_UNITS, is_named);
	inner = content_width(glass, is_named, image);
	width = inner + 2 * MARGIN - 3 * HALF;
	height = lay_out_icons(glass, is_named, inner, NULL) + MARGIN + HALF;

	printf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\"", width,
	       height);
	printf(" viewBox=\"0 0 %d %d\"\n", width, height);
	fputs(" fill=\"#18221c\" font-family=\"monospace\" font-size=\"16\">\n<title>", stdout);
	print_xml_text(title);
	printf("</title>\n<rect x=\"3\" y=\"3\" width=\"%d\" height=\"%d\" rx=\"12\"",
	       width - 6, height - 6);
	puts(" fill=\"#b9c7ae\" stroke=\"#3a413c\" stroke-width=\"6\"/>");

	for (int line = 0; line < glass->lines; line++) {
		int first, count = glass_line(glass, line, &first);
		bool has_sign = glass_has_sign(glass, line);

		if (has_sign)
			draw_sign(glass->sign[line], line, image);
		for (int i = 0; i < count; i++)
			draw_digit(&glass->digit[first + i], has_sign + i, image);
		lay_out_units(glass, line, image, true);
	}
	lay_out_icons(glass, is_named, inner, image);
	puts("</svg>");
}
