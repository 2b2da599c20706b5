/* SPDX-License-Identifier: GPL-2.0 */
/* The planner, which finds the cheapest frames that bring a chip's RAM up to date */

#ifndef VKLCD_PLAN_H
#define VKLCD_PLAN_H

#include <linux/types.h>

#include "../glass/image.h"

/**
 * struct vklcd_bus_costs - which runs a bus can send, and what they cost
 * @first: the lowest address that may be written
 * @end: the address after the highest
 * @min_count: the fewest nibbles in one frame
 * @count_step: a frame has @min_count nibbles plus a multiple of this
 * @max_count: the most nibbles in one frame
 * @frame_cost: the cost of a frame, besides its nibbles
 * @nibble_cost: the cost of each nibble
 * @aligned: the start of each run, and @end, must be @first plus a multiple of @count_step
 *
 * If @min_count equals @count_step, and the number of addresses is not a multiple
 * of @count_step, a run that covers all addresses reaches past @end.
 */
struct vklcd_bus_costs {
	u8 first;
	u8 end;
	u8 min_count;
	u8 count_step;
	u8 max_count;
	u8 frame_cost;
	u8 nibble_cost;
	bool aligned;
};

unsigned int vklcd_plan(const struct vklcd_bus_costs *costs, const struct vklcd_image *cached,
			const struct vklcd_image *wanted,
			struct vklcd_run runs[VKLCD_MAX_ADDRESSES]);

#endif
