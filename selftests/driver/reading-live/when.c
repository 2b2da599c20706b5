// SPDX-License-Identifier: GPL-2.0
/* The scenes of a panel's thresholds, alerts, rates and hours, judged by the model's pixels */

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "../reading/invent.h"
#include "board.h"
#include "feed.h"
#include "stage.h"
#include "watch.h"
#include "when.h"

#define DASHES		"------"
#define DARK		"      "
#define LOOK_MS		20
#define HOLD_MS		5000
/* The scenes' files are read every 100 ms. This has a margin for that, and for starting. */
#define DELAY_MS	400

/* The counter in /tmp/level rises by so many each millisecond, unless that is 0. */
static int speed;
static long long counter_offset;

static bool shows(const char *text)
{
	struct value value = { };
	struct reading reading;

	look(&reading);
	for (int i = 0; !strcmp(text, DARK) && i < wired.nr_digits; i++)
		if (!is_dark(&reading.digits[i]))
			return false;
	snprintf(value.text, sizeof(value.text), "%s", text);

	return !strcmp(text, DARK) || find_value(&value, &reading).stands_still;
}

static void step(void)
{
	sleep_ms(LOOK_MS);
	if (speed)
		put_file("/tmp/level", format("%lld", counter_offset + speed * now_ms()));
}

/* For @ms the glass shows only these texts, which NULL ends, and each of them at some time. */
static void expect_each(int ms, const char *const *texts)
{
	unsigned int found = 0, count = 0;
	bool was_wrong = false;

	for (long long end_ms = now_ms() + ms; now_ms() < end_ms; step()) {
		unsigned int matches = 0;

		for (count = 0; texts[count]; count++)
			matches |= shows(texts[count]) << count;
		/* A change takes a few frames, so a picture is wrong only if it lasts. */
		if (!matches && was_wrong)
			fail(format("the glass does not show '%s' or its like", *texts));
		was_wrong = !matches;
		found |= matches;
	}
	if (found != (1U << count) - 1)
		fail(format("of '%s' and its like, only %#x was seen", *texts, found));
}

#define EXPECT(ms, ...)	expect_each(ms, (const char *[]){ __VA_ARGS__, NULL })

static void wait_ms(int ms)
{
	for (long long end_ms = now_ms() + ms; now_ms() < end_ms;)
		step();
}

static const char *set_level(int level)
{
	tell("level %d", level);
	put_file("/tmp/level", format("%d", level));
	wait_ms(DELAY_MS);

	return format("%d", level);
}

static pid_t start_panel(const char *rows)
{
	put_file("/tmp/panel", rows);

	return start_command("run /tmp/panel", -1);
}

static void expect_end(pid_t panel, int signal, const char *mask)
{
	end_command(panel, signal);
	wait_ms(DELAY_MS);
	EXPECT(1000, DARK);
	if (strcmp(get("blink_period_ms"), "0") || strcmp(get("blink_mask"), mask))
		fail("the blinking is not as it was");
}

/* @way is 1 for a threshold that is passed upwards, and -1 for the other. */
static void play_alert(int way, int signal)
{
	int limit = 20 + choose(60);
	const char *mask = get("blink_mask"), *text;
	pid_t panel;

	set_level(limit);
	panel = start_panel(format("[a]\ntext = 1234\nfor = 1\n[b]\nfile = /tmp/level\n%s%c %d",
				   "for = 1.5\ninterval = 0.1\nalert = yes\nwhen = ",
				   way > 0 ? '>' : '<', limit));
	wait_ms(DELAY_MS);
	EXPECT(3000, "1234");
	text = set_level(limit + way);
	EXPECT(3000, text, DARK);
	text = set_level(limit - way);
	EXPECT(3000, text, DARK);
	text = set_level(limit + way * (1 + choose(9)));
	EXPECT(3000, text, DARK);
	text = set_level(limit);
	EXPECT(HOLD_MS - 2 * DELAY_MS, text, DARK);
	wait_ms(2 * DELAY_MS);
	EXPECT(3000, "1234");

	text = set_level(limit + way);
	tell("the sensor dies");
	unlink("/tmp/level");
	EXPECT(3000, text, DARK);
	wait_ms(1000 + DELAY_MS);
	EXPECT(6000, DASHES, DARK, "1234");
	set_level(limit);
	EXPECT(3000, "1234");

	text = set_level(limit + way);
	tell("rebind");
	if (unbind_display() || bind_display())
		die("cannot rebind");
	wait_ms(RECOVERY_DELAY_MS);
	EXPECT(3000, text, DARK);
	expect_end(panel, signal, mask);
}

/* The counter goes back to about 0 from @top, which is 2^32 for one that wraps. */
static void play_counter(long long top)
{
	const char *mask = get("blink_mask"), *text;
	pid_t panel;

	speed = 2 + choose(5);
	text = format("%d", speed);
	counter_offset = top - speed * (now_ms() + 5500);
	step();
	panel = start_panel("[a]\nfile = /tmp/level\nrate = yes\nscale = 0.001\ndecimals = 0");
	EXPECT(900, DARK);
	wait_ms(DELAY_MS);
	EXPECT(4200, text);
	tell("the counter starts over");
	counter_offset = -speed * now_ms();
	EXPECT(2000, DASHES, text);
	EXPECT(3000, text);
	speed = 0;
	expect_end(panel, SIGTERM, mask);
}

static void set_clock(const char *utc)
{
	struct timespec now = { };
	struct tm time = { };

	tell("the clock is set to %s UTC", utc);
	strptime(utc, "%F %T", &time);
	now.tv_sec = timegm(&time);
	if (clock_settime(CLOCK_REALTIME, &now))
		die("cannot set the clock");
}

/* The clock is set to five seconds before a minute, at whose start the glass may change. */
static void expect_around(const char *utc, const char *before, const char *after)
{
	set_clock(utc);
	wait_ms(DELAY_MS);
	EXPECT(5000 - 2 * DELAY_MS, before);
	wait_ms(2 * DELAY_MS);
	EXPECT(2000, after);
}

/* The zone is an hour ahead of UTC, and two in summer. A Pi boots with its clock at 1970. */
static void play_hours(void)
{
	const char *mask = get("blink_mask");
	pid_t panel;

	set_level(42);
	/* The kernel refuses a time that is less than its uptime. */
	set_clock("1970-01-02 00:00:00");
	setenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3", 1);
	panel = start_panel("[a]\nfile = /tmp/level\nhours = 22:30-0:30\n"
			    "[b]\ntext = 7\nhours = 2:30-5");
	unsetenv("TZ");
	EXPECT(60000, DARK);
	expect_around("2021-01-10 22:59:55", "42", "42");
	expect_around("2021-01-10 23:29:55", "42", DARK);
	set_level(43);
	expect_around("2021-01-11 21:29:55", DARK, "43");
	/* In spring 2:00 becomes 3:00, and in autumn 3:00 becomes 2:00. */
	expect_around("2021-03-28 00:59:55", DARK, "7");
	expect_around("2021-10-31 00:59:55", "7", DARK);
	expect_around("2021-10-31 01:29:55", DARK, "7");
	expect_end(panel, SIGTERM, mask);
}

void play_when_scenes(const char *dtsi)
{
	story = "";
	set_stage(dtsi);
	play_alert(1, SIGKILL);
	play_alert(-1, SIGTERM);
	play_counter(1LL << 32);
	play_counter(1000000 + choose(1000000));
	play_hours();
	excuse_violations();
}
