// SPDX-License-Identifier: GPL-2.0
/* Borrowing the whole glass for a while, and putting it back as it was */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>

#include "lib/file.h"
#include "lib/guardian.h"
#include "place.h"
#include "takeover.h"

static const struct display *borrowed;
static char *saved_ram;

static struct saved_line {
	char *message;
	bool was_showing;
} saved_lines[MAX_LINES];

/* The setting that is saved last is put back first. */
static struct setting {
	struct setting *next;
	char *attribute;
	char *value;
} *settings;

/*
 * A second takeover would save the first one's image as what to put back. No lock
 * is ever released: each lasts until the command and its guardian have both ended.
 */
static void wait_for_turn(const struct display *display)
{
	char *path __free(text) = format("%s/ram", display->dir);
	int fd = open(path, O_RDONLY | O_CLOEXEC);

	if (fd >= 0 && flock(fd, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK) {
		note("%s: waiting for another 'vklcd test' or 'vklcd map' to end", display->name);
		flock(fd, LOCK_EX);
	}
	for (int i = 0; i < display->glass.lines + display->glass.icons; i++) {
		int icon = i - display->glass.lines;
		struct place place = icon < 0 ? line_place(display, i) :
				     icon_place(display, display->glass.icon[icon].name);

		place_borrow(&place);
		free(place.dir);
	}
}

/* Takes over @value, which may be NULL for nothing to save. */
static void save_value(const char *attribute, char *value)
{
	struct setting *setting;

	if (!value)
		return;
	setting = must(malloc(sizeof(*setting)));
	*setting = (struct setting){ settings, must(strdup(attribute)), value };
	settings = setting;
}

static void save(const char *attribute)
{
	save_value(attribute, read_text(borrowed->dir, attribute));
}

static void save_trigger(const struct icon *icon)
{
	char *trigger __free(text) = icon_attribute(icon, "trigger");
	char *delay_on __free(text) = icon_attribute(icon, "delay_on");
	char *delay_off __free(text) = icon_attribute(icon, "delay_off");

	save(delay_on);
	save(delay_off);
	save_value(trigger, display_trigger(borrowed, icon));
}

static void save_display(void)
{
	static const char *const attributes[] = {
		"enable", "all_pixels", "blink_period_ms", "blink_mask"
	};
	struct image ram;

	saved_ram = display_get(borrowed, "ram");
	display_get_image(borrowed, "ram", &ram);
	for (int line = 0; line < borrowed->glass.lines; line++) {
		struct layout *layout __free(layout) = display_layout(borrowed, line);
		char *message = display_message(borrowed, line);

		saved_lines[line].message = message;
		saved_lines[line].was_showing = *message &&
						layout_is_showing(layout, message, &ram);
	}

	save_value("sync", must(strdup("1")));
	for (int i = 0; i < ARRAY_SIZE(attributes); i++)
		save(attributes[i]);
	for (int i = 0; i < borrowed->glass.icons; i++)
		save_trigger(&borrowed->glass.icon[i]);
}

/* The first thing that could not be put back */
static char failure[256];

static void put(const char *attribute, const char *value)
{
	int error = insist_on_text(borrowed->dir, attribute, value);

	if (error && !*failure)
		snprintf(failure, sizeof(failure), "%s: cannot restore %s: %s", borrowed->name,
			 attribute, strerror(error));
}

/*
 * Writing "ram" makes the driver stop scrolling, and forget which units and shared marks the
 * text had lit. So a message is written again, unless it had been drawn over. If a program has
 * written a new one meanwhile, that is the one to show.
 */
static const char *put_back(void)
{
	put("ram", saved_ram);
	for (int line = 0; line < borrowed->glass.lines; line++) {
		char *attribute __free(text) = line_attribute(line, "message");
		char *message __free(text) = read_message(borrowed->dir, attribute);
		const struct saved_line *saved = &saved_lines[line];

		if (message && (saved->was_showing || strcmp(message, saved->message)))
			put(attribute, message);
	}
	for (const struct setting *setting = settings; setting; setting = setting->next)
		put(setting->attribute, setting->value);
	return *failure ? failure : NULL;
}

/* Turns the display on, and ends blinking and LED triggers, until the program exits. */
void take_over_display(const struct display *display)
{
	/* A user who may not write fails here, while there is nothing to undo. */
	display_sync(display);
	wait_for_turn(display);
	borrowed = display;
	save_display();
	guardian_start(put_back);

	for (int i = 0; i < display->glass.icons; i++)
		display_end_trigger(display, &display->glass.icon[i]);
	display_set(display, "blink_period_ms", "0");
	display_set(display, "all_pixels", "normal");
	display_set(display, "enable", "1");
}
