/* SPDX-License-Identifier: GPL-2.0 */
/* Why a display is missing */
#ifndef VKLCD_DISPLAY_DIAGNOSE_H
#define VKLCD_DISPLAY_DIAGNOSE_H

int explain_unbound_nodes(void);
void explain_no_display(void);

#endif
