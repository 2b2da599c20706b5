// SPDX-License-Identifier: GPL-2.0
/* The command set of the HT16C21, HT16C23, VK2C21 and VK2C23: a command byte and an argument */

#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/string.h>

#include "ht16c.h"
#include "ht16c21.h"

#define HT16C21_RAM			0x80
#define HT16C21_DRIVE			0x82
#define HT16C21_DRIVE_8_COMMONS		BIT(1)
#define HT16C21_DRIVE_QUARTER_BIAS	BIT(0)
#define HT16C21_SYSTEM			0x84
#define HT16C21_SYSTEM_ON		(BIT(1) | BIT(0))
#define HT16C21_RATE			0x86
#define HT16C21_BLINK			0x88
#define HT16C21_VOLTAGE			0x8a

#define HT16C21_SETTING(command, argument)	((command) << BITS_PER_BYTE | (argument))

static const u8 ht16c21_stand_by[] = { HT16C21_SYSTEM, 0 };

/* These chips have no reset command. Stand-by is enough, as all settings and RAM are resent. */
static int vklcd_ht16c21_reset(struct vklcd *lcd)
{
	return vklcd_i2c_send_retry_once(&to_vklcd_ht16c(lcd)->i2c, ht16c21_stand_by,
					 sizeof(ht16c21_stand_by));
}

/* Send the drive mode before any RAM data, because the number of COMs sets the size of RAM. */
static int vklcd_ht16c21_configure(struct vklcd *lcd)
{
	struct vklcd_ht16c *ht16c = to_vklcd_ht16c(lcd);
	u8 drive[] = {
		HT16C21_DRIVE,
		(lcd->drive.commons == 8 ? HT16C21_DRIVE_8_COMMONS : 0) |
		(lcd->drive.bias == 4 ? HT16C21_DRIVE_QUARTER_BIAS : 0),
	};

	memset(ht16c->cached, 0, sizeof(ht16c->cached));

	return vklcd_i2c_send(&ht16c->i2c, drive, sizeof(drive));
}

/*
 * Enable the display last: until the voltage command arrives, the chip treats its VLCD pin as a
 * SEG output, and would drive it against whatever the board connects there.
 */
static int vklcd_ht16c21_set_mode(struct vklcd *lcd, const struct vklcd_mode *mode)
{
	struct vklcd_ht16c *ht16c = to_vklcd_ht16c(lcd);
	u16 wanted[] = {
		HT16C21_SETTING(HT16C21_RATE, ht16c->fast),
		HT16C21_SETTING(HT16C21_VOLTAGE, vklcd_ht16c_voltage_bits(ht16c)),
		HT16C21_SETTING(HT16C21_BLINK, vklcd_ht16c_blink_bits(mode->blink_period_ms)),
		HT16C21_SETTING(HT16C21_SYSTEM, mode->on ? HT16C21_SYSTEM_ON : 0),
	};

	return vklcd_ht16c_send_changed(ht16c, wanted, ARRAY_SIZE(wanted));
}

static int vklcd_ht16c21_stop(struct vklcd *lcd)
{
	return vklcd_i2c_send(&to_vklcd_ht16c(lcd)->i2c, ht16c21_stand_by,
			      sizeof(ht16c21_stand_by));
}

static int vklcd_ht16c21_init(struct vklcd_i2c *i2c)
{
	return vklcd_ht16c_init(i2c, HT16C21_RAM);
}

static const struct vklcd_ops vklcd_ht16c21_ops = {
	.reset = vklcd_ht16c21_reset,
	.configure = vklcd_ht16c21_configure,
	.write = vklcd_ht16c_write,
	.read = vklcd_ht16c_read,
	.set_mode = vklcd_ht16c21_set_mode,
	.stop = vklcd_ht16c21_stop,
	.can_blink = vklcd_ht16c_can_blink,
	.acknowledges = true,
};

const struct vklcd_i2c_commands vklcd_ht16c21_commands = {
	.size = sizeof(struct vklcd_ht16c),
	.ops = &vklcd_ht16c21_ops,
	.properties = vklcd_ht16c_properties,
	.init = vklcd_ht16c21_init,
};
