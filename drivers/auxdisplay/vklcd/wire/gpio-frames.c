// SPDX-License-Identifier: GPL-2.0
/* Bit-banging frames on GPIOs: the timing of each edge, and recovery from a failed GPIO call */

#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/gpio/consumer.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/sched/clock.h>
#include <linux/time64.h>

#include "gpio.h"

/*
 * Delays at least this long sleep instead of spinning, unless the chip limits the length of a
 * phase (half a cycle of /WR).
 */
#define VKLCD_SLEEP_NS		50000
/*
 * The coarsest resolution of local_clock() at which polling it is worthwhile. Each polled wait
 * is lengthened by one step of the clock, so beyond this udelay() is as fast.
 */
#define VKLCD_MAX_POLL_STEP_NS	1500
/* How often to read local_clock() to find its step; enough for a fast CPU and a 32 kHz clock */
#define VKLCD_CLOCK_READINGS	10000
/*
 * local_clock() rounds to nanoseconds, so two equal intervals can appear to differ. A
 * difference below this value is such a rounding error, not a step of the clock.
 */
#define VKLCD_ROUNDING_NS	3
/* A GPIO controller whose reads take less than this is assumed to be on the SoC, not on PCIe. */
#define VKLCD_ON_SOC_READ_NS	400
#define VKLCD_PIN_READINGS	8

/*
 * Measure the resolution ("step") of local_clock(); any reading may be up to one step old.
 * Returns an upper bound on the step in ns, or about a second if the clock did not advance.
 *
 * The interval between two readings is a multiple of the step, even if an interrupt falls in
 * it. So is the difference between two consecutive intervals, and the smallest such difference
 * reveals the step even if that is shorter than one call of local_clock(). A per-CPU clock is
 * good enough, as migrating to another CPU takes longer than a /WR phase.
 */
static u32 vklcd_measure_clock_step(void)
{
	s64 then = local_clock(), last_gap = 0, step_ns = NSEC_PER_SEC;

	for (unsigned int i = 0; i < VKLCD_CLOCK_READINGS; i++) {
		s64 gap = local_clock() - then, change = abs(gap - last_gap);

		if (change >= VKLCD_ROUNDING_NS)
			step_ns = min(step_ns, change);
		then += gap;
		last_gap = gap;
	}

	return step_ns + VKLCD_ROUNDING_NS;
}

static void vklcd_gpio_delay(struct vklcd_gpio *gpio, unsigned int ns)
{
	unsigned int us = DIV_ROUND_UP(ns, NSEC_PER_USEC);

	if (ns >= VKLCD_SLEEP_NS && !gpio->wire.lcd.chip->max_phase_us)
		fsleep(us);
	else
		/* Add 1 us, as udelay() on a coarse timer may return up to one tick early. */
		udelay(us + 1);
}

/* Busy-wait until local_clock() reaches @deadline_ns. Returns the last reading of the clock. */
static u64 vklcd_gpio_wait_until(u64 deadline_ns)
{
	u64 now;

	do {
		now = local_clock();
	} while (now < deadline_ns);

	return now;
}

/* Record @result of a GPIO call in @gpio->error, if it is the first error in this frame. */
static __always_inline void vklcd_gpio_record_error(struct vklcd_gpio *gpio, int result)
{
	if (unlikely(result < 0) && !gpio->error)
		gpio->error = result;
}

static __always_inline int vklcd_pin_get_value(struct vklcd_pin *pin)
{
	return pin->sleeps ? gpiod_get_value_cansleep(pin->desc) : gpiod_get_value(pin->desc);
}

/*
 * Call this after a write to @pin. Returns the local_clock() time from which to count the delay
 * until the next edge.
 *
 * Behind PCIe, as on a Raspberry Pi 5, writes are posted, and reach the pin late and in bursts.
 * A read cannot overtake them, so once a read of the pin returns, the edge has happened.
 *
 * The edge happened before the read's reply left the controller, and the next edge happens only
 * when the next write arrives there. Both latencies therefore fall between the two edges, and
 * together they last as long as the fastest read. For a controller on the SoC, that time is
 * deducted from the delay, to keep the full bit rate. Nothing is deducted for a slower
 * controller, whose writes may have less latency than its reads.
 */
