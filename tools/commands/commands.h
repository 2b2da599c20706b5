/* SPDX-License-Identifier: GPL-2.0 */
/* The subcommands */
#ifndef VKLCD_COMMANDS_COMMANDS_H
#define VKLCD_COMMANDS_COMMANDS_H

#include "lib/options.h"

#define LINE_OPTION	{ 'l', "line", "N", "the text line; the default, 0, is the top one" }

extern const struct command beep_command;
extern const struct command blink_command;
extern const struct command clock_command;
extern const struct command icon_command;
extern const struct command info_command;
extern const struct command list_command;
extern const struct command map_command;
extern const struct command preview_command;
extern const struct command run_command;
extern const struct command sensor_command;
extern const struct command show_command;
extern const struct command test_command;
extern const struct command view_command;

#endif
