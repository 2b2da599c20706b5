/* SPDX-License-Identifier: GPL-2.0 */
/* Making a message that reads correctly on a line. The caller frees each char * result. */
#ifndef VKLCD_LIVE_FIT_H
#define VKLCD_LIVE_FIT_H

#include "glass/layout.h"
#include "quantity.h"

char *separate_lookalikes(const struct layout *layout, const char *text, bool is_quantity);
bool runs_into_number(const struct layout *layout, const char *label, const char *unit);
char *format_quantity(const struct layout *layout, const struct quantity *quantity, int places);
char *fit_quantity(const struct layout *layout, const struct quantity *quantity);
char *fit_dashes(const struct layout *layout);
const char *fit_clock_format(const struct layout *layout);

#endif
