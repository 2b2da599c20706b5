// SPDX-License-Identifier: GPL-2.0
/* What the text of one cell says, without regard to the others */

#include <ctype.h>
#include <string.h>

#include "cell.h"
#include "lib/str.h"

#define JOINERS	"/,+&;| "
/* No piece of a digit is written longer than this. */
#define PIECE_SIZE	32

/* A label may have this many words, as "LCD SEG0 (PA1)" has. */
#define LABEL_WORDS	4
#define ROUND_LABELS	" /()[]:="

const char *stroke_name(int stroke)
{
	static const char names[STROKES][3] = {
		"a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m",
		"n", "o", "p", "q", "r", "s", "t", "u", "v", "w", "x", "y", "z",
		"a1", "a2", "d1", "d2", "g1", "g2",
	};

	return names[stroke];
}

/* Returns the stroke that is next in @text, or -1. Without @with_halves, 1 in "G1" is a digit. */
int scan_stroke(const char **text, bool with_halves)
{
	int stroke = (with_halves ? STROKES : LETTERS) - 1;

	while (stroke >= 0 && !starts_with(*text, stroke_name(stroke)))
		stroke--;
	if (stroke >= 0)
		*text += strlen(stroke_name(stroke));
	return stroke;
}

/* Moves past a label such as "3", "SEG3", "PIN 3" or "COM_1", if @text starts with one. */
static struct label scan_label(const char **text)
{
	static const struct {
		const char *text;
		enum label_kind kind;
	} prefixes[] = {
		{ "", LABEL_NUMBER }, { "seg", LABEL_SEG }, { "s", LABEL_SEG },
		{ "pin", LABEL_PIN }, { "com", LABEL_COM }, { "bp", LABEL_COM },
		{ "lcd_seg", LABEL_SEG }, { "lcd_com", LABEL_COM },
	};

	for (int i = 0; i < ARRAY_SIZE(prefixes); i++) {
		const char *rest = *text;
		int number;

		if (!starts_with(rest, prefixes[i].text))
			continue;
		rest += strlen(prefixes[i].text);
		if (rest > *text)
			rest += strspn(rest, " _.-[");
		if (!scan_number(&rest, &number))
			continue;
		/* A spreadsheet may give whole numbers decimals. */
		if (*rest == '.' || *rest == ',')
			rest += 1 + strspn(rest + 1, "0");
		if (!*rest || strchr(ROUND_LABELS, *rest)) {
			*text = rest;
			return (struct label){ prefixes[i].kind, number };
		}
	}
	return (struct label){ LABEL_NONE, 0 };
}

/* Parses a cell of a few words as a label. A bare number must come first: "page 3" is no label. */
struct label cell_label(const char *text)
{
	const char *rest = text + strspn(text, ROUND_LABELS);
	struct label best = {};

	for (int word = 0; *rest; word++) {
		struct label label = scan_label(&rest);

		if (word == LABEL_WORDS || (label.kind > LABEL_NUMBER && label.kind == best.kind) ||
		    (!label.kind && cell_segments(rest)))
			return (struct label){};
		if (label.kind == LABEL_NUMBER && (word || (*rest && rest[1] && rest[1] != '(')))
			label.kind = LABEL_NONE;
		if (label.kind > best.kind)
			best = label;
		rest += strcspn(rest, ROUND_LABELS);
		rest += strspn(rest, ROUND_LABELS);
	}
	return best;
}

bool cell_is_empty(const char *text)
{
	return !text[strspn(text, "-/\\_ ")] ||
	       IS_ONE_OF(text, "nc", "n/c", "n.c.", "n.c", "n/a", "none", "null", "unused", "xx",
			 "xxx", "空");
}

/* Returns where the remark of a cell such as "P2 (colon)" starts, or else the cell's end. */
const char *cell_remark(const char *text)
{
	const char *remark = strchrnul(text + !!*text, '(');

	return remark - (*remark && remark[-1] == ' ');
}

/* Returns 0 unless all of @text is segments. */
static unsigned int parse_strokes(const char *text, bool with_halves)
{
	unsigned int strokes = 0;

	while (*text) {
		int stroke = scan_stroke(&text, with_halves);

		if (stroke < 0 || strokes & STROKE_BIT(stroke))
			return 0;
		strokes |= STROKE_BIT(stroke);
	}
	/* Several letters with one beyond m are a word, as in "1ST", and not segments. */
	return strokes & FOREIGN_STROKES && strokes & (strokes - 1) ? 0 : strokes;
}

/* Sets the kind and strokes of @piece from @word, its text without the digit's number. */
static void parse_word(const char *word, struct piece *piece)
{
	if (IS_ONE_OF(word, "p", "dp", "dot", "point", "."))
		piece->kind = PIECE_POINT;
	if (IS_ONE_OF(word, "col", "colon", ":"))
		piece->kind = PIECE_COLON;

	piece->strokes = parse_strokes(word, !piece->letter_first);
	/* "LED1" and "CH2" are names, though each of their letters is a segment's. */
	if (piece->letter_first && word[0] && word[1] && piece->strokes & INNER_STROKES)
		piece->strokes = 0;
	if (piece->strokes && piece->kind == PIECE_NAME)
		piece->kind = PIECE_SEGMENTS;
}

