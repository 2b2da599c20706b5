/* SPDX-License-Identifier: GPL-2.0 */
/* What the I2C command sets have in common */

#ifndef VKLCD_I2C_H
#define VKLCD_I2C_H

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/types.h>

#include "../vklcd.h"

/* The longest frame: two command bytes, and the largest RAM at two nibbles to a byte */
#define VKLCD_I2C_MAX_BYTES	(2 + VKLCD_MAX_ADDRESSES / 2)

/* SCL clocks for each byte: eight data bits and the acknowledge */
#define VKLCD_I2C_BYTE_CLOCKS	9
/* The number of rates that a blink command can select, including 0 for no blinking */
#define VKLCD_I2C_NR_BLINKS	4

struct i2c_client;

/**
 * struct vklcd_i2c - one chip on I2C. Must be first in a command set's private structure.
 * @lcd: the display
 * @client: the device
 * @max_bytes: the longest write that the adapter takes
 */
struct vklcd_i2c {
	struct vklcd lcd;
	struct i2c_client *client;
	unsigned int max_bytes;
};

/**
 * struct vklcd_i2c_commands - a command set
 * @size: the size of its private structure, which starts with &struct vklcd_i2c
 * @ops: its operations
 * @properties: a NULL-terminated list of the optional firmware properties that it supports
 * @init: parse those properties and set &vklcd.costs. &vklcd.drive is already filled in.
 */
struct vklcd_i2c_commands {
	size_t size;
	const struct vklcd_ops *ops;
	const char *const *properties;
	int (*init)(struct vklcd_i2c *i2c);
};

/* Convert the result of i2c_master_send() or _recv() to 0, or an error if short of @len bytes. */
static inline int vklcd_i2c_len_to_errno(int ret, unsigned int len)
{
	if (ret < 0)
		return ret;

	return ret == len ? 0 : -EIO;
}

/* Whether @error may mean a NACK. Adapter drivers differ in the error code that they use for it. */
static inline bool vklcd_i2c_is_nack(int error)
{
	return error == -EIO || error == -ENXIO || error == -EREMOTEIO;
}

/* frames.c */
int vklcd_i2c_set_costs(struct vklcd_i2c *i2c, unsigned int commands, unsigned int per_byte);
int vklcd_i2c_transfer(struct vklcd_i2c *i2c, const u8 *bytes, unsigned int len);
void vklcd_i2c_count_frame(struct vklcd_i2c *i2c, const u8 *bytes, unsigned int len, int error);
int vklcd_i2c_send(struct vklcd_i2c *i2c, const u8 *bytes, unsigned int len);
int vklcd_i2c_send_retry_once(struct vklcd_i2c *i2c, const u8 *bytes, unsigned int len);
u8 vklcd_i2c_blink_bits(const unsigned int periods_ms[VKLCD_I2C_NR_BLINKS], unsigned int period_ms);

#endif
