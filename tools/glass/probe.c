// SPDX-License-Identifier: GPL-2.0
/*
 * Runs the driver's own parser and drawing code on a display's node. The command has no parser of
 * its own for glass maps: its struct glass is an editable copy of the driver's result.
 */

#include <string.h>

#include "lib/str.h"
#include "linux/property.h"
#include "probe.h"
#include "vklcd/core/chip.h"
#include "vklcd/core/drive.h"
#include "vklcd/core/property.h"
#include "vklcd/glass/canvas.h"
#include "vklcd/glass/layout.h"

struct probe {
	struct device dev;
	struct vklcd_drive drive;
	struct vklcd_glass glass;
	struct vklcd_canvas canvas;
};

static struct probe *new_probe(struct tree_node *node)
{
	struct probe *probe = must(calloc(1, sizeof(*probe)));

	probe->dev.node = node;
	return probe;
}

static void set_icon(struct probe *probe, struct vklcd_icon *icon, unsigned int level)
{
	icon->level = level;
	vklcd_canvas_draw_icon(&probe->canvas, &probe->glass, icon);
}

/* Parses the map, and lights the icons that are on by default-state or the default-on trigger. */
static void parse_glass(struct probe *probe, uint64_t tolerated_segs)
{
	struct vklcd_glass *glass = &probe->glass;

	if (devm_vklcd_glass_parse(&probe->dev, glass, &probe->drive, tolerated_segs)) {
		dev_err_probe(&probe->dev, 0, "the glass map cannot be read");
		return;
	}
	for (unsigned int i = 0; i < glass->nr_icons; i++) {
		struct vklcd_icon *icon = &glass->icons[i];

		if (!strcmp(tree_string(icon->node, "default-state") ?: "", "on") ||
		    !strcmp(tree_string(icon->node, "linux,default-trigger") ?: "", "default-on"))
			set_icon(probe, icon, icon->nr_pixels);
	}
}

struct probe *probe_running(struct tree_node *node, uint64_t segs, int commons)
{
	struct probe *probe = new_probe(node);

	if (segs >> VKLCD_MAX_ADDRESSES / 2 || commons > MAX_COMS) {
		dev_err_probe(&probe->dev, 0, "no chip has so many SEGs");
		return probe;
	}
	probe->drive.commons = commons;
	vklcd_drive_add_segs(&probe->drive, segs);
	parse_glass(probe, 0);
	return probe;
}

struct probe *probe_chip(struct tree_node *node, const struct chip *chip)
{
	struct probe *probe = new_probe(node);
	const char *label;
	bool retain;

	if (!vklcd_drive_parse(&probe->dev, chip->facts, &probe->drive) &&
	    !vklcd_property_label(&probe->dev, &label) &&
	    !vklcd_property_flag(&probe->dev, "retain-state-shutdown", &retain))
		parse_glass(probe, chip->facts->tolerated_segs);
	return probe;
}

void free_probe(struct probe **probe)
{
	if (*probe)
		devres_release_all(&(*probe)->dev);
	free(*probe);
}

const char *probe_error(const struct probe *probe)
{
	return probe->dev.error;
}

const char *probe_warning(const struct probe *probe)
{
	return probe->dev.warning;
}

uint64_t probe_segs(const struct probe *probe)
{
	return probe->drive.segs;
}

int probe_commons(const struct probe *probe)
{
	return probe->drive.commons;
}

int probe_addresses(const struct probe *probe)
{
	return probe->drive.addresses;
}

const char *probe_default_message(const struct probe *probe, int line)
{
	return probe->glass.lines[line]->default_message ?: "";
}

/* The driver numbers pixels by their place in RAM, and the command by SEG and COM. */
static int from_driver_pixel(const struct probe *probe, int pixel)
{
	return PIXEL(pixel / probe->drive.pixels_per_seg, pixel % probe->drive.pixels_per_seg);
}

static void copy_parts(const struct probe *probe, const struct vklcd_digit *digit, short *pixels,
		       int count)
{
	for (int part = 0; part < count; part++)
		if (digit->has & BIT(part))
			pixels[part] = from_driver_pixel(probe, digit->pixels[part]);
}

