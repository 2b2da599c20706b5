/* SPDX-License-Identifier: GPL-2.0 */
/* What the device trees of all Raspberry Pi models have in common */
#ifndef VKLCD_OVERLAY_PI_H
#define VKLCD_OVERLAY_PI_H

#include <stdio.h>

#include "dt/tree.h"

bool pi_is_this_board(void);
bool pi_is_another_board(void);
const char *pi_common_label(const struct tree_node *node);
bool pi_is_common_path(const struct tree_node *node);
bool pi_is_behind_i2c0_mux(const struct tree_node *bus);
void pi_enable_i2c0_mux(FILE *out);

#endif
