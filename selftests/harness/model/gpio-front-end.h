/* SPDX-License-Identifier: GPL-2.0 */
/* What the models that are GPIO controllers share */

#ifndef GPIO_FRONT_END_H
#define GPIO_FRONT_END_H

#include <linux/gpio/driver.h>
#include <linux/irq_work.h>
#include <linux/workqueue.h>

#include "model.h"

/* The first member of a controller's own structure, so that a pointer to one is one to both */
struct gpio_front_end {
	struct gpio_chip gc;
	struct model *model;
	/* A chip that has a /CS of its own and shares the other wires, or NULL */
	struct model *second;
	unsigned int irq_gpio;
	struct irq_work raise;
	struct work_struct raise_nested;
	unsigned int trigger;
	bool masked;
};

int devm_gpio_front_end_add(struct device *dev, struct gpio_front_end *front);

#endif
