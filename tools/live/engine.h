/* SPDX-License-Identifier: GPL-2.0 */
/* The one loop that keeps lines and gauges up to date */
#ifndef VKLCD_LIVE_ENGINE_H
#define VKLCD_LIVE_ENGINE_H

#include "panel.h"

int engine_run(struct panel *panel);

#endif
