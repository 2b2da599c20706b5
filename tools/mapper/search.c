// SPDX-License-Identifier: GPL-2.0
/*
 * Which unknown pixels to light next.
 *
 * Pixels that are likely to be on the glass are asked about singly, and the rest
 * in groups, which one "no" rules out. Every pixel gets its turn, so a poor choice
 * here costs answers but never gives a wrong map.
 */

#include <stdlib.h>
#include <string.h>

#include "mapper.h"

/* A group of fewer suspect pixels than this is asked about one by one, not halved. */
#define WORTH_HALVING	7
/* After this many dark pixels and no other, a column is taken to be unused. */
#define DARK_ENOUGH	3

/* What the answers so far say of each column and each COM */
struct survey {
	const struct mapper *mapper;
	bool digits_done;
	/* The digits share columns, and each has a COM of its own. */
	bool transposed;
	int named_on_com[MAX_COMS];
	struct {
		int named;
		int dark;
		/* A key for the segment and COM last found in the column; see are_twins(). */
		int role;
	} column[MAX_SEGS];
};

static int column_of(const struct survey *survey, int pixel)
{
	return pixel / survey->mapper->commons;
}

static int com_of(const struct survey *survey, int pixel)
{
	return pixel % survey->mapper->commons;
}

static void build_survey(struct survey *survey, const struct mapper *mapper)
{
	bool has_segment[MAX_SEGS][MAX_SEGMENTS] = {};

	*survey = (struct survey){ .mapper = mapper, .digits_done = true };
	for (int pixel = 0; pixel < mapper->pixels; pixel++) {
		enum pixel_state state = mapper->state[pixel];

		survey->named_on_com[com_of(survey, pixel)] += state == PIXEL_NAMED;
		survey->column[column_of(survey, pixel)].named += state == PIXEL_NAMED;
		survey->column[column_of(survey, pixel)].dark += state == PIXEL_DARK;
	}
	for (int i = 0; i < mapper->glass.digits; i++) {
		const struct digit *digit = &mapper->glass.digit[i];

		for (int segment = 0; segment < digit->segments; segment++) {
			int pixel = digit->pixel[segment];
			int column = column_of(survey, pixel);

			if (pixel == NO_PIXEL) {
				survey->digits_done = false;
				continue;
			}
			survey->transposed |= has_segment[column][segment];
			has_segment[column][segment] = true;
			survey->column[column].role =
				1 + segment * MAX_COMS + com_of(survey, pixel);
		}
	}
}

static bool is_column_used(const struct survey *survey, int column)
{
	return column >= 0 && column < survey->mapper->columns && survey->column[column].named;
}

static bool is_on_used_seg(const struct survey *survey, int pixel)
{
	return is_column_used(survey, column_of(survey, pixel));
}

static bool is_within_glass(const struct survey *survey, int pixel)
{
	return is_on_used_seg(survey, pixel) && survey->named_on_com[com_of(survey, pixel)];
}

static bool is_beside_glass(const struct survey *survey, int pixel)
{
	int column = column_of(survey, pixel);

	return !is_column_used(survey, column) &&
	       (is_column_used(survey, column - 1) || is_column_used(survey, column + 1));
}

/* Twins are pixels that have the same position in the wiring of different digits. */
static bool are_twins(const struct survey *survey, int pixel, int other)
{
	return com_of(survey, pixel) == com_of(survey, other) && is_on_used_seg(survey, other) &&
	       survey->column[column_of(survey, pixel)].role ==
	       survey->column[column_of(survey, other)].role;
}

static bool has_twin(const struct survey *survey, int pixel, enum pixel_state state)
{
	const struct mapper *mapper = survey->mapper;

	for (int other = com_of(survey, pixel); other < mapper->pixels; other += mapper->commons)
		if (mapper->state[other] == state && are_twins(survey, pixel, other))
			return true;
	return false;
}

/* From 0 to 3: how likely the pixel is to belong to the same digit as the other */
static int closeness(const struct survey *survey, int pixel, int other)
{
	int apart = abs(column_of(survey, pixel) - column_of(survey, other));

	if (survey->transposed)
		return com_of(survey, pixel) == com_of(survey, other) && apart <= 2 ? 3 - apart : 0;
	if (!apart)
		return 2;
	return apart == 1 && is_beside_glass(survey, pixel);
}

