// SPDX-License-Identifier: GPL-2.0
/* Giving each entry's pixel to its part of the glass, and checking what the digits then have */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "assembly.h"
#include "lib/str.h"

static void set_part(struct assembly *assembly, int number, int part, const char *name,
		     const struct entry *entry)
{
	struct found_digit *found = &assembly->found[number];
	const struct entry *other = found->entry[part];

	if (other && other->crossing != entry->crossing)
		report_error(assembly->report, "digit %d has its %s twice: %s and %s; see --cell",
			     number, name, other->crossing->place, entry->crossing->place);
	found->entry[part] = entry;
	found->digit->pixel[part] = entry->crossing->pixel;
}

/* Returns a bit for each segment of the entry, or 0 if the digit lacks one of them. */
static unsigned int entry_segments(const struct assembly *assembly, const struct entry *entry,
				   int segments)
{
	unsigned int bits = 0;

	if (entry->override)
		return parse_parts(entry->override, segments);
	for (int stroke = 0; stroke < STROKES; stroke++) {
		unsigned int own = segments_of_stroke(&assembly->job->letters, segments, stroke);

		if (!(entry->piece.strokes & STROKE_BIT(stroke)))
			continue;
		if (!own)
			return 0;
		bits |= own;
	}
	return bits;
}

static void set_segments(struct assembly *assembly, const struct entry *entry, int number)
{
	int segments = assembly->found[number].segments;
	unsigned int bits = entry_segments(assembly, entry, segments);

	if (!bits)
		report_error(assembly->report,
			     "%s is no segment of a digit of %d; give the table's letters with --letters, or see --cell",
			     entry->crossing->place, segments);
	for (int segment = 0; segment < segments; segment++) {
		char title[sizeof("segment g1")];

		snprintf(title, sizeof(title), "segment %s", segment_name(segments, segment));
		if (bits >> segment & 1)
			set_part(assembly, number, segment, title, entry);
	}
}

static void set_piece(struct assembly *assembly, const struct entry *entry)
{
	struct piece piece = entry_meaning(entry);
	const struct entry *colon = assembly->found[piece.digit].entry[PART_COLON];

	if (!assembly->found[piece.digit].digit)
		report_error(assembly->report, "--cell for %s: there is no digit %d",
			     entry->crossing->place, piece.digit);
	else if (piece.kind == PIECE_SEGMENTS)
		set_segments(assembly, entry, piece.digit);
	else if (piece.kind == PIECE_POINT)
		set_part(assembly, piece.digit, PART_POINT, "point", entry);
	else if (!colon || colon->crossing == entry->crossing)
		set_part(assembly, piece.digit, PART_COLON, "colon", entry);
	else
		set_part(assembly, piece.digit, PART_COLON_2, "colon's second dot", entry);
}

/* Turns a guessed point or colon into an icon, if --cell gives that mark to other cells. */
static void drop_overridden_mark(const struct assembly *assembly, struct entry *entry)
{
	int room = entry->piece.kind == PIECE_COLON ? 2 : 1, override = 0;

	for (struct entry *other = assembly->entry; other < assembly->end; other++) {
		struct piece piece = entry_meaning(other);

		if (piece.kind == entry->piece.kind && piece.digit == entry->piece.digit &&
		    (other->override || other < entry)) {
			override += !!other->override;
			room--;
		}
	}
	if (override && room <= 0)
		mark_as_guess(entry, PIECE_NAME, "it names a mark that is given to another cell");
}

