// SPDX-License-Identifier: GPL-2.0
/*
 * The chip's /IRQ output as a GPIO chip with interrupts. The pin outputs either the time base
 * (a periodic tick) or the watchdog's expiry flag, never both. Each of the two has its own GPIO
 * line, which reads high while that source is not the one selected.
 */

#include <linux/array_size.h>
#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/irqdomain.h>
#include <linux/jiffies.h>
#include <linux/log2.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>
#include <linux/sysfs.h>
#include <linux/watchdog.h>
#include <linux/workqueue.h>

#include "wire.h"

#define VKLCD_IRQ_RETRY_MS	100

static const char *const vklcd_line_names[] = {
	[VKLCD_SOURCE_TICK] = "tick",
	[VKLCD_SOURCE_WATCHDOG] = "watchdog",
};

/**
 * struct vklcd_irq - the GPIO chip. Each mask has a bit for each line.
 * @gc: gpiolib's chip
 * @wire: the LCD controller
 * @replay_lock: keeps a replay from queueing @retry once @removing is set
 * @removing: @gc is about to be removed
 * @unmasked: lines whose interrupt is unmasked
 * @rising: lines that want rising edges
 * @falling: lines that want falling edges
 * @replay: lines that had an edge while their interrupt was disabled, and are enabled again
 * @retry: reads the pin again after a failure, and raises the interrupts in @replay
 * @lock: serializes the IRQ thread and @retry, and protects @failing and @low
 * @failing: the last reading of the pin failed
 * @low: lines that were low when last seen
 */
struct vklcd_irq {
	struct gpio_chip gc;
	struct vklcd_wire *wire;
	/* A raw spinlock, as it is taken inside the lock of an interrupt's descriptor */
	raw_spinlock_t replay_lock;
	bool removing;
	unsigned long unmasked;
	unsigned long rising;
	unsigned long falling;
	unsigned long replay;
	struct delayed_work retry;
	/* Taken before the locks of the pin's own GPIO controller */
	struct mutex lock;
	bool failing;
	unsigned long low;
};

/* Returns the mask of the lines that are low now, or an error. */
static int vklcd_irq_read_low_lines(struct vklcd_irq *pin)
{
	enum vklcd_source source = READ_ONCE(pin->wire->cached.source);
	int asserted;

	if (source == VKLCD_SOURCE_NONE)
		return 0;

	asserted = gpiod_get_value_cansleep(pin->wire->irq_gpio);

	/*
	 * Discard the value if the source changed during the read, or the low half of a tick
	 * could be mistaken for a watchdog expiry.
	 */
	if (source != READ_ONCE(pin->wire->cached.source))
		return 0;

	return asserted > 0 ? BIT(source) : asserted;
}

/* Read /IRQ, and raise the nested interrupt of each line that changed since the last read. */
static void vklcd_irq_poll(struct vklcd_irq *pin)
{
	int low;

	guard(mutex)(&pin->lock);

	for (unsigned int line = 0; line < pin->gc.ngpio; line++) {
		if (test_and_clear_bit(line, &pin->replay))
			handle_nested_irq(irq_find_mapping(pin->gc.irq.domain, line));
	}

	/*
	 * An expired watchdog holds the pin low and causes no further interrupt, so a failed
	 * read must be retried. That is done from a delayed work: looping in the IRQ thread
	 * would block suspend, and irq_wake_thread() does not work for a nested interrupt.
	 */
	low = vklcd_irq_read_low_lines(pin);
	if (low < 0) {
		if (!pin->failing && __ratelimit(&pin->wire->lcd.error_limit))
			dev_err(pin->wire->lcd.dev, "bus error %d in reading /IRQ\n", low);
		pin->failing = true;
		queue_delayed_work(system_freezable_wq, &pin->retry,
				   msecs_to_jiffies(VKLCD_IRQ_RETRY_MS));
		return;
	}
	pin->failing = false;

	for (unsigned int line = 0; line < pin->gc.ngpio; line++) {
		bool fell = low & BIT(line);

		if (fell == test_bit(line, &pin->low))
			continue;
		assign_bit(line, &pin->low, fell);

		if (test_bit(line, &pin->unmasked) &&
		    test_bit(line, fell ? &pin->falling : &pin->rising))
			handle_nested_irq(irq_find_mapping(pin->gc.irq.domain, line));

		if (IS_ENABLED(CONFIG_VKLCD_WATCHDOG) && fell && line == VKLCD_SOURCE_WATCHDOG) {
			/* There may be no governor, and then nothing else reports the expiry. */
			dev_crit_ratelimited(pin->wire->lcd.dev, "the watchdog has expired\n");
			watchdog_notify_pretimeout(pin->wire->wdd);
		}
	}
}

