// SPDX-License-Identifier: GPL-2.0
/* Awkward glass: half digits, joined segments, signs, units and shared pixels */

#include "harness.h"

#define EN_DASH	"\xe2\x80\x93"

static int set_led(const char *name, const char *attribute, const char *value)
{
	return write_file(format("/sys/class/leds/lcd::%s/%s", name, attribute), value);
}

static char *get_led(const char *name, const char *attribute)
{
	return read_file(format("/sys/class/leds/lcd::%s/%s", name, attribute));
}

/* The pixels on COM0 to COM3 of one SEG, as a hex digit */
static char seg(unsigned int number)
{
	set("sync", "1");

	return state("glass")[number];
}

/* Whether the glass stays as it is over several steps */
static bool is_still(void)
{
	set("scroll_step_ms", "20");
	set("sync", "1");
	clear_record();
	sleep_ms(1200);
	set("scroll_step_ms", "0");

	return !number("frames");
}

static void fit(const char *glass)
{
	start(&bus_spi, NULL, glass, "");
	set("scroll_step_ms", "0");
}

static void expect_still(struct __test_metadata *_metadata, const char *const (*examples)[2])
{
	for (; (*examples)[0]; examples++) {
		EXPECT_STREQ((*examples)[1], show(format("%s\n", (*examples)[0])));
		EXPECT_TRUE(is_still())
			TH_LOG("'%s' scrolls", (*examples)[0]);
	}
}

#define EXPECT_STILL(...) do {							\
	const char *const examples[][2] = { __VA_ARGS__, { } };			\
										\
	expect_still(_metadata, examples);					\
} while (0)

TEST_F(board, three_and_a_half_digits)
{
	fit("half");
	EXPECT_STILL({ "+21.5", "_21.5" }, { "OFF", "_0FF" }, { "199.9", "199.9" },
		     { "-1.5", "_-1.5" }, { "1.5 ", "__1.5" });

	/* Standing still, these would read 188.8 and 1000. */
	EXPECT_STREQ("_888", show("888.8"));
	EXPECT_FALSE(is_still());
	EXPECT_STREQ("_700", show("7000"));
	EXPECT_FALSE(is_still());

	fit("half-joined");
	EXPECT_STILL({ "188.8", "188.8" }, { "OFF", "_0FF" });
}

TEST_F(board, a_digit_that_is_only_a_minus)
{
	fit("minus-digit");
	EXPECT_STILL({ "+12.34", "_12.34" }, { "-12.34", "-12.34" }, { "nan", "_nAn_" });
}

TEST_F(board, a_watch_with_joined_segments)
{
	start(&bus_spi, NULL, "watch", "vinka,commons = <3>;");
	EXPECT_STILL({ "12:3456", "12:3456" }, { "23:59", "23:59__" });
	/* The first digit lights a with d, so it cannot be a 7. */
	show("72:3456");
	EXPECT_FALSE(is_still());
	show("\n");

	set("line1/scroll_step_ms", "20");
	set("line1/message", "30");
	EXPECT_STREQ("30", shown(1));
	EXPECT_TRUE(is_still());

	set("line1/message", "45");
	EXPECT_STREQ("_4", shown(1));
	sleep_ms(1200);
	EXPECT_HAS(images(1), "_4 _5 __ _4 _5 __ ");
}

TEST_F(board, a_sign_apart_from_the_digits)
{
	fit("thermometer");
	EXPECT_STILL({ "-12.34", "-12.34" }, { "12.34", "12.34" }, { EN_DASH "5", "-___5" },
		     { "+1.234", "1.234" }, { "  -.5", "-___.5" }, { "--", "--__" });
	EXPECT_EQ('0', seg(9));

	show("-7");
	set("align", "left");
	EXPECT_STREQ("-7___", seen(0));
	EXPECT_STREQ("-1234", show("-123456"));
	EXPECT_STREQ("____", show("\n"));

	describe(&bus_spi, NULL, "thermometer", "");
	lcd.glass.lines[0].sign[1] = (struct pixel){ true, 20, 0 };
	reset_board();
	ASSERT_TRUE(add_display());
	EXPECT_STILL({ "+12.34", "+12.34" }, { "-12.34", "-12.34" }, { "12.34", "12.34" });
}

