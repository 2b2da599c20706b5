/* SPDX-License-Identifier: GPL-2.0 */
/* The wires between a host's GPIOs and a three-wire chip, as an electrical circuit */

#ifndef BREADBOARD_H
#define BREADBOARD_H

#include "gpio-front-end.h"

#define BREADBOARD_GPIOS	28
#define NO_GPIO			(-1)

enum bias { BIAS_NONE, BIAS_UP, BIAS_DOWN };

struct host_pin {
	bool is_output;
	bool value;
	enum bias bias;
	int microvolts;
};

/* What a test may change; see breadboard.c */
struct wiring {
	/* The GPIO that each of the chip's pins is wired to */
	int gpio[PIN_RD + 1];
	/* A bit for each GPIO */
	u32 grounded;
	u32 on_supply;
	u32 shorted;
	unsigned int pull_up_kohms;
	unsigned int load_pf;
	/* If not 0, the chip has no supply, and this capacitor across its supply pins. */
	unsigned int unpowered_nf;
	unsigned int hum_hz;
	unsigned int has_bias;
};

struct circuit {
	struct wiring wiring;
	struct host_pin pin[BREADBOARD_GPIOS];
	/* The GPIOs that the host has ever requested. Leaving out the others saves time. */
	unsigned long in_use;
	int chip_microvolts;
	u64 last_ns;
};

void circuit_advance(struct circuit *circuit, u64 now);
bool circuit_level(const struct circuit *circuit, int gpio);

#endif
