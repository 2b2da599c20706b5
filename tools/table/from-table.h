/* SPDX-License-Identifier: GPL-2.0 */
/* vklcd map --table: its options, its file, and the picture of what was read */
#ifndef VKLCD_TABLE_FROM_TABLE_H
#define VKLCD_TABLE_FROM_TABLE_H

#include "lib/options.h"

char *overlay_from_table(const struct arguments *args);

#endif