static void vklcd_irq_retry_work(struct work_struct *work)
{
	vklcd_irq_poll(container_of(work, struct vklcd_irq, retry.work));
}

static irqreturn_t vklcd_irq_thread(int irq, void *pin)
{
	vklcd_irq_poll(pin);

	return IRQ_HANDLED;
}

static struct vklcd_irq *vklcd_irq_from_data(struct irq_data *data)
{
	return gpiochip_get_data(irq_data_get_irq_chip_data(data));
}

/* Masking is done in software, so it needs no bus traffic and no irq_bus_lock(). */
static void vklcd_irq_mask(struct irq_data *data)
{
	struct vklcd_irq *pin = vklcd_irq_from_data(data);

	clear_bit(irqd_to_hwirq(data), &pin->unmasked);
	gpiochip_disable_irq(&pin->gc, irqd_to_hwirq(data));
}

static void vklcd_irq_unmask(struct irq_data *data)
{
	struct vklcd_irq *pin = vklcd_irq_from_data(data);

	gpiochip_enable_irq(&pin->gc, irqd_to_hwirq(data));
	set_bit(irqd_to_hwirq(data), &pin->unmasked);
}

/*
 * The IRQ core calls this from enable_irq() if an edge came while the interrupt was disabled. It
 * cannot resend a nested interrupt by itself, and an expired watchdog makes no second edge.
 */
static int vklcd_irq_retrigger(struct irq_data *data)
{
	struct vklcd_irq *pin = vklcd_irq_from_data(data);

	set_bit(irqd_to_hwirq(data), &pin->replay);

	raw_spin_lock(&pin->replay_lock);
	if (!pin->removing)
		mod_delayed_work(system_freezable_wq, &pin->retry, 0);
	raw_spin_unlock(&pin->replay_lock);

	return 1;
}

static int vklcd_irq_set_type(struct irq_data *data, unsigned int type)
{
	struct vklcd_irq *pin = vklcd_irq_from_data(data);

	/* A level interrupt would never end, as a consumer has no way to clear its cause. */
	if (type & IRQ_TYPE_LEVEL_MASK)
		return -EINVAL;

	assign_bit(irqd_to_hwirq(data), &pin->rising, type & IRQ_TYPE_EDGE_RISING);
	assign_bit(irqd_to_hwirq(data), &pin->falling, type & IRQ_TYPE_EDGE_FALLING);

	return 0;
}

static void vklcd_irq_release_resources(struct irq_data *data)
{
	struct vklcd_irq *pin = vklcd_irq_from_data(data);
	irq_hw_number_t line = irqd_to_hwirq(data);

	if (line == VKLCD_SOURCE_TICK)
		vklcd_wire_stop_irq_source(pin->wire, VKLCD_SOURCE_TICK);
	gpiochip_relres_irq(&pin->gc, line);
}

/*
 * Start the time base when its interrupt is requested. This callback is used because it may
 * both sleep and return an error, which irq_bus_sync_unlock() cannot. Requesting the watchdog's
 * interrupt starts nothing; /IRQ is switched over when the watchdog is started.
 */
static int vklcd_irq_request_resources(struct irq_data *data)
{
	struct vklcd_irq *pin = vklcd_irq_from_data(data);
	irq_hw_number_t line = irqd_to_hwirq(data);
	int ret;

	ret = gpiochip_reqres_irq(&pin->gc, line);
	if (ret)
		return ret;

	if (line == VKLCD_SOURCE_TICK)
		ret = vklcd_wire_start_irq_source(pin->wire, VKLCD_SOURCE_TICK);

	/*
	 * Pairs with vklcd_irq_prepare_removal(): either gpiolib's removal sees the line in
	 * use, or this function sees @removing. The flag is checked last, because removal may
	 * have begun during the slow bus transfer above.
	 */
	smp_mb();
	if (!ret && READ_ONCE(pin->removing))
		ret = -ENODEV;
	if (ret)
		vklcd_irq_release_resources(data);

	return ret;
}

