// SPDX-License-Identifier: GPL-2.0
/* The targets of the command's live readings: wake-ups, frames and memory */

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "bench.h"

#define MINUTE_MS	60000
#define CLOCK_MINUTES	10
#define DAY_MINUTES	(24 * 60)
/* The heap spreads by a page or two with nothing leaked. A byte a line would be 977 KiB. */
#define HEAP_SLACK_KIB	16
/* In /proc/PID/stat, the minor faults of the children come so many fields after the name. */
#define CMINFLT_AFTER_NAME	9

/* Starts vklcd on the first display. With @input, that gets a pipe to the command. */
static pid_t start_command(const char *arguments, FILE **input)
{
	int ends[2];
	pid_t pid;

	lcd = displays[0];
	if (pipe(ends))
		die("cannot make a pipe");
	pid = fork();
	if (!pid) {
		dup2(ends[0], STDIN_FILENO);
		execl("/bin/sh", "sh", "-c", format("exec vklcd -d %s %s", lcd.label, arguments),
		      NULL);
		_exit(EXIT_FAILURE);
	}
	close(ends[0]);
	if (input)
		*input = fdopen(ends[1], "w");
	else
		close(ends[1]);

	return pid;
}

static void end_command(pid_t pid)
{
	kill(pid, SIGTERM);
	waitpid(pid, NULL, 0);
}

static long status_of(pid_t pid, const char *field)
{
	char *found = strstr(read_file(format("/proc/%d/status", pid)), format("\n%s:", field));

	if (!found)
		die("the command has ended");

	return atol(strchr(found, ':') + 1);
}

/* Each time that the process has gone to sleep, it has been awake before. */
static long wake_ups(pid_t pid)
{
	return status_of(pid, "voluntary_ctxt_switches");
}

static void start_a_minute(void)
{
	clock_settime(CLOCK_REALTIME, &(struct timespec){ .tv_sec = 1200000000 });
}

static void idle_clock(void)
{
	pid_t pid;
	long count;

	start_a_minute();
	pid = start_command("clock --format %H%M", NULL);
	sleep_ms(1000);
	count = -wake_ups(pid);
	sleep_ms(CLOCK_MINUTES * MINUTE_MS);
	count += wake_ups(pid);

	report(count <= 2 * CLOCK_MINUTES && !strcmp(seen(0), "__2130"),
	       "A clock that shows minutes", "%ld wake-ups in %d minutes", count, CLOCK_MINUTES);
	end_command(pid);
}

static void steady_sensor(void)
{
	pid_t pid;

	run("echo 21500 >/tmp/temp1_input", NULL);
	pid = start_command("sensor /tmp/temp1_input", NULL);
	sleep_ms(1000);
	clear_record();
	sleep_ms(MINUTE_MS);

	report(!number("frames") && !strcmp(seen(0), "_21.500"), "A sensor whose value stays",
	       "%lu frames in a minute", number("frames"));
	end_command(pid);
}

/*
 * Counts to @last ten-thousandths in so many @lines. Returns the most memory that the command
 * has had once it shows the last line, in KiB.
 */
static long peak_after_lines(pid_t pid, FILE *input, int lines, int last)
{
	for (int i = last / lines; i <= last; i += last / lines)
		fprintf(input, "%d.%04d\n", i / 10000, i % 10000);
	fflush(input);
	if (!eventually(atof(get("message")) == last / 10000.0))
		die("the last line is not shown");

	return status_of(pid, "VmHWM");
}

static void long_pipe(void)
{
	FILE *input;
	pid_t pid = start_command("show --round", &input);
	long hundred = peak_after_lines(pid, input, 100, 1010000);
	long million = peak_after_lines(pid, input, 1000000, 2000000);

	report(million <= hundred + HEAP_SLACK_KIB, "A million piped lines",
	       "%ld KiB, and %ld KiB for a hundred", million, hundred);
	end_command(pid);
	fclose(input);
}

/* All ten are due only as a minute starts, so any wake-up in its middle is a needless one. */
static void write_panel(void)
{
	FILE *file = fopen("/tmp/panel", "w");

	fputs("[time]\nclock = %H%M\nfor = 60\n[title]\ntext = Out\nfor = 60\n", file);
	fputs("[gauge]\ncommand = echo 70\nicon = battery\ninterval = 900\n", file);
	fputs("[uptime]\ncommand = cut -d. -f1 /proc/uptime\ninterval = 900\nfor = 60\n", file);
	for (int i = 0; i < 6; i++)
		fprintf(file, "[file]\nfile = /tmp/temp*_input\ninterval = %d\nfor = 60\n",
			300 + 60 * i);
	fclose(file);
}

static void panel_for_a_day(void)
{
	long needless = 0, after_an_hour = 0;
	__u64 start_ns;
	pid_t pid;

	write_panel();
	start_a_minute();
	start_ns = now_ns();
	pid = start_command("run /tmp/panel", NULL);

	for (int minute = 0; minute < DAY_MINUTES; minute++) {
		sleep_ms(minute * MINUTE_MS + 2000 - (now_ns() - start_ns) / 1000000);
		needless -= wake_ups(pid);
		sleep_ms(MINUTE_MS - 3000);
		needless += wake_ups(pid);
		if (minute == 60)
			after_an_hour = status_of(pid, "VmHWM");
	}

	report(!needless && wake_ups(pid) >= DAY_MINUTES, "Ten sections for a day: wake-ups",
	       "%ld, of which %ld while none was due", wake_ups(pid), needless);
	report(status_of(pid, "VmHWM") < 4000 && status_of(pid, "VmHWM") == after_an_hour,
	       "Ten sections for a day: memory", "%ld KiB, and %ld KiB after an hour",
	       status_of(pid, "VmHWM"), after_an_hour);
	end_command(pid);
}

/* Each source is read by a child, and a child that has ended has had page faults. */
static bool has_had_children(pid_t pid)
{
	char *field = strrchr(read_file(format("/proc/%d/stat", pid)), ')');

	for (int i = 0; i < CMINFLT_AFTER_NAME; i++)
		field = strchr(field + 1, ' ');

	return atol(field);
}

/* The clock starts at 21:20. */
static void panel_outside_its_hours(void)
{
	FILE *file = fopen("/tmp/panel", "w");
	long count;
	pid_t pid;
	bool reads;

	fputs("[time]\nclock = %M%S\nhours = 7-21\n", file);
	fputs("[command]\ncommand = echo 1\nhours = 7-21\n", file);
	fputs("[hot]\nfile = /tmp/temp1_input\nwhen = > 20\nalert = yes\nhours = 22-6\n", file);
	fclose(file);
	start_a_minute();
	pid = start_command("run /tmp/panel", NULL);
	sleep_ms(1000);
	count = -wake_ups(pid);
	sleep_ms(CLOCK_MINUTES * MINUTE_MS);
	count += wake_ups(pid);
	reads = has_had_children(pid);

	report(count <= CLOCK_MINUTES && !reads && !strcmp(seen(0), "______"),
	       "A panel outside its hours", "%ld wake-ups in %d minutes, %s source read", count,
	       CLOCK_MINUTES, reads ? "some" : "no");
	end_command(pid);
}

static void time_preview(void)
{
	__u64 start_ns = now_ns();
	double ms;

	run("vklcd preview lcm88128 23.4 5.6 7.90kW", NULL);
	ms = (now_ns() - start_ns) / 1e6;
	report(ms < 100, "A preview of the largest glass", "%.1f ms", ms);
}

void measure_command(void)
{
	idle_clock();
	steady_sensor();
	long_pipe();
	panel_for_a_day();
	panel_outside_its_hours();
	time_preview();
}
