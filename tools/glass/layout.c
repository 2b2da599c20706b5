// SPDX-License-Identifier: GPL-2.0
/* What the driver makes of a message, worked out by the driver's own source */

#include <assert.h>
#include <string.h>

#include "layout.h"
#include "lib/util.h"
#include "vklcd/glass/layout.h"
#include "vklcd/glass/unicode.h"

/* The command numbers the parts of a digit as the driver numbers the bits of a pattern. */
static_assert(PART_POINT == VKLCD_BIT_POINT && DIGIT_PARTS == VKLCD_PATTERN_BITS, "parts");

static void connect_parts(struct vklcd_digit *digit, const short *pixels, int count)
{
	for (int part = 0; part < count; part++)
		if (pixels[part] != NO_PIXEL)
			vklcd_digit_connect(digit, part, pixels[part]);
}

static struct vklcd_line *make_line(const struct glass *glass, int line)
{
	int first, count = glass_line(glass, line, &first);
	struct vklcd_line *made = must(calloc(1, sizeof(*made) + count * sizeof(*made->digits)));

	made->nr_digits = count;
	connect_parts(&made->sign, glass->sign[line], SIGN_PARTS);
	for (int i = 0; i < count; i++) {
		made->digits[i].nr_segments = glass->digit[first + i].segments;
		connect_parts(&made->digits[i], glass->digit[first + i].pixel, DIGIT_PARTS);
	}
	return made;
}

/* The parser asks only which units there are, so one icon can have them all. */
static void parse(const struct glass *glass, int line, const char *text,
		  struct vklcd_message *message)
{
	struct vklcd_icon all = {
		.units = must(calloc(glass->icons * MAX_UNITS + 1, sizeof(*all.units))),
	};
	struct vklcd_glass units = { .nr_icons = 1, .icons = &all };

	for (const struct icon *icon = glass->icon; icon < glass->icon + glass->icons; icon++)
		for (const struct unit *unit = icon->unit; unit < icon->unit + icon->units; unit++)
			all.units[all.nr_units++] = (struct vklcd_unit){ unit->text, unit->line };

	vklcd_message_parse(message, must(malloc(strlen(text) + 1)), text, strlen(text), &units,
			    line);
	free(all.units);
}

/* Leaves the font as it is if the line has no such attribute. */
static void read_font(const struct display *display, int line, const char *name, void *font,
		      size_t size)
{
	char *attribute __free(text) = line_attribute(line, name);
	char *bytes __free(text) = NULL;
	size_t got;

	bytes = read_bytes(display->dir, attribute, &got);
	if (bytes && got == size)
		memcpy(font, bytes, size);
}

static enum vklcd_align read_align(const struct display *display)
{
	char *align __free(text) = display_get(display, "align");

	if (!strcmp(align, "auto"))
		return VKLCD_ALIGN_AUTO;
	return strcmp(align, "left") ? VKLCD_ALIGN_RIGHT : VKLCD_ALIGN_LEFT;
}

/* Gathers what the driver's layout takes. The result lasts until the next call. */
static const struct vklcd_text *make_text(const struct display *display, int line,
					  const char *message)
{
	static SEG14_DEFAULT_MAP(default_seg14);
	static SEG7_DEFAULT_MAP(default_seg7);
	static struct seg14_conversion_map seg14;
	static struct seg7_conversion_map seg7;
	static struct vklcd_text text = { .font = { &seg7, &seg14 } };

	free((void *)text.line);
	free(text.message.chars);
	seg7 = default_seg7;
	seg14 = default_seg14;

	text.line = make_line(&display->glass, line);
	read_font(display, line, "map_seg7", &seg7, sizeof(seg7));
	read_font(display, line, "map_seg14", &seg14, sizeof(seg14));
	parse(&display->glass, line, message, &text.message);
	return &text;
}

int layout_marks(const struct display *display, int line, const char *message)
{
	const struct vklcd_text *text = make_text(display, line, message);
	u32 patterns[VKLCD_MAX_DIGITS];
	int marks = 0;

	if (!vklcd_layout_still(text, VKLCD_ALIGN_AUTO, patterns))
		return -1;
	for (unsigned int i = 0; i < text->line->nr_digits; i++)
		marks += !!(patterns[i] & ~VKLCD_SEGMENTS);
	return marks;
}

/* Only segments are compared, since LEDs may be lighting the marks. */
static bool shows_patterns(const struct vklcd_line *line, const u32 *patterns,
			   const struct image *ram)
{
	for (unsigned int i = 0; i < line->nr_digits; i++)
		for (int segment = 0; segment < MAX_SEGMENTS; segment++)
			if (line->digits[i].has & BIT(segment) &&
			    is_lit(ram, line->digits[i].pixels[segment]) !=
			    !!(patterns[i] & BIT(segment)))
				return false;
	return true;
}

/* Whether @ram has the message, standing still or at any step, and not something else. */
bool layout_is_showing(const struct display *display, int line, const char *message,
		       const struct image *ram)
{
	const struct vklcd_text *text = make_text(display, line, message);
	u32 patterns[VKLCD_MAX_DIGITS];
	unsigned int step = 0;

	if (vklcd_layout_still(text, read_align(display), patterns))
		return shows_patterns(text->line, patterns, ram);
	do {
		step = vklcd_layout_scroll(text, step, patterns);
		if (shows_patterns(text->line, patterns, ram))
			return true;
	} while (step);
	return false;
}

/* Whether an icon stands for @unit after a number on that line */
bool layout_has_unit(const struct display *display, int line, const char *unit)
{
	char *message __free(text) = format("0%s", unit);

	return make_text(display, line, message)->message.unit;
}

bool layout_same_unit(const char *unit, const char *other)
{
	return vklcd_same_unit(unit, other);
}

/* @text in ASCII, with its numbers in their plainest form: no grouping, and "." as the point */
char *layout_plain_text(const char *text)
{
	char *plain = must(malloc(strlen(text) + 1));
	struct vklcd_glass no_units = {};
	struct vklcd_message message;

	vklcd_message_parse(&message, (u8 *)plain, text, strlen(text), &no_units, 0);
	plain[message.len] = '\0';
	return plain;
}

/* The rest of @text after @count numerals, which may be full-width ones */
const char *layout_after_numerals(const char *text, int count)
{
	struct vklcd_decoder rest = vklcd_decoder(text, strlen(text));

	for (u32 code; count && (code = vklcd_decode(&rest));)
		count -= code >= '0' && code <= '9';
	return (const char *)rest.next;
}
