// SPDX-License-Identifier: GPL-2.0
/* GPIOs that fail, and GPIOs that two displays cannot share */

#include "harness.h"

/* Both chips are on one GPIO controller, whose commands go to the control file of pair0. */
static void fail_pair(unsigned int after, unsigned int count)
{
	write_file(MODELS "/pair0/control", format("fail-calls %u %u", after, count));
}

/* Wherever a write fails, RAM must keep its old value or get the new one, and never a third. */
static void fail_each_call_of_a_write(struct __test_metadata *_metadata, unsigned int count)
{
	unsigned int call = 0;

	for (int error = EIO; error; call++) {
		ASSERT_EQ(0, set("ram", "0"));
		clear_record();
		model("fail-calls %u %u", call, count);
		error = set("ram", "9");
		model("fail-calls 0 0");

		EXPECT_TRUE(error == EIO || !error);
		EXPECT_TRUE(!strcmp(filled('0') + 1, state("ram") + 1) &&
			    strchr(error ? "09" : "9", state("ram")[0]))
			TH_LOG("call %u: %s", call, model_log());
		judge_model(_metadata);
	}

	/* The loop must have reached both edges of each of the frame's 13 clocks. */
	EXPECT_GT(call, 26);
}

TEST_F_TIMEOUT(board, each_call_of_a_write_may_fail, 120)
{
	start(&bus_pins, "vk1072c", "none", "clock-frequency = <300000>;");
	fail_each_call_of_a_write(_metadata, 1);
}

TEST_F_TIMEOUT(board, an_expander_may_fail_at_each_call_and_stay_away, 120)
{
	start(&bus_expander, "vk1072c", "none", "clock-frequency = <300000>;");
	fail_each_call_of_a_write(_metadata, 100);
}

TEST_F(board, the_image_follows_by_itself)
{
	start(&bus_pins, "ht1621", "pdc-6x1", "");
	model("fail-calls 20 5");
	set("message", "21.5");
	EXPECT_TRUE(eventually(!strcmp("___21.5", seen(0))));
	EXPECT_GE(counter("errors"), 1);
	EXPECT_EQ(1, occurrences(kernel_log(), "bus error -5"));
}

TEST_F(board, a_pin_that_was_taken_is_taken_back)
{
	start(&bus_pins, "ht1621", "pdc-6x1", "");
	model("take-data");
	EXPECT_STREQ("___21.5", show("21.5"));
	EXPECT_EQ(1, occurrences(kernel_log(), "data-gpios: something else has reconfigured"));
}

TEST_F(board, the_probe_names_other_users_of_its_pins)
{
	char *log;

	prepare(&bus_pins, "ht1621", "pdc-6x1", "");
	apply_overlay("&pins { by_number: a { brcm,pins = <7 1>; };"
		      "by_name: b { c { pins = \"gpio20\"; }; d { pins = \"gpio2\"; }; }; };"
		      "&{/} { one { pinctrl-0 = <&by_number>; }; two { pinctrl-0 = <&by_name>; };"
		      "off { pinctrl-0 = <&by_name>; status = \"disabled\"; }; };");
	EXPECT_TRUE(add_display());

	log = kernel_log();
	EXPECT_HAS(log, "wr-gpios: GPIO 1 is also a pin of /one;");
	EXPECT_HAS(log, "data-gpios: GPIO 2 is also a pin of /two;");
	EXPECT_EQ(2, occurrences(log, "is also a pin"));
}

TEST_F(board, scrolling_on_a_dead_bus_waits_for_the_retries)
{
	start(&bus_pins, "ht1621", "pdc-6x1", "");
	set("scroll_step_ms", "10");
	model("fail-calls 0 1000000");
	set("message", "1234567890");
	sleep_ms(3000);
	EXPECT_GE(counter("errors"), 5);
	EXPECT_LE(counter("errors"), 8);

	set("message", "42");
	model("fail-calls 0 0");
	EXPECT_TRUE(eventually(!strcmp("____42", seen(0))));
}

TEST_F(board, a_read_may_fail_anywhere)
{
	start(&bus_pins, "ht1621", "none", "rd-gpios = <&pins 3 1>; clock-frequency = <300000>;");
	set("ram", "a5");
	/* A read's header takes some 50 GPIO calls, and each bit five, so this fails in both. */
	for (unsigned int call = 40; call < 65; call++) {
		model("fail-calls %u 1", call);
		EXPECT_STREQ("(Input/output error)", get("chip_ram"));
		EXPECT_EQ(0, set("sync", "1"));
	}
	EXPECT_STREQ(get("ram"), get("chip_ram"));
}

TEST_F(board, data_is_made_an_output_again_before_the_next_frame)
{
	int watchdog;

	start(&bus_pins, "vk0256", "pdc-6x1", ALL_EXTRAS);
	watchdog = open_watchdog();
	model("fail-output 1000");
	EXPECT_STREQ("(Input/output error)", get("chip_ram"));
	EXPECT_EQ(EIO, set("ram", "f"));

	/* Two feeds are lost, and the third would be too late on a fast clock. */
	model("rc 40000");
	sleep_ms(2520);
	model("fail-output 0");
	sleep_ms(8000);
	EXPECT_EQ(0, number("expiries"));
	EXPECT_STREQ("123.456", show("123.456"));
	magic_close(watchdog);
}

