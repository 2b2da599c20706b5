/* SPDX-License-Identifier: GPL-2.0 */
/* Using a display's wires without the driver. A pin is the descriptor of a requested GPIO. */
#ifndef VKLCD_DOCTOR_PIN_H
#define VKLCD_DOCTOR_PIN_H

#include "diagnosis.h"

enum pin_mode { PULLED_UP, PULLED_DOWN, FLOATING, DRIVEN_LOW, DRIVEN_HIGH };

char *gpio_consumer(const struct tree_node *controller, int gpio);
int pin_request(const struct wire *wire);

/* These exit with a message if they fail. */
void pin_set_mode(int pin, enum pin_mode mode);
void pin_write(int pin, bool level);
bool pin_read(int pin);

/* unbind.c */
void refuse_while_watchdog_runs(const struct diagnosis *diagnosis);
const int *take_wires(struct diagnosis *diagnosis, bool with_irq);
void give_wires_back(struct diagnosis *diagnosis);

/* listen.c */
void listen_at_wires(struct diagnosis *diagnosis, const int *pins);

/* frames.c. @pins are those of /CS, /WR and DATA. */
#define FRAME_CLOCK_HZ	20000

enum chip_command {
	SYS_DIS = 0x00, SYS_EN = 0x01, LCD_ON = 0x03, TIMER_DIS = 0x04, WDT_DIS = 0x05,
	TIMER_EN = 0x06, WDT_EN = 0x07, TONE_OFF = 0x08, CLR_TIMER = 0x0d, CLR_WDT = 0x0f,
	RC_CLOCK = 0x18, BIAS = 0x20, TONE_2K = 0x60, IRQ_DIS = 0x80, IRQ_EN = 0x88,
	RATE_1HZ = 0xa0, RATE_8HZ = 0xa3, NORMAL = 0xe3, NO_COMMAND = -1,
};

#define COMMANDS(...)	((const enum chip_command[]){ __VA_ARGS__, NO_COMMAND })

void start_frames(const int *pins);
void send_commands(const int *pins, const enum chip_command *commands);
void send_all_pixels(const int *pins, const struct diagnosis *diagnosis, bool lit);

#endif