TEST_F(board, units_light_from_the_text)
{
	fit("thermometer");
	EXPECT_STILL({ "21.5°C", "_21.5" }, { "-21.5 ℃", "-_21.5" });
	EXPECT_TRUE(icon_is_lit("celsius"));
	EXPECT_STREQ("0", get_led("celsius", "brightness"));

	set("line1/message", "45.0%\n");
	EXPECT_STREQ("45.0", shown(1));
	EXPECT_TRUE(icon_is_lit("percent"));

	/* A unit belongs to one line, and must follow a number. */
	EXPECT_STREQ("__5?", show("5%"));
	EXPECT_FALSE(icon_is_lit("celsius"));
	EXPECT_TRUE(icon_is_lit("percent"));
	EXPECT_STREQ("°C__", show("°C"));
	EXPECT_FALSE(icon_is_lit("celsius"));

	/* What was set through the LED stays, and the LED cannot darken a message's unit. */
	set_led("celsius", "brightness", "1");
	show("5°C");
	show("5");
	EXPECT_TRUE(icon_is_lit("celsius"));
	show("5°C");
	set_led("celsius", "brightness", "0");
	EXPECT_TRUE(icon_is_lit("celsius"));
	show("\n");
	EXPECT_FALSE(icon_is_lit("celsius"));

	/* Nor does a message touch an icon that was drawn through ram. */
	set("ram", "7:1");
	show("5");
	EXPECT_TRUE(icon_is_lit("celsius"));
}

TEST_F(board, units_that_share_pixels)
{
	fit("ts119-5");
	EXPECT_STREQ("_____230", show("230V"));
	EXPECT_EQ('3', seg(17));
	EXPECT_STREQ("______60", show("60W"));
	EXPECT_EQ('f', seg(17));
	EXPECT_STREQ("_____1.25", show("1.25 A"));
	EXPECT_STREQ("______1.5", show("1.5 A"));
	EXPECT_EQ('8', seg(17));
	EXPECT_EQ('8', seg(16));

	EXPECT_STREQ("1", get_led("watt", "max_brightness"));
	set_led("volt", "brightness", "1");
	set_led("watt", "brightness", "1");
	set_led("watt", "brightness", "0");
	EXPECT_EQ('b', seg(17));
	show("0");
	EXPECT_EQ('3', seg(17));
}

TEST_F(board, the_longest_unit_wins)
{
	start(&bus_spi, NULL, "four", "leds { led@14,0 { reg = <20 0>; vinka,unit = \"V\"; };"
	      "led@14,1 { reg = <20 1>; vinka,unit = \"0V\", \"µA\", \"Ω\"; }; };");
	EXPECT_STREQ("__23", show("230V"));
	EXPECT_EQ('2', seg(20));
	EXPECT_STREQ("_231", show("231V"));
	EXPECT_EQ('1', seg(20));
	EXPECT_STREQ("___5", show("5uA"));
	EXPECT_STREQ("___5", show("5\xe2\x84\xa6"));
	EXPECT_EQ('2', seg(20));
	EXPECT_STREQ("__5_", show("5€"));
	EXPECT_EQ('0', seg(20));
}

TEST_F(board, text_as_programs_write_it)
{
	fit("pdc-6x1");
	EXPECT_STILL({ " 21.5", "___21.5" }, { EN_DASH "5", "____-5" }, { "1,234.5", "_1234.5" },
		     { "1.234,5", "_1234.5" }, { "1,234", "__1.234" }, { "12µA", "__12uA" },
		     { "Tür", "tur___" }, { "－１２．５", "__-12.5" }, { "1\n2", "___1_2" });

	fit("four");
	EXPECT_STILL({ " 21.50", "21.50" }, { "1.2.3.4", "1.2.3.4" }, { "  Err  ", "Err_" });
	EXPECT_STREQ("4", get("line0/num_chars"));
}

