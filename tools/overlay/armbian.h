/* SPDX-License-Identifier: GPL-2.0 */
/* Installing an overlay where Armbian's boot script finds it */
#ifndef VKLCD_OVERLAY_ARMBIAN_H
#define VKLCD_OVERLAY_ARMBIAN_H

#include <stdbool.h>
#include <stddef.h>

bool is_armbian(void);
const char *armbian_script_without_overlays(void);
/* @name is the overlay's file name, with .dtbo. Both print why they return false. */
bool armbian_check(const char *name, bool replace);
bool armbian_add(const char *name, const char *overlay, size_t size);

#endif
