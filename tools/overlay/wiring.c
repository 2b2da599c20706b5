// SPDX-License-Identifier: GPL-2.0
/* The overlay of a display that is not running, whose wiring the options give */

#include <ctype.h>
#include <string.h>

#include "dts-glass.h"
#include "dts.h"
#include "lib/log.h"
#include "pi.h"
#include "wiring.h"

#define LAST_SUBADDRESS	7
#define LABEL_LENGTH	31
#define DEFAULT_COMMONS	4

static int lowest_bit(uint64_t bits)
{
	return __builtin_ctzll(bits);
}

static int highest_bit(uint64_t bits)
{
	return 63 - __builtin_clzll(bits);
}

static __noreturn void refuse_chip(const struct arguments *args)
{
	char *names __free(text) = NULL;
	struct chip chip;

	for (int i = 0; chip_at(i, &chip); i++)
		append(&names, " %s", chip.name);
	usage_error(args->command, "there is no chip '%s'; the driver knows:%s", option(args, 'c'),
		    names);
}

static void take_address(struct wiring *wiring, const struct arguments *args)
{
	const struct chip *chip = &wiring->chip;
	const char *text = option(args, 'a');
	long address;
	char *end;

	wiring->address = chip->first_address;
	if (!text)
		return;
	/* The address is in hex even without 0x, as i2cdetect prints it. */
	address = strtol(text, &end, 16);
	if (*end || address < chip->first_address || address > chip->last_address) {
		if (chip->first_address == chip->last_address)
			usage_error(args->command, "the address of the %s is %#x, not '%s'",
				    chip->name, chip->first_address, text);
		usage_error(args->command, "the address of the %s is %#x or %#x, not '%s'",
			    chip->name, chip->first_address, chip->last_address, text);
	}
	wiring->address = address;
}

static void take_label(struct wiring *wiring, const struct arguments *args)
{
	const char *label = args->display ?: "lcd";

	if (!has_only_alnum_or(label, "-_.") || !isalnum(*label) || strlen(label) > LABEL_LENGTH)
		usage_error(args->command, "a display's name has up to %d letters, digits and -_.",
			    LABEL_LENGTH);
	wiring->label = label;
}

static void refuse_unless(bool applies, const struct arguments *args, char letter, const char *name)
{
	if (!applies && option(args, letter))
		usage_error(args->command, "the %s takes no %s", option(args, 'c'), name);
}

void wiring_from_options(struct wiring *wiring, const struct arguments *args)
{
	const struct chip *chip = &wiring->chip;

	if (!chip_find(option(args, 'c'), &wiring->chip))
		refuse_chip(args);
	refuse_unless(!chip->first_address, args, 'p', "--pins");
	refuse_unless(chip->first_address, args, 'B', "--bus");
	refuse_unless(chip->first_address, args, 'a', "--address");
	refuse_unless(chip->has_subaddress, args, 'u', "--subaddress");
	refuse_unless(chip->has_bias, args, 'b', "--bias");

	if (chip->first_address) {
		take_address(wiring, args);
		wiring->bus = board_take_bus(args, wiring->address, &wiring->needs_i2c0_mux);
	} else if (option(args, 'p')) {
		board_take_pins(args, wiring->pin);
	} else {
		usage_error(args->command, "the %s needs its GPIOs, as in --pins 8,11,10 for %s",
			    chip->name, "CS, WR and DATA");
	}
	take_label(wiring, args);
	wiring->subaddress = number_option(args, 'u', 0, 0, LAST_SUBADDRESS);
	wiring->bias = number_option(args, 'b', 0, lowest_bit(chip->biases),
				     highest_bit(chip->biases));
}

void free_wiring(struct wiring *wiring)
{
	for (int i = 0; i < WIRE_PINS; i++) {
		free(wiring->pin[i].source);
		free(wiring->pin[i].name);
	}
	free(wiring->bus);
}

static void put_compatible(FILE *out, const struct chip *chip)
{
	dts_indent(out, 2);
	fprintf(out, "compatible = \"%s\"", chip->compatible);
	if (chip->fallback)
		fprintf(out, ", \"%s\"", chip->fallback);
	fputs(";\n", out);
}

static void open_i2c_node(FILE *out, const struct wiring *wiring)
{
	if (wiring->needs_i2c0_mux)
		pi_enable_i2c0_mux(out);
	dts_line(out, 0, "\n%s {", wiring->bus);
	dts_line(out, 1, "#address-cells = <1>;");
	dts_line(out, 1, "#size-cells = <0>;");
	dts_line(out, 1, "status = \"okay\";\n");
	dts_line(out, 1, "display@%x {", wiring->address);
	put_compatible(out, &wiring->chip);
	dts_line(out, 2, "reg = <%#x>;", wiring->address);
	if (wiring->subaddress)
		dts_line(out, 2, "nxp,subaddress = <%d>;", wiring->subaddress);
}

/* The node is named after its /CS pin, so that several displays do not clash. */
static void open_gpio_node(FILE *out, const struct wiring *wiring)
{
	dts_line(out, 0, "\n&{/} {");
	dts_line(out, 1, "display-%s {", wiring->pin[PIN_CS].name);
	put_compatible(out, &wiring->chip);
	dts_line(out, 2, "cs-gpios = <%s 1>;", wiring->pin[PIN_CS].source);
	dts_line(out, 2, "wr-gpios = <%s 1>;", wiring->pin[PIN_WR].source);
	dts_line(out, 2, "data-gpios = <%s 0>;", wiring->pin[PIN_DATA].source);
}

static bool uses_seg(const struct glass *glass, int seg)
{
	struct image image = {};

	for (int line = 0; line < glass->lines; line++)
		glass_light_line(glass, line, &image);
	for (int i = 0; i < glass->icons; i++)
		icon_light(&glass->icon[i], MAX_PIXELS, &image);
	return memchr(&image.lit[PIXEL(seg, 0)], true, MAX_COMS);
}

/* @commons is what the glass needs. The chip scans as few as it can, for the best contrast. */
static void put_drive(FILE *out, const struct wiring *wiring, int commons,
		      const struct glass *glass)
{
	const struct chip *chip = &wiring->chip;
	int last_seg = highest_bit(chip->segs);

	commons += lowest_bit(chip->commons >> commons);
	if (commons != DEFAULT_COMMONS && chip->least_commons < chip->most_commons)
		dts_line(out, 2, "vinka,commons = <%d>;", commons);
	if (wiring->bias)
		dts_line(out, 2, "vinka,bias = <%d>;", wiring->bias);
	if (chip->has_contrast && uses_seg(glass, last_seg)) {
		dts_line(out, 2, "vinka,vlcd = \"segment\";");
		note("warning: the glass has SEG%d, so the overlay makes the pin VLCD a SEG; %s",
		     last_seg, "it must be wired to nothing else");
	}
}

char *wiring_overlay(const struct wiring *wiring, int commons, const struct glass *glass)
{
	const struct chip *chip = &wiring->chip;
	char *source;
	size_t size;
	FILE *out = must(open_memstream(&source, &size));

	dts_start_overlay(out);
	if (chip->first_address)
		open_i2c_node(out, wiring);
	else
		open_gpio_node(out, wiring);
	dts_line(out, 2, "label = \"%s\";", wiring->label);
	put_drive(out, wiring, commons, glass);
	dts_glass(out, 2, glass);
	dts_line(out, 1, "};");
	dts_line(out, 0, "};");
	fclose(out);
	return source;
}
