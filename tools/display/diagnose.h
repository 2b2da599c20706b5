/* SPDX-License-Identifier: GPL-2.0 */
/* Why a display is missing or disturbed */
#ifndef VKLCD_DISPLAY_DIAGNOSE_H
#define VKLCD_DISPLAY_DIAGNOSE_H

#include <stdio.h>

#include "dt/tree.h"

bool explain_missing_display(FILE *out, const struct tree_node *node);
bool explain_pin_clash(FILE *out, const struct tree_node *node);
bool explain_nodes(FILE *out, const struct tree_node *except);
void print_why_no_display(FILE *out);
void explain_no_display(void);

#endif
