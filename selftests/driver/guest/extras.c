// SPDX-License-Identifier: GPL-2.0
/* The extras of the bigger three-wire parts: tone, time base and watchdog */

#include <linux/gpio.h>
#include <linux/input.h>
#include <linux/suspend_ioctls.h>
#include <linux/watchdog.h>
#include <poll.h>
#include <sys/ioctl.h>

#include "harness.h"

#define TICK		0
#define WATCHDOG	1
#define BOTH_EDGES	(GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING)

FIXTURE(extras) { };
FIXTURE_SETUP(extras) { }
FIXTURE_TEARDOWN(extras) { judge_model(_metadata); }
FIXTURE_VARIANT(extras) { const char *chip; };
FIXTURE_VARIANT_ADD(extras, vk0256) { "vk0256" };
FIXTURE_VARIANT_ADD(extras, ht1621) { "ht1621" };
FIXTURE_VARIANT_ADD(extras, ht1622) { "ht1622" };
FIXTURE_VARIANT_ADD(extras, ht1623) { "ht1623" };

static char *beeper_node(void)
{
	return device_node("/dev/input", "input/input*/event*");
}

static void sound(int fd, int code, int value)
{
	struct input_event event = { .type = EV_SND, .code = code, .value = value };

	if (write(fd, &event, sizeof(event)) < 0)
		die("cannot write to the beeper");
	set("sync", "1");
}

