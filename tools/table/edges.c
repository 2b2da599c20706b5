// SPDX-License-Identifier: GPL-2.0
/*
 * Finding the table in a file. A heading has the labels of one edge, and each row below it has
 * a label of the other; a table may come in several such blocks. The file is read with each
 * separator and both ways round, and the reading that places most segments is kept.
 */

#include <string.h>

#include "lib/str.h"
#include "rows.h"

/* Sets the block's columns to the labels of the row's commonest kind, and returns that kind. */
static enum label_kind find_columns(struct block *block, const struct row *row)
{
	enum label_kind kind = LABEL_NONE;
	int count[LABEL_COM + 1] = {};

	for (const struct cell *cell = row->cell; cell < row->cell + row->cells; cell++)
		if (is_edge_label(block, cell, true) && ++count[cell->label.kind] >= count[kind])
			kind = cell->label.kind;
	block->heading = row;
	block->column = NULL;
	block->columns = 0;
	for (const struct cell *cell = row->cell; kind && cell < row->cell + row->cells; cell++) {
		if (cell->label.kind != kind)
			continue;
		block->column = block->column ?: cell;
		block->columns = cell - block->column + 1;
	}
	return kind == LABEL_NUMBER ? label_kind_from_corner(row, block->column) : kind;
}

/* Counts the labels spelled "SEG...". Those like S1 are left out, as icons have such names too. */
static int count_spelled_segs(const struct row *row)
{
	int count = 0;

	for (const struct cell *cell = row->cell; cell < row->cell + row->cells; cell++)
		count += cell->label.kind == LABEL_SEG && starts_with(cell->text, "seg");
	return count;
}

/* A row that names just one COM is usually that COM's data row, and not a heading. */
static bool may_be_heading(const struct block *block, const struct row *row)
{
	if (row->segments || row->cells > MAX_HEADINGS)
		return false;
	if (!block->coms_across)
		return row->coms != 1 || count_spelled_segs(row) > 1;
	return row->coms > 1 ||
	       (row->coms && (!block->heading || (block->columns == 1 && !row->cell->label.kind)));
}

/* Whether a row is the lower part of the heading above it, as pins are that stand below SEGs */
static bool continues_heading(const struct reader *reader, const struct block *next,
			      enum label_kind kind)
{
	const struct block *block = &reader->block;

	if (block->coms_across || !block->heading || block->row != next->heading ||
	    block->columns == 1)
		return false;
	return next->columns == 1 || (reader->heading_kind == LABEL_SEG && kind != LABEL_SEG);
}

/* Makes up the heading of an array whose rows have only their SEG and their pixels. */
static void synthesise_heading(struct reader *reader, const struct row *row)
{
	static struct cell cells[MAX_COMS];
	static struct row heading;
	int coms = row->cells - 1;

	if (row->coms || coms > MAX_COMS ||
	    (row->cell[0].label.kind != LABEL_SEG && row->cell[coms].label.kind != LABEL_SEG) ||
	    (coms < 3 && !row->segments))
		return;
	for (int com = 0; com < coms; com++)
		cells[com] = (struct cell){ "", "", .label = { LABEL_COM, com } };
	heading = (struct row){ .number = row->number, .cells = coms, .coms = coms, .cell = cells };
	reader->heading_kind = find_columns(&reader->block, &heading);
	reader->block.row = row;
	report_warning(reader->report,
		       "no row names the COMs, so the columns are taken as COM0 to COM%d; if they count down, give --coms %d-0",
		       coms - 1, coms - 1);
}

static void read_grid(struct reader *reader)
{
	const struct grid *grid = &reader->table->grid;
	const struct row *end = grid->row + grid->rows;
	struct block *block = &reader->block;

	block->has_separators = grid->has_separators;
	for (const struct row *row = grid->row; row < end; row++) {
		struct block next = { grid->has_separators, block->coms_across, .row = row + 1 };
		enum label_kind kind = may_be_heading(block, row) ? find_columns(&next, row) : 0;

		if (kind && continues_heading(reader, &next, kind)) {
			block->row++;
		} else if (kind) {
			read_block(reader, row);
			*block = next;
			reader->heading_kind = kind;
		} else if (!block->heading && reader->needs_no_heading) {
			synthesise_heading(reader, row);
		}
		if (!block->heading && has_pixels(reader, row))
			report_error(reader->report,
				     "row %d has segments, but no row above it has %s", row->number,
				     block->coms_across ? "COM0, COM1..." : "SEG or pin numbers");
	}
	read_block(reader, end);
}

static bool check_com_pins(const struct table *table, struct report *report)
{
	for (int pin = 0; pin < TABLE_NUMBERS; pin++)
		for (int com = 0; com < TABLE_COMS; com++)
			if (table->is_com_pin[pin] && table->at[pin][com].text)
				report_error(report, "%s is on a pin that is a COM",
					     table->at[pin][com].place);
	return !report->errors.count;
}

static void clear_crossings(struct table *table)
{
	struct grid grid = table->grid;

	for (int pin = 0; pin < TABLE_NUMBERS; pin++)
		for (int com = 0; com < TABLE_COMS; com++)
			free(table->at[pin][com].place);
	memset(table, 0, sizeof(*table));
	table->grid = grid;
}

/* Returns the score of one way of reading the table's grid, and keeps nothing else of it. */
static int score_orientation(struct table *table, bool coms_across)
{
	struct report report __free(report) = {};
	struct reader reader = { table, &report, .block.coms_across = coms_across };

	read_grid(&reader);
	clear_crossings(table);
	return reader.score;
}

/* The ways to cut a file into cells. Editors show a tab as eight columns or as four. */
static const struct split {
	char separator;
	int tab_width;
} splits[] = {
	{ '\t', 8 }, { ';', 8 }, { ',', 8 }, { '|', 8 }, { BLANKS, 8 }, { BLANKS, 4 },
	{ PUNCTUATION, 8 },
};

static void split_text(struct table *table, const char *text, const struct split *split)
{
	free_grid(&table->grid);
	grid_parse(&table->grid, text, split->separator, split->tab_width);
}

bool table_find(struct table *table, const char *text, struct report *report)
{
	const struct split *last = &splits[ARRAY_SIZE(splits) - 1], *chosen = last;
	struct reader reader = { table, report, .block.coms_across = true };
	bool names_coms = false;
	int best = 0;

	for (const struct split *split = splits; split <= last; split++) {
		if (split->tab_width == 4 && !strchr(text, '\t'))
			continue;
		split_text(table, text, split);
		for (int row = 0; row < table->grid.rows; row++)
			names_coms |= table->grid.row[row].coms && table->grid.row[row].segments;
		for (int across = 1; across >= 0; across--) {
			int score = score_orientation(table, across);

			if (score <= best)
				continue;
			best = score;
			chosen = split;
			reader.block.coms_across = across;
		}
	}
	if (chosen != last)
		split_text(table, text, chosen);
	if (table->grid.open_quote)
		return report_error(report, "the quote in row %d is never closed",
				    table->grid.open_quote);
	if (!best) {
		reader.block.coms_across = !names_coms;
		reader.needs_no_heading = !names_coms;
	}
	read_grid(&reader);
	if (!reader.score && !report->errors.count)
		return report_error(report,
				    "found no table: it has COM0, COM1... along one edge, and SEG or pin numbers along the other; for a program's bytes use --font, and with neither, the questions of 'vklcd map'");
	return check_com_pins(table, report);
}

void table_clear(struct table *table)
{
	free_grid(&table->grid);
	clear_crossings(table);
}
