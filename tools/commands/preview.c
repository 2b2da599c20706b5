// SPDX-License-Identifier: GPL-2.0
/* vklcd preview: draw a glass with text on it, with no display, kernel or root */

#include <limits.h>
#include <string.h>

#include "commands.h"
#include "glass/draw.h"
#include "lib/input.h"
#include "lib/json.h"
#include "lib/log.h"
#include "lib/ranges.h"
#include "preview/open.h"

static struct {
	const char **icons;
	bool json, svg;
} options;

/* Applies --icon NAME=LEVEL. It splits at the last "=", since a name may contain one. */
static void set_icon(const struct arguments *args, struct opened_glass *opened, const char *setting)
{
	char *name __free(text) = NULL, *problem;
	const char *equals = strrchr(setting, '=');
	const struct icon *icon;

	if (!equals)
		usage_error("--icon takes NAME=LEVEL, not '%s'", setting);
	name = must(strndup(setting, equals - setting));
	icon = match_icon(&opened->glass, name, &problem);
	if (!icon)
		die("%s: %s", args->operand[0], problem);
	probe_set_icon(opened->probe, icon, parse_level(icon, equals + 1));
}

/* The settings that every display has, as they are after the probe */
static void add_settings(const struct opened_glass *opened, struct snapshot *snapshot)
{
	int commons = probe_commons(opened->probe), addresses = probe_addresses(opened->probe);
	uint64_t segs = probe_segs(opened->probe);
	struct image all = {};

	for (int pixel = 0; pixel < MAX_PIXELS; pixel++)
		all.lit[pixel] = segs >> PIXEL_SEG(pixel) & 1 && PIXEL_COM(pixel) < commons;

	snapshot_add_setting(snapshot, "name", format("%s", opened->label), false);
	snapshot_add_setting(snapshot, "node", format("%s", opened->node->path), false);
	snapshot_add_setting(snapshot, "chip", format("%s", opened->chip.name), false);
	snapshot_add_setting(snapshot, "segs", set_bits_text(segs), false);
	snapshot_add_setting(snapshot, "commons", format("%d", commons), true);
	snapshot_add_setting(snapshot, "enable", format("1"), true);
	snapshot_add_setting(snapshot, "align", format("auto"), false);
	snapshot_add_setting(snapshot, "all_pixels", format("normal"), false);
	snapshot_add_setting(snapshot, "blink_period_ms", format("0"), true);
	snapshot_add_setting(snapshot, "refresh_ms", format("10000"), true);
	snapshot_add_setting(snapshot, "ram", image_to_hex(&snapshot->ram, commons, addresses),
			     false);
	snapshot_add_setting(snapshot, "blink_mask", image_to_hex(&all, commons, addresses), false);
}

static void apply_texts_and_icons(const struct arguments *args, struct opened_glass *opened,
				  struct snapshot *snapshot)
{
	const char *texts[MAX_LINES];
	int count = args->operands - 1;
	const struct glass *glass = &opened->glass;

	if (count > glass->lines)
		usage_error("there are %d texts, and the glass has %d line%s", count,
			    glass->lines, glass->lines == 1 ? "" : "s");
	for (const char **setting = options.icons; setting && *setting; setting++)
		set_icon(args, opened, *setting);
	for (int line = 0; line < glass->lines; line++) {
		texts[line] = line < count ? args->operand[1 + line] :
					     probe_default_message(opened->probe, line);
		if (strlen(texts[line]) > MAX_LINE_BYTES)
			usage_error("a text is over %d bytes", MAX_LINE_BYTES);
		probe_show(opened->probe, line, texts[line]);
	}

	probe_get_ram(opened->probe, &snapshot->ram);
	for (int line = 0; line < glass->lines; line++) {
		struct layout *layout __free(layout) = layout_new(glass, line);

		snapshot_set_line(snapshot, line, layout,
				  format("%s", texts[line]), &snapshot->ram);
	}
}

static int run_preview(const struct arguments *args)
{
	static struct opened_glass opened;
	struct snapshot snapshot __free(snapshot) = { .glass = &opened.glass };

	if (!args->operands) {
		list_modules(options.json || options.svg ? stderr : stdout);
		usage_error("name a GLASS: a module such as pdc-6x1, or a file");
	}
	if (options.json && options.svg)
		usage_error("--json and --svg do not go together");
	open_glass(&opened, args->operand[0], args->display);
	if (glass_is_empty(&opened.glass) && !options.json)
		die("%s has a chip, but describes no glass", args->operand[0]);
	apply_texts_and_icons(args, &opened, &snapshot);

	if (options.json) {
		add_settings(&opened, &snapshot);
		json_open(NULL, '{');
		snapshot_print_json(&snapshot);
		json_close('}');
	} else if (options.svg) {
		draw_glass_as_svg(&opened.glass, &snapshot.ram, opened.label);
	} else {
		draw_glass_as_text(&opened.glass, &snapshot.ram);
	}
	for (int line = 0; line < opened.glass.lines && !options.json; line++)
		if (snapshot.line[line].scrolls)
			note("line %d scrolls, and this is its start", line);
	return EXIT_SUCCESS;
}

const struct command preview_command = {
	.name = "preview",
	.operands = "GLASS [TEXT]...",
	.max_operands = INT_MAX,
	.summary = "Check a glass's map and draw text on it, with no display",
	.details = "GLASS is a module such as pdc-6x1, or a .dtsi, .dts, .dtbo or .dtb file.\n"
		   "There is one TEXT for each line. Without a GLASS, the modules are listed.\n",
	.options = {
		{ 'i', "icon", "NAME=LEVEL", "light an icon; may be repeated",
		  .all_texts = &options.icons },
		{ 'j', "json", NULL, "print JSON, as 'vklcd info' does", .flag = &options.json },
		{ 's', "svg", NULL, "print an SVG picture", .flag = &options.svg },
	},
	.run = run_preview,
};
