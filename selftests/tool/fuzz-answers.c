// SPDX-License-Identifier: GPL-2.0
/*
 * A libFuzzer target for the mapper's answers. The first two bytes choose the
 * chip, and the rest is what the user types. Beyond not crashing:
 *
 *  - a refused answer changes nothing;
 *  - an answer means the same after being saved and read again;
 *  - undo gives exactly the state before;
 *  - no pixel is in two digits, signs or icons, but for units;
 *  - no name can break out of its string;
 *  - the questions end.
 */

#include <assert.h>
#include <string.h>

#include "lib/macros.h"
#include "mapper/mapper.h"
#include "overlay/dts.h"

static struct history history;
static struct mapper before;

static void check_digits(const struct mapper *mapper, int *uses)
{
	for (int i = 0; i < mapper->glass.digits; i++) {
		const struct digit *digit = &mapper->glass.digit[i];

		for (int part = 0; part < DIGIT_PARTS; part++) {
			int pixel = digit->pixel[part];

			if (pixel == NO_PIXEL ||
			    (part == PART_POINT && digit_colon_uses_point(digit)) ||
			    (part < PART_POINT && digit_first_joined_segment(digit, part) != part))
				continue;
			assert(pixel >= 0 && pixel < mapper->pixels);
			uses[pixel]++;
		}
	}
}

static void check_glass(const struct mapper *mapper)
{
	int uses[MAX_PIXELS] = {};

	check_digits(mapper, uses);
	for (int line = 0; line < mapper->glass.lines; line++)
		for (int part = 0; part < SIGN_PARTS; part++)
			if (mapper->glass.sign[line][part] != NO_PIXEL)
				uses[mapper->glass.sign[line][part]]++;
	for (int pixel = 0; pixel < mapper->pixels; pixel++) {
		const char *name = mapper->icons.icon[pixel].name;
		enum pixel_state state = mapper->state[pixel];
		bool in_unit = false;

		for (int i = 0; i < mapper->icons.units; i++)
			in_unit |= mapper->icons.unit[i].pixels.lit[pixel];
		uses[pixel] += in_unit;
		assert(!name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-_+%")]);
		assert(uses[pixel] + !!*name == (state == PIXEL_NAMED || state == PIXEL_GUESSED));
	}
}

static void take_line(const char *line, bool try_undo)
{
	static const struct answer undo = { .kind = ANSWER_UNDO };
	struct answer answer, again;

	if (parse_answer(line, &answer))
		return;
	assert(!parse_answer(answer.text, &again));
	assert(again.kind == answer.kind && again.number == answer.number);
	assert(!strcmp(again.name, answer.name) && !strcmp(again.text, answer.text));

	before = history.mapper;
	if (history_apply(&history, &answer)) {
		assert(!memcmp(&before, &history.mapper, sizeof(before)));
	} else if (try_undo && answer.kind != ANSWER_UNDO) {
		assert(!history_apply(&history, &undo));
		assert(!memcmp(&before, &history.mapper, sizeof(before)));
		assert(!history_apply(&history, &answer));
	}
	check_glass(&history.mapper);
}

static void check_the_end(struct mapper *mapper)
{
	char *source __free(text) = NULL;
	static const struct answer no = { .kind = ANSWER_NO };
	int most = 2 * mapper->pixels + 3 * mapper->glass.digits;
	static struct glass glass;
	size_t size;
	FILE *out;

	while (mapper->question != ASK_LAYOUT && mapper->question < ASK_FINAL)
		assert(most-- && !mapper_apply(mapper, &no));
	check_glass(mapper);

	out = open_memstream(&source, &size);
	mapper_known_glass(mapper, &glass);
	dts_digits(out, 0, &glass);
	dts_icons(out, 0, &glass);
	fclose(out);
	for (int i = 0; i < glass.icons; i++)
		assert(!strpbrk(glass.icon[i].name, "\"\\/ "));
	glass_clear(&glass);
}

int fuzz_one(const unsigned char *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int fuzz_one(const unsigned char *data, size_t size)
{
	char *text __free(text) = NULL;
	static const int commons[] = { 4, 8, 2, 3 };
	char *rest, *line;

	if (size < 2)
		return 0;
	history.count = 0;
	mapper_start(&history.mapper, 1 + data[0] % 48, commons[data[1] % 4], NULL);
	text = strndup((const char *)data + 2, size - 2);
	rest = text;
	while (history.mapper.question != ASK_NO_MORE && (line = strsep(&rest, "\n")))
		take_line(line, !rest || !*rest);
	check_the_end(&history.mapper);
	return 0;
}
