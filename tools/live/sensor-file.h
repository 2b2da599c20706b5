/* SPDX-License-Identifier: GPL-2.0 */
/* The number in a file, and what the kernel's interfaces for sensors say it means */
#ifndef VKLCD_LIVE_SENSOR_FILE_H
#define VKLCD_LIVE_SENSOR_FILE_H

#include "lib/decimal.h"
#include "lib/util.h"

/* A reading has no pointers, so that a child process can send it through a pipe. */
struct reading {
	struct decimal value;
	/* The unit of the value; empty if it is not known */
	char unit[16];
	/* Why there is no value; empty if there is one */
	char problem[512];
};

struct sensor {
	/* NULL for the CPU's temperature */
	const char *path;
	/* NULL for the scale that the file is known to have */
	const struct decimal *scale;
	/* The unit to convert to if there is a conversion for it, or NULL */
	const char *unit;
};

void sensor_read(const struct sensor *sensor, struct reading *reading);
__printf(2, 3) bool reading_fails(struct reading *reading, const char *why, ...);

#endif
