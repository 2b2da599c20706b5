// SPDX-License-Identifier: GPL-2.0
/*
 * Layout: from a message to a pattern for each digit of its line.
 *
 * Segment glass has points and colons (together, "marks") after some digits only,
 * and some digits cannot show every character. So text stands where each of its
 * characters can be shown, and as many marks as possible have a place. If there
 * is no such position, it scrolls.
 */

#include <linux/array_size.h>
#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "layout.h"

/* Flags that shorten text: drop outer blanks, take a blank for an unlit colon, skip the sign */
#define VKLCD_TRIM_END		BIT(0)
#define VKLCD_TRIM_START	BIT(1)
#define VKLCD_DARK_COLONS	BIT(2)
#define VKLCD_OMIT_SIGN		BIT(3)

/**
 * struct vklcd_reader - a place in a message
 * @next: the next character
 * @end: the character after the last
 * @omitted: a sign that takes no digit, or NULL
 * @dark_colons: a blank at the place of a colon is that colon, and takes no digit
 */
struct vklcd_reader {
	const u8 *next;
	const u8 *end;
	const u8 *omitted;
	bool dark_colons;
};

static struct vklcd_reader vklcd_make_reader(const struct vklcd_message *message,
					     unsigned int flags)
{
	return (struct vklcd_reader){
		.next = message->chars + (flags & VKLCD_TRIM_START ? message->start : 0),
		.end = message->chars + (flags & VKLCD_TRIM_END ? message->end : message->len),
		.omitted = flags & VKLCD_OMIT_SIGN ? message->chars + message->start : NULL,
		.dark_colons = flags & VKLCD_DARK_COLONS,
	};
}

/* Returns the next character, or 0 at the end. */
static u8 vklcd_read_char(struct vklcd_reader *reader)
{
	if (reader->next == reader->end)
		return 0;
	if (reader->next == reader->omitted)
		reader->next++;

	return *reader->next++;
}

static u8 vklcd_peek_char(struct vklcd_reader reader)
{
	return vklcd_read_char(&reader);
}

/* Whether @ch is drawn with segments, as the characters around an unlit colon must be */
static bool vklcd_char_needs_digit(u8 ch)
{
	return ch && ch != ' ' && !vklcd_mark_bits(ch);
}

/*
 * Read what one digit shows, given the marks that are @available on it. Returns its
 * character, and puts its mark into @mark. A mark that the digit lacks is "detached":
 * it is returned as a character, now or by the next call, and so takes a whole digit.
 */
static u8 vklcd_read_char_and_mark(struct vklcd_reader *reader, u32 available, u32 *mark)
{
	u8 ch = vklcd_read_char(reader);
	struct vklcd_reader ahead = *reader;
	u8 following = vklcd_read_char(&ahead);

	if (vklcd_mark_bits(ch)) {
		*mark = vklcd_mark_bits(ch) & available;

		return *mark ? ' ' : ch;
	}

	*mark = vklcd_mark_bits(following) & available;
	if (*mark || (reader->dark_colons && available & VKLCD_COLON && following == ' ' &&
		      vklcd_char_needs_digit(ch) && vklcd_char_needs_digit(vklcd_peek_char(ahead))))
		*reader = ahead;

	return ch;
}

/* Lay the text out from digit @pos. Returns how many marks are detached, or an error. */
static int vklcd_place_text_at(const struct vklcd_text *text, struct vklcd_reader reader,
			       unsigned int pos, u32 *patterns)
{
	const struct vklcd_line *line = text->line;
	bool unmarked = false;	/* the previous digit got a character and no mark */
	int detached = 0;

	memset(patterns, 0, line->nr_digits * sizeof(*patterns));

	for (; reader.next < reader.end; pos++) {
		const struct vklcd_digit *digit = &line->digits[pos];
		u32 mark, available;
		int glyph;
		u8 ch;

		if (pos == line->nr_digits)
			return -ENOSPC;

		/* The point of "1.5" must not sit on a blank digit, where it would read "1 .5". */
		available = unmarked && vklcd_mark_bits(vklcd_peek_char(reader)) ? 0 : digit->has;
		ch = vklcd_read_char_and_mark(&reader, available, &mark);
		glyph = vklcd_glyph(&text->font, digit, ch);
		if (glyph < 0)
			return glyph;

		patterns[pos] = glyph | mark;
		detached += !!vklcd_mark_bits(ch);
		unmarked = !mark && !vklcd_mark_bits(ch);
	}

	return detached;
}

