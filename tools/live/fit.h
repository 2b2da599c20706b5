/* SPDX-License-Identifier: GPL-2.0 */
/* Making a message that reads correctly on a line. The caller frees each char * result. */
#ifndef VKLCD_LIVE_FIT_H
#define VKLCD_LIVE_FIT_H

#include "glass/layout.h"
#include "style.h"

char *separate_lookalikes(const struct layout *layout, const char *text, bool is_quantity);
char *format_quantity(const struct layout *layout, const struct quantity *quantity, int places);
char *fit_quantity(const struct layout *layout, struct quantity quantity,
		   const struct style *style);
char *fit_dashes(const struct layout *layout);
const char *fit_clock_format(const struct layout *layout);

#endif
