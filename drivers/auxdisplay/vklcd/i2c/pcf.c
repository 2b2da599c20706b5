// SPDX-License-Identifier: GPL-2.0
/* The commands of NXP's PCF8576 and its relatives */

#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>

#include "../core/property.h"
#include "chain.h"
#include "pcf.h"

#define PCF_SELECT_DEVICE	0x60
#define PCF_BLINK		0x70
/*
 * The bank-select command. With one or two COMs the RAM has two banks; this value selects the
 * first for both writing and display.
 */
#define PCF_FIRST_BANK		0x78

/* Each RAM write starts with two commands: device select, and load data pointer. */
#define PCF_RUN_COMMANDS	2

static const unsigned int pcf_blink_periods_ms[VKLCD_I2C_NR_BLINKS] = { 0, 500, 1000, 2000 };

/* Indexes into the cache of commands that set_mode() sends when they change, in sending order */
enum { PCF_CACHED_BLINK, PCF_CACHED_MODE, PCF_NR_CACHED };

/**
 * struct vklcd_pcf - one chip. The display's lock protects what changes.
 * @i2c: the chip
 * @select: the device-select command for the subaddress set by the chip's pins A0 to A2
 * @cached: the last of each command that the chip was sent, or 0 if unknown
 * @took_data: the chip has acknowledged data, so @select is right
 */
struct vklcd_pcf {
	struct vklcd_i2c i2c;
	u8 select;
	u8 cached[PCF_NR_CACHED];
	bool took_data;
};

static struct vklcd_pcf *to_vklcd_pcf(struct vklcd *lcd)
{
	return container_of(lcd, struct vklcd_pcf, i2c.lcd);
}

/* These chips have no reset command. Stand-by is enough, as all settings and RAM are resent. */
static int vklcd_pcf_reset(struct vklcd *lcd)
{
	struct vklcd_pcf *pcf = to_vklcd_pcf(lcd);
	u8 command = VKLCD_CHAIN_MORE | vklcd_chain_mode_command(lcd, false);

	pcf->cached[PCF_CACHED_MODE] = vklcd_chain_mode_command(lcd, false);

	return vklcd_i2c_send_retry_once(&pcf->i2c, &command, 1);
}

/*
 * Resend the mode command before any RAM data, because the number of COMs in that command
 * decides how the chip distributes the bits of a data byte over its RAM.
 */
static int vklcd_pcf_configure(struct vklcd *lcd)
{
	struct vklcd_pcf *pcf = to_vklcd_pcf(lcd);
	u8 commands[] = { PCF_FIRST_BANK, pcf->cached[PCF_CACHED_MODE] };

	pcf->cached[PCF_CACHED_BLINK] = 0;

	return vklcd_chain_send(&pcf->i2c, commands, ARRAY_SIZE(commands));
}

/*
 * Returns the data byte that starts at SEG @first. From the most significant bit down, it has a
 * bit for each COM in use of that SEG, and then the same for the following SEGs.
 */
static u8 vklcd_pcf_pack_byte(struct vklcd *lcd, const struct vklcd_image *ram, unsigned int first)
{
	u8 byte = 0;

	for (unsigned int i = 0; i < BITS_PER_BYTE; i++) {
		unsigned int seg = first + i / lcd->drive.commons, com = i % lcd->drive.commons;

		if (seg < lcd->drive.addresses && ram->nibble[seg] & BIT(com))
			byte |= BIT(BITS_PER_BYTE - 1 - i);
	}

	return byte;
}

/*
 * Send a frame of RAM data. The chip acknowledges commands for any subaddress, but data only
 * for its own. So if no data was ever acknowledged, nxp,subaddress is probably wrong.
 */
static int vklcd_pcf_send_run(struct vklcd_pcf *pcf, const u8 *bytes, unsigned int len)
{
	int ret = vklcd_i2c_send(&pcf->i2c, bytes, len);

	if (!ret)
		pcf->took_data = true;
	else if (!pcf->took_data)
		dev_err(pcf->i2c.lcd.dev, "the chip refuses data; check nxp,subaddress\n");

	return ret;
}

/*
 * Send a frame whose last byte the chip stores but may not acknowledge. Returns 0 if the frame
 * was acknowledged, 1 for a NACK, which is not counted as a bus error, or another error.
 */
static int vklcd_pcf_send_allow_nack(struct vklcd_pcf *pcf, const u8 *bytes, unsigned int len)
{
	int ret = vklcd_i2c_transfer(&pcf->i2c, bytes, len);
	bool refused = vklcd_i2c_is_nack(ret);

	vklcd_i2c_count_frame(&pcf->i2c, bytes, len, refused ? 0 : ret);

	return refused ? 1 : ret;
}

