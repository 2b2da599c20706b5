/* SPDX-License-Identifier: GPL-2.0 */
/* The known units, and converting a number between those of the same quantity */
#ifndef VKLCD_LIVE_UNITS_H
#define VKLCD_LIVE_UNITS_H

#include "lib/decimal.h"

enum conversion { CONVERTED, UNRELATED_UNITS, TOO_LARGE };
/* DEGREES is a word such as "deg", which the name of a temperature's scale may follow. */
enum unit_kind { UNKNOWN_UNIT, DEGREES, KNOWN_UNIT, CONVERTIBLE_UNIT };

enum unit_kind classify_unit(const char *name);
enum conversion convert_unit(struct decimal *number, const char *from, const char *to);

#endif