TEST_F(board, rewritten_text_scrolls_on)
{
	fit("four");
	set("scroll_step_ms", "500");
	for (unsigned int second = 0; second < 6; second++, sleep_ms(1000))
		set("message", "192.168.1.10\n");
	EXPECT_HAS(images(0), "192, 92,1 2,16 ,168 168, 68,1 8,1, ,1,1 1,10 ,10_ ");

	/* Other text starts from its beginning, and so does the same after it was drawn over. */
	EXPECT_STREQ("P_19", show("P 192.168.1.11"));
	sleep_ms(1200);
	set("ram", "0");
	EXPECT_STREQ("P_19", show("P 192.168.1.11"));
}

/* If each value started over, the glass would stand still at a number that is too small. */
TEST_F(board, a_changing_number_scrolls_on)
{
	fit("four");
	set("scroll_step_ms", "500");
	for (unsigned int i = 0; i < 5; i++, sleep_ms(400))
		set("message", format("123456%u\n", i));
	sleep_ms(250);
	EXPECT_STREQ("1234 2345 3456 4563 4564 564_ ", strndup(images(0), 30));

	show("\n");
	clear_record();
	for (unsigned int i = 0; i < 4; i++, sleep_ms(400))
		set("message", format("P12345%u\n", i));
	EXPECT_STREQ("P123 1234 2345 ", strndup(images(0), 15));

	set("scroll_step_ms", "0");
	EXPECT_STREQ("P765", show("P765432"));
}

TEST_F(board, a_new_rate_does_not_bring_back_an_old_message)
{
	fit("pdc-6x1");
	show("123.456");
	set("ram", "c76c00000000");
	set("scroll_step_ms", "300");
	EXPECT_STREQ("____42", shown(0));
	EXPECT_STREQ("123.456", show("123.456"));
}

TEST_F(board, a_blank_is_a_dark_colon)
{
	fit("clock");
	EXPECT_STILL({ "12:34", "12:34" }, { "12 34", "1234" }, { " 9:05", "_9:05" },
		     { " 9 05", "_905" }, { "1 23", "1_23" }, { "12 5 ", "12_5" });
}

TEST_F(board, a_colon_that_is_also_an_led)
{
	fit("clock");
	show("0905");
	clear_record();
	EXPECT_EQ(0, set_led("colon", "trigger", "timer"));
	sleep_ms(2200);
	EXPECT_HAS(images(0), "09:05 0905 09:05 0905 ");

	/* The colon is lit while either wants it. */
	show("09:05");
	EXPECT_TRUE(is_still());
	set_led("colon", "trigger", "none");
	set_led("colon", "brightness", "1");
	EXPECT_STREQ("09:06", show("0906"));
	set_led("colon", "brightness", "0");
	EXPECT_STREQ("0906", shown(0));

	/* The LED does not bring back a colon that was drawn over. */
	show("09:07");
	set("ram", "00000000");
	set_led("colon", "brightness", "0");
	EXPECT_STREQ("____", shown(0));
}

TEST_F(board, dev_lcd_keeps_the_promise)
{
	fit("half");
	EXPECT_STREQ("_21.5", print("\f+21.5"));
	EXPECT_STREQ("_FF_", print("\fOFF"));
	EXPECT_STREQ("_4__", print("\f 74\033[LL"));

	fit("four");
	EXPECT_STREQ("12.34", print("\f+12.34"));

	fit("thermometer");
	show("-5°C");
	EXPECT_STREQ("21.50", print("\r21.50"));
	EXPECT_FALSE(icon_is_lit("celsius"));
	EXPECT_STREQ("-12.34", print("\r" EN_DASH "12.34"));
	EXPECT_STREQ("--__", print("\f--"));
	EXPECT_STREQ("5°C7", print("\f5℃7"));
}

TEST_HARNESS_MAIN
