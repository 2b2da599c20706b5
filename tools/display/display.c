// SPDX-License-Identifier: GPL-2.0
/* Finding a display under /sys/class/vklcd, and reading and writing its attributes */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "diagnose.h"
#include "display.h"
#include "lib/util.h"

#define CLASS_DIR	"/sys/class/vklcd"
#define NIBBLE_BITS	4

static const char hex_digits[] = "0123456789abcdef";

char **display_names(void)
{
	char *class __free(text) = system_path(CLASS_DIR);

	return list_dir(class);
}

static const char *choose_name(char **names, const char *wanted)
{
	if (!names[0]) {
		explain_no_display();
		exit(EXIT_FAILURE);
	}
	if (!wanted && !names[1])
		return names[0];
	for (char **name = names; wanted && *name; name++)
		if (!strcmp(*name, wanted))
			return *name;

	if (wanted)
		note("no display is named '%s'; there is:", wanted);
	else
		note("there are several displays; choose one with --display:");
	for (char **name = names; *name; name++)
		fprintf(stderr, "  %s\n", *name);
	if (wanted)
		explain_unbound_nodes();
	exit(EXIT_FAILURE);
}

/* A NULL @name means the only display there is. The result lasts until the next call. */
const struct display *display_open(const char *name)
{
	char *class __free(text) = system_path(CLASS_DIR);
	char **names __free(list) = display_names();
	static struct display display;

	free(display.name);
	free(display.dir);
	free(display.node);
	glass_clear(&display.glass);

	display.name = must(strdup(choose_name(names, name)));
	display.dir = format("%s/%s", class, display.name);
	display.node = resolve(display.dir, "device/of_node");
	display.commons = display_get_number(&display, "commons");
	if (display.commons < 1 || display.commons > MAX_COMS)
		die("%s: no chip has %d commons", display.name, display.commons);
	if (display.node)
		glass_read(&display.glass, display.node, display.name);
	return &display;
}

/* These two return an attribute's path within the display's directory, for free(). */
char *line_attribute(int line, const char *name)
{
	return format("line%d/%s", line, name);
}

char *icon_attribute(const struct icon *icon, const char *name)
{
	return format("device/leds/%s/%s", icon->name, name);
}

char *display_get(const struct display *display, const char *attribute)
{
	char *value = read_text(display->dir, attribute);

	if (!value)
		die("%s: cannot read %s: %s", display->name, attribute, strerror(errno));
	return value;
}

int display_get_number(const struct display *display, const char *attribute)
{
	char *value __free(text) = display_get(display, attribute);

	return atoi(value);
}

/* Fills @segs with the SEGs that have a pin, in rising order. Returns how many there are. */
int display_segs(const struct display *display, int segs[MAX_SEGS])
{
	char *list __free(text) = display_get(display, "segs");
	const char *rest = list;
	int first, last;
	int count = 0;

	do {
		if (!take_range(&rest, &first, &last) || last >= MAX_SEGS ||
		    (count && first <= segs[count - 1]))
			die("%s: cannot make sense of segs", display->name);
		while (first <= last)
			segs[count++] = first++;
	} while (*rest);
	return count;
}

static int pixel_at(const struct display *display, int address, int bit)
{
	if (display->commons > NIBBLE_BITS)
		return PIXEL(address / 2, address % 2 * NIBBLE_BITS + bit);
	return PIXEL(address, bit);
}

static char *get_nibbles(const struct display *display, const char *attribute)
{
	char *hex = display_get(display, attribute);
	int count = strspn(hex, hex_digits);

	if (hex[count] || pixel_at(display, count, 0) > MAX_PIXELS)
		die("%s: cannot make sense of %s", display->name, attribute);
	return hex;
}

