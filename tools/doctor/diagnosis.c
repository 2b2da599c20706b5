// SPDX-License-Identifier: GPL-2.0
/* Choosing the node to examine, and the checks that go through the driver */

#include <errno.h>
#include <string.h>

#include "diagnosis.h"
#include "dt/tree.h"
#include "lib/file.h"
#include "lib/stop.h"

/* Returns a bit for each such wire. */
unsigned int wires_in_state(const struct diagnosis *diagnosis, enum wire_state state)
{
	unsigned int wires = 0;

	for (int i = 0; i < BUS_WIRES; i++)
		wires |= (diagnosis->state[i] == state) << i;
	return wires;
}

/* Exits if a signal is ending the command. */
void pause_ms(int ms)
{
	if (!wait_ms(ms))
		exit(signal_exit_status());
}

/* A display whose probe has failed has no name yet, so it goes by its label or its node's name. */
static const struct tree_node *choose_node(const char *wanted)
{
	const struct tree_node *chosen = NULL;
	struct string_set names = {};
	int matches = 0;

	for (const struct tree_node *node = running_tree(); node; node = tree_next(node)) {
		struct node_device device __free(node_device) =
			is_vklcd_node(node) ? find_node_device(node) : (struct node_device){};
		char *bound __free(text) = device_display_name(&device);
		const char *name = bound ?: tree_string(node, "label") ?: node->name;
		bool is_new = device.dir && string_set_add(&names, name);

		if (!device.dir || (wanted && strcmp(name, wanted)))
			continue;
		matches += is_new;
		chosen = is_new || bound ? node : chosen;
	}
	if (names.count && matches != 1)
		refuse_display_choice(names.item, names.count, wanted);
	string_set_clear(&names);
	return chosen;
}

/* Records what "vklcd list" would say of the node, or of the machine if there is no node. */
void check_binding(struct diagnosis *diagnosis)
{
	char *name __free(text) = device_display_name(&diagnosis->device);
	char *text __free(text) = NULL;
	size_t size;
	FILE *out = must(open_memstream(&text, &size));

	diagnosis->display = name ? display_find(name) : NULL;
	if (diagnosis->node) {
		explain_missing_display(out, diagnosis->node);
		diagnosis->has_clash = explain_pin_clash(out, diagnosis->node);
	} else {
		print_why_no_display(out);
	}
	fclose(out);
	if (size)
		string_set_add(&diagnosis->problems, trim(text));
}

/* Whether a probe's @error is an I2C bus's. At a wrong address, the driver's log says enough. */
static bool is_silent_on_i2c(const struct diagnosis *diagnosis, int error)
{
	uint32_t address;

	return (error == ENXIO || error == EREMOTEIO || error == EIO || error == ETIMEDOUT) &&
	       diagnosis->chip.first_address && tree_u32(diagnosis->node, "reg", &address) &&
	       (int)address >= diagnosis->chip.first_address &&
	       (int)address <= diagnosis->chip.last_address;
}

/* A NULL @name means the only display there is. */
void diagnosis_start(struct diagnosis *diagnosis, const char *name)
{
	const struct tree_property *compatible;
	int error = 0;

	diagnosis->node = choose_node(name);
	read_wires(diagnosis->node, diagnosis->wire);
	if (diagnosis->node) {
		compatible = tree_property(diagnosis->node, "compatible");
		chip_match(compatible->value, compatible->size, &diagnosis->chip);
		diagnosis->device = find_node_device(diagnosis->node);
		/* The wiring may have been mended since the probe failed. Only root can try. */
		if (!exists(diagnosis->device.dir, "driver"))
			error = write_text(diagnosis->device.driver_dir, "bind",
					   base_name(diagnosis->device.dir));
		explain_nodes(stderr, diagnosis->node);
	}
	check_binding(diagnosis);
	if (is_silent_on_i2c(diagnosis, error))
		add_silent_chip(diagnosis, diagnosis->node, 0);
}

/*
 * Writes two images to a borrowed display. The bus must take both, and a chip that can be read
 * must tell them apart. Otherwise this adds a problem and returns false.
 */
bool check_chip_answers(struct diagnosis *diagnosis, const struct display *display)
{
	char *dark __free(text) = NULL, *lit __free(text) = NULL;
	struct image image = {};
	int error;

	write_text(display->dir, "blink_period_ms", "0");
	write_text(display->dir, "all_pixels", "normal");
	write_text(display->dir, "enable", "1");
	error = display_write_image(display, "ram", &image);
	dark = read_text(display->dir, "chip_ram");
	memset(&image, true, sizeof(image));
	error = display_write_image(display, "ram", &image) ?: error;
	lit = read_text(display->dir, "chip_ram");

	if (!error && !(dark && lit && !strcmp(dark, lit)))
		return true;
	add_silent_chip(diagnosis, display->node, error);
	return false;
}
