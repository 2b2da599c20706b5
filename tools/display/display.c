// SPDX-License-Identifier: GPL-2.0
/* Finding a display under /sys/class/vklcd, and reading and writing its attributes */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "diagnose.h"
#include "display.h"
#include "dt/tree.h"
#include "glass/probe.h"
#include "lib/file.h"

#define CLASS_DIR	"/sys/class/vklcd"
#define NO_GLASS	"its glass is not described yet; 'vklcd map' does that"

#define DEFAULT_SCROLL_STEP_MS	500

char **display_names(void)
{
	char *class __free(text) = system_path(CLASS_DIR);

	return list_dir(class);
}

/* Lists the @count @names to choose from, as none or several match @wanted, which may be NULL. */
void refuse_display_choice(char **names, int count, const char *wanted)
{
	if (wanted)
		note("no display is named '%s'; there is:", wanted);
	else
		note("there are several displays; choose one with --display:");
	for (int i = 0; i < count; i++)
		print_escaped_line(stderr, "  %s", names[i]);
	if (wanted)
		explain_nodes(stderr, NULL);
	exit(EXIT_FAILURE);
}

/* Returns a bit for each SEG in the attribute "segs", or 0 if that cannot be parsed. */
static uint64_t read_segs(const char *dir)
{
	char *text __free(text) = read_text(dir, "segs");
	const char *rest = text ?: "";
	struct number_list list = {};
	uint64_t segs = 0;

	if (!scan_number_list(&rest, &list) || *rest)
		return 0;
	for (int i = 0; i < list.count; i++) {
		if (list.number[i] >= MAX_SEGS)
			return 0;
		segs |= 1ULL << list.number[i];
	}
	return segs;
}

/* The driver has already accepted this node, so parsing fails only during an overlay's removal. */
static void read_glass(struct display *display)
{
	struct probe *probe __free(probe) = probe_running(display->node, display->segs,
							  display->commons);

	if (probe_error(probe))
		note("%s", probe_error(probe));
	else
		probe_get_glass(probe, display->name, &display->glass);
}

/* Rereads a display from sysfs; NULL if it is absent. One @name always gives the same pointer. */
const struct display *display_find(const char *name)
{
	char *class __free(text) = system_path(CLASS_DIR);
	char *dir __free(text) = format("%s/%s", class, name);
	char *commons __free(text) = read_text(dir, "commons");
	char *device __free(text) = format("%s/device", dir);
	char *node_path __free(text) = device_node_path(device);
	uint64_t segs = read_segs(dir);
	static struct display *known;
	struct display *display = known;

	if (!segs || !commons || atoi(commons) < 1 || atoi(commons) > MAX_COMS)
		return NULL;

	while (display && strcmp(display->name, name))
		display = display->next;
	if (!display) {
		display = must(calloc(1, sizeof(*display)));
		display->name = must(strdup(name));
		display->dir = must(strdup(dir));
		display->next = known;
		known = display;
	}

	free_tree(&display->node);
	glass_clear(&display->glass);
	display->node = node_path ? tree_from_sysfs(node_path) : NULL;
	display->commons = atoi(commons);
	display->segs = segs;
	if (display->node)
		read_glass(display);
	return display;
}

/* A NULL @name means the only display there is. */
const struct display *display_open(const char *name)
{
	char **names __free(list) = display_names();
	const struct display *display;
	int i = 0;

	if (!names[0]) {
		explain_no_display();
		exit(EXIT_FAILURE);
	}
	while (names[i] && (name ? strcmp(names[i], name) : !!names[1]))
		i++;
	if (!names[i])
		refuse_display_choice(names, i, name);
	display = display_find(names[i]);
	if (!display)
		die("%s: cannot make sense of its segs and commons", names[i]);
	return display;
}

/* These two return an attribute's path within the display's directory, to be freed. */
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
	char *value = read_message(display->dir, attribute);

	if (!value)
		die("%s: cannot read %s: %s", display->name, attribute, strerror(errno));
	return value;
}

int display_get_number(const struct display *display, const char *attribute)
{
	char *value __free(text) = display_get(display, attribute);

	return atoi(value);
}

/* Returns how many addresses the chip has, or -1 if the attribute cannot be read as an image. */
int display_read_image(const struct display *display, const char *attribute, struct image *image)
{
	char *hex __free(text) = read_text(display->dir, attribute);

	return image_from_hex(image, display->commons, hex ?: "?");
}

/* Returns an errno. */
int display_write_image(const struct display *display, const char *attribute,
			const struct image *image)
{
	char *hex __free(text) = NULL;
	int addresses = display_read_image(display, attribute, &(struct image){});

	if (addresses >= 0)
		hex = image_to_hex(image, display->commons, addresses);
	return hex ? write_text(display->dir, attribute, hex) : ENODEV;
}

