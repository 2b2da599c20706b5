// SPDX-License-Identifier: GPL-2.0
/* vklcd doctor: from a blank glass to its cause */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "display/place.h"
#include "doctor/pin.h"
#include "lib/file.h"
#include "lib/json.h"

#define WRITERS	"root or the group vklcd"

static struct {
	bool json;
	const char *report;
} options;

static struct diagnosis diagnosis;
/* How many of the problems and notes have been printed */
static int problems_shown, notes_shown;
/* The pins of /CS, /WR and DATA in the order that is being tried */
static int trial_pins[BUS_WIRES];

static bool is_on_gpios(void)
{
	return diagnosis.wire[WIRE_CS].controller && diagnosis.wire[WIRE_WR].controller &&
	       diagnosis.wire[WIRE_DATA].controller;
}

static void print_new_findings(void)
{
	if (options.json)
		return;
	while (notes_shown < diagnosis.notes.count)
		print_escaped_line(stdout, "%s", diagnosis.notes.item[notes_shown++]);
	while (problems_shown < diagnosis.problems.count) {
		putchar('\n');
		print_escaped_lines(stdout, "", diagnosis.problems.item[problems_shown++]);
	}
}

static void print_wires(void)
{
	for (int i = 0; i < MAX_WIRES; i++) {
		const struct wire *wire = &diagnosis.wire[i];

		char *gpio __free(text) = wire->controller ? describe_gpio(wire) : NULL;

		if (gpio && i < BUS_WIRES)
			print_escaped_line(stdout, "  %-4s  %-23s  %s", wire->signal, gpio,
					   wire_state_names[diagnosis.state[i]]);
		else if (gpio)
			print_escaped_line(stdout, "  %-4s  %s", wire->signal, gpio);
	}
}

static void print_json(void)
{
	json_open(NULL, '{');
	print_wires_as_json(diagnosis.wire, diagnosis.state);
	json_open("problems", '[');
	for (int i = 0; i < diagnosis.problems.count; i++)
		json_string(NULL, diagnosis.problems.item[i]);
	json_close(']');
	json_close('}');
	for (int i = 0; i < diagnosis.notes.count; i++)
		note("%s", diagnosis.notes.item[i]);
}

/* An I2C chip acknowledges. An SPI controller can only say that it has sent. */
static void check_bus(void)
{
	bool answers;

	if (!display_may_write(diagnosis.display)) {
		string_set_addf(&diagnosis.notes, "The bus was not checked: that takes %s.",
				WRITERS);
		return;
	}
	borrow_display(diagnosis.display, false);
	guard_borrowed_displays(NULL);
	answers = check_chip_answers(&diagnosis, diagnosis.display);
	give_back_displays();
	if (answers)
		string_set_addf(&diagnosis.notes, "%s", diagnosis.chip.first_address ?
				"The chip answers on I2C, so both of its wires are right." :
				"SPI cannot hear the chip. On GPIOs, its wires could be checked.");
}

/* Returns whether the person's eyes can tell more. */
static bool check_without_asking(void)
{
	const int *pins;

	/* On GPIOs, only a chip with /RD fails the probe by its wiring. */
	if (diagnosis.has_clash || (!diagnosis.display && !diagnosis.wire[WIRE_RD].controller))
		return false;
	if (!is_on_gpios()) {
		if (diagnosis.display)
			check_bus();
		return !diagnosis.problems.count;
	}

	pins = take_wires(&diagnosis, false);
	if (!pins)
		return !diagnosis.problems.count;
	listen_at_wires(&diagnosis, pins);
	give_wires_back(&diagnosis);
	add_wire_faults(&diagnosis);
	return !diagnosis.stuck_high;
}

static bool blinks_through_driver(void)
{
	struct image image;
	enum reply reply;

	memset(&image, true, sizeof(image));
	take_over_with_settings(diagnosis.display);
	display_set_image(diagnosis.display, "ram", &image);
	display_set_image(diagnosis.display, "blink_mask", &image);
	display_set(diagnosis.display, "blink_period_ms", "1000");
	reply = ask_about_glass(diagnosis.problems.count ?
				"\nA last check, before you mend anything. Does the glass blink?" :
				"\nAll segments should now go on and off. Does the glass blink?",
				false, NULL);
	give_wires_back(&diagnosis);
	return reply == REPLY_YES;
}

static void blink_trial(bool lit)
{
	send_all_pixels(trial_pins, &diagnosis, lit);
}

