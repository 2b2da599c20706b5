// SPDX-License-Identifier: GPL-2.0
/* Which digits a table has, which of its cells only look like their segments, and their order */

#include <string.h>

#include "assembly.h"
#include "lib/str.h"

/* Cells written letter first, as A1, are icons unless one digit has at least this many. */
#define MIN_DOUBTFUL_STROKES	4

/* Reads the value of --digits, such as "6-1" or "1-4 5-8". */
bool parse_digit_order(const char *text, struct digit_order *order)
{
	do {
		if (order->lines == MAX_LINES || !scan_number_list(&text, &order->list))
			return false;
		order->end[order->lines++] = order->list.count;
		text += strspn(text, " ");
	} while (*text);
	return true;
}

/* Numbers the digits of "1.1A" and "2.1A" from 1, one group after another. */
static void renumber_grouped_digits(struct assembly *assembly)
{
	unsigned char cells[GROUPS][TABLE_NUMBERS] = {}, number[GROUPS][TABLE_NUMBERS] = {};
	unsigned int groups = 0;
	int count = 0;

	for (struct entry *entry = assembly->entry; entry < assembly->end; entry++) {
		const struct piece *piece = &entry->piece;

		/* One cell alone, such as an icon T1A, makes no digit of a group. */
		if (piece->kind == PIECE_SEGMENTS && (piece->group || !piece->letter_first) &&
		    cells[piece->group][piece->digit] < 2 &&
		    ++cells[piece->group][piece->digit] == 2)
			groups |= 1U << piece->group;
	}
	for (int group = 0; group < GROUPS && groups & (groups - 1); group++) {
		for (int digit = 0; digit < TABLE_NUMBERS && count < TABLE_NUMBERS - 1; digit++) {
			if (cells[group][digit] < 2)
				continue;
			number[group][digit] = ++count;
			assembly->found[count].group = group;
		}
	}
	for (struct entry *entry = assembly->entry; entry < assembly->end; entry++) {
		struct piece *piece = &entry->piece;

		if (piece->kind == PIECE_NAME || piece->digit < 0)
			continue;
		if (piece->group && cells[piece->group][piece->digit] < 2) {
			piece->kind = PIECE_NAME;
		} else if (count) {
			/* A mark that names no digit of a group is placed by its pin. */
			piece->digit = number[piece->group][piece->digit] ?: -1;
			if (piece->digit < 0 && !is_mark(piece))
				piece->kind = PIECE_NAME;
		}
	}
	if (count)
		report_warning(assembly->report,
			       "the digits' names have %d prefixes, which are taken as lines, and their digits are numbered 1 to %d; to change the order, give --digits",
			       __builtin_popcount(groups), count);
}

static bool has_letter(const struct letters *letters, unsigned int strokes)
{
	return !(strokes & ~letters_as_strokes(letters));
}

/* The strokes that the digit's cells name, less those that are likelier to be icons */
static unsigned int likely_strokes(const struct found_digit *found, bool has_sure_digits)
{
	unsigned int inner = found->doubtful_strokes & INNER_STROKES;
	unsigned int outer = found->doubtful_strokes & ~INNER_STROKES;

	if (__builtin_popcount(inner & ~FOREIGN_STROKES) < MIN_DOUBTFUL_STROKES)
		inner = 0;
	if (found->strokes & ~INNER_STROKES)
		return found->strokes | (inner & ~FOREIGN_STROKES);
	/* An inner stroke alone, as in "24H", makes no digit. */
	if (__builtin_popcount(outer) < (has_sure_digits ? MIN_DOUBTFUL_STROKES : 2))
		return 0;
	return found->strokes | outer | inner;
}

