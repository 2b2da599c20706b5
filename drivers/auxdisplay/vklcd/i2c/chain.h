/* SPDX-License-Identifier: GPL-2.0 */
/* Frames of one-byte commands, in each of which the top bit says whether another follows */

#ifndef VKLCD_I2C_CHAIN_H
#define VKLCD_I2C_CHAIN_H

#include "i2c.h"

/* Set in each command of a frame, except in one that data follows */
#define VKLCD_CHAIN_MORE	BIT(7)
/* In the mode command */
#define VKLCD_CHAIN_ON		BIT(3)

u8 vklcd_chain_mode_command(const struct vklcd *lcd, bool on);
int vklcd_chain_send(struct vklcd_i2c *i2c, u8 *commands, unsigned int count);
int vklcd_chain_send_changed(struct vklcd_i2c *i2c, u8 *cached, const u8 *wanted,
			     unsigned int count);
int vklcd_chain_stop(struct vklcd *lcd);

#endif
