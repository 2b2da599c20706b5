/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of "vklcd doctor" */
#ifndef VKLCD_COMMANDS_DOCTOR_H
#define VKLCD_COMMANDS_DOCTOR_H

#include "doctor/report.h"

enum reply { REPLY_NO, REPLY_YES, REPLY_SKIP };

enum reply ask_about_glass(const char *question, bool may_skip, void (*blink)(bool lit));
void take_over_with_settings(const struct display *display);
void test_inferences(struct diagnosis *diagnosis, bool may_ask);

#endif
