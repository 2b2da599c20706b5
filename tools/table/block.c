// SPDX-License-Identifier: GPL-2.0
/*
 * Finding which cells of a row stand under which heading. Separators tell that, and so do
 * columns that line up; otherwise the cells have to be counted. Each way is tried on the whole
 * block, and the one that puts most segments under the headings wins.
 */

#include <string.h>

#include "lib/str.h"
#include "rows.h"

/* The most cells that are tried as labels before a row's first pixel */
#define MAX_LEADING_CELLS	8

/* Scores how likely a cell is to name a pixel. A bare number or an address scores below 0. */
int cell_pixel_score(const struct cell *cell)
{
	struct piece pieces[MAX_PIECES];

	if (cell->segments)
		return 3;
	cell_pieces(cell->text, pieces);
	if (pieces[0].kind != PIECE_NAME)
		return pieces[0].letter_first && pieces[0].strokes & INNER_STROKES ? 1 : 2;
	if (cell->label.kind == LABEL_NUMBER || starts_with(cell->text, "0x"))
		return -1;
	return cell_is_empty(cell->text);
}

/* Whether the cell is a label of the kind that the heading has, or else that the rows have */
bool is_edge_label(const struct block *block, const struct cell *cell, bool in_heading)
{
	return cell->label.kind &&
	       (cell->label.kind == LABEL_COM) == (block->coms_across == in_heading);
}

static bool is_under_heading(const struct cell *heading, const struct cell *cell, int shift)
{
	return heading->left + shift < cell->right && cell->left < heading->right + shift;
}

static bool is_padded(const struct row *row)
{
	for (int i = 1; i < row->cells; i++)
		if (row->cell[i].left > row->cell[i - 1].right + 1)
			return true;
	return false;
}

/* The cell of the heading that is over the row's cell @index, or NULL */
const struct cell *heading_over(const struct block *block, const struct row *row,
				const struct placed_row *placed, int index)
{
	const struct row *heading = block->heading;
	bool is_counted = placed->rule->anchor != BY_POSITION;

	if (is_counted && placed->from == block->column - heading->cell)
		return index < heading->cells ? &heading->cell[index] : NULL;
	for (const struct cell *over = heading->cell; over < heading->cell + heading->cells; over++)
		if (is_under_heading(over, &row->cell[index],
				     is_counted ? 0 : placed->rule->offset))
			return over;
	return NULL;
}

static bool place_by_position(const struct block *block, const struct row *row, int shift,
			      struct placed_row *placed)
{
	const struct cell *column = block->column, *end = column + block->columns;
	int at = 0;

	if (!block->has_separators && row->cells > 1 && !is_padded(row) &&
	    !is_padded(block->heading))
		return false;
	while (at < row->cells && row->cell[at].right <= column->left + shift)
		at++;
	placed->from = at;
	for (; at < row->cells && row->cell[at].left < end[-1].right + shift; at++) {
		const struct cell *cell = &row->cell[at];

		while (column + 1 < end && column->right + shift <= cell->left)
			column++;
		if (!is_under_heading(column, cell, shift)) {
			/* Skip what names no pixel, such as addresses between a table's halves. */
			if (cell_pixel_score(cell) < 0 ||
			    (block->has_separators && cell_is_empty(cell->text)))
				continue;
			return false;
		}
		if (placed->under[column - block->column] ||
		    (column + 1 < end && is_under_heading(column + 1, cell, shift)))
			return false;
		placed->under[column - block->column] = cell;
	}
	placed->to = at;

	/* Refuse an empty first column beside a word without a heading, which may be its cell. */
	at = placed->from - 1;
	return block->has_separators || placed->under[0] || at < 0 || row->cell[at].label.kind ||
	       heading_over(block, row, placed, at);
}