static int gpio_level(int fd)
{
	struct gpio_v2_line_values values = { .mask = 1 };

	if (ioctl(fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		return -1;

	return values.bits;
}

/* Returns 'r' for a rising edge, 'f' for a falling one, or '-' if none came in time. */
static char next_edge(int fd, int timeout_ms)
{
	struct pollfd wait = { .fd = fd, .events = POLLIN };
	struct gpio_v2_line_event event;

	if (poll(&wait, 1, timeout_ms) != 1 || read(fd, &event, sizeof(event)) < 0)
		return '-';

	return event.id == GPIO_V2_LINE_EVENT_RISING_EDGE ? 'r' : 'f';
}

TEST_F(extras, tone_attribute)
{
	bool lacks_tone_on = !strcmp(variant->chip, "ht1622") || !strcmp(variant->chip, "ht1623");

	start(&bus_pins, variant->chip, "none", "vinka,buzzer;");
	EXPECT_EQ(0, set("tone_hz", "2000"));
	EXPECT_EQ(2000, number("tone"));
	EXPECT_EQ(0, set("tone_hz", "4000\n"));
	EXPECT_EQ(EINVAL, set("tone_hz", "3000"));
	EXPECT_EQ(4000, number("tone"));
	EXPECT_STREQ("4000", get("tone_hz"));
	EXPECT_EQ(0, set("tone_hz", "0"));
	EXPECT_EQ(0, number("tone"));
	EXPECT_EQ(lacks_tone_on ? 0 : 2, occurrences(frames(), "cmd 09;"));
}

TEST_F(extras, oscillator_runs_just_while_needed)
{
	int fd;

	start(&bus_pins, variant->chip, "none", ALL_EXTRAS);
	set("tone_hz", "2000");
	set("enable", "0");
	EXPECT_EQ(2000, number("tone"));
	EXPECT_EQ(0, number("lcd"));
	set("tone_hz", "0");
	EXPECT_EQ(0, number("oscillator"));

	fd = request_line(TICK, BOTH_EDGES);
	set("enable", "1");
	set("enable", "0");
	EXPECT_EQ('f', next_edge(fd, 2000));
	close(fd);
	EXPECT_EQ(0, number("oscillator"));

	fd = open_watchdog();
	EXPECT_EQ(1, number("oscillator"));
	EXPECT_EQ(4000, number("watchdog_ms"));
	magic_close(fd);
	EXPECT_EQ(0, number("oscillator") + number("watchdog_ms") + number("irq_output"));
}

TEST_F(extras, resume_restores_tone_tick_and_watchdog)
{
	int fd;

	start(&bus_pins, variant->chip, "pdc-6x1", ALL_EXTRAS "vdd-supply = <&vdd>;");
	show("42");
	set("tick_hz", "16");
	set("tone_hz", "4000");
	fd = request_line(TICK, GPIO_V2_LINE_FLAG_EDGE_RISING);
	clear_record();
	EXPECT_EQ(0, suspend_and_resume());
	EXPECT_HAS(model_log(), "cmd 08\ntone 0\n");
	EXPECT_STREQ("____42", shown(0));
	EXPECT_EQ(4000, number("tone"));
	EXPECT_EQ(16, number("tick_hz"));
	while (next_edge(fd, 0) != '-')
		continue;
	EXPECT_EQ('r', next_edge(fd, 1000));
	close(fd);

	fd = open_watchdog();
	EXPECT_EQ(0, suspend_and_resume());
	EXPECT_EQ(4000, number("watchdog_ms"));
	sleep_ms(6000);
	EXPECT_EQ(0, number("expiries"));
	magic_close(fd);
}

TEST_F(board, debians_beep)
{
	start(&bus_gpio, "vk0256", "none", "vinka,buzzer;");
	run(format("beep -e %s -f 2900 -l 200 -D 200 -n -f 3100 -l 200", beeper_node()), NULL);
	set("sync", "1");
	EXPECT_STREQ("cmd 60;cmd 09;cmd 08;cmd 40;cmd 09;cmd 08;", frames());
}

TEST_F(board, bell_and_tone_events)
{
	int fd;

	start(&bus_spi, "vk0256", "none", "vinka,buzzer;");
	fd = open(beeper_node(), O_WRONLY);
	sound(fd, SND_BELL, 1);
	EXPECT_EQ(2000, number("tone"));
	sound(fd, SND_TONE, 20000);
	EXPECT_EQ(4000, number("tone"));
	sound(fd, SND_TONE, -5);
	sound(fd, SND_BELL, 0);
	EXPECT_EQ(4000, number("tone"));

	EXPECT_EQ(0, suspend_and_resume());
	set("sync", "1");
	EXPECT_EQ(4000, number("tone"));

	sound(fd, SND_TONE, 0);
	EXPECT_EQ(0, number("tone"));
}

TEST_F(board, unbind_silences_everything)
{
	int beeper, tick;

	start(&bus_pins, "vk0256", "none", ALL_EXTRAS);
	beeper = open(beeper_node(), O_WRONLY);
	sound(beeper, SND_TONE, 2000);
	tick = request_line(TICK, BOTH_EDGES);
	EXPECT_EQ(0, unbind_display());
	EXPECT_EQ(0, number("tick_hz") + number("irq_output") + number("oscillator"));
	EXPECT_HAS(frames(), "cmd 08;");
	close(tick);
}

TEST_F_TIMEOUT(board, gpiomon_at_all_eight_rates, 60)
{
	start(&bus_pins, "vk0256", "none", ALL_EXTRAS);
	EXPECT_STREQ("1", get("tick_hz"));
	EXPECT_HAS(run("gpiofind tick", NULL), " 0");
	EXPECT_HAS(run("gpiofind watchdog", NULL), " 1");

	for (unsigned int hz = 1; hz <= 128; hz *= 2) {
		unsigned long long seconds[2], ns[2];
		char *times;

		EXPECT_EQ(0, set("tick_hz", format("%u", hz)));
		EXPECT_EQ(0, number("tick_hz"));
		times = run("gpiomon -f -n 3 -F '%s %n' lcd 0", NULL);
		if (sscanf(times, "%llu %llu %*u %*u %llu %llu", &seconds[0], &ns[0],
			   &seconds[1], &ns[1]) != 4)
			die("gpiomon printed %s", times);

		/* The edges are two periods apart. The bounds only tell this rate from the next. */
		ns[1] += (seconds[1] - seconds[0]) * 1000000000 - ns[0];
		EXPECT_GT(ns[1] * hz, 1500000000);
		EXPECT_LT(ns[1] * hz, 2800000000);
		EXPECT_EQ(0, number("tick_hz") + number("irq_output"));
	}

	EXPECT_EQ(EINVAL, set("tick_hz", "0"));
	EXPECT_EQ(EINVAL, set("tick_hz", "3"));
	EXPECT_EQ(EINVAL, set("tick_hz", "256"));
}

TEST_F(board, lines_follow_the_pin_only_as_its_source)
{
	int tick, watchdog;

	start(&bus_expander, "vk0256", "none", "irq-gpios = <&expander 4 1>; vinka,watchdog;");
	watchdog = request_line(WATCHDOG, BOTH_EDGES);
	tick = request_line(TICK, 0);
	EXPECT_EQ(1, gpio_level(tick));
	EXPECT_EQ(0, number("frames"));
	close(tick);

	tick = request_line(TICK, BOTH_EDGES);
	EXPECT_EQ('f', next_edge(tick, 1000));
	EXPECT_EQ(0, gpio_level(tick));
	EXPECT_EQ(1, gpio_level(watchdog));
	EXPECT_EQ('r', next_edge(tick, 1000));
	EXPECT_EQ(1, gpio_level(tick));
	EXPECT_EQ('-', next_edge(watchdog, 0));

	set("tick_hz", "32");
	EXPECT_EQ(32, number("tick_hz"));
}

TEST_F(board, the_pin_has_one_source)
{
	int tick, watchdog;

	start(&bus_pins, "vk0256", "none", ALL_EXTRAS);
	tick = request_line(TICK, BOTH_EDGES);
	EXPECT_EQ(-1, open_watchdog());
	EXPECT_EQ(EBUSY, errno);
	EXPECT_EQ(1, number("tick_hz"));
	close(tick);

	watchdog = open_watchdog();
	EXPECT_EQ(-EBUSY, request_line(TICK, BOTH_EDGES));
	EXPECT_EQ(4000, number("watchdog_ms"));
	magic_close(watchdog);
	EXPECT_GE(request_line(TICK, BOTH_EDGES), 0);
}

static int open_keys(void)
{
	char *path = first_match("/sys/devices/platform/keys/input/input*/event*");

	if (!path)
		die("gpio-keys did not bind: %s", kernel_log());

	return open(format("/dev/input%s", strrchr(path, '/')), O_RDONLY);
}

static unsigned int key_presses(unsigned int wanted)
{
	struct pollfd wait = { .fd = open_keys(), .events = POLLIN };
	struct input_event event;
	unsigned int presses = 0;

	while (presses < wanted && poll(&wait, 1, 2000) == 1 &&
	       read(wait.fd, &event, sizeof(event)) > 0)
		presses += event.type == EV_KEY && event.value == 1;
	close(wait.fd);

	return presses;
}

static void add_display_with_key(const char *key_properties)
{
	apply_overlay(format("%s&{/} { keys { %s key { linux,code = <30>; %s }; }; };",
			     display_source(), "compatible = \"gpio-keys\";", key_properties));
}

TEST_F(board, gpio_keys_as_a_consumer)
{
	static const char *const wirings[] = {
		"gpios = <&on_pins 0 1>;",
		"interrupt-parent = <&on_pins>; interrupts = <0 2>;",
	};

	for (unsigned int i = 0; i < COUNT_OF(wirings); i++) {
		prepare(&bus_pins, "vk0256", "none", ALL_EXTRAS
			"gpio-controller; #gpio-cells = <2>; interrupt-controller; #interrupt-cells = <2>;");
		add_display_with_key(wirings[i]);
		EXPECT_EQ(0, set("tick_hz", "8"));
		EXPECT_EQ(3, key_presses(3));

		EXPECT_EQ(0, write_file("/sys/bus/platform/drivers/gpio-keys/unbind", "keys"));
		EXPECT_EQ(0, number("tick_hz"));
		judge_model(_metadata);
	}
}

/* gpio-keys calls disable_irq() for a key in its attribute disabled_keys. */
TEST_F(board, an_edge_during_disable_irq_is_replayed)
{
	const char *disabled_keys = "/sys/devices/platform/keys/disabled_keys";
	struct pollfd key = { .events = POLLIN };
	int fd;

	prepare(&bus_pins, "vk0256", "none",
		ALL_EXTRAS "timeout-sec = <1>; interrupt-controller; #interrupt-cells = <2>;");
	add_display_with_key("interrupts-extended = <&on_pins 1 2>; linux,can-disable;");
	key.fd = open_keys();
	fd = open_watchdog();

	ASSERT_EQ(0, write_file(disabled_keys, "30"));
	ASSERT_TRUE(eventually(number("expiries")));
	EXPECT_EQ(0, poll(&key, 1, 500));
	ASSERT_EQ(0, write_file(disabled_keys, "\n"));
	EXPECT_EQ(1, poll(&key, 1, 2000));

	magic_close(fd);
	close(key.fd);
	EXPECT_EQ(0, write_file("/sys/bus/platform/drivers/gpio-keys/unbind", "keys"));
}

TEST_F(board, irq_pin_does_not_claim_to_wake_the_system)
{
	prepare(&bus_pins, "vk0256", "none", ALL_EXTRAS "gpio-controller; #gpio-cells = <2>;");
	add_display_with_key("gpios = <&on_pins 0 1>; wakeup-source;");
	EXPECT_EQ(ENXIO, suspend_and_resume());
	EXPECT_EQ(0, write_file("/sys/bus/platform/drivers/gpio-keys/unbind", "keys"));
}

static unsigned long host_interrupts(void)
{
	return strtoul(run("awk '/ lcd$/ { print $2 + $3 }' /proc/interrupts", NULL), NULL, 10);
}

TEST_F(board, a_line_stuck_low_is_no_storm)
{
	unsigned long before;
	int tick;

	start(&bus_pins, "vk0256", "none", ALL_EXTRAS);
	before = host_interrupts();
	tick = request_line(TICK, BOTH_EDGES);
	model("stuck-irq 1");
	EXPECT_EQ('f', next_edge(tick, 1000));
	EXPECT_EQ('-', next_edge(tick, 3000));
	EXPECT_EQ(1, host_interrupts() - before);
}

static void set_irq_pin(const char *direction)
{
	char *path = first_match("/sys/devices/platform/gpio-sim/gpiochip*/sim_gpio25/pull");

	if (!path || write_file(path, direction))
		die("cannot pull the gpio-sim line");
}

TEST_F(board, interrupts_through_gpio_sim)
{
	const struct bus *const buses[] = { &bus_gpio, &bus_spi };

	for (unsigned int i = 0; i < COUNT_OF(buses); i++) {
		int tick;

		set_irq_pin("pull-up");
		start(buses[i], "vk0256", "none", "irq-gpios = <&gpio 25 1>;");
		tick = request_line(TICK, BOTH_EDGES);
		EXPECT_EQ(1, number("tick_hz"));
		set_irq_pin("pull-down");
		EXPECT_EQ('f', next_edge(tick, 1000));
		EXPECT_EQ(0, gpio_level(tick));
		set_irq_pin("pull-up");
		EXPECT_EQ('r', next_edge(tick, 1000));
		EXPECT_EQ('-', next_edge(tick, 1000));
		close(tick);
		judge_model(_metadata);
	}
}

TEST_F(board, bus_error_refuses_the_request_and_frees_the_pin)
{
	set_irq_pin("pull-up");
	start(&bus_spi, "vk0256", "none", "irq-gpios = <&gpio 25 1>; vinka,watchdog;");
	model("fail 1");
	EXPECT_EQ(-EIO, request_line(TICK, BOTH_EDGES));
	magic_close(open_watchdog());
	EXPECT_HAS(frames(), "cmd 07;");
}

TEST_F(board, watchdog_starts_again_after_a_failed_stop)
{
	int fd;

	start(&bus_spi, "vk0256", "none", "vinka,watchdog;");
	fd = open_watchdog();
	EXPECT_EQ(1, write(fd, "V", 1));
	model("fail 1");
	close(fd);
	EXPECT_TRUE(eventually(!number("watchdog_ms")));

	fd = open_watchdog();
	EXPECT_EQ(4000, number("watchdog_ms"));
	EXPECT_STRNE("0", read_file("/sys/module/vklcd_spi/refcnt"));
	magic_close(fd);
}

/* The bus stays down for the stop and for the first retry, and the next is half a second later. */
static void fail_to_stop_watchdog(void)
{
	int fd = open_watchdog();

	if (write(fd, "V", 1) != 1)
		die("cannot write to the watchdog");
	sleep_ms(100);
	model("fail 2");
	close(fd);
	sleep_ms(100);
	clear_record();
}

TEST_F(board, watchdog_start_clears_what_a_failed_stop_left_running)
{
	int fd;

	start(&bus_spi, "vk0256", "none", "vinka,watchdog;");
	fail_to_stop_watchdog();
	ASSERT_EQ(4000, number("watchdog_ms"));
	fd = open_watchdog();
	EXPECT_HAS(frames(), "cmd 0d;cmd 0f;");
	magic_close(fd);
}

TEST_F(board, watchdog_stops_if_the_start_after_a_failed_stop_fails_too)
{
	start(&bus_spi, "vk0256", "none", "vinka,watchdog;");
	fail_to_stop_watchdog();
	model("fail 1");
	EXPECT_EQ(-1, open_watchdog());
	EXPECT_TRUE(eventually(!number("watchdog_ms")));
}

TEST_F(board, unbind_outlasts_a_bus_error)
{
	start(&bus_spi, "vk0256", "none", "vinka,buzzer;");
	set("tone_hz", "2000");
	model("fail 2");
	EXPECT_EQ(0, unbind_display());
	EXPECT_EQ(0, number("tone") + number("oscillator"));

	bind_display();
	model("fail 3");
	EXPECT_EQ(0, unbind_display());
	EXPECT_HAS(kernel_log(), "cannot put the chip into stand-by");
}

TEST_F_TIMEOUT(board, watchdog_lasts_its_timeout_on_a_fast_clock, 60)
{
	struct watchdog_info info;
	int fd, line, seconds = 0;
	char *log;

	start(&bus_pins, "vk0256", "none", ALL_EXTRAS);
	/* The oscillator runs a fifth over the datasheet's fastest, to allow for the cold. */
	model("rc 48000");
	line = request_line(WATCHDOG, BOTH_EDGES);
	fd = open_watchdog();
	ioctl(fd, WDIOC_GETTIMEOUT, &seconds);
	EXPECT_EQ(30, seconds);
	ioctl(fd, WDIOC_GETSUPPORT, &info);
	EXPECT_TRUE(info.options & WDIOF_ALARMONLY);

	EXPECT_EQ('-', next_edge(line, 29900));
	EXPECT_EQ(0, occurrences(kernel_log(), "pretimeout"));
	EXPECT_EQ('f', next_edge(line, 1000));
	EXPECT_EQ(0, gpio_level(line));
	EXPECT_EQ('-', next_edge(line, 5000));
	log = kernel_log();
	EXPECT_EQ(1, occurrences(log, "pretimeout event"));
	EXPECT_EQ(1, occurrences(log, "the watchdog has expired"));

	ioctl(fd, WDIOC_KEEPALIVE, 0);
	EXPECT_EQ('r', next_edge(line, 1000));
	magic_close(fd);
}

TEST_F(board, watchdog_as_a_reset_line)
{
	struct watchdog_info info;
	int fd, seconds = 5;

	start(&bus_pins, "vk0256", "none", "vinka,watchdog;");
	EXPECT_FALSE(exists(attribute_path("tick_hz")));
	fd = open_watchdog();
	ioctl(fd, WDIOC_GETSUPPORT, &info);
	EXPECT_EQ(WDIOF_SETTIMEOUT | WDIOF_KEEPALIVEPING | WDIOF_MAGICCLOSE | WDIOF_PRETIMEOUT,
		  info.options);
	EXPECT_EQ(0, ioctl(fd, WDIOC_SETTIMEOUT, &seconds));
	EXPECT_EQ(-1, ioctl(fd, WDIOC_SETPRETIMEOUT, &(int){ 2 }));
	EXPECT_EQ(EINVAL, errno);

	/* Closed without a "V", the watchdog keeps running. */
	close(fd);
	sleep_ms(5000);
	EXPECT_EQ(1, number("irq"));
	sleep_ms(2000);
	EXPECT_EQ(0, number("irq"));

	magic_close(open_watchdog());
	EXPECT_EQ(1, number("irq"));
}

TEST_F(board, watchdog_takes_its_timeout_from_the_tree)
{
	static const unsigned int cases[][2] = { { 7, 7 }, { 0, 30 }, { 0xffffffff, 30 } };

	for (unsigned int i = 0; i < COUNT_OF(cases); i++) {
		char *path;

		start(&bus_pins, "vk0256", "none",
		      format("vinka,watchdog; timeout-sec = <%u>;", cases[i][0]));
		path = first_match(attribute_path("device/watchdog/watchdog*/timeout"));
		EXPECT_EQ(cases[i][1], atoi(read_file(path)));
	}
}

/* The test plays the program that writes the hibernation image, the only one that is not frozen. */
TEST_F_TIMEOUT(board, watchdog_rests_while_a_hibernation_image_is_written, 300)
{
	int fd, snapshot, made = 0;

	start(&bus_pins, "vk0256", "pdc-6x1", "vinka,watchdog; timeout-sec = <5>;");
	show("42");
	fd = open_watchdog();

	write_file("/sys/power/pm_test", "none");
	snapshot = open("/dev/snapshot", O_RDONLY);
	ASSERT_EQ(0, ioctl(snapshot, SNAPSHOT_FREEZE));
	ASSERT_EQ(0, ioctl(snapshot, SNAPSHOT_CREATE_IMAGE, &made));
	EXPECT_EQ(1, made);
	sleep_ms(20000);
	EXPECT_EQ(0, number("expiries"));

	/* As after a failed write of the image, the system goes on, and the watchdog with it. */
	close(snapshot);
	EXPECT_STREQ("____42", shown(0));
	EXPECT_EQ(4000, number("watchdog_ms"));
	sleep_ms(5000);
	EXPECT_EQ(1, number("expiries"));
	magic_close(fd);
}

TEST_F(board, watchdog_on_a_fast_external_clock)
{
	int fd;

	start(&bus_pins, "vk0256", "none", "vinka,watchdog; clocks = <&osc64k>;");
	model("rc 65536");
	fd = open_watchdog();
	sleep_ms(5000);
	EXPECT_EQ(0, number("expiries"));
	EXPECT_GE(number("feeds"), 7);
	magic_close(fd);
}

/* At 1 kHz, sending one image takes over a quarter of a second. */
TEST_F_TIMEOUT(board, display_traffic_does_not_starve_the_watchdog, 60)
{
	pid_t writers[3];
	int fd;

	start(&bus_spi, "vk0256", "none", "vinka,watchdog; spi-max-frequency = <1000>;");
	model("rc 40000");
	fd = open_watchdog();

	for (unsigned int i = 0; i < COUNT_OF(writers); i++) {
		writers[i] = fork();
		for (unsigned int round = 0; !writers[i]; round++)
			set("ram", filled("123456789"[3 * i + round % 3]));
	}
	sleep_ms(10000);
	for (unsigned int i = 0; i < COUNT_OF(writers); i++) {
		kill(writers[i], SIGKILL);
		waitpid(writers[i], NULL, 0);
	}

	EXPECT_GE(number("clocks"), 9000);
	EXPECT_EQ(0, number("expiries"));
	magic_close(fd);
}

TEST_F(board, the_kernels_watchdog_test)
{
	char *test, *output;
	int fd, seconds = 2;

	start(&bus_pins, "vk0256", "none", ALL_EXTRAS);
	test = format("watchdog-test -f %s", device_node("/dev", "watchdog/watchdog*"));

	output = run(format("%s -i", test), NULL);
	EXPECT_HAS(output, "vklcd");
	output = run(format("%s -t 5 -T", test), NULL);
	EXPECT_HAS(output, "timeout set to 5 seconds");

	clear_record();
	output = run(format("timeout -s INT 12 %s -e -p 2", test), NULL);
	EXPECT_HAS(output, "Stopping watchdog ticks");
	EXPECT_GE(number("feeds"), 6);
	EXPECT_EQ(0, number("expiries") + number("watchdog_ms"));

	fd = open_watchdog();
	EXPECT_EQ(-1, ioctl(fd, WDIOC_SETPRETIMEOUT, &seconds));
	magic_close(fd);
}

TEST_HARNESS_MAIN
