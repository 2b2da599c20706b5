// SPDX-License-Identifier: GPL-2.0
/* Parse the drive settings (COMs, bias and VLCD) from firmware, and check them against the chip */

#include <linux/array_size.h>
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/property.h>

#include "chip.h"
#include "drive.h"
#include "property.h"

/*
 * Read the optional u32 property @name into @value. Bit N of @choices is set if the chip
 * supports the value N. If it supports only one value, that value is used, and it is an error
 * for the property to be present.
 */
static int vklcd_drive_parse_setting(struct device *dev, const char *name, u32 choices, u32 *value)
{
	u32 least = __ffs64(choices), most = fls64(choices) - 1;
	int ret;

	if (least == most) {
		*value = least;
		return vklcd_property_refuse(dev, name);
	}

	ret = vklcd_property_u32(dev, name, least, most, value);
	if (!ret && !(choices & BIT(*value)))
		return dev_err_probe(dev, -EINVAL, "%s: must be %u or %u\n", name, least, most);

	return ret;
}

/*
 * Read how the board wires the VLCD pin, and the initial contrast. The default wiring is
 * "resistor", which is safe on any board because the chip then does not drive the pin.
 */
static int vklcd_drive_parse_vlcd(struct device *dev, struct vklcd_drive *drive)
{
	static const char *const uses[] = {
		[VKLCD_VLCD_RESISTOR] = "resistor",
		[VKLCD_VLCD_VDD] = "vdd",
		[VKLCD_VLCD_OUTPUT] = "output",
		[VKLCD_VLCD_SEGMENT] = "segment",
	};
	int use = vklcd_property_choice(dev, "vinka,vlcd", uses, ARRAY_SIZE(uses),
					VKLCD_VLCD_RESISTOR);

	if (use < 0)
		return dev_err_probe(dev, use,
				     "vinka,vlcd: must be resistor, vdd, output or segment\n");

	drive->vlcd = use;
	drive->contrast = VKLCD_MAX_CONTRAST;
	if (!vklcd_drive_has_contrast(drive) && device_property_present(dev, "contrast"))
		return dev_err_probe(dev, -EINVAL,
				     "contrast: needs vinka,vlcd to be output or segment\n");

	return vklcd_property_u32(dev, "contrast", 0, VKLCD_MAX_CONTRAST, &drive->contrast);
}

/* Add the mask @segs to @drive and update its mask of pixels. @drive->commons must be set. */
void vklcd_drive_add_segs(struct vklcd_drive *drive, u64 segs)
{
	drive->pixels_per_seg = VKLCD_NIBBLE_BITS * (drive->commons > VKLCD_NIBBLE_BITS ? 2 : 1);
	drive->segs |= segs;

	for (unsigned int seg = 0; seg < fls64(drive->segs); seg++) {
		for (unsigned int com = 0; com < drive->commons; com++)
			vklcd_image_assign(&drive->pixels, seg * drive->pixels_per_seg + com,
					   drive->segs & BIT_ULL(seg));
	}
}

/**
 * vklcd_drive_parse() - parse the properties for commons, bias and VLCD
 * @dev: the display
 * @chip: the description of its controller
 * @drive: zeroed; receives the result
 *
 * Return: 0, or an error after a message that names the property.
 */
int vklcd_drive_parse(struct device *dev, const struct vklcd_chip *chip, struct vklcd_drive *drive)
{
	int ret;

	drive->bias = 3;
	ret = vklcd_drive_parse_setting(dev, "vinka,bias", chip->biases, &drive->bias);
	if (ret)
		return ret;

	drive->commons = 4;
	ret = vklcd_drive_parse_setting(dev, "vinka,commons", chip->commons, &drive->commons);
	if (ret)
		return ret;

	if (chip->features & VKLCD_CONTRAST) {
		ret = vklcd_drive_parse_vlcd(dev, drive);
		if (ret)
			return ret;
		if (drive->vlcd != VKLCD_VLCD_SEGMENT)
			drive->lent_segs |= BIT_ULL(chip->ram_segs - 1);
	} else {
		vklcd_property_warn_no_pin(dev, "vinka,vlcd");
		vklcd_property_warn_no_pin(dev, "contrast");
	}

	drive->lent_segs |= vklcd_chip_com_segs(chip, drive->commons);
	vklcd_drive_add_segs(drive, chip->segs & ~drive->lent_segs);
	drive->addresses = chip->ram_segs * drive->pixels_per_seg / VKLCD_NIBBLE_BITS;

	return 0;
}
