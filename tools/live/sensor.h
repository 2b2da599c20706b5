/* SPDX-License-Identifier: GPL-2.0 */
/* The number in a file, and what the kernel's interfaces for sensors say it means */
#ifndef VKLCD_LIVE_SENSOR_H
#define VKLCD_LIVE_SENSOR_H

#include "lib/decimal.h"
#include "reading.h"

void sensor_read(const char *path, const struct decimal *own_scale, struct reading *reading);

#endif
