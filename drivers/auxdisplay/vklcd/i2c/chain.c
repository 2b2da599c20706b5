// SPDX-License-Identifier: GPL-2.0
/* Frames of one-byte commands, in each of which the top bit says whether another follows */

#include <linux/container_of.h>
#include <linux/minmax.h>

#include "chain.h"

#define VKLCD_CHAIN_MODE	0x40
#define VKLCD_CHAIN_HALF_BIAS	BIT(2)
/* The number of COMs, where 0 stands for 4 */
#define VKLCD_CHAIN_COMMONS	GENMASK(1, 0)

/* The command that turns the display @on or puts it into stand-by, with its bias and COMs */
u8 vklcd_chain_mode_command(const struct vklcd *lcd, bool on)
{
	return VKLCD_CHAIN_MODE | (on ? VKLCD_CHAIN_ON : 0) |
	       (lcd->drive.bias == 2 ? VKLCD_CHAIN_HALF_BIAS : 0) |
	       (lcd->drive.commons & VKLCD_CHAIN_COMMONS);
}

/*
 * Send @commands with no data, in as few frames as the adapter allows. The last one too says
 * that a command follows, as in the vendors' code, so that the chip never waits for data.
 */
int vklcd_chain_send(struct vklcd_i2c *i2c, u8 *commands, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		commands[i] |= VKLCD_CHAIN_MORE;

	for (unsigned int i = 0; i < count; i += i2c->max_bytes) {
		int ret = vklcd_i2c_send(i2c, &commands[i], min(count - i, i2c->max_bytes));

		if (ret)
			return ret;
	}

	return 0;
}

/*
 * Send those of the @wanted commands that differ from @cached, and note them there. After an
 * error @cached is wrong, but the core then resets and configures the chip, which sets it anew.
 */
int vklcd_chain_send_changed(struct vklcd_i2c *i2c, u8 *cached, const u8 *wanted,
			     unsigned int count)
{
	u8 commands[VKLCD_I2C_MAX_BYTES];
	unsigned int nr_commands = 0;

	for (unsigned int i = 0; i < count; i++) {
		if (wanted[i] != cached[i])
			commands[nr_commands++] = wanted[i];
		cached[i] = wanted[i];
	}

	return vklcd_chain_send(i2c, commands, nr_commands);
}

int vklcd_chain_stop(struct vklcd *lcd)
{
	u8 command = vklcd_chain_mode_command(lcd, false);

	return vklcd_chain_send(container_of(lcd, struct vklcd_i2c, lcd), &command, 1);
}
