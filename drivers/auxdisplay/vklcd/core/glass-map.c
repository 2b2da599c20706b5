// SPDX-License-Identifier: GPL-2.0
/* Parse the glass map (which pixel lights which segment or icon) from the firmware's nodes */

#include <linux/array_size.h>
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/overflow.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/sprintf.h>
#include <linux/string.h>

#include "../glass/glass.h"
#include "../glass/message.h"
#include "drive.h"
#include "property.h"

/* In the "segments" property, <0xff 0xff> stands for a segment that the glass does not have. */
#define VKLCD_NO_PIN		0xff

#define VKLCD_MAX_PIXELS	(VKLCD_MAX_ADDRESSES * VKLCD_NIBBLE_BITS)
#define VKLCD_MAX_UNITS		16
#define VKLCD_MAX_MESSAGE	1024

struct vklcd_pins {
	u32 seg;
	u32 com;
};

/**
 * struct vklcd_parser - the state while one glass map is parsed
 * @dev: the display
 * @glass: the result
 * @drive: which pixels there are
 * @tolerated_segs: SEGs without a pin that the map may use, with a warning
 * @owner: for each pixel, the digit or sign that uses it, or NULL
 * @node: the node being read
 * @property: the property being read
 * @pins: that property's <SEG COM> pairs
 */
struct vklcd_parser {
	struct device *dev;
	struct vklcd_glass *glass;
	struct vklcd_drive *drive;
	u64 tolerated_segs;
	const struct vklcd_digit *owner[VKLCD_MAX_PIXELS];
	struct fwnode_handle *node;
	const char *property;
	struct vklcd_pins pins[VKLCD_MAX_PIXELS];
};

/* Log an error in the glass map, prefixed with the current node and property. Returns -EINVAL. */
static __printf(2, 3) int vklcd_map_error(struct vklcd_parser *parser, const char *format, ...)
{
	struct va_format cause = { .fmt = format };
	va_list args;

	va_start(args, format);
	cause.va = &args;
	dev_err_probe(parser->dev, -EINVAL, "%pfw: %s: %pV\n", parser->node, parser->property,
		      &cause);
	va_end(args);

	return -EINVAL;
}

/* Read a property into &vklcd_parser.pins. Returns the number of pairs, or an error. */
static int vklcd_read_pin_pairs(struct vklcd_parser *parser, const char *property, int max_pairs)
{
	int cells = fwnode_property_count_u32(parser->node, property);
	int ret;

	parser->property = property;
	if (!fwnode_property_present(parser->node, property))
		return vklcd_map_error(parser, "is missing");
	if (cells <= 0 || cells % 2)
		return vklcd_map_error(parser, "must be pairs of <SEG COM>");
	if (cells / 2 > max_pairs)
		return vklcd_map_error(parser, "has %d pairs; the most is %d", cells / 2,
				       max_pairs);

	ret = fwnode_property_read_u32_array(parser->node, property, (u32 *)parser->pins, cells);
	if (ret)
		return ret;

	return cells / 2;
}

/* Check pair @index of @parser->pins against the chip. Returns its pixel number, or an error. */
static int vklcd_pin_pair_to_pixel(struct vklcd_parser *parser, unsigned int index)
{
	struct vklcd_drive *drive = parser->drive;
	u32 seg = parser->pins[index].seg;
	u32 com = parser->pins[index].com;
	u64 seg_bit = seg < BITS_PER_TYPE(drive->segs) ? BIT_ULL(seg) : 0;

	if (seg_bit & parser->tolerated_segs & ~drive->segs) {
		dev_warn(parser->dev, "SEG%u has no pin on this chip; is the compatible right?\n",
			 seg);
		vklcd_drive_add_segs(drive, parser->tolerated_segs);
	}

	if (seg_bit & drive->lent_segs)
		return vklcd_map_error(parser, "the pin of SEG%u has another use; see %s", seg,
				       seg_bit > drive->segs ? "vinka,vlcd" : "vinka,commons");
	if (!(seg_bit & drive->segs))
		return vklcd_map_error(parser, "SEG%u is not bonded on this chip", seg);
	if (com >= drive->commons)
		return vklcd_map_error(parser, "COM%u is beyond the %u commons", com,
				       drive->commons);

	return seg * drive->pixels_per_seg + com;
}

/* Log that the pixel of pair @index is already in use, and @why that is wrong. Returns -EINVAL. */
static int vklcd_reuse_error(struct vklcd_parser *parser, unsigned int index, const char *why)
{
	return vklcd_map_error(parser, "SEG%u COM%u is used twice: %s", parser->pins[index].seg,
			       parser->pins[index].com, why);
}

