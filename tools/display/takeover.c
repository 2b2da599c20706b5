// SPDX-License-Identifier: GPL-2.0
/* Borrowing the whole glass for a while, and putting it back as it was */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/stop.h"
#include "place.h"

/* An attribute and its value, or a lock. They form a stack, and are restored from its top. */
struct saved {
	struct saved *next;
	char *attribute, *value;
	size_t size;
	int lock;
};

static struct borrowed {
	struct borrowed *next;
	const struct display *display;
	char *ram;
	struct {
		char *message;
		bool was_showing;
	} line[MAX_LINES];
	struct saved *saved;
} *borrowed;

static void (*rebind_displays)(void);
/* The message for the first attribute that could not be restored */
static char failure[256];

static void push_saved(struct saved entry)
{
	entry.next = borrowed->saved;
	borrowed->saved = memcpy(must(malloc(sizeof(entry))), &entry, sizeof(entry));
}

/*
 * Locks the display and all its lines and icons, or a second takeover would save the first one's
 * test image as the state to restore. The guardian shares the locks.
 */
static void lock_whole_display(const struct display *display)
{
	const struct glass *glass = &display->glass;
	struct place whole = whole_glass_place(display);
	int probe = place_lock_for_write(&whole);

	if (probe == -EWOULDBLOCK)
		note("%s: waiting for another 'vklcd test' or 'vklcd map' to end", display->name);
	close(probe);
	push_saved((struct saved){ .lock = place_borrow(&whole) });
	for (int i = 0; i < glass->lines + glass->icons; i++) {
		int icon = i - glass->lines;
		struct place place = place_new(display, i, icon < 0 ? "" : glass->icon[icon].name);

		push_saved((struct saved){ .lock = place_borrow(&place) });
		place_free(&place);
	}
}

/* Saves @name in the display's @folder, if it is a setting. Messages and RAM are saved apart. */
static void save_setting(const char *folder, const char *name)
{
	struct saved entry = { .attribute = format("%s/%s", folder, name), .lock = -1 };

	char *path __free(text) = format("%s/%s", borrowed->display->dir, entry.attribute);
	struct stat file;

	if (!matches_regex(name, "^(uevent|message|ram|sync|trigger)$") && !lstat(path, &file) &&
	    S_ISREG(file.st_mode) && file.st_mode & 0200)
		entry.value = read_bytes(borrowed->display->dir, entry.attribute, &entry.size);
	if (entry.value)
		push_saved(entry);
	else
		free(entry.attribute);
}

static void save_folder(const char *folder, const char *except)
{
	char *dir __free(text) = format("%s/%s", borrowed->display->dir, folder);
	char **names __free(list) = list_dir(dir);

	for (char **name = names; *name; name++)
		if (strcmp(*name, except))
			save_setting(folder, *name);
}

/* A trigger brings its own settings, and writing a brightness of 0 would end it. */
static void save_icon(const struct icon *icon, bool every_setting)
{
	char *trigger __free(text) = display_trigger(borrowed->display, icon);
	char *folder __free(text) = icon_attribute(icon, ".");
	struct saved entry = { .lock = -1 };

	if ((!trigger && !every_setting) || !exists(borrowed->display->dir, folder))
		return;
	save_folder(folder, trigger ? "brightness" : "");
	entry.attribute = icon_attribute(icon, "trigger");
	entry.value = format("%s\n", trigger ?: "none");
	entry.size = strlen(entry.value);
	push_saved(entry);
}

/*
 * Locks the display, and saves what it shows, for guard_borrowed_displays(). A rebind loses
 * @every_setting; otherwise only those are saved that show_only_ram() changes.
 */
void borrow_display(const struct display *display, bool every_setting)
{
	static const char *const overrides[] = {
		"enable", "all_pixels", "blink_period_ms", "blink_mask"
	};
	struct borrowed *own = must(calloc(1, sizeof(*own)));
	struct image ram;

	*own = (struct borrowed){ .next = borrowed, .display = display };
	borrowed = own;
	lock_whole_display(display);
	own->ram = display_get(display, "ram");
	display_get_image(display, "ram", &ram);
	for (int line = 0; line < display->glass.lines; line++) {
		struct layout *layout __free(layout) = display_layout(display, line);
		char *folder __free(text) = line_attribute(line, ".");
		char *message = display_message(display, line);

		own->line[line].message = message;
		own->line[line].was_showing = *message && layout_is_showing(layout, message, &ram);
		if (every_setting)
			save_folder(folder, "");
	}

	if (every_setting)
		save_folder(".", "");
	for (int i = 0; i < ARRAY_SIZE(overrides) && !every_setting; i++)
		save_setting(".", overrides[i]);
	for (int i = 0; i < display->glass.icons; i++)
		save_icon(&display->glass.icon[i], every_setting);
}

