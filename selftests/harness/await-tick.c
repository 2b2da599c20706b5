// SPDX-License-Identifier: GPL-2.0
/*
 * Wait for an edge of the time base of the display "lcd". The guest's gpiomon cannot do this on
 * every kernel, since it needs the first version of the GPIO character device.
 */

#include <linux/gpio.h>
#include <unistd.h>

#include "board.h"

int main(void)
{
	struct gpio_v2_line_event event;

	lcd.label = "lcd";

	return read(request_line(0, GPIO_V2_LINE_FLAG_EDGE_FALLING), &event, sizeof(event)) < 0;
}
