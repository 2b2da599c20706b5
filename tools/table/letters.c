// SPDX-License-Identifier: GPL-2.0
/* Which letter of a table is which segment. After F, every maker has its own order. */

#include <ctype.h>
#include <string.h>

#include "assembly.h"
#include "lib/str.h"

/* The letters on STMicroelectronics' glasses, recognised by their lack of I, L and O */
#define ST_LETTERS	"ABCDEFGMHJKQPN"
/* Indexes in the "segments" property of a digit with diagonals */
enum { SEGMENT_G1 = 6, SEGMENT_G2, SEGMENT_H, SEGMENT_M = 13 };

/* Reads the value of --letters. A letter that comes twice is two segments on one pixel. */
bool parse_letters(const char *text, struct letters *letters)
{
	char *plain __free(text) = normalise_cell_text(text);
	const char *rest = plain;

	for (letters->count = 0; *rest; rest += strspn(rest, " ,")) {
		int stroke = scan_stroke(&rest, true);

		if (stroke < 0 || letters->count == MAX_SEGMENTS)
			return false;
		letters->stroke[letters->count++] = stroke;
	}
	return letters->count == 7 || letters->count == 14 || letters->count == 16;
}

char *letters_text(const struct letters *letters)
{
	char *text = must(calloc(MAX_SEGMENTS + 1, 2));

	for (int i = 0; i < letters->count; i++)
		strcat(text, stroke_name(letters->stroke[i]));
	for (char *at = text; *at; at++)
		*at = toupper(*at);
	return text;
}

/* Returns a bit for each segment that the stroke lights. A whole "g" lights g1 and g2. */
unsigned int segments_of_stroke(const struct letters *letters, int segments, int stroke)
{
	unsigned int bits = 0;

	for (int i = 0; i < segments; i++)
		if (starts_with(letters->count == segments ? stroke_name(letters->stroke[i]) :
				segment_name(segments, i), stroke_name(stroke)))
			bits |= 1U << i;
	return bits;
}

unsigned int letters_as_strokes(const struct letters *letters)
{
	unsigned int strokes = 0;

	for (int i = 0; i < letters->count; i++)
		strokes |= STROKE_BIT(letters->stroke[i]);
	return strokes;
}

/* Assigns the binding's letters; or, if the table has letters beyond M, its own alphabetically. */
static void assign_letters_in_order(struct letters *letters, unsigned int strokes)
{
	unsigned int inner = strokes & INNER_STROKES;
	int first = SEGMENT_M + 1 - __builtin_popcount(inner);

	for (int i = 0; i < letters->count; i++) {
		const char *name = segment_name(letters->count, i);

		letters->stroke[i] = scan_stroke(&name, name[0] != 'g' || strokes & HALVES_OF_G);
	}
	if (!(strokes & FOREIGN_STROKES) ||
	    (first != SEGMENT_H && (first != SEGMENT_G2 || strokes & HALVES_OF_G)))
		return;
	for (; inner; inner &= inner - 1)
		letters->stroke[first++] = __builtin_ctz(inner);
}

void guess_letters(struct assembly *assembly)
{
	char *text __free(text) = NULL;
	struct letters *letters = &assembly->job->letters;
	unsigned int strokes = 0;
	int segments = 0;

	for (const struct found_digit *found = assembly->found;
	     found < assembly->found + TABLE_NUMBERS; found++) {
		if (found->segments <= 7)
			continue;
		strokes |= found->strokes;
		segments = found->segments > segments ? found->segments : segments;
	}
	if (!segments || letters->count)
		return;

	parse_letters(ST_LETTERS, letters);
	if (strokes != letters_as_strokes(letters)) {
		letters->count = segments;
		assign_letters_in_order(letters, strokes);
	}
	text = letters_text(letters);
	report_warning(assembly->report,
		       "makers letter the inner segments differently; after F, the letters are taken as the middle bar's halves, then the upper and the lower three from the left; to change that, edit --letters %s",
		       text);
}
