// SPDX-License-Identifier: GPL-2.0
/* vklcd map --font: its options, and trying the four ways that a byte can reach the glass */

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "font/font.h"
#include "glass/draw.h"
#include "lib/log.h"
#include "map.h"

#define WAYS	4

static bool scan_address(const char **text, int *address)
{
	const char *start = *text + strspn(*text, " ");
	char *end;
	unsigned long number = strtoul(start, &end, strncasecmp(start, "0x", 2) ? 10 : 16);

	*address = number < MAX_PIXELS ? number : MAX_PIXELS;
	*text = end + strspn(end, " ");
	return isdigit((unsigned char)*start);
}

static bool parse_addresses(const char *text, struct font_places *places)
{
	do {
		int *address = places->address[places->digits];

		if (places->digits++ == MAX_LINE_DIGITS || !scan_address(&text, &address[0]))
			return false;
		address[1] = address[0] + 1;
		if (*text == '+' && (text++, !scan_address(&text, &address[1])))
			return false;
	} while (*text == ',' && text++);
	return !*text;
}

static void check_addresses(const struct font_places *places, uint64_t segs)
{
	struct image taken = {};

	for (int i = 0; i < 2 * places->digits; i++) {
		int address = places->address[i / 2][i % 2];
		int first = ram_pixel(places->commons, address, 0);

		if (first >= MAX_PIXELS || !(segs >> PIXEL_SEG(first) & 1))
			die("--at: digit %d would be on SEG%d, but there is only SEG %s", i / 2 + 1,
			    PIXEL_SEG(first), set_bits_text(segs));
		if (PIXEL_COM(first) + NIBBLE_BITS > places->commons)
			die("a byte for each digit needs 4 or 8 commons, and there are %d",
			    places->commons);
		if (taken.lit[first])
			usage_error("--at: address %d is used twice; a digit takes two", address);
		taken.lit[first] = true;
	}
}

static const struct font *choose_font(const char *program, const char *title)
{
	static struct fonts fonts;

	find_fonts(program, &fonts);
	if (!fonts.count) {
		note("%s: %s", title, fonts.problem ?: "found no font: it has no ten numbers");
		note("--font takes one byte for each of 0 to 9, with any #define that they use");
		die("digits of more than eight bits are for the questions: run 'vklcd map' alone");
	}
	printf("The font is %s.\n", fonts.font[0].place);
	if (fonts.problem)
		note("%s: warning: %s", title, fonts.problem);
	for (int i = 1; i < fonts.count; i++)
		note("%s: warning: took the first font, not %s; for that, paste it alone", title,
		     fonts.font[i].place);
	return &fonts.font[0];
}

/* Each of these numerals has an odd number of segments, so no wrong way can show it whole. */
static bool shows_numerals(const struct display *display, const struct font *font,
			   const struct font_places *places, int way)
{
	static const int numerals[] = { 2, 3, 5, 7 };
	static struct glass glass;
	struct image image = {};
	struct answer answer;

	glass_clear(&glass);
	for (int i = 0; i < places->digits; i++) {
		struct digit *digit = glass_add_digit(&glass, 0, FONT_SEGMENTS);

		for (int segment = 0; segment < FONT_SEGMENTS; segment++)
			digit->pixel[segment] = font_pixel(font, places, i, segment);
		digit_light_numeral(digit, numerals[i % ARRAY_SIZE(numerals)], &image);
	}
	light_for_question(display, &image);
	printf("\n--- Way %d of %d ---\n", way + 1, WAYS);
	draw_numbered_digits(&glass, &image);
	do {
		puts("Does the glass show exactly this? (y/n)");
		read_answer(&answer);
	} while (answer.kind != ANSWER_YES && answer.kind != ANSWER_NO);
	return answer.kind == ANSWER_YES;
}

static void find_way(const struct display *display, const struct font *font,
		     struct font_places *places)
{
	int (*address)[2] = places->address;

	for (int way = 0; way < WAYS; way++) {
		places->is_msb_first = way % 2 == 0;
		for (int i = 0; way == WAYS / 2 && i < places->digits; i++) {
			int first = address[i][0];

			address[i][0] = address[i][1];
			address[i][1] = first;
		}
		if (!shows_numerals(display, font, places, way))
			continue;
		printf("\nThese say the same: --bit-order %s --at", way % 2 ? "lsb" : "msb");
		for (int i = 0; i < places->digits; i++)
			printf("%c%d+%d", i ? ',' : ' ', address[i][0], address[i][1]);
		putchar('\n');
		return;
	}
	note("if the numerals were whole but out of order, give --at in that order");
	die("no way fits; check --at, or else run 'vklcd map' alone, which needs no font");
}

/* Returns the table, to be freed. @display is the running one or NULL, and has those @segs. */
char *table_from_font(const char *program, const char *title, const struct map_options *options,
		      const struct display *display, uint64_t segs, int commons)
{
	struct font_places places = { .commons = commons };
	const char *order = options->bit_order;
	const struct font *font = choose_font(program, title);
	char *table;

	if (!options->at || !parse_addresses(options->at, &places))
		usage_error("--font needs each digit's address, as in --at 0,2,4 or 5+2,3+0");
	if (order && strcasecmp(order, "msb") && strcasecmp(order, "lsb"))
		usage_error("--bit-order takes msb or lsb, not '%s'", order);
	if (!order && (!display || !strcmp(options->font, "-")))
		usage_error("give --bit-order msb or lsb, the end of a byte that is COM0; %s",
			    "or let a running display try both, with the font in a file");
	check_addresses(&places, segs);
	places.is_msb_first = order && !strcasecmp(order, "msb");
	if (!order)
		find_way(display, font, &places);
	table = font_table(font, &places);
	printf("It makes this table:\n\n%s\n\n", table);
	return table;
}
