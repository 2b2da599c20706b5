// SPDX-License-Identifier: GPL-2.0
/* Frames on GPIOs: each edge, the wait after it, and what to do when a GPIO call fails */

#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/sched/clock.h>
#include <linux/time64.h>

#include "gpio.h"

/* A wait of at least this length sleeps, unless the chip limits the length of a phase. */
#define VKLCD_SLEEP_NS		50000
/* With a longer step of the clock as its margin, polling would be no quicker than udelay(). */
#define VKLCD_MAX_POLL_STEP_NS	1500
/* Enough readings for a fast CPU to see a 32 kHz clock step */
#define VKLCD_CLOCK_READINGS	10000
/* Readings are rounded to nanoseconds, so equal gaps can seem to differ, but by less than this. */
#define VKLCD_ROUNDING_NS	3
/* A GPIO controller that answers a read within this time is on the SoC, not behind PCIe. */
#define VKLCD_ON_SOC_READ_NS	400
#define VKLCD_PIN_READINGS	8

/*
 * local_clock() advances in steps, so a reading is up to one step old. Returns no
 * less than that step, and a second for a clock that does not move meanwhile.
 *
 * The gap between two readings is a whole number of steps, even if an interrupt
 * falls in it. So is the change from one gap to the next, which also shows a step
 * that is shorter than a reading takes. A per-CPU clock will do, as migrating to
 * another CPU takes longer than a phase.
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
		/* Add 1 us, as udelay() may use a coarse clock and end up to a step early. */
		udelay(us + 1);
}

/* Returns the time at which the wait ended. */
static u64 vklcd_gpio_wait_until(u64 deadline_ns)
{
	u64 now;

	do {
		now = local_clock();
	} while (now < deadline_ns);

	return now;
}

/* Keep the first error of a frame. */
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
 * Returns the time from which the phase after a write to @pin is counted.
 *
 * Behind PCIe, as on a Raspberry Pi 5, writes reach the pin late and in bunches. A
 * read cannot overtake them, so once it returns the edge has happened.
 *
 * The edge came before the read's answer left the controller, and the next edge
 * comes only when its write has got there. Both trips lie within the phase, and
 * together last as long as the quickest read. Counting that time as part of the
 * phase keeps an on-chip controller at full speed. It is not counted for a distant
 * controller, whose writes may travel faster than its reads.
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

	/* The CPU's speed varies, so time another read. The phase has to be waited out anyway. */
	vklcd_gpio_record_error(gpio, vklcd_pin_get_value(pin));
	read_ns = local_clock() - now;
	if (read_ns + step_ns >= VKLCD_ON_SOC_READ_NS)
		return now;	/* An interrupt has spoilt the measurement. */

	/* The clock may have made even the quickest read seem a step longer than it was. */
	pin->read_ns = min_t(u32, pin->read_ns, read_ns);

	return now - pin->read_ns + min(pin->read_ns, step_ns);
}

/* Find out whether @pin, which has just been made an output, has to be read back. */
void vklcd_pin_calibrate(struct vklcd_pin *pin)
{
	pin->sleeps = gpiod_cansleep(pin->desc) > 0;
	pin->read_ns = U32_MAX;

	/*
	 * An expander needs no read, as its calls return only once the pin has changed.
	 * gpiolib's proxy also says that it sleeps, but may hide any kind of controller.
	 */
	if (pin->sleeps && !gpiod_is_shared(pin->desc))
		return;

	for (unsigned int i = 0; i < VKLCD_PIN_READINGS; i++) {
		u64 start_ns = local_clock();

		/* Some controllers can only be written. */
		if (vklcd_pin_get_value(pin) < 0)
			return;

		pin->read_back = true;
		pin->read_ns = min_t(u64, pin->read_ns, local_clock() - start_ns);
	}
}

/*
 * Returns the deadline @ns after @edge_ns, for the caller to poll, with a step as
 * margin for the age of that reading. If the clock is too coarse for that, delays
 * for @ns here and returns 0. Polling is preferred, because even ndelay() rounds up
 * to whole microseconds on some architectures.
 */
