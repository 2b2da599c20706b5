/* SPDX-License-Identifier: GPL-2.0 */
/* Where the kernel's drivers for sensors depart from its ABI */
#ifndef VKLCD_LIVE_QUIRKS_H
#define VKLCD_LIVE_QUIRKS_H

#include "lib/decimal.h"
#include "lib/str.h"
#include "source.h"

/* Regular expressions for path_ends_in(): an IIO channel, and a 1-Wire thermometer's folder */
#define IIO(type)	"in_" type "([0-9_][^/]*)?_(raw|input)"
#define W1_THERMOMETER	"(10|22|28|3b|42)-[0-9a-f]+"

/* One quantity of a sensor, as its files give it */
struct channel {
	const char *path;
	/* After IIO's offset and scale, and so by the ABI in a unit such as the millivolt */
	struct decimal value;
	/* IIO's scale, or 1 */
	struct decimal scale;
	bool has_unit;
	/* The name of a file beside it that is to be read instead, or NULL */
	const char *better_file;
};

bool apply_quirks(struct channel *channel, struct reading *reading);

#endif
