/* SPDX-License-Identifier: GPL-2.0 */
/* Messages on standard error: one line each, with control characters escaped */
#ifndef VKLCD_LIB_LOG_H
#define VKLCD_LIB_LOG_H

#include "str.h"

__noreturn __printf(1, 2) void die(const char *message, ...);
__printf(1, 2) void note(const char *message, ...);
__printf(1, 0) void vnote(const char *message, va_list args);

#endif
