/* SPDX-License-Identifier: GPL-2.0 */
/* What the parts of the benchmark share */

#ifndef BENCH_H
#define BENCH_H

#include "scenes.h"

/* The shortest clock at 3 V, and the clocks of a frame that fills a VK0256's RAM */
#define CLOCK_NS		6680
#define FULL_FRAME_CLOCKS	265

extern struct display displays[BENCH_BIGGEST + 1];

/* The chip models take time too, so times are measured while they do not listen. */
void models_listen(bool on);
extern bool models_listening;
/* The time for which any CPU has run any task */
__u64 busy_ns(void);
/* Print a row of the table of targets. */
[[gnu::format(printf, 3, 4)]]
void report(bool met, const char *what, const char *result, ...);
extern unsigned int targets_missed;

void measure_targets(void);
void measure_zero(void);
void measure_system_costs(void);
void measure_command(void);
void compare_workloads(unsigned int nr_displays);

/* Drive the pins of displays[@index] from user space, as a library would */
struct stand_in;
struct stand_in *stand_in_open(unsigned int index);
void stand_in_close(struct stand_in *wires);
void send_whole_image(struct stand_in *wires, const char *hex, unsigned int nibbles);
void send_each_digit(struct stand_in *wires, const char *hex, unsigned int nibbles);

#endif
