// SPDX-License-Identifier: GPL-2.0
/* KUnit tests of how text falls on a line's digits, standing still and scrolling */

#include <kunit/test.h>
#include <linux/overflow.h>
#include <linux/string.h>

#include "glass/layout.h"
#include "glass/reread.h"

/* A shape has a character for each digit: see make_line(). */
#define PDC_6X1		"88...8"
#define CLOCK4		".;88"

struct example {
	const char *shape;
	enum vklcd_align align;
	const char *message;
	/* What read_line() must return, or NULL if the text must scroll */
	const char *glass;
};

static const struct example examples[] = {
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "123.456", "123.456" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "3.141", "__3.141" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "-9.96", "__-9.96" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "-0.9", "___-0.9" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "\xe2\x88\2220.9", "___-0.9" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "12", "____12" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "12,5\r\n", "___12.5" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "22.1\xc2\xb0", "__22.1*" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "22.1\xb0", "__22.1*" },
	{ PDC_6X1, VKLCD_ALIGN_LEFT, "12.5", "_12.5__" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "1.2345", "1,2345" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "Err", "Err___" },
	{ PDC_6X1, VKLCD_ALIGN_RIGHT, "Err", "___Err" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "", "______" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "\xef\xbb\xbf\r\n", "______" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "\xef\xbb\2777", "_____7" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "7\xef\xbb\2777", "___7_7" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, ".5", "_____.5" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "-.5", "____-.5" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "12.", "___12._" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "1..2", "___1._.2" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "--", "--____" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, " 1", "_____1" },
	{ PDC_6X1, VKLCD_ALIGN_LEFT, " 1", "_1____" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "1 ", "____1_" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "         ", "______" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "1.5,2", "___1.5.2" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "21.5,45", "_21.5.45" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "3,4,5.5", "__3.4.5.5" },
	{ "......", VKLCD_ALIGN_AUTO, "0,123.4", "_0.123.4" },
	{ "......", VKLCD_ALIGN_AUTO, "1,2345.6", "1.2345.6" },
	{ "......", VKLCD_ALIGN_AUTO, "1.5,2.5", "__1.5.2.5" },
	{ "......", VKLCD_ALIGN_AUTO, "1.5, 2", "__1.5._2" },
	{ "......", VKLCD_ALIGN_AUTO, "1,23,456.", "1.23.456." },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "\2265", "____-5" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "1+2", NULL },
	/* A character without a shape is no blank that could be dropped. */
	{ "8888", VKLCD_ALIGN_AUTO, "\xe2\x89\2441234", NULL },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "12:34", "_12=34" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "1:2.3", "__1=2.3" },
	/* A point that has no place must not pass for the point of a blank digit. */
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "12.345", "_12.345" },
	{ "88.888", VKLCD_ALIGN_LEFT, "1.23", "__1.23_" },
	{ "8.88", VKLCD_ALIGN_AUTO, "1.234", NULL },
	{ "8.888", VKLCD_ALIGN_AUTO, "1:.23", "1=,23" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "1\xc2\2402", "___1_2" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "1\xf0\x9f\x98\2002", "___1_2" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "1\xc3\2602", "___1_2" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "1\xe9\2602", "__1_*2" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "1\xe2\x88", "___1__" },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "1234567", NULL },
	{ PDC_6X1, VKLCD_ALIGN_AUTO, "1.23456", NULL },
	{ CLOCK4, VKLCD_ALIGN_AUTO, "09:05", "09:05" },
	{ CLOCK4, VKLCD_ALIGN_AUTO, "0905", "0905" },
	{ CLOCK4, VKLCD_ALIGN_AUTO, "29.65", "29.65" },
	{ CLOCK4, VKLCD_ALIGN_AUTO, "1.5", "_1.5_" },
	{ CLOCK4, VKLCD_ALIGN_AUTO, ":30", "__:30" },
	{ "8:88", VKLCD_ALIGN_AUTO, "12.3", "12,3" },
	{ "1888", VKLCD_ALIGN_AUTO, "1999", "1999" },
	{ "1888", VKLCD_ALIGN_LEFT, "21", "_21_" },
	{ "1888", VKLCD_ALIGN_AUTO, "2000", NULL },
	{ "1888", VKLCD_ALIGN_AUTO, "8888", NULL },
	{ "1888", VKLCD_ALIGN_AUTO, "8880", NULL },
	{ "g888", VKLCD_ALIGN_AUTO, "2000", NULL },
	{ "1888", VKLCD_ALIGN_AUTO, "7000", NULL },
	{ "1888", VKLCD_ALIGN_AUTO, "-999", NULL },
	/* Without segment g, the font's colon would read as a point. */
	{ "8g88", VKLCD_ALIGN_LEFT, "1:2", "_1=2" },
};