/* One pixel may be segments of one digit, or else that digit's point, its colon and any icons. */
static void assign_cell(struct assembly *assembly, const struct entry *first,
			const struct entry *end)
{
	const struct crossing *crossing = first->crossing;
	int of_digit = 0, segments = 0, override = 0, digit = -1;
	bool one_digit = true;

	for (const struct entry *entry = first; entry < end; entry++) {
		struct piece piece = entry_meaning(entry);

		override += !!entry->override;
		if (piece.kind == PIECE_NAME)
			continue;
		one_digit &= !of_digit++ || piece.digit == digit;
		digit = piece.digit;
		segments += piece.kind == PIECE_SEGMENTS;
	}
	if (!of_digit && !override) {
		symbols_add(assembly->glass, crossing->text, strlen(crossing->text), crossing,
			    assembly->report);
	} else if (!one_digit) {
		report_error(assembly->report, "%s joins two digits, which the driver cannot show",
			     crossing->place);
	} else if (segments && segments < end - first) {
		report_error(assembly->report,
			     "%s joins a segment with something else, which the driver cannot show",
			     crossing->place);
	} else {
		for (const struct entry *entry = first; entry < end; entry++) {
			if (entry_meaning(entry).kind != PIECE_NAME)
				set_piece(assembly, entry);
			else if (!entry->override)
				symbols_add(assembly->glass, entry->piece.text, entry->piece.length,
					    crossing, assembly->report);
		}
	}
}

static bool is_part_of(const struct found_digit *found, const struct crossing *crossing)
{
	for (int part = 0; part < DIGIT_PARTS; part++)
		if (found->entry[part] && found->entry[part]->crossing == crossing)
			return true;
	return false;
}

/* Names up to four cells on the digit's pins that may be a missing segment, mistyped. */
static void list_likely_cells(char **out, const struct table *table,
			      const struct found_digit *found)
{
	const char *lead = "; look at ";
	int room = 4;

	for (int pin = 0; pin < TABLE_NUMBERS; pin++) {
		const struct crossing *on_pin = table->at[pin];
		bool is_used = false;

		for (int com = 0; com < TABLE_COMS; com++)
			is_used |= is_part_of(found, &on_pin[com]);
		for (int com = 0; is_used && room && com < TABLE_COMS; com++) {
			if (!on_pin[com].is_listed || is_part_of(found, &on_pin[com]) ||
			    (on_pin[com].text && cell_segments(on_pin[com].text)))
				continue;
			append(out, "%s%s", lead, on_pin[com].place);
			lead = ", ";
			room--;
		}
	}
}

static void warn_of_missing_segments(const struct assembly *assembly, int number)
{
	char *missing __free(text) = NULL;
	const struct found_digit *found = &assembly->found[number];
	const struct letters *letters = &assembly->job->letters;
	const struct digit *digit = found->digit;

	for (int segment = 0; segment < digit->segments; segment++) {
		const char *name = letters->count == digit->segments ?
				   stroke_name(letters->stroke[segment]) :
				   segment_name(digit->segments, segment);

		if (digit->pixel[segment] == NO_PIXEL)
			append(&missing, " %d%c%s", number, toupper(name[0]), name + 1);
	}
	list_likely_cells(&missing, assembly->table, found);
	report_warning(assembly->report, "digit %d is missing%s", number, missing);
}

static void check_digit(const struct assembly *assembly, int number)
{
	const struct found_digit *found = &assembly->found[number];
	int known = digit_known_segments(found->digit);

	if (known == 1)
		report_error(assembly->report,
			     "%s is all that there is of digit %d; if it is an icon, say so with --cell",
			     found->first->place, number);
	else if (known && known < found->segments)
		warn_of_missing_segments(assembly, number);
}

void fill_glass(struct assembly *assembly)
{
	const struct number_list *digits = &assembly->job->order.list;
	const struct entry *first = assembly->entry;

	for (struct entry *entry = assembly->entry; entry < assembly->end; entry++)
		if (!entry->override && is_mark(&entry->piece) && assembly->job->cells)
			drop_overridden_mark(assembly, entry);
	for (struct entry *entry = assembly->entry; entry < assembly->end; entry++) {
		if (entry + 1 < assembly->end && entry[1].crossing == entry->crossing)
			continue;
		assign_cell(assembly, first, entry + 1);
		first = entry + 1;
	}
	for (int i = 0; i < digits->count; i++)
		check_digit(assembly, digits->number[i]);
	if (assembly->report->errors.count)
		return;

	symbols_finish(assembly);
	if (glass_is_empty(assembly->glass))
		report_error(assembly->report, "--cell leaves nothing on the glass");
	else if (!digits->count)
		report_warning(assembly->report,
			       "no cell is a segment such as 1A, so there are only icons");
}
