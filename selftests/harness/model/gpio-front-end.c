// SPDX-License-Identifier: GPL-2.0
/* What the models that are GPIO controllers share: their chips, and the interrupt of /IRQ */

#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/of.h>
#include <linux/property.h>

#include "gpio-front-end.h"

static void gpio_irq_raise_nested(struct work_struct *work)
{
	struct gpio_front_end *front = container_of(work, struct gpio_front_end, raise_nested);

	if (!READ_ONCE(front->masked))
		handle_nested_irq(irq_find_mapping(front->gc.irq.domain, front->irq_gpio));
}

static void gpio_irq_raise(struct irq_work *work)
{
	struct gpio_front_end *front = container_of(work, struct gpio_front_end, raise);

	if (front->gc.irq.threaded)
		queue_work(system_highpri_wq, &front->raise_nested);
	else if (!READ_ONCE(front->masked))
		generic_handle_domain_irq(front->gc.irq.domain, front->irq_gpio);
}

static void gpio_irq_changed(struct model *model)
{
	struct gpio_front_end *front = model->front_end;

	if (front->trigger & (model->level[PIN_IRQ] ? IRQ_TYPE_EDGE_RISING :
			      IRQ_TYPE_EDGE_FALLING | IRQ_TYPE_LEVEL_LOW))
		irq_work_queue(&front->raise);
}

static struct gpio_front_end *front_end_of(struct irq_data *data)
{
	return gpiochip_get_data(irq_data_get_irq_chip_data(data));
}

static void gpio_irq_mask(struct irq_data *data)
{
	WRITE_ONCE(front_end_of(data)->masked, true);
	gpiochip_disable_irq(&front_end_of(data)->gc, irqd_to_hwirq(data));
}

/* A level-triggered interrupt fires again if /IRQ is still low, as it would in hardware. */
static void gpio_irq_unmask(struct irq_data *data)
{
	struct gpio_front_end *front = front_end_of(data);

	gpiochip_enable_irq(&front->gc, irqd_to_hwirq(data));
	WRITE_ONCE(front->masked, false);
	if (front->trigger & IRQ_TYPE_LEVEL_LOW && !front->model->level[PIN_IRQ])
		irq_work_queue(&front->raise);
}

static int gpio_irq_set_type(struct irq_data *data, unsigned int type)
{
	front_end_of(data)->trigger = type;
	irq_set_handler_locked(data, type & IRQ_TYPE_LEVEL_MASK ? handle_level_irq :
								  handle_simple_irq);

	return 0;
}

static const struct irq_chip gpio_irq_chip = {
	.name = "model",
	.irq_mask = gpio_irq_mask,
	.irq_unmask = gpio_irq_unmask,
	.irq_set_type = gpio_irq_set_type,
	.flags = IRQCHIP_IMMUTABLE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static void gpio_irq_stop(void *data)
{
	struct gpio_front_end *front = data;

	front->trigger = IRQ_TYPE_NONE;
	irq_work_sync(&front->raise);
	cancel_work_sync(&front->raise_nested);
}

/* Fit the chips that the node asks for, and add @front->gc, whose callbacks the caller has set. */
int devm_gpio_front_end_add(struct device *dev, struct gpio_front_end *front)
{
	const char *second;
	int ret;

	front->model = devm_model_create(dev, dev->of_node->name, "vk0256");
	if (!front->model)
		return -ENOMEM;

	if (!device_property_read_string(dev, "second", &second)) {
		front->second = devm_model_create(dev, second, "vk0256");
		if (!front->second)
			return -ENOMEM;
	}

	front->masked = true;
	front->raise = IRQ_WORK_INIT_HARD(gpio_irq_raise);
	INIT_WORK(&front->raise_nested, gpio_irq_raise_nested);
	front->model->front_end = front;
	front->model->irq_changed = gpio_irq_changed;

	front->gc.label = front->model->name;
	front->gc.parent = dev;
	front->gc.base = -1;
	front->gc.can_sleep = device_property_present(dev, "sleeps");
	front->gc.irq.handler = handle_simple_irq;
	front->gc.irq.threaded = front->gc.can_sleep;
	gpio_irq_chip_set_chip(&front->gc.irq, &gpio_irq_chip);

	ret = devm_gpiochip_add_data(dev, &front->gc, front);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, gpio_irq_stop, front);
}
