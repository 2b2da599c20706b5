// SPDX-License-Identifier: GPL-2.0
/* Writes a message to the rig, and judges what the glass reads as at each alignment and step */

#include <stdio.h>
#include <string.h>

#include "judge.h"
#include "rig.h"

struct tally tally;

static const char *read_rig(const struct wired_glass *glass, const struct meaning *meaning,
			    struct reading *reading)
{
	bool lit[NR_PIXELS];

	rig_look(lit);
	read_glass(glass, lit, reading);
	if (reading->sign != meaning->sign)
		return "the sign is wrong";

	return strcmp(reading->unit, meaning->unit) ? "the unit is wrong" : NULL;
}

static const char *judge_still(const struct wired_glass *glass, const struct meaning *meaning)
{
	struct reading reading;
	const char *fault = read_rig(glass, meaning, &reading);

	if (fault || digits_read_as(glass, &reading, meaning->text))
		return fault;

	return "it stands still, and reads as something else";
}

/* The text may start on any digit, and must then move one digit to the left at each step. */
static const char *judge_scrolling(const struct wired_glass *glass, const struct meaning *meaning)
{
	struct tape tape = tape_of(glass, meaning->text);
	unsigned int starts = (1 << glass->nr_digits) - 1;
	int step = 0;

	if (could_stand_still(glass, meaning->text))
		return "it scrolls, though it could stand still";

	do {
		struct reading reading;
		const char *fault = read_rig(glass, meaning, &reading);

		if (fault)
			return fault;
		for (int start = 0; start < glass->nr_digits; start++) {
			if (starts & 1 << start && !shows_tape(glass, &reading, &tape, start, step))
				starts &= ~(1 << start);
		}
		if (!starts)
			return "a step of its scrolling reads as something else";
		step++;
		tally.steps++;
	} while (rig_step());

	for (int start = 0; start < glass->nr_digits; start++) {
		if (starts & 1 << start && step == round_of(glass, &tape, start))
			return NULL;
	}

	return "its scrolling does not go once round";
}

const char *judge(const struct wired_glass *glass, const char *plain, const char *bytes)
{
	struct meaning meaning = meaning_of(glass, plain);

	for (int align = 0; align < 3; align++) {
		const char *fault;

		if (!rig_write(bytes, strlen(bytes), align)) {
			tally.scrolling++;
			return align ? "it scrolls at one alignment only" :
				       judge_scrolling(glass, &meaning);
		}

		fault = judge_still(glass, &meaning);
		if (fault)
			return fault;
	}
	tally.still++;

	return NULL;
}

void print_case(const struct wired_glass *glass, const char *bytes, const char *fault)
{
	printf("# '%s': %s\n#   sign on pixels %d %d; units:", bytes, fault, glass->sign_bar,
	       glass->sign_upright);
	for (int i = 0; i < glass->nr_units; i++)
		printf(" %s", glass->units[i].text);

	for (int pos = 0; pos < glass->nr_digits; pos++) {
		const struct wired_digit *digit = &glass->digits[pos];

		printf("\n#   digit %d:", pos);
		for (int i = 0; i < 7; i++)
			printf(" %c=%d", 'a' + i, digit->segments[i]);
		printf(" point=%d colon=%d,%d", digit->point, digit->colon[0], digit->colon[1]);
	}
	printf("\n");
	fflush(stdout);
}
