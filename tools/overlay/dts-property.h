/* SPDX-License-Identifier: GPL-2.0 */
/* A property of the running tree as source, with references in place of phandles */
#ifndef VKLCD_OVERLAY_DTS_PROPERTY_H
#define VKLCD_OVERLAY_DTS_PROPERTY_H

#include <stdio.h>

#include "references.h"

void dts_property(FILE *out, int depth, struct references *references,
		  const struct tree_node *node, const char *name);

#endif