static __always_inline u64 vklcd_gpio_deadline_or_delay(struct vklcd_gpio *gpio, u64 edge_ns,
							unsigned int ns)
{
	if (gpio->poll_clock)
		return edge_ns + ns + gpio->clock_step_ns;

	vklcd_gpio_delay(gpio, ns);

	return 0;
}

/* Set @pin, where 1 pulls /CS, /WR or /RD low. Returns the deadline @ns after that edge. */
static __always_inline u64 vklcd_gpio_set_pin(struct vklcd_gpio *gpio, struct vklcd_pin *pin,
					      int value, unsigned int ns)
{
	/* The setter's time adds to every phase, so avoid _cansleep's overhead where possible. */
	if (pin->sleeps)
		vklcd_gpio_record_error(gpio, gpiod_set_value_cansleep(pin->desc, value));
	else
		vklcd_gpio_record_error(gpio, gpiod_set_value(pin->desc, value));

	return vklcd_gpio_deadline_or_delay(gpio, vklcd_pin_get_edge_time(gpio, pin), ns);
}

/* After an edge of /WR, check for an overrun. Timing from before the edge can only overcount. */
static __always_inline void vklcd_gpio_check_overrun(struct vklcd_gpio *gpio, u64 before_ns)
{
	u64 limit_ns = gpio->wire.lcd.chip->max_phase_us * NSEC_PER_USEC;

	/* Either the chip has no limit, or the clock is too coarse to tell. */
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

	/* On an expander, one transfer can set both pins. */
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
 * Select the chip and clock @bits out, up to the first error: a chip drops what
 * is incomplete, but would obey a wrong bit. Interrupts stay on, since a late
 * edge is only slow.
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

/*
 * Return the pins to idle, if a failed GPIO call has left them in doubt. Until
 * this succeeds a chip may still be selected, or DATA may be an input, so no
 * display on @bus can send a frame. The caller holds the bus's lock.
 */
int vklcd_gpio_recover(struct vklcd_bus *bus)
{
	struct vklcd_gpio *gpio = bus->to_recover;

	if (!gpio)
		return 0;

	gpio->error = 0;
	gpio->poll_clock = false;
	vklcd_gpio_delay(gpio, VKLCD_WIRE_CS_HOLD_NS);

	/* Raise /CS first: a chip that is still selected would take the rise of /WR for a bit. */
	vklcd_gpio_set_pin(gpio, &gpio->cs, 0, VKLCD_WIRE_CS_HIGH_NS);
	if (gpio->error)
		return gpio->error;

	vklcd_gpio_set_pin(gpio, &bus->wr, 0, gpio->wire.phase_ns);
	if (gpio->rd.desc)
		vklcd_gpio_set_pin(gpio, &gpio->rd, 0, 2 * gpio->wire.phase_ns);
	vklcd_gpio_record_error(gpio, gpiod_direction_output(bus->data.desc, bus->data_level));
	if (!gpio->error)
		bus->to_recover = NULL;

	return gpio->error;
}

/* Raise /CS. The last high phase of /WR or /RD has already covered its hold time. */
static void vklcd_gpio_deselect(struct vklcd_gpio *gpio)
{
	if (!gpio->error)
		gpio->bus->next_frame_ns = vklcd_gpio_set_pin(gpio, &gpio->cs, 0,
							      VKLCD_WIRE_CS_HIGH_NS);
}

/* Returns what &vklcd_transport.send is to return for the frame that has just ended. */
static int vklcd_gpio_finish_frame(struct vklcd_gpio *gpio)
{
	int error = gpio->error;

	if (!error)
		return gpio->overrun ? VKLCD_WIRE_LATE : 0;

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

	ret = vklcd_gpio_recover(gpio->bus);
	if (ret)
		return ret;

	vklcd_gpio_select_and_send(gpio, frame);
	vklcd_gpio_deselect(gpio);

	return vklcd_gpio_finish_frame(gpio);
}

/* A phase of /RD is twice as long as one of /WR. */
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

	ret = vklcd_gpio_recover(bus);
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

	return vklcd_gpio_finish_frame(gpio);
}

const struct vklcd_transport vklcd_gpio_transport = {
	.send = vklcd_gpio_send,
	.receive = vklcd_gpio_receive,
	.rate_property = "clock-frequency",
};
