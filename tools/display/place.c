// SPDX-License-Identifier: GPL-2.0
/*
 * A line or a gauge as something that commands own and borrow. They agree by two flock()s, which
 * need no folder of their own in /run, and which end with whoever holds them:
 *
 *   the claim   on the attribute. An owner shares it for as long as it runs.
 *   the gate    on the folder. A borrower holds it alone, and an owner shares it for each write.
 *
 * A borrower darkens a place that has an owner before it notes what to put back, so no reading
 * ever comes back from there. The owner sees the dark, waits for the gate, and draws again.
 */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/file.h"
#include "place.h"

struct place line_place(const struct display *display, int line)
{
	return (struct place){ format("%s/line%d", display->dir, line), "message", "" };
}

struct place icon_place(const struct display *display, const char *led_name)
{
	char *dir = format("%s/device/leds/%s", display->dir, led_name);

	return (struct place){ dir, "brightness", "0" };
}

bool place_is_dark(const struct place *place)
{
	char *value __free(text) = read_message(place->dir, place->attribute);

	return !value || !strcmp(value, place->dark);
}

/* Returns a descriptor that holds the lock, or a negative errno. */
static int lock_file(const struct place *place, const char *name, int kind)
{
	char *path __free(text) = format("%s/%s", place->dir, name);
	int fd = open(path, O_RDONLY | O_CLOEXEC), error;

	if (fd >= 0 && !flock(fd, kind))
		return fd;
	error = errno;
	if (fd >= 0)
		close(fd);
	return -error;
}

/* This and the next return a descriptor that holds the lock, or -EWOULDBLOCK or another errno. */
int place_claim(const struct place *place)
{
	return lock_file(place, place->attribute, LOCK_SH | LOCK_NB);
}

int place_lock_for_write(const struct place *place)
{
	return lock_file(place, ".", LOCK_SH | LOCK_NB);
}

/* Whether @claim still locks the attribute. A rebind of the driver replaces the file. */
bool place_claim_holds(const struct place *place, int claim)
{
	char *path __free(text) = format("%s/%s", place->dir, place->attribute);
	struct stat claimed, present;

	return !fstat(claim, &claimed) && !stat(path, &present) && claimed.st_ino == present.st_ino;
}

/* Blanks the place as its owner exits, unless it is borrowed or gone. Returns an errno. */
int place_clear(const struct place *place)
{
	int gate = place_lock_for_write(place), error;

	if (gate < 0)
		return 0;
	error = write_text_retrying(place->dir, place->attribute, place->dark);
	close(gate);
	return error;
}

static bool has_owner(const struct place *place)
{
	int probe = lock_file(place, place->attribute, LOCK_EX | LOCK_NB);

	if (probe >= 0)
		close(probe);
	return probe == -EWOULDBLOCK;
}

/*
 * Waits for other borrowers, and returns the gate's descriptor or a negative errno. It checks for
 * an owner before and after, since one that exits once the gate is locked cannot blank its place.
 */
int place_borrow(const struct place *place)
{
	bool was_owned = has_owner(place);
	int gate = lock_file(place, ".", LOCK_EX);

	if (gate >= 0 && (was_owned || has_owner(place)))
		write_text_retrying(place->dir, place->attribute, place->dark);
	return gate;
}
