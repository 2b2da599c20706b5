// SPDX-License-Identifier: GPL-2.0
/*
 * Fuzzes the text layout, judged as in ../reading: the glass must read as what was written.
 * The input's first eighth is the message, and the rest makes the choices that invent a glass.
 */

#include <assert.h>
#include <string.h>

#include "../reading/invent.h"
#include "../reading/judge.h"
#include "../reading/rig.h"

static const unsigned char *choices, *choices_end;

static unsigned int choose_from_input(unsigned int bound)
{
	return choices < choices_end ? *choices++ % bound : bound - 1;
}

/* A printable byte is itself. The others become characters of numbers, to make those likelier. */
static char plain_form(unsigned char byte)
{
	static const char common[] = "0123456789 .,:-+" DEGREE NO_SHAPE;

	return byte >= ' ' && byte <= '~' ? byte : common[byte % (sizeof(common) - 1)];
}

int fuzz_one_input(const unsigned char *data, size_t size)
{
	char plain[MOST_TEXT + 1] = "", bytes[MOST_BYTES];
	size_t len = size / 8 < MOST_TEXT ? size / 8 : MOST_TEXT;
	struct wired_glass glass;
	const char *fault;

	choose = choose_from_input;
	choices = data + len;
	choices_end = data + size;
	invent_glass(&glass);
	rig_connect(&glass);

	/* Bytes that are no UTF-8 have no right reading, but the sanitizers watch them. */
	rig_write((const char *)data, size, 0);
	rig_step();

	for (size_t i = 0; i < len; i++)
		plain[i] = plain_form(data[i]);
	invent_spelling(plain, bytes);

	fault = judge(&glass, plain, bytes);
	if (fault)
		print_case(&glass, bytes, fault);
	assert(!fault);

	return 0;
}
