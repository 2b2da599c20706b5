/* SPDX-License-Identifier: GPL-2.0 */
/* Reading a panel from its file */
#ifndef VKLCD_LIVE_PANEL_FILE_H
#define VKLCD_LIVE_PANEL_FILE_H

#include "panel.h"

enum panel_verdict {
	PANEL_READ,
	/* The file is at fault, and must be edited. */
	PANEL_WRONG,
	/* A display that the file names is absent, and may appear later. */
	PANEL_EARLY,
};

/* @display is for sections that name none, or NULL. Says what is wrong, and changes no display. */
enum panel_verdict panel_read(struct panel *panel, const char *path, const char *display);

#endif
