// SPDX-License-Identifier: GPL-2.0
/* The commands of the HT16C22 and the VK2C22. Each is a frame of one byte. */

#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/string.h>

#include "ht16c.h"
#include "ht16c22.h"

#define HT16C22_VOLTAGE		0x40
#define HT16C22_MODE		0x80
#define HT16C22_MODE_FAST	BIT(4)
#define HT16C22_MODE_ON		(BIT(3) | BIT(2))
#define HT16C22_MODE_HALF_BIAS	BIT(0)
#define HT16C22_BLINK		0xc0

static u8 vklcd_ht16c22_mode_command(struct vklcd *lcd, bool on)
{
	return HT16C22_MODE | (to_vklcd_ht16c(lcd)->fast ? HT16C22_MODE_FAST : 0) |
	       (on ? HT16C22_MODE_ON : 0) | (lcd->drive.bias == 2 ? HT16C22_MODE_HALF_BIAS : 0);
}

/* These chips have no reset command. Stand-by is enough, as all settings and RAM are resent. */
static int vklcd_ht16c22_reset(struct vklcd *lcd)
{
	u8 command = vklcd_ht16c22_mode_command(lcd, false);

	return vklcd_i2c_send_retry_once(&to_vklcd_ht16c(lcd)->i2c, &command, 1);
}

/* Only invalidate the cache. The bias, the one fixed setting, is sent with the mode command. */
static int vklcd_ht16c22_configure(struct vklcd *lcd)
{
	struct vklcd_ht16c *ht16c = to_vklcd_ht16c(lcd);

	memset(ht16c->cached, 0, sizeof(ht16c->cached));

	return 0;
}

/*
 * Enable the display last: until the voltage command arrives, the chip treats its VLCD pin as a
 * SEG output, and would drive it against whatever the board connects there.
 */
static int vklcd_ht16c22_set_mode(struct vklcd *lcd, const struct vklcd_mode *mode)
{
	struct vklcd_ht16c *ht16c = to_vklcd_ht16c(lcd);
	u16 wanted[] = {
		HT16C22_VOLTAGE | vklcd_ht16c_voltage_bits(ht16c),
		HT16C22_BLINK | vklcd_ht16c_blink_bits(mode->blink_period_ms),
		vklcd_ht16c22_mode_command(lcd, mode->on),
	};

	return vklcd_ht16c_send_changed(ht16c, wanted, ARRAY_SIZE(wanted));
}

static int vklcd_ht16c22_stop(struct vklcd *lcd)
{
	u8 command = vklcd_ht16c22_mode_command(lcd, false);

	return vklcd_i2c_send(&to_vklcd_ht16c(lcd)->i2c, &command, 1);
}

static int vklcd_ht16c22_init(struct vklcd_i2c *i2c)
{
	return vklcd_ht16c_init(i2c, 0);
}

static const struct vklcd_ops vklcd_ht16c22_ops = {
	.reset = vklcd_ht16c22_reset,
	.configure = vklcd_ht16c22_configure,
	.write = vklcd_ht16c_write,
	.read = vklcd_ht16c_read,
	.set_mode = vklcd_ht16c22_set_mode,
	.stop = vklcd_ht16c22_stop,
	.can_blink = vklcd_ht16c_can_blink,
	.acknowledges = true,
};

const struct vklcd_i2c_commands vklcd_ht16c22_commands = {
	.size = sizeof(struct vklcd_ht16c),
	.ops = &vklcd_ht16c22_ops,
	.properties = vklcd_ht16c_properties,
	.init = vklcd_ht16c22_init,
};
