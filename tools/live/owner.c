// SPDX-License-Identifier: GPL-2.0
/* Keeping a value on a line or a gauge, despite bus errors, driver rebinds and alerts */

#include <errno.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "lib/file.h"
#include "panel.h"

/* The delay before a retry doubles after each error, between these two limits. */
#define FIRST_PAUSE_MS	50
#define LAST_PAUSE_MS	1000
/* No event signals that a borrower has released its lock, so the lock is polled this often. */
#define BORROWED_MS	100
/* An owner that a borrower holds up for this long says so. */
#define LONG_WAIT_MS	10000

void owner_start(struct owner *owner, const struct address *address)
{
	*owner = (struct owner){
		.address = *address,
		.place = place_new(address->display, address->line, address->led),
		.claim = -1,
	};
}

static void drop_claim(struct owner *owner)
{
	if (owner->claim < 0)
		return;
	wake_unwatch(owner->watch);
	close(owner->claim);
	owner->claim = -1;
}

void owner_end(struct owner *owner)
{
	drop_claim(owner);
	place_free(&owner->place);
}

/* NULL for a line, or if the display has come back with another glass that lacks the icon */
const struct icon *owner_icon(const struct owner *owner)
{
	return glass_find_icon(&owner->address.display->glass, owner->address.led);
}

static bool schedule_retry(struct owner *owner, int error, long long now_ms)
{
	if (error == EWOULDBLOCK && owner->error != EWOULDBLOCK)
		owner->complaint_ms = now_ms + LONG_WAIT_MS;
	if (error == EWOULDBLOCK && now_ms >= owner->complaint_ms) {
		owner->complaint_ms = NEVER;
		log_if_writable(owner->address.display->name,
				"still waiting for an alert, 'vklcd test' or 'vklcd map' to end");
	}
	owner->error = error;
	owner->pause_ms = MIN(MAX(2 * owner->pause_ms, FIRST_PAUSE_MS), LAST_PAUSE_MS);
	owner->due_ms = now_ms + (error == EWOULDBLOCK ? BORROWED_MS : owner->pause_ms);
	return false;
}

/*
 * Claims the place again if a rebind replaced it, and only then rereads the glass's map, so that
 * a second rebind in between is noticed as a lost lock. Returns an errno.
 */
static int renew_claim(struct owner *owner)
{
	const struct address *address = &owner->address;

	if (!place_claim_holds(&owner->place, owner->claim)) {
		drop_claim(owner);
		owner->claim = place_claim(&owner->place);
		if (owner->claim < 0)
			return -owner->claim;
		owner->watch = wake_watch(owner->place.dir, owner->place.attribute);
		display_find(address->display->name);
	}
	if (*address->led ? !owner_icon(owner) : address->line >= address->display->glass.lines)
		drop_claim(owner);
	return owner->claim < 0 ? ENOENT : 0;
}

/* Locks the line or gauge for one write. After true, the caller must call owner_write(). */
bool owner_begin_write(struct owner *owner, long long now_ms)
{
	int error = renew_claim(owner);

	if (error)
		return schedule_retry(owner, error, now_ms);
	owner->gate = place_lock_for_write(&owner->place);
	return owner->gate >= 0 || schedule_retry(owner, -owner->gate, now_ms);
}

/* With @from_start, text that scrolls does not carry on from the step of the text before. */
void owner_write(struct owner *owner, const char *value, bool from_start, long long now_ms)
{
	const struct display *display = owner->address.display;
	const struct icon *icon = owner_icon(owner);
	const struct place *place = &owner->place;
	int error;

	char *trigger __free(text) = icon ? display_trigger(display, icon) : NULL;

	if (trigger)
		write_text(place->dir, "trigger", "none");
	if (from_start)
		place_write(place, place->dark);
	error = place_write(place, value);
	close(owner->gate);
	owner->has_drawn = true;
	owner->is_lit = strcmp(value, place->dark);
	owner->drawn_ms = now_ms;

	error = error ?: write_text(display->dir, "sync", "1");
	if (error) {
		/* EWOULDBLOCK from the bus must not be mistaken for a borrower's lock. */
		schedule_retry(owner, error == EWOULDBLOCK ? EBUSY : error, now_ms);
		return;
	}
	owner->error = 0;
	owner->pause_ms = 0;
	owner->due_ms = NEVER;
}

/*
 * Schedules a redraw if a borrower or a rebind has blanked the place. Other programs' text is left
 * until the next reading, or two owners of one line would overwrite each other without end.
 */
void owner_check(struct owner *owner, bool devices_changed, long long now_ms)
{
	if (owner->error && devices_changed) {
		owner->pause_ms = 0;
		owner->due_ms = now_ms;
	}
	if (owner->due_ms != NEVER || !owner->has_drawn)
		return;
	if (!place_claim_holds(&owner->place, owner->claim) ||
	    (owner->is_lit && place_is_dark(&owner->place)))
		owner->due_ms = MAX(now_ms, owner->drawn_ms + FIRST_PAUSE_MS);
}