void display_get_image(const struct display *display, const char *attribute, struct image *image)
{
	if (display_read_image(display, attribute, image) >= 0)
		return;
	free(display_get(display, attribute));
	die("%s: cannot make sense of %s", display->name, attribute);
}

/* Fills @image with the lit pixels, ignoring blinking. Returns what overrides "ram", or NULL. */
const char *display_get_lit(const struct display *display, struct image *image)
{
	char *all_pixels __free(text) = display_get(display, "all_pixels");
	bool is_enabled = display_get_number(display, "enable");
	bool are_on = !strcmp(all_pixels, "on");

	memset(image, is_enabled && are_on, sizeof(*image));
	if (!is_enabled)
		return "enable is 0";
	if (strcmp(all_pixels, "normal"))
		return are_on ? "all_pixels is on" : "all_pixels is off";
	display_get_image(display, "ram", image);
	return NULL;
}

/* Exits if the write of @attribute gave an @error. */
void display_check_write(const struct display *display, const char *attribute, int error)
{
	if (error)
		die("%s: cannot write %s: %s%s", display->name, attribute, strerror(error),
		    error == EACCES ? "; join the group vklcd and log in again, or use sudo" : "");
}

void display_set(const struct display *display, const char *attribute, const char *value)
{
	display_check_write(display, attribute, write_text(display->dir, attribute, value));
}

void display_set_number(const struct display *display, const char *attribute, int value)
{
	char *text __free(text) = format("%d", value);

	display_set(display, attribute, text);
}

void display_set_image(const struct display *display, const char *attribute,
		       const struct image *image)
{
	display_check_write(display, attribute, display_write_image(display, attribute, image));
}

void display_sync(const struct display *display)
{
	display_set(display, "sync", "1");
}

bool display_may_write(const struct display *display)
{
	char *path __free(text) = format("%s/sync", display->dir);

	return !access(path, W_OK) || errno != EACCES;
}

/* Exits if the user lacks write permission. Call this before changing anything. */
void display_require_access(const struct display *display)
{
	display_check_write(display, "sync", display_may_write(display) ? 0 : EACCES);
}

void display_require_glass(const struct display *display)
{
	if (glass_is_empty(&display->glass))
		die("%s: " NO_GLASS, display->name);
}

bool display_is_upside_down(const struct display *display)
{
	uint32_t degrees;

	return tree_u32(display->node, "rotation", &degrees) && degrees;
}

/* Returns why the display has no such line, to be freed; NULL if it has. */
char *display_check_line(const struct display *display, int line)
{
	int lines = display->glass.lines;

	if (glass_is_empty(&display->glass))
		return format("%s: " NO_GLASS, display->name);
	if (!lines)
		return format("%s: its glass has no digits", display->name);
	if (line >= lines)
		return format("%s: there is no line %d; the last is line %d", display->name, line,
			      lines - 1);
	return NULL;
}

void display_require_line(const struct display *display, int line)
{
	char *problem __free(text) = display_check_line(display, line);

	if (problem)
		die("%s", problem);
}

/* Like read_text(), but maps "(null)", the kernel linedisp's empty message, to "". */
char *read_message(const char *dir, const char *name)
{
	char *message = read_text(dir, name);

	if (message && !strcmp(message, "(null)"))
		message[0] = '\0';
	return message;
}

char *display_message(const struct display *display, int line)
{
	char *attribute __free(text) = line_attribute(line, "message");

	return display_get(display, attribute);
}

/* Returns the line's layout with its current font and alignment, for free_layout(). */
struct layout *display_layout(const struct display *display, int line)
{
	char *align __free(text) = read_text(display->dir, "align");
	static const char *const fonts[] = { "map_seg7", "map_seg14" };
	struct layout *layout = layout_new(&display->glass, line);
	size_t size;

	for (int i = 0; i < ARRAY_SIZE(fonts); i++) {
		char *attribute __free(text) = line_attribute(line, fonts[i]);
		char *font __free(text) = read_bytes(display->dir, attribute, &size);

		if (font)
			layout_set_font(layout, font, size);
	}
	layout_set_align(layout, align ?: "auto");
	return layout;
}

int display_scroll_step_ms(const struct display *display, int line)
{
	char *attribute __free(text) = line_attribute(line, "scroll_step_ms");
	char *value __free(text) = read_text(display->dir, attribute);
	const char *rest = value ?: "";
	int ms;

	return scan_number(&rest, &ms) ? ms : DEFAULT_SCROLL_STEP_MS;
}

const struct icon *display_find_icon(const struct display *display, const char *name)
{
	const struct icon *icon;
	char *problem;

	display_require_glass(display);
	icon = match_icon(&display->glass, name, &problem);
	if (!icon)
		die("%s: %s", display->name, problem);
	return icon;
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
