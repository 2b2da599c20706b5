// SPDX-License-Identifier: GPL-2.0
/* The commands of Vinka's VKL parts and of Rohm's BU979x, and their attributes */

#include <linux/array_size.h>
#include <linux/bitfield.h>
#include <linux/bitops.h>
#include <linux/bitrev.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/sprintf.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../core/property.h"
#include "chain.h"
#include "vkl.h"

#define VKL_CONTROL		0x20
#define VKL_CONTROL_RATE	GENMASK(4, 3)
#define VKL_CONTROL_INVERSION	BIT(2)
#define VKL_CONTROL_POWER	GENMASK(1, 0)
#define VKL_SYSTEM		0x68
#define VKL_SYSTEM_HIGH_SEGS	BIT(2)
#define VKL_SYSTEM_RESET	BIT(1)
#define VKL_SYSTEM_EXTERNAL	BIT(0)
#define VKL_BLINK		0x70
#define VKL_PIXELS		0x7c
#define VKL_PIXELS_ON		BIT(1)
#define VKL_PIXELS_OFF		BIT(0)

/* The address command has 5 bits, for 32 SEGs. VKL_SYSTEM_HIGH_SEGS is the sixth address bit. */
#define VKL_LOW_SEGS		32
#define VKL_SEGS_PER_BYTE	2

/* Each of these tables is indexed by the value of the corresponding command field. */
static const char *const vkl_frame_rates[] = { "80", "71", "64", "53" };
static const char *const vkl_inversions[] = { "line", "frame" };
static const char *const vkl_power_modes[] = { "low1", "low2", "normal", "high" };
static const unsigned int vkl_blink_periods_ms[VKLCD_I2C_NR_BLINKS] = { 0, 2000, 1000, 500 };

#define VKL_POWER_NORMAL	2

/* Indexes into the cache of commands that set_mode() sends when they change, in sending order */
enum { VKL_CACHED_CONTROL, VKL_CACHED_BLINK, VKL_CACHED_MODE, VKL_CACHED_PIXELS, VKL_NR_CACHED };

/**
 * struct vklcd_vkl - one chip. The display's lock protects what changes.
 * @i2c: the chip
 * @control: the wanted fields of the control command
 * @cached: the last of each command that the chip was sent, or 0 if unknown
 */
struct vklcd_vkl {
	struct vklcd_i2c i2c;
	u8 control;
	u8 cached[VKL_NR_CACHED];
};

static struct vklcd_vkl *to_vklcd_vkl(struct vklcd *lcd)
{
	return container_of(lcd, struct vklcd_vkl, i2c.lcd);
}

static bool vklcd_vkl_has_high_segs(struct vklcd *lcd)
{
	return lcd->drive.addresses > VKL_LOW_SEGS;
}

static u8 vklcd_vkl_system_command(struct vklcd *lcd)
{
	return VKL_SYSTEM | (lcd->clock ? VKL_SYSTEM_EXTERNAL : 0);
}

static int vklcd_vkl_reset(struct vklcd *lcd)
{
	u8 command = VKLCD_CHAIN_MORE | VKL_SYSTEM | VKL_SYSTEM_RESET;

	return vklcd_i2c_send_retry_once(&to_vklcd_vkl(lcd)->i2c, &command, 1);
}

static int vklcd_vkl_configure(struct vklcd *lcd)
{
	struct vklcd_vkl *vkl = to_vklcd_vkl(lcd);
	u8 commands[] = { vklcd_vkl_system_command(lcd), VKL_CONTROL | vkl->control };

	memset(vkl->cached, 0, sizeof(vkl->cached));
	vkl->cached[VKL_CACHED_CONTROL] = VKL_CONTROL | vkl->control;

	return vklcd_chain_send(&vkl->i2c, commands, ARRAY_SIZE(commands));
}

