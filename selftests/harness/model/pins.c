// SPDX-License-Identifier: GPL-2.0
/*
 * A chip that is its own GPIO controller, so that it can answer /RD and drive
 * /IRQ. Its GPIOs are in the order of enum pin. With the property "sleeps" it
 * stands for an I2C expander, whose interrupts nest in a thread of its own. The
 * property "second" names another chip, which has GPIO 5 for /CS and shares /WR,
 * DATA and /RD.
 *
 *   posted NS WAKE-NS      a write reaches its pin up to NS late, as behind PCIe, and
 *                          WAKE-NS late after a pause. A read waits for earlier writes.
 *   fail-calls AFTER COUNT let so many calls work, and then so many fail
 *   fail-output COUNT      refuse so often to make DATA an output again
 *   take-data              make DATA an input, as another device's pinctrl state would
 *   write-only 0|1         outputs cannot be read
 */

#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/prandom.h>
#include <linux/property.h>

#include "gpio-front-end.h"

#define STALL_US	200
#define STALL_AFTER_BITS 5
#define GPIO_SECOND_CS	(PIN_IRQ + 1)
#define LINK_PAUSE_NS	3000

struct pins {
	struct gpio_front_end front;

	unsigned int posted_ns;
	unsigned int wake_ns;
	struct rnd_state random;
	u64 last_arrival_ns;

	unsigned int calls_to_failure;
	unsigned int failing_calls;
	unsigned int failing_outputs;
	unsigned int write_only;
};

static void pins_data_direction(struct model *model, bool output)
{
	raw_spin_lock_irq(&model->lock);
	wire_data_direction(model, output);
	raw_spin_unlock_irq(&model->lock);
}

static int pins_control(struct model *model, const char *line)
{
	struct pins *pins = model->front_end;

	if (!strcmp(line, "take-data")) {
		pins_data_direction(model, false);
		return 0;
	}

	if (sscanf(line, "posted %u %u", &pins->posted_ns, &pins->wake_ns) == 2 ||
	    sscanf(line, "fail-calls %u %u", &pins->calls_to_failure, &pins->failing_calls) == 2 ||
	    sscanf(line, "fail-output %u", &pins->failing_outputs) == 1 ||
	    sscanf(line, "write-only %u", &pins->write_only) == 1)
		return 0;

	return -ENOENT;
}

/* Whether "fail-calls" strikes this GPIO call, which must then leave the pins alone */
static bool pins_call_fails(struct pins *pins)
{
	if (!pins->failing_calls)
		return false;

	if (pins->calls_to_failure) {
		pins->calls_to_failure--;
		return false;
	}

	pins->failing_calls--;
	pins->front.model->rx.may_be_cut = true;
	if (pins->front.second)
		pins->front.second->rx.may_be_cut = true;

	return true;
}

/* Returns when a write that is made @now reaches its pin. Writes stay in order. */
static u64 pins_arrival(struct pins *pins, u64 now)
{
	u64 delay = prandom_u32_state(&pins->random) % pins->posted_ns;

	if (now > pins->last_arrival_ns + LINK_PAUSE_NS && prandom_u32_state(&pins->random) % 2)
		delay += pins->wake_ns;
	pins->last_arrival_ns = max(pins->last_arrival_ns, now + delay);

	return pins->last_arrival_ns;
}

/* Move the pins of one chip, whose /CS is @cs_gpio. */
static void pins_move(struct pins *pins, struct model *model, unsigned int cs_gpio,
		      unsigned long mask, unsigned long bits, u64 now)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&model->lock, flags);
	model->count.pin_calls++;
	for (enum pin pin = PIN_CS; pin < PIN_IRQ; pin++) {
		unsigned long gpio = BIT(pin == PIN_CS ? cs_gpio : pin);

		if (mask & gpio && pins->posted_ns)
			wire_pin(model, pin, bits & gpio, now);
		else if (mask & gpio)
			wire_pin_now(model, pin, bits & gpio, now);
	}
	raw_spin_unlock_irqrestore(&model->lock, flags);
}