/* Returns whether it has found the order that works, and added that as a problem. */
static bool try_orders(const int *pins)
{
	/* For each signal, the wire whose GPIO it is sent on; the likeliest order first */
	static const int orders[][BUS_WIRES] = {
		{ 0, 2, 1 }, { 0, 1, 2 }, { 1, 0, 2 }, { 2, 1, 0 }, { 1, 2, 0 }, { 2, 0, 1 },
	};
	const int *found = NULL;

	puts("Now each order of the three wires is tried, slowly.");
	start_frames(pins);
	for (int i = 0; i < ARRAY_SIZE(orders) && !found; i++) {
		char *question __free(text) = format("Order %d of %d: does the glass blink?", i + 1,
						     ARRAY_SIZE(orders));

		for (int wire = 0; wire < BUS_WIRES; wire++)
			trial_pins[wire] = pins[orders[i][wire]];
		send_commands(trial_pins, COMMANDS(SYS_DIS));
		if (ask_about_glass(question, false, blink_trial) == REPLY_YES) {
			found = orders[i];
			/* The driver cannot reach this chip, so nothing else would blank it. */
			send_commands(trial_pins, COMMANDS(SYS_DIS));
		}
	}
	give_wires_back(&diagnosis);
	if (found)
		add_working_order(&diagnosis, found);
	return found;
}

/* No order can work past a faulty wire. Three open ones may be the inputs of a buffer. */
static bool has_faulty_wire(void)
{
	unsigned int open = wires_in_state(&diagnosis, OPEN);

	return wires_in_state(&diagnosis, LOW) || wires_in_state(&diagnosis, SHORTED) ||
	       wires_in_state(&diagnosis, UNPOWERED) || (open && open != ALL_BUS_WIRES);
}

/* What the person sees overrules what the wires seemed to be. */
static void check_by_eye(void)
{
	int earlier_problems = diagnosis.problems.count;

	if (diagnosis.display && blinks_through_driver()) {
		if (earlier_problems)
			puts("Then the wires work. A level shifter can mislead their check.");
		string_set_clear(&diagnosis.problems);
		problems_shown = 0;
	} else if (has_faulty_wire()) {
		puts("Then mend that, and run 'sudo vklcd doctor' again. No reboot is needed.");
	} else {
		const int *pins = is_on_gpios() ? take_wires(&diagnosis, false) : NULL;

		if (!(pins && try_orders(pins)) && !wires_in_state(&diagnosis, OPEN))
			add_supply_and_contrast(&diagnosis, diagnosis.chip.first_address ||
						(pins && !wires_in_state(&diagnosis, UNKNOWN)));
	}
}

static void write_report(bool may_ask)
{
	char *text __free(text) = NULL;

	if (diagnosis.problems.count)
		report_untested(0, INFERENCES - 1, "the display does not work yet");
	else
		test_inferences(&diagnosis, may_ask);
	text = report_as_markdown(&diagnosis);
	replace_file(options.report, text);
}

static int run_doctor(const struct arguments *args)
{
	const char *lacking = isatty(STDIN_FILENO) ? NULL : "a person at a terminal";
	bool may_ask;

	if (options.report && !*options.report)
		usage_error("--report needs a file's name");
	if (options.report)
		require_replaceable(options.report);
	diagnosis_start(&diagnosis, args->display);
	refuse_while_watchdog_runs(&diagnosis);
	if (!options.json && diagnosis.display)
		print_display_summary(diagnosis.display);
	fflush(stdout);
	if (diagnosis.display && !display_may_write(diagnosis.display))
		lacking = WRITERS;

	may_ask = check_without_asking();
	if (may_ask && !options.json && lacking)
		string_set_addf(&diagnosis.notes, "The glass was not checked: that takes %s.",
				lacking);
	may_ask &= !options.json && !lacking;
	if (!options.json)
		print_wires();
	print_new_findings();
	if (may_ask)
		check_by_eye();
	if (options.report)
		write_report(may_ask);

	print_new_findings();
	if (options.json)
		print_json();
	else if (may_ask && !diagnosis.problems.count)
		puts("\nThe display works. If text comes out scrambled, run 'vklcd map'.");
	if (options.report && !options.json)
		print_escaped_line(stdout, "Wrote %s. Please post it in vklcd's issue tracker.",
				   options.report);
	return diagnosis.problems.count ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "Find out why the glass is blank",
	.details = "It checks the overlay, the driver and the wires, and at a terminal asks if\n"
		   "the glass blinks. Run it with sudo. Afterwards the display is as it was.\n",
	.options = {
		{ 'j', "json", NULL, "ask nothing, and print JSON", .flag = &options.json },
		{ 'r', "report", "FILE", "also test the driver's inferences, and write a report",
		  .text = &options.report },
	},
	.run = run_doctor,
};
