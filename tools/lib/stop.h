/* SPDX-License-Identifier: GPL-2.0 */
/* Signals that end a wait instead of the process, so that a command can tidy the display */
#ifndef VKLCD_LIB_STOP_H
#define VKLCD_LIB_STOP_H

#include <poll.h>
#include <stdbool.h>

void stop_catch(void);
void stop_catch_reload(void);
bool stop_take_reload(void);
void stop_before_suspending(void (*tidy)(void));
int stop_status(void);
bool wait_ms(int ms);
bool wait_any(struct pollfd *files, int count);
bool wait_readable(int fd);

#endif
