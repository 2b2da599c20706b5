/* SPDX-License-Identifier: GPL-2.0 */
/* Converting a number between units of the same quantity */
#ifndef VKLCD_LIVE_UNITS_H
#define VKLCD_LIVE_UNITS_H

#include "lib/decimal.h"

enum conversion { CONVERTED, UNRELATED_UNITS, TOO_LARGE };

enum conversion convert_unit(struct decimal *number, const char *from, const char *to);

#endif
