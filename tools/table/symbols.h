/* SPDX-License-Identifier: GPL-2.0 */
/* The cells of a table that are no part of a digit: icons, units and signs */
#ifndef VKLCD_TABLE_SYMBOLS_H
#define VKLCD_TABLE_SYMBOLS_H

#include "assembly.h"

void symbols_add(struct glass *glass, const char *text, int length, const struct crossing *crossing,
		 struct report *report);
void symbols_finish(struct assembly *assembly);

#endif
