/* SPDX-License-Identifier: GPL-2.0 */
/* Undoing what a command did to a display, whatever ends the command */
#ifndef VKLCD_LIB_GUARDIAN_H
#define VKLCD_LIB_GUARDIAN_H

/* @undo must neither exit nor print. It returns what could not be undone, or NULL. */
void guardian_start(const char *(*undo)(void));
void guardian_stop(void);
void rename_process(const char *name);

#endif
