/* SPDX-License-Identifier: GPL-2.0 */
/* Telling what is on a wire by the pull-up that a three-wire chip has on it */
#ifndef VKLCD_DOCTOR_LISTEN_H
#define VKLCD_DOCTOR_LISTEN_H

#include "diagnosis.h"

void listen_at_wires(struct diagnosis *diagnosis, const int *pins);

#endif