/* 8 is a digit, 1 half of one, g one without g; . has a point, : a colon and ; both. */
static struct vklcd_line *make_line(struct kunit *test, const char *shape)
{
	struct vklcd_line *line;

	line = kunit_kzalloc(test, struct_size(line, digits, strlen(shape)), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, line);

	for (; *shape; shape++) {
		line->digits[line->nr_digits++] = (struct vklcd_digit){
			.nr_segments = 7,
			.has = (*shape == '1' ? 0x06 : *shape == 'g' ? 0x3f : 0x7f) |
			       (strchr(".;", *shape) ? VKLCD_POINT : 0) |
			       (strchr(":;", *shape) ? VKLCD_COLON : 0),
		};
	}

	return line;
}

/* _ is blank, * the degree sign, a comma segment d, and = the font's colon. */
static char *read_line(struct kunit *test, const struct vklcd_line *line, const u32 *patterns)
{
	static const u8 shapes[] = {
		0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f,
		0x00, 0x40, 0x63, 0x08, 0x48, 0x79, 0x50,
	};
	char *text = kunit_kzalloc(test, 3 * VKLCD_MAX_DIGITS, GFP_KERNEL), *end = text;

	KUNIT_ASSERT_NOT_NULL(test, text);

	for (unsigned int pos = 0; pos < line->nr_digits; pos++) {
		const u8 *shape = memchr(shapes, patterns[pos] & 0x7f, sizeof(shapes));

		*end++ = shape ? "0123456789_-*,=Er"[shape - shapes] : '?';
		if (patterns[pos] & VKLCD_POINT)
			*end++ = '.';
		if (patterns[pos] & VKLCD_COLON)
			*end++ = ':';
	}

	return text;
}

static void set_message(struct kunit *test, struct vklcd_text *text, const char *message)
{
	static const struct vklcd_glass no_units;
	u8 *chars = kunit_kmalloc(test, strlen(message), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, chars);
	vklcd_message_parse(&text->message, chars, message, strlen(message), &no_units, 0);
}

static struct vklcd_text make_text(struct kunit *test, const char *shape, const char *message)
{
	struct vklcd_text text = { .line = make_line(test, shape) };

	set_message(test, &text, message);

	return text;
}

static void test_place(struct kunit *test)
{
	const struct example *example = test->param_value;
	struct vklcd_text text = make_text(test, example->shape, example->message);
	u32 patterns[VKLCD_MAX_DIGITS];

	KUNIT_ASSERT_EQ(test, !!example->glass,
			vklcd_layout_static(&text, example->align, patterns));
	if (example->glass)
		KUNIT_EXPECT_STREQ(test, example->glass, read_line(test, text.line, patterns));
}

static void describe_example(const struct example *example, char *description)
{
	snprintf(description, KUNIT_PARAM_DESC_SIZE, "%*pEa on %s", (int)strlen(example->message),
		 example->message, example->shape);
}

KUNIT_ARRAY_PARAM(example, examples, describe_example);

