/* SPDX-License-Identifier: GPL-2.0 */
/* Lines and strings of device-tree source */
#ifndef VKLCD_OVERLAY_DTS_H
#define VKLCD_OVERLAY_DTS_H

#include <stdio.h>

#include "lib/macros.h"

void dts_start_overlay(FILE *out);
void dts_indent(FILE *out, int depth);
__printf(3, 4) void dts_line(FILE *out, int depth, const char *pattern, ...);
void dts_string(FILE *out, const char *text);

#endif