static void check_restored(const struct borrowed *own, const char *attribute, int error)
{
	if (error && !*failure)
		snprintf(failure, sizeof(failure), "%s: cannot restore %s: %s", own->display->name,
			 attribute + strspn(attribute, "./"), strerror(error));
}

static void restore_text(const struct borrowed *own, const char *attribute, const char *text)
{
	check_restored(own, attribute, write_text_retrying(own->display->dir, attribute, text));
}

static void restore_settings(const struct borrowed *own)
{
	for (const struct saved *saved = own->saved; saved; saved = saved->next) {
		char *now __free(text) = NULL;
		size_t size;

		if (!saved->value)
			continue;
		now = read_bytes(own->display->dir, saved->attribute, &size);
		if (!now || size != saved->size || memcmp(now, saved->value, size))
			check_restored(own, saved->attribute,
				       write_bytes_retrying(own->display->dir, saved->attribute,
							    saved->value, saved->size));
	}
}

/*
 * Writing "ram" makes the driver stop scrolling, and forget which units and shared marks the
 * text had lit. So a message is written again, unless it had been drawn over. If a program has
 * written a new one meanwhile, that is the one to show.
 */
static void restore_display(const struct borrowed *own)
{
	const struct display *display = own->display;

	/* After a rebind, the fonts and the messages have to be back before that. */
	if (rebind_displays)
		restore_settings(own);
	for (int line = 0; rebind_displays && line < display->glass.lines; line++) {
		char *attribute __free(text) = line_attribute(line, "message");

		restore_text(own, attribute, own->line[line].message);
	}

	restore_text(own, "ram", own->ram);
	for (int line = 0; line < display->glass.lines; line++) {
		char *attribute __free(text) = line_attribute(line, "message");
		char *message __free(text) = read_message(display->dir, attribute);

		if (message && (own->line[line].was_showing ||
				strcmp(message, own->line[line].message)))
			restore_text(own, attribute, message);
	}
	restore_settings(own);
	restore_text(own, "sync", "1");
}

static const char *restore_displays(void)
{
	*failure = '\0';
	if (rebind_displays)
		rebind_displays();
	for (const struct borrowed *own = borrowed; own; own = own->next)
		restore_display(own);
	return *failure ? failure : NULL;
}

/* Has the displays restored however the command ends. Give @rebind if they are to be unbound. */
void guard_borrowed_displays(void (*rebind)(void))
{
	rebind_displays = rebind;
	guardian_start(restore_displays);
}

/* Restores and unlocks the displays now. Returns what could not be restored, or NULL. */
const char *give_back_displays(void)
{
	const char *problem = restore_displays();

	guardian_stop();
	for (struct borrowed *own; (own = borrowed); free(own)) {
		borrowed = own->next;
		for (struct saved *saved; (saved = own->saved); free(saved)) {
			own->saved = saved->next;
			close(saved->lock);
			free(saved->attribute);
			free(saved->value);
		}
		for (int line = 0; line < MAX_LINES; line++)
			free(own->line[line].message);
		free(own->ram);
	}
	return problem;
}

/* Turns a borrowed display on, and ends its blinking and its LED triggers. */
void show_only_ram(const struct display *display)
{
	for (int i = 0; i < display->glass.icons; i++)
		display_end_trigger(display, &display->glass.icon[i]);
	display_set(display, "blink_period_ms", "0");
	display_set(display, "all_pixels", "normal");
	display_set(display, "enable", "1");
}

/* Leaves the glass to "ram" until the program exits. */
void take_over_display(const struct display *display)
{
	/* This write fails for a user without permission, before anything has changed. */
	display_sync(display);
	borrow_display(display, false);
	guard_borrowed_displays(NULL);
	show_only_ram(display);
}
