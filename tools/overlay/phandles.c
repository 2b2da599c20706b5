// SPDX-License-Identifier: GPL-2.0
/* Which properties hold phandles. A compiled tree does not tell, so their names must. */

#include <fnmatch.h>
#include <string.h>

#include "lib/macros.h"
#include "phandles.h"

static const struct phandle_list phandle_lists[] = {
	{ "gpio", "#gpio-cells", COUNT_REQUIRED },
	{ "gpios", "#gpio-cells", COUNT_REQUIRED },
	{ "*[-,]gpio", "#gpio-cells", COUNT_REQUIRED },
	{ "*[-,]gpios", "#gpio-cells", COUNT_REQUIRED },
	{ "clocks", "#clock-cells", COUNT_REQUIRED },
	{ "assigned-clocks", "#clock-cells", COUNT_REQUIRED },
	{ "assigned-clock-parents", "#clock-cells", COUNT_REQUIRED },
	{ "pwms", "#pwm-cells", COUNT_REQUIRED },
	{ "interrupts-extended", "#interrupt-cells", COUNT_REQUIRED },
	{ "resets", "#reset-cells", COUNT_REQUIRED },
	{ "power-domains", "#power-domain-cells", COUNT_REQUIRED },
	{ "dmas", "#dma-cells", COUNT_REQUIRED },
	{ "io-channels", "#io-channel-cells", COUNT_REQUIRED },
	{ "io-backends", "#io-backend-cells", COUNT_REQUIRED },
	{ "mux-controls", "#mux-control-cells", COUNT_REQUIRED },
	{ "mux-states", "#mux-state-cells", COUNT_REQUIRED },
	{ "phys", "#phy-cells", COUNT_REQUIRED },
	{ "mboxes", "#mbox-cells", COUNT_REQUIRED },
	{ "iommus", "#iommu-cells", COUNT_REQUIRED },
	{ "hwlocks", "#hwlock-cells", COUNT_REQUIRED },
	{ "interconnects", "#interconnect-cells", COUNT_REQUIRED },
	{ "access-controllers", "#access-controller-cells", COUNT_REQUIRED },
	{ "thermal-sensors", "#thermal-sensor-cells", COUNT_REQUIRED },
	{ "cooling-device", "#cooling-cells", COUNT_REQUIRED },
	{ "sound-dai", "#sound-dai-cells", COUNT_REQUIRED },
	{ "trigger-sources", "#trigger-source-cells", 0 },
	{ "nvmem-cells", "#nvmem-cell-cells", 0 },
	{ "msi-parent", "#msi-cells", 0 },
	{ "gpio-ranges", NULL, 3 },
	{ "*-supply", NULL, 0 },
	{ "pinctrl-[0-9]", NULL, 0 },
	{ "pinctrl-[1-9][0-9]", NULL, 0 },
	{ "interrupt-parent", NULL, 0 },
	{ "wakeup-parent", NULL, 0 },
	{ "i2c-parent", NULL, 0 },
	{ "backlight", NULL, 0 },
	{ "leds", NULL, 0 },
	{ "panel", NULL, 0 },
	{ "extcon", NULL, 0 },
	{ "power-supplies", NULL, 0 },
	{ "memory-region", NULL, 0 },
	{ "remote-endpoint", NULL, 0 },
	{ "post-init-providers", NULL, 0 },
};

/* Properties with no phandle: a display's, and those of its clocks, regulators, pins, expanders */
static const char *const number_patterns[] = {
	"vinka,*", "#*", "reg", "interrupts", "spi-*", "*-frequency", "clock-accuracy",
	"clock-div", "clock-mult", "assigned-clock-rates", "regulator-*-load", "states",
	"gpios-states", "ngpios", "nr-gpios", "*,nr-gpios", "brcm,pins", "brcm,function",
	"brcm,pull", "pins", "bias-*", "drive-strength", "slew-rate", "color",
	"function-enumerator", "*brightness*", "*-hz", "*-[mun]s", "*-microvolt", "*-microamp",
	"nxp,subaddress", "contrast", "rotation",
};

bool holds_only_numbers(const struct tree_node *node, const char *name)
{
	/* A GPIO hog's "gpios" has no phandle, as its parent node is the controller. */
	if (!strcmp(name, "gpios") && tree_property(node, "gpio-hog"))
		return true;
	for (int i = 0; i < ARRAY_SIZE(number_patterns); i++)
		if (!fnmatch(number_patterns[i], name, 0))
			return true;
	return false;
}

/* Returns NULL unless @name is a known list of phandles. holds_only_numbers() takes precedence. */
const struct phandle_list *find_phandle_list(const char *name)
{
	for (int i = 0; i < ARRAY_SIZE(phandle_lists); i++)
		if (!fnmatch(phandle_lists[i].pattern, name, 0))
			return &phandle_lists[i];
	return NULL;
}
