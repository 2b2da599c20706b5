// SPDX-License-Identifier: GPL-2.0
/*
 * Taking a display's wires from the driver for a while. The driver holds /WR and DATA for as long
 * as any display on them is bound, so all of those are unbound, and later bound and restored.
 */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "display/place.h"
#include "dt/tree.h"
#include "lib/file.h"
#include "pin.h"

#define MAX_SHARERS	32
/* The pins of a command that was killed are released a moment after its guardian learns of it. */
#define BUSY_TRIES	100
#define BUSY_PAUSE_US	20000

/* The bound displays on the wires, by name: those without a label get theirs in binding order. */
static struct sharer {
	const struct display *display;
	char *device;
} sharers[MAX_SHARERS];
static int sharer_count;
static const struct diagnosis *taken;
static int pins[MAX_WIRES] = { -1, -1, -1, -1, -1 };

static void find_sharers(const struct diagnosis *diagnosis)
{
	char **names __free(list) = display_names();

	while (sharer_count)
		free(sharers[--sharer_count].device);
	for (char **name = names; *name && sharer_count < MAX_SHARERS; name++) {
		const struct display *display = display_find(*name);
		const struct tree_node *node = NULL;
		struct wire wires[MAX_WIRES];
		char *device;

		if (display && display->node)
			node = tree_find(running_tree(), display->node->path);
		read_wires(node, wires);
		if (!node || (node != diagnosis->node &&
			      !is_same_gpio(&wires[WIRE_WR], &diagnosis->wire[WIRE_WR])))
			continue;
		device = resolve_link(display->dir, "device");
		if (device)
			sharers[sharer_count++] = (struct sharer){ display, device };
	}
}

/* An unbind would stop the watchdog. A kernel that does not tell its state counts as running it. */
void refuse_while_watchdog_runs(const struct diagnosis *diagnosis)
{
	find_sharers(diagnosis);
	for (int i = 0; i < sharer_count; i++) {
		char *dir __free(text) = format("%s/watchdog", sharers[i].device);
		char **names __free(list) = list_dir(dir);
		char *file __free(text) = format("%s/state", names[0] ?: "");
		char *state __free(text) = read_text(dir, file);

		if (names[0] && !state)
			die("%s: the kernel hides whether its watchdog runs; load it without one",
			    sharers[i].display->name);
		if (names[0] && strcmp(state, "inactive"))
			die("%s: its watchdog is running; stop the program that has /dev/%s first",
			    sharers[i].display->name, names[0]);
	}
}

/* These two return why the wires cannot be taken, to be freed; or NULL. */
static char *check_sharer(const struct display *display)
{
	if (tree_property(display->node, "vdd-supply"))
		return format("an unbind would turn off the vdd-supply of %s", display->node->path);
	for (int gpio = 0; gpio < 2; gpio++) {
		char *user __free(text) = gpio_consumer(display->node, gpio);

		if (user && *user)
			return format("%s is using the /IRQ of %s", user, display->node->path);
	}
	return NULL;
}

/* The driver's name on a GPIO proves that the number from the device tree means that GPIO. */
static char *check_wire(const struct diagnosis *diagnosis, const struct wire *wire)
{
	char *user __free(text) = gpio_consumer(wire->controller, wire->gpio);

	if (!user)
		return format("the GPIO of %s is out of reach: %s", wire->signal, strerror(errno));
	if (strcmp(user, wire->name) && (*user || diagnosis->display))
		return format("the GPIO of %s is held by %s, not by vklcd itself", wire->signal,
			      *user ? user : "nothing");
	if (!wire->is_direct)
		return format("the flags of %s-gpios are those of a level shifter", wire->name);
	return NULL;
}

static char *find_obstacle(const struct diagnosis *diagnosis)
{
	char *unbind __free(text) = format("%s/unbind", diagnosis->device.driver_dir);
	char *obstacle = NULL;

	if (access(unbind, W_OK))
		return format("%s", errno == EACCES ? "that takes root; run 'sudo vklcd doctor'" :
						      "the driver cannot be unbound");
	if (tree_property(diagnosis->node, "vdd-supply"))
		return format("vdd-supply is off while the display is unbound");
	for (int i = 0; i < sharer_count && !obstacle; i++)
		obstacle = check_sharer(sharers[i].display);
	for (int i = 0; i < BUS_WIRES && !obstacle; i++)
		obstacle = check_wire(diagnosis, &diagnosis->wire[i]);
	return obstacle;
}

static bool is_any_sharer_bound(void)
{
	for (int i = 0; i < sharer_count; i++)
		if (exists(sharers[i].device, "driver"))
			return true;
	return false;
}

/* The guardian may run this at any step. Bias outlasts a request, so it ends as a pull-up. */
static void rebind(void)
{
	for (int i = 0; i < MAX_WIRES; i++) {
		close(pins[i]);
		pins[i] = -1;
	}
	for (int i = 0, tries = BUSY_TRIES; i < MAX_WIRES && !is_any_sharer_bound(); i++) {
		const struct wire *wire = &taken->wire[i];
		int pin = -1;

		while (wire->controller && i != WIRE_RD && (pin = pin_request(wire)) == -EBUSY &&
		       tries-- > 0)
			usleep(BUSY_PAUSE_US);
		close(pin);
	}
	for (int i = 0; i < sharer_count; i++)
		if (!exists(sharers[i].device, "driver"))
			write_text(taken->device.driver_dir, "bind", base_name(sharers[i].device));
}

void give_wires_back(struct diagnosis *diagnosis)
{
	const char *failure = give_back_displays();

	check_binding(diagnosis);
	if (!failure)
		return;
	note("%s", failure);
	string_set_addf(&diagnosis->problems, "A display could not be put back as it was.");
}

/* Returns why it failed, to be freed; or NULL. */
static char *unbind_and_request(struct diagnosis *diagnosis, bool with_irq)
{
	/* The probe of a display with /RD fails while its chip is silent. */
	for (int i = 0; i < sharer_count; i++)
		if (exists(sharers[i].display->dir, "chip_ram") &&
		    !check_chip_answers(diagnosis, sharers[i].display))
			return format("%s might not bind again", sharers[i].display->node->path);

	for (int i = 0; i < sharer_count; i++)
		write_text(diagnosis->device.driver_dir, "unbind", base_name(sharers[i].device));
	for (int i = 0; i < MAX_WIRES; i++) {
		if (i >= BUS_WIRES && !(i == WIRE_IRQ && with_irq))
			continue;
		pins[i] = pin_request(&diagnosis->wire[i]);
		if (pins[i] < 0)
			return format("the GPIO of %s cannot be read: %s",
				      diagnosis->wire[i].signal, strerror(-pins[i]));
	}
	return NULL;
}

/*
 * Returns a pin for each wire, pulled up, until give_wires_back() or the command's end. If they
 * cannot be taken, it adds a note and returns NULL.
 */
const int *take_wires(struct diagnosis *diagnosis, bool with_irq)
{
	char *obstacle __free(text) = NULL;

	refuse_while_watchdog_runs(diagnosis);
	obstacle = find_obstacle(diagnosis);
	if (!obstacle) {
		taken = diagnosis;
		for (int i = 0; i < sharer_count; i++)
			borrow_display(sharers[i].display, true);
		guard_borrowed_displays(rebind);
		obstacle = unbind_and_request(diagnosis, with_irq);
		if (!obstacle)
			return pins;
		give_wires_back(diagnosis);
	}
	string_set_addf(&diagnosis->notes, "The wires were not checked: %s.", obstacle);
	return NULL;
}
