// SPDX-License-Identifier: GPL-2.0
/*
 * Flushing: writing the wanted image to the chip. The rest of the driver draws on the
 * canvas and changes settings; a flush compares those with what the chip was last sent, and
 * sends the difference. Blinking, periodic refreshes and retries are all done by flushing.
 *
 * There is no regmap: most of these chips have commands rather than registers, and regmap's
 * cache cannot choose the cheapest frames as plan.c does.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/ratelimit.h>
#include <linux/string.h>
#include <linux/timer.h>
#include <linux/workqueue.h>

#include "core.h"

#define VKLCD_RETRY_MS		500
#define VKLCD_STOP_TRIES	3
#define VKLCD_CURSOR_PERIOD_MS	1000
/* The periodic refreshes of all displays on a bus may use at most 1/N of the bus's time. */
#define VKLCD_REFRESH_DUTY_DIVISOR	10

/* Use an unbound workqueue, as bit-banging would block a per-CPU one for milliseconds. */
#define vklcd_wq		system_dfl_wq

/* Forget what the chip was sent, so that the next flush resends all settings and all RAM. */
static void vklcd_invalidate_chip_cache(struct vklcd *lcd)
{
	if (lcd->state == VKLCD_READY)
		lcd->state = VKLCD_NEEDS_SETTINGS;
	memset(&lcd->cached, VKLCD_UNKNOWN, sizeof(lcd->cached));
}

/*
 * The chip may have lost power or been corrupted by noise. Make the next flush resend
 * everything, after a reset if that is safe for the chip (see &vklcd_ops.acknowledges).
 */
static void vklcd_mark_chip_for_reinit(struct vklcd *lcd)
{
	if (lcd->ops->acknowledges)
		lcd->state = VKLCD_NEEDS_RESET;
	vklcd_invalidate_chip_cache(lcd);
}

/*
 * Fill @pixels with the mask of the pixels to blink. If the chip can blink them in hardware,
 * set the period in @mode. Returns the period in ms for blinking in software, or 0 if no
 * software blinking is needed.
 */
static unsigned int vklcd_select_blink_method(struct vklcd *lcd, struct vklcd_mode *mode,
					      struct vklcd_image *pixels)
{
	unsigned int period_ms = lcd->blink_period_ms;

	if (!lcd->enabled || lcd->all_pixels != VKLCD_PIXELS_NORMAL)
		return 0;

	if (period_ms)
		*pixels = lcd->blink_mask;
	if (IS_ENABLED(CONFIG_VKLCD_CHARLCD) && lcd->cursor)
		vklcd_digit_draw(lcd->cursor, pixels, ~0);

	if (!memchr_inv(pixels, 0, sizeof(*pixels)))
		return 0;

	if (lcd->ops->can_blink && lcd->ops->can_blink(period_ms) &&
	    !memcmp(pixels, &lcd->drive.pixels, sizeof(*pixels))) {
		mode->blink_period_ms = period_ms;
		return 0;
	}

	return period_ms ?: VKLCD_CURSOR_PERIOD_MS;
}

/*
 * Clear the blinking pixels in @image during the second half of each blink period. Returns the
 * time in ms until they next toggle, or 0 if nothing blinks in software.
 */
static unsigned int vklcd_apply_blink(struct vklcd *lcd, struct vklcd_mode *mode,
				      struct vklcd_image *image)
{
	struct vklcd_image pixels = { };
	unsigned int period_ms = vklcd_select_blink_method(lcd, mode, &pixels);
	unsigned int phase_ms;

	if (period_ms != lcd->soft_blink_ms) {
		lcd->soft_blink_ms = period_ms;
		lcd->blink_start = jiffies;
	}
	if (!period_ms)
		return 0;

	phase_ms = jiffies_to_msecs(jiffies - lcd->blink_start) % period_ms;
	if (phase_ms < period_ms / 2)
		return period_ms / 2 - phase_ms;

	for (unsigned int address = 0; address < lcd->drive.addresses; address++)
		image->nibble[address] &= ~pixels.nibble[address];

	return period_ms - phase_ms;
}

/*
 * Compute the @mode and @image that the chip should have now. Returns the time in ms until
 * software blinking needs the next flush, or 0 if it needs none.
 */
static unsigned int vklcd_compose_mode_and_image(struct vklcd *lcd, struct vklcd_mode *mode,
						 struct vklcd_image *image)
{
	*mode = (struct vklcd_mode){ .on = lcd->enabled };

	scoped_guard(spinlock_irqsave, &lcd->image_lock) {
		*image = lcd->canvas.image;
	}