static int vklcd_vkl_write(struct vklcd *lcd, const struct vklcd_image *ram, struct vklcd_run run)
{
	unsigned int len = 0, end = run.start + run.count;
	u8 bytes[VKLCD_I2C_MAX_BYTES];

	if (vklcd_vkl_has_high_segs(lcd))
		bytes[len++] = VKLCD_CHAIN_MORE | vklcd_vkl_system_command(lcd) |
			       (run.start >= VKL_LOW_SEGS ? VKL_SYSTEM_HIGH_SEGS : 0);
	bytes[len++] = run.start % VKL_LOW_SEGS;

	for (unsigned int seg = run.start; seg < end; seg += VKL_SEGS_PER_BYTE) {
		/*
		 * With an odd number of SEGs, the last byte has a spare nibble, and the
		 * datasheet does not say where the chip stores it. Fill it with the data of the
		 * first SEG, which is harmless if the address pointer wraps.
		 */
		unsigned int next = seg + 1 < lcd->costs.end ? seg + 1 : lcd->costs.first;

		/* COM0 is sent first, although the datasheet's table shows the reverse order. */
		bytes[len++] = bitrev8(ram->nibble[seg] | ram->nibble[next] << VKLCD_NIBBLE_BITS);
	}

	return vklcd_i2c_send(&to_vklcd_vkl(lcd)->i2c, bytes, len);
}

static int vklcd_vkl_set_mode(struct vklcd *lcd, const struct vklcd_mode *mode)
{
	static const u8 pixels[] = {
		[VKLCD_PIXELS_ON] = VKL_PIXELS_ON,
		[VKLCD_PIXELS_OFF] = VKL_PIXELS_OFF,
	};
	struct vklcd_vkl *vkl = to_vklcd_vkl(lcd);
	u8 wanted[VKL_NR_CACHED] = {
		[VKL_CACHED_CONTROL] = VKL_CONTROL | vkl->control,
		[VKL_CACHED_BLINK] = VKL_BLINK | vklcd_i2c_blink_bits(vkl_blink_periods_ms,
								      mode->blink_period_ms),
		[VKL_CACHED_MODE] = vklcd_chain_mode_command(lcd, mode->on),
		[VKL_CACHED_PIXELS] = VKL_PIXELS | pixels[mode->all_pixels],
	};

	/*
	 * The chip accepts the all-pixels command only while the display is on, so resend that
	 * command whenever the display is turned on.
	 */
	if (mode->on && !(vkl->cached[VKL_CACHED_MODE] & VKLCD_CHAIN_ON))
		vkl->cached[VKL_CACHED_PIXELS] = 0;

	return vklcd_chain_send_changed(&vkl->i2c, vkl->cached, wanted, VKL_NR_CACHED);
}

static bool vklcd_vkl_can_blink(unsigned int period_ms)
{
	return vklcd_i2c_blink_bits(vkl_blink_periods_ms, period_ms);
}

static const struct vklcd_ops vklcd_vkl_ops = {
	.reset = vklcd_vkl_reset,
	.configure = vklcd_vkl_configure,
	.write = vklcd_vkl_write,
	.set_mode = vklcd_vkl_set_mode,
	.stop = vklcd_chain_stop,
	.can_blink = vklcd_vkl_can_blink,
	.has_all_pixels = true,
	.acknowledges = true,
};

/* A sysfs attribute for the field @mask of the control command, with a name for each value */
struct vklcd_vkl_attribute {
	struct device_attribute attr;
	u8 mask;
	const char *const *names;
};

static ssize_t vklcd_vkl_field_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vklcd_vkl_attribute *field = container_of(attr, struct vklcd_vkl_attribute, attr);
	struct vklcd_vkl *vkl = to_vklcd_vkl(dev_get_drvdata(dev));

	guard(mutex)(&vkl->i2c.lcd.lock);

	return sysfs_emit(buf, "%s\n",
			  field->names[(vkl->control & field->mask) >> __ffs(field->mask)]);
}