/**
 * struct vklcd_part - describes a property that lists the pixels of one part of a digit or sign
 * @property: its name
 * @first_bit: the bit of a pattern that its first pair lights
 * @max_pairs: how many pairs it may have
 * @may_share: a mask of the digit's pattern bits with which this part may share a pixel
 * @required: it must be present, and some of its pairs may be VKLCD_NO_PIN
 */
struct vklcd_part {
	const char *property;
	unsigned int first_bit;
	int max_pairs;
	u32 may_share;
	bool required;
};

static const struct vklcd_part vklcd_segments = { "segments", 0, 16, VKLCD_SEGMENTS, true };
static const struct vklcd_part vklcd_point = { "dot", VKLCD_BIT_POINT, 1 };
static const struct vklcd_part vklcd_colon = { "colon", VKLCD_BIT_COLON, 2, VKLCD_POINT };
static const struct vklcd_part vklcd_sign = { "sign", 0, 2 };

/*
 * Read the property that @part describes, and record its pixels in @digit. Returns the number
 * of <SEG COM> pairs, or an error.
 */
static int vklcd_parse_digit_part(struct vklcd_parser *parser, struct vklcd_digit *digit,
				  const struct vklcd_part *part)
{
	int count;

	if (!part->required && !fwnode_property_present(parser->node, part->property))
		return 0;

	count = vklcd_read_pin_pairs(parser, part->property, part->max_pairs);

	for (int i = 0; i < count; i++) {
		int pixel;

		if (part->required &&
		    parser->pins[i].seg == VKLCD_NO_PIN && parser->pins[i].com == VKLCD_NO_PIN)
			continue;

		pixel = vklcd_pin_pair_to_pixel(parser, i);
		if (pixel < 0)
			return pixel;
		if (parser->owner[pixel] && parser->owner[pixel] != digit)
			return vklcd_reuse_error(parser, i, "another digit or a sign has it");
		if (vklcd_digit_pixel_bits(digit, pixel) & ~part->may_share)
			return vklcd_reuse_error(parser, i,
						 "only two segments, or dot and colon, can share");

		parser->owner[pixel] = digit;
		vklcd_digit_connect(digit, part->first_bit + i, pixel);
	}

	return count;
}

static int vklcd_parse_digit(struct vklcd_parser *parser, struct vklcd_line *line)
{
	struct vklcd_digit *digit;
	int count;
	u32 pos;

	parser->property = "reg";
	if (fwnode_property_count_u32(parser->node, "reg") != 1 ||
	    fwnode_property_read_u32(parser->node, "reg", &pos))
		return vklcd_map_error(parser, "must be one cell, the digit's number");
	if (pos >= line->nr_digits)
		return vklcd_map_error(parser, "%u leaves a gap; the digits must be 0 to %u",
				       pos, line->nr_digits - 1);

	digit = &line->digits[pos];
	if (digit->nr_segments)
		return vklcd_map_error(parser, "digit number %u is repeated", pos);

	count = vklcd_parse_digit_part(parser, digit, &vklcd_segments);
	if (count < 0)
		return count;
	if (count != 7 && count != 14 && count != 16)
		return vklcd_map_error(parser, "has %d pairs, not 7, 14 or 16", count);
	digit->nr_segments = count;

	count = vklcd_parse_digit_part(parser, digit, &vklcd_point);
	if (count < 0)
		return count;

	count = vklcd_parse_digit_part(parser, digit, &vklcd_colon);

	return count < 0 ? count : 0;
}

static unsigned int vklcd_count_children(struct fwnode_handle *parent)
{
	struct fwnode_handle *child;
	unsigned int count = 0;

	fwnode_for_each_available_child_node(parent, child)
		count++;

	return count;
}

static int vklcd_parse_line(struct vklcd_parser *parser, struct fwnode_handle *parent)
{
	unsigned int nr_digits = vklcd_count_children(parent);
	struct vklcd_glass *glass = parser->glass;
	struct vklcd_line *line;
	int ret;

	if (!nr_digits || nr_digits > VKLCD_MAX_DIGITS)
		return dev_err_probe(parser->dev, -EINVAL, "%pfw: has %u digits, not 1 to %u\n",
				     parent, nr_digits, VKLCD_MAX_DIGITS);

	line = devm_kzalloc(parser->dev, struct_size(line, digits, nr_digits), GFP_KERNEL);
	if (!line)
		return -ENOMEM;

	line->nr_digits = nr_digits;
	glass->lines[glass->nr_lines++] = line;

	parser->node = parent;
	ret = vklcd_parse_digit_part(parser, &line->sign, &vklcd_sign);
	if (ret < 0)
		return ret;

	fwnode_for_each_available_child_node(parent, parser->node) {
		ret = vklcd_parse_digit(parser, line);
		if (ret) {
			fwnode_handle_put(parser->node);
			return ret;
		}
	}

	return 0;
}

