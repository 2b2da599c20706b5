// SPDX-License-Identifier: GPL-2.0
/* The mapper's reasoning: what each answer means, and what to ask next */

#include <string.h>

#include "mapper.h"

/* A leading half digit has two segments, and no digit has fewer. */
#define MIN_DIGIT_PIXELS	2

/* A digit's point often doubles as its colon's lower dot, so ask if both of its dots are lit. */
static bool ask_colon(struct mapper *mapper)
{
	for (int i = 0; i < mapper->glass.digits; i++) {
		const short *pixel = mapper->glass.digit[i].pixel;

		if (pixel[PART_POINT] == NO_PIXEL || pixel[PART_COLON] == NO_PIXEL ||
		    pixel[PART_COLON_2] != NO_PIXEL || mapper->notes[i].colon_checked)
			continue;
		mapper->question = ASK_COLON;
		mapper->subject = i;
		light_pixel(&mapper->lit, pixel[PART_COLON]);
		return true;
	}
	return false;
}

/* Makes the pixels that were answered with "none" unknown again, to find an overlooked part. */
static void redo_dark_pixels(struct mapper *mapper)
{
	for (int pixel = 0; pixel < mapper->pixels; pixel++)
		if (mapper->state[pixel] == PIXEL_DARK)
			mapper->state[pixel] = PIXEL_UNKNOWN;
	mapper->has_asked_unused = true;
}

static void choose_next_question(struct mapper *mapper)
{
	memset(&mapper->lit, false, sizeof(mapper->lit));
	if (!mapper->has_layout) {
		mapper->question = ASK_LAYOUT;
		memset(mapper->lit.lit, true, mapper->pixels);
	} else if (guess_count_patterns(mapper) || guess_digits(mapper)) {
		mapper->question = ASK_GUESS;
		guess_light_pattern(mapper);
	} else if (search_next_question(mapper)) {
		return;
	} else if (edit_misses_part(mapper)) {
		redo_dark_pixels(mapper);
		choose_next_question(mapper);
	} else if (!ask_colon(mapper)) {
		mapper->question = ASK_FINAL;
		for (int i = 0; i < mapper->glass.digits; i++)
			digit_light_numeral(&mapper->glass.digit[i], (i + 1) % 10, &mapper->lit);
	}
}

/* @old is the map to edit, in the mapper's numbers for pixels, or NULL. It has to stay. */
void mapper_start(struct mapper *mapper, int columns, int commons, const struct glass *old)
{
	memset(mapper, 0, sizeof(*mapper));
	mapper->columns = columns;
	mapper->commons = commons;
	mapper->pixels = columns * commons;
	mapper->old = old;
	if (old)
		edit_start(mapper);
	choose_next_question(mapper);
}

static const char *apply_layout_answer(struct mapper *mapper, const struct answer *answer)
{
	const char *problem;

	if (answer->kind == ANSWER_NO)
		return "If the glass is blank, check its supply, contrast and wiring first.\n"
		       "If it has icons but no digits, answer 0.";

	problem = parse_layout(answer->text, mapper->pixels / MIN_DIGIT_PIXELS, &mapper->glass);
	if (problem)
		memset(&mapper->glass, 0, sizeof(mapper->glass));
	mapper->has_layout = !problem;
	return problem;
}

static const char *check_digit_number(const struct mapper *mapper, int number)
{
	if (number < 1 || number > mapper->glass.digits)
		return "There is no such digit; they count from 1, as in the picture.";
	return NULL;
}

static const char *assign_digit_parts(struct mapper *mapper, const struct answer *answer)
{
	const char *problem = check_digit_number(mapper, answer->number);
	struct digit *digit;
	unsigned int parts;

	if (problem)
		return problem;
	digit = &mapper->glass.digit[answer->number - 1];
	parts = parse_parts(answer, digit->segments);
	if (!parts)
		return "That digit has no such part; see the picture for their names.";
	if (parts == 1 << PART_COLON && digit_has_colon(digit))
		parts = 1 << PART_COLON_2;

	for (int part = 0; part < DIGIT_PARTS; part++)
		if (parts >> part & 1 && digit->pixel[part] != NO_PIXEL)
			return "Another pixel is that part already. Look again; or, if the\n"
			       "earlier answer was wrong, type 'redo' and the digit's number.";
	for (int part = 0; part < DIGIT_PARTS; part++)
		if (parts >> part & 1)
			digit->pixel[part] = mapper->subject;
	return NULL;
}