/* Pixels near the most complete digit come first, as guessing needs one whole digit. */
static int digit_priority(const struct survey *survey, int pixel)
{
	const struct glass *glass = &survey->mapper->glass;
	int best = 0;

	for (int i = 0; i < glass->digits; i++) {
		const struct digit *digit = &glass->digit[i];
		int known = digit_known_segments(digit);

		for (int part = 0; part < DIGIT_PARTS && known < digit->segments; part++) {
			int close = digit->pixel[part] == NO_PIXEL ? 0 :
				    closeness(survey, pixel, digit->pixel[part]);

			if (close && 3 * known + close > best)
				best = 3 * known + close;
		}
	}
	return best;
}

/* Ranks a pixel for a question of its own: higher is sooner, and 0 means only in a group. */
static int pixel_priority(const struct survey *survey, int pixel, bool few_suspects)
{
	enum { SUSPECT = 1, NEXT_DIGIT, LEFT_OVER, SAME_DIGIT };
	int column = column_of(survey, pixel);
	bool may_be_used = is_column_used(survey, column) ||
		survey->column[column].dark < DARK_ENOUGH;
	int for_digit = may_be_used ? digit_priority(survey, pixel) : 0;
	int rank;

	if (for_digit)
		rank = SAME_DIGIT + for_digit;
	else if (is_within_glass(survey, pixel) &&
		 (has_twin(survey, pixel, PIXEL_NAMED) || !has_twin(survey, pixel, PIXEL_DARK)))
		rank = LEFT_OVER;
	else if (!survey->digits_done && may_be_used && is_beside_glass(survey, pixel))
		rank = NEXT_DIGIT;
	else if (few_suspects && survey->mapper->suspects.lit[pixel])
		rank = SUSPECT;
	else
		return 0;

	/* Within a rank, a column with no dark pixel wins, and then the COM with most parts. */
	return (2 * rank + !survey->column[column].dark) * (MAX_SEGS + 1) +
	       survey->named_on_com[com_of(survey, pixel)];
}

/* Drops the pixels that are known. Returns how many are left, and in how many columns. */
static int drop_known_pixels(const struct survey *survey, struct image *group, int *columns)
{
	int count = 0, last = -1;

	*columns = 0;
	for (int pixel = 0; pixel < survey->mapper->pixels; pixel++) {
		group->lit[pixel] &= survey->mapper->state[pixel] == PIXEL_UNKNOWN;
		if (!group->lit[pixel])
			continue;
		count++;
		*columns += column_of(survey, pixel) != last;
		last = column_of(survey, pixel);
	}
	return count;
}

/* Lights the suspects that pass @test. Returns whether those are some, but not all. */
static bool light_suspects_if(struct mapper *mapper, const struct survey *survey,
			      bool (*test)(const struct survey *survey, int pixel))
{
	for (int pixel = 0; pixel < mapper->pixels; pixel++)
		mapper->lit.lit[pixel] = mapper->suspects.lit[pixel] && test(survey, pixel);
	return first_lit(&mapper->lit) != NO_PIXEL &&
	       memcmp(&mapper->lit, &mapper->suspects, sizeof(mapper->lit));
}

/* Lights the suspects on or beside the digits' SEGs, where most icons are; or else half of them. */
static void light_some_suspects(struct mapper *mapper, const struct survey *survey, int columns)
{
	int count = 0, last = -1;

	if (light_suspects_if(mapper, survey, is_on_used_seg) ||
	    light_suspects_if(mapper, survey, is_beside_glass))
		return;

	for (int pixel = 0; pixel < mapper->pixels; pixel++) {
		if (!mapper->suspects.lit[pixel])
			continue;
		count += column_of(survey, pixel) != last;
		last = column_of(survey, pixel);
		mapper->lit.lit[pixel] = count <= columns / 2;
	}
}