static void vklcd_put_node(void *node)
{
	fwnode_handle_put(node);
}

/* An icon may share a pixel with other icons, marks and signs, but not with a segment. */
static int vklcd_parse_icon_pixels(struct vklcd_parser *parser, struct vklcd_icon *icon)
{
	int count = vklcd_read_pin_pairs(parser, "reg", ARRAY_SIZE(parser->pins));
	struct vklcd_image own = { };

	if (count < 0)
		return count;

	icon->pixels = devm_kcalloc(parser->dev, count, sizeof(*icon->pixels), GFP_KERNEL);
	if (!icon->pixels)
		return -ENOMEM;

	for (int i = 0; i < count; i++) {
		int pixel = vklcd_pin_pair_to_pixel(parser, i);
		const struct vklcd_digit *owner;

		if (pixel < 0)
			return pixel;

		owner = parser->owner[pixel];
		if (owner && owner->nr_segments &&
		    vklcd_digit_pixel_bits(owner, pixel) & VKLCD_SEGMENTS)
			return vklcd_reuse_error(parser, i, "it is a segment of a digit");
		if (vklcd_image_test(&own, pixel))
			return vklcd_reuse_error(parser, i, "this LED has it already");

		vklcd_image_assign(&own, pixel, true);
		icon->pixels[icon->nr_pixels++] = pixel;
	}

	return 0;
}

static int vklcd_parse_units(struct vklcd_parser *parser, struct vklcd_icon *icon)
{
	const char *texts[VKLCD_MAX_UNITS];
	u32 lines[VKLCD_MAX_UNITS] = { };
	int count, nr_lines = 1;

	parser->property = "vinka,unit";
	count = fwnode_property_string_array_count(parser->node, "vinka,unit");
	if (count < 1 || count > VKLCD_MAX_UNITS ||
	    fwnode_property_read_string_array(parser->node, "vinka,unit", texts, count) < 0)
		return vklcd_map_error(parser, "must be 1 to %d strings", VKLCD_MAX_UNITS);

	for (int i = 0; i < count; i++) {
		if (vklcd_same_unit(texts[i], ""))
			return vklcd_map_error(parser, "has a string that is empty or blank");
	}

	if (fwnode_property_present(parser->node, "vinka,line")) {
		parser->property = "vinka,line";
		nr_lines = fwnode_property_count_u32(parser->node, "vinka,line");
		if ((nr_lines != 1 && nr_lines != count) ||
		    fwnode_property_read_u32_array(parser->node, "vinka,line", lines, nr_lines))
			return vklcd_map_error(parser, "must be one cell, or one for each unit");
	}

	icon->units = devm_kcalloc(parser->dev, count, sizeof(*icon->units), GFP_KERNEL);
	if (!icon->units)
		return -ENOMEM;

	for (int i = 0; i < count; i++) {
		u32 line = lines[nr_lines == 1 ? 0 : i];

		if (line >= parser->glass->nr_lines)
			return vklcd_map_error(parser, "is for line %u, which the glass lacks",
					       line);
		icon->units[icon->nr_units++] = (struct vklcd_unit){ texts[i], line };
	}

	return 0;
}

static int vklcd_parse_icon(struct vklcd_parser *parser, struct vklcd_icon *icon)
{
	u32 max_brightness = 0;
	int ret;

	/*
	 * Hold a reference to the node: the unit strings point into its properties, and the LED
	 * is later named from it.
	 */
	icon->node = fwnode_handle_get(parser->node);
	ret = devm_add_action_or_reset(parser->dev, vklcd_put_node, icon->node);
	if (ret)
		return ret;

	ret = vklcd_parse_icon_pixels(parser, icon);
	if (ret)
		return ret;

	fwnode_property_read_u32(icon->node, "max-brightness", &max_brightness);
	icon->is_gauge = max_brightness != 1;

	if (fwnode_property_present(icon->node, "vinka,unit") ||
	    fwnode_property_present(icon->node, "vinka,line"))
		return vklcd_parse_units(parser, icon);

	return 0;
}

static int vklcd_parse_icons(struct vklcd_parser *parser, struct fwnode_handle *parent)
{
	unsigned int count = vklcd_count_children(parent);
	struct vklcd_glass *glass = parser->glass;

	glass->icons = devm_kcalloc(parser->dev, count, sizeof(*glass->icons), GFP_KERNEL);
	if (!glass->icons)
		return -ENOMEM;

	fwnode_for_each_available_child_node(parent, parser->node) {
		int ret = 0;

		/* A DT overlay may have added a child since the array was sized. */
		if (glass->nr_icons < count)
			ret = vklcd_parse_icon(parser, &glass->icons[glass->nr_icons++]);
		if (ret) {
			fwnode_handle_put(parser->node);
			return ret;
		}
	}

	return 0;
}

