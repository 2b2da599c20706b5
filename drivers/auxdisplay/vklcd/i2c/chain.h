/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Chained commands, as used by the VKL and PCF chips. An I2C frame holds several one-byte
 * commands, and bit 7 of each says whether the next byte is another command or RAM data.
 */

#ifndef VKLCD_I2C_CHAIN_H
#define VKLCD_I2C_CHAIN_H

#include "i2c.h"

/* The continuation bit: set if the next byte is a command, clear if RAM data follows */
#define VKLCD_CHAIN_MORE	BIT(7)
/* The display-enable bit of the mode command */
#define VKLCD_CHAIN_ON		BIT(3)

u8 vklcd_chain_mode_command(const struct vklcd *lcd, bool on);
int vklcd_chain_send(struct vklcd_i2c *i2c, u8 *commands, unsigned int count);
int vklcd_chain_send_changed(struct vklcd_i2c *i2c, u8 *cached, const u8 *wanted,
			     unsigned int count);
int vklcd_chain_stop(struct vklcd *lcd);

#endif
