// SPDX-License-Identifier: GPL-2.0
/*
 * Layout: from a message to a pattern for each digit of its line.
 *
 * Segment glass has points and colons (together, "marks") after some digits only,
 * and some digits cannot show every character. So text is put at a position where
 * every character can be shown, and where as many '.' and ':' as possible fall on
 * real marks. If no position can show every character, the text scrolls.
 */

#include <linux/array_size.h>
#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "layout.h"

/*
 * Flags that make text need fewer digits: drop trailing blanks, drop leading blanks, treat a
 * blank at a colon's position as that colon turned off, and skip the number's sign.
 */
#define VKLCD_TRIM_END		BIT(0)
#define VKLCD_TRIM_START	BIT(1)
#define VKLCD_DARK_COLONS	BIT(2)
#define VKLCD_OMIT_SIGN		BIT(3)

/**
 * struct vklcd_reader - an iterator over the characters of a message
 * @next: the next character
 * @end: the character after the last
 * @omitted: the sign character to skip, or NULL
 * @dark_colons: a blank that falls on a colon stands for the unlit colon, and uses no digit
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

/* Whether @ch is drawn with a digit's segments, that is, it is not NUL, a blank or a mark */
static bool vklcd_char_needs_digit(u8 ch)
{
	return ch && ch != ' ' && !vklcd_mark_bits(ch);
}

/*
 * Consume the input for one digit, which has the marks in the mask @available. Returns the
 * character to draw with the digit's segments, and sets @mark to the point or colon to light
 * after it. A '.' or ':' for which the digit has no mark is "detached": it is returned as a
 * character, by this call or the next, and so occupies a digit of its own.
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

/*
 * Fill @patterns with the text, starting at digit @pos. Returns the number of detached marks
 * (points and colons that occupy a digit of their own), or an error if the text does not fit.
 */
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

		/*
		 * If the previous digit had no mark for this '.' or ':', do not use this
		 * digit's mark either. That mark follows the digit, so "1.5" would read "1 .5".
		 */
		available = unmarked && vklcd_mark_bits(vklcd_peek_char(reader)) ? 0 : digit->has;
		ch = vklcd_read_char_and_mark(&reader, available, &mark);
		glyph = vklcd_get_glyph(&text->font, digit, ch);
		if (glyph < 0)
			return glyph;

		patterns[pos] = glyph | mark;
		detached += !!vklcd_mark_bits(ch);
		unmarked = !mark && !vklcd_mark_bits(ch);
	}

	return detached;
}

/*
 * Fill @patterns with the text at the position where the fewest points and colons need a digit
 * of their own. Of equally good positions, take the rightmost if @right is set, else the
 * leftmost. Returns the number of such detached marks, or an error if the text fits nowhere.
 */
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
 * Try to place the text unchanged, and then with more and more of the shortening flags. Returns
 * whether it fits. Outer blanks are also dropped if fewer marks then need a digit of their own,
 * but a blank is treated as an unlit colon only if no earlier attempt fitted. Leading blanks
 * are dropped last, so that the digits of a clock do not move when it blinks between " 9:05"
 * and " 9 05".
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

/*
 * Returns the pattern for the line's separate sign segments; @sign is '-', '+' or 0. If the
 * sign has no vertical segment, '+' lights nothing, since the bar alone would read as a minus.
 */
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

/*
 * Whether the number's sign is left out of the digits: either the line has separate sign
 * segments, or the sign is a '+' that no digit of the line can draw.
 */
static bool vklcd_sign_needs_no_digit(const struct vklcd_text *text)
{
	if (text->message.sign && text->line->sign.has)
		return true;

	return text->message.sign == '+' &&
	       vklcd_count_digits_without_plus(text) == text->line->nr_digits;
}

/**
 * vklcd_layout_static() - lay out text without scrolling
 * @text: the message and its line
 * @align: the alignment, which does not affect whether the text fits
 * @patterns: receives a pattern for each digit of the line
 *
 * Return: false if the text fits nowhere, and has to scroll.
 */
bool vklcd_layout_static(const struct vklcd_text *text, enum vklcd_align align, u32 *patterns)
{
	const struct vklcd_message *message = &text->message;
	bool right = align == VKLCD_ALIGN_AUTO ? message->is_number : align == VKLCD_ALIGN_RIGHT;

	if (vklcd_sign_needs_no_digit(text))
		return vklcd_fit_text(text, VKLCD_OMIT_SIGN, right, patterns);

	if (vklcd_fit_text(text, 0, right, patterns))
		return true;

	/* The text did not fit. If some digits cannot draw its '+', try without the '+'. */
	return message->sign == '+' && vklcd_count_digits_without_plus(text) &&
	       vklcd_fit_text(text, VKLCD_OMIT_SIGN, right, patterns);
}