static const struct irq_chip vklcd_irq_chip = {
	.name = "vklcd",
	.irq_mask = vklcd_irq_mask,
	.irq_unmask = vklcd_irq_unmask,
	.irq_retrigger = vklcd_irq_retrigger,
	.irq_set_type = vklcd_irq_set_type,
	.irq_request_resources = vklcd_irq_request_resources,
	.irq_release_resources = vklcd_irq_release_resources,
	/* There is no irq_set_wake, since suspend stops the chip. */
	.flags = IRQCHIP_IMMUTABLE,
};

static int vklcd_irq_gpio_get(struct gpio_chip *gc, unsigned int line)
{
	int low = vklcd_irq_read_low_lines(gpiochip_get_data(gc));

	return low < 0 ? low : !(low & BIT(line));
}

static int vklcd_irq_get_direction(struct gpio_chip *gc, unsigned int line)
{
	return GPIO_LINE_DIRECTION_IN;
}

static int vklcd_irq_direction_input(struct gpio_chip *gc, unsigned int line)
{
	return 0;
}

/*
 * When the GPIO chip is removed, gpiolib frees the interrupts that are in use at that moment.
 * An interrupt requested after that would never be freed, so make such requests fail.
 * Replays and retries end here too, since they use the chip's IRQ domain.
 */
static void vklcd_irq_prepare_removal(void *data)
{
	struct vklcd_irq *pin = data;

	raw_spin_lock_irq(&pin->replay_lock);
	/* Pairs with vklcd_irq_request_resources(). */
	smp_store_mb(pin->removing, true);
	raw_spin_unlock_irq(&pin->replay_lock);

	cancel_delayed_work_sync(&pin->retry);
}

static ssize_t tick_hz_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vklcd_wire *wire = to_vklcd_wire(dev_get_drvdata(dev));

	guard(mutex)(&wire->lock);

	return sysfs_emit(buf, "%u\n", wire->wanted.tick_hz);
}

static ssize_t tick_hz_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	unsigned int hz;
	int ret;

	if (vklcd_parse_number(buf, &hz) || !is_power_of_2(hz) || hz > VKLCD_MAX_TICK_HZ)
		return -EINVAL;

	ret = vklcd_wire_set_tick_rate(to_vklcd_wire(dev_get_drvdata(dev)), hz);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(tick_hz);

static struct attribute *vklcd_tick_attrs[] = {
	&dev_attr_tick_hz.attr,
	NULL
};

static const struct attribute_group vklcd_tick_group = {
	.attrs = vklcd_tick_attrs,
};

int devm_vklcd_irq_register(struct vklcd_wire *wire)
{
	struct device *dev = wire->lcd.dev;
	struct vklcd_irq *pin;
	int irq, ret;

	irq = gpiod_to_irq(wire->irq_gpio);
	if (irq < 0)
		return dev_err_probe(dev, irq, "irq-gpios: has no interrupt\n");

	pin = devm_kzalloc(dev, sizeof(*pin), GFP_KERNEL);
	if (!pin)
		return -ENOMEM;

	raw_spin_lock_init(&pin->replay_lock);
	INIT_DELAYED_WORK(&pin->retry, vklcd_irq_retry_work);
	mutex_init(&pin->lock);
	pin->wire = wire;
	pin->gc.label = wire->lcd.name;
	pin->gc.parent = dev;
	pin->gc.base = -1;
	pin->gc.ngpio = ARRAY_SIZE(vklcd_line_names);
	pin->gc.names = vklcd_line_names;
	pin->gc.can_sleep = true;
	pin->gc.get = vklcd_irq_gpio_get;
	pin->gc.get_direction = vklcd_irq_get_direction;
	pin->gc.direction_input = vklcd_irq_direction_input;
	pin->gc.irq.handler = handle_simple_irq;
	pin->gc.irq.threaded = true;
	gpio_irq_chip_set_chip(&pin->gc.irq, &vklcd_irq_chip);

	ret = devm_gpiochip_add_data(dev, &pin->gc, pin);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the GPIO chip\n");

	ret = devm_add_action_or_reset(dev, vklcd_irq_prepare_removal, pin);
	if (ret)
		return ret;

	/* Trigger on edges, since an expired watchdog or a broken wire holds the pin low. */
	ret = devm_request_threaded_irq(dev, irq, NULL, vklcd_irq_thread,
					IRQF_TRIGGER_RISING | IRQF_TRIGGER_FALLING | IRQF_ONESHOT,
					wire->lcd.name, pin);
	if (ret)
		return dev_err_probe(dev, ret, "irq-gpios: cannot request its interrupt\n");

	vklcd_add_attributes(&wire->lcd, &vklcd_tick_group);

	return 0;
}
