/* SPDX-License-Identifier: GPL-2.0 */
/* The level of an icon on a command line: on, off, a number of bars, or a percentage */
#ifndef VKLCD_COMMANDS_ICON_LEVEL_H
#define VKLCD_COMMANDS_ICON_LEVEL_H

#include "glass/glass.h"
#include "lib/options.h"

int parse_level(const struct arguments *args, const struct icon *icon, const char *word);

#endif
