// SPDX-License-Identifier: GPL-2.0
/* The three-wire parts, and the frames that they get over GPIOs and over SPI */

#include <pthread.h>

#include "harness.h"

static const char *const optional_attributes[] = {
	"chip_ram", "tone_hz", "tick_hz", "frame_rate_hz", "power_mode", "inversion", "message",
	"contrast",
};

static void expect_part(struct __test_metadata *_metadata, const struct bus *bus,
			const struct chip *chip)
{
	start_and_fill_part(_metadata, bus, chip, "");
	EXPECT_EQ(chip->commons, number("commons"));

	for (unsigned int i = 0; i < COUNT_OF(optional_attributes); i++)
		EXPECT_FALSE(exists(attribute_path(optional_attributes[i])));

	EXPECT_EQ(0, unbind_display());
	EXPECT_EQ(0, number("oscillator"));
	judge_model(_metadata);
}

TEST_F_TIMEOUT(board, every_part_on_gpios, 120)
{
	for (const struct chip *chip = chips; !chip->i2c; chip++)
		expect_part(_metadata, &bus_pins, chip);
}

TEST_F_TIMEOUT(board, every_part_on_spi, 120)
{
	for (const struct chip *chip = chips; !chip->i2c; chip++) {
		expect_part(_metadata, &bus_spi, chip);
		EXPECT_EQ(0, occurrences(kernel_log(), "spi_device_id"));
	}
}

TEST_F(board, the_four_parts_show_text_on_gpio_sim)
{
	static const char *const parts[] = { "vk1072b", "vk1072c", "vk1072d", "vk0256" };

	for (unsigned int i = 0; i < COUNT_OF(parts); i++) {
		start(&bus_gpio, parts[i], "pdc-6x1", "");
		EXPECT_STREQ("123.456", show("123.456\n"));
		judge_model(_metadata);
	}
}

TEST_F(board, start_sequence)
{
	prepare(&bus_gpio, "vk1072c", "none", "");
	ASSERT_TRUE(add_display());
	EXPECT_STREQ(format("cmd 02;cmd 00;cmd e3;cmd 18;cmd 29;cmd 01;write 00 %s;cmd 03;",
			    filled('0')), frames());
}

TEST_F(board, probe_relies_on_no_default)
{
	static const char *const left_behind[] = { "01", "1c", "40", "09", "07", "88", "e0" };

	prepare(&bus_pins, "vk0256", "none", "");
	for (unsigned int i = 0; i < COUNT_OF(left_behind); i++)
		model("stray %s", left_behind[i]);
	ASSERT_TRUE(add_display());

	EXPECT_EQ(0, number("tone") + number("watchdog_ms") + number("irq_output"));
	EXPECT_EQ(0, number("external_clock") + number("test_mode"));
	EXPECT_EQ(0, occurrences(frames(), "cmd 40") + occurrences(frames(), "cmd 60"));
}

TEST_F(board, vk1024b_is_told_to_save_current)
{
	prepare(&bus_pins, "vk1024b", "none", "");
	ASSERT_TRUE(add_display());
	EXPECT_HAS(frames(), "cmd 08;cmd 80;cmd 04;cmd 05;");
}

TEST_F(board, bias_and_commons)
{
	for (unsigned int bias = 2; bias <= 3; bias++) {
		for (unsigned int commons = 2; commons <= 4; commons++) {
			start(&bus_pins, "vk1072b", "none",
			      format("vinka,bias = <%u>; vinka,commons = <%u>;", bias, commons));
			EXPECT_EQ(bias, number("bias"));
			EXPECT_EQ(commons, number("commons"));
			EXPECT_EQ(0, set("ram", "f"));
			EXPECT_EQ("37f"[commons - 2], get("ram")[0]);
			EXPECT_STREQ(get("ram"), state("ram"));
			judge_model(_metadata);
		}
	}
}

TEST_F(board, inverting_level_shifter)
{
	prepare(&bus_gpio, "vk1072c", "pdc-6x1",
		"cs-gpios = <&gpio 8 0>; wr-gpios = <&gpio 11 0>; data-gpios = <&gpio 10 1>;");
	model("invert 1");
	ASSERT_TRUE(add_display());
	EXPECT_STREQ("123.456", show("123.456"));
}

