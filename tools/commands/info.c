// SPDX-License-Identifier: GPL-2.0
/* vklcd info: print a display's settings and its glass, as text or JSON */

#include <string.h>

#include "commands.h"
#include "display/diagnose.h"
#include "dt/tree.h"
#include "glass/draw.h"
#include "lib/file.h"
#include "lib/json.h"

static bool as_json;

/* The attributes to print, where the display has them */
static const struct attribute {
	const char *name;
	bool is_number;
} attributes[] = {
	{ "chip", false }, { "segs", false }, { "commons", true }, { "enable", true },
	{ "align", false }, { "all_pixels", false }, { "blink_period_ms", true },
	{ "refresh_ms", true }, { "frame_rate_hz", true }, { "power_mode", false },
	{ "inversion", false }, { "contrast", true }, { "tone_hz", true }, { "tick_hz", true },
	{ "ram", false }, { "blink_mask", false },
};

static void add_settings(const struct display *display, struct snapshot *snapshot)
{
	char *driver __free(text) = resolve_link(display->dir, "device/driver");
	uint32_t subaddress;

	snapshot_add_setting(snapshot, "name", must(strdup(display->name)), false);
	if (driver)
		snapshot_add_setting(snapshot, "driver", must(strdup(base_name(driver))), false);
	if (display->node)
		snapshot_add_setting(snapshot, "node", must(strdup(display->node->path)), false);
	if (tree_u32(display->node, "nxp,subaddress", &subaddress))
		snapshot_add_setting(snapshot, "subaddress", format("%u", subaddress), true);
	for (int i = 0; i < ARRAY_SIZE(attributes); i++)
		snapshot_add_setting(snapshot, attributes[i].name,
				     read_text(display->dir, attributes[i].name),
				     attributes[i].is_number);
}

static void print_json(const struct display *display, const struct snapshot *snapshot)
{
	struct wire wires[MAX_WIRES];

	read_wires(display->node ? tree_find(running_tree(), display->node->path) : NULL, wires);
	json_open(NULL, '{');
	snapshot_print_json(snapshot);
	print_wires_as_json(wires, NULL);
	json_close('}');
}

static int run_info(const struct arguments *args)
{
	const struct display *display = display_open(args->display);
	struct snapshot snapshot __free(snapshot) = { .glass = &display->glass };
	struct image lit;

	add_settings(display, &snapshot);
	display_get_image(display, "ram", &snapshot.ram);
	display_get_lit(display, &lit);
	for (int line = 0; line < display->glass.lines; line++) {
		struct layout *layout __free(layout) = display_layout(display, line);

		snapshot_set_line(&snapshot, line, layout, display_message(display, line), &lit);
	}

	if (as_json)
		print_json(display, &snapshot);
	else
		snapshot_print_text(&snapshot);
	return EXIT_SUCCESS;
}

const struct command info_command = {
	.name = "info",
	.summary = "Print a display's settings, lines and icons",
	.options = {
		{ 'j', "json", NULL, "print JSON, with the wires and the whole glass map",
		  .flag = &as_json },
	},
	.run = run_info,
};
