// SPDX-License-Identifier: GPL-2.0
/*
 * judge HZ MACHINES: send frames on so many made-up machines whose clock counts at HZ, or
 * at any rate if HZ is "any", and judge each edge by true time. Prints the first fault.
 */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "machine.h"
#include "wire/gpio.h"

/* From the datasheets */
#define PHASE_3V_NS		3340
#define PHASE_5V_NS		1670
#define CS_SETUP_NS		500
#define CS_HOLD_NS		700
#define CS_HIGH_NS		4000
#define DATA_SETUP_NS		120
#define DATA_HOLD_NS		500
#define LONGEST_PHASE_NS	125000

/* The phase at the lowest rate that the driver takes for an HT1622 */
#define SLOW_PHASE_NS		100200
#define FRAMES			6
#define FRAME_BITS		24

static unsigned int phase_ns;
static u64 moved_ns[PINS];

/* What the chip has seen of a frame */
static struct {
	u32 bits;
	unsigned int clocks;
	u64 longest_phase_ns;
} seen;

void fail(const char *text, ...)
{
	va_list args;

	va_start(args, text);
	vprintf(text, args);
	va_end(args);
	printf("; clock %llu Hz, reading %u ns, trip %u ns, controller %d, phase %u ns\n",
	       machine.clock_hz, machine.reading_ns, machine.trip_ns, machine.controller, phase_ns);
	exit(1);
}

static void demand(enum pin since, u64 true_ns, unsigned int least_ns, const char *what)
{
	if (true_ns - moved_ns[since] < least_ns)
		fail("short %s: %llu ns, not %u", what, true_ns - moved_ns[since], least_ns);
}

void judge_edge(enum pin pin, bool level, u64 true_ns)
{
	if (pin == PIN_CS && level) {
		demand(PIN_CS, true_ns, CS_HIGH_NS, "/CS high");
	} else if (pin == PIN_CS) {
		demand(PIN_WR, true_ns, CS_HOLD_NS, "/CS hold");
		demand(PIN_RD, true_ns, CS_HOLD_NS, "/CS hold");
	} else if (pin == PIN_RD) {
		demand(PIN_RD, true_ns, 2 * phase_ns, "/RD phase");
		seen.clocks += !level;
	} else if (pin == PIN_WR) {
		demand(PIN_CS, true_ns, CS_SETUP_NS, "/CS set-up");
		demand(PIN_WR, true_ns, phase_ns, "/WR phase");
		if (moved_ns[PIN_WR] > moved_ns[PIN_CS])
			seen.longest_phase_ns = max(seen.longest_phase_ns,
						    true_ns - moved_ns[PIN_WR]);
	} else if (!machine.levels[PIN_WR]) {
		demand(PIN_WR, true_ns, DATA_HOLD_NS, "DATA hold");
	}

	if (pin == PIN_WR && !level) {
		demand(PIN_DATA, true_ns, DATA_SETUP_NS, "DATA set-up");
		seen.bits = seen.bits << 1 | machine.levels[PIN_DATA];
		seen.clocks++;
	}
	moved_ns[pin] = true_ns;
}

/* Nothing takes a pin away on these machines. */
int vklcd_gpio_reclaim_pins(struct vklcd_gpio *gpio)
{
	return 0;
}

/* A number from @least to @most, in which each power of two is about as likely */
static unsigned int random_size(unsigned int least, unsigned int most)
{
	unsigned int size;

	do {
		size = 1 << random_below(30);
		size += random_below(size);
	} while (size < least || size > most);

	return size;
}

static void invent_machine(const char *hz)
{
	machine = (struct machine){
		.clock_hz = strcmp(hz, "any") ? strtoul(hz, NULL, 10) : random_size(100, 1 << 29),
		.reading_ns = random_size(4, 1500),
		.trip_ns = random_size(2, 300),
		.controller = random_below(CONTROLLERS),
		.slowness = 1 + random_below(3),
		.longest_interrupt_ns = random_size(100, 2 * LONGEST_PHASE_NS),
	};
	machine.true_ns = 1000000 + random_below(20000000);
	machine.give_up_ns = machine.true_ns + 1000000000;
	if (machine.controller == DISTANT)
		machine.trip_ns += 200;
	if (random_below(2))
		machine.calls_per_interrupt = random_size(10, 10000);
	memset(moved_ns, 0, sizeof(moved_ns));
}

