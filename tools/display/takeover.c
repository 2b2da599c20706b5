// SPDX-License-Identifier: GPL-2.0
/* Using the whole glass for a while, and putting it back as it was */

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>

#include "glass/layout.h"
#include "lib/util.h"
#include "restore.h"
#include "takeover.h"

/*
 * A second takeover would save the first one's image as what to put back. The lock
 * is never released: it lasts until the command and its guardian have both ended.
 */
static void wait_for_turn(const struct display *display)
{
	char *path __free(text) = format("%s/ram", display->dir);
	int fd = open(path, O_RDONLY | O_CLOEXEC);

	if (fd < 0 || !flock(fd, LOCK_EX | LOCK_NB) || errno != EWOULDBLOCK)
		return;
	note("%s: waiting for another 'vklcd test' or 'vklcd map' to end", display->name);
	flock(fd, LOCK_EX);
}

static void save(const struct display *display, const char *attribute)
{
	char *value __free(text) = read_text(display->dir, attribute);

	if (value)
		restore_add(attribute, value);
}

/*
 * Writing "ram" makes the driver stop scrolling, and forget which units and shared
 * marks the text had lit. So a message is written again, unless it had been drawn over.
 */
static void save_message(const struct display *display, int line, const struct image *ram)
{
	char *attribute __free(text) = line_attribute(line, "message");
	char *message __free(text) = display_message(display, line);

	if (*message && layout_is_showing(display, line, message, ram))
		save(display, attribute);
}

static void save_trigger(const struct display *display, const struct icon *icon)
{
	char *trigger __free(text) = icon_attribute(icon, "trigger");
	char *delay_on __free(text) = icon_attribute(icon, "delay_on");
	char *delay_off __free(text) = icon_attribute(icon, "delay_off");
	char *active __free(text) = display_trigger(display, icon);

	save(display, delay_on);
	save(display, delay_off);
	if (active)
		restore_add(trigger, active);
}

static void save_display(const struct display *display)
{
	static const char *const settings[] = {
		"enable", "all_pixels", "blink_period_ms", "blink_mask"
	};
	char *ram __free(text) = display_get(display, "ram");
	struct image image;

	display_get_image(display, "ram", &image);
	restore_add("sync", "1");
	for (int i = 0; i < ARRAY_SIZE(settings); i++)
		save(display, settings[i]);
	for (int i = 0; i < display->glass.icons; i++)
		save_trigger(display, &display->glass.icon[i]);
	for (int line = 0; line < display->glass.lines; line++)
		save_message(display, line, &image);
	restore_add("ram", ram);
}

/* Turns the display on, and ends blinking and LED triggers, until the program exits. */
void take_over_display(const struct display *display)
{
	/* A user who may not write fails here, while there is nothing to undo. */
	display_sync(display);
	wait_for_turn(display);
	save_display(display);
	restore_arm(display);

	for (int i = 0; i < display->glass.icons; i++)
		display_end_trigger(display, &display->glass.icon[i]);
	display_set(display, "blink_period_ms", "0");
	display_set(display, "all_pixels", "normal");
	display_set(display, "enable", "1");
}