/* Lay the text out with the fewest detached marks, and then as far @right or left as it goes. */
static int vklcd_place_text(const struct vklcd_text *text, unsigned int flags, bool right,
			    u32 *patterns)
{
	struct vklcd_reader reader = vklcd_make_reader(&text->message, flags);
	unsigned int nr_digits = text->line->nr_digits;
	int fewest = INT_MAX;
	unsigned int best = 0;

	for (unsigned int i = 0; i < nr_digits; i++) {
		unsigned int pos = right ? nr_digits - 1 - i : i;
		int detached = vklcd_place_text_at(text, reader, pos, patterns);

		if (!detached)
			return 0;

		if (detached > 0 && detached < fewest) {
			fewest = detached;
			best = pos;
		}
	}

	return vklcd_place_text_at(text, reader, best, patterns);
}

/*
 * Try the text as it is, and then shortened more and more. Outer blanks are dropped if that
 * detaches fewer marks, but a blank becomes an unlit colon only if nothing has fitted.
 * Leading blanks go last, so that " 9 05" has its digits where " 9:05" has them.
 */
static bool vklcd_fit_text(const struct vklcd_text *text, unsigned int omit, bool right,
			   u32 *patterns)
{
	static const u8 attempts[] = {
		0,
		VKLCD_TRIM_END,
		VKLCD_TRIM_END | VKLCD_DARK_COLONS,
		VKLCD_TRIM_END | VKLCD_TRIM_START,
		VKLCD_TRIM_END | VKLCD_TRIM_START | VKLCD_DARK_COLONS,
	};
	int fewest = INT_MAX;
	unsigned int best = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(attempts); i++) {
		int detached;

		if (attempts[i] & VKLCD_DARK_COLONS && fewest != INT_MAX)
			continue;

		detached = vklcd_place_text(text, attempts[i] | omit, right, patterns);
		if (!detached)
			return true;

		if (detached > 0 && detached < fewest) {
			fewest = detached;
			best = attempts[i];
		}
	}

	return fewest != INT_MAX && vklcd_place_text(text, best | omit, right, patterns) >= 0;
}

/* The pattern of the line's own sign for '-', '+' or 0. Without an upright, a plus is dark. */
u32 vklcd_sign_pattern(const struct vklcd_line *line, u8 sign)
{
	if (sign == '+' && line->sign.has & VKLCD_SIGN_UPRIGHT)
		return VKLCD_SIGN_BAR | VKLCD_SIGN_UPRIGHT;

	return sign == '-' ? VKLCD_SIGN_BAR : 0;
}

static unsigned int vklcd_count_digits_without_plus(const struct vklcd_text *text)
{
	unsigned int count = 0;

	for (unsigned int pos = 0; pos < text->line->nr_digits; pos++)
		count += !vklcd_font_has_plus(&text->font, &text->line->digits[pos]);

	return count;
}

/* A sign takes no digit if it has a place of its own, or is a plus that no digit can draw. */
static bool vklcd_sign_needs_no_digit(const struct vklcd_text *text)
{
	if (text->message.sign && text->line->sign.has)
		return true;

	return text->message.sign == '+' &&
	       vklcd_count_digits_without_plus(text) == text->line->nr_digits;
}

/**
 * vklcd_layout_still() - lay out text that stands still
 * @text: the message and its line
 * @align: the side that the text keeps to; whether it fits does not depend on that
 * @patterns: receives a pattern for each digit of the line
 *
 * Return: false if the text fits nowhere, and has to scroll.
 */
