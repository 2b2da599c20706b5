// SPDX-License-Identifier: GPL-2.0
/*
 * Finding the table in a file. A heading has the labels of one edge, and each row below it has
 * a label of the other; a table may come in several such blocks. The file is read with each
 * separator and both ways round, and the reading that places most segments is kept.
 */

#include <string.h>

#include "block.h"
#include "edges.h"

struct reader {
	struct table *table;
	struct report *report;
	/* Rows of segments that have a SEG but no heading are read too. */
	bool needs_no_heading;
	/* How well this way of reading suits the file */
	int score;
	struct block block;
	/* What the heading's labels are, if they are pins */
	enum label_kind heading_kind;
	/* The label of a row that is sure to be the block's; other rows have theirs like it. */
	const struct cell *model;
	enum label_kind model_kind;
	/* The most cells that a row of the block is expected to have */
	int most_cells;
	/* How many rows have fewer columns than the heading */
	int short_rows;
	/* The number of the last row that was read as part of the table */
	int last_row;
	struct placed_row placed;
};

/* What a heading such as "PIN No." or "SEG\COM" says of the numbers that it stands over */
static enum label_kind kind_named_by(const char *heading)
{
	if (strstr(heading, "seg") && !strstr(heading, "pin"))
		return LABEL_SEG;
	if (strstr(heading, "pin") || strstr(heading, "pad") || strstr(heading, "脚"))
		return LABEL_PIN;
	return LABEL_NUMBER;
}

/* What the words before a heading's first label say of the table's numbers */
static enum label_kind kind_named_before(const struct row *heading, const struct cell *label)
{
	enum label_kind kind = LABEL_NUMBER;

	for (const struct cell *cell = heading->cell; cell < label && kind == LABEL_NUMBER; cell++)
		kind = kind_named_by(cell->text);
	return kind;
}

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
	return kind == LABEL_NUMBER ? kind_named_before(row, block->column) : kind;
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

/* What the label at @index of a placed row is: a bare number is what its heading calls it. */
static enum label_kind kind_at(const struct reader *reader, const struct row *row, int index)
{
	const struct block *block = &reader->block;
	const struct cell *cell = &row->cell[index], *over;
	enum label_kind kind;

	if (!is_edge_label(block, cell, false))
		return LABEL_NONE;
	if (cell->label.kind != LABEL_NUMBER)
		return cell->label.kind;
	over = heading_over(block, row, &reader->placed, index);
	kind = kind_named_by(over ? over->text : "");
	/* Between blanks, a heading such as "glass pin" is two cells. */
	if (kind == LABEL_NUMBER && !index && !block->has_separators &&
	    kind_named_before(block->heading, block->column) == LABEL_PIN)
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
		own = kind_at(reader, row, at);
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
			*kind = kind_at(reader, row, cell - row->cell);
		}
	}
	return label;
}

/* Learns from the rows with segments what the block's other rows should look like. */
static void survey_rows(struct reader *reader)
{
	const struct block *block = &reader->block;
	int columns = block->heading->columns + block->rule[0].offset;

	reader->model = NULL;
	reader->model_kind = LABEL_NONE;
	reader->most_cells = block->heading->cells + 1;
	reader->short_rows = 0;
	reader->last_row = block->heading->number;
	for (const struct row *row = block->row; row < block->row + block->rows; row++) {
		enum label_kind kind;

		reader->short_rows += row->cells > 1 && row->columns < columns;
		if (!row->segments)
			continue;
		if (row->cells > reader->most_cells)
			reader->most_cells = row->cells;
		if (!reader->model && block_place(block, row, &reader->placed)) {
			reader->model = find_label(reader, row, &kind);
			reader->model_kind = kind;
		}
	}
}

static const char *row_edge(const struct reader *reader)
{
	return reader->block.coms_across ? "SEG or pin" : "COM";
}

/* A title may have a word that reads as a segment, such as "Table 1A". */
static bool has_pixels(const struct reader *reader, const struct row *row)
{
	return row->segments > 1 ||
	       (row->segments && reader->block.heading && row->cells <= reader->most_cells);
}

/* A row that has no label is a remark, unless it looks like one whose label is mistyped. */
static void skip_row(struct reader *reader, const struct row *row)
{
	const struct block *block = &reader->block;

	if (has_pixels(reader, row))
		report_error(reader->report, "row %d starts with \"%s\", and has segments but no %s",
			     row->number, row->cell[0].written, row_edge(reader));
	else if (!row->coms && row->cells > 1 && row->cells <= reader->most_cells &&
		 (block->has_separators || row->number == reader->last_row + 1))
		report_warning(reader->report, "row %d is left out, as \"%s\" is no %s",
			       row->number, row->cell[0].written, row_edge(reader));
}

static void refuse_unplaced_row(struct reader *reader, const struct row *row)
{
	const struct block *block = &reader->block;
	int leading = block->rule[block->rule[0].anchor == BY_POSITION].offset ?: 1;
	const struct cell *first = row->cell;

	if (block->coms_across && row->coms && !row->segments) {
		/* The row of a COM's own pin needs no columns. */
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
		return report_error(reader->report, "\"%s\" (row %d) is under \"%s\", which is no %s",
				    cell->written, row->number, over->written,
				    block->coms_across ? "COM" : "SEG or pin");
	}
	return true;
}

