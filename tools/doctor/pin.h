/* SPDX-License-Identifier: GPL-2.0 */
/* A GPIO, through the kernel's character device. A pin is the descriptor of a requested GPIO. */
#ifndef VKLCD_DOCTOR_PIN_H
#define VKLCD_DOCTOR_PIN_H

#include "display/wires.h"

enum pin_mode { PULLED_UP, PULLED_DOWN, FLOATING, DRIVEN_LOW, DRIVEN_HIGH };

char *gpio_consumer(const struct tree_node *controller, int gpio);
int pin_request(const struct wire *wire);

/* These exit with a message if they fail. */
void pin_set_mode(int pin, enum pin_mode mode);
void pin_write(int pin, bool level);
bool pin_read(int pin);

#endif
