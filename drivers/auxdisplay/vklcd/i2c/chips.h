/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All I2C command sets. Each header below declares its command set and, if VKLCD_CHIP() is
 * defined, expands that macro for each of its parts (see core/chip.h). This file is included
 * once for each table of parts, so it has no include guard.
 */

#include "ht16c21.h"
#include "ht16c22.h"
#include "pcf.h"
#include "vkl.h"