static __always_inline u64 vklcd_pin_get_edge_time(struct vklcd_gpio *gpio, struct vklcd_pin *pin)
{
	u32 step_ns = gpio->clock_step_ns;
	u64 now, read_ns;

	if (pin->read_back)
		vklcd_gpio_record_error(gpio, vklcd_pin_get_value(pin));
	now = local_clock();
	if (!pin->read_back || pin->read_ns + step_ns >= VKLCD_ON_SOC_READ_NS)
		return now;

	/*
	 * The read time changes with the CPU's frequency, so measure it again. The extra read
	 * is normally free, as it falls within the delay until the next edge.
	 */
	vklcd_gpio_record_error(gpio, vklcd_pin_get_value(pin));
	read_ns = local_clock() - now;
	if (read_ns + step_ns >= VKLCD_ON_SOC_READ_NS)
		return now;	/* An interrupt has spoilt the measurement. */

	/* Deduct one clock step less than the read time, which may be overestimated by a step. */
	pin->read_ns = min_t(u32, pin->read_ns, read_ns);

	return now - pin->read_ns + min(pin->read_ns, step_ns);
}

/*
 * Decide whether each write to the new output @pin must be flushed by reading the pin back, and
 * measure how long such a read takes.
 */
void vklcd_pin_calibrate(struct vklcd_pin *pin)
{
	pin->sleeps = gpiod_cansleep(pin->desc) > 0;
	pin->read_ns = U32_MAX;

	/*
	 * A GPIO expander needs no read-back, as its calls return only once the pin has
	 * changed. A shared-GPIO proxy also reports that it can sleep, but the controller
	 * behind the proxy may be of any kind, so a proxy is read back.
	 */
	if (pin->sleeps && !gpiod_is_shared(pin->desc))
		return;

	for (unsigned int i = 0; i < VKLCD_PIN_READINGS; i++) {
		u64 start_ns = local_clock();

		/* Some GPIO controllers cannot read an output, so no read-back is possible. */
		if (vklcd_pin_get_value(pin) < 0)
			return;

		pin->read_back = true;
		pin->read_ns = min_t(u64, pin->read_ns, local_clock() - start_ns);
	}
}

/*
 * Returns the local_clock() deadline @ns after @edge_ns, for the caller to poll. One step of
 * the clock is added, since @edge_ns may be that much out of date. If this frame is not timed
 * by polling, delays for @ns here and returns 0. Polling is preferred, because even ndelay()
 * rounds up to whole microseconds on some architectures.
 */
static __always_inline u64 vklcd_gpio_deadline_or_delay(struct vklcd_gpio *gpio, u64 edge_ns,
							unsigned int ns)
{
	if (gpio->poll_clock)
		return edge_ns + ns + gpio->clock_step_ns;

	vklcd_gpio_delay(gpio, ns);

	return 0;
}

/*
 * Set @pin to the logical @value; /CS, /WR and /RD are active low, so 1 pulls them low. Returns
 * the deadline @ns after the edge, to be passed to vklcd_gpio_wait_until().
 */
static __always_inline u64 vklcd_gpio_set_pin(struct vklcd_gpio *gpio, struct vklcd_pin *pin,
					      int value, unsigned int ns)
{
	/* This call lengthens every phase, so avoid the slower _cansleep variant if possible. */
	if (pin->sleeps)
		vklcd_gpio_record_error(gpio, gpiod_set_value_cansleep(pin->desc, value));
	else
		vklcd_gpio_record_error(gpio, gpiod_set_value(pin->desc, value));

	return vklcd_gpio_deadline_or_delay(gpio, vklcd_pin_get_edge_time(gpio, pin), ns);
}

/*
 * Call this after each edge of /WR, with a time @before_ns taken before the edge. Sets
 * @gpio->overrun if the phase that just ended may have exceeded the chip's limit. The phase is
 * measured from before its first edge to after its last, so it is never underestimated.
 */
static __always_inline void vklcd_gpio_check_overrun(struct vklcd_gpio *gpio, u64 before_ns)
{
	u64 limit_ns = gpio->wire.lcd.chip->max_phase_us * NSEC_PER_USEC;

	/* Skip the check if the chip has no limit, or the clock is too coarse to measure it. */
	if (limit_ns <= gpio->clock_step_ns)
		return;

	if (gpio->last_edge_ns &&
	    local_clock() - gpio->last_edge_ns + gpio->clock_step_ns > limit_ns)
		gpio->overrun = true;
	gpio->last_edge_ns = before_ns;
}

