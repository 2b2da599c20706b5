// SPDX-License-Identifier: GPL-2.0
/* Fuzzes what "vklcd preview" does with a compiled tree: it is refused with a reason, or drawn. */

#include <stdio.h>
#include <string.h>

#include "dt/tree.h"
#include "glass/draw.h"
#include "glass/probe.h"
#include "lib/str.h"
#include "preview/open.h"
#include "vklcd/core/chip.h"

int fuzz_one(const unsigned char *bytes, size_t size) __asm__("LLVMFuzzerTestOneInput");

/* The probe has checked each pixel, so all text and icons must stay within the chip. */
static void draw_everything(struct probe *probe, const struct chip *chip)
{
	static struct glass glass;
	struct snapshot snapshot __free(snapshot) = { .glass = &glass };

	probe_get_glass(probe, "lcd", &glass);
	for (int i = 0; i < glass.icons; i += 2)
		probe_set_icon(probe, &glass.icon[i], icon_levels(&glass.icon[i]));
	for (int line = 0; line < glass.lines; line++)
		probe_show(probe, line, "-8.8:8°C");
	probe_get_ram(probe, &snapshot.ram);
	for (int pixel = 0; pixel < MAX_PIXELS; pixel++)
		if (snapshot.ram.lit[pixel] &&
		    (!((chip->segs | chip->facts->tolerated_segs) >> PIXEL_SEG(pixel) & 1) ||
		     PIXEL_COM(pixel) >= chip->max_commons))
			abort();

	for (int line = 0; line < glass.lines; line++) {
		struct layout *layout __free(layout) = layout_new(&glass, line);

		snapshot_set_line(&snapshot, line, layout, format("-8.8:8°C"), &snapshot.ram);
	}
	snapshot_print_json(&snapshot);
	draw_glass_as_text(&glass, &snapshot.ram);
	draw_glass_as_svg(&glass, &snapshot.ram, "lcd");
	glass_clear(&glass);
}

int fuzz_one(const unsigned char *bytes, size_t size)
{
	char *problem __free(text) = NULL;
	struct tree_node *root __free(tree) = NULL, *node __free(tree) = NULL;
	struct probe *probe __free(probe) = NULL;
	const struct tree_property *compatible;
	struct chip chip;

	if (!is_blob(bytes, size))
		return 0;
	root = tree_from_blob(bytes, size, &problem);
	node = root ? find_display_node(root, NULL, &problem) : NULL;
	if (!node == !problem)
		abort();
	if (!node)
		return 0;

	warn_of_unknown_names("fuzzed", node);
	compatible = tree_property(node, "compatible");
	if (!compatible || !chip_match(compatible->value, compatible->size, &chip))
		chip_find("vk0384", &chip);
	probe = probe_chip(node, &chip);
	if (!probe_error(probe))
		draw_everything(probe, &chip);
	return 0;
}
