/* SPDX-License-Identifier: GPL-2.0 */
/* Signals that end a wait instead of the process, so that a command can tidy the display */
#ifndef VKLCD_LIB_STOP_H
#define VKLCD_LIB_STOP_H

#include <stdbool.h>

void stop_catch(void);
void stop_before_suspending(void (*tidy)(void));
int stop_status(void);
bool wait_ms(int ms);
bool wait_readable(int fd);
bool wait_readable_ms(int fd, int ms);

#endif
