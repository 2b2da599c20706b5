// SPDX-License-Identifier: GPL-2.0
/*
 * Reading the rows below one heading into a table. Cells outside the pixels' columns are skipped as
 * labels and remarks, but any cell that may be a pixel is either used or reported.
 */

#include <string.h>

#include "lib/str.h"
#include "rows.h"

/* What a heading such as "PIN No." or "SEG\COM" says of the numbers that it stands over */
static enum label_kind label_kind_from_heading(const char *heading)
{
	if (strstr(heading, "seg") && !strstr(heading, "pin"))
		return LABEL_SEG;
	if (strstr(heading, "pin") || strstr(heading, "pad") || strstr(heading, "脚"))
		return LABEL_PIN;
	return LABEL_NUMBER;
}

/* What the words before a heading's first label say of the table's numbers */
enum label_kind label_kind_from_corner(const struct row *heading, const struct cell *label)
{
	enum label_kind kind = LABEL_NUMBER;

	for (const struct cell *cell = heading->cell; cell < label && kind == LABEL_NUMBER; cell++)
		kind = label_kind_from_heading(cell->text);
	return kind;
}

static bool add_crossing(struct reader *reader, const struct row *row, struct label pin, int com,
			 const struct cell *cell)
{
	const char *pin_word = pin.kind == LABEL_SEG ? "SEG" : "pin ";
	struct table *table = reader->table;
	struct crossing *crossing;

	if (com >= TABLE_COMS)
		return report_error(reader->report, "row %d: no chip has a COM%d", row->number,
				    com);
	if (pin.number >= TABLE_NUMBERS)
		return report_error(reader->report, "row %d: no chip or glass has a %s%d",
				    row->number, pin_word, pin.number);
	crossing = &table->at[pin.number][com];
	if (crossing->is_listed)
		return report_error(reader->report, "%s%d and COM%d cross twice: %s, and in row %d",
				    pin_word, pin.number, com, crossing->place, row->number);

	crossing->is_listed = true;
	crossing->place = format("\"%s\" (row %d, %s%d, COM%d)", cell ? cell->written : "",
				 row->number, pin_word, pin.number, com);
	table->has_pin[pin.number] = true;
	table->has_com[com] = true;
	if (table->pin_kind != LABEL_PIN)
		table->pin_kind = pin.kind;
	if (!cell || cell_is_empty(cell->text))
		return true;

	if (cell->label.kind == LABEL_COM && cell->label.number != com)
		return report_error(reader->report, "%s names another COM than its heading does",
				    crossing->place);
	if (cell->label.kind == LABEL_COM || !strcmp(cell->text, "com"))
		table->is_com_pin[pin.number] = true;
	else
		crossing->text = cell->text;
	return true;
}

/* Returns the kind of the row's label at @index. A bare number gets its kind from its heading. */
static enum label_kind label_kind_at(const struct reader *reader, const struct row *row, int index)
{
	const struct block *block = &reader->block;
	const struct cell *cell = &row->cell[index], *over;
	enum label_kind kind;

	if (!is_edge_label(block, cell, false))
		return LABEL_NONE;
	if (cell->label.kind != LABEL_NUMBER)
		return cell->label.kind;
	over = heading_over(block, row, &reader->placed, index);
	kind = label_kind_from_heading(over ? over->text : "");
	/* Between blanks, a heading such as "glass pin" is two cells. */
	if (kind == LABEL_NUMBER && !index && !block->has_separators &&
	    label_kind_from_corner(block->heading, block->column) == LABEL_PIN)
		return LABEL_PIN;
	return kind;
}

/* The label beside a placed row's pixels, or NULL. Of a pin and a SEG, the SEG wins. */
static const struct cell *find_label(const struct reader *reader, const struct row *row,
				     enum label_kind *kind)
{
	const struct block *block = &reader->block;
	const struct cell *label = NULL;