static void expect_round(struct kunit *test, const char *shape, const char *message,
			 const char *const *images)
{
	struct vklcd_text text = make_text(test, shape, message);
	u32 patterns[VKLCD_MAX_DIGITS];
	unsigned int step = 0;

	for (; *images; images++) {
		step = vklcd_layout_scroll(&text, step, patterns);
		KUNIT_EXPECT_STREQ(test, *images, read_line(test, text.line, patterns));
		KUNIT_EXPECT_EQ(test, !images[1], !step);
	}
}

static void test_scrolling_resumes_at_any_step(struct kunit *test)
{
	static const char *const images[] = {
		"1.23", "234.", "34.5", "4.5_", "5__", "___", "__1."
	};
	static const unsigned int steps[] = { 3, 1, 1, 4, 6, 2, 0, 5, 3 };
	struct vklcd_text text = make_text(test, "...", "1.234.5");
	u32 patterns[VKLCD_MAX_DIGITS];

	for (unsigned int i = 0; i < ARRAY_SIZE(steps); i++) {
		vklcd_layout_scroll(&text, steps[i], patterns);
		KUNIT_EXPECT_STREQ(test, images[steps[i]], read_line(test, text.line, patterns));
	}
}

static void test_marks_travel_where_every_digit_has_them(struct kunit *test)
{
	static const char *const images[] = {
		"1.2=", "2=3", "=3_", "3__", "___", "__1.", "_1.2", NULL
	};

	expect_round(test, "...", "1.2:3", images);
}

static void test_marks_take_a_digit_otherwise(struct kunit *test)
{
	static const char *const images[] = {
		"1,2", ",23", "234", "34_", "4__", "___", "__1", "_1,", NULL
	};

	expect_round(test, "..8", "1.234", images);
}

static void test_scrolling_over_half_a_digit(struct kunit *test)
{
	static const char *const images[] = {
		"_71", "_10", "10_", "___", "___", "__7", NULL
	};

	expect_round(test, "188", "710", images);
}

static void test_mixed_digits(struct kunit *test)
{
	static SEG14_DEFAULT_MAP(seg14);
	struct vklcd_text text = make_text(test, "888", "EEE");
	struct vklcd_line *line = (struct vklcd_line *)text.line;
	u32 patterns[3];

	line->digits[1] = (struct vklcd_digit){ .nr_segments = 14, .has = 0x3fff };
	line->digits[2] = (struct vklcd_digit){ .nr_segments = 16, .has = 0xffff };
	text.font.seg14 = &seg14;

	KUNIT_ASSERT_TRUE(test, vklcd_layout_static(&text, VKLCD_ALIGN_LEFT, patterns));
	KUNIT_EXPECT_EQ(test, 0x0079, patterns[0]);
	KUNIT_EXPECT_EQ(test, 0x0079, patterns[1]);
	KUNIT_EXPECT_EQ(test, 0xc079, patterns[2]);

	/* A plus is drawn where a digit can draw it, and is left out where there is no room. */
	set_message(test, &text, "+8");
	KUNIT_ASSERT_TRUE(test, vklcd_layout_static(&text, VKLCD_ALIGN_LEFT, patterns));
	KUNIT_EXPECT_EQ(test, 0, patterns[0]);
	KUNIT_EXPECT_EQ(test, 0x12c0, patterns[1]);
	set_message(test, &text, "+888");
	KUNIT_ASSERT_TRUE(test, vklcd_layout_static(&text, VKLCD_ALIGN_LEFT, patterns));
	KUNIT_EXPECT_EQ(test, 0x7f, patterns[0]);
}

static void test_plus_of_the_users_font(struct kunit *test)
{
	static SEG7_DEFAULT_MAP(seg7);
	struct vklcd_text text = make_text(test, "88", "+1");
	u32 patterns[2];

	seg7.table['+'] = 0x41;
	text.font.seg7 = &seg7;
	KUNIT_ASSERT_TRUE(test, vklcd_layout_static(&text, VKLCD_ALIGN_AUTO, patterns));
	KUNIT_EXPECT_EQ(test, 0x41, patterns[0]);

	seg7.table['+'] = 0;
	set_message(test, &text, "+11");
	KUNIT_EXPECT_TRUE(test, vklcd_layout_static(&text, VKLCD_ALIGN_AUTO, patterns));
}

