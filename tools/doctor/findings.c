// SPDX-License-Identifier: GPL-2.0
/* The words for each problem, and for what to do about it */

#include <string.h>

#include "lib/file.h"
#include "pin.h"

/* Names the @wires as in "/CS on GPIO 8 (header pin 24) and ...". Adds nothing if there is none. */
static void add_fault(struct diagnosis *diagnosis, unsigned int wires, const char *finding,
		      const char *advice)
{
	char *names __free(text) = NULL;

	for (; wires; wires &= wires - 1) {
		const struct wire *wire = &diagnosis->wire[LOWEST_BIT(wires)];

		char *gpio __free(text) = describe_gpio(wire);

		append(&names, "%s%s on %s", names ? " and " : "", wire->signal, gpio);
	}
	if (names)
		string_set_addf(&diagnosis->problems, "%s: %s.\n  %s", finding, names, advice);
}

void add_wire_faults(struct diagnosis *diagnosis)
{
	unsigned int open = wires_in_state(diagnosis, OPEN);

	if (wires_in_state(diagnosis, UNPOWERED))
		string_set_addf(&diagnosis->problems,
				"The chip is on the wires, but has no supply.\n  %s",
				is_on_pi(diagnosis->wire) ?
				"Wire its VCC or VDD to 3.3 V (header pin 17), and GND to pin 20." :
				"Wire its VCC or VDD to 3.3 V, and its GND or VSS to the board's ground.");
	add_fault(diagnosis, diagnosis->stuck_high, "Tied to a supply",
		  "Unplug it now, as the GPIO may burn out. Is its jumper on a power pin or rail?");
	add_fault(diagnosis, wires_in_state(diagnosis, LOW), "Tied to ground",
		  "Is its jumper on the module's GND, on a ground rail, or touching one?");
	add_fault(diagnosis, wires_in_state(diagnosis, SHORTED), "Joined to each other",
		  "Look for two jumpers in one row of the breadboard, or a solder bridge.");
	if (open == ALL_BUS_WIRES)
		string_set_addf(&diagnosis->problems,
				"Nothing is on any of the three GPIOs.\n  %s\n  %s",
				is_on_pi(diagnosis->wire) ?
				"Use the header pins above: the overlay counts GPIOs, not pins." :
				"Plug the wires into the GPIOs above.",
				"If they go to a buffer such as a 74AHCT125, this is normal.");
	else
		add_fault(diagnosis, open, "Not connected",
			  "Check that its jumper is on that pin and firm at both ends, or try another jumper.");
}

/* Returns config.txt's only line for an overlay of ours, less its pins, to be freed; or NULL. */
static char *overlay_line_without_pins(void)
{
	char *boot __free(text) = system_path("/boot");
	char *config __free(text) = read_text(boot, "firmware/config.txt") ?:
				    read_text(boot, "config.txt");
	char *rest = config, *found = NULL, *line = NULL;
	int count = 0;

	for (char *row; (row = strsep(&rest, "\n"));)
		if (starts_with(trim(row), "dtoverlay=vklcd-") && !count++)
			found = trim(row);
	for (char *word; count == 1 && (word = strsep(&found, ","));)
		if (!matches_regex(word, "^(cs|wr|data)_pin="))
			append(&line, "%s%s", line ? "," : "", word);
	return line;
}

/* The overlays for a Pi take their pins as parameters, and name the node after its /CS. */
static void offer_overlay_line(char **text, const struct diagnosis *diagnosis, const int *order)
{
	char *shipped_name __free(text) = format("display@%x", diagnosis->wire[WIRE_CS].gpio);
	char *line __free(text) = overlay_line_without_pins();

	if (!is_on_pi(diagnosis->wire) || strcmp(diagnosis->node->name, shipped_name) ||
	    starts_with(line ?: "", "dtoverlay=vklcd-glass"))
		return;
	append(text, "\n  Or leave the wires, and reboot with this in config.txt instead:\n    %s",
	       line ?: "dtoverlay=NAME");
	for (int i = 0; i < BUS_WIRES; i++)
		append(text, ",%s_pin=%d", diagnosis->wire[i].name, diagnosis->wire[order[i]].gpio);
}

/* The glass has blinked with each signal i sent on the GPIO of the wire @order[i]. */
void add_working_order(struct diagnosis *diagnosis, const int order[BUS_WIRES])
{
	char *text __free(text) = NULL;

	for (int i = 0; i < BUS_WIRES; i++) {
		char *from __free(text) = describe_gpio(&diagnosis->wire[order[i]]);
		char *to __free(text) = describe_gpio(&diagnosis->wire[i]);

		if (order[i] != i)
			append(&text, "\n  Move the wire of %s from %s to %s.",
			       diagnosis->wire[i].signal, from, to);
	}
	if (text) {
		offer_overlay_line(&text, diagnosis, order);
		string_set_addf(&diagnosis->problems,
				"The wires are swapped. Move them, and then run this again:%s",
				text);
	} else if (!diagnosis->display) {
		string_set_addf(&diagnosis->problems,
				"The three wires work, but the chip cannot be read.\n"
				"  Check the wire of /RD, or take rd_pin off the overlay's line.");
	} else {
		string_set_addf(&diagnosis->problems,
				"The wires work, but only slowly%s.\n  Shorten them, or add clock=%d to the overlay's line.",
				tree_property(diagnosis->node, "clocks") ?
				" or without the external clock" : "", FRAME_CLOCK_HZ);
	}
}

/* @error is the bus's; 0 if the probe has failed, or the chip can be read and gives wrong data. */
void add_silent_chip(struct diagnosis *diagnosis, const struct tree_node *node, int error)
{
	char *text __free(text) = format("The chip of %s does not answer%s%s.\n  ", node->path,
					 error ? ": " : "", error ? strerror(error) : "");
	uint32_t address = 0;

	tree_u32(node, "reg", &address);
	if (diagnosis->chip.first_address)
		append(&text,
		       "Check its supply, and that SDA and SCL are not swapped: on a Pi's I2C1\n"
		       "  they are header pins 3 and 5. i2cdetect should then find 0x%02x.",
		       address);
	else if (!error)
		append(&text,
		       "Check its supply and wires. To learn which is at fault, run this again\n"
		       "  after: echo %s | sudo tee %s/unbind",
		       base_name(diagnosis->device.dir), diagnosis->device.driver_dir);
	else
		append(&text, "The bus's controller is at fault; 'sudo dmesg' may say why.");
	string_set_add(&diagnosis->problems, text);
}

/* @wires_are_right is false if neither the bus nor a trial of their orders has shown that. */
void add_supply_and_contrast(struct diagnosis *diagnosis, bool wires_are_right)
{
	const char *vlcd = "From VLCD to GND it should be the glass's voltage, often 3 V.";

	if (diagnosis->chip.has_contrast)
		vlcd = "VLCD needs a resistor to VDD, or else the parameter vlcd=output.";
	else if (diagnosis->chip.first_address)
		vlcd = "VLCD must not be left open; wiring.rst says where it goes on this chip.";
	string_set_addf(&diagnosis->problems,
			"What is left is %sthe supply or the contrast.\n"
			"  Measure from the module's VCC to its GND: it should be 3.3 V, not 5 V.\n"
			"  %s\n"
			"  Lower the contrast resistor if the glass is blank, and raise it if all dark.",
			wires_are_right ? "" : "a loose or swapped wire, ", vlcd);
}
