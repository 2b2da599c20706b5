/* SPDX-License-Identifier: GPL-2.0 */
/* The drive settings (COMs, bias and VLCD) for a glass, and the pixels that exist as a result */

#ifndef VKLCD_DRIVE_H
#define VKLCD_DRIVE_H

#include <linux/types.h>

#include "../glass/image.h"

#define VKLCD_MAX_CONTRAST	15

struct device;
struct vklcd_chip;

/* What the board does with a pin that is either VLCD or a SEG */
enum vklcd_vlcd {
	VKLCD_VLCD_RESISTOR,
	VKLCD_VLCD_VDD,
	VKLCD_VLCD_OUTPUT,
	VKLCD_VLCD_SEGMENT,
};

/**
 * struct vklcd_drive - a chip's set-up for its glass
 * @segs: the SEGs that have a pin
 * @lent_segs: the SEGs whose pins serve as COMs or as VLCD instead
 * @commons: the COMs in use
 * @bias: 3 for a bias of 1/3, and so on
 * @pixels_per_seg: the RAM bits for each SEG, 4 or 8
 * @addresses: the size of RAM in nibbles, counted from SEG0
 * @vlcd: the use of the VLCD pin, on a chip that has a contrast
 * @contrast: the contrast to start with, on such a chip
 * @pixels: a mask of the pixels that exist, where @segs and @commons cross
 */
struct vklcd_drive {
	u64 segs;
	u64 lent_segs;
	u32 commons;
	u32 bias;
	unsigned int pixels_per_seg;
	unsigned int addresses;
	enum vklcd_vlcd vlcd;
	u32 contrast;
	struct vklcd_image pixels;
};

/*
 * Whether the chip generates the LCD voltage, so that software can set the contrast. Otherwise
 * the board fixes that voltage at the VLCD pin.
 */
static inline bool vklcd_drive_has_contrast(const struct vklcd_drive *drive)
{
	return drive->vlcd == VKLCD_VLCD_OUTPUT || drive->vlcd == VKLCD_VLCD_SEGMENT;
}

void vklcd_drive_add_segs(struct vklcd_drive *drive, u64 segs);
int vklcd_drive_parse(struct device *dev, const struct vklcd_chip *chip, struct vklcd_drive *drive);

#endif