/* Decides whether an entry is a segment, given the @strokes that its digit is likely to have. */
static void classify_entry(const struct assembly *assembly, struct entry *entry,
			   unsigned int strokes)
{
	const struct letters *letters = &assembly->job->letters;
	struct piece *piece = &entry->piece;
	unsigned int sure = assembly->found[piece->digit].strokes & ~INNER_STROKES;
	bool has_diagonals = strokes & ~FOREIGN_STROKES & ~(LETTER('i') - 1);
	bool is_lettered = letters->count == 7 && has_letter(letters, piece->strokes);

	if (piece->kind == PIECE_POINT) {
		/* Makers who need letters beyond N have a segment P. */
		if (has_diagonals && !(sure && piece->letter_first) &&
		    (letters->count ? has_letter(letters, LETTER('p')) :
		     strokes & LETTER('n') && __builtin_popcount(strokes) < 14))
			piece->kind = PIECE_SEGMENTS;
	} else if (piece->letter_first && !(piece->strokes & INNER_STROKES) && (sure || !strokes)) {
		/* B1 is an icon, such as a battery's bar, if digit 1 already has a 1B. */
		if (sure && !(sure & piece->strokes))
			mark_as_guess(entry, PIECE_SEGMENTS, "it is spelled unlike the others");
		else
			mark_as_guess(entry, PIECE_NAME, NULL);
	} else if (piece->strokes & ~strokes ||
		   (piece->strokes & FOREIGN_STROKES && !has_diagonals && !is_lettered)) {
		piece->kind = PIECE_NAME;
	} else if (piece->strokes == LETTER('h') && !has_diagonals && !is_lettered) {
		mark_as_guess(entry, PIECE_POINT, "H is a diagonal on other glasses");
	} else if (*cell_remark(entry->crossing->text) && !(piece->strokes & INNER_STROKES)) {
		mark_as_guess(entry, PIECE_SEGMENTS, "the cell has a remark");
	}
}

static void classify_segment_entries(struct assembly *assembly)
{
	bool has_sure_digits = false;

	for (struct entry *entry = assembly->entry; entry < assembly->end; entry++) {
		const struct piece *piece = &entry->piece;

		if (entry->override || piece->kind != PIECE_SEGMENTS)
			continue;
		if (piece->letter_first)
			assembly->found[piece->digit].doubtful_strokes |= piece->strokes;
		else
			assembly->found[piece->digit].strokes |= piece->strokes;
		has_sure_digits |= !piece->letter_first && piece->strokes & ~INNER_STROKES;
	}
	for (struct entry *entry = assembly->entry; entry < assembly->end; entry++)
		if (entry->piece.kind != PIECE_NAME && entry->piece.strokes &&
		    entry->piece.digit >= 0)
			classify_entry(assembly, entry,
				       likely_strokes(&assembly->found[entry->piece.digit],
						      has_sure_digits));
	for (int number = 0; number < TABLE_NUMBERS; number++)
		assembly->found[number].strokes = 0;
}

static int count_segments(const struct letters *letters, const struct entry *entry)
{
	unsigned int strokes = entry->piece.strokes;

	if (entry->override)
		return parse_parts(entry->override, 7) ? 7 : parse_parts(entry->override, 14) ?
		       14 : 16;
	if (strokes < LETTER('h'))
		return 7;
	if (letters->count && has_letter(letters, strokes))
		return letters->count;
	return strokes & HALVES_OF_A_AND_D ? 16 : 14;
}

static void add_to_digit(struct assembly *assembly, const struct entry *entry)
{
	struct piece piece = entry_meaning(entry);
	struct found_digit *found = &assembly->found[piece.digit];
	int segments = count_segments(&assembly->job->letters, entry);

	found->first = found->first ?: entry->crossing;
	found->strokes |= piece.strokes;
	if (segments > found->segments)
		found->segments = segments;
}

