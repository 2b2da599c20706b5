/* SPDX-License-Identifier: GPL-2.0 */

#ifndef VKLCD_KERNEL_DEVICE_H
#define VKLCD_KERNEL_DEVICE_H

#include <linux/types.h>
#include <stdarg.h>

#include "dt/tree.h"

#ifndef __printf
#define __printf(pattern, first)
#endif

/* glass/kernel-calls.c has the functions. A device starts with just its node set. */
struct device {
	struct tree_node *node;
	/* What has been logged, each for free(): the error, and the first warning */
	char *error, *warning;
	/* What devm_kcalloc() has given out */
	void **block;
	int blocks;
};

struct va_format {
	const char *fmt;
	va_list *va;
};

/* This knows the kernel's %pfw and %pV, besides %s, %d and %u. It returns @result. */
int keep_first_message(char **kept, int result, const char *pattern, ...);
#define dev_err_probe(dev, ...)	keep_first_message(&(dev)->error, __VA_ARGS__)
#define dev_warn(dev, ...)	keep_first_message(&(dev)->warning, 0, __VA_ARGS__)

void *devm_kcalloc(struct device *dev, size_t count, size_t size, int flags);
#define devm_kzalloc(dev, size, flags)	devm_kcalloc(dev, 1, size, flags)
void devres_release_all(struct device *dev);

/* The one action is to drop a node's reference, and nodes are not counted here. */
#define devm_add_action_or_reset(dev, action, data) ((void)(dev), (void)(action), (void)(data), 0)

#endif
