/* SPDX-License-Identifier: GPL-2.0 */
/* Signals that end a wait instead of the process, so that a command can tidy the display */
#ifndef VKLCD_LIB_STOP_H
#define VKLCD_LIB_STOP_H

#include <poll.h>
#include <stdbool.h>

void catch_stop_signals(void);
void catch_reload_signal(void);
bool consume_reload_signal(void);
void set_suspend_hook(void (*tidy)(void));
int signal_exit_status(void);
bool wait_ms(int ms);
bool wait_any(struct pollfd *files, int count);

#endif
