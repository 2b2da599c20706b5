// SPDX-License-Identifier: GPL-2.0
/* How the driver lays out a message on a line, computed by the driver's own source */

#include <assert.h>
#include <string.h>

#include "layout.h"
#include "lib/str.h"
#include "vklcd/glass/layout.h"
#include "vklcd/glass/reread.h"
#include "vklcd/glass/unicode.h"

/* The command numbers the parts of a digit as the driver numbers the bits of a pattern. */
static_assert(PART_POINT == VKLCD_BIT_POINT && DIGIT_PARTS == VKLCD_PATTERN_BITS, "parts");

struct layout {
	struct vklcd_line *line;
	struct seg7_conversion_map seg7;
	struct seg14_conversion_map seg14;
	struct vklcd_font font;
	enum vklcd_align align;
	/* One made-up icon with all the line's units: the parser only asks which exist. */
	struct vklcd_icon units;
	/* The pixels of all icons */
	struct image icons;
};

static void connect_parts(struct vklcd_digit *digit, const short *pixels, int count)
{
	for (int part = 0; part < count; part++)
		if (pixels[part] != NO_PIXEL)
			vklcd_digit_connect(digit, part, pixels[part]);
}

struct layout *layout_new(const struct glass *glass, int line)
{
	static const SEG14_DEFAULT_MAP(default_seg14);
	static const SEG7_DEFAULT_MAP(default_seg7);
	struct layout *layout = must(calloc(1, sizeof(*layout)));
	int first, count = glass_line(glass, line, &first);
	struct vklcd_line *own = must(calloc(1, sizeof(*own) + count * sizeof(*own->digits)));
	struct vklcd_icon *all = &layout->units;

	own->nr_digits = count;
	connect_parts(&own->sign, glass->sign[line], SIGN_PARTS);
	for (int i = 0; i < count; i++) {
		own->digits[i].nr_segments = glass->digit[first + i].segments;
		connect_parts(&own->digits[i], glass->digit[first + i].pixel, DIGIT_PARTS);
	}
	layout->line = own;
	layout->seg7 = default_seg7;
	layout->seg14 = default_seg14;
	layout->font = (struct vklcd_font){ &layout->seg7, &layout->seg14 };

	all->units = must(calloc(glass->icons * MAX_UNITS + 1, sizeof(*all->units)));
	for (int i = 0; i < glass->icons; i++) {
		icon_light(&glass->icon[i], MAX_PIXELS, &layout->icons);
		for (int j = 0; j < glass->icon[i].units; j++)
			if (glass->icon[i].unit[j].line == line)
				all->units[all->nr_units++].text = glass->icon[i].unit[j].text;
	}
	return layout;
}

/* Sets the 7-segment or the 14-segment font, whichever has that @size. */
void layout_set_font(struct layout *layout, const void *bytes, size_t size)
{
	if (size == sizeof(layout->seg7))
		memcpy(&layout->seg7, bytes, size);
	if (size == sizeof(layout->seg14))
		memcpy(&layout->seg14, bytes, size);
}

void layout_set_align(struct layout *layout, const char *align)
{
	if (strcmp(align, "auto"))
		layout->align = strcmp(align, "left") ? VKLCD_ALIGN_RIGHT : VKLCD_ALIGN_LEFT;
	else
		layout->align = VKLCD_ALIGN_AUTO;
}

void free_layout(struct layout **layout)
{
	free((*layout)->line);
	free((*layout)->units.units);
	free(*layout);
}

int layout_digits(const struct layout *layout)
{
	return layout->line->nr_digits;
}

static void free_parsed(struct vklcd_text *text)
{
	free(text->message.chars);
}

static struct vklcd_text parse_message(const struct layout *layout, const char *message)
{
	struct vklcd_text text = { .line = layout->line, .font = layout->font };
	struct vklcd_icon all = layout->units;
	struct vklcd_glass units = { .nr_icons = 1, .icons = &all };

	vklcd_message_parse(&text.message, must(malloc(strlen(message) + 1)), message,
			    strlen(message), &units, 0);
	return text;
}

/* The segments with which that digit of the line shows @character, or -1 if it cannot */
int layout_glyph(const struct layout *layout, int position, int character)
{
	int segments = vklcd_get_glyph(&layout->font, &layout->line->digits[position],
				       vklcd_code_to_byte(character));

	return segments < 0 ? -1 : segments;
}

static bool lacks_glyph(const struct layout *layout, int character)
{
	if (character == VKLCD_BYTE_ORDER_MARK ||
	    (character < 0x80 && strchr(WHITE_SPACE ",", character)))
		return false;
	for (int position = 0; position < layout_digits(layout); position++)
		if (!layout_glyph(layout, position, character))
			return true;
	return false;
}

