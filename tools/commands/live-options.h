/* SPDX-License-Identifier: GPL-2.0 */
/* The options that the commands for live readings share */
#ifndef VKLCD_COMMANDS_LIVE_OPTIONS_H
#define VKLCD_COMMANDS_LIVE_OPTIONS_H

#include "lib/options.h"
#include "live/panel.h"

#define SCALE_OPTION	{ 's', "scale", "X", "multiply the number by X" }
#define UNIT_OPTION	{ 'u', "unit", "TEXT", "the unit to show and convert to, such as V or °F" }

int seconds_option(const struct arguments *args, char letter, int fallback_ms);
void style_options(const struct arguments *args, struct style *style);
struct address line_option(const struct arguments *args);

#endif
