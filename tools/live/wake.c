// SPDX-License-Identifier: GPL-2.0
/*
 * What wakes the engine, apart from its sources: the time, and changes to its displays. inotify
 * tells of a borrower's write, and a uevent of a rebind, so nothing is polled while all is well.
 */

#include <errno.h>
#include <linux/filter.h>
#include <linux/netlink.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/param.h>
#include <sys/socket.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "lib/log.h"
#include "lib/stop.h"
#include "panel.h"

/* How often to poll the displays if inotify or uevents are unavailable */
#define BLIND_MS	1000
#define NS_PER_MS	1000000LL

#define KERNEL_UEVENTS	1
/* The first four bytes of the uevent "change", which a battery may send every few seconds */
#define CHANGE		0x6368616e

static int timer = -1, writes = -1, uevents = -1;
static bool is_blind;

long long read_ns(clockid_t clock)
{
	struct timespec now;

	clock_gettime(clock, &now);
	return now.tv_sec * NS_PER_S + now.tv_nsec;
}

long long uptime_ms(void)
{
	return read_ns(CLOCK_BOOTTIME) / NS_PER_MS;
}

/* When the system's clock will reach @time. It is rounded up, so that no timer fires early. */
long long uptime_at_ms(time_t time)
{
	long long ahead_ns = time * NS_PER_S - read_ns(CLOCK_REALTIME);

	return (read_ns(CLOCK_BOOTTIME) + ahead_ns) / NS_PER_MS + 1;
}

static void open_event_files(void)
{
	static struct sock_filter no_changes[] = {
		BPF_STMT(BPF_LD | BPF_W | BPF_ABS, 0),
		BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, CHANGE, 0, 1),
		BPF_STMT(BPF_RET | BPF_K, 0),
		BPF_STMT(BPF_RET | BPF_K, ~0U),
	};
	struct sockaddr_nl address = { .nl_family = AF_NETLINK, .nl_groups = KERNEL_UEVENTS };
	struct sock_fprog filter = { ARRAY_SIZE(no_changes), no_changes };

	if (timer >= 0)
		return;
	timer = timerfd_create(CLOCK_REALTIME, TFD_CLOEXEC | TFD_NONBLOCK);
	if (timer < 0)
		die("cannot make a timer: %s", strerror(errno));
	writes = inotify_init1(IN_CLOEXEC | IN_NONBLOCK);
	uevents = socket(AF_NETLINK, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK,
			 NETLINK_KOBJECT_UEVENT);
	setsockopt(uevents, SOL_SOCKET, SO_ATTACH_FILTER, &filter, sizeof(filter));
	is_blind = bind(uevents, (struct sockaddr *)&address, sizeof(address));
}

/* From now on a write to that file ends a wait. Returns a number for wake_unwatch(). */
int wake_watch(const char *dir, const char *name)
{
	char *path __free(text) = format("%s/%s", dir, name);
	int watch;

	open_event_files();
	watch = inotify_add_watch(writes, path, IN_MODIFY | IN_ATTRIB);
	is_blind |= watch < 0 && errno != ENOENT;
	return watch;
}

void wake_unwatch(int watch)
{
	inotify_rm_watch(writes, watch);
}

/* Returns whether there was anything to read. ENOBUFS means that there was too much. */
static bool drain(int fd)
{
	char bytes[1024];
	bool any = false;

	while (read(fd, bytes, sizeof(bytes)) > 0 || errno == ENOBUFS)
		any = true;
	return any;
}

/* Discards pending inotify events, mostly from our own writes, so they do not end the next wait. */
void wake_discard_writes(void)
{
	drain(writes);
}

/* The timer is on CLOCK_REALTIME, to learn when that clock is set. Returns false if it just was. */
static bool set_timer(long long until_ms)
{
	long long boot_ns = read_ns(CLOCK_BOOTTIME), at_ns = read_ns(CLOCK_REALTIME);
	struct itimerspec setting = {};

	if (until_ms != NEVER) {
		at_ns += MAX(until_ms * NS_PER_MS - boot_ns, 0);
		setting.it_value = (struct timespec){ at_ns / NS_PER_S, at_ns % NS_PER_S };
	}
	return !timerfd_settime(timer, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &setting, NULL);
}

/* Waits for the time, an event, a signal, or one of the other @files. */
struct events wake_wait(struct pollfd *files, int count, long long until_ms)
{
	struct events events = {};
	unsigned long long expiries;

	open_event_files();
	files[0] = (struct pollfd){ timer, POLLIN, 0 };
	files[1] = (struct pollfd){ writes, POLLIN, 0 };
	files[2] = (struct pollfd){ uevents, POLLIN, 0 };
	events.clock_was_set = !set_timer(is_blind ? MIN(until_ms, uptime_ms() + BLIND_MS) :
						     until_ms);
	if (events.clock_was_set)
		return events;

	wait_any(files, count);
	events.clock_was_set = files[0].revents && read(timer, &expiries, sizeof(expiries)) < 0;
	events.devices_changed = files[2].revents && drain(uevents);
	return events;
}
