/* SPDX-License-Identifier: GPL-2.0 */
/* What is known about one display's node, and what has been found wrong with it */
#ifndef VKLCD_DOCTOR_DIAGNOSIS_H
#define VKLCD_DOCTOR_DIAGNOSIS_H

#include "display/diagnose.h"
#include "display/display.h"
#include "glass/chips.h"
#include "lib/str.h"

#define ALL_BUS_WIRES	((1U << BUS_WIRES) - 1)

struct diagnosis {
	const struct tree_node *node;
	struct node_device device;
	struct chip chip;
	struct wire wire[MAX_WIRES];
	/* NULL while the driver is not bound */
	const struct display *display;
	/* Another node uses one of its GPIOs. */
	bool has_clash;
	enum wire_state state[BUS_WIRES];
	/* A bit for each wire that stayed high while it was driven low */
	unsigned int stuck_high;
	/*
	 * Each problem is a finding and, on further lines, what to do. A note is no fault. Both go
	 * into the report, so they name a display by its node, and not by the user's label.
	 */
	struct string_set problems, notes;
};

unsigned int wires_in_state(const struct diagnosis *diagnosis, enum wire_state state);
void diagnosis_start(struct diagnosis *diagnosis, const char *name);
void check_binding(struct diagnosis *diagnosis);
bool check_chip_answers(struct diagnosis *diagnosis, const struct display *display);
void pause_ms(int ms);

/* findings.c */
void add_wire_faults(struct diagnosis *diagnosis);
void add_working_order(struct diagnosis *diagnosis, const int order[BUS_WIRES]);
void add_silent_chip(struct diagnosis *diagnosis, const struct tree_node *node, int error);
void add_supply_and_contrast(struct diagnosis *diagnosis, bool wires_are_right);

enum inference {
	TEXT_READS, EVERY_COM, PARTIAL_UPDATE, QUIET_REFRESH, STEADY_BLINK,
	TONE_STARTS, TONE_STOPS, PITCH_IS_SILENT,
	SQUARE_WAVE, STEADY_TICK, FEEDING_WORKS, EXPIRY_HOLDS, CLEARING_RELEASES, INFERENCES
};

bool rests_on(const struct diagnosis *diagnosis, enum inference inference);
void report_verdict(enum inference inference, bool held, const char *seen);
void report_untested(enum inference first, enum inference last, const char *reason);
void test_irq_inferences(const int *pins);
char *report_as_markdown(const struct diagnosis *diagnosis);

#endif