	if (lcd->ops->has_all_pixels)
		mode->all_pixels = lcd->all_pixels;
	else if (lcd->all_pixels == VKLCD_PIXELS_ON)
		*image = lcd->drive.pixels;
	else if (lcd->all_pixels == VKLCD_PIXELS_OFF)
		memset(image, 0, sizeof(*image));

	return vklcd_apply_blink(lcd, mode, image);
}

static int vklcd_send_settings(struct vklcd *lcd)
{
	int ret;

	if (lcd->state == VKLCD_NEEDS_RESET) {
		ret = lcd->ops->reset(lcd);
		if (ret)
			return ret;
		lcd->state = VKLCD_NEEDS_SETTINGS;
	}

	if (lcd->state == VKLCD_NEEDS_SETTINGS) {
		ret = lcd->ops->configure(lcd);
		if (ret)
			return ret;
		lcd->state = VKLCD_READY;
	}

	return 0;
}

int vklcd_send_image(struct vklcd *lcd, const struct vklcd_image *image)
{
	struct vklcd_run runs[VKLCD_MAX_ADDRESSES];
	unsigned int nr_runs = vklcd_plan(&lcd->costs, &lcd->cached, image, runs);

	for (unsigned int i = 0; i < nr_runs; i++) {
		int ret = lcd->ops->write(lcd, image, runs[i]);

		if (ret)
			return ret;
	}

	lcd->cached = *image;

	return 0;
}

static bool vklcd_needs_refresh(struct vklcd *lcd)
{
	/* No refresh is needed while the bus is failing, as each retry resends everything. */
	if (lcd->failing)
		return false;

	return lcd->refresh_ms && (lcd->enabled || (lcd->ops->busy && lcd->ops->busy(lcd)));
}

static void vklcd_arm_timers(struct vklcd *lcd, unsigned int due_ms)
{
	if (due_ms)
		mod_timer(&lcd->timer, jiffies + msecs_to_jiffies(due_ms));
	else
		timer_delete(&lcd->timer);

	if (vklcd_needs_refresh(lcd))
		queue_delayed_work(vklcd_wq, &lcd->refresh_work, msecs_to_jiffies(lcd->refresh_ms));
	else
		cancel_delayed_work(&lcd->refresh_work);
}

/**
 * vklcd_flush() - bring the chip up to date
 * @lcd: the display, whose lock the caller holds
 *
 * After an error everything is sent again, at intervals, until the bus is back.
 *
 * Return: 0 when the chip has all changes so far, or the bus's error.
 */
int vklcd_flush(struct vklcd *lcd)
{
	struct vklcd_image image;
	struct vklcd_mode mode;
	unsigned int due_ms;
	int ret;

	lockdep_assert_held(&lcd->lock);

	if (lcd->state == VKLCD_STOPPED)
		return -ESHUTDOWN;

	due_ms = vklcd_compose_mode_and_image(lcd, &mode, &image);

	/*
	 * A display that is off may have had no refresh for a long time, so resend everything
	 * when it is turned on again.
	 */
	if (mode.on && lcd->asleep)
		vklcd_mark_chip_for_reinit(lcd);
	lcd->asleep = !mode.on;

	ret = vklcd_send_settings(lcd);
	if (!ret && mode.on)
		ret = vklcd_send_image(lcd, &image);
	if (!ret)
		ret = lcd->ops->set_mode(lcd, &mode);

	if (ret) {
		if (!lcd->failing && __ratelimit(&lcd->error_limit))
			dev_err(lcd->dev, "bus error %d; will keep trying\n", ret);
		vklcd_mark_chip_for_reinit(lcd);
		due_ms = VKLCD_RETRY_MS;
	}
	lcd->failing = ret;

	vklcd_arm_timers(lcd, due_ms);

	return ret;
}
EXPORT_SYMBOL_NS_GPL(vklcd_flush, "VKLCD");

/* Schedule a flush; safe in any context. Changes made before the work runs share one flush. */
void vklcd_schedule_flush(struct vklcd *lcd)
{
	queue_work(vklcd_wq, &lcd->change_work);
}

/* Reset and configure the chip. Fails if an I2C NACK or a read-back shows that it is absent. */
int vklcd_detect_chip(struct vklcd *lcd)
{
	int ret;

	guard(mutex)(&lcd->lock);

	lcd->state = VKLCD_NEEDS_RESET;
	vklcd_invalidate_chip_cache(lcd);

	ret = vklcd_send_settings(lcd);
	if (ret)
		return ret;

	return vklcd_test_read_back(lcd);
}