/* Pull /WR low and put @level on DATA. Returns the deadline after which /WR may rise. */
static __always_inline u64 vklcd_gpio_start_bit(struct vklcd_gpio *gpio, bool level)
{
	struct vklcd_bus *bus = gpio->bus;
	bool changes = level != bus->data_level;
	u64 phase_end_ns, settled_ns;

	bus->data_level = level;

	/* On a GPIO expander, set /WR and DATA together, which saves a bus transfer. */
	if (bus->wr.sleeps && changes && !bus->wr.read_back && !bus->data.read_back) {
		struct gpio_desc *pins[] = { bus->wr.desc, bus->data.desc };
		unsigned long levels = BIT(0) | level << 1;

		vklcd_gpio_record_error(gpio,
					gpiod_set_array_value_cansleep(ARRAY_SIZE(pins), pins, NULL,
								       &levels));
		return vklcd_gpio_deadline_or_delay(gpio, local_clock(), gpio->wire.phase_ns);
	}

	phase_end_ns = vklcd_gpio_set_pin(gpio, &bus->wr, 1, gpio->wire.phase_ns);
	if (!changes || gpio->error)
		return phase_end_ns;

	/* DATA is set within the low phase of /WR, so that the call does not lengthen the bit. */
	settled_ns = vklcd_gpio_set_pin(gpio, &bus->data, level, VKLCD_WIRE_SETUP_NS);

	return max(phase_end_ns, settled_ns);
}

/*
 * Assert /CS and clock out @bits. Stop at the first GPIO error, because the chip discards an
 * incomplete command or nibble, but would act on one with a wrong bit. Interrupts stay enabled:
 * a delayed edge only stretches the clock.
 */
static void vklcd_gpio_select_and_send(struct vklcd_gpio *gpio, const struct vklcd_bits *bits)
{
	u64 now, deadline_ns;

	if (!gpio->clock_step_ns)
		gpio->clock_step_ns = vklcd_measure_clock_step();

	gpio->last_edge_ns = 0;
	gpio->error = 0;
	gpio->overrun = false;
	gpio->poll_clock = gpio->clock_step_ns <= VKLCD_MAX_POLL_STEP_NS &&
			   gpio->wire.phase_ns < VKLCD_SLEEP_NS;

	vklcd_gpio_wait_until(gpio->bus->next_frame_ns);
	now = vklcd_gpio_wait_until(vklcd_gpio_set_pin(gpio, &gpio->cs, 1, VKLCD_WIRE_CS_SETUP_NS));

	for (unsigned int i = 0; i < bits->count && !gpio->error; i++) {
		deadline_ns = vklcd_gpio_start_bit(gpio, bits->bytes[i / 8] & 0x80 >> i % 8);
		vklcd_gpio_check_overrun(gpio, now);
		if (gpio->error)
			break;
		now = vklcd_gpio_wait_until(deadline_ns);

		deadline_ns = vklcd_gpio_set_pin(gpio, &gpio->bus->wr, 0, gpio->wire.phase_ns);
		vklcd_gpio_check_overrun(gpio, now);
		now = vklcd_gpio_wait_until(deadline_ns);
	}
}

/* As vklcd_gpio_set_pin(), for a pin that may have become an input. gpiolib would not set that. */
static void vklcd_gpio_restore_pin(struct vklcd_gpio *gpio, struct vklcd_pin *pin, int value,
				   unsigned int ns)
{
	vklcd_gpio_record_error(gpio, gpiod_direction_output(pin->desc, value));
	vklcd_gpio_deadline_or_delay(gpio, vklcd_pin_get_edge_time(gpio, pin), ns);
}

/*
 * Return the pins to their idle levels, if a failed GPIO call left them in an unknown state.
 * Until this succeeds a chip may still be selected, or DATA may be an input, so no display on
 * @bus can send a frame. The caller holds @bus->lock.
 */
int vklcd_gpio_recover(struct vklcd_bus *bus)
{
	struct vklcd_gpio *gpio = bus->to_recover;

	if (!gpio)
		return 0;

	gpio->error = 0;
	gpio->poll_clock = false;
	vklcd_gpio_delay(gpio, VKLCD_WIRE_CS_HOLD_NS);

	/* Raise /CS first: a chip that is still selected would latch a bit when /WR rises. */
	vklcd_gpio_restore_pin(gpio, &gpio->cs, 0, VKLCD_WIRE_CS_HIGH_NS);
	if (gpio->error)
		return gpio->error;

	vklcd_gpio_restore_pin(gpio, &bus->wr, 0, gpio->wire.phase_ns);
	if (gpio->rd.desc)
		vklcd_gpio_restore_pin(gpio, &gpio->rd, 0, 2 * gpio->wire.phase_ns);
	vklcd_gpio_record_error(gpio, gpiod_direction_output(bus->data.desc, bus->data_level));
	if (!gpio->error)
		bus->to_recover = NULL;

	return gpio->error;
}

