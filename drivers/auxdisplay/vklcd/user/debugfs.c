// SPDX-License-Identifier: GPL-2.0
/* A trace event for each frame, and counters in debugfs */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/export.h>

#include "../core/core.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

static struct dentry *vklcd_debug_root;

/**
 * vklcd_count_frame() - record a frame that went to the bus
 * @lcd: the display
 * @bytes: what the host sent, most significant bit first
 * @len: the length of @bytes
 * @clocks: how many clocks the frame took
 * @error: 0, or why it failed
 */
void vklcd_count_frame(struct vklcd *lcd, const u8 *bytes, size_t len, unsigned int clocks,
		       int error)
{
	lcd->counters.frames++;
	lcd->counters.clocks += clocks;
	lcd->counters.errors += !!error;
	trace_vklcd_frame(lcd, bytes, len, clocks, error);
}
EXPORT_SYMBOL_NS_GPL(vklcd_count_frame, "VKLCD");

static void vklcd_debug_remove(void *dir)
{
	debugfs_remove(dir);
}

int devm_vklcd_debug_register(struct vklcd *lcd)
{
	struct dentry *dir = debugfs_create_dir(lcd->name, vklcd_debug_root);
	struct vklcd_counters *counters = &lcd->counters;

	debugfs_create_ulong("frames", 0444, dir, &counters->frames);
	debugfs_create_ulong("clocks", 0444, dir, &counters->clocks);
	debugfs_create_ulong("errors", 0444, dir, &counters->errors);
	debugfs_create_ulong("resends", 0444, dir, &counters->resends);
	debugfs_create_ulong("overruns", 0444, dir, &counters->overruns);
	debugfs_create_ulong("corruptions", 0444, dir, &counters->corruptions);

	return devm_add_action_or_reset(lcd->dev, vklcd_debug_remove, dir);
}

void vklcd_debug_init(void)
{
	vklcd_debug_root = debugfs_create_dir("vklcd", NULL);
}

void vklcd_debug_exit(void)
{
	debugfs_remove(vklcd_debug_root);
}