/* Hold /WR still for "stall", as if the host had taken an interrupt in mid-frame. */
static void pins_maybe_stall(struct model *model, unsigned long mask)
{
	if (mask & BIT(PIN_WR) && model->fault.stalls && model->rx.active && !model->rx.deaf &&
	    model->rx.bits == STALL_AFTER_BITS) {
		model->fault.stalls--;
		model->fault.stalled = true;
		udelay(STALL_US);
	}
}

static int pins_set_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	struct pins *pins = gpiochip_get_data(gc);
	struct model *model = pins->front.model;
	u64 now;

	pins_maybe_stall(model, *mask);
	now = ktime_get_raw_ns();
	might_sleep_if(gc->can_sleep);
	if (irqs_disabled())
		model_violation(model, "a pin was moved with interrupts off");
	if (pins_call_fails(pins))
		return -EIO;

	if (pins->posted_ns)
		now = pins_arrival(pins, now);
	pins_move(pins, model, PIN_CS, *mask, *bits, now);

	if (pins->front.second) {
		pins_move(pins, pins->front.second, GPIO_SECOND_CS, *mask, *bits, now);
		if (!model->level[PIN_CS] && !pins->front.second->level[PIN_CS])
			model_violation(model, "two chips are selected");
	}

	return 0;
}

static int pins_set(struct gpio_chip *gc, unsigned int pin, int value)
{
	unsigned long mask = BIT(pin), bits = value ? mask : 0;

	return pins_set_multiple(gc, &mask, &bits);
}

static int pins_get(struct gpio_chip *gc, unsigned int pin)
{
	struct pins *pins = gpiochip_get_data(gc);
	struct model *second = pins->front.second;

	might_sleep_if(gc->can_sleep);
	if (pins_call_fails(pins) || (pins->write_only && pin != PIN_IRQ))
		return -EIO;

	while (pins->posted_ns && ktime_get_raw_ns() < pins->last_arrival_ns)
		continue;

	if (pin == GPIO_SECOND_CS)
		return second->level[PIN_CS];
	if (pin == PIN_DATA)
		return wire_data_level(second && second->rx.drives ? second : pins->front.model);

	return pins->front.model->level[pin];
}

static int pins_set_direction(struct gpio_chip *gc, unsigned int pin, bool output)
{
	struct pins *pins = gpiochip_get_data(gc);

	if (pins_call_fails(pins))
		return -EIO;
	if (pin != PIN_DATA)
		return 0;

	if (output && pins->failing_outputs) {
		pins->failing_outputs--;
		return -EIO;
	}

	pins_data_direction(pins->front.model, output);
	if (pins->front.second)
		pins_data_direction(pins->front.second, output);

	return 0;
}

static int pins_get_direction(struct gpio_chip *gc, unsigned int pin)
{
	struct pins *pins = gpiochip_get_data(gc);
	bool input = pin == PIN_IRQ || (pin == PIN_DATA && !pins->front.model->host_drives_data);

	return input ? GPIO_LINE_DIRECTION_IN : GPIO_LINE_DIRECTION_OUT;
}

static int pins_direction_input(struct gpio_chip *gc, unsigned int pin)
{
	return pins_set_direction(gc, pin, false);
}

static int pins_direction_output(struct gpio_chip *gc, unsigned int pin, int value)
{
	int ret = pins_set_direction(gc, pin, true);

	if (ret)
		return ret;

	return pins_set(gc, pin, value);
}

int pins_probe(struct device *dev)
{
	struct pins *pins = devm_kzalloc(dev, sizeof(*pins), GFP_KERNEL);
	struct gpio_chip *gc;
	int ret;

	if (!pins)
		return -ENOMEM;

	prandom_seed_state(&pins->random, 1);
	gc = &pins->front.gc;
	gc->ngpio = 1 + (device_property_present(dev, "second") ? GPIO_SECOND_CS : PIN_IRQ);
	gc->get = pins_get;
	gc->set = pins_set;
	gc->set_multiple = pins_set_multiple;
	gc->get_direction = pins_get_direction;
	gc->direction_input = pins_direction_input;
	gc->direction_output = pins_direction_output;
	pins->front.irq_gpio = PIN_IRQ;

	ret = devm_gpio_front_end_add(dev, &pins->front);
	if (!ret)
		pins->front.model->control = pins_control;

	return ret;
}
