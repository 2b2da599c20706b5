/* SPDX-License-Identifier: GPL-2.0 */
/* The glass map: the lines, digits and icons of an LCD panel, and the pixels that light them */

#ifndef VKLCD_GLASS_H
#define VKLCD_GLASS_H

#include <linux/bits.h>
#include <linux/types.h>

#include "digit.h"
#include "image.h"

#define VKLCD_MAX_LINES		16
#define VKLCD_MAX_DIGITS	64

/* The two segments of a line's sign: the bar alone is a minus, and both together are a plus */
#define VKLCD_SIGN_BAR		BIT(0)
#define VKLCD_SIGN_UPRIGHT	BIT(1)

struct device;
struct fwnode_handle;
struct vklcd_drive;

/* The alignment of text on a line. AUTO aligns numbers to the right and other text to the left. */
enum vklcd_align {
	VKLCD_ALIGN_AUTO,
	VKLCD_ALIGN_LEFT,
	VKLCD_ALIGN_RIGHT,
};

/**
 * struct vklcd_line - a row of digits
 * @sign: a minus or plus that stands apart from the digits, kept as a digit of
 *	two segments. Its &vklcd_digit.has is 0 if the line has no such sign.
 * @default_message: the text to show after probe, or NULL
 * @nr_digits: how many digits there are
 * @digits: from left to right
 */
struct vklcd_line {
	struct vklcd_digit sign;
	const char *default_message;
	unsigned int nr_digits;
	struct vklcd_digit digits[];
};

/**
 * struct vklcd_unit - a unit, such as "V", that lights an icon when it follows a number
 * @text: in UTF-8
 * @line: the line of that number
 */
struct vklcd_unit {
	const char *text;
	unsigned int line;
};

/**
 * struct vklcd_icon - an icon or a gauge
 * @node: its firmware node
 * @pixels: in the order in which a gauge lights them
 * @units: the units of measurement that light it
 * @nr_pixels: the length of @pixels
 * @nr_units: the length of @units
 * @is_gauge: level N lights the first N pixels; otherwise level 1 lights them all
 * @level: what its LED is set to
 * @unit_lines: a bit for each line whose message has one of @units
 *
 * Only @level and @unit_lines change after probe.
 */
struct vklcd_icon {
	struct fwnode_handle *node;
	u16 *pixels;
	struct vklcd_unit *units;
	unsigned int nr_pixels;
	unsigned int nr_units;
	bool is_gauge;
	unsigned int level;
	unsigned int unit_lines;
};

/**
 * struct vklcd_glass - a glass map
 * @nr_lines: the length of @lines
 * @lines: from the top
 * @nr_icons: the length of @icons
 * @icons: in the firmware's order
 */
struct vklcd_glass {
	unsigned int nr_lines;
	struct vklcd_line *lines[VKLCD_MAX_LINES];
	unsigned int nr_icons;
	struct vklcd_icon *icons;
};

int devm_vklcd_glass_parse(struct device *dev, struct vklcd_glass *glass,
			   struct vklcd_drive *drive, u64 tolerated_segs);
void vklcd_glass_rotate(struct vklcd_glass *glass);

#endif
