// SPDX-License-Identifier: GPL-2.0
/*
 * A line or a gauge as something that commands own and borrow. They agree by locks on ranges of the
 * display's file "sync". Only those who may write to the display can open that file, and a lock
 * ends with whoever holds it. Each place has two ranges:
 *
 *   the claim   An owner locks one byte of it for as long as it runs.
 *   the gate    A borrower locks all of it, and an owner one byte for each write.
 *
 * A borrower darkens a place that has an owner before it notes what to put back, so no reading
 * ever comes back from there. The owner sees the dark, waits for the gate, and draws again.
 */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/input.h"
#include "place.h"

enum range { CLAIM, GATE, RANGES };
/* A range has a byte for each possible PID. */
#define RANGE_BYTES	0x400000

/* What this command last wrote to a place. It is in memory that the guardian shares. */
struct last_write {
	/* An inotify descriptor that has events once another program has written the line; or -1 */
	int others;
	bool is_in_progress;
	char value[MAX_LINE_BYTES + 1];
};

/* Returns zeroed memory that a guardian shares, if that is started later. */
void *shared_memory(size_t size)
{
	void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);

	return must(memory == MAP_FAILED ? NULL : memory);
}

/* The gauge whose LED has the whole name @led; or, if that is "", the @line */
struct place place_new(const struct display *display, int line, const char *led)
{
	struct last_write *last = shared_memory(sizeof(*last));

	last->others = *led ? -1 : inotify_init1(IN_CLOEXEC | IN_NONBLOCK);
	if (*led)
		return (struct place){ display, -1, format("%s/device/leds/%s", display->dir, led),
				       "brightness", "0", last };
	return (struct place){ display, line, format("%s/line%d", display->dir, line),
			       "message", "", last };
}

/* This place is only for locking, and is not freed. */
struct place whole_glass_place(const struct display *display)
{
	return (struct place){ .display = display, .dir = display->dir, .attribute = "ram" };
}

void place_free(struct place *place)
{
	free(place->dir);
	close(place->last->others);
	munmap(place->last, sizeof(*place->last));
}

/* Discards the events so far. The watch is set anew each time, as a rebind replaces the file. */
static void watch_message(int inotify, const char *dir)
{
	char *path __free(text) = format("%s/message", dir);
	char events[256];

	inotify_add_watch(inotify, path, IN_MODIFY);
	while (read(inotify, events, sizeof(events)) > 0)
		continue;
}

/* Returns an errno. */
int place_write(const struct place *place, const char *value)
{
	char *level __free(text) = NULL;
	struct last_write *last = place->last;
	int error;

	last->is_in_progress = true;
	error = write_text(place->dir, place->attribute, value);
	/* The LED core may have lowered a level, and line 0 has a second file. */
	if (place->line < 0)
		level = read_text(place->dir, place->attribute);
	else
		watch_message(last->others, place->dir);
	if (!place->line)
		watch_message(last->others, place->display->dir);
	if (!error)
		snprintf(last->value, sizeof(last->value), "%s", level ?: value);
	last->is_in_progress = false;
	return error;
}

/* Whether "ram" or /dev/lcd has given the line other pixels than its message's or @before's */
static bool is_drawn_over(const struct place *place, const struct image *before)
{
	struct layout *layout __free(layout) = display_layout(place->display, place->line);
	struct image own = {}, ram;

	if (display_read_image(place->display, "ram", &ram) < 0)
		return false;
	glass_light_line(&place->display->glass, place->line, &own);
	for (int pixel = 0; pixel < MAX_PIXELS; pixel++)
		if (own.lit[pixel] && ram.lit[pixel] != before->lit[pixel])
			return !layout_is_showing(layout, place->last->value, &ram);
	return false;
}

/*
 * Whether no other program has written to the place since place_write(). @before is what the caller
 * would put back; it does no harm to put that over itself.
 */
bool place_has_own_write(const struct place *place, const struct image *before)
{
	char *value __free(text) = read_message(place->dir, place->attribute);
	int event_bytes = 0;

	if (!value || place->last->is_in_progress)
		return value;
	ioctl(place->last->others, FIONREAD, &event_bytes);
	if (event_bytes || strcmp(value, place->last->value))
		return false;
	if (place->line < 0)
		return true;
	/* The guardian's copy of the glass may be from before a rebind. */
	display_find(place->display->name);
	return place->line < place->display->glass.lines && !is_drawn_over(place, before);
}

bool place_is_dark(const struct place *place)
{
	char *value __free(text) = read_message(place->dir, place->attribute);

	return !value || !strcmp(value, place->dark);
}

/*
 * Locks this process's byte of the range, or with @is_whole all of it. The attribute's inode number
 * says where the ranges are. Returns a descriptor that holds the lock, or a negative errno.
 */
static int lock_range(const struct place *place, enum range range, bool is_whole, int command)
{
	char *attribute __free(text) = format("%s/%s", place->dir, place->attribute);
	char *path __free(text) = format("%s/sync", place->display->dir);
	struct flock lock = { .l_type = F_WRLCK, .l_len = is_whole ? RANGE_BYTES : 1 };
	struct stat status = {};
	int fd = stat(attribute, &status) ? -1 : open(path, O_WRONLY | O_CLOEXEC), error;

	lock.l_start = ((off_t)(uint32_t)status.st_ino * RANGES + range) * RANGE_BYTES +
		       (is_whole ? 0 : getpid());
	if (fd >= 0 && !fcntl(fd, command, &lock))
		return fd;
	error = errno;
	close(fd);
	return -error;
}

/* This and the next return a descriptor that holds the lock, or -EWOULDBLOCK or another errno. */
int place_claim(const struct place *place)
{
	return lock_range(place, CLAIM, false, F_OFD_SETLK);
}

int place_lock_for_write(const struct place *place)
{
	return lock_range(place, GATE, false, F_OFD_SETLK);
}

/* Whether @claim is still on the display's file. A rebind of the driver replaces the file. */
bool place_claim_holds(const struct place *place, int claim)
{
	char *path __free(text) = format("%s/sync", place->display->dir);
	struct stat claimed, present;

	return !fstat(claim, &claimed) && !stat(path, &present) && claimed.st_ino == present.st_ino;
}

/* Blanks what the owner has written as it exits, unless the place is borrowed. Returns an errno. */
int place_clear(const struct place *place)
{
	int gate = place_lock_for_write(place), error = 0;

	if (gate >= 0 && place_has_own_write(place, &(struct image){}))
		error = write_text_retrying(place->dir, place->attribute, place->dark);
	close(gate);
	return error;
}

bool place_has_owner(const struct place *place)
{
	int probe = lock_range(place, CLAIM, true, F_OFD_SETLK);

	close(probe);
	return probe == -EWOULDBLOCK;
}

/*
 * Waits for other borrowers, and returns the gate's descriptor or a negative errno. It checks for
 * an owner before and after, since one that exits once the gate is locked cannot blank its place.
 */
int place_borrow(const struct place *place)
{
	bool was_owned = place_has_owner(place);
	int gate = lock_range(place, GATE, true, F_OFD_SETLKW);

	if (gate >= 0 && (was_owned || place_has_owner(place)))
		write_text_retrying(place->dir, place->attribute, place->dark);
	return gate;
}