TEST_F(board, slow_clock_is_honoured)
{
	start(&bus_pins, "vk1072c", "pdc-6x1", "clock-frequency = <2000>;");
	EXPECT_STREQ("_____1", show("1"));
	EXPECT_GE(number("shortest_phase_ns"), 250000);

	start(&bus_spi, "vk1072c", "pdc-6x1", "spi-max-frequency = <2000>;");
	EXPECT_STREQ("_____1", show("1"));
	EXPECT_GE(number("shortest_phase_ns"), 250000);
}

TEST_F(board, gaps_are_bridged_only_where_that_is_cheaper)
{
	start(&bus_pins, "vk1072b", "none", "");
	set("ram", "c:1001");
	EXPECT_STREQ("write 0c 1001;", frames());
	EXPECT_EQ(9 + 4 * 4, number("clocks"));

	clear_record();
	set("ram", "0:20002");
	EXPECT_STREQ("write 00 2;write 04 2;", frames());
	EXPECT_EQ(2 * (9 + 4), number("clocks"));
}

TEST_F(board, fewest_gpio_calls)
{
	/* /CS moves twice and /WR 26 times. From 0, DATA changes five times in 101 000000 1111. */
	start(&bus_pins, "vk1072c", "none", "");
	set("ram", "f");
	EXPECT_EQ(2 + 2 * 13 + 5, number("pin_calls"));
	EXPECT_EQ(0, number("idle_calls"));

	start(&bus_expander, "vk1072c", "none", "");
	set("ram", "f");
	EXPECT_EQ(2 + 2 * 13, number("pin_calls"));
	EXPECT_EQ('f', state("glass")[0]);
}

TEST_F(board, ht1622_resends_a_stretched_frame)
{
	unsigned long resends, overruns;

	start(&bus_pins, "ht1622", "none", "");
	resends = counter("resends");
	overruns = counter("overruns");

	model("stall 1");
	EXPECT_EQ(0, set("ram", "5"));
	EXPECT_EQ('5', state("glass")[0]);
	EXPECT_GE(number("late_phases"), 1);
	EXPECT_EQ(number("frames") - 1, counter("resends") - resends);
	EXPECT_EQ(overruns, counter("overruns"));

	clear_record();
	model("stall 100");
	set("ram", "6");
	EXPECT_EQ(4, number("frames"));
	EXPECT_EQ(overruns + 1, counter("overruns"));
}

TEST_F(board, spi_padding_never_reaches_ram)
{
	start(&bus_spi, "ht1621", "none", "");
	set("ram", "2:7");
	set("ram", "0:12");
	set("ram", "1e:34");
	EXPECT_STREQ("write 02 7;write 00 127;write 1d 034;", frames());
}

TEST_F(board, spi_transfer_limit)
{
	prepare(&bus_spi, "vk0256", "none", "");
	model("max-transfer 4");
	ASSERT_TRUE(add_display());
	EXPECT_EQ(0, set("ram", filled('9')));
	EXPECT_STREQ(filled('9'), state("glass"));
	EXPECT_LE(number("clocks"), 32 * number("frames"));

	reset_board();
	model("max-transfer 1");
	EXPECT_FALSE(add_display());
	EXPECT_HAS(kernel_log(), "transfers are too short");
}

TEST_F(board, spi_divider_never_overflows)
{
	static const unsigned int rates[] = { 1000, 1500, 3000, 3055, 3100, 150000 };

	for (unsigned int i = 0; i < COUNT_OF(rates); i++) {
		unsigned int hz = rates[i] < 3052 ? 3052 : rates[i];

		prepare(&bus_spi, "vk1072c", "none",
			format("spi-max-frequency = <%u>;", rates[i]));
		model("controller pi5");
		ASSERT_TRUE(add_display());
		EXPECT_GE(number("shortest_phase_ns"), 500000000 / hz);
		EXPECT_EQ(rates[i] < 3059, occurrences(kernel_log(), "the controller's slowest"));
		judge_model(_metadata);
	}
}