/*
 * Call @parse on the display's child node @name. Returns 1 if the node was parsed, 0 if it is
 * absent or disabled, or an error.
 */
static int vklcd_parse_child(struct vklcd_parser *parser, const char *name,
			     int (*parse)(struct vklcd_parser *, struct fwnode_handle *))
{
	struct fwnode_handle *child = device_get_named_child_node(parser->dev, name);
	bool present = child && fwnode_device_is_available(child);
	int ret = 0;

	if (present)
		ret = parse(parser, child);
	fwnode_handle_put(child);

	return ret ? ret : present;
}

/*
 * Reject any child node named "digit*" that was not parsed as a line. A misspelt name or a gap
 * in the numbering would otherwise leave a row of digits blank with no error message.
 */
static int vklcd_check_line_node_names(struct vklcd_parser *parser)
{
	struct fwnode_handle *child;

	device_for_each_child_node(parser->dev, child) {
		const char *name = fwnode_get_name(child);
		char expected[sizeof("digits-4294967295")] = "digits";
		bool known = !str_has_prefix(name, "digit");

		for (unsigned int i = 0; i < parser->glass->nr_lines && !known; i++) {
			known = !strcmp(name, expected);
			snprintf(expected, sizeof(expected), "digits-%u", i + 1);
		}
		if (known)
			continue;

		dev_err_probe(parser->dev, -EINVAL,
			      "%pfw: lines must be digits, digits-1 ... digits-%u, with no gap\n",
			      child, VKLCD_MAX_LINES - 1);
		fwnode_handle_put(child);
		return -EINVAL;
	}

	return 0;
}

static int vklcd_parse_glass(struct vklcd_parser *parser)
{
	char name[sizeof("digits-4294967295")] = "digits";
	int ret;

	do {
		ret = vklcd_parse_child(parser, name, vklcd_parse_line);
		snprintf(name, sizeof(name), "digits-%u", parser->glass->nr_lines);
	} while (ret > 0 && parser->glass->nr_lines < VKLCD_MAX_LINES);
	if (ret < 0)
		return ret;

	ret = vklcd_parse_child(parser, "leds", vklcd_parse_icons);
	if (ret < 0)
		return ret;

	return vklcd_check_line_node_names(parser);
}

static int vklcd_parse_rotation(struct device *dev, struct vklcd_glass *glass)
{
	u32 degrees = 0;
	int ret;

	ret = vklcd_property_u32(dev, "rotation", 0, U32_MAX, &degrees);
	if (ret || !degrees)
		return ret;
	if (degrees != 180)
		return dev_err_probe(dev, -EINVAL, "rotation: must be 0 or 180\n");

	vklcd_glass_rotate(glass);

	return 0;
}

static int vklcd_parse_default_messages(struct device *dev, struct vklcd_glass *glass)
{
	static const char name[] = "linux,default-message";
	const char *texts[VKLCD_MAX_LINES];
	int count;

	if (!device_property_present(dev, name))
		return 0;

	count = device_property_string_array_count(dev, name);
	if (count < 1 || count > glass->nr_lines ||
	    device_property_read_string_array(dev, name, texts, count) < 0)
		return dev_err_probe(dev, -EINVAL,
				     "%s: must be strings, and no more than the %u lines\n", name,
				     glass->nr_lines);

	for (int i = 0; i < count; i++) {
		if (strlen(texts[i]) > VKLCD_MAX_MESSAGE)
			return dev_err_probe(dev, -EINVAL, "%s: has a string of over %d bytes\n",
					     name, VKLCD_MAX_MESSAGE);
		glass->lines[i]->default_message = texts[i];
	}

	return 0;
}

/**
 * devm_vklcd_glass_parse() - read and check a display's glass map
 * @dev: the display
 * @glass: zeroed; receives the map, with the "rotation" property applied
 * @drive: the pixels that the map may name
 * @tolerated_segs: SEGs that are added to @drive, with a warning, if the map names one
 *
 * Return: 0, or an error after a message that names the node and the cause.
 */
int devm_vklcd_glass_parse(struct device *dev, struct vklcd_glass *glass,
			   struct vklcd_drive *drive, u64 tolerated_segs)
{
	struct vklcd_parser *parser;
	int ret;

	parser = kzalloc_obj(*parser);
	if (!parser)
		return -ENOMEM;

	parser->dev = dev;
	parser->glass = glass;
	parser->drive = drive;
	parser->tolerated_segs = tolerated_segs;
	ret = vklcd_parse_glass(parser);
	kfree(parser);
	if (ret)
		return ret;

	ret = vklcd_parse_rotation(dev, glass);
	if (ret)
		return ret;

	return vklcd_parse_default_messages(dev, glass);
}