/* Whether a blank stands for an unlit colon: the text has more blanks than the line has gaps. */
static bool has_dark_colon(const struct vklcd_text *text, const u32 *patterns)
{
	int blanks = 0, dark = 0;
	bool has_begun = false;

	for (unsigned int i = text->message.start; i < text->message.end; i++)
		blanks += text->message.chars[i] == ' ';
	for (unsigned int i = 0; i < text->line->nr_digits; i++) {
		dark += has_begun && !(patterns[i] & VKLCD_SEGMENTS);
		if (patterns[i]) {
			blanks -= dark;
			dark = 0;
			has_begun = true;
		}
	}
	return blanks > 0;
}

struct placing layout_try_message(const struct layout *layout, const char *message)
{
	struct vklcd_text text __free(parsed) = parse_message(layout, message);
	struct placing placing = { .lights_unit = text.message.unit };
	u32 patterns[VKLCD_MAX_DIGITS];

	for (const char *next = message; *next && !placing.shapeless && !placing.lights_unit;) {
		const char *start = next;

		if (lacks_glyph(layout, scan_char(&next)))
			placing.shapeless = start;
	}

	if (!vklcd_layout_static(&text, layout->align, patterns)) {
		placing.scrolls = true;
		return placing;
	}
	for (int i = 0; i < layout_digits(layout); i++) {
		placing.points += !!(patterns[i] & VKLCD_POINT);
		placing.colons += !!(patterns[i] & VKLCD_COLON);
	}
	placing.has_dark_colon = has_dark_colon(&text, patterns);
	return placing;
}

/* How many steps a message that scrolls takes to go round once */
int layout_scroll_steps(const struct layout *layout, const char *message)
{
	struct vklcd_text text __free(parsed) = parse_message(layout, message);
	u32 patterns[VKLCD_MAX_DIGITS];
	int steps = 1;

	while (vklcd_layout_scroll(&text, steps - 1, patterns))
		steps++;
	return steps;
}

/* Whether @ram has the digits' @patterns. Pixels that an icon shares are ignored. */
static bool shows_patterns(const struct layout *layout, const u32 *patterns,
			   const struct image *ram)
{
	for (int i = 0; i < layout_digits(layout); i++) {
		const struct vklcd_digit *digit = &layout->line->digits[i];

		for (int part = 0; part < DIGIT_PARTS; part++) {
			int pixel = digit->pixels[part];

			if (digit->has & BIT(part) && !is_lit(&layout->icons, pixel) &&
			    is_lit(ram, pixel) !=
				    !!(patterns[i] & vklcd_digit_pixel_bits(digit, pixel)))
				return false;
		}
	}
	return true;
}

/* Whether @ram has the message, standing still or at any step, and not something else. */
bool layout_is_showing(const struct layout *layout, const char *message, const struct image *ram)
{
	struct vklcd_text text __free(parsed) = parse_message(layout, message);
	u32 patterns[VKLCD_MAX_DIGITS];
	unsigned int step = 0;

	if (vklcd_layout_static(&text, layout->align, patterns))
		return shows_patterns(layout, patterns, ram);
	do {
		step = vklcd_layout_scroll(&text, step, patterns);
		if (shows_patterns(layout, patterns, ram))
			return true;
	} while (step);
	return false;
}

/* Converts a glyph to seven segments; -1 if it has a diagonal, an upright or half a bar. */
static int to_seven_segments(const struct vklcd_digit *digit, int segments)
{
	static const struct vklcd_digit seven = { .has = 0x7f, .nr_segments = 7 };

	/* On a digit with an unsplit middle bar, G1 alone stands for the whole bar. */
	if (digit->nr_segments > 7 && !(digit->has & BIT(BIT_SEG14_G2)) &&
	    segments & BIT(BIT_SEG14_G1))
		segments |= BIT(BIT_SEG14_G2);
	segments = vklcd_convert_glyph(digit, &seven, segments);
	return segments < 0 ? -1 : segments;
}

/*
 * Whether some digit draws @character, which is no numeral, like one of its own numerals or like
 * a numeral of seven segments. @or_nearly adds the shapes that other fonts have for numerals.
 */
bool layout_looks_like_numeral(const struct layout *layout, int character, bool or_nearly)
{
	/* 0 to 9; then 1 on the left, 6 and 9 without their tails, and 7 with a hook */
	static const char shapes[] = "\x3f\x06\x5b\x4f\x66\x6d\x7d\x07\x7f\x6f\x30\x7c\x67\x27";

	for (int position = 0; position < layout_digits(layout); position++) {
		int segments = layout_glyph(layout, position, character), plain;

		if (segments <= 0 || is_numeral(character))
			continue;
		for (int numeral = '0'; numeral <= '9'; numeral++)
			if (segments == layout_glyph(layout, position, numeral))
				return true;
		plain = to_seven_segments(&layout->line->digits[position], segments);
		if (plain > 0 && memchr(shapes, plain, strlen(or_nearly ? shapes : NUMERALS)))
			return true;
	}
	return false;
}
