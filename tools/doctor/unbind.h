/* SPDX-License-Identifier: GPL-2.0 */
/* Taking a display's wires from the driver for a while */
#ifndef VKLCD_DOCTOR_UNBIND_H
#define VKLCD_DOCTOR_UNBIND_H

#include "diagnosis.h"

void refuse_while_watchdog_runs(const struct diagnosis *diagnosis);
const int *take_wires(struct diagnosis *diagnosis, bool with_irq);
void give_wires_back(struct diagnosis *diagnosis);

#endif
