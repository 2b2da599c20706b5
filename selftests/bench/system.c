// SPDX-License-Identifier: GPL-2.0
/* What the driver costs the rest of the system: interrupt latency, scrolling and LED triggers */

#include <fcntl.h>
#include <linux/perf_event.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "bench.h"

#define PAGE_BYTES	4096
#define SAMPLE_PAGES	128
/* The shortest period that perf allows. The Zero's timer makes that about 20 us. */
#define SAMPLE_NS	10000
#define STEP_MS		20
#define TRACING		"/sys/kernel/tracing"

/* A message of @len bytes: @first, and then @fill again and again */
static char *long_message(const char *first, const char *fill, size_t len)
{
	char *text = calloc(1, len + 1);

	for (size_t i = 0; i < len; i++)
		text[i] = i < strlen(first) ? first[i] : fill[i % strlen(fill)];

	return text;
}

/*
 * Write @message twice and let it scroll, under a timer interrupt that perf samples. Returns the
 * longest time between two of those interrupts, which no time with interrupts off can exceed.
 */
static __u64 longest_gap_ns(const char *message)
{
	struct perf_event_attr clock = {
		.type = PERF_TYPE_SOFTWARE,
		.size = sizeof(clock),
		.config = PERF_COUNT_SW_CPU_CLOCK,
		.sample_period = SAMPLE_NS,
		.sample_type = PERF_SAMPLE_TIME,
		.disabled = 1,
	};
	int perf = syscall(SYS_perf_event_open, &clock, -1, 0, -1, 0);
	int fd = open(attribute_path("message"), O_WRONLY);
	size_t size = (1 + SAMPLE_PAGES) * PAGE_BYTES;
	struct perf_event_mmap_page *ring;
	__u64 previous = 0, longest = 0;

	ring = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, perf, 0);
	if (ring == MAP_FAILED)
		die("cannot sample the CPU's clock");

	ioctl(perf, PERF_EVENT_IOC_ENABLE, 0);
	for (unsigned int i = 0; i < 2; i++) {
		if (pwrite(fd, message, strlen(message), 0) < 0)
			die("cannot write a message");
		sleep_ms(3 * STEP_MS / 2);
	}
	ioctl(perf, PERF_EVENT_IOC_DISABLE, 0);

	if (!ring->data_head || ring->data_head > ring->data_size / 2)
		die("perf has recorded %llu bytes", ring->data_head);
	for (__u64 at = 0; at < ring->data_head;) {
		struct {
			struct perf_event_header header;
			__u64 time;
		} *sample = (void *)ring + PAGE_BYTES + at;

		if (sample->header.type != PERF_RECORD_SAMPLE)
			die("perf has dropped samples");
		if (previous && sample->time - previous > longest)
			longest = sample->time - previous;
		previous = sample->time;
		at += sample->header.size;
	}

	munmap(ring, size);
	close(perf);
	close(fd);

	return longest;
}

static void interrupts_off(void)
{
	const char *const messages[] = {
		"-1234.5", " 1.2:3.4:5.6:7.8:9.0: ", long_message("", "0123456789", 4095),
		long_message("", "HELLO ", 4095), long_message("", "1.:", 4095),
		long_message("", " ", 4095), long_message("1", " ", 4095),
	};
	static const unsigned int indexes[] = { 0, BENCH_BIGGEST };
	__u64 longest = 0, blank;

	write_file("/proc/sys/kernel/perf_cpu_time_max_percent", "0");
	lcd = displays[0];
	blank = longest_gap_ns("\n");

	for (unsigned int i = 0; i < COUNT_OF(indexes); i++) {
		lcd = displays[indexes[i]];
		/* The model on bus_pins decodes each edge with interrupts off. */
		set("enable", indexes[i] == BENCH_BIGGEST ? "0" : "1");
		set("scroll_step_ms", format("%u", STEP_MS));
		for (unsigned int j = 0; j < COUNT_OF(messages); j++) {
			__u64 gap = longest_gap_ns(messages[j]);

			longest = gap > longest ? gap : longest;
		}
		set("message", "\n");
	}

	report(longest < 50000, "Interrupts off, Zero", "under %llu us; %llu for a blank message",
	       longest / 1000, blank / 1000);
}

/* The mean time of a scroll step's work item. The flush that follows it is another item. */
static double step_us(size_t len)
{
	double started = 0, sum = 0;
	unsigned int steps = 0;
	char *trace, *line;

	set("message", long_message("", "0123456789", len));
	/* Start deep in a long message, where a step that rereads its start would be slow. */
	set("scroll_step_ms", "1");
	sleep_ms(len * 3);
	set("scroll_step_ms", format("%u", STEP_MS));

	run("echo >" TRACING "/trace", NULL);
	write_file(TRACING "/events/workqueue/enable", "1");
	sleep_ms(50 * STEP_MS);
	write_file(TRACING "/events/workqueue/enable", "0");

	trace = run("grep 'execute.*vklcd_line_step' " TRACING "/trace", NULL);
	while ((line = strsep(&trace, "\n")) && *line) {
		char *time = strstr(line, ": workqueue_execute");

		while (time[-1] != ' ')
			time--;
		if (strstr(line, "execute_start")) {
			started = atof(time);
		} else if (started) {
			sum += atof(time) - started;
			steps++;
		}
	}
	if (!steps)
		die("the message does not scroll");

	return sum / steps * 1e6;
}

static void scroll_step(void)
{
	double short_us, long_us;

	lcd = displays[0];
	set("enable", "0");
	short_us = step_us(40);
	long_us = step_us(4000);
	set("message", "\n");
	set("enable", "1");

	report(long_us <= 2 * short_us, "A scroll step, Zero",
	       "%.1f us for 4,000 bytes, %.1f us for 40", long_us, short_us);
}

static unsigned long context_switches(void)
{
	return atol(strstr(read_file("/proc/stat"), "\nctxt ") + strlen("\nctxt "));
}

static void cpu_trigger(void)
{
	static const char *const triggers[] = { "cpu0", "cpu" };
	char *path = format("/sys/class/leds/%s::battery/trigger", displays[0].label);

	for (unsigned int i = 0; i < COUNT_OF(triggers); i++) {
		unsigned long switches;
		double idle, seconds;
		__u64 start, busy;

		if (write_file(path, triggers[i]))
			die("the kernel has no trigger %s", triggers[i]);

		switches = context_switches();
		busy = busy_ns();
		start = now_ns();
		sleep_ms(2000);
		seconds = (now_ns() - start) / 1e9;
		idle = 1 - (busy_ns() - busy) / 1e9 / seconds;
		switches = context_switches() - switches;
		write_file(path, "none");

		report(idle >= 0.95, format("The trigger %s, Zero", triggers[i]),
		       "%.1f%% idle, %.0f context switches a second", 100 * idle,
		       switches / seconds);
	}
}

void measure_system_costs(void)
{
	models_listen(false);
	interrupts_off();
	scroll_step();
	cpu_trigger();
}