/*
 * Returns the mask of the marks (point, colon) that every digit of @line has. Scrolling text
 * can use only these, because each character passes over every digit.
 */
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

/*
 * Returns the digit on which scrolling text starts: the first that can show any shape, or else
 * the first that can show the text's first character, @ch.
 */
static unsigned int vklcd_scroll_start_digit(const struct vklcd_text *text, u8 ch)
{
	const struct vklcd_line *line = text->line;

	for (unsigned int pos = 0; pos < line->nr_digits; pos++) {
		if (vklcd_digit_can_show_any_shape(&line->digits[pos]))
			return pos;
	}

	for (unsigned int pos = 0; pos < line->nr_digits; pos++) {
		if (vklcd_get_glyph(&text->font, &line->digits[pos], ch) >= 0)
			return pos;
	}

	return 0;
}

static void vklcd_measure_scrolling(struct vklcd_text *text, struct vklcd_reader reader,
				    u32 available)
{
	struct vklcd_scroll *scroll = &text->message.scroll;
	u32 mark;

	scroll->first = vklcd_scroll_start_digit(text, vklcd_peek_char(reader));
	while (vklcd_read_char_and_mark(&reader, available, &mark))
		scroll->length++;

	/*
	 * Leave a gap of at least @first digits between repeats, so that at step 0 the end of
	 * the text does not wrap around onto the digits before its start.
	 */
	scroll->period = max(scroll->length + max(scroll->first, VKLCD_SCROLL_GAP),
			     text->line->nr_digits);
}

/* Returns the reader @start, moved on by @digits. It resumes where the previous step left off. */
static struct vklcd_reader vklcd_skip_digits(struct vklcd_scroll *scroll, struct vklcd_reader start,
					     u32 available, unsigned int digits)
{
	struct vklcd_reader reader = start;
	u32 mark;

	if (digits >= scroll->passed)
		reader.next += scroll->offset;
	else
		scroll->passed = 0;

	for (; scroll->passed < digits; scroll->passed++)
		vklcd_read_char_and_mark(&reader, available, &mark);
	scroll->offset = reader.next - start.next;

	return reader;
}

/**
 * vklcd_layout_scroll() - lay out one step of scrolling text
 * @text: the message and its line
 * @step: how many digits the text has moved to the left
 * @patterns: receives a pattern for each digit of the line
 *
 * A digit is left blank if it cannot show the character that has scrolled onto it. Only the
 * first call for a message, or one that skips steps, takes longer for a longer message.
 *
 * Return: the next value for @step, which wraps to 0 after a full cycle.
 */
unsigned int vklcd_layout_scroll(struct vklcd_text *text, unsigned int step, u32 *patterns)
{
	unsigned int flags = VKLCD_TRIM_START | VKLCD_TRIM_END, index;
	struct vklcd_scroll *scroll = &text->message.scroll;
	const struct vklcd_line *line = text->line;
	u32 available = vklcd_common_marks(line);
	struct vklcd_reader start, reader;

	if (vklcd_sign_needs_no_digit(text))
		flags |= VKLCD_OMIT_SIGN;

	start = vklcd_make_reader(&text->message, flags);
	if (!scroll->period)
		vklcd_measure_scrolling(text, start, available);

	/* The text and its gap form a loop, and @index is the leftmost digit's place in it. */
	step %= scroll->period;
	index = (step + scroll->period - scroll->first) % scroll->period;
	reader = start;
	if (index < scroll->length)
		reader = vklcd_skip_digits(scroll, start, available, index);

	memset(patterns, 0, line->nr_digits * sizeof(*patterns));

	for (unsigned int pos = 0; pos < line->nr_digits; pos++, index++) {
		const struct vklcd_digit *digit = &line->digits[pos];
		u32 mark;
		int glyph;

		if (index == scroll->period) {
			index = 0;
			reader = start;
		}
		if (index >= scroll->length)
			continue;

		glyph = vklcd_get_glyph(&text->font, digit,
					vklcd_read_char_and_mark(&reader, available, &mark));
		if (glyph >= 0)
			patterns[pos] = (glyph | mark) & digit->has;
	}

	return (step + 1) % scroll->period;
}