/*
 * With three COMs, the byte for the last SEG overflows into the next chip of a cascade, and
 * that chip is expected to acknowledge it. Without such a chip the byte gets a NACK, but the
 * adapter does not report which byte failed, so this looks like a real error. After a NACK,
 * send the frame without its last byte, which must succeed and proves that the chip is present.
 * Then send the whole frame again, in case the first one really was lost.
 */
static int vklcd_pcf_send_last_run(struct vklcd_pcf *pcf, const u8 *bytes, unsigned int len)
{
	int ret = vklcd_pcf_send_allow_nack(pcf, bytes, len);

	if (ret <= 0)
		return ret;

	ret = vklcd_i2c_send(&pcf->i2c, bytes, len - 1);
	if (ret)
		return ret;

	ret = vklcd_pcf_send_allow_nack(pcf, bytes, len);

	return ret < 0 ? ret : 0;
}

static int vklcd_pcf_write(struct vklcd *lcd, const struct vklcd_image *ram, struct vklcd_run run)
{
	struct vklcd_pcf *pcf = to_vklcd_pcf(lcd);
	/* The subaddress counter increments after the last SEG, so select the chip every time. */
	u8 bytes[VKLCD_I2C_MAX_BYTES] = { VKLCD_CHAIN_MORE | pcf->select, run.start };
	unsigned int len = PCF_RUN_COMMANDS, end = run.start + run.count;

	for (unsigned int seg = run.start; seg < end; seg += lcd->costs.count_step)
		bytes[len++] = vklcd_pcf_pack_byte(lcd, ram, seg);

	if (lcd->drive.commons == 3 && end >= lcd->drive.addresses)
		return vklcd_pcf_send_last_run(pcf, bytes, len);

	return vklcd_pcf_send_run(pcf, bytes, len);
}

static int vklcd_pcf_set_mode(struct vklcd *lcd, const struct vklcd_mode *mode)
{
	struct vklcd_pcf *pcf = to_vklcd_pcf(lcd);
	u8 wanted[PCF_NR_CACHED] = {
		[PCF_CACHED_BLINK] = PCF_BLINK | vklcd_i2c_blink_bits(pcf_blink_periods_ms,
								      mode->blink_period_ms),
		[PCF_CACHED_MODE] = vklcd_chain_mode_command(lcd, mode->on),
	};

	return vklcd_chain_send_changed(&pcf->i2c, pcf->cached, wanted, PCF_NR_CACHED);
}

static bool vklcd_pcf_can_blink(unsigned int period_ms)
{
	return vklcd_i2c_blink_bits(pcf_blink_periods_ms, period_ms);
}

static const struct vklcd_ops vklcd_pcf_ops = {
	.reset = vklcd_pcf_reset,
	.configure = vklcd_pcf_configure,
	.write = vklcd_pcf_write,
	.set_mode = vklcd_pcf_set_mode,
	.stop = vklcd_chain_stop,
	.can_blink = vklcd_pcf_can_blink,
	.acknowledges = true,
};

static int vklcd_pcf_init(struct vklcd_i2c *i2c)
{
	struct vklcd *lcd = &i2c->lcd;
	u32 subaddress = 0;
	int ret;

	ret = vklcd_property_u32(lcd->dev, "nxp,subaddress", 0, 7, &subaddress);
	if (ret)
		return ret;

	to_vklcd_pcf(lcd)->select = PCF_SELECT_DEVICE | subaddress;

	ret = vklcd_i2c_set_costs(i2c, PCF_RUN_COMMANDS, BITS_PER_BYTE / lcd->drive.commons);
	if (ret)
		return ret;

	/*
	 * With three COMs, a byte fills two SEGs and only part of a third, yet the chip stores
	 * the next byte from the fourth SEG on. So limit each frame to one data byte, which the
	 * planner counts as two SEGs.
	 */
	if (lcd->drive.commons == 3)
		lcd->costs.max_count = lcd->costs.min_count;

	return 0;
}

static const char *const vklcd_pcf_properties[] = { "nxp,subaddress", NULL };

const struct vklcd_i2c_commands vklcd_pcf_commands = {
	.size = sizeof(struct vklcd_pcf),
	.ops = &vklcd_pcf_ops,
	.properties = vklcd_pcf_properties,
	.init = vklcd_pcf_init,
};