static ssize_t vklcd_vkl_field_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct vklcd_vkl_attribute *field = container_of(attr, struct vklcd_vkl_attribute, attr);
	struct vklcd_vkl *vkl = to_vklcd_vkl(dev_get_drvdata(dev));
	unsigned int shift = __ffs(field->mask);
	int value;

	value = vklcd_parse_choice(buf, field->names, (field->mask >> shift) + 1);
	if (value < 0)
		return value;

	guard(mutex)(&vkl->i2c.lcd.lock);
	vkl->control = (vkl->control & ~field->mask) | value << shift;

	return vklcd_finish_store(&vkl->i2c.lcd, count);
}

#define VKLCD_VKL_FIELD(_name, _mask, _names)						\
	struct vklcd_vkl_attribute vklcd_vkl_attr_##_name = {				\
		__ATTR(_name, 0644, vklcd_vkl_field_show, vklcd_vkl_field_store), _mask, _names \
	}

static VKLCD_VKL_FIELD(frame_rate_hz, VKL_CONTROL_RATE, vkl_frame_rates);
static VKLCD_VKL_FIELD(inversion, VKL_CONTROL_INVERSION, vkl_inversions);
static VKLCD_VKL_FIELD(power_mode, VKL_CONTROL_POWER, vkl_power_modes);

static struct attribute *vklcd_vkl_attrs[] = {
	&vklcd_vkl_attr_frame_rate_hz.attr.attr,
	&vklcd_vkl_attr_inversion.attr.attr,
	&vklcd_vkl_attr_power_mode.attr.attr,
	NULL
};

static const struct attribute_group vklcd_vkl_group = {
	.attrs = vklcd_vkl_attrs,
};

static int vklcd_vkl_parse_control(struct vklcd_vkl *vkl)
{
	struct device *dev = vkl->i2c.lcd.dev;
	int ret, rate, power;
	char digits[11];
	bool inversion;
	u32 hz = 80;

	ret = vklcd_property_u32(dev, "vinka,frame-rate-hz", 53, 80, &hz);
	if (ret)
		return ret;

	ret = vklcd_property_flag(dev, "vinka,frame-inversion", &inversion);
	if (ret)
		return ret;

	snprintf(digits, sizeof(digits), "%u", hz);
	rate = match_string(vkl_frame_rates, ARRAY_SIZE(vkl_frame_rates), digits);
	if (rate < 0)
		return dev_err_probe(dev, rate, "vinka,frame-rate-hz: must be 80, 71, 64 or 53\n");

	power = vklcd_property_choice(dev, "vinka,power-mode", vkl_power_modes,
				      ARRAY_SIZE(vkl_power_modes), VKL_POWER_NORMAL);
	if (power < 0)
		return dev_err_probe(dev, power,
				     "vinka,power-mode: must be low1, low2, normal or high\n");

	vkl->control = FIELD_PREP(VKL_CONTROL_RATE, rate) |
		       FIELD_PREP(VKL_CONTROL_INVERSION, inversion) |
		       FIELD_PREP(VKL_CONTROL_POWER, power);

	return 0;
}

static int vklcd_vkl_init(struct vklcd_i2c *i2c)
{
	struct vklcd *lcd = &i2c->lcd;
	int ret;

	ret = vklcd_vkl_parse_control(to_vklcd_vkl(lcd));
	if (ret)
		return ret;

	vklcd_add_attributes(lcd, &vklcd_vkl_group);

	return vklcd_i2c_set_costs(i2c, vklcd_vkl_has_high_segs(lcd) ? 2 : 1, VKL_SEGS_PER_BYTE);
}

static const char *const vklcd_vkl_properties[] = {
	"vinka,frame-rate-hz", "vinka,frame-inversion", "vinka,power-mode", NULL
};

const struct vklcd_i2c_commands vklcd_vkl_commands = {
	.size = sizeof(struct vklcd_vkl),
	.ops = &vklcd_vkl_ops,
	.properties = vklcd_vkl_properties,
	.init = vklcd_vkl_init,
};
