// SPDX-License-Identifier: GPL-2.0
/* Icons and gauges as LED class devices */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/jiffies.h>
#include <linux/leds.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/sprintf.h>
#include <linux/workqueue.h>

#include "../core/core.h"

#define VKLCD_LED_FLUSH_MS	20

/**
 * struct vklcd_leds - what the LEDs of one display share
 * @lcd: the display
 * @flush_work: asks for a flush
 * @flush_time: when @flush_work last ran, in jiffies
 */
struct vklcd_leds {
	struct vklcd *lcd;
	struct delayed_work flush_work;
	unsigned long flush_time;
};

struct vklcd_led {
	struct led_classdev cdev;
	struct vklcd_leds *leds;
	struct vklcd_icon *icon;
};

static void vklcd_leds_flush_work(struct work_struct *work)
{
	struct vklcd_leds *leds = container_of(work, struct vklcd_leds, flush_work.work);

	WRITE_ONCE(leds->flush_time, jiffies);
	vklcd_schedule_flush(leds->lcd);
}

/*
 * Flush at most once in VKLCD_LED_FLUSH_MS, since a trigger may fire at any rate. The CPU trigger
 * even fires because of a flush: entering idle changes the LED, and an immediate flush would end
 * that idle, for ever.
 */
static void vklcd_leds_schedule_flush(struct vklcd_leds *leds)
{
	unsigned long elapsed = jiffies - READ_ONCE(leds->flush_time);
	unsigned long interval = msecs_to_jiffies(VKLCD_LED_FLUSH_MS);

	queue_delayed_work(system_dfl_wq, &leds->flush_work, interval - min(elapsed, interval));
}

static void vklcd_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct vklcd_led *led = container_of(cdev, struct vklcd_led, cdev);
	struct vklcd *lcd = led->leds->lcd;

	scoped_guard(spinlock_irqsave, &lcd->image_lock) {
		led->icon->level = brightness;
		vklcd_canvas_draw_icon(&lcd->canvas, &lcd->glass, led->icon);
	}

	vklcd_leds_schedule_flush(led->leds);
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

static int devm_vklcd_led_register(struct vklcd_leds *leds, struct vklcd_icon *icon)
{
	struct led_init_data init_data = { .fwnode = icon->node };
	char pins[sizeof(":65535-65535")];
	struct vklcd *lcd = leds->lcd;
	struct vklcd_led *led;
	int ret;

	led = devm_kzalloc(lcd->dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->leds = leds;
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
	struct vklcd_leds *leds;
	int ret;

	leds = devm_kzalloc(lcd->dev, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return -ENOMEM;

	leds->lcd = lcd;
	ret = devm_delayed_work_autocancel(lcd->dev, &leds->flush_work, vklcd_leds_flush_work);

	for (unsigned int i = 0; i < lcd->glass.nr_icons && !ret; i++)
		ret = devm_vklcd_led_register(leds, &lcd->glass.icons[i]);

	return ret;
}