/* Moves past the "2." of "2.1A", or the "B" of "B1A". Returns its group, or 0. */
static int scan_group(const char **text)
{
	const char *rest = *text;
	int group = *rest - 'a' + 1;

	if (scan_number(&rest, &group)) {
		if (*rest != '.' || !isalnum((unsigned char)*++rest) || !group || group >= GROUPS)
			return 0;
	} else {
		rest += strspn(rest, "abcdefghijklmnopqrstuvwxyz");
		rest += *rest == '_';
		if (!islower((unsigned char)**text) || !isdigit((unsigned char)*rest) ||
		    !rest[strspn(rest, "0123456789")])
			return 0;
	}
	*text = rest;
	return group;
}

static struct piece parse_piece(const char *text, int length, const struct piece *before)
{
	struct piece name = { .text = text, .length = length, .digit = -1 }, piece = name;
	char copy[PIECE_SIZE] = "";
	const char *rest = copy;
	char *word;

	if (length >= PIECE_SIZE)
		return name;
	memcpy(copy, text, length);
	piece.group = scan_group(&rest);
	word = copy + (rest - copy);

	if (scan_number(&rest, &piece.digit)) {
		parse_word(rest + strspn(rest, "-_"), &piece);
	} else if (before && before->kind == PIECE_SEGMENTS && !before->letter_first &&
		   parse_strokes(copy, true) & ~FOREIGN_STROKES) {
		/* A bare letter, as the C of "1B/C", belongs to the previous piece's digit. */
		piece.group = before->group;
		piece.digit = before->digit;
		parse_word(copy, &piece);
	} else {
		int letters = strcspn(word, "-_0123456789");

		rest += letters + strspn(rest + letters, "-_");
		scan_number(&rest, &piece.digit);
		if (*rest)
			return name;
		word[letters] = '\0';
		piece.letter_first = true;
		parse_word(word, &piece);
	}
	if (piece.digit >= TABLE_NUMBERS || (piece.kind == PIECE_SEGMENTS && piece.digit < 0))
		return name;
	return piece;
}

/* Whether the cell has a blank between its digit's number and its segments, as "1 A" has */
static bool has_blank_after_number(const char *text)
{
	size_t digits = strspn(text, "0123456789");

	return digits && text[digits] == ' ' &&
	       parse_strokes(text + digits + 1, true) & ~FOREIGN_STROKES;
}

/* Whether two pieces are words of one name, as in "P1/LOW BAT" */
static bool are_one_name(const struct piece *first, const struct piece *second)
{
	const char *gap = first->text + first->length;

	return first->kind == PIECE_NAME && second->kind == PIECE_NAME &&
	       gap + strspn(gap, " ") == second->text;
}

/* A piece ends at a joiner, at a remark, or at the point of "1B.1C". */
static int piece_length(const char *text)
{
	int length = strcspn(text + 1, JOINERS "(") + 1, digits = strspn(text, "0123456789");
	int point = digits + strspn(text + digits, "abcdefg");

	return digits && point > digits && point + 1 < length && text[point] == '.' ? point :
										      length;
}

/*
 * Splits a cell, less its remark, and returns the number of pieces. With over MAX_PIECES, it is
 * one name.
 */
int cell_pieces(const char *text, struct piece pieces[MAX_PIECES])
{
	const char *rest = text + strspn(text, JOINERS), *end = cell_remark(text);
	int count = 0;

	if (has_blank_after_number(text)) {
		pieces[0] = (struct piece){ .text = text, .length = strlen(text) };
		scan_number(&rest, &pieces[0].digit);
		if (pieces[0].digit < TABLE_NUMBERS)
			parse_word(rest + 1, &pieces[0]);
		return 1;
	}
	while (rest < end && count < MAX_PIECES) {
		char *word __free(text) = must(strndup(rest, piece_length(rest)));
		int length = strlen(word);

		pieces[count] = parse_piece(rest, length, count ? &pieces[count - 1] : NULL);
		if (count && are_one_name(&pieces[count - 1], &pieces[count]))
			pieces[count - 1].length = rest + length - pieces[count - 1].text;
		else
			count += !cell_is_empty(word);
		rest += length + (rest[length] == '.');
		rest += strspn(rest, JOINERS);
	}
	if (count && rest >= end)
		return count;
	pieces[0] = (struct piece){ .text = text, .length = strlen(text) };
	return 1;
}

/* Counts the cell's leading pieces that are certainly segments, such as 1A. */
int cell_segments(const char *text)
{
	struct piece pieces[MAX_PIECES];
	int count = cell_pieces(text, pieces), sure = 0;

	while (sure < count && pieces[sure].kind == PIECE_SEGMENTS && !pieces[sure].letter_first &&
	       pieces[sure].strokes & ~INNER_STROKES)
		sure++;
	return sure;
}