static void vklcd_change_work(struct work_struct *work)
{
	struct vklcd *lcd = container_of(work, struct vklcd, change_work);

	guard(mutex)(&lcd->lock);

	/* While the bus is down, changes wait for the next retry. */
	if (!lcd->failing || !timer_pending(&lcd->timer))
		vklcd_flush(lcd);
}

static void vklcd_timer_expired(struct timer_list *timer)
{
	vklcd_schedule_flush(container_of(timer, struct vklcd, timer));
}

/*
 * Returns the delay in jiffies until the next refresh, given that the last one took @took_us.
 * The interval is stretched beyond refresh_ms if refreshes would otherwise use too much of the
 * bus's time.
 */
static unsigned long vklcd_next_refresh_delay(struct vklcd *lcd, s64 took_us)
{
	s64 period_us = took_us * VKLCD_REFRESH_DUTY_DIVISOR * vklcd_count_bus_displays(lcd->bus);

	period_us = max(period_us, (s64)lcd->refresh_ms * USEC_PER_MSEC);

	/* nsecs_to_jiffies() rounds down, so add a jiffy to keep the delay long enough. */
	return nsecs_to_jiffies((period_us - took_us) * NSEC_PER_USEC) + 1;
}

static void vklcd_refresh_work(struct work_struct *work)
{
	struct vklcd *lcd = container_of(work, struct vklcd, refresh_work.work);
	ktime_t start;

	guard(mutex)(&lcd->lock);

	if (lcd->state == VKLCD_STOPPED || !vklcd_needs_refresh(lcd))
		return;

	start = ktime_get();
	vklcd_update_corruption_count(lcd);
	vklcd_invalidate_chip_cache(lcd);
	vklcd_flush(lcd);

	if (vklcd_needs_refresh(lcd))
		mod_delayed_work(vklcd_wq, &lcd->refresh_work,
				 vklcd_next_refresh_delay(lcd, ktime_us_delta(ktime_get(), start)));
}

void vklcd_flush_init(struct vklcd *lcd)
{
	spin_lock_init(&lcd->image_lock);
	mutex_init(&lcd->lines_lock);
	mutex_init(&lcd->lock);
	ratelimit_default_init(&lcd->error_limit);
	INIT_WORK(&lcd->change_work, vklcd_change_work);
	timer_setup(&lcd->timer, vklcd_timer_expired, 0);
	INIT_DELAYED_WORK(&lcd->refresh_work, vklcd_refresh_work);
}

/* Start flushing after power-on (probe or resume). A stopped chip is first reset. */
int vklcd_flush_start(struct vklcd *lcd)
{
	guard(mutex)(&lcd->lock);

	if (lcd->state == VKLCD_STOPPED) {
		lcd->state = VKLCD_NEEDS_RESET;
		vklcd_invalidate_chip_cache(lcd);
	}

	return vklcd_flush(lcd);
}

/*
 * Put the chip into stand-by. No flush follows that could retry after a bus error, so retry
 * here, but only a few times, so that a dead bus cannot block a suspend.
 */
static void vklcd_stop_chip(struct vklcd *lcd)
{
	for (unsigned int tries = 0; tries < VKLCD_STOP_TRIES; tries++) {
		if (!lcd->ops->stop(lcd))
			return;
	}

	/* In VKLCD_NEEDS_RESET the bus was already failing, and that error has been logged. */
	if (lcd->state != VKLCD_NEEDS_RESET)
		dev_warn(lcd->dev, "cannot put the chip into stand-by\n");
}

/*
 * For retain-state-shutdown: send the image with blinking disabled, and stop the chip's other
 * functions (tone and timer), so that the image stays visible after the system halts.
 */
static int vklcd_retain_image(struct vklcd *lcd)
{
	int ret;

	lcd->blink_period_ms = 0;
	lcd->cursor = NULL;

	ret = vklcd_flush(lcd);
	if (ret || !lcd->ops->silence)
		return ret;

	return lcd->ops->silence(lcd);
}

/*
 * Stop all bus traffic, timers and work items. With @keep_image the display keeps showing its
 * image. Without it, or if sending the image fails, the chip is put into stand-by.
 */
void vklcd_flush_stop(struct vklcd *lcd, bool keep_image)
{
	scoped_guard(mutex, &lcd->lock) {
		if (lcd->state != VKLCD_STOPPED && (!keep_image || vklcd_retain_image(lcd)))
			vklcd_stop_chip(lcd);
		lcd->state = VKLCD_STOPPED;
	}

	/* In VKLCD_STOPPED a flush returns early, so it cannot rearm what is cancelled here. */
	timer_delete_sync(&lcd->timer);
	cancel_work_sync(&lcd->change_work);
	cancel_delayed_work_sync(&lcd->refresh_work);
}