/* The answer names the line of a sign or a unit by any of its digits, unless there is just one. */
static const char *assign_to_line(struct mapper *mapper, const struct answer *answer)
{
	int number = answer->number == NO_NUMBER ? 1 : answer->number;
	bool is_in_doubt = answer->number == NO_NUMBER && mapper->glass.lines > 1;

	return check_digit_number(mapper, number) ?:
	       assign_sign_or_unit(&mapper->glass, &mapper->icons, mapper->subject,
				   is_in_doubt ? NULL : &mapper->glass.digit[number - 1], answer);
}

static void mark_lit_pixels_unused(struct mapper *mapper)
{
	for (int pixel = 0; pixel < mapper->pixels; pixel++)
		if (mapper->lit.lit[pixel])
			mapper->state[pixel] = PIXEL_DARK;
	mapper->was_answered_none = true;
}

/* An old icon that the answer names was on other pixels, which are then asked about again. */
static const char *assign_icon(struct mapper *mapper, struct answer answer)
{
	if (edit_reopen_icons(mapper, answer.name) && answer.kind == ANSWER_MORE)
		answer.kind = ANSWER_ICON;
	return icon_set_name_pixel(&mapper->icons, mapper->subject, &answer);
}

static const char *apply_pixel_answer(struct mapper *mapper, const struct answer *answer)
{
	struct image in_lines = {};
	const char *problem;

	/* In an edit, an icon that is asked about again may share its pixel. */
	glass_light_all(&mapper->glass, &in_lines);
	if (in_lines.lit[mapper->subject] && answer->kind >= ANSWER_PART &&
	    answer->kind <= ANSWER_PLUS)
		return "The map has that pixel as a point, colon or sign already. Name the\n"
		       "icon that shares it, as in 'icon colon', or type 'none'.";

	switch (answer->kind) {
	case ANSWER_NO:
		mark_lit_pixels_unused(mapper);
		return NULL;
	case ANSWER_PART:
		problem = assign_digit_parts(mapper, answer);
		break;
	case ANSWER_MINUS:
	case ANSWER_PLUS:
	case ANSWER_UNIT:
		problem = assign_to_line(mapper, answer);
		/* No icon has an empty name, so this reopens only those of the answer's units. */
		edit_reopen_icons(mapper, "");
		break;
	case ANSWER_ICON:
	case ANSWER_MORE:
	case ANSWER_GAUGE:
		problem = assign_icon(mapper, *answer);
		break;
	default:
		return PIXEL_ANSWERS;
	}
	if (problem)
		return problem;
	mapper->state[mapper->subject] = PIXEL_NAMED;
	memset(&mapper->suspects, false, sizeof(mapper->suspects));
	return NULL;
}

static const char *apply_yes_or_no(struct mapper *mapper, const struct answer *answer)
{
	bool yes = answer->kind == ANSWER_YES;

	if (!yes && answer->kind != ANSWER_NO)
		return "Please answer y or n.";

	if (mapper->question == ASK_ANY && yes) {
		mapper->suspects = mapper->lit;
	} else if (mapper->question == ASK_ANY) {
		mark_lit_pixels_unused(mapper);
	} else if (mapper->question == ASK_COLON) {
		short *pixel = mapper->glass.digit[mapper->subject].pixel;

		mapper->notes[mapper->subject].colon_checked = true;
		pixel[PART_COLON_2] = yes ? NO_PIXEL : pixel[PART_POINT];
	} else if (!yes || ++mapper->pattern == guess_count_patterns(mapper)) {
		guess_keep_or_drop(mapper, yes);
	}
	return NULL;
}

/* Returns why the driver would refuse the glass, or NULL. */
static const char *check_glass(const struct glass *glass)
{
	struct image icons = {}, all = {};

	glass_light_all(glass, &all);
	if (first_lit(&all) == NO_PIXEL)
		return "Nothing was found, so there is nothing to write. Try 'redo none'.";
	for (int line = 0; line < glass->lines; line++)
		if (!glass_has_sign(glass, line) && glass->sign[line][SIGN_UPRIGHT] != NO_PIXEL)
			return "A plus needs its bar too. Try 'redo none', or 'redo sign'.";
	for (int i = 0; i < glass->icons; i++)
		icon_light(&glass->icon[i], MAX_PIXELS, &icons);
	for (int i = 0; i < glass->digits; i++)
		for (int segment = 0; segment < glass->digit[i].segments; segment++)
			if (is_lit(&icons, glass->digit[i].pixel[segment]))
				return "An icon has the pixel of a segment; 'redo' one of them.";
	return NULL;
}