/* /IRQ is on a GPIO of the SoC, or on an expander whose interrupts nest. */
FIXTURE(irq) { int watchdog; };
FIXTURE_VARIANT(irq) { const struct bus *bus; };
FIXTURE_VARIANT_ADD(irq, pins) { &bus_pins };
FIXTURE_VARIANT_ADD(irq, expander) { &bus_expander };

FIXTURE_SETUP(irq)
{
	start(variant->bus, "vk0256", "pdc-6x1",
	      format("irq-gpios = <&%s 4 1>; vinka,watchdog; timeout-sec = <1>;",
		     variant->bus->name));
	show("42");
	self->watchdog = open_watchdog();
	set("sync", "1");
}

FIXTURE_TEARDOWN(irq)
{
	model("fail-calls 0 0");
	magic_close(self->watchdog);
	judge_model(_metadata);
}

TEST_F(irq, an_expiry_outlasts_failed_reads)
{
	char *log;

	model("fail-calls 0 3");
	sleep_ms(5000);

	log = kernel_log();
	EXPECT_EQ(1, occurrences(log, "bus error -5 in reading /IRQ"));
	EXPECT_EQ(1, occurrences(log, "pretimeout event"));
}

TEST_F(irq, reads_that_keep_failing_hold_up_no_suspend_or_unbind)
{
	model("fail-calls 0 1000000");
	sleep_ms(5000);
	EXPECT_EQ(1, number("expiries"));
	EXPECT_EQ(0, suspend_and_resume());

	model("fail-calls 0 0");
	EXPECT_TRUE(eventually(!set("sync", "1")));
	EXPECT_STREQ("____42", seen(0));

	model("fail-calls 0 1000000");
	sleep_ms(5000);
	EXPECT_EQ(2, number("expiries"));
	EXPECT_EQ(0, unbind_display());
	close(self->watchdog);

	model("fail-calls 0 0");
	ASSERT_EQ(0, bind_display());
	self->watchdog = open_watchdog();
}

TEST_F(irq, an_expiry_before_a_suspend_hides_none_after_it)
{
	sleep_ms(5000);
	EXPECT_EQ(0, suspend_and_resume());
	sleep_ms(5000);
	EXPECT_EQ(2, number("expiries"));
	EXPECT_EQ(2, occurrences(kernel_log(), "pretimeout event"));
}

TEST_F(board, a_controller_that_cannot_be_read_will_do)
{
	prepare(&bus_pins, "vk1072c", "pdc-6x1", "");
	model("write-only 1");
	EXPECT_TRUE(add_display());
	EXPECT_STREQ("123.456", show("123.456"));
	model("write-only 0");
}

TEST_F(board, a_chip_that_is_stuck_selected_keeps_the_other_off_the_wires)
{
	struct display stuck;

	start(&bus_pair0, "ht1621", "pdc-6x1", "");
	stuck = lcd;
	start_another(&bus_pair1, "ht1621", "pdc-6x1", "");

	fail_pair(10, 1000);
	EXPECT_EQ(EIO, write_file("/sys/class/vklcd/lcd/ram", "f"));
	EXPECT_EQ(EIO, set("ram", "f"));
	EXPECT_EQ(0, number("frames"));

	fail_pair(0, 0);
	EXPECT_STREQ("123456", show("123456"));
	judge_model(_metadata);
	lcd = stuck;
}

TEST_F(board, a_display_may_leave_with_data_still_an_input)
{
	struct display other;

	start(&bus_pair1, "vk1072c", "pdc-6x1", "");
	other = lcd;
	start_another(&bus_pair0, "ht1621", "none", PAIR_RD);

	model("fail-output 1000");
	get("chip_ram");
	EXPECT_EQ(0, unbind_display());
	model("fail-output 0");

	lcd = other;
	EXPECT_STREQ("123456", show("123456"));
}

TEST_F(board, any_other_clash_is_refused_by_name)
{
	static const char *const clashes[][2] = {
		{ "cs-gpios = <&pair 0 1>;", "cs-gpios: " },
		{ "cs-gpios = <&pair 2 1>;", "cs-gpios: " },
		{ "data-gpios = <&pins 2 0>;", "wr-gpios: " },
		{ "wr-gpios = <&pins 1 1>;", "data-gpios: " },
		{ "wr-gpios = <&pair 1 0>;", "wr-gpios: " },
		{ "wr-gpios = <&pair 2 0>; data-gpios = <&pair 1 1>;", "wr-gpios: " },
		{ "wr-gpios = <&pins 1 1>; data-gpios = <&pins 2 0>;" PAIR_RD, "rd-gpios: " },
		{ "rd-gpios = <&pair 1 1>;", "rd-gpios: " },
		{ "irq-gpios = <&pair 4 1>;", "irq-gpios: " },
	};

	for (unsigned int i = 0; i < COUNT_OF(clashes); i++) {
		struct display first;

		start(&bus_pair0, "ht1621", "none", PAIR_EXTRAS);
		first = lcd;
		describe(&bus_pair1, "ht1621", "none", clashes[i][0]);
		lcd.label = "second";
		EXPECT_FALSE(add_display());
		EXPECT_HAS(kernel_log(), format("error -16: %s", clashes[i][1]));

		lcd = first;
		EXPECT_EQ(0, set("ram", "5"));
		EXPECT_EQ('5', get("chip_ram")[0]);
	}
}

TEST_HARNESS_MAIN
