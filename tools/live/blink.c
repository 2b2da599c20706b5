// SPDX-License-Identifier: GPL-2.0
/* Blinking a line or an icon for a panel's alert, beside whatever the user has set to blink */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "lib/file.h"
#include "panel.h"

/* This odd period tells any panel that the user's blinking is off, and the mask has only alerts. */
#define ALERT_PERIOD	"1013"
#define RETRY_US	100000

/* One for each display, in memory that the guardian shares */
static struct blinker {
	const struct display *display;
	/* The mask as we left it; the pixels that alerts added; the user's mask while it is idle */
	struct image mask, added, idle_mask;
	bool has_alert_period, has_blinked;
} *blinkers;

static void update_attributes(struct blinker *last, const struct image *pixels, bool blinks)
{
	char *period __free(text) = read_text(last->display->dir, "blink_period_ms");
	bool is_on = atoi(period ?: "0"), is_users = is_on && strcmp(period, ALERT_PERIOD);
	struct image old;

	if (display_read_image(last->display, "blink_mask", &old) < 0)
		return;
	/* If the user has chosen what blinks since our last write, the whole mask is theirs. */
	if (last->has_alert_period || memcmp(&old, &last->mask, sizeof(old)))
		last->added = (struct image){};
	if (!is_on && (!last->has_alert_period || memcmp(&old, &last->mask, sizeof(old))))
		last->idle_mask = old;
	last->mask = is_on ? old : (struct image){};
	for (int i = 0; i < MAX_PIXELS; i++)
		if (pixels->lit[i] && (!is_users || !old.lit[i] || last->added.lit[i])) {
			last->mask.lit[i] = blinks;
			last->added.lit[i] = blinks;
		}
	last->has_alert_period = !is_users && memchr(&last->mask, true, sizeof(old));
	if (!is_users && !last->has_alert_period)
		last->mask = last->idle_mask;

	/* Stop before the mask changes, or start after, so that no wrong part flashes. */
	if (is_on && !is_users && !last->has_alert_period)
		write_text(last->display->dir, "blink_period_ms", "0");
	if (memcmp(&old, &last->mask, sizeof(old)))
		display_write_image(last->display, "blink_mask", &last->mask);
	if (!is_on && last->has_alert_period)
		write_text(last->display->dir, "blink_period_ms", ALERT_PERIOD);
}

/* Returns false if it has to wait for "test" or "map", which will put back what they have found. */
bool owner_blink(const struct owner *owner, bool blinks)
{
	const struct display *display = owner->address.display;
	struct place whole = whole_glass_place(display);
	int gate = place_lock_for_write(&whole);
	struct image pixels = {};
	struct blinker *blinker;

	blinkers = blinkers ?: shared_memory(MAX_SECTIONS * sizeof(*blinkers));
	for (blinker = blinkers; blinker->display && blinker->display != display;)
		blinker++;
	if (!blinker->display)
		memset(&blinker->idle_mask, true, sizeof(pixels));
	blinker->display = display;
	blinker->has_blinked |= blinks;

	if (owner_icon(owner))
		icon_light(owner_icon(owner), MAX_PIXELS, &pixels);
	else if (!*owner->address.led && owner->address.line < display->glass.lines)
		glass_light_line(&display->glass, owner->address.line, &pixels);
	if (gate >= 0)
		update_attributes(blinker, &pixels, blinks);
	close(gate);
	return gate != -EWOULDBLOCK || !blinker->has_blinked;
}

/* If that has to wait, a child process stays behind to do it. */
void owner_end_blinking(const struct owner *owner)
{
	if (!blinkers || owner_blink(owner, false) || fork())
		return;
	while (!owner_blink(owner, false))
		usleep(RETRY_US);
	_exit(EXIT_SUCCESS);
}
