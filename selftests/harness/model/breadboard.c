// SPDX-License-Identifier: GPL-2.0
/*
 * A GPIO controller with bias, numbered like a Raspberry Pi's header, and a chip that is wired to
 * it as the README says: /CS on GPIO 8, /WR on 11 and DATA on 10; also /RD on 24 and /IRQ on 25.
 * The property "second" names another chip, whose /CS is on 7.
 *
 *   mend              put all of the following right again
 *   wire CS WR DATA   move the chip's wires to other GPIOs; -1 leaves one open
 *   ground GPIO       tie a GPIO to ground
 *   supply GPIO       tie one to 3.3 V
 *   short GPIO GPIO   join two
 *   unpowered NF      take the chip's supply away, and leave it a capacitor
 *   hum HZ            let the mains reach a pin that nothing drives or pulls
 *   pull-up KILOHMS   the chip's pull-ups, at first 200
 *   load PF           each wire's capacitance, at first 50
 *   bias 0|1          whether the controller has bias. Without, it still reports success.
 */

#include <linux/ktime.h>
#include <linux/pinctrl/pinconf-generic.h>

#include "breadboard.h"

#define GPIO_SECOND_CS	7
#define GPIO_IRQ	25

struct breadboard {
	struct gpio_front_end front;
	/* Protects what follows. It is taken before a model's lock. */
	raw_spinlock_t lock;
	struct circuit circuit;
	/* The GPIOs that were requested, or driven high, since the last "clear" */
	unsigned long requested;
	unsigned long driven_high;
};

static const struct wiring right_wiring = {
	.gpio = { [PIN_CS] = 8, [PIN_WR] = 11, [PIN_DATA] = 10, [PIN_RD] = 24 },
	.pull_up_kohms = 200,
	.load_pf = 50,
	.has_bias = true,
};

static bool host_drives(const struct breadboard *board, int gpio)
{
	return gpio != NO_GPIO && board->circuit.pin[gpio].is_output;
}

/* An open wire is high, by the chip's pull-up; so are /RD and the second /CS unless driven. */
static bool level_at_chip(const struct breadboard *board, int gpio, bool only_if_driven)
{
	return gpio == NO_GPIO || (only_if_driven && !host_drives(board, gpio)) ||
	       circuit_level(&board->circuit, gpio);
}

static void move_chip_pins(struct breadboard *board, struct model *model, int cs_gpio, u64 now)
{
	const int *gpio = board->circuit.wiring.gpio;

	raw_spin_lock(&model->lock);
	/* A host that lets /CS or /WR float is not sending a frame, and breaks no rule of one. */
	if (!host_drives(board, cs_gpio) || !host_drives(board, gpio[PIN_WR]))
		model->unjudged = true;

	wire_data_direction(model, host_drives(board, gpio[PIN_DATA]));
	wire_pin_now(model, PIN_CS, level_at_chip(board, cs_gpio, cs_gpio == GPIO_SECOND_CS), now);
	for (enum pin pin = PIN_WR; pin <= PIN_RD; pin++)
		wire_pin_now(model, pin, level_at_chip(board, gpio[pin], pin == PIN_RD), now);

	if (host_drives(board, cs_gpio) && host_drives(board, gpio[PIN_WR]) && model->level[PIN_CS])
		model->unjudged = false;
	raw_spin_unlock(&model->lock);
}

/* Let time pass, and tell the chips what has become of their pins. */
static void settle(struct breadboard *board)
{
	u64 now = ktime_get_raw_ns();

	circuit_advance(&board->circuit, now);
	move_chip_pins(board, board->front.model, board->circuit.wiring.gpio[PIN_CS], now);
	if (board->front.second)
		move_chip_pins(board, board->front.second, GPIO_SECOND_CS, now);
}

static int breadboard_drive(struct gpio_chip *gc, unsigned int gpio, bool is_output, bool value)
{
	struct breadboard *board = gpiochip_get_data(gc);
	unsigned long flags;

	raw_spin_lock_irqsave(&board->lock, flags);
	settle(board);
	board->circuit.pin[gpio].is_output = is_output;
	board->circuit.pin[gpio].value = value;
	board->driven_high |= (unsigned long)value << gpio;
	settle(board);
	raw_spin_unlock_irqrestore(&board->lock, flags);

	return 0;
}

static int breadboard_set(struct gpio_chip *gc, unsigned int gpio, int value)
{
	return breadboard_drive(gc, gpio, true, value);
}

static int breadboard_direction_input(struct gpio_chip *gc, unsigned int gpio)
{
	return breadboard_drive(gc, gpio, false, false);
}

static int breadboard_get_direction(struct gpio_chip *gc, unsigned int gpio)
{
	return host_drives(gpiochip_get_data(gc), gpio) ? GPIO_LINE_DIRECTION_OUT :
							  GPIO_LINE_DIRECTION_IN;
}

static int breadboard_request(struct gpio_chip *gc, unsigned int gpio)
{
	struct breadboard *board = gpiochip_get_data(gc);

	set_bit(gpio, &board->requested);
	set_bit(gpio, &board->circuit.in_use);

	return 0;
}

/* As on a BCM2835, a GPIO that is released becomes an input and keeps its bias. */
static void breadboard_free(struct gpio_chip *gc, unsigned int gpio)
{
	breadboard_direction_input(gc, gpio);
}