static bool place_by_rule(const struct block *block, const struct row *row,
			  const struct layout_rule *rule, struct placed_row *placed)
{
	int anchor = 0;

	memset(placed->under, 0, block->columns * sizeof(*placed->under));
	placed->rule = rule;
	if (rule->anchor == BY_POSITION)
		return place_by_position(block, row, rule->offset, placed);

	while (rule->anchor == FROM_COM && anchor < row->cells &&
	       row->cell[anchor].label.kind != LABEL_COM)
		anchor++;
	placed->from = anchor + rule->offset;
	placed->to = placed->from + block->columns;
	for (int at = placed->from; at < placed->to && at < row->cells; at++)
		placed->under[at - placed->from] = &row->cell[at];
	return placed->to <= row->cells;
}

/* Scores how well @rule fits @row; 0 if it gives the row no label, or leaves a segment out. */
static int score_row(const struct block *block, const struct row *row,
		     const struct layout_rule *rule, struct placed_row *placed)
{
	bool has_label = false;
	int score = 2;

	if (!place_by_rule(block, row, rule, placed))
		return 0;
	for (int at = 0; at < row->cells; at++) {
		if (at >= placed->from && at < placed->to)
			continue;
		if (row->cell[at].segments)
			return 0;
		has_label |= is_edge_label(block, &row->cell[at], false);
	}
	for (int at = 0; at < block->columns; at++) {
		if (placed->under[at] && is_edge_label(block, &block->column[at], true))
			score += cell_pixel_score(placed->under[at]);
		else if (placed->under[at])
			has_label |= is_edge_label(block, placed->under[at], false);
	}
	return !has_label ? 0 : score > 0 ? score : 1;
}

static int score_rule(const struct block *block, struct layout_rule rule)
{
	struct placed_row placed;
	int score = 0;

	/* No glass has more pins than this, so later rows need not be scored. */
	for (int i = 0; i < block->rows && i < MAX_HEADINGS; i++)
		score += score_row(block, &block->row[i], &rule, &placed);
	return score;
}

void block_choose_rules(struct block *block)
{
	struct layout_rule aligned = { BY_POSITION, 0 }, shifted = { BY_POSITION, 1 };
	int corner = block->column - block->heading->cell;
	struct layout_rule counted = { FROM_START, corner ?: 1 }, usual = counted;
	int best, usual_score;

	if (block->has_separators) {
		/* Some programs write no cell for the corner. */
		if (!block->column->left &&
		    score_rule(block, shifted) >= score_rule(block, aligned))
			aligned = shifted;
		block->rule[0] = aligned;
		block->rule[1] = aligned;
		return;
	}

	usual_score = score_rule(block, usual);
	best = usual_score;
	for (int offset = 0; offset <= MAX_LEADING_CELLS; offset++) {
		struct layout_rule rule = { FROM_START, offset };
		int score = score_rule(block, rule);

		if (score > best)
			counted = rule;
		if (score >= best && score > usual_score)
			block->is_ambiguous = score == best;
		best = score > best ? score : best;
	}
	/* A drawing at the left of the table gives each row another number of words. */
	if (!block->coms_across && score_rule(block, (struct layout_rule){ FROM_COM, 1 }) > best) {
		counted = (struct layout_rule){ FROM_COM, 1 };
		best = score_rule(block, counted);
	}
	if (best && score_rule(block, aligned) < best) {
		block->rule[0] = counted;
		block->rule[1] = aligned;
	} else {
		block->rule[0] = aligned;
		block->rule[1] = best ? counted : usual;
		block->is_ambiguous = false;
	}
}

/* Places the row's cells by the best rule. A row that fits none is still placed, for errors. */
bool block_place(const struct block *block, const struct row *row, struct placed_row *placed)
{
	const struct layout_rule *rule = block->rule;

	if (score_row(block, row, &rule[0], placed))
		return true;
	/* If other rows are placed by counting, this one must have as many leading cells. */
	if (score_row(block, row, &rule[1], placed) &&
	    (rule[0].anchor != FROM_START || placed->from == rule[0].offset))
		return true;
	return place_by_rule(block, row, &rule[rule[0].anchor == BY_POSITION], placed);
}
