// SPDX-License-Identifier: GPL-2.0
/*
 * A chip on three GPIOs of another driver's controller, such as gpio-sim or
 * a BCM2835. It hears them through the gpio_value tracepoint, and cannot answer.
 *
 *   wire CS WR DATA   move it to other GPIOs
 *   invert 0|1        put an inverting level shifter before it
 *   function-select HEX  hear a GPIO only while it is an output, by the BCM2835's registers at
 *                     that address. The tracepoint fires whatever the pin's function
 *   listen 0|1        for all taps; listening takes time, which a benchmark would count
 */

#include <linux/gpio/consumer.h>
#include <linux/io.h>
#include <linux/ktime.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/rculist.h>
#include <linux/tracepoint.h>

#include "model.h"

#define BCM2835_FSEL_BYTES	24
#define BCM2835_FSEL_OUTPUT	1

struct tap {
	struct list_head list;
	struct model *model;
	void __iomem *function_select;
	unsigned int base;
	u32 lines[PIN_DATA + 1];
	unsigned int inverted;
};

/* The list has no lock, since taps are added and removed only with the module. */
static LIST_HEAD(taps);
static struct tracepoint *gpio_value;

/* Each register has three bits for each of ten GPIOs. */
static bool tap_is_driven(struct tap *tap, unsigned int line)
{
	return !tap->function_select ||
	       (readl(tap->function_select + line / 10 * 4) >> line % 10 * 3 & 7) ==
	       BCM2835_FSEL_OUTPUT;
}

static void tap_hear(void *unused, unsigned int gpio, int is_read, int value)
{
	u64 now = ktime_get_raw_ns();
	unsigned long flags;
	struct tap *tap;

	if (is_read)
		return;

	list_for_each_entry_lockless(tap, &taps, list) {
		for (enum pin pin = PIN_CS; pin <= PIN_DATA; pin++) {
			if (gpio != tap->base + tap->lines[pin] ||
			    !tap_is_driven(tap, tap->lines[pin]))
				continue;

			raw_spin_lock_irqsave(&tap->model->lock, flags);
			tap->model->count.pin_calls++;
			wire_pin_now(tap->model, pin, !!value != tap->inverted, now);
			raw_spin_unlock_irqrestore(&tap->model->lock, flags);
		}
	}
}

static int tap_listen(bool on)
{
	static bool listening;

	if (on == listening)
		return 0;
	listening = on;

	if (on)
		return tracepoint_probe_register(gpio_value, tap_hear, NULL);

	return tracepoint_probe_unregister(gpio_value, tap_hear, NULL);
}

static int tap_control(struct model *model, const char *line)
{
	struct tap *tap = model->front_end;
	u32 *lines = tap->lines;
	unsigned int address;

	if (sscanf(line, "function-select %x", &address) == 1) {
		tap->function_select = ioremap(address, BCM2835_FSEL_BYTES);
		return tap->function_select ? 0 : -ENOMEM;
	}

	if (str_has_prefix(line, "listen"))
		return tap_listen(!strcmp(line, "listen 1"));

	if (sscanf(line, "wire %u %u %u", &lines[PIN_CS], &lines[PIN_WR], &lines[PIN_DATA]) == 3 ||
	    sscanf(line, "invert %u", &tap->inverted) == 1)
		return 0;

	return -ENOENT;
}

static void tap_remove(void *data)
{
	struct tap *tap = data;

	list_del_rcu(&tap->list);
	tracepoint_synchronize_unregister();
	if (tap->function_select)
		iounmap(tap->function_select);
}

int tap_probe(struct device *dev)
{
	struct tap *tap = devm_kzalloc(dev, sizeof(*tap), GFP_KERNEL);
	struct gpio_desc *spare;
	u32 offset;
	int ret;

	if (!tap)
		return -ENOMEM;

	/*
	 * The tracepoint gives global numbers, so a GPIO is requested only to learn its own. No
	 * other node may name it, or a kernel with GPIO_SHARED hands out a proxy in its place.
	 */
	ret = of_property_read_u32_index(dev->of_node, "spare-gpios", 1, &offset);
	if (ret)
		return ret;
	spare = gpiod_get(dev, "spare", GPIOD_ASIS);
	if (IS_ERR(spare))
		return PTR_ERR(spare);
	tap->base = desc_to_gpio(spare) - offset;
	gpiod_put(spare);

	ret = device_property_read_u32_array(dev, "lines", tap->lines, ARRAY_SIZE(tap->lines));
	if (ret)
		return ret;

	tap->model = devm_model_create(dev, dev->of_node->name, "vk1072c");
	if (!tap->model)
		return -ENOMEM;

	tap->model->padded = device_property_present(dev, "padded");
	tap->model->front_end = tap;
	tap->model->control = tap_control;
	list_add_rcu(&tap->list, &taps);

	return devm_add_action_or_reset(dev, tap_remove, tap);
}

static void find_tracepoint(struct tracepoint *tracepoint, void *unused)
{
	if (!strcmp(tracepoint->name, "gpio_value"))
		gpio_value = tracepoint;
}

int tap_init(void)
{
	for_each_kernel_tracepoint(find_tracepoint, NULL);

	return gpio_value ? tap_listen(true) : -ENODEV;
}

void tap_exit(void)
{
	tap_listen(false);
	tracepoint_synchronize_unregister();
}
