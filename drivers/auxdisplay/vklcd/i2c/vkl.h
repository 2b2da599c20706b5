/* SPDX-License-Identifier: GPL-2.0 */
/* The parts with the commands of the VKL076 */

#ifndef VKLCD_I2C_VKL_H
#define VKLCD_I2C_VKL_H

extern const struct vklcd_i2c_commands vklcd_vkl_commands;

#define VKLCD_VKL	.i2c_address = 0x3e, .commons = BIT(4), .biases = GENMASK(3, 2)
#define VKLCD_VKL_OSC	VKLCD_VKL, .external_hz = 32768

#endif

#ifdef VKLCD_CHIP
VKLCD_CHIP(vkl, "bu9792", "rohm,bu9792", "", VKLCD_VKL_OSC, VKLCD_SEGS(36)),
VKLCD_CHIP(vkl, "bu9796", "rohm,bu9796", "", VKLCD_VKL_OSC, VKLCD_SEGS(20)),
VKLCD_CHIP(vkl, "bu9797", "rohm,bu9797", "rohm,bu9792", VKLCD_VKL_OSC, VKLCD_SEGS(36)),
VKLCD_CHIP(vkl, "vkl060", "vinka,vkl060", "", VKLCD_VKL_OSC, .segs = GENMASK(25, 11),
	   .ram_segs = 26),
/*
 * The VKL076 accepts the external-clock command but has no clock input pin, so selecting that
 * clock would stop the display. It therefore has no external_hz.
 */
VKLCD_CHIP(vkl, "vkl076", "vinka,vkl076", "", VKLCD_VKL, .segs = GENMASK(27, 9), .ram_segs = 28),
VKLCD_CHIP(vkl, "vkl144", "vinka,vkl144", "rohm,bu9792", VKLCD_VKL_OSC, VKLCD_SEGS(36)),
#endif