/* Raise /CS. No delay is needed first: the last high phase of /WR or /RD covers the hold time. */
static void vklcd_gpio_deselect(struct vklcd_gpio *gpio)
{
	if (!gpio->error)
		gpio->bus->next_frame_ns = vklcd_gpio_set_pin(gpio, &gpio->cs, 0,
							      VKLCD_WIRE_CS_HIGH_NS);
}

/* Make sure that the pins are outputs at their idle levels, as a frame needs them. */
static int vklcd_gpio_prepare_frame(struct vklcd_gpio *gpio)
{
	int ret = vklcd_gpio_recover(gpio->bus);

	if (!ret)
		ret = vklcd_gpio_reclaim_pins(gpio);

	return ret < 0 ? ret : 0;
}

/*
 * End a frame, and try to recover the pins if a GPIO call failed. Returns 0, VKLCD_WIRE_OVERRUN if
 * a /WR phase was too long, -EBUSY if a pin was taken during the frame, or the error of the first
 * failed call.
 */
static int vklcd_gpio_frame_result(struct vklcd_gpio *gpio)
{
	int error = gpio->error;

	if (!error && vklcd_gpio_reclaim_pins(gpio))
		return -EBUSY;
	if (!error)
		return gpio->overrun ? VKLCD_WIRE_OVERRUN : 0;

	/* If the recovery fails too, the next frame on the bus tries it again. */
	gpio->bus->to_recover = gpio;
	vklcd_gpio_recover(gpio->bus);

	return error;
}

static int vklcd_gpio_send(struct vklcd_wire *wire, const struct vklcd_bits *frame)
{
	struct vklcd_gpio *gpio = container_of(wire, struct vklcd_gpio, wire);
	int ret;

	guard(mutex)(&gpio->bus->lock);

	ret = vklcd_gpio_prepare_frame(gpio);
	if (ret)
		return ret;

	vklcd_gpio_select_and_send(gpio, frame);
	vklcd_gpio_deselect(gpio);

	return vklcd_gpio_frame_result(gpio);
}

/* Clock in one nibble, lowest bit first. The chip's top /RD rate is half its top /WR rate. */
static u8 vklcd_gpio_read_nibble(struct vklcd_gpio *gpio)
{
	unsigned int phase_ns = 2 * gpio->wire.phase_ns;
	u8 nibble = 0;

	for (unsigned int bit = 0; bit < VKLCD_NIBBLE_BITS && !gpio->error; bit++) {
		u64 phase_end_ns;
		int level;

		vklcd_gpio_wait_until(vklcd_gpio_set_pin(gpio, &gpio->rd, 1, phase_ns));

		phase_end_ns = vklcd_gpio_set_pin(gpio, &gpio->rd, 0, phase_ns);
		level = vklcd_pin_get_value(&gpio->bus->data);
		vklcd_gpio_record_error(gpio, level);
		vklcd_gpio_wait_until(phase_end_ns);

		nibble |= (level > 0) << bit;
	}

	return nibble;
}

static int vklcd_gpio_receive(struct vklcd_wire *wire, const struct vklcd_bits *header,
			      u8 *nibbles, unsigned int count)
{
	struct vklcd_gpio *gpio = container_of(wire, struct vklcd_gpio, wire);
	struct vklcd_bus *bus = gpio->bus;
	int ret;

	guard(mutex)(&bus->lock);

	ret = vklcd_gpio_prepare_frame(gpio);
	if (ret)
		return ret;

	vklcd_gpio_select_and_send(gpio, header);
	if (!gpio->error)
		vklcd_gpio_record_error(gpio, gpiod_direction_input(bus->data.desc));
	for (unsigned int i = 0; i < count; i++)
		nibbles[i] = vklcd_gpio_read_nibble(gpio);
	vklcd_gpio_deselect(gpio);

	/* The chip drives DATA until it sees /CS rise. */
	vklcd_gpio_wait_until(bus->next_frame_ns);
	if (!gpio->error)
		vklcd_gpio_record_error(gpio,
					gpiod_direction_output(bus->data.desc, bus->data_level));

	return vklcd_gpio_frame_result(gpio);
}

const struct vklcd_transport vklcd_gpio_transport = {
	.send = vklcd_gpio_send,
	.receive = vklcd_gpio_receive,
	.rate_property = "clock-frequency",
};
