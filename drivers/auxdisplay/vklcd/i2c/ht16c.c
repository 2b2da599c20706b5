// SPDX-License-Identifier: GPL-2.0
/* What the command sets of the HT16C21 and the HT16C22 share: RAM, contrast and frame rate */

#include <linux/bits.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/sysfs.h>

#include "../core/property.h"
#include "ht16c.h"

/*
 * Fields of the voltage command, named as in the datasheet. DE makes the shared SEG/VLCD pin a
 * SEG output, VE enables the internal voltage adjustment, and DA is the number of steps by
 * which the LCD voltage is lowered.
 */
#define HT16C_DE		BIT(5)
#define HT16C_VE		BIT(4)
#define HT16C_DA		GENMASK(3, 0)

#define HT16C_SLOW_HZ		80
#define HT16C_FAST_HZ		160

#define HT16C_NIBBLES_PER_BYTE	2

static const unsigned int ht16c_blink_periods_ms[VKLCD_I2C_NR_BLINKS] = { 0, 500, 1000, 2000 };

/* Returns the DE, VE and DA bits for the board's wiring of VLCD and the wanted contrast. */
u8 vklcd_ht16c_voltage_bits(const struct vklcd_ht16c *ht16c)
{
	u8 steps_down = VKLCD_MAX_CONTRAST - ht16c->contrast;

	switch (ht16c->i2c.lcd.drive.vlcd) {
	case VKLCD_VLCD_SEGMENT:
		return HT16C_DE | HT16C_VE | steps_down;
	case VKLCD_VLCD_OUTPUT:
		return HT16C_VE | steps_down;
	case VKLCD_VLCD_VDD:
		return 0;
	default:
		/*
		 * A resistor on VLCD needs the internal voltage follower; any non-zero DA
		 * enables it.
		 */
		return HT16C_DA;
	}
}

u8 vklcd_ht16c_blink_bits(unsigned int period_ms)
{
	return vklcd_i2c_blink_bits(ht16c_blink_periods_ms, period_ms);
}

bool vklcd_ht16c_can_blink(unsigned int period_ms)
{
	return vklcd_ht16c_blink_bits(period_ms);
}

/* Send, in order, each setting in @wanted that differs from the cached value. */
int vklcd_ht16c_send_changed(struct vklcd_ht16c *ht16c, const u16 *wanted, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++) {
		u8 bytes[] = { wanted[i] >> BITS_PER_BYTE, wanted[i] & 0xff };
		unsigned int skip = !bytes[0];
		int ret;

		if (wanted[i] == ht16c->cached[i])
			continue;

		ret = vklcd_i2c_send(&ht16c->i2c, &bytes[skip], sizeof(bytes) - skip);
		if (ret)
			return ret;
		ht16c->cached[i] = wanted[i];
	}

	return 0;
}

/*
 * Put the header that selects the RAM nibble @address into the buffer @bytes. The chip
 * addresses RAM in bytes, counted from its first SEG. Returns the length of the header.
 */
static unsigned int vklcd_ht16c_put_ram_address(struct vklcd *lcd, unsigned int address, u8 *bytes)
{
	unsigned int len = 0;

	if (to_vklcd_ht16c(lcd)->ram_command)
		bytes[len++] = to_vklcd_ht16c(lcd)->ram_command;
	bytes[len++] = (address - lcd->costs.first) / HT16C_NIBBLES_PER_BYTE;

	return len;
}

int vklcd_ht16c_write(struct vklcd *lcd, const struct vklcd_image *ram, struct vklcd_run run)
{
	u8 bytes[VKLCD_I2C_MAX_BYTES];
	unsigned int len = vklcd_ht16c_put_ram_address(lcd, run.start, bytes);

	for (unsigned int at = run.start; at < run.start + run.count; at += HT16C_NIBBLES_PER_BYTE)
		bytes[len++] = ram->nibble[at] | ram->nibble[at + 1] << VKLCD_NIBBLE_BITS;

	return vklcd_i2c_send(&to_vklcd_ht16c(lcd)->i2c, bytes, len);
}

static unsigned int vklcd_ht16c_ram_size(const struct vklcd *lcd)
{
	return (lcd->costs.end - lcd->costs.first) / HT16C_NIBBLES_PER_BYTE;
}