static int breadboard_get(struct gpio_chip *gc, unsigned int gpio)
{
	struct breadboard *board = gpiochip_get_data(gc);
	struct model *model = board->front.model, *second = board->front.second;
	unsigned long flags;
	bool level;

	if (gpio == GPIO_IRQ)
		return model->level[PIN_IRQ];

	raw_spin_lock_irqsave(&board->lock, flags);
	settle(board);
	level = circuit_level(&board->circuit, gpio);
	if (second && second->rx.drives)
		model = second;
	if (model->rx.drives && gpio == board->circuit.wiring.gpio[PIN_DATA])
		level = wire_data_level(model);
	raw_spin_unlock_irqrestore(&board->lock, flags);

	return level;
}

static int breadboard_set_config(struct gpio_chip *gc, unsigned int gpio, unsigned long config)
{
	enum pin_config_param param = pinconf_to_config_param(config);
	struct breadboard *board = gpiochip_get_data(gc);
	unsigned long flags;

	if (!board->circuit.wiring.has_bias ||
	    (param != PIN_CONFIG_BIAS_DISABLE && param != PIN_CONFIG_BIAS_PULL_UP &&
	     param != PIN_CONFIG_BIAS_PULL_DOWN))
		return 0;

	raw_spin_lock_irqsave(&board->lock, flags);
	settle(board);
	board->circuit.pin[gpio].bias = param == PIN_CONFIG_BIAS_PULL_UP ? BIAS_UP :
					param == PIN_CONFIG_BIAS_PULL_DOWN ? BIAS_DOWN : BIAS_NONE;
	raw_spin_unlock_irqrestore(&board->lock, flags);

	return 0;
}

static int change_wiring(struct wiring *wiring, const char *line)
{
	int *gpio = wiring->gpio;
	unsigned int a, b;

	if (!strcmp(line, "mend"))
		*wiring = right_wiring;
	else if (sscanf(line, "ground %u", &a) == 1 && a < BREADBOARD_GPIOS)
		wiring->grounded |= BIT(a);
	else if (sscanf(line, "supply %u", &a) == 1 && a < BREADBOARD_GPIOS)
		wiring->on_supply |= BIT(a);
	else if (sscanf(line, "short %u %u", &a, &b) == 2 && max(a, b) < BREADBOARD_GPIOS)
		wiring->shorted |= BIT(a) | BIT(b);
	else if (sscanf(line, "wire %d %d %d", gpio, gpio + PIN_WR, gpio + PIN_DATA) != 3 &&
		 sscanf(line, "unpowered %u", &wiring->unpowered_nf) != 1 &&
		 sscanf(line, "hum %u", &wiring->hum_hz) != 1 &&
		 sscanf(line, "pull-up %u", &wiring->pull_up_kohms) != 1 &&
		 sscanf(line, "load %u", &wiring->load_pf) != 1 &&
		 sscanf(line, "bias %u", &wiring->has_bias) != 1)
		return -ENOENT;

	return 0;
}

/* A command that is not the breadboard's, "clear" among them, goes on to the chip. */
static int breadboard_control(struct model *model, const char *line)
{
	struct breadboard *board = model->front_end;
	struct wiring *wiring = &board->circuit.wiring;
	int ret;

	raw_spin_lock_irq(&board->lock);
	if (!strcmp(line, "clear")) {
		board->requested = 0;
		board->driven_high = 0;
	}

	settle(board);
	ret = change_wiring(wiring, line);
	for (int gpio = 0; gpio < BREADBOARD_GPIOS && !wiring->has_bias; gpio++)
		board->circuit.pin[gpio].bias = BIAS_NONE;

	raw_spin_lock(&model->lock);
	model->unplugged = wiring->unpowered_nf;
	if (model->powered == model->unplugged)
		model_power(model, !model->unplugged);
	raw_spin_unlock(&model->lock);
	settle(board);
	raw_spin_unlock_irq(&board->lock);

	return ret;
}

static void breadboard_show(struct seq_file *file, const struct model *model)
{
	const struct breadboard *board = model->front_end;
	unsigned long pulled_up = 0;

	for (int gpio = 0; gpio < BREADBOARD_GPIOS; gpio++)
		__assign_bit(gpio, &pulled_up, board->circuit.pin[gpio].bias == BIAS_UP);

	seq_printf(file, "requested %*pbl\ndriven_high %*pbl\npulled_up %*pbl\n", BREADBOARD_GPIOS,
		   &board->requested, BREADBOARD_GPIOS, &board->driven_high, BREADBOARD_GPIOS,
		   &pulled_up);
}

int breadboard_probe(struct device *dev)
{
	struct breadboard *board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	struct gpio_chip *gc;
	int ret;

	if (!board)
		return -ENOMEM;

	raw_spin_lock_init(&board->lock);
	board->circuit.wiring = right_wiring;
	/* A Raspberry Pi starts with these pulls. */
	for (int gpio = 0; gpio < BREADBOARD_GPIOS; gpio++)
		board->circuit.pin[gpio].bias = gpio <= 8 ? BIAS_UP : BIAS_DOWN;

	gc = &board->front.gc;
	gc->ngpio = BREADBOARD_GPIOS;
	gc->request = breadboard_request;
	gc->free = breadboard_free;
	gc->get = breadboard_get;
	gc->set = breadboard_set;
	gc->set_config = breadboard_set_config;
	gc->get_direction = breadboard_get_direction;
	gc->direction_input = breadboard_direction_input;
	gc->direction_output = breadboard_set;
	board->front.irq_gpio = GPIO_IRQ;

	ret = devm_gpio_front_end_add(dev, &board->front);
	if (ret)
		return ret;

	board->front.model->control = breadboard_control;
	board->front.model->show = breadboard_show;

	return 0;
}