static void test_numerals_without_diagonals(struct kunit *test)
{
	static SEG14_DEFAULT_MAP(seg14);
	static const struct vklcd_digit plain = { .nr_segments = 14, .has = 0xff };
	struct vklcd_font font = { .seg14 = &seg14 };

	KUNIT_EXPECT_EQ(test, 0x3f, vklcd_get_glyph(&font, &plain, '0'));
	KUNIT_EXPECT_EQ(test, 0x06, vklcd_get_glyph(&font, &plain, '1'));
	KUNIT_EXPECT_EQ(test, 0xed, vklcd_get_glyph(&font, &plain, '5'));
	/* Without its diagonal, an R would be a P. */
	KUNIT_EXPECT_EQ(test, -EINVAL, vklcd_get_glyph(&font, &plain, 'R'));
}

static void test_one_middle_bar(struct kunit *test)
{
	static SEG14_DEFAULT_MAP(seg14);
	static const struct vklcd_digit lacking = { .nr_segments = 14, .has = 0x3f7f };
	struct vklcd_digit joined = { .nr_segments = 14 };
	struct vklcd_font font = { .seg14 = &seg14 };

	for (unsigned int bit = 0; bit < 14; bit++)
		vklcd_digit_connect(&joined, bit, bit == BIT_SEG14_G2 ? BIT_SEG14_G1 : bit);

	KUNIT_EXPECT_EQ(test, 0x40, vklcd_get_glyph(&font, &lacking, '-'));
	KUNIT_EXPECT_EQ(test, 0x4f, vklcd_get_glyph(&font, &lacking, '3'));
	KUNIT_EXPECT_EQ(test, 0xcf, vklcd_get_glyph(&font, &joined, '3'));
	KUNIT_EXPECT_EQ(test, 0xf9, vklcd_get_glyph(&font, &joined, 'E'));
	/* With a whole bar, a G would be a 6. */
	KUNIT_EXPECT_EQ(test, -EINVAL, vklcd_get_glyph(&font, &joined, 'G'));
	KUNIT_EXPECT_EQ(test, -EINVAL, vklcd_get_glyph(&font, &lacking, 'G'));
}

static void test_glyphs_move_between_kinds(struct kunit *test)
{
	static const struct vklcd_digit seven = { .nr_segments = 7, .has = 0x7f };
	static const struct vklcd_digit sixteen = { .nr_segments = 16, .has = 0xffff };

	KUNIT_EXPECT_EQ(test, 0xc0ff, vklcd_convert_glyph(&seven, &sixteen, 0x7f));
	KUNIT_EXPECT_EQ(test, 0x7f, vklcd_convert_glyph(&sixteen, &seven, 0xc0ff));
	KUNIT_EXPECT_EQ(test, -EINVAL, vklcd_convert_glyph(&sixteen, &seven, 0x12c0));
}

static struct kunit_case text_cases[] = {
	KUNIT_CASE_PARAM(test_place, example_gen_params),
	KUNIT_CASE(test_scrolling_resumes_at_any_step),
	KUNIT_CASE(test_marks_travel_where_every_digit_has_them),
	KUNIT_CASE(test_marks_take_a_digit_otherwise),
	KUNIT_CASE(test_scrolling_over_half_a_digit),
	KUNIT_CASE(test_plus_of_the_users_font),
	KUNIT_CASE(test_numerals_without_diagonals),
	KUNIT_CASE(test_one_middle_bar),
	KUNIT_CASE(test_glyphs_move_between_kinds),
	KUNIT_CASE(test_mixed_digits),
	{ }
};

static struct kunit_suite text_suite = { .name = "vklcd-text", .test_cases = text_cases };

kunit_test_suite(text_suite);