/* The datasheets show a STOP between setting the address and reading, so use two transfers. */
int vklcd_ht16c_read(struct vklcd *lcd, struct vklcd_image *ram)
{
	unsigned int len = vklcd_ht16c_ram_size(lcd);
	struct vklcd_i2c *i2c = &to_vklcd_ht16c(lcd)->i2c;
	u8 *nibble = &ram->nibble[lcd->costs.first];
	u8 bytes[VKLCD_I2C_MAX_BYTES];
	int ret;

	ret = vklcd_i2c_send(i2c, bytes, vklcd_ht16c_put_ram_address(lcd, lcd->costs.first, bytes));
	if (ret)
		return ret;

	ret = vklcd_i2c_len_to_errno(i2c_master_recv(i2c->client, (char *)bytes, len), len);
	vklcd_count_frame(lcd, bytes, 0, (1 + len) * VKLCD_I2C_BYTE_CLOCKS, ret);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < len; i++) {
		*nibble++ = bytes[i] & GENMASK(VKLCD_NIBBLE_BITS - 1, 0);
		*nibble++ = bytes[i] >> VKLCD_NIBBLE_BITS;
	}

	return 0;
}

static bool vklcd_ht16c_adapter_can_read(struct vklcd_i2c *i2c)
{
	const struct i2c_adapter_quirks *quirks = i2c->client->adapter->quirks;

	/*
	 * i2c-gpio advertises reads even if SDA is output-only, and would then abort a read
	 * while the chip is still sending. Check the parents too, in case of a mux.
	 */
	for (struct i2c_adapter *bus = i2c->client->adapter; bus;
	     bus = i2c_parent_is_i2c_adapter(bus)) {
		if (device_property_present(&bus->dev, "i2c-gpio,sda-output-only"))
			return false;
	}

	if (quirks && quirks->max_read_len &&
	    quirks->max_read_len < vklcd_ht16c_ram_size(&i2c->lcd))
		return false;

	return i2c_check_functionality(i2c->client->adapter, I2C_FUNC_I2C);
}

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vklcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%u\n", to_vklcd_ht16c(lcd)->contrast);
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct vklcd *lcd = dev_get_drvdata(dev);
	unsigned int contrast;

	if (vklcd_parse_number(buf, &contrast) || contrast > VKLCD_MAX_CONTRAST)
		return -EINVAL;
	if (!vklcd_drive_has_contrast(&lcd->drive))
		return -EOPNOTSUPP;

	guard(mutex)(&lcd->lock);
	to_vklcd_ht16c(lcd)->contrast = contrast;

	return vklcd_finish_store(lcd, count);
}
static DEVICE_ATTR_RW(contrast);

static ssize_t frame_rate_hz_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vklcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%u\n", to_vklcd_ht16c(lcd)->fast ? HT16C_FAST_HZ : HT16C_SLOW_HZ);
}

static ssize_t frame_rate_hz_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct vklcd *lcd = dev_get_drvdata(dev);
	unsigned int hz;

	if (vklcd_parse_number(buf, &hz) || (hz != HT16C_SLOW_HZ && hz != HT16C_FAST_HZ))
		return -EINVAL;

	guard(mutex)(&lcd->lock);
	to_vklcd_ht16c(lcd)->fast = hz == HT16C_FAST_HZ;

	return vklcd_finish_store(lcd, count);
}
static DEVICE_ATTR_RW(frame_rate_hz);

static struct attribute *vklcd_ht16c_attrs[] = {
	&dev_attr_contrast.attr,
	&dev_attr_frame_rate_hz.attr,
	NULL
};

static const struct attribute_group vklcd_ht16c_group = {
	.attrs = vklcd_ht16c_attrs,
};

const char *const vklcd_ht16c_properties[] = { "vinka,frame-rate-hz", NULL };

int vklcd_ht16c_init(struct vklcd_i2c *i2c, u8 ram_command)
{
	struct vklcd *lcd = &i2c->lcd;
	struct vklcd_ht16c *ht16c = to_vklcd_ht16c(lcd);
	u32 hz = HT16C_SLOW_HZ;
	int ret;

	ret = vklcd_property_u32(lcd->dev, "vinka,frame-rate-hz", 0, U32_MAX, &hz);
	if (ret)
		return ret;
	if (hz != HT16C_SLOW_HZ && hz != HT16C_FAST_HZ)
		return dev_err_probe(lcd->dev, -EINVAL, "vinka,frame-rate-hz: must be 80 or 160\n");

	ret = vklcd_i2c_set_costs(i2c, ram_command ? 2 : 1, HT16C_NIBBLES_PER_BYTE);
	if (ret)
		return ret;

	ht16c->ram_command = ram_command;
	ht16c->contrast = lcd->drive.contrast;
	ht16c->fast = hz == HT16C_FAST_HZ;
	lcd->costs.aligned = true;
	lcd->readable = vklcd_ht16c_adapter_can_read(i2c);
	vklcd_add_attributes(lcd, &vklcd_ht16c_group);

	return 0;
}
