// SPDX-License-Identifier: GPL-2.0
/*
 * Choose the bus frames that update the chip's RAM at the lowest cost. Each frame has a fixed
 * overhead, so rewriting a few unchanged nibbles can be cheaper than starting a new frame. The
 * best choice is found as a shortest path over the RAM addresses.
 */

#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "plan.h"

/*
 * The cheapest known way to update all RAM below an address. @cost is the total so far. The
 * last step started at address @previous, and either wrote @count nibbles or, if @count is 0,
 * skipped unchanged ones.
 */
struct vklcd_step {
	u16 cost;
	u8 previous;
	u8 count;
};

static unsigned int vklcd_max_run_length(const struct vklcd_bus_costs *costs)
{
	unsigned int span = costs->end - costs->first;

	if (costs->min_count == costs->count_step)
		span = roundup(span, costs->count_step);

	return min_t(unsigned int, span, costs->max_count);
}

/*
 * Returns the start address for a run of @count nibbles at @address. A run that would overflow
 * the end of RAM is moved down to fit, but never below the first writable address.
 */
static unsigned int vklcd_clamp_run_start(const struct vklcd_bus_costs *costs, int address,
					  int count)
{
	return max_t(int, costs->first, min_t(int, address, costs->end - count));
}

/**
 * vklcd_plan() - choose the frames for an update
 * @costs: what the bus allows and charges
 * @cached: what the chip holds
 * @wanted: what it should hold
 * @runs: receives the runs to write, in rising order
 *
 * Return: the number of runs. They cover every difference at the least cost.
 */
unsigned int vklcd_plan(const struct vklcd_bus_costs *costs, const struct vklcd_image *cached,
			const struct vklcd_image *wanted,
			struct vklcd_run runs[VKLCD_MAX_ADDRESSES])
{
	unsigned int shortest = costs->min_count, stride = costs->count_step;
	unsigned int longest = vklcd_max_run_length(costs);
	/* The distance between the addresses at which a run can start */
	unsigned int grain = costs->aligned ? stride : 1;
	struct vklcd_step steps[VKLCD_MAX_ADDRESSES + 1];
	unsigned int at, end = costs->end, nr_runs = 0;

	for (at = costs->first; at <= end; at++)
		steps[at] = (struct vklcd_step){ .cost = at == costs->first ? 0 : U16_MAX };

	for (at = costs->first; at < end; at += grain) {
		unsigned int to = at;

		if (steps[at].cost == U16_MAX)
			continue;

		if (!memcmp(&cached->nibble[at], &wanted->nibble[at], grain)) {
			if (steps[at].cost < steps[at + grain].cost)
				steps[at + grain] = (struct vklcd_step){ steps[at].cost, at, 0 };
			continue;
		}

		for (unsigned int count = shortest; count <= longest && to < end; count += stride) {
			unsigned int cost;

			/*
			 * Skip this length if the next nibble has changed too and the run can still
			 * grow: extending the run never costs more than starting a new one.
			 */
			to = min(at + count, end);
			if (to < end && cached->nibble[to] != wanted->nibble[to] &&
			    count + stride <= longest)
				continue;

			cost = steps[at].cost + costs->frame_cost + count * costs->nibble_cost;
			if (cost < steps[to].cost)
				steps[to] = (struct vklcd_step){ cost, at, count };
		}
	}

	for (at = end; at > costs->first; at = steps[at].previous) {
		if (!steps[at].count)
			continue;

		runs[nr_runs].start = vklcd_clamp_run_start(costs, steps[at].previous,
							    steps[at].count);
		runs[nr_runs++].count = steps[at].count;
	}

	for (at = 0; at < nr_runs / 2; at++)
		swap(runs[at], runs[nr_runs - 1 - at]);

	return nr_runs;
}
