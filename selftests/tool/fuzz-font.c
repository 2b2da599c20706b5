// SPDX-License-Identifier: GPL-2.0
/*
 * A libFuzzer target for fonts in programs. Beyond not crashing or leaking:
 *
 *  - a font's bytes are the numerals, by the bits that it gives to the segments;
 *  - its table gives whole digits, with the pixels that were tried on the glass.
 */

#include <assert.h>
#include <string.h>

#include "font/font.h"
#include "lib/macros.h"
#include "table/table.h"

static void check_bytes(const struct font *font)
{
	/* In capitals are the tails, which a font may have or not. */
	static const char *const shapes[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "Acdefg", "abcF", "abcdefg",
		"abcDfg",
	};
	char *bytes = strchr(font->place, '(') + 1;

	for (int numeral = 0; numeral < ARRAY_SIZE(shapes); numeral++) {
		long byte = strtol(bytes, &bytes, 16);

		assert(byte <= 0xff);
		for (int i = 0; i < FONT_SEGMENTS; i++)
			assert(strchr(shapes[numeral], 'A' + i) ||
			       !strchr(shapes[numeral], 'a' + i) == !(byte >> font->bit[i] & 1));
	}
}

static void check_table(const struct font *font, size_t choice)
{
	char *table __free(text) = NULL;
	struct font_places places = { choice & 1 ? 8 : 4, choice & 2, 2, { { 5, 2 }, { 0, 1 } } };
	struct report report __free(report) = {};
	struct table_job job __free(job) = {};
	static struct glass glass;

	job.seg_wiring.available = ~0ULL;
	job.com_wiring.available = 0xff;
	table = font_table(font, &places);
	assert(table_to_glass(table, &job, &glass, &report));
	assert(glass.digits == places.digits);
	for (int i = 0; i < glass.digits; i++)
		for (int part = 0; part < FONT_SEGMENTS; part++)
			assert(glass.digit[i].pixel[part] == font_pixel(font, &places, i, part));
	glass_clear(&glass);
}

int fuzz_one(const unsigned char *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int fuzz_one(const unsigned char *data, size_t size)
{
	char *text __free(text) = strndup((const char *)data, size);
	struct fonts fonts = {};

	find_fonts(text, &fonts);
	for (int i = 0; i < fonts.count; i++) {
		check_bytes(&fonts.font[i]);
		check_table(&fonts.font[i], size);
	}
	free(fonts.problem);
	return 0;
}
