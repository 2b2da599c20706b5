// SPDX-License-Identifier: GPL-2.0
/* Icons and gauges as LED class devices */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/sprintf.h>

#include "../core/core.h"

struct vklcd_led {
	struct led_classdev cdev;
	struct vklcd *lcd;
	struct vklcd_icon *icon;
};

static void vklcd_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct vklcd_led *led = container_of(cdev, struct vklcd_led, cdev);
	struct vklcd *lcd = led->lcd;

	scoped_guard(spinlock_irqsave, &lcd->image_lock) {
		led->icon->level = brightness;
		vklcd_canvas_draw_icon(&lcd->canvas, &lcd->glass, led->icon);
	}

	vklcd_schedule_paced_flush(lcd);
}

/*
 * On unregistering, the LED core removes the LED's trigger first and its sysfs files
 * later. A trigger that a user set in between would be left pointing at freed memory.
 */
static void vklcd_led_disable_sysfs(void *data)
{
	struct led_classdev *cdev = data;

	guard(mutex)(&cdev->led_access);
	led_sysfs_disable(cdev);
}

static int devm_vklcd_led_register(struct vklcd *lcd, struct vklcd_icon *icon)
{
	struct led_init_data init_data = { .fwnode = icon->node };
	char pins[sizeof(":65535-65535")];
	struct vklcd_led *led;
	int ret;

	led = devm_kzalloc(lcd->dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->lcd = lcd;
	led->icon = icon;
	led->cdev.max_brightness = icon->is_gauge ? icon->nr_pixels : 1;
	led->cdev.brightness_set = vklcd_led_set;

	/*
	 * An LED with a label is named by that label alone. Any other name starts with the
	 * display's name, and by default ends with the SEG and COM of the icon's first pixel.
	 */
	if (!fwnode_property_present(icon->node, "label")) {
		snprintf(pins, sizeof(pins), ":%u-%u", icon->pixels[0] / lcd->drive.pixels_per_seg,
			 icon->pixels[0] % lcd->drive.pixels_per_seg);
		init_data.devicename = lcd->name;
		init_data.devname_mandatory = true;
		init_data.default_label = pins;
	}

	/* The default state "keep" counts as "off", since the probe has cleared RAM. */
	if (led_init_default_state_get(icon->node) == LEDS_DEFSTATE_ON) {
		led->cdev.brightness = led->cdev.max_brightness;
		vklcd_led_set(&led->cdev, led->cdev.brightness);
	}

	ret = devm_led_classdev_register_ext(lcd->dev, &led->cdev, &init_data);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "%pfw: cannot register the LED\n", icon->node);

	return devm_add_action_or_reset(lcd->dev, vklcd_led_disable_sysfs, &led->cdev);
}

int devm_vklcd_leds_register(struct vklcd *lcd)
{
	for (unsigned int i = 0; i < lcd->glass.nr_icons; i++) {
		int ret = devm_vklcd_led_register(lcd, &lcd->glass.icons[i]);

		if (ret)
			return ret;
	}

	return 0;
}