static const char *apply_final_answer(struct mapper *mapper, const struct answer *answer)
{
	static struct glass glass;
	const char *problem;

	if (answer->kind != ANSWER_YES)
		return "Type 'y' if it is right. If not, 'redo 3' asks about digit 3 again,\n"
		       "'redo NAME' about an icon, and 'redo none' looks for what is missing.";
	mapper_known_glass(mapper, &glass);
	problem = check_glass(&glass);
	glass_clear(&glass);
	if (!problem)
		mapper->question = ASK_NO_MORE;
	return problem;
}

/* The forget_*() functions make pixels unknown again, and return whether there were any. */
static bool forget_parts(struct mapper *mapper, short *pixel, int parts)
{
	bool any = false;

	for (int part = 0; part < parts; part++) {
		if (pixel[part] != NO_PIXEL)
			mapper->state[pixel[part]] = PIXEL_UNKNOWN;
		any |= pixel[part] != NO_PIXEL;
		pixel[part] = NO_PIXEL;
	}
	return any;
}

static void redo_digit(struct mapper *mapper, int index)
{
	if (guess_count_patterns(mapper))
		guess_keep_or_drop(mapper, false);
	forget_parts(mapper, mapper->glass.digit[index].pixel, DIGIT_PARTS);
	mapper->notes[index] = (struct digit_notes){
		.is_redone = true, .wrong_guesses = MAX_WRONG_GUESSES,
	};
}

static bool forget_icon(struct mapper *mapper, const char *name)
{
	bool any = edit_reopen_icons(mapper, name);

	for (int pixel = 0; pixel < mapper->pixels; pixel++) {
		if (strcmp(mapper->icons.icon[pixel].name, name))
			continue;
		mapper->icons.icon[pixel].name[0] = '\0';
		mapper->state[pixel] = PIXEL_UNKNOWN;
		any = true;
	}
	return any;
}

static bool forget_units(struct mapper *mapper)
{
	bool any = edit_reopen_icons(mapper, NULL) || mapper->icons.units;

	for (int i = 0; i < mapper->icons.units; i++)
		for (int pixel = 0; pixel < mapper->pixels; pixel++)
			if (mapper->icons.unit[i].pixels.lit[pixel])
				mapper->state[pixel] = PIXEL_UNKNOWN;
	memset(mapper->icons.unit, 0, sizeof(mapper->icons.unit));
	mapper->icons.units = 0;
	return any;
}

/* Handles "redo NAME". An icon called "sign" or "units" wins over those keywords. */
static const char *redo_name(struct mapper *mapper, const char *name)
{
	bool any = forget_icon(mapper, name), means_signs = !any && !strcmp(name, "sign");

	for (int line = 0; means_signs && line < mapper->glass.lines; line++)
		any |= forget_parts(mapper, mapper->glass.sign[line], SIGN_PARTS);
	if (any || (!strcmp(name, "units") && forget_units(mapper)))
		return NULL;
	return "No icon has that name. 'redo units' and 'redo none' look further.";
}

static const char *apply_answer(struct mapper *mapper, const struct answer *answer)
{
	const char *problem;

	if (mapper->question == ASK_LAYOUT)
		return apply_layout_answer(mapper, answer);
	if (answer->kind == ANSWER_REDO_ICON)
		return redo_name(mapper, answer->name);
	if (answer->kind == ANSWER_REDO_NONE) {
		redo_dark_pixels(mapper);
		return NULL;
	}
	if (answer->kind == ANSWER_REDO_DIGIT) {
		problem = check_digit_number(mapper, answer->number);
		if (!problem)
			redo_digit(mapper, answer->number - 1);
		return problem;
	}
	if (mapper->question == ASK_PIXEL)
		return apply_pixel_answer(mapper, answer);
	if (mapper->question == ASK_FINAL)
		return apply_final_answer(mapper, answer);
	return apply_yes_or_no(mapper, answer);
}

/* Applies the answer and picks the next question. Returns NULL; or an error, changing nothing. */
const char *mapper_apply(struct mapper *mapper, const struct answer *answer)
{
	const char *problem = apply_answer(mapper, answer);

	if (!problem && mapper->question != ASK_NO_MORE)
		choose_next_question(mapper);
	return problem;
}
