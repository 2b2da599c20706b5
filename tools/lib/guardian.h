/* SPDX-License-Identifier: GPL-2.0 */
/* Undoing what a command did to a display, whatever ends the command */
#ifndef VKLCD_LIB_GUARDIAN_H
#define VKLCD_LIB_GUARDIAN_H

/* Must neither exit nor print. Returns what could not be undone, or NULL. */
typedef const char *undo_t(void);

void guardian_start(undo_t *undo);
void guardian_dismiss(void);

#endif
