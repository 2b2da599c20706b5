// SPDX-License-Identifier: GPL-2.0
/*
 * A libFuzzer target for data sheets' tables. The first byte chooses the chip and the
 * options, and the rest is the file. Beyond not crashing or leaking:
 *
 *  - a table is refused with a reason, or gives a glass that is not empty;
 *  - that glass has only the chip's pixels, and shares none that the driver refuses;
 *  - no message or name has a control character, and no name can leave its string.
 */

#include <assert.h>
#include <string.h>

#include "lib/input.h"
#include "lib/str.h"
#include "overlay/dts.h"
#include "table/table.h"

enum { EIGHT_COMS = 1, FIRST_SEG = 2, FIRST_COM = 4, TWO_LINES = 8, LETTERED = 16, TOLD = 64 };

static const char *const answers[] = {
	"1.", "2:", "3bc", "1g2", "minus", "plus", "2 unit V", "icon x", "gauge x 2", "none",
};

static void check_printable(const char *text)
{
	for (; text && *text; text++)
		assert((unsigned char)*text >= ' ' && *text != 0x7f);
}

static void check_pixel(const struct table_job *job, int pixel)
{
	assert(job->seg_wiring.available >> PIXEL_SEG(pixel) & 1);
	assert(job->com_wiring.available >> PIXEL_COM(pixel) & 1);
}

static void check_glass(const struct table_job *job, const struct glass *glass)
{
	struct image segments = {}, others = {};
	int owner[MAX_PIXELS] = {};

	assert(!glass_is_empty(glass));
	for (int i = 0; i < glass->digits; i++) {
		for (int part = 0; part < DIGIT_PARTS; part++) {
			int pixel = glass->digit[i].pixel[part];

			if (pixel == NO_PIXEL)
				continue;
			check_pixel(job, pixel);
			assert(!owner[pixel] || owner[pixel] == i + 1);
			owner[pixel] = i + 1;
			light_pixel(part < PART_POINT ? &segments : &others, pixel);
		}
	}
	for (int at = 0; at < glass->icons; at++) {
		const struct icon *icon = &glass->icon[at];

		assert(icon->name[0] && !strpbrk(icon->name, "/: "));
		check_printable(icon->name);
		for (int i = 0; i < icon->pixels; i++) {
			check_pixel(job, icon->pixel[i]);
			light_pixel(&others, icon->pixel[i]);
		}
	}
	for (int pixel = 0; pixel < MAX_PIXELS; pixel++)
		assert(!segments.lit[pixel] || !others.lit[pixel]);
}

/* Each string opens and closes on one line, and ends its property. */
static void check_source(const struct glass *glass)
{
	char *source __free(text) = NULL;
	size_t size;
	FILE *out = open_memstream(&source, &size);

	dts_digits(out, 0, glass);
	dts_icons(out, 0, glass);
	fclose(out);
	for (const char *at = source; (at = strchr(at, '"')); at++) {
		for (at++; *at != '"'; at += 1 + (*at == '\\'))
			assert(*at && *at != '\n');
		assert(starts_with(at, "\";\n"));
	}
}

int fuzz_one(const unsigned char *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int fuzz_one(const unsigned char *data, size_t size)
{
	char *text __free(text) = NULL, *message __free(text) = NULL;
	struct report report __free(report) = {};
	struct table_job job __free(job) = {};
	static struct glass glass;
	bool is_read;

	if (size)
		text = decode_text((const char *)data + 1, size - 1, NULL, "", NULL, &message);
	if (!text)
		return 0;
	job.seg_wiring.available = data[0] & EIGHT_COMS ? (1ULL << 48) - 1 : 0x7c0fe03f;
	job.com_wiring.available = data[0] & EIGHT_COMS ? 0xff : 0xf;
	job.seg_wiring.first = data[0] & FIRST_SEG ? 1 : NOT_GIVEN;
	job.com_wiring.first = data[0] & FIRST_COM ? 1 : NOT_GIVEN;
	if (data[0] & TWO_LINES)
		assert(parse_digit_order("2 1", &job.given_order));
	if (data[0] & LETTERED)
		assert(parse_letters("ABCDEFGMHJKQPN", &job.given_letters));
	if (data[0] & TOLD)
		assert(!job_add_override(&job, "P1", answers[size % ARRAY_SIZE(answers)]));

	is_read = table_to_glass(text, &job, &glass, &report);
	assert(is_read == !report.errors.count);
	for (int i = 0; i < MAX_MESSAGES; i++) {
		check_printable(report.errors.text[i]);
		check_printable(report.warnings.text[i]);
	}
	for (int i = 0; i < job.guesses; i++) {
		check_printable(job.guess[i].place);
		/* The name is printed between quotes, for a shell. */
		assert(!strchr(job.guess[i].name, '\''));
	}
	if (is_read) {
		check_glass(&job, &glass);
		check_source(&glass);
	}
	glass_clear(&glass);
	return 0;
}
