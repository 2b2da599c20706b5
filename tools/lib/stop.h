/* SPDX-License-Identifier: GPL-2.0 */
/* Letting a command tidy the display, whether it exits, gets a signal or is killed */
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

/* guardian.c. @undo must neither exit nor print. It returns what could not be undone, or NULL. */
void guardian_start(const char *(*undo)(void));
void guardian_stop(void);
void rename_process(const char *name);

#endif