	*kind = LABEL_NONE;
	for (int at = 0; at < row->cells && at < 2 * MAX_HEADINGS; at++) {
		const struct cell *cell = &row->cell[at];
		enum label_kind own;

		if (at >= reader->placed.from && at < reader->placed.to)
			continue;
		own = label_kind_at(reader, row, at);
		if (own <= *kind || (reader->model && own != reader->model_kind &&
				     cell->column != reader->model->column))
			continue;
		label = cell;
		*kind = own;
	}
	/* The labels may also have a column in the midst of the others. */
	for (int at = 0; !label && at < block->columns; at++) {
		const struct cell *cell = reader->placed.under[at];

		if (cell && !block->column[at].label.kind && is_edge_label(block, cell, false)) {
			label = cell;
			*kind = label_kind_at(reader, row, cell - row->cell);
		}
	}
	return label;
}

static int row_length(const struct block *block, const struct row *row)
{
	return block->has_separators ? row->columns : row->cells;
}

/* Learns from the rows with segments what the block's other rows should look like. */
static void survey_rows(struct reader *reader)
{
	const struct block *block = &reader->block;
	const struct row *end = block->row + block->rows;
	int longest = 0;

	reader->model = NULL;
	reader->model_kind = LABEL_NONE;
	reader->last_row = block->heading->number;
	for (const struct row *row = block->row; row < end; row++) {
		enum label_kind kind;

		if (row->segments && row->cells > longest)
			longest = row->cells;
		if (row->segments && !reader->model && block_place(block, row, &reader->placed)) {
			reader->model = find_label(reader, row, &kind);
			reader->model_kind = kind;
		}
	}
	reader->max_cells = longest > block->heading->cells ? longest : block->heading->cells + 1;
	reader->full_length = block->has_separators ?
			      block->heading->columns + block->rule[0].offset : longest;
	reader->short_rows = 0;
	for (const struct row *row = block->row; row < end; row++)
		reader->short_rows += row->cells > 1 &&
				      row_length(block, row) < reader->full_length;
}

static const char *row_label_name(const struct reader *reader)
{
	return reader->block.coms_across ? "SEG or pin" : "COM";
}

/* Whether the row has segments. A single one, as in "Table 1A", counts only in a short row. */
bool has_pixels(const struct reader *reader, const struct row *row)
{
	return row->segments > 1 ||
	       (row->segments && reader->block.heading && row->cells <= reader->max_cells);
}

/* Skips a row that has no label, but reports it if it looks like data with a mistyped label. */
static void skip_row(struct reader *reader, const struct row *row)
{
	const struct block *block = &reader->block;

	if (has_pixels(reader, row))
		report_error(reader->report,
			     "row %d starts with \"%s\", and has segments but no %s",
			     row->number, row->cell[0].written, row_label_name(reader));
	else if (!row->coms && row->cells > 1 && row->cells <= reader->max_cells &&
		 (block->has_separators || row->number == reader->last_row + 1))
		report_warning(reader->report, "row %d is left out, as \"%s\" is no %s",
			       row->number, row->cell[0].written, row_label_name(reader));
}

static void refuse_unplaced_row(struct reader *reader, const struct row *row)
{
	const struct block *block = &reader->block;
	int leading = block->rule[block->rule[0].anchor == BY_POSITION].offset ?: 1;
	const struct cell *first = row->cell;

	if (block->coms_across && row->coms && !row->segments) {
		/* A row for a COM's own pin has no pixels, so it need not fit the columns. */
		if (first->label.kind == LABEL_NUMBER && first->label.number < TABLE_NUMBERS &&
		    reader->model_kind != LABEL_SEG)
			reader->table->is_com_pin[first->label.number] = true;
	} else if (!has_pixels(reader, row) && !is_edge_label(block, first, false)) {
		skip_row(reader, row);
	} else if (block->has_separators) {
		report_error(reader->report, "row %d has a cell under no heading", row->number);
	} else {
		report_error(reader->report,
			     "row %d has %d cells for %d headings, so their places are in doubt; write - in each empty cell, and no blank inside a cell",
			     row->number, row->cells > leading ? row->cells - leading : 0,
			     block->columns);
	}
}

