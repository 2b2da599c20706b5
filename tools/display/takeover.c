// SPDX-License-Identifier: GPL-2.0
/* Borrowing the whole glass for a while, and putting it back as it was */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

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

/* A stack of saved attributes: they are restored in the reverse order. */
static struct setting {
	struct setting *next;
	char *attribute;
	char *value;
} *settings;

/*
 * Locks the display and all its lines and icons, or a second takeover would save the first one's
 * test image as the state to restore. The locks last until the command and its guardian exit.
 */
static void lock_whole_display(const struct display *display)
{
	struct place whole = { .display = display, .dir = display->dir, .attribute = "ram" };
	int probe = place_lock_for_write(&whole);

	if (probe == -EWOULDBLOCK)
		note("%s: waiting for another 'vklcd test' or 'vklcd map' to end", display->name);
	close(probe);
	place_borrow(&whole);
	for (int i = 0; i < display->glass.lines + display->glass.icons; i++) {
		int icon = i - display->glass.lines;
		struct place place = icon < 0 ? line_place(display, i) :
				     icon_place(display, display->glass.icon[icon].name);

		place_borrow(&place);
		place_free(&place);
	}
}

/* Takes ownership of @value. If that is NULL, nothing is saved. */
static void save_value(const char *attribute, char *value)
{
	struct setting *setting;

	if (!value)
		return;
	setting = must(malloc(sizeof(*setting)));
	*setting = (struct setting){ settings, must(strdup(attribute)), value };
	settings = setting;
}

static void save_attribute(const char *attribute)
{
	save_value(attribute, read_text(borrowed->dir, attribute));
}

static void save_trigger(const struct icon *icon)
{
	char *trigger __free(text) = icon_attribute(icon, "trigger");
	char *delay_on __free(text) = icon_attribute(icon, "delay_on");
	char *delay_off __free(text) = icon_attribute(icon, "delay_off");

	save_attribute(delay_on);
	save_attribute(delay_off);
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
		save_attribute(attributes[i]);
	for (int i = 0; i < borrowed->glass.icons; i++)
		save_trigger(&borrowed->glass.icon[i]);
}

/* The message for the first attribute that could not be restored */
static char failure[256];

static void restore_attribute(const char *attribute, const char *value)
{
	int error = write_text_retrying(borrowed->dir, attribute, value);

	if (error && !*failure)
		snprintf(failure, sizeof(failure), "%s: cannot restore %s: %s", borrowed->name,
			 attribute, strerror(error));
}

/*
 * Writing "ram" makes the driver stop scrolling, and forget which units and shared marks the
 * text had lit. So a message is written again, unless it had been drawn over. If a program has
 * written a new one meanwhile, that is the one to show.
 */
static const char *restore_display(void)
{
	restore_attribute("ram", saved_ram);
	for (int line = 0; line < borrowed->glass.lines; line++) {
		char *attribute __free(text) = line_attribute(line, "message");
		char *message __free(text) = read_message(borrowed->dir, attribute);
		const struct saved_line *saved = &saved_lines[line];

		if (message && (saved->was_showing || strcmp(message, saved->message)))
			restore_attribute(attribute, message);
	}
	for (const struct setting *setting = settings; setting; setting = setting->next)
		restore_attribute(setting->attribute, setting->value);
	return *failure ? failure : NULL;
}

/* Turns the display on, and ends blinking and LED triggers, until the program exits. */
void take_over_display(const struct display *display)
{
	/* This write fails for a user without permission, before anything has changed. */
	display_sync(display);
	lock_whole_display(display);
	borrowed = display;
	save_display();
	guardian_start(restore_display);

	for (int i = 0; i < display->glass.icons; i++)
		display_end_trigger(display, &display->glass.icon[i]);
	display_set(display, "blink_period_ms", "0");
	display_set(display, "all_pixels", "normal");
	display_set(display, "enable", "1");
}
