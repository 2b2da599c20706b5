// SPDX-License-Identifier: GPL-2.0
/* The overlay of a display that is not running, from a description of its wiring */

#include <string.h>

#include "dts.h"
#include "lib/log.h"
#include "overlay.h"

#define DEFAULT_COMMONS	4

void free_wiring(struct wiring *wiring)
{
	string_set_clear(&wiring->pins);
	free(wiring->cs_name);
	free(wiring->bus);
}

static void write_compatible(FILE *out, const struct chip *chip)
{
	if (chip->fallback)
		dts_line(out, 2, "compatible = \"%s\", \"%s\";", chip->compatible, chip->fallback);
	else
		dts_line(out, 2, "compatible = \"%s\";", chip->compatible);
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
	write_compatible(out, &wiring->chip);
	dts_line(out, 2, "reg = <%#x>;", wiring->address);
	if (wiring->subaddress)
		dts_line(out, 2, "nxp,subaddress = <%d>;", wiring->subaddress);
}

/* The node is named after its /CS pin, so that several displays do not clash. */
static void open_gpio_node(FILE *out, const struct wiring *wiring)
{
	dts_line(out, 0, "\n&{/} {");
	dts_line(out, 1, "display-%s {", wiring->cs_name);
	write_compatible(out, &wiring->chip);
	dts_line(out, 2, "cs-gpios = <%s 1>;", wiring->pins.item[PIN_CS]);
	dts_line(out, 2, "wr-gpios = <%s 1>;", wiring->pins.item[PIN_WR]);
	dts_line(out, 2, "data-gpios = <%s 0>;", wiring->pins.item[PIN_DATA]);
}

static bool uses_seg(const struct glass *glass, int seg)
{
	struct image image = {};

	glass_light_all(glass, &image);
	return memchr(&image.lit[PIXEL(seg, 0)], true, MAX_COMS);
}

/* Writes the commons and bias. The fewest commons that cover @commons give the best contrast. */
static void write_drive(FILE *out, const struct wiring *wiring, int commons,
			const struct glass *glass)
{
	const struct chip *chip = &wiring->chip;
	int last_seg = HIGHEST_BIT(chip->segs);

	commons += LOWEST_BIT(chip->commons >> commons);
	if (commons != DEFAULT_COMMONS && chip->min_commons < chip->max_commons)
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
	write_drive(out, wiring, commons, glass);
	dts_digits(out, 2, glass);
	dts_icons(out, 2, glass);
	dts_line(out, 1, "};");
	dts_line(out, 0, "};");
	fclose(out);
	return source;
}