/* A column of remarks or addresses is ignored. A segment in it is an error, lest it be lost. */
static bool check_stray_cells(struct reader *reader, const struct row *row)
{
	const struct placed_row *placed = &reader->placed;
	const struct block *block = &reader->block;

	for (int at = 0; at < row->cells; at++) {
		const struct cell *cell = &row->cell[at], *over;
		bool is_inside = at >= placed->from && at < placed->to;

		if (!cell->segments)
			continue;
		over = is_inside && placed->rule->anchor != BY_POSITION ?
		       &block->column[at - placed->from] : heading_over(block, row, placed, at);
		if (over && is_inside && is_edge_label(block, over, true))
			continue;
		if (!over || is_edge_label(block, over, true))
			return report_error(reader->report,
					    "\"%s\" (row %d) is under no heading: the row has more cells than row %d has labels",
					    cell->written, row->number, block->heading->number);
		return report_error(reader->report,
				    "\"%s\" (row %d) is under \"%s\", which is no %s",
				    cell->written, row->number, over->written,
				    block->coms_across ? "COM" : "SEG or pin");
	}
	return true;
}

/* Whether a name with a blank in it may have been taken for two cells */
static bool may_split_name(const struct placed_row *placed, int columns)
{
	for (int at = 1; placed->rule->anchor != BY_POSITION && at < columns; at++)
		if (!cell_pixel_score(placed->under[at - 1]) &&
		    !cell_pixel_score(placed->under[at]) &&
		    placed->under[at]->left == placed->under[at - 1]->right + 1)
			return true;
	return false;
}

/* Reports a row with too few cells or too many. Returns whether it has just enough. */
static bool check_length(struct reader *reader, const struct row *row, const struct cell *label)
{
	const struct placed_row *placed = &reader->placed;
	const struct block *block = &reader->block;
	const struct cell *last = &block->column[block->columns - 1];
	const struct cell *tail = &row->cell[placed->to];
	int lacking = reader->full_length - row_length(block, row);
	bool is_odd_one = lacking == 1 && reader->short_rows == 1 && block->rows > 1;
	bool is_headed = last + 1 < block->heading->cell + block->heading->cells;

	if (placed->to < row->cells && tail > label && !is_headed && !cell_is_empty(tail->text) &&
	    !tail->label.kind) {
		if (may_split_name(placed, block->columns))
			refuse_unplaced_row(reader, row);
		else
			report_warning(reader->report,
				       "\"%s\" (row %d) is under no heading, and is taken as a remark",
				       tail->written, row->number);
		return false;
	}
	if (!block->has_separators && placed->rule->anchor == BY_POSITION)
		return placed->to - placed->from >= block->columns;
	/* A row may be short if it is a COM's pin, or if two blocks stand side by side. */
	if (lacking <= 0 || placed->from == placed->to ||
	    (block->coms_across && (row->coms || block->columns > 2 * block->heading->coms)))
		return true;

	/* Editors drop the tabs at a row's end, and some people the commas on every row. */
	if (is_odd_one && block->has_separators && reader->table->grid.separator != '\t')
		return report_error(reader->report,
				    "row %d has one cell fewer than the others; write - in the empty one",
				    row->number);
	if (!is_odd_one &&
	    (!block->has_separators || row->columns > last->left + placed->rule->offset))
		return true;
	report_warning(reader->report, "row %d is short, and is taken to lack only its last cells",
		       row->number);
	return false;
}

