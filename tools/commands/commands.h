/* SPDX-License-Identifier: GPL-2.0 */
/* The subcommands, the arguments that several of them take, and what doctor's files share */
#ifndef VKLCD_COMMANDS_COMMANDS_H
#define VKLCD_COMMANDS_COMMANDS_H

#include "doctor/diagnosis.h"
#include "live/panel.h"
#include "options.h"

/* The options that the commands for live readings share, and where they are stored */
#define LINE_OPTION(field)	{ 'l', "line", "N", \
				  "the text line; the default, 0, is the top one", \
				  .number = &(field), .max = MAX_LINES - 1 }
#define SCALE_OPTION(field)	{ 's', "scale", "X", "multiply the number by X", .text = &(field) }
#define UNIT_OPTION(field)	{ 'u', "unit", "TEXT", \
				  "the unit to show and convert to, such as V or °F", \
				  .text = &(field) }
#define DECIMALS_OPTION(field)	{ 'D', "decimals", "N", "show exactly N decimals, where they fit", \
				  .text = &(field) }

void parse_style(struct style *style, const char *scale, const char *unit, const char *decimals);
struct address open_line(const char *display, int line);
void print_display_summary(const struct display *display);
int parse_level(const struct icon *icon, const char *word);

extern const struct command beep_command, blink_command, clock_command, doctor_command,
	icon_command, info_command, list_command, map_command, preview_command, run_command,
	sensor_command, show_command, test_command, view_command;

enum reply { REPLY_NO, REPLY_YES, REPLY_SKIP };

enum reply ask_about_glass(const char *question, bool may_skip, void (*blink)(bool lit));
void take_over_with_settings(const struct display *display);
void test_inferences(struct diagnosis *diagnosis, bool may_ask);

#endif
