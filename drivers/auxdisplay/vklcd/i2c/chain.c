// SPDX-License-Identifier: GPL-2.0
/*
 * Chained commands, as used by the VKL and PCF chips. An I2C frame holds several one-byte
 * commands, and bit 7 of each says whether the next byte is another command or RAM data.
 */

#include <linux/container_of.h>
#include <linux/minmax.h>

#include "chain.h"

#define VKLCD_CHAIN_MODE	0x40
#define VKLCD_CHAIN_HALF_BIAS	BIT(2)
/* The field of the mode command for the number of COMs. Four COMs are encoded as 0. */
#define VKLCD_CHAIN_COMMONS	GENMASK(1, 0)

/* Returns the mode command, which sets the bias, the COMs, and display @on or stand-by. */
u8 vklcd_chain_mode_command(const struct vklcd *lcd, bool on)
{
	return VKLCD_CHAIN_MODE | (on ? VKLCD_CHAIN_ON : 0) |
	       (lcd->drive.bias == 2 ? VKLCD_CHAIN_HALF_BIAS : 0) |
	       (lcd->drive.commons & VKLCD_CHAIN_COMMONS);
}

/*
 * Send @commands without RAM data, in as few frames as the adapter allows. As in the vendors'
 * sample code, even the last command has the continuation bit set, so that the chip is never
 * left expecting data.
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
 * Send the commands in @wanted that differ from @cached, and update @cached. After a bus error
 * @cached is wrong, but that is harmless: the core then resets and configures the chip, which
 * reinitializes the cache.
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
