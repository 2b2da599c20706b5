// SPDX-License-Identifier: GPL-2.0
/*
 * Guessing where a table's points and colons are. P2 is after digit 2 on one glass, before it on
 * the next, and an icon on a third. The best hint is the pin: its track on the glass runs past
 * the segments that it drives, so a mark is close to the segments that share its pin.
 */

#include <string.h>

#include "assembly.h"

#define RIGHT_STROKES	(LETTER('b') | LETTER('c'))
#define NO_DIGIT	(-1)

/* The strokes of digit @number on the entry's pin */
static unsigned int strokes_on_same_pin(const struct assembly *assembly, const struct entry *entry,
					int number)
{
	unsigned int strokes = 0;

	for (struct entry *other = assembly->entry; other < assembly->end; other++)
		if (other->pin == entry->pin && other->piece.kind == PIECE_SEGMENTS &&
		    other->piece.digit == number)
			strokes |= other->piece.strokes;
	return strokes;
}

/* The digit that has segments on the entry's pin, if there is just one */
static int digit_on_same_pin(const struct assembly *assembly, const struct entry *entry)
{
	int number = NO_DIGIT;

	for (struct entry *other = assembly->entry; other < assembly->end; other++) {
		if (other->pin != entry->pin || other->piece.kind != PIECE_SEGMENTS)
			continue;
		if (number != NO_DIGIT && number != other->piece.digit)
			return NO_DIGIT;
		number = other->piece.digit;
	}
	return number;
}

static bool is_on_left_side_pin(const struct assembly *assembly, const struct entry *entry)
{
	unsigned int strokes = strokes_on_same_pin(assembly, entry, entry->piece.digit);

	return strokes & LEFT_STROKES && !(strokes & RIGHT_STROKES);
}

/* Finds the digit that the mark names, and what the cell or its pin say against that. */
static void read_mark(const struct assembly *assembly, struct entry *entry)
{
	const char *remark = cell_remark(entry->crossing->text);
	struct piece *piece = &entry->piece;
	enum piece_kind kind = piece->kind;

	if (strstr(remark, "colon") || strchr(remark, ':'))
		kind = PIECE_COLON;
	mark_as_guess(entry, kind, *remark ? "the cell has a remark" : NULL);
	if (piece->digit == NO_DIGIT) {
		/* The middle of four digits is where a clock has its colon. */
		piece->digit = kind == PIECE_COLON && assembly->job->order.end[0] == 4 ?
			       assembly->job->order.list.number[1] :
			digit_on_same_pin(assembly, entry);
		mark_as_guess(entry, kind, "it names no digit");
	}
	if (piece->digit == NO_DIGIT || !assembly->found[piece->digit].digit)
		mark_as_guess(entry, PIECE_NAME, "it looks like a mark, but names no digit");
}

/* Where the entry's digit is among the @count digits of a line, or -1 */
static int position_in_line(const int *number, int count, const struct entry *entry,
			    enum piece_kind kind)
{
	while (--count >= 0 && (entry->piece.kind != kind || number[count] != entry->piece.digit))
		;
	return count;
}

/* A point after the last digit is of no use, so the points may be before their digits. */
static void guess_points(const struct assembly *assembly, const int *number, int count)
{
	bool has_first = false, has_last = false, all_at_left = true;

	for (struct entry *entry = assembly->entry; entry < assembly->end; entry++) {
		int place = position_in_line(number, count, entry, PIECE_POINT);

		has_first |= place == 0;
		has_last |= place == count - 1;
		all_at_left &= place < 0 || is_on_left_side_pin(assembly, entry);
	}
	for (struct entry *entry = assembly->entry; entry < assembly->end; entry++) {
		int place = position_in_line(number, count, entry, PIECE_POINT);

		if (place < 0)
			continue;
		if (has_last && !has_first && all_at_left) {
			entry->piece.digit = number[place - 1];
			mark_as_guess(entry, PIECE_POINT,
				      "the last digit has a point and the first none, so each seems to be before the digit that it names");
		} else if (has_last && !has_first) {
			mark_as_guess(entry, PIECE_POINT,
				      "the last digit has a point and the first none, so each may be before its digit");
		} else if (is_on_left_side_pin(assembly, entry)) {
			mark_as_guess(entry, PIECE_POINT,
				      "it is on the pin of that digit's left side, so it may be before it");
		}
	}
}

/* A COL1 that is not on the pins of digit 1 counts colons, which a clock has after each pair. */
static void guess_colons(const struct assembly *assembly, const int *number, int count)
{
	bool counts_colons = false;
	int colons = 0;

	for (struct entry *entry = assembly->entry; entry < assembly->end; entry++) {
		int place = position_in_line(number, count, entry, PIECE_COLON);

		colons += place >= 0;
		counts_colons |= !place && entry->piece.letter_first && entry->piece.digit == 1 &&
				 !strokes_on_same_pin(assembly, entry, 1);
	}
	if (!counts_colons || count < 4 || colons > count - 2)
		return;
	for (struct entry *entry = assembly->entry; entry < assembly->end; entry++) {
		int place = position_in_line(number, count, entry, PIECE_COLON);

		if (place < 0 || 2 * place + 2 >= count)
			continue;
		entry->piece.digit = number[2 * place + 1];
		mark_as_guess(entry, PIECE_COLON,
			      "COL1 is not on a pin of digit 1, so the number seems to count the colons");
	}
}

static void check_mark_pin(const struct assembly *assembly, struct entry *entry)
{
	const struct piece *piece = &entry->piece;

	/* Between two digits there is only one place for a colon. */
	if (entry->doubt || strokes_on_same_pin(assembly, entry, piece->digit) ||
	    (piece->kind == PIECE_COLON && assembly->glass->digits == 2 &&
	     assembly->found[piece->digit].digit == assembly->glass->digit))
		return;
	if (digit_on_same_pin(assembly, entry) == NO_DIGIT)
		mark_as_guess(entry, piece->kind,
			      "it is not on that digit's pins, and may be an icon");
	else
		mark_as_guess(entry, piece->kind, "it is on another digit's pin");
}

void guess_marks(struct assembly *assembly)
{
	const struct digit_order *order = &assembly->job->order;

	for (struct entry *entry = assembly->entry; entry < assembly->end; entry++)
		if (is_mark(&entry->piece))
			read_mark(assembly, entry);
	for (int line = 0, start = 0; line < order->lines; start = order->end[line++]) {
		guess_points(assembly, order->list.number + start, order->end[line] - start);
		guess_colons(assembly, order->list.number + start, order->end[line] - start);
	}
	for (struct entry *entry = assembly->entry; entry < assembly->end; entry++)
		if (is_mark(&entry->piece))
			check_mark_pin(assembly, entry);
}
