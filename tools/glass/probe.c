// SPDX-License-Identifier: GPL-2.0
/*
 * The driver's own source at work on a display's node. The command has no reader of glass maps:
 * its struct glass is a copy of what the driver's has found, in a form that the mapper can edit.
 */

#include <string.h>

#include "lib/util.h"
#include "linux/property.h"
#include "probe.h"
#include "vklcd/core/glass-map.h"
#include "vklcd/core/property.h"
#include "vklcd/glass/canvas.h"

struct probe {
	struct device dev;
	struct vklcd_glass glass;
	struct vklcd_canvas canvas;
};

static struct probe *new_probe(struct tree_node *node, uint64_t segs, int commons)
{
	struct probe *probe = must(calloc(1, sizeof(*probe)));

	probe->dev.node = node;
	probe->glass.segs = segs;
	probe->glass.commons = commons;
	probe->glass.pixels_per_seg = commons > VKLCD_NIBBLE_BITS ? MAX_COMS : VKLCD_NIBBLE_BITS;
	return probe;
}

static const struct tree_node *icon_node(const struct vklcd_icon *icon)
{
	return (const struct tree_node *)icon->node;
}

/* An LED is lit from the start by its default state, or by the trigger that is always on. */
static void parse(struct probe *probe, uint64_t tolerated_segs)
{
	struct vklcd_glass *glass = &probe->glass;

	if (devm_vklcd_glass_parse(&probe->dev, glass, tolerated_segs)) {
		dev_err_probe(&probe->dev, 0, "the glass map cannot be read");
		return;
	}
	for (struct vklcd_icon *icon = glass->icons; icon && icon < glass->icons + glass->nr_icons;
	     icon++)
		if (!strcmp(tree_string(icon_node(icon), "default-state") ?: "", "on") ||
		    !strcmp(tree_string(icon_node(icon), "linux,default-trigger") ?: "",
			    "default-on"))
			vklcd_canvas_set_icon(&probe->canvas, glass, icon, icon->nr_pixels);
}

struct probe *probe_running(struct tree_node *node, uint64_t segs, int commons)
{
	struct probe *probe = new_probe(node, segs, commons);

	if (segs >> VKLCD_MAX_ADDRESSES / 2)
		dev_err_probe(&probe->dev, 0, "no chip has so many SEGs");
	else
		parse(probe, 0);
	return probe;
}

/* Where a chip leaves no choice, the driver refuses the property, even with the right value. */
static int read_setting(struct device *dev, const char *name, u32 least, u32 most, u32 *value)
{
	return least == most ? vklcd_property_refuse(dev, name) :
			       vklcd_property_u32(dev, name, least, most, value);
}

struct probe *probe_chip(struct tree_node *node, const struct chip *chip)
{
	struct probe *probe = new_probe(node, chip->segs, chip->most_commons);
	u32 bias;

	if (!read_setting(&probe->dev, "vinka,bias", chip->has_bias ? 2 : 3, 3, &bias) &&
	    !read_setting(&probe->dev, "vinka,commons", chip->least_commons, chip->most_commons,
			  &probe->glass.commons))
		parse(probe, chip->tolerated_segs);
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
	return probe->glass.segs;
}

int probe_commons(const struct probe *probe)
{
	return probe->glass.commons;
}

/* The driver numbers pixels by their place in RAM, and the command by SEG and COM. */
static int own_pixel(const struct probe *probe, int pixel)
{
	return PIXEL(pixel / probe->glass.pixels_per_seg, pixel % probe->glass.pixels_per_seg);
}

static void copy_parts(const struct probe *probe, const struct vklcd_digit *digit, short *pixels,
		       int count)
{
	for (int part = 0; part < count; part++)
		if (digit->has & BIT(part))
			pixels[part] = own_pixel(probe, digit->pixels[part]);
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

/* The LED core puts _1, _2 and so on after a name that is taken. Returns the name, for free(). */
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

const struct tree_node *probe_icon_node(const struct probe *probe, const struct icon *icon)
{
	return icon_node(&probe->glass.icons[icon->index]);
}

static void copy_icon(const struct probe *probe, int index, const char *display,
		      struct glass *glass)
{
	const struct vklcd_icon *found = &probe->glass.icons[index];

	char *wanted __free(text) = led_name(icon_node(found), display,
					     own_pixel(probe, found->pixels[0]));
	char *name __free(text) = unused_name(glass, wanted);
	struct icon *icon = glass_add_icon(glass, name);

	icon->index = index;
	icon->is_gauge = found->is_gauge;
	for (unsigned int i = 0; i < found->nr_pixels; i++)
		icon->pixel[icon->pixels++] = own_pixel(probe, found->pixels[i]);
	for (unsigned int i = 0; i < found->nr_units; i++)
		icon_add_unit(icon, found->units[i].text, found->units[i].line);
}

void probe_describe(const struct probe *probe, const char *display, struct glass *glass)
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
	if (!vklcd_layout_still(&text, VKLCD_ALIGN_AUTO, patterns))
		vklcd_layout_scroll(&text, 0, patterns);
	vklcd_canvas_set_unit(&probe->canvas, &probe->glass, line, text.message.unit);
	vklcd_canvas_draw_text(&probe->canvas, &text, patterns);
}

void probe_set_icon(struct probe *probe, const struct icon *icon, int level)
{
	vklcd_canvas_set_icon(&probe->canvas, &probe->glass, &probe->glass.icons[icon->index],
			      level);
}

void probe_get_ram(const struct probe *probe, struct image *ram)
{
	memset(ram, 0, sizeof(*ram));
	for (int pixel = 0; pixel < VKLCD_MAX_ADDRESSES * VKLCD_NIBBLE_BITS; pixel++)
		if (vklcd_image_test(&probe->canvas.image, pixel))
			light(ram, own_pixel(probe, pixel));
}
