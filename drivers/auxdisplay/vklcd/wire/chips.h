/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The list of the three-wire parts (see core/chip.h). This file is included once for each table
 * of parts, so it has no include guard.
 */

#define VKLCD_4COM	.commons = GENMASK(4, 2), .biases = GENMASK(3, 2), .address_bits = 6
#define VKLCD_8COM	.commons = BIT(8), .biases = BIT(4)
#define VKLCD_VK1024B	.segs = GENMASK(24, 19), .tolerated_segs = GENMASK(31, 0), .ram_segs = 32
#define VKLCD_VK1072B	.segs = 0x55555555 | BIT(15) | BIT(29), .ram_segs = 32
#define VKLCD_VK1072C	.segs = GENMASK(5, 0) | GENMASK(19, 13) | GENMASK(30, 26), .ram_segs = 32
/*
 * 32 SEGs by 4 COMs. Smaller parts also use this if their datasheet does not say which SEGs
 * have pins, since a wrong guess would make the driver reject a valid glass map.
 */
#define VKLCD_32X4	.segs = GENMASK(31, 0), .ram_segs = 32, VKLCD_4COM
#define VKLCD_24X8	VKLCD_SEGS(24), VKLCD_8COM, .address_bits = 6
#define VKLCD_32X8	VKLCD_SEGS(32), VKLCD_8COM, .address_bits = 6
#define VKLCD_48X8	VKLCD_SEGS(48), VKLCD_8COM, .address_bits = 7

#define VKLCD_OSC_32K		.external_hz = 32768
#define VKLCD_OSC_256K		.external_hz = 256000
#define VKLCD_MAYBE_EXTRAS	.features = VKLCD_WIRE_EXTRAS
#define VKLCD_EXTRAS		.features = VKLCD_WIRE_EXTRAS | VKLCD_WIRE_EXTRA_COMMANDS
#define VKLCD_HT1621		VKLCD_32X4, .external_hz = 256000, VKLCD_EXTRAS

VKLCD_CHIP(wire, "ht1621", "holtek,ht1621", "", VKLCD_HT1621),
VKLCD_CHIP(wire, "ht1622", "holtek,ht1622", "", VKLCD_32X8, VKLCD_OSC_32K, .max_phase_us = 125,
	   VKLCD_EXTRAS | VKLCD_WIRE_PITCH_STARTS),
VKLCD_CHIP(wire, "ht1623", "holtek,ht1623", "", VKLCD_48X8, VKLCD_OSC_32K, .max_phase_us = 125,
	   VKLCD_EXTRAS | VKLCD_WIRE_PITCH_STARTS),
VKLCD_CHIP(wire, "tm1621", "titanmec,tm1621", "holtek,ht1621", VKLCD_HT1621),
/* The TM1622 has no fallback compatible: it needs TONE ON, which an HT1622 is never sent. */
VKLCD_CHIP(wire, "tm1622", "titanmec,tm1622", "", VKLCD_32X8, VKLCD_OSC_32K, .max_phase_us = 125,
	   VKLCD_EXTRAS),
VKLCD_CHIP(wire, "vk0192", "vinka,vk0192", "", VKLCD_24X8, VKLCD_OSC_32K, VKLCD_MAYBE_EXTRAS),
VKLCD_CHIP(wire, "vk0256", "vinka,vk0256", "", VKLCD_32X8, VKLCD_OSC_32K, VKLCD_EXTRAS),
VKLCD_CHIP(wire, "vk0256b", "vinka,vk0256b", "vinka,vk0256", VKLCD_32X8, VKLCD_OSC_32K,
	   VKLCD_MAYBE_EXTRAS),
VKLCD_CHIP(wire, "vk0256c", "vinka,vk0256c", "", VKLCD_32X8, VKLCD_OSC_32K, VKLCD_MAYBE_EXTRAS),
VKLCD_CHIP(wire, "vk0384", "vinka,vk0384", "", VKLCD_48X8, VKLCD_MAYBE_EXTRAS),
VKLCD_CHIP(wire, "vk1024b", "vinka,vk1024b", "", VKLCD_VK1024B, VKLCD_4COM,
	   .features = VKLCD_WIRE_EXTRA_COMMANDS),
VKLCD_CHIP(wire, "vk1056b", "vinka,vk1056b", "", VKLCD_32X4),
VKLCD_CHIP(wire, "vk1056c", "vinka,vk1056c", "vinka,vk1056b", VKLCD_32X4),
VKLCD_CHIP(wire, "vk1056q", "vinka,vk1056q", "vinka,vk1056b", VKLCD_32X4),
VKLCD_CHIP(wire, "vk1072b", "vinka,vk1072b", "", VKLCD_VK1072B, VKLCD_4COM),
VKLCD_CHIP(wire, "vk1072c", "vinka,vk1072c", "", VKLCD_VK1072C, VKLCD_4COM),
VKLCD_CHIP(wire, "vk1072d", "vinka,vk1072d", "vinka,vk1072c", VKLCD_VK1072C, VKLCD_4COM),
VKLCD_CHIP(wire, "vk1088b", "vinka,vk1088b", "", VKLCD_32X4),
VKLCD_CHIP(wire, "vk1128c", "vinka,vk1128c", "", VKLCD_32X4, VKLCD_OSC_256K, VKLCD_MAYBE_EXTRAS),
VKLCD_CHIP(wire, "vk1621", "vinka,vk1621", "holtek,ht1621", VKLCD_HT1621),
