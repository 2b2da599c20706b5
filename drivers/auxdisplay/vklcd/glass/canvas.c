// SPDX-License-Identifier: GPL-2.0
/*
 * The canvas: an in-memory image of the chip's RAM, on which text, icons and raw pixels are drawn.
 */

#include <linux/string.h>

#include "canvas.h"
#include "layout.h"

static void vklcd_canvas_update_pixel(struct vklcd_canvas *canvas, unsigned int pixel)
{
	bool wanted = vklcd_image_test(&canvas->text, pixel) ||
		      vklcd_image_test(&canvas->icons, pixel);

	vklcd_image_assign(&canvas->image, pixel, wanted);
}

void vklcd_canvas_draw_digit(struct vklcd_canvas *canvas, const struct vklcd_digit *digit,
			     u32 pattern)
{
	vklcd_digit_draw(digit, &canvas->text, pattern);

	for (unsigned int bit = 0; bit < VKLCD_PATTERN_BITS; bit++) {
		if (digit->has & BIT(bit))
			vklcd_canvas_update_pixel(canvas, digit->pixels[bit]);
	}
}

/* Draw a line's sign and digits. @patterns has the segments and marks to light on each digit. */
void vklcd_canvas_draw_text(struct vklcd_canvas *canvas, const struct vklcd_text *text,
			    const u32 *patterns)
{
	const struct vklcd_line *line = text->line;

	vklcd_canvas_draw_digit(canvas, &line->sign, vklcd_sign_pattern(line, text->message.sign));
	for (unsigned int pos = 0; pos < line->nr_digits; pos++)
		vklcd_canvas_draw_digit(canvas, &line->digits[pos], patterns[pos]);
}

static void vklcd_canvas_rebuild_icon_mask(struct vklcd_canvas *canvas,
					   const struct vklcd_glass *glass)
{
	memset(&canvas->icons, 0, sizeof(canvas->icons));

	for (unsigned int i = 0; i < glass->nr_icons; i++) {
		const struct vklcd_icon *icon = &glass->icons[i];

		for (unsigned int j = 0; j < icon->nr_pixels; j++) {
			if (icon->unit_lines || icon->level > (icon->is_gauge ? j : 0))
				vklcd_image_assign(&canvas->icons, icon->pixels[j], true);
		}
	}
}

/* Redraw @icon after its LED brightness or its &vklcd_icon.unit_lines has changed. */
void vklcd_canvas_draw_icon(struct vklcd_canvas *canvas, const struct vklcd_glass *glass,
			    const struct vklcd_icon *icon)
{
	vklcd_canvas_rebuild_icon_mask(canvas, glass);
	for (unsigned int i = 0; i < icon->nr_pixels; i++)
		vklcd_canvas_update_pixel(canvas, icon->pixels[i]);
}

static bool vklcd_icon_has_unit(const struct vklcd_icon *icon, unsigned int line, const char *unit)
{
	for (unsigned int i = 0; i < icon->nr_units; i++) {
		if (icon->units[i].line == line && vklcd_same_unit(icon->units[i].text, unit))
			return true;
	}

	return false;
}

/*
 * Turn on the icons of @line that match @unit, and turn off those of the line's previous unit.
 * @unit is NULL if the line's message has no unit.
 */
void vklcd_canvas_set_unit(struct vklcd_canvas *canvas, struct vklcd_glass *glass,
			   unsigned int line, const char *unit)
{
	for (unsigned int i = 0; i < glass->nr_icons; i++) {
		struct vklcd_icon *icon = &glass->icons[i];

		if (unit && vklcd_icon_has_unit(icon, line, unit))
			icon->unit_lines |= BIT(line);
		else if (icon->unit_lines & BIT(line))
			icon->unit_lines &= ~BIT(line);
		else
			continue;

		vklcd_canvas_draw_icon(canvas, glass, icon);
	}
}

static bool vklcd_icon_is_off(const struct vklcd_icon *icon, const struct vklcd_image *image)
{
	for (unsigned int i = 0; i < icon->nr_pixels; i++) {
		if (vklcd_image_test(image, icon->pixels[i]))
			return false;
	}

	return true;
}

/*
 * Replace the whole image with raw pixels. Text pixels and unit icons that are off in @image
 * are also cleared from @canvas->text and &vklcd_icon.unit_lines. Otherwise they would light
 * again the next time that an LED sharing their pixel changes.
 */
void vklcd_canvas_overwrite(struct vklcd_canvas *canvas, struct vklcd_glass *glass,
			    const struct vklcd_image *image)
{
	canvas->image = *image;

	for (unsigned int address = 0; address < VKLCD_MAX_ADDRESSES; address++)
		canvas->text.nibble[address] &= image->nibble[address];

	for (unsigned int i = 0; i < glass->nr_icons; i++) {
		if (vklcd_icon_is_off(&glass->icons[i], image))
			glass->icons[i].unit_lines = 0;
	}
	vklcd_canvas_rebuild_icon_mask(canvas, glass);
}