/* Whether a name with a blank in it may have been taken for two cells */
static bool may_split_name(const struct placed_row *placed, int columns)
{
	for (int at = 1; placed->rule->anchor != BY_POSITION && at < columns; at++)
		if (!cell_weight(placed->under[at - 1]) && !cell_weight(placed->under[at]) &&
		    placed->under[at]->left == placed->under[at - 1]->right + 1)
			return true;
	return false;
}

/* Reports a row with too few cells or too many. Returns whether it has just enough. */
static bool check_length(struct reader *reader, const struct row *row, const struct cell *label)
{
	const struct placed_row *placed = &reader->placed;
	const struct block *block = &reader->block;
	const struct cell *last = &block->column[block->columns - 1], *tail = &row->cell[placed->to];
	int shift = placed->rule->offset, lacking = block->heading->columns + shift - row->columns;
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
	if (!block->has_separators)
		return placed->to - placed->from >= block->columns;
	/* The row of a COM's pin may stop early, and so may the longer of two blocks abreast. */
	if (lacking <= 0 || placed->from == placed->to ||
	    (block->coms_across && (row->coms || block->columns > 2 * block->heading->coms)))
		return true;

	/* Editors drop the tabs at a row's end, and some people the commas on every row. */
	if (lacking == 1 && reader->short_rows == 1 && block->rows > 1 &&
	    reader->table->grid.separator != '\t')
		return report_error(reader->report,
				    "row %d has one cell fewer than the others; write - in the empty one",
				    row->number);
	if (row->columns > last->left + shift)
		return true;
	report_warning(reader->report, "row %d is short, and its last cells are taken as empty",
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
			    (!next.kind || kind_named_by(column->text) == LABEL_SEG))
				next = (struct label){ label.kind, cell->label.number };
			continue;
		}
		if (at && block->coms_across && column->label.number == block->column->label.number) {
			label = next;
			next.kind = LABEL_NONE;
		}
		if (!label.kind && cell && !cell_is_empty(cell->text) && cell->label.kind != LABEL_COM)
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
 * icons with a remark is as long, but directly follows a row of the table.
 */
static bool is_sentence(const struct reader *reader, const struct row *row)
{
	if (reader->block.has_separators || has_pixels(reader, row) ||
	    row->cells <= reader->most_cells)
		return false;
	return !reader->model || row->number > reader->last_row + 1;
}

static void read_row(struct reader *reader, const struct row *row)
{
	int errors = reader->report->errors.count, segments = 0;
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
		skip_row(reader, row);
		return;
	}
	reader->score++;
	reader->last_row = row->number;
	if (!check_stray_cells(reader, row))
		return;
	is_whole = check_length(reader, row, label);
	if (reader->report->errors.count > errors ||
	    !add_crossings(reader, row, (struct label){ kind, label->label.number }))
		return;
	for (int at = 0; at < row->cells; at++)
		segments += row->cell[at].segments;
	reader->score += is_whole ? 2 * segments + 1 : segments;
}

/* Reads the rows from the block's first to before @end. */
static void read_block(struct reader *reader, const struct row *end)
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

/* A row with a single COM is that COM's own, except in a table that has no more. */
static bool may_be_heading(const struct block *block, const struct row *row)
{
	if (row->segments || row->cells > MAX_HEADINGS)
		return false;
	if (!block->coms_across)
		return row->coms != 1;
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
static void supply_heading(struct reader *reader, const struct row *row)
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
			supply_heading(reader, row);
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

static void forget_crossings(struct table *table)
{
	struct grid grid = table->grid;

	for (int pin = 0; pin < TABLE_NUMBERS; pin++)
		for (int com = 0; com < TABLE_COMS; com++)
			free(table->at[pin][com].place);
	memset(table, 0, sizeof(*table));
	table->grid = grid;
}

/* Returns the score of one way of reading the table's grid, and keeps nothing else of it. */
static int try_reading(struct table *table, bool coms_across, bool needs_no_heading)
{
	struct report report __free(report) = {};
	struct reader reader = { table, &report, needs_no_heading, .block.coms_across = coms_across };

	read_grid(&reader);
	forget_crossings(table);
	return reader.score;
}

static void cut_again(struct table *table, const char *text, char separator)
{
	free_grid(&table->grid);
	grid_cut(&table->grid, text, separator);
}

bool table_find(struct table *table, const char *text, struct report *report)
{
	static const char separators[] = { '\t', ';', ',', '|', BLANKS, PUNCTUATION };
	struct reader reader = { table, report, .block.coms_across = true };
	char separator = PUNCTUATION;
	bool names_coms = false;
	int best = 0;

	for (int i = 0; i < ARRAY_SIZE(separators); i++) {
		cut_again(table, text, separators[i]);
		for (int row = 0; row < table->grid.rows; row++)
			names_coms |= table->grid.row[row].coms && table->grid.row[row].segments;
		for (int across = 1; across >= 0; across--) {
			int score = try_reading(table, across, false);

			if (score <= best)
				continue;
			best = score;
			separator = separators[i];
			reader.block.coms_across = across;
		}
	}
	if (separator != table->grid.separator)
		cut_again(table, text, separator);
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
				    "found no table: it has COM0, COM1... along one edge, and SEG or pin numbers along the other");
	return check_com_pins(table, report);
}

void table_clear(struct table *table)
{
	free_grid(&table->grid);
	forget_crossings(table);
}
