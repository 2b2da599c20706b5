/* SPDX-License-Identifier: GPL-2.0 */
/* A glass as device-tree source that needs no preprocessor */
#ifndef VKLCD_OVERLAY_DTS_GLASS_H
#define VKLCD_OVERLAY_DTS_GLASS_H

#include <stdio.h>

#include "glass/glass.h"

void dts_glass(FILE *out, int depth, const struct glass *glass);

#endif
