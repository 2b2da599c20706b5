// SPDX-License-Identifier: GPL-2.0
/*
 * The main path on a stock kernel. Without sanitizers a GPIO call is far
 * shorter than a phase, so this is also where the driver's own waits are judged.
 */

#include <sys/syscall.h>
#include <time.h>

#include "harness.h"
#include "scenes.h"
#include "minimum.h"

/* The system call that takes a time of 64 bits, whatever the C library's time_t */
#ifdef SYS_clock_settime64
#define SET_TIME	SYS_clock_settime64
#else
#define SET_TIME	SYS_clock_settime
#endif

FIXTURE_VARIANT_ADD(bus, pins) { &bus_pins };
FIXTURE_VARIANT_ADD(bus, expander) { &bus_expander };

TEST_F(bus, shows_text_and_icons)
{
	start_fixed(variant->bus);
	EXPECT_STREQ("______", seen(0));
	EXPECT_STREQ("123.456", show("123.456\n"));
	EXPECT_STREQ("___21.5", show(" +21.5\n"));
	EXPECT_STREQ("-1234.5", show("\xe2\x80\2231,234.5\n"));
	EXPECT_STREQ("6", get("line0/num_chars"));
	EXPECT_STREQ("6", get("num_chars"));
	EXPECT_STREQ("__22.1°", show("22,1\xc2\xb0\r\n"));

	EXPECT_EQ(0, write_file(format("/sys/class/leds/%s::battery/brightness", lcd.label), "1"));
	EXPECT_STREQ("__22.1°", shown(0));
	EXPECT_TRUE(pixel_lit(&lcd.glass, lcd.glass.icons[0].pixels[0], state("glass")));

	set("scroll_step_ms", "100");
	set("message", "12345678");
	EXPECT_TRUE(eventually(!strcmp("345678", seen(0))));

	if (variant->bus == &bus_pins) {
		set("message", "\n");
		set("ram", "0123456789abcdef");
		EXPECT_STREQ("0123456789abcdef", strndup(get("chip_ram"), 16));
	}

	EXPECT_EQ(0, set("enable", "0"));
	EXPECT_EQ(0, number("oscillator"));
}

/* The driver was loaded with charlcd=gpio. */
TEST_F(board, has_dev_lcd)
{
	start_fixed(&bus_gpio);
	set("enable", "0");
	EXPECT_STREQ("123.456", print("\f123.456\033[LD"));
	EXPECT_EQ(1, number("lcd"));
}

/* What the glass shows after @command */
static char *after(const char *command)
{
	run(command, NULL);

	return seen(0);
}

/* On the Raspberry Pi Zero, neither the big number nor the year 2040 fits in a long. */
TEST_F(board, runs_the_command)
{
	const __s64 june_2040[2] = { 2222222222 };

	start_fixed(&bus_gpio);
	EXPECT_HAS(run("vklcd list", NULL), "vk1072c");
	EXPECT_STREQ("123.456", after("vklcd -d gpio show 123.456"));
	EXPECT_STREQ("234.568", after("echo 234.56789 | vklcd -d gpio show --round"));

	run("echo 98765400000 >/tmp/count", NULL);
	EXPECT_STREQ("987.654", after("vklcd -d gpio sensor -c 1 --scale 0.00000001 /tmp/count"));

	ASSERT_EQ(0, syscall(SET_TIME, CLOCK_REALTIME, june_2040));
	EXPECT_STREQ("204006", after("vklcd -d gpio clock --once --format %Y%m"));
}

TEST_F(bus, every_update_costs_the_minimum)
{
	__u64 seed = 5;

	start_fixed(variant->bus);
	for (unsigned int round = 0; round < 60; round++) {
		char *before = get("ram"), *after = random_update(before, &seed, round % 2);
		unsigned long resends = counter("resends");

		clear_record();
		ASSERT_EQ(0, set("ram", after));
		ASSERT_STREQ(after, state("glass"));
		ASSERT_EQ(0, number("violations"))
			TH_LOG("%s", model_log());
		if (counter("resends") == resends)
			ASSERT_EQ(minimum_cost(before, after), measured_cost())
				TH_LOG("from %s to %s: %s", before, after, frames());
	}
}

/* GPIO writes arrive late. The shortest delays are those that a driver could mistake for none. */
static void expect_full_phases(struct __test_metadata *_metadata, const struct bus *bus)
{
	static const char *const delays[] = { "100 0", "350 0", "2000 0", "300 12000" };

	start_fixed(bus);
	for (unsigned int i = 0; i < COUNT_OF(delays); i++) {
		model("posted %s", delays[i]);
		restart();
		EXPECT_EQ(0, set("ram", filled("5a96"[i])));
		EXPECT_STREQ(get("ram"), get("chip_ram"));
		judge_model(_metadata);
		model("posted 0 0");
	}
}

TEST_F(board, posted_writes_shorten_no_phase)
{
	expect_full_phases(_metadata, &bus_pins);
}

TEST_F(board, posted_writes_shorten_no_phase_of_shared_wires)
{
	expect_full_phases(_metadata, &bus_pair0);
}

TEST_F(board, late_spi_polarity_clocks_no_stray_bit)
{
	static const char *const kinds[] = { "late", "pi5", "aux", "half", "early" };

	start_fixed(&bus_spi);
	for (unsigned int i = 0; i < COUNT_OF(kinds); i++) {
		ASSERT_EQ(0, unbind_display());
		model("controller %s", kinds[i]);
		ASSERT_EQ(0, bind_display());
		judge_model(_metadata);

		clear_record();
		model("neighbour");
		EXPECT_EQ(0, set("ram", "9"));
		EXPECT_STREQ("write 00 9;", frames());
		EXPECT_EQ(16, number("clocks"));
		judge_model(_metadata);
	}
}

TEST_HARNESS_MAIN
