/* SPDX-License-Identifier: GPL-2.0 */
/* The scenes of a panel's thresholds, alerts, rates and hours */

#ifndef WHEN_H
#define WHEN_H

#include <sys/types.h>

/* @dtsi is a glass of six digits. */
void play_when_scenes(const char *dtsi);

/* These are follow.c's. */
pid_t start_command(const char *arguments, int input);
void end_command(pid_t pid, int signal);
void fail(const char *fault);

#endif
