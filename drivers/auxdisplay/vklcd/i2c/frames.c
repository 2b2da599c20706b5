// SPDX-License-Identifier: GPL-2.0
/*
 * Sending frames to an I2C chip. SMBus calls are used where they can carry the frame, so that
 * SMBus-only adapters work too.
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/minmax.h>

#include "i2c.h"

static unsigned int vklcd_i2c_max_write_len(struct i2c_adapter *adapter)
{
	unsigned int longest = VKLCD_I2C_MAX_BYTES;

	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C)) {
		if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE |
						      I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
			return 0;
		longest = 1 + I2C_SMBUS_BLOCK_MAX;
	}

	if (adapter->quirks && adapter->quirks->max_write_len)
		return min_t(unsigned int, adapter->quirks->max_write_len, longest);

	return longest;
}

/**
 * vklcd_i2c_set_costs() - tell the planner how RAM is written
 * @i2c: the chip
 * @commands: how many bytes come before the data of a frame
 * @per_byte: how many addresses a byte of data fills, at most 8
 *
 * Return: 0, or an error if the adapter cannot send such frames.
 */
int vklcd_i2c_set_costs(struct vklcd_i2c *i2c, unsigned int commands, unsigned int per_byte)
{
	const struct vklcd_drive *drive = &i2c->lcd.drive;
	/*
	 * The overhead of a frame: the address byte, the commands, and a clock for START and STOP.
	 */
	unsigned int frame_clocks = (1 + commands) * VKLCD_I2C_BYTE_CLOCKS + 1;

	i2c->max_bytes = vklcd_i2c_max_write_len(i2c->client->adapter);
	if (i2c->max_bytes <= commands)
		return dev_err_probe(i2c->lcd.dev, -EOPNOTSUPP,
				     "the adapter cannot write blocks\n");

	/* Scale both costs by @per_byte, so that the cost of a nibble is an integer. */
	i2c->lcd.costs = (struct vklcd_bus_costs){
		.first = __ffs64(drive->segs) * drive->pixels_per_seg / VKLCD_NIBBLE_BITS,
		.end = drive->addresses,
		.min_count = per_byte,
		.count_step = per_byte,
		.max_count = min_t(unsigned int, per_byte * (i2c->max_bytes - commands),
				   VKLCD_MAX_ADDRESSES),
		.frame_cost = per_byte * frame_clocks,
		.nibble_cost = VKLCD_I2C_BYTE_CLOCKS,
	};

	return 0;
}

int vklcd_i2c_transfer(struct vklcd_i2c *i2c, const u8 *bytes, unsigned int len)
{
	if (len == 1)
		return i2c_smbus_write_byte(i2c->client, bytes[0]);
	if (len <= 1 + I2C_SMBUS_BLOCK_MAX)
		return i2c_smbus_write_i2c_block_data(i2c->client, bytes[0], len - 1, &bytes[1]);

	return vklcd_i2c_len_to_errno(i2c_master_send(i2c->client, (const char *)bytes, len), len);
}

void vklcd_i2c_count_frame(struct vklcd_i2c *i2c, const u8 *bytes, unsigned int len, int error)
{
	/* Count the clocks of the I2C address byte too. */
	vklcd_count_frame(&i2c->lcd, bytes, len, (1 + len) * VKLCD_I2C_BYTE_CLOCKS, error);
}

int vklcd_i2c_send(struct vklcd_i2c *i2c, const u8 *bytes, unsigned int len)
{
	int ret = vklcd_i2c_transfer(i2c, bytes, len);

	vklcd_i2c_count_frame(i2c, bytes, len, ret);

	return ret;
}

/*
 * Send a frame, and retry once if that fails. A chip that was left in the middle of an
 * interrupted transfer needs a STOP condition before it responds, and the first attempt
 * provides that STOP even if it fails.
 */
int vklcd_i2c_send_retry_once(struct vklcd_i2c *i2c, const u8 *bytes, unsigned int len)
{
	if (!vklcd_i2c_send(i2c, bytes, len))
		return 0;

	return vklcd_i2c_send(i2c, bytes, len);
}

/*
 * Returns the index of @period_ms in @periods_ms, which is the value for the chip's blink
 * command, or 0 (no blinking) if the chip does not support that period.
 */
u8 vklcd_i2c_blink_bits(const unsigned int periods_ms[VKLCD_I2C_NR_BLINKS], unsigned int period_ms)
{
	u8 bits = VKLCD_I2C_NR_BLINKS - 1;

	while (bits && periods_ms[bits] != period_ms)
		bits--;

	return bits;
}
