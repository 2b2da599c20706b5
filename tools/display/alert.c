// SPDX-License-Identifier: GPL-2.0
/* Borrowing one line to show a text for a while */

#include <string.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/stop.h"
#include "place.h"

static struct {
	struct place place;
	int gate;
	char *old_message;
	struct image old_ram;
	/* The line was drawn through "ram" or /dev/lcd, so its old message cannot restore it. */
	bool was_drawn_over;
} alert;

/*
 * A write to "ram" stops the scrolling of every line, and this starts it again. An owner is made to
 * draw by a blank, since it would take its text, if written here, for another program's.
 */
static void resume_scrolling(int line, const struct image *ram)
{
	struct layout *layout __free(layout) = display_layout(alert.place.display, line);
	struct place place = place_new(alert.place.display, line, "");
	int gate = place_lock_for_write(&place);

	char *message __free(text) = read_message(place.dir, place.attribute);

	if (gate >= 0 && message && layout_try_message(layout, message).scrolls &&
	    layout_is_showing(layout, message, ram))
		write_text_retrying(place.dir, place.attribute,
				    place_has_owner(&place) ? place.dark : message);
	close(gate);
	place_free(&place);
}

static int restore_pixels(const struct display *display)
{
	struct image own = {}, ram;
	int error;

	if (display_read_image(display, "ram", &ram) < 0)
		return 0;
	glass_light_line(&display->glass, alert.place.line, &own);
	for (int pixel = 0; pixel < MAX_PIXELS; pixel++)
		if (own.lit[pixel])
			ram.lit[pixel] = alert.old_ram.lit[pixel];
	error = display_write_image(display, "ram", &ram);
	for (int line = 0; line < display->glass.lines; line++)
		resume_scrolling(line, &ram);
	return error;
}

/* Restores the line, unless another program has written to it during the alert. */
static const char *restore_line(void)
{
	const struct place *place = &alert.place;
	int error;

	if (!place_has_own_write(place, &alert.old_ram))
		return NULL;
	/* The line is cleared first, so that the old text scrolls from its start. */
	error = write_text_retrying(place->dir, place->attribute, place->dark);
	if (alert.was_drawn_over)
		error = restore_pixels(place->display);
	else if (*alert.old_message)
		error = write_text_retrying(place->dir, place->attribute, alert.old_message);
	write_text(place->display->dir, "sync", "1");
	return error ? "cannot put back what the line showed" : NULL;
}

static void end_alert(void)
{
	const char *problem = alert.gate >= 0 ? restore_line() : NULL;

	guardian_stop();
	close(alert.gate);
	alert.gate = -1;
	if (problem)
		die("%s: %s", alert.place.display->name, problem);
}

/* Shows @text for @ms, after any earlier alert has ended. Returns the exit status. */
int show_alert(const struct display *display, int line, const char *text, int ms)
{
	struct layout *layout __free(layout) = NULL;

	display_require_access(display);
	alert.place = place_new(display, line, "");
	alert.gate = place_borrow(&alert.place);
	if (alert.gate < 0)
		die("%s: cannot borrow line %d: %s", display->name, line, strerror(-alert.gate));

	layout = display_layout(display, line);
	alert.old_message = display_message(display, line);
	display_get_image(display, "ram", &alert.old_ram);
	alert.was_drawn_over = !layout_is_showing(layout, alert.old_message, &alert.old_ram);
	guardian_start(restore_line);
	set_suspend_hook(end_alert);
	/* Clear first: the driver would scroll a new number on from the old one's position. */
	place_write(&alert.place, alert.place.dark);
	display_check_write(display, alert.place.attribute, place_write(&alert.place, text));
	display_sync(display);
	wait_ms(ms);
	end_alert();
	return signal_exit_status();
}
