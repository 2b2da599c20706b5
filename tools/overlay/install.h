/* SPDX-License-Identifier: GPL-2.0 */
/* Compiling an overlay, and handing it to Armbian or to a Raspberry Pi's install-overlays */
#ifndef VKLCD_OVERLAY_INSTALL_H
#define VKLCD_OVERLAY_INSTALL_H

#include <stdbool.h>
#include <stddef.h>

/* @output is the file for the overlay's source, after which the overlay is named. */
void install_check(const char *output, bool replace);
void install_overlay(const char *output, const char *source, bool replace);
void check_install_steps(const char *output);
void print_install_steps(const char *output);

bool is_armbian(void);
const char *armbian_script_without_overlays(void);
/* @name is the overlay's file name, with .dtbo. Both print why they return false. */
bool armbian_check(const char *name, bool replace);
bool armbian_add(const char *name, const char *overlay, size_t size);

#endif