void display_get_image(const struct display *display, const char *attribute, struct image *image)
{
	char *hex __free(text) = get_nibbles(display, attribute);

	memset(image, 0, sizeof(*image));
	for (int address = 0; hex[address]; address++) {
		int nibble = strchr(hex_digits, hex[address]) - hex_digits;

		for (int bit = 0; bit < NIBBLE_BITS; bit++)
			image->lit[pixel_at(display, address, bit)] = nibble >> bit & 1;
	}
}

void display_write_failed(const struct display *display, const char *attribute, int error)
{
	die("%s: cannot write %s: %s%s", display->name, attribute, strerror(error),
	    error == EACCES ? "; join the group vklcd and log in again, or use sudo" : "");
}

void display_set(const struct display *display, const char *attribute, const char *value)
{
	int error = write_text(display->dir, attribute, value);

	if (error)
		display_write_failed(display, attribute, error);
}

void display_set_number(const struct display *display, const char *attribute, int value)
{
	char *text __free(text) = format("%d", value);

	display_set(display, attribute, text);
}

void display_set_image(const struct display *display, const char *attribute,
		       const struct image *image)
{
	/* The old value is read only for its length, which differs between chips. */
	char *hex __free(text) = get_nibbles(display, attribute);

	for (int address = 0; hex[address]; address++) {
		int nibble = 0;

		for (int bit = 0; bit < NIBBLE_BITS; bit++)
			nibble |= image->lit[pixel_at(display, address, bit)] << bit;
		hex[address] = hex_digits[nibble];
	}
	display_set(display, attribute, hex);
}

void display_sync(const struct display *display)
{
	display_set(display, "sync", "1");
}

void display_need_glass(const struct display *display)
{
	if (glass_is_empty(&display->glass))
		die("%s: its glass is not described yet; 'vklcd map' does that", display->name);
}

void display_need_line(const struct display *display, int line)
{
	int lines = display->glass.lines;

	display_need_glass(display);
	if (!lines)
		die("%s: its glass has no digits", display->name);
	if (line >= lines)
		die("%s: there is no line %d; the last is line %d", display->name, line, lines - 1);
}

char *display_message(const struct display *display, int line)
{
	char *attribute __free(text) = line_attribute(line, "message");
	char *message = display_get(display, attribute);

	/* The kernel's linedisp core prints an empty message as a null pointer. */
	if (!strcmp(message, "(null)"))
		message[0] = '\0';
	return message;
}

void display_show(const struct display *display, int line, const char *text)
{
	char *attribute __free(text) = line_attribute(line, "message");

	display_set(display, attribute, text);
	display_sync(display);
}

/* @name is the LED's whole name, or the part after its last colon in upper or lower case. */
const struct icon *display_find_icon(const struct display *display, const char *name)
{
	const struct icon *found = NULL;
	int matches = 0;

	display_need_glass(display);
	for (int i = 0; i < display->glass.icons; i++) {
		const struct icon *icon = &display->glass.icon[i];

		if (!strcmp(icon->name, name))
			return icon;
		if (!strcasecmp(icon_short_name(icon->name), name)) {
			found = icon;
			matches++;
		}
	}
	if (!matches)
		die("%s: there is no icon '%s'; 'vklcd icon' lists them", display->name, name);
	if (matches > 1)
		die("%s: several icons are called '%s'; give the whole name, such as '%s'",
		    display->name, name, found->name);
	return found;
}

/* Returns the name of the LED trigger that the icon has, or NULL. */
char *display_trigger(const struct display *display, const struct icon *icon)
{
	char *attribute __free(text) = icon_attribute(icon, "trigger");
	char *choices __free(text) = read_text(display->dir, attribute);
	char *active = choices ? strchr(choices, '[') : NULL;

	if (!active || starts_with(active, "[none]"))
		return NULL;
	return must(strndup(active + 1, strcspn(active + 1, "]")));
}

void display_end_trigger(const struct display *display, const struct icon *icon)
{
	char *attribute __free(text) = icon_attribute(icon, "trigger");
	char *active __free(text) = display_trigger(display, icon);

	if (active)
		display_set(display, attribute, "none");
}
