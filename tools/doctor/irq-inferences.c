// SPDX-License-Identifier: GPL-2.0
/*
 * Testing the inferences on the time base and the watchdog, by watching /IRQ. The driver is not
 * used, since an expiry there may panic the kernel. The chip's clock may be 30% slow or 25% fast.
 */

#include "diagnosis.h"
#include "pin.h"

/* Each watch takes this many samples, and sends its commands at every so many milliseconds. */
#define SAMPLES		250
#define REPEAT_MS	200
/* The watchdog's 4 s on the slowest clock, and a margin */
#define EXPIRY_MS	7000

struct trace {
	int edges;
	int low_percent;
	bool ends_low;
};

/* Watches /IRQ for at least @ms, and meanwhile sends any @commands again and again. */
static struct trace watch_irq(const int *pins, int ms, const enum chip_command *commands)
{
	struct trace trace = { .ends_low = !pin_read(pins[WIRE_IRQ]) };
	int step_ms = ms / SAMPLES, lows = 0;

	for (int i = 0; i < SAMPLES; i++) {
		bool is_low;

		if (commands && i * step_ms % REPEAT_MS < step_ms)
			send_commands(pins, commands);
		pause_ms(step_ms);
		is_low = !pin_read(pins[WIRE_IRQ]);
		trace.edges += is_low != trace.ends_low;
		trace.ends_low = is_low;
		lows += is_low;
	}
	trace.low_percent = 100 * lows / SAMPLES;
	return trace;
}

static void report_trace(enum inference inference, bool held, struct trace trace)
{
	char *seen __free(text) = format("edges: %d; low: %d%%", trace.edges, trace.low_percent);

	report_verdict(inference, held, seen);
}

/* Returns false if /IRQ has not moved. */
static bool test_time_base(const int *pins)
{
	struct trace trace;

	send_commands(pins, COMMANDS(SYS_EN, RATE_8HZ, WDT_DIS, CLR_TIMER, TIMER_EN, IRQ_EN));
	trace = watch_irq(pins, 2000, NULL);
	if (!trace.edges)
		return false;
	report_trace(SQUARE_WAVE, trace.edges >= 16 && abs(trace.low_percent - 50) <= 15, trace);

	/* At 1 Hz, a time base that starts over at each repeat never reaches an edge. */
	trace = watch_irq(pins, 3000, COMMANDS(RATE_1HZ, TIMER_EN, IRQ_EN));
	report_trace(STEADY_TICK, trace.edges >= 3, trace);
	return true;
}

static void test_watchdog(const int *pins)
{
	const enum chip_command *feed = COMMANDS(CLR_TIMER, CLR_WDT);
	struct trace fed, starved;

	send_commands(pins, COMMANDS(RATE_1HZ, TIMER_DIS, CLR_TIMER, CLR_WDT, WDT_EN, IRQ_EN));
	fed = watch_irq(pins, EXPIRY_MS, feed);
	starved = watch_irq(pins, EXPIRY_MS + 2000, NULL);

	/* A watchdog that never expires says nothing about feeding. */
	if (fed.low_percent || fed.edges || starved.edges)
		report_trace(FEEDING_WORKS, !fed.low_percent && !fed.edges, fed);
	report_trace(EXPIRY_HOLDS, starved.ends_low && starved.edges <= 1, starved);
	if (starved.ends_low)
		report_verdict(CLEARING_RELEASES, !watch_irq(pins, 500, feed).ends_low, NULL);
}

/* The driver's next probe turns the timer off. */
void test_irq_inferences(const int *pins)
{
	if (test_time_base(pins))
		test_watchdog(pins);
	else
		report_untested(SQUARE_WAVE, CLEARING_RELEASES, "/IRQ never moved; is it wired?");
}
