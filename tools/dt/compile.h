/* SPDX-License-Identifier: GPL-2.0 */
/* Compiling device-tree source with dtc, and with cpp if it needs that */
#ifndef VKLCD_DT_COMPILE_H
#define VKLCD_DT_COMPILE_H

#include <stddef.h>

char *compile_source(const char *path, const char *source, size_t *size);

#endif