bool vklcd_layout_still(const struct vklcd_text *text, enum vklcd_align align, u32 *patterns)
{
	const struct vklcd_message *message = &text->message;
	bool right = align == VKLCD_ALIGN_AUTO ? message->is_number : align == VKLCD_ALIGN_RIGHT;

	if (vklcd_sign_needs_no_digit(text))
		return vklcd_fit_text(text, VKLCD_OMIT_SIGN, right, patterns);

	if (vklcd_fit_text(text, 0, right, patterns))
		return true;

	/* Where only some digits can draw a plus, leave it out rather than scroll. */
	return message->sign == '+' && vklcd_count_digits_without_plus(text) &&
	       vklcd_fit_text(text, VKLCD_OMIT_SIGN, right, patterns);
}

/* The marks that every digit has. Only those can scroll along with their characters. */
static u32 vklcd_common_marks(const struct vklcd_line *line)
{
	u32 marks = VKLCD_POINT | VKLCD_COLON;

	for (unsigned int pos = 0; pos < line->nr_digits; pos++) {
		if (!(line->digits[pos].has & VKLCD_POINT))
			marks &= ~VKLCD_POINT;
		if (!(line->digits[pos].has & VKLCD_COLON))
			marks &= ~VKLCD_COLON;
	}

	return marks;
}

/* Scrolling starts on the first whole digit, or else on the first that can show @ch. */
static unsigned int vklcd_scroll_start_digit(const struct vklcd_text *text, u8 ch)
{
	const struct vklcd_line *line = text->line;

	for (unsigned int pos = 0; pos < line->nr_digits; pos++) {
		if (vklcd_digit_can_show_any_shape(&line->digits[pos]))
			return pos;
	}

	for (unsigned int pos = 0; pos < line->nr_digits; pos++) {
		if (vklcd_glyph(&text->font, &line->digits[pos], ch) >= 0)
			return pos;
	}

	return 0;
}

/**
 * vklcd_layout_scroll() - lay out one step of scrolling text
 * @text: the message and its line
 * @step: how many digits the text has moved to the left
 * @patterns: receives a pattern for each digit of the line
 *
 * A digit stays blank while a character that it cannot show passes.
 *
 * Return: the step after this one, which is 0 again after a whole round.
 */
unsigned int vklcd_layout_scroll(const struct vklcd_text *text, unsigned int step, u32 *patterns)
{
	unsigned int flags = VKLCD_TRIM_START | VKLCD_TRIM_END;
	const struct vklcd_line *line = text->line;
	u32 mark, available = vklcd_common_marks(line);
	unsigned int length = 0, first, period;
	struct vklcd_reader reader;

	if (vklcd_sign_needs_no_digit(text))
		flags |= VKLCD_OMIT_SIGN;

	reader = vklcd_make_reader(&text->message, flags);
	first = vklcd_scroll_start_digit(text, vklcd_peek_char(reader));
	while (vklcd_read_char_and_mark(&reader, available, &mark))
		length++;

	/* The gap is at least @first digits, so that step 0 never shows the text's end. */
	period = max(length + max(first, VKLCD_SCROLL_GAP), line->nr_digits);
	step %= period;

	memset(patterns, 0, line->nr_digits * sizeof(*patterns));
	reader = vklcd_make_reader(&text->message, flags);

	for (unsigned int i = 0; i < length; i++) {
		unsigned int pos = (first + i + period - step) % period;
		u8 ch = vklcd_read_char_and_mark(&reader, available, &mark);
		int glyph;

		if (pos >= line->nr_digits)
			continue;

		glyph = vklcd_glyph(&text->font, &line->digits[pos], ch);
		if (glyph >= 0)
			patterns[pos] = (glyph | mark) & line->digits[pos].has;
	}

	return (step + 1) % period;
}
