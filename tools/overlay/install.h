/* SPDX-License-Identifier: GPL-2.0 */
/* Compiling an overlay, and handing it to Armbian or to a Raspberry Pi's install-overlays */
#ifndef VKLCD_OVERLAY_INSTALL_H
#define VKLCD_OVERLAY_INSTALL_H

#include <stdbool.h>

/* @output is the file for the overlay's source, after which the overlay is named. */
void install_check(const char *output, bool replace);
void install_overlay(const char *output, const char *source, bool replace);
void check_install_steps(const char *output);
void print_install_steps(const char *output);

#endif
