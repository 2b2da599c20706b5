/* SPDX-License-Identifier: GPL-2.0 */
/* The words for each problem, and for what to do about it */
#ifndef VKLCD_DOCTOR_FINDINGS_H
#define VKLCD_DOCTOR_FINDINGS_H

#include "diagnosis.h"

void add_wire_faults(struct diagnosis *diagnosis);
void add_working_order(struct diagnosis *diagnosis, const int order[BUS_WIRES]);
void add_silent_chip(struct diagnosis *diagnosis, const struct tree_node *node, int error);
void add_supply_and_contrast(struct diagnosis *diagnosis, bool wires_are_right);

#endif