/* A cell that is only "1" is how meters' tables write the half digit before the others. */
static void guess_half_digit(struct assembly *assembly, struct entry *entry)
{
	const char *text = entry->crossing->text;
	int first = 0;

	if (entry->override || (text[strspn(text, "0123456789")] && !starts_with(text, "0x")))
		return;
	while (first < TABLE_NUMBERS && !assembly->found[first].first)
		first++;
	if (strcmp(text, "1") || !first || first == TABLE_NUMBERS) {
		mark_as_guess(entry, PIECE_NAME, "it is only a number");
		return;
	}
	mark_as_guess(entry, PIECE_SEGMENTS, "a 1 alone may be a half digit or an icon");
	entry->piece.digit = first - 1;
	entry->piece.strokes = LETTER('b') | LETTER('c');
	add_to_digit(assembly, entry);
}

/* A digit that has only its left side is a 1 too, and the driver draws a 1 with b and c. */
static void guess_left_half_digit(const struct assembly *assembly, struct entry *entry)
{
	struct piece *piece = &entry->piece;

	if (piece->kind != PIECE_SEGMENTS || piece->strokes & ~LEFT_STROKES ||
	    assembly->found[piece->digit].strokes != LEFT_STROKES)
		return;
	piece->strokes = (piece->strokes & LETTER('f') ? LETTER('b') : 0) |
			 (piece->strokes & LETTER('e') ? LETTER('c') : 0);
}

/* Whether a name has that of a segment in it, as "1B-1C" and "B1.C1" do */
static bool holds_segment_name(const struct piece *piece)
{
	char *text __free(text) = must(strndup(piece->text, piece->length));

	return matches_regex(text, "[0-9][-_. ]?[a-g]+([^a-z]|$)|^[a-g]([a-g]+[0-9]|[0-9]+[^0-9])");
}

void find_digits(struct assembly *assembly)
{
	renumber_grouped_digits(assembly);
	classify_segment_entries(assembly);
	for (struct entry *entry = assembly->entry; entry < assembly->end; entry++)
		if (entry_meaning(entry).kind == PIECE_SEGMENTS)
			add_to_digit(assembly, entry);
	for (struct entry *entry = assembly->entry; entry < assembly->end; entry++) {
		if (entry->piece.kind == PIECE_NAME && holds_segment_name(&entry->piece))
			mark_as_guess(entry, PIECE_NAME, "it holds the name of a segment");
		guess_left_half_digit(assembly, entry);
		guess_half_digit(assembly, entry);
	}
}

static void order_by_number(const struct assembly *assembly, struct digit_order *order)
{
	struct number_list *list = &order->list;

	for (int number = 0; number < TABLE_NUMBERS; number++) {
		const struct found_digit *found = &assembly->found[number];

		if (!found->first)
			continue;
		if (list->count && list->number[list->count - 1] != number - 1)
			report_error(assembly->report,
				     "%s is of digit %d, but there is no digit %d; list the digits with --digits, or make it an icon with --cell",
				     found->first->place, number, number - 1);
		/* A half digit before the first group has the number 0, and joins that group. */
		if (!list->count || (number > 1 && found->group != found[-1].group &&
				     order->lines < MAX_LINES))
			order->lines++;
		list->number[list->count++] = number;
		order->end[order->lines - 1] = list->count;
	}
}

bool place_digits(struct assembly *assembly)
{
	struct digit_order *order = &assembly->job->order;
	struct report *report = assembly->report;

	if (!order->lines)
		order_by_number(assembly, order);
	for (int line = 0, at = 0; line < order->lines; line++) {
		if (order->end[line] - at > MAX_LINE_DIGITS)
			return report_error(report, "a line has at most %d digits; see --digits",
					    MAX_LINE_DIGITS);
		for (; at < order->end[line]; at++) {
			struct found_digit *found = &assembly->found[order->list.number[at]];

			if (!found->first)
				return report_error(report, "--digits: there is no digit %d",
						    order->list.number[at]);
			found->digit = glass_add_digit(assembly->glass, line, found->segments);
		}
	}
	for (int number = 0; number < TABLE_NUMBERS; number++)
		if (assembly->found[number].first && !assembly->found[number].digit)
			return report_error(report, "%s is of digit %d, which --digits leaves out",
					    assembly->found[number].first->place, number);
	return true;
}