static bool add_crossings(struct reader *reader, const struct row *row, struct label label)
{
	const struct block *block = &reader->block;
	struct label next = {};

	for (int at = 0; at < block->columns; at++) {
		const struct cell *column = &block->column[at], *cell = reader->placed.under[at];
		struct label pin = { reader->heading_kind, column->label.number };

		if (column->label.kind != block->column->label.kind) {
			/* Blocks may stand abreast, each after its own column of pins. */
			if (cell && is_edge_label(block, cell, false) &&
			    (!next.kind || label_kind_from_heading(column->text) == LABEL_SEG))
				next = (struct label){ label.kind, cell->label.number };
			continue;
		}
		if (at && block->coms_across &&
		    column->label.number == block->column->label.number) {
			label = next;
			next.kind = LABEL_NONE;
		}
		if (!label.kind && cell && !cell_is_empty(cell->text) &&
		    cell->label.kind != LABEL_COM)
			return report_error(reader->report, "\"%s\" (row %d) has no SEG or pin",
					    cell->written, row->number);
		if (label.kind &&
		    !add_crossing(reader, row, block->coms_across ? label : pin,
				  block->coms_across ? column->label.number : label.number, cell))
			return false;
	}
	return true;
}

/*
 * A sentence may have a number or a COM in it, but is longer than the table's rows. A row of
 * icons with a remark is as long, but has its label in the usual place.
 */
static bool is_sentence(const struct reader *reader, const struct row *row)
{
	int usual = reader->model ? reader->model->column : 0, parts = 0;

	if (reader->block.has_separators || row->cells <= reader->max_cells ||
	    has_pixels(reader, row) || is_edge_label(&reader->block, &row->cell[usual], false))
		return false;
	for (int at = 0; at < row->cells && parts < 2; at++)
		parts += cell_pixel_score(&row->cell[at]) > 1;
	return parts < 2;
}

/* How many of a placed row's pixels read as parts of digits */
static int count_parts(const struct reader *reader)
{
	int parts = 0;

	for (int at = 0; at < reader->block.columns; at++) {
		const struct cell *cell = reader->placed.under[at];

		if (cell && cell->segments)
			parts += cell->segments;
		else if (cell && !strchr(cell->text, ' ') && !cell_is_empty(cell->text))
			parts += cell_pixel_score(cell) > 0;
	}
	return parts;
}

static void read_row(struct reader *reader, const struct row *row)
{
	int errors = reader->report->errors.count;
	const struct cell *label;
	enum label_kind kind;
	bool is_whole;

	if (is_sentence(reader, row))
		return;
	if (!block_place(&reader->block, row, &reader->placed)) {
		refuse_unplaced_row(reader, row);
		reader->score += row->segments && reader->report->errors.count > errors;
		return;
	}
	label = find_label(reader, row, &kind);
	if (!label) {
		reader->score += count_parts(reader) / 2;
		/* A row with no cell in the pixels' columns continues the heading: ignore it. */
		if (reader->placed.from < reader->placed.to || row->segments)
			skip_row(reader, row);
		return;
	}
	reader->score++;
	reader->last_row = row->number;
	if (!check_stray_cells(reader, row))
		return;
	is_whole = check_length(reader, row, label);
	if (reader->report->errors.count == errors)
		is_whole &= add_crossings(reader, row, (struct label){ kind, label->label.number });
	reader->score += count_parts(reader);
	if (is_whole && reader->placed.from < reader->placed.to)
		reader->score += count_parts(reader) + 1;
}

/* Reads the rows from the block's first to before @end. */
void read_block(struct reader *reader, const struct row *end)
{
	struct block *block = &reader->block;

	if (!block->heading)
		return;
	block->rows = end - block->row;
	block_choose_rules(block);
	survey_rows(reader);
	if (block->is_ambiguous)
		report_warning(reader->report,
			       "the rows below row %d have more cells than headings, so check which were taken; or delete the other columns",
			       block->heading->number);
	for (const struct row *row = block->row;
	     row < end && reader->report->errors.count <= MAX_MESSAGES; row++)
		read_row(reader, row);
}