/* The violations in one write on a Pi 5's controller, for a chip that needs /WR to rest high */
static unsigned long mode_3_violations(const char *properties)
{
	unsigned long violations;

	prepare(&bus_spi, "vk1072c", "none", properties);
	model("controller pi5");
	if (!add_display())
		die("the display does not bind with %s", properties);

	/* In mode 3, this controller's first frame starts with a stray rise of the clock. */
	excuse_violations();
	model("demand-mode-3");
	set("ram", "9");
	violations = number("violations");
	excuse_violations();

	return violations;
}

TEST_F(board, spi_cpol_and_cpha_force_mode_3)
{
	EXPECT_EQ(1, mode_3_violations(""));
	EXPECT_EQ(1, mode_3_violations("spi-cpol;"));
	EXPECT_EQ(1, mode_3_violations("spi-cpha;"));
	EXPECT_EQ(0, mode_3_violations("spi-cpol; spi-cpha;"));
	EXPECT_STREQ(get("ram"), state("glass"));
	EXPECT_EQ('9', state("glass")[0]);
}

TEST_F(board, spi_error_reaches_the_writer)
{
	start(&bus_spi, NULL, "pdc-6x1", "");
	model("fail 1");
	EXPECT_EQ(EIO, set("ram", "afad7ce5c760"));
	EXPECT_EQ(1, counter("errors"));
	EXPECT_TRUE(eventually(!strcmp("123.456", seen(0))));
}

static void *count_up(void *label)
{
	for (unsigned int i = 0; i <= 10; i++) {
		write_file(format("/sys/class/vklcd/%s/message", (char *)label),
			   format("%s%u", *(char *)label == 'a' ? "1" : "-", i * 1111));
		write_file(format("/sys/class/vklcd/%s/sync", (char *)label), "1");
	}

	return NULL;
}

/* spi-gpio has no delays, so timing is not judged here. */
TEST_F(board, two_chips_share_spi_gpio)
{
	const struct bus *const buses[] = { &bus_shared0, &bus_shared1 };
	static char *const labels[] = { "a", "b" };
	struct display displays[2];
	pthread_t writers[2];

	for (unsigned int i = 0; i < 2; i++) {
		describe(buses[i], i ? "vk0256" : "vk1072c", "pdc-6x1", "");
		lcd.label = labels[i];
		if (!i)
			reset_board();
		model("part %s", lcd.chip->name);
		model("volts 0");
		ASSERT_TRUE(add_display());
		displays[i] = lcd;
	}

	for (unsigned int i = 0; i < 2; i++)
		pthread_create(&writers[i], NULL, count_up, labels[i]);

	for (unsigned int i = 0; i < 2; i++) {
		pthread_join(writers[i], NULL);
		lcd = displays[i];
		EXPECT_STREQ(i ? "-11110" : "111110", seen(0));
		judge_model(_metadata);
	}
}

TEST_F(board, reads_the_chip_and_not_a_copy)
{
	static const char *const parts[] = { "vk0256", "ht1621" };

	for (unsigned int i = 0; i < COUNT_OF(parts); i++) {
		start(i ? &bus_expander : &bus_pins, parts[i], "none",
		      i ? "rd-gpios = <&expander 3 1>;" : "rd-gpios = <&pins 3 1>;");
		EXPECT_STREQ(filled('0'), state("glass"));
		set("ram", "0123456789abcdef");
		model("flip 1 8");
		EXPECT_STREQ("0923456789abcdef", strndup(get("chip_ram"), 16));
		EXPECT_STREQ(state("ram"), get("chip_ram"));

		set("enable", "0");
		EXPECT_STREQ(state("ram"), get("chip_ram"));
		EXPECT_EQ(0, number("oscillator"));
		set("enable", "1");

		EXPECT_EQ(0, set("ram", "0:f"));
		EXPECT_EQ('f', state("glass")[0]);
		judge_model(_metadata);
	}
}

TEST_F(board, probe_notices_an_absent_chip)
{
	prepare(&bus_pins, "vk0256", "none", "rd-gpios = <&pins 3 1>;");
	model("unplug");
	EXPECT_FALSE(add_display());
	EXPECT_HAS(kernel_log(), "no chip answers");
}

TEST_HARNESS_MAIN