/* Lights the twins of a dark pixel, which are likely dark too; or else every pixel. */
static void light_new_group(struct mapper *mapper, const struct survey *survey)
{
	int first = 0;

	while (first < mapper->pixels &&
	       (mapper->state[first] != PIXEL_UNKNOWN || !is_on_used_seg(survey, first) ||
		!has_twin(survey, first, PIXEL_DARK)))
		first++;
	for (int pixel = 0; pixel < mapper->pixels; pixel++)
		mapper->lit.lit[pixel] = first == mapper->pixels || are_twins(survey, first, pixel);
}

/*
 * Most glasses use the chip's first pixel, so that is tried first. If it is unused, every Nth
 * column becomes a suspect: digits that fill N adjacent columns must include one of those.
 */
static void start_search(struct mapper *mapper)
{
	int segments = 0, stride;

	if (mapper->state[0] == PIXEL_UNKNOWN) {
		light_pixel(&mapper->suspects, 0);
		return;
	}
	mapper->has_searched = true;
	for (int i = 0; i < mapper->glass.digits; i++)
		segments += mapper->glass.digit[i].segments;
	stride = (segments + mapper->commons - 1) / mapper->commons;
	if (mapper->state[0] != PIXEL_DARK || !stride)
		return;
	for (int pixel = 0; pixel < mapper->pixels; pixel++)
		mapper->suspects.lit[pixel] = (pixel / mapper->commons + 1) % stride == 0;
}

static bool light_best_single_pixel(struct mapper *mapper, const struct survey *survey,
				    bool few_suspects)
{
	int best = 0, best_pixel = NO_PIXEL;

	for (int pixel = 0; pixel < mapper->pixels; pixel++) {
		int own_priority;

		if (mapper->state[pixel] != PIXEL_UNKNOWN)
			continue;
		own_priority = pixel_priority(survey, pixel, few_suspects);
		if (own_priority > best) {
			best = own_priority;
			best_pixel = pixel;
		}
	}
	light_pixel(&mapper->lit, best_pixel);
	return best;
}

/* Sets the next question and its pixels. Returns false if every pixel is known. */
bool search_next_question(struct mapper *mapper)
{
	struct survey survey;
	int count, columns;

	if (!mapper->has_searched)
		start_search(mapper);
	build_survey(&survey, mapper);

	count = drop_known_pixels(&survey, &mapper->suspects, &columns);
	if (!light_best_single_pixel(mapper, &survey, count < WORTH_HALVING || columns == 1)) {
		if (count)
			light_some_suspects(mapper, &survey, columns);
		else
			light_new_group(mapper, &survey);
	}

	count = drop_known_pixels(&survey, &mapper->lit, &columns);
	mapper->question = count == 1 ? ASK_PIXEL : ASK_ANY;
	mapper->subject = first_lit(&mapper->lit);
	return count;
}

/*
 * The share of the glass's own pixels that are settled. The rest of the chip hardly counts, since
 * one "no" rules it out. A guess counts by the checks that it has passed.
 */
int search_percent_done(const struct mapper *mapper)
{
	int count[PIXEL_NAMED + 1] = {}, missing = 0, unknown = 0, done;
	struct survey survey;

	build_survey(&survey, mapper);
	for (int pixel = 0; pixel < mapper->pixels; pixel++) {
		unknown += mapper->state[pixel] == PIXEL_UNKNOWN;
		count[mapper->state[pixel]] += mapper->state[pixel] == PIXEL_GUESSED ||
					       is_on_used_seg(&survey, pixel);
	}
	for (int i = 0; i < mapper->glass.digits; i++)
		missing += mapper->glass.digit[i].segments -
			   digit_known_segments(&mapper->glass.digit[i]);
	if (missing > count[PIXEL_UNKNOWN] && unknown >= missing)
		count[PIXEL_UNKNOWN] = missing;
	done = count[PIXEL_NAMED] + count[PIXEL_DARK];
	return 100 * (done + count[PIXEL_GUESSED] * mapper->pattern /
			     (guess_count_patterns(mapper) ?: 1)) /
	       (done + count[PIXEL_GUESSED] + count[PIXEL_UNKNOWN] + 1);
}