static void judge_lateness(bool said_late, bool interrupted)
{
	bool clock_can_tell = machine.clock_hz >= 32768;

	if (clock_can_tell && seen.longest_phase_ns > LONGEST_PHASE_NS && !said_late)
		fail("a phase of %llu ns went unnoticed", seen.longest_phase_ns);

	/* A phase may seem two steps longer than it is, so steps near the limit cause resends. */
	if (said_late && !interrupted && phase_ns < SLOW_PHASE_NS &&
	    (clock_can_tell || machine.clock_hz <= 8000))
		fail("needless resend: no phase was over %llu ns", seen.longest_phase_ns);
}

/* @stormy: the machine has had interrupts in a row, which a driver may take for a coarse clock. */
static void judge_frame(struct vklcd_gpio *gpio, bool stormy)
{
	u32 bits = random_below(1 << FRAME_BITS);
	struct vklcd_bits frame = { FRAME_BITS, { bits >> 16, bits >> 8, bits } };
	/* Whatever the clock, a phase needs no more than two delays and a dozen calls. */
	u64 most_ns = phase_ns + 5000 +
		      12 * machine.slowness * (machine.reading_ns + machine.trip_ns);
	bool interrupted = stormy || machine.calls_per_interrupt, reads = !random_below(3);
	u8 nibble;
	int ret;

	memset(&seen, 0, sizeof(seen));
	if (reads && machine.controller != WRITE_ONLY) {
		ret = vklcd_gpio_transport.receive(&gpio->wire, &frame, &nibble, 1);
		seen.clocks -= 4;
	} else {
		ret = vklcd_gpio_transport.send(&gpio->wire, &frame);
	}

	if (ret < 0 || seen.bits != bits || seen.clocks != FRAME_BITS)
		fail("sent %x, but got %x in %u clocks: %d", bits, seen.bits, seen.clocks, ret);
	if (!interrupted && seen.longest_phase_ns > most_ns)
		fail("slow phase: %llu ns", seen.longest_phase_ns);
	if (gpio->wire.lcd.chip->max_phase_us)
		judge_lateness(ret == VKLCD_WIRE_OVERRUN, interrupted);
}

static void judge_machine(void)
{
	static const unsigned int phases[] = { PHASE_3V_NS, PHASE_5V_NS, SLOW_PHASE_NS };
	struct vklcd_chip chip = { .max_phase_us = random_below(2) ? LONGEST_PHASE_NS / 1000 : 0 };
	struct vklcd_bus bus = { };
	struct vklcd_gpio gpio = { .wire.lcd.chip = &chip, .bus = &bus };
	struct vklcd_pin *pins[PINS] = { &gpio.cs, &bus.wr, &gpio.rd, &bus.data };
	bool stormy = !random_below(4);

	phase_ns = phases[random_below(ARRAY_SIZE(phases))];
	/* A board may ask for any rate, so the end of a phase may fall anywhere in a step. */
	if (phase_ns < SLOW_PHASE_NS && random_below(2))
		phase_ns += random_below(2000);
	gpio.wire.phase_ns = phase_ns;

	for (enum pin pin = 0; pin < PINS; pin++) {
		pins[pin]->desc = pin_gpio(pin);
		vklcd_pin_calibrate(pins[pin]);
	}

	/* The driver measures the clock as its first frame starts. */
	machine.storm_calls = stormy ? random_below(20) : 0;
	for (unsigned int i = 0; i < FRAMES; i++) {
		judge_frame(&gpio, stormy);

		/* The CPU changes its speed, in an idle time. */
		if (random_below(2)) {
			machine.slowness = 1 + random_below(3);
			machine.true_ns += CS_HIGH_NS + random_below(10000);
		}
	}
}

int main(int argc, char **argv)
{
	if (argc != 3)
		return 2;

	for (int i = 0; i < atoi(argv[2]); i++) {
		invent_machine(argv[1]);
		judge_machine();
	}

	return 0;
}
