// SPDX-License-Identifier: GPL-2.0
/* The benchmark. It runs on a stock kernel, in a guest where an instruction takes 1 ns. */

#include <sched.h>
#include <stdio.h>
#include <string.h>

#include "bench.h"

/* Every CPU's instructions advance the same clock, so work on a second would count as delay. */
static void use_one_cpu(void)
{
	cpu_set_t first;

	CPU_ZERO(&first);
	CPU_SET(0, &first);
	if (sched_setaffinity(0, sizeof(first), &first) ||
	    write_file("/sys/devices/virtual/workqueue/cpumask", "1"))
		die("cannot keep to one CPU");
}

static void measure(const char *part)
{
	if (!strcmp(part, "driver")) {
		measure_targets();
	} else if (!strcmp(part, "command")) {
		measure_command();
	} else if (!strcmp(part, "workloads")) {
		compare_workloads(1);
		compare_workloads(BENCH_DISPLAYS);
	} else if (!strcmp(part, "zero")) {
		measure_zero();
		measure_system_costs();
	} else {
		die("the benchmark has no part %s", part);
	}
}

int main(int argc, char **argv)
{
	setvbuf(stdout, NULL, _IOLBF, 0);
	use_one_cpu();

	for (unsigned int i = 0; describe_bench(i); i++) {
		restart();
		displays[i] = lcd;
	}

	for (int i = 1; i < argc; i++)
		measure(argv[i]);

	return targets_missed > 0;
}