/* Works out the name as the LED core does, since an LED in sysfs has no link to its node. */
static char *led_name(const struct tree_node *node, const char *display, int pixel)
{
	static const char *const colors[] = {
		"white", "red", "green", "blue", "amber", "violet", "yellow", "ir",
		"multicolor", "rgb", "purple", "orange", "pink", "cyan", "lime"
	};
	const char *function = tree_string(node, "function"), *label = tree_string(node, "label");
	const char *color = "";
	uint32_t value;

	if (label)
		return must(strdup(label));
	if (tree_u32(node, "color", &value) && value < ARRAY_SIZE(colors))
		color = colors[value];
	if (!function && !*color)
		return format("%s::%d-%d", display, PIXEL_SEG(pixel), PIXEL_COM(pixel));
	if (function && tree_u32(node, "function-enumerator", &value))
		return format("%s:%s:%s-%d", display, color, function, (int)value);
	return format("%s:%s:%s", display, color, function ?: "");
}

/* The LED core puts _1, _2 and so on after a name that is taken. Returns the name, to be freed. */
static char *unused_name(const struct glass *glass, const char *wanted)
{
	char *name = format("%s", wanted);

	for (int i = 0, number = 0; i < glass->icons; i++) {
		if (strcmp(glass->icon[i].name, name))
			continue;
		free(name);
		name = format("%s_%d", wanted, ++number);
	}
	return name;
}

static void copy_icon(const struct probe *probe, int index, const char *display,
		      struct glass *glass)
{
	const struct vklcd_icon *found = &probe->glass.icons[index];

	char *wanted __free(text) = led_name(found->node, display,
					     from_driver_pixel(probe, found->pixels[0]));
	char *name __free(text) = unused_name(glass, wanted);
	struct icon *icon = glass_add_icon(glass, name);

	icon->index = index;
	icon->node = found->node;
	icon->is_gauge = found->is_gauge;
	for (unsigned int i = 0; i < found->nr_pixels; i++)
		icon->pixel[icon->pixels++] = from_driver_pixel(probe, found->pixels[i]);
	for (unsigned int i = 0; i < found->nr_units; i++)
		icon_add_unit(icon, found->units[i].text, found->units[i].line);
}

void probe_get_glass(const struct probe *probe, const char *display, struct glass *glass)
{
	for (unsigned int line = 0; line < probe->glass.nr_lines; line++) {
		const struct vklcd_line *found = probe->glass.lines[line];

		for (unsigned int i = 0; i < found->nr_digits; i++) {
			struct digit *digit = glass_add_digit(glass, line,
							      found->digits[i].nr_segments);

			copy_parts(probe, &found->digits[i], digit->pixel, DIGIT_PARTS);
		}
		copy_parts(probe, &found->sign, glass->sign[line], SIGN_PARTS);
	}
	for (unsigned int i = 0; i < probe->glass.nr_icons; i++)
		copy_icon(probe, i, display, glass);
	glass_sort_icons(glass);
}

/* Text that scrolls is drawn at its first step. */
void probe_show(struct probe *probe, int line, const char *message)
{
	static SEG14_DEFAULT_MAP(default_seg14);
	struct vklcd_text text = { .line = probe->glass.lines[line], .font.seg14 = &default_seg14 };

	char *chars __free(text) = must(malloc(strlen(message) + 1));
	u32 patterns[VKLCD_MAX_DIGITS];

	vklcd_message_parse(&text.message, (u8 *)chars, message, strlen(message), &probe->glass,
			    line);
	if (!vklcd_layout_static(&text, VKLCD_ALIGN_AUTO, patterns))
		vklcd_layout_scroll(&text, 0, patterns);
	vklcd_canvas_set_unit(&probe->canvas, &probe->glass, line, text.message.unit);
	vklcd_canvas_draw_text(&probe->canvas, &text, patterns);
}

void probe_set_icon(struct probe *probe, const struct icon *icon, int level)
{
	set_icon(probe, &probe->glass.icons[icon->index], level);
}

void probe_get_ram(const struct probe *probe, struct image *ram)
{
	memset(ram, 0, sizeof(*ram));
	for (int pixel = 0; pixel < VKLCD_MAX_ADDRESSES * VKLCD_NIBBLE_BITS; pixel++)
		if (vklcd_image_test(&probe->canvas.image, pixel))
			light_pixel(ram, from_driver_pixel(probe, pixel));
}
