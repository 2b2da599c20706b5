// SPDX-License-Identifier: GPL-2.0
/*
 * What the device trees of all Raspberry Pi models have in common, in Raspberry Pi's
 * own kernel. A Pi 5 has its pins on another chip, so few paths are common.
 */

#include <string.h>

#include "dt/tree.h"
#include "dts.h"
#include "lib/str.h"

/*
 * The labels that mean the same on each model. If a node has several, the first wins.
 * Not among them are "spi", which a Pi 5 lacks, "clocks", which is no clock controller
 * there, and "clk_osc", whose rate differs.
 */
static const char *const common_labels[] = {
	"gpio", "pwm", "soc",
	"spi0", "spi1", "spi0_pins", "spi0_cs_pins",
	"i2c1", "i2c0", "i2c_csi_dsi", "i2c0_pins", "i2c1_pins",
	"vdd_3v3_reg", "vdd_5v0_reg", "cam_dummy_reg", "cam0_reg", "cam1_reg",
	"cam0_clk", "cam1_clk",
};

bool pi_is_this_board(void)
{
	const char *compatible = tree_string(running_tree(), "compatible") ?: "";

	return starts_with(compatible, "raspberrypi,") || starts_with(compatible, "brcm,bcm2");
}

/* Whether this machine's device tree names a board, and that is no Raspberry Pi */
bool pi_is_another_board(void)
{
	return tree_property(running_tree(), "compatible") && !pi_is_this_board();
}

/* The node's label among common_labels, or NULL */
const char *pi_common_label(const struct tree_node *node)
{
	for (int i = 0; i < ARRAY_SIZE(common_labels); i++)
		if (tree_has_label(node, common_labels[i]))
			return common_labels[i];
	return NULL;
}

bool pi_is_common_path(const struct tree_node *node)
{
	return !strcmp(node->path, "/") || !strcmp(node->path, "/clocks");
}

/*
 * Up to the Pi 4, i2c0 and i2c_csi_dsi work only with &i2c0if and &i2c0mux enabled.
 * A Pi 5 has empty nodes under those labels, so that one overlay serves all.
 */
bool pi_is_behind_i2c0_mux(const struct tree_node *bus)
{
	const struct tree_node *symbols = tree_find(running_tree(), "__symbols__");

	return (tree_has_label(bus, "i2c0") || tree_has_label(bus, "i2c_csi_dsi")) &&
	       tree_property(symbols, "i2c0if") && tree_property(symbols, "i2c0mux");
}

void pi_enable_i2c0_mux(FILE *out)
{
	fputs("\n&i2c0if {\n\tstatus = \"okay\";\n};\n"
	      "\n&i2c0mux {\n\tstatus = \"okay\";\n};\n", out);
}
