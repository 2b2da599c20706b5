/* SPDX-License-Identifier: GPL-2.0 */
/* Wraps the kernel's line-display.h, replacing its struct linedisp_ops with the extended one */

#ifndef VKLCD_COMPAT_LINEDISP_ADAPTER_H
#define VKLCD_COMPAT_LINEDISP_ADAPTER_H

#define linedisp_ops		unpatched_linedisp_ops
#include_next <line-display.h>
#undef linedisp_ops

#include "../linedisp/ops.h"

int vklcd_linedisp_register(struct linedisp *linedisp, struct device *parent,
			    unsigned int num_chars, const struct linedisp_ops *ops);

#define linedisp_register	vklcd_linedisp_register

#endif
