// SPDX-License-Identifier: GPL-2.0
/* What the text of one cell says, without regard to the others */

#include <string.h>

#include "cell.h"
#include "lib/util.h"

#define JOINERS	"/,+&;| "
/* No piece of a digit is written longer than this. */
#define PIECE_SIZE	32

const char *stroke_name(enum stroke stroke)
{
	static const char *const names[STROKES] = {
		"a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m",
		"a1", "a2", "d1", "d2", "g1", "g2",
	};

	return names[stroke];
}

/* Reads a label of an edge, such as "3", "SEG3", "PIN 3" or "COM_1". */
struct label cell_label(const char *text)
{
	static const struct {
		const char *text;
		enum label_kind kind;
	} prefixes[] = {
		{ "", LABEL_NUMBER }, { "seg", LABEL_SEG }, { "s", LABEL_SEG },
		{ "pin", LABEL_PIN }, { "com", LABEL_COM },
	};

	for (int i = 0; i < ARRAY_SIZE(prefixes); i++) {
		const char *rest = text;
		int number;

		if (!starts_with(text, prefixes[i].text))
			continue;
		rest += strlen(prefixes[i].text);
		if (rest > text)
			rest += strspn(rest, " _.-");
		if (!take_number(&rest, &number))
			continue;
		/* A spreadsheet may give whole numbers decimals. */
		if (*rest == '.' || *rest == ',')
			rest += 1 + strspn(rest + 1, "0");
		if (!*rest)
			return (struct label){ prefixes[i].kind, number };
	}
	return (struct label){ LABEL_NONE, 0 };
}

bool cell_is_empty(const char *text)
{
	static const char *const words[] = { "nc", "n/c", "n.c.", "n.c", "n/a" };

	for (int i = 0; i < ARRAY_SIZE(words); i++)
		if (!strcmp(text, words[i]))
			return true;
	return !text[strspn(text, "-/\\_ ")];
}

/* Returns 0 unless all of @text is segments. Without @with_halves, as in "G1", 1 is the digit. */
static unsigned int parse_strokes(const char *text, bool with_halves)
{
	unsigned int strokes = 0;

	while (*text) {
		int stroke = with_halves ? STROKES - 1 : STROKE_M;

		while (stroke >= 0 && !starts_with(text, stroke_name(stroke)))
			stroke--;
		if (stroke < 0 || strokes & STROKE_BIT(stroke))
			return 0;
		strokes |= STROKE_BIT(stroke);
		text += strlen(stroke_name(stroke));
	}
	return strokes;
}

/* @word is the piece without its digit's number. */
static void parse_word(const char *word, struct piece *piece)
{
	static const char *const points[] = { "p", "dp", "dot", "point", "." };
	static const char *const colons[] = { "col", "colon", ":" };

	for (int i = 0; i < ARRAY_SIZE(points); i++)
		if (!strcmp(word, points[i]))
			piece->kind = PIECE_POINT;
	for (int i = 0; i < ARRAY_SIZE(colons); i++)
		if (!strcmp(word, colons[i]))
			piece->kind = PIECE_COLON;
	if (piece->kind != PIECE_NAME)
		return;

	piece->strokes = parse_strokes(word, !piece->letter_first);
	/* "LED1" and "CH2" are names, though each of their letters is a segment's. */
	if (piece->letter_first && word[0] && word[1] && piece->strokes & INNER_STROKES)
		piece->strokes = 0;
	if (piece->strokes)
		piece->kind = PIECE_SEGMENTS;
}

/* A point or a colon that names no digit gets the digit -1. */
static struct piece parse_piece(const char *text, int length, const struct piece *before)
{
	struct piece name = { .text = text, .length = length, .digit = -1 }, piece = name;
	char copy[PIECE_SIZE] = "";
	const char *rest = copy;

	if (length >= PIECE_SIZE)
		return name;
	memcpy(copy, text, length);

	if (take_number(&rest, &piece.digit)) {
		parse_word(rest + strspn(rest, "-_"), &piece);
	} else if (before && before->kind == PIECE_SEGMENTS && !before->letter_first &&
		   parse_strokes(copy, true)) {
		/* The C of "1B/C" */
		piece.digit = before->digit;
		parse_word(copy, &piece);
	} else {
		int letters = strcspn(copy, "-_0123456789");

		rest += letters + strspn(rest + letters, "-_");
		take_number(&rest, &piece.digit);
		if (*rest)
			return name;
		copy[letters] = '\0';
		piece.letter_first = true;
		parse_word(copy, &piece);
	}
	if (piece.digit >= TABLE_NUMBERS || (piece.kind == PIECE_SEGMENTS && piece.digit < 0))
		return name;
	return piece;
}

/* Whether the cell has a blank between its digit's number and its segments, as "1 A" has */
static bool is_number_apart(const char *text)
{
	size_t digits = strspn(text, "0123456789");

	return digits && text[digits] == ' ' && parse_strokes(text + digits + 1, true);
}

/* Whether two pieces are words of one name, as in "P1/LOW BAT" */
static bool are_one_name(const struct piece *first, const struct piece *second)
{
	const char *gap = first->text + first->length;

	return first->kind == PIECE_NAME && second->kind == PIECE_NAME &&
	       gap + strspn(gap, " ") == second->text;
}

/* Splits a cell, and returns the number of pieces. With over MAX_PIECES, it is one name. */
int cell_pieces(const char *text, struct piece pieces[MAX_PIECES])
{
	const char *rest = text + strspn(text, JOINERS);
	int count = 0;

	if (is_number_apart(text)) {
		pieces[0] = (struct piece){ .text = text, .length = strlen(text) };
		take_number(&rest, &pieces[0].digit);
		if (pieces[0].digit < TABLE_NUMBERS)
			parse_word(rest + 1, &pieces[0]);
		return 1;
	}
	while (*rest && count < MAX_PIECES) {
		char *word __free(text) = must(strndup(rest, strcspn(rest, JOINERS)));
		int length = strlen(word);

		pieces[count] = parse_piece(rest, length, count ? &pieces[count - 1] : NULL);
		if (count && are_one_name(&pieces[count - 1], &pieces[count]))
			pieces[count - 1].length = rest + length - pieces[count - 1].text;
		else
			count += !cell_is_empty(word);
		rest += length + strspn(rest + length, JOINERS);
	}
	if (count && !*rest)
		return count;
	pieces[0] = (struct piece){ .text = text, .length = strlen(text) };
	return 1;
}

bool cell_is_segment(const char *text)
{
	struct piece pieces[MAX_PIECES];

	cell_pieces(text, pieces);
	return pieces[0].strokes & ~INNER_STROKES;
}
