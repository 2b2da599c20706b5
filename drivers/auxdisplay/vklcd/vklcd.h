/* SPDX-License-Identifier: GPL-2.0 */
/* The interface between the core of the Vinka segment-LCD driver and a command set */

#ifndef VKLCD_H
#define VKLCD_H

#include <linux/bits.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>
#include <linux/timer.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "core/chip.h"
#include "core/drive.h"
#include "core/plan.h"
#include "core/property.h"
#include "glass/canvas.h"

#define VKLCD_MAX_GROUPS	5

struct attribute_group;
struct clk;
struct device;
struct regulator;
struct vklcd;
struct vklcd_linedisp;

enum vklcd_all_pixels {
	VKLCD_PIXELS_NORMAL,
	VKLCD_PIXELS_ON,
	VKLCD_PIXELS_OFF,
};

/**
 * struct vklcd_mode - how the chip is to show its RAM
 * @on: false for stand-by
 * @all_pixels: force all pixels on or off; always normal without &vklcd_ops.has_all_pixels
 * @blink_period_ms: 0, or a period that &vklcd_ops.can_blink accepted
 */
struct vklcd_mode {
	bool on;
	enum vklcd_all_pixels all_pixels;
	unsigned int blink_period_ms;
};

/**
 * struct vklcd_ops - the callbacks of a command set. Bus access runs under &vklcd.lock.
 * @reset: bring a chip in any state to stand-by
 * @configure: send the fixed settings without disturbing the image, and
 *	make the next @set_mode send everything
 * @write: write one run of @ram
 * @read: read all RAM; needed only if &vklcd.readable is set
 * @set_mode: send the mode and all other settings that the chip does not have yet
 * @stop: go to stand-by, and keep off the bus until the next @reset
 * @silence: optional; like @stop, but keep showing the image
 * @busy: optional; whether the chip needs refreshes even while the display is off
 * @can_blink: optional; whether the chip can blink all pixels at this period
 * @has_all_pixels: the chip can light or darken all pixels by itself
 * @acknowledges: the chip answers each frame, so a bus error may mean that it lost power.
 *	The core then calls @reset, so such a chip must have no tone or timer to disturb.
 */
struct vklcd_ops {
	int (*reset)(struct vklcd *lcd);
	int (*configure)(struct vklcd *lcd);
	int (*write)(struct vklcd *lcd, const struct vklcd_image *ram, struct vklcd_run run);
	int (*read)(struct vklcd *lcd, struct vklcd_image *ram);
	int (*set_mode)(struct vklcd *lcd, const struct vklcd_mode *mode);
	int (*stop)(struct vklcd *lcd);
	int (*silence)(struct vklcd *lcd);
	bool (*busy)(struct vklcd *lcd);
	bool (*can_blink)(unsigned int period_ms);
	bool has_all_pixels;
	bool acknowledges;
};

/* Statistics for debugfs, which reads them without a lock */
struct vklcd_counters {
	unsigned long frames;
	unsigned long clocks;
	unsigned long errors;
	unsigned long resends;
	unsigned long overruns;
	unsigned long corruptions;
};

enum vklcd_chip_state {
	VKLCD_STOPPED,
	VKLCD_NEEDS_RESET,
	VKLCD_NEEDS_SETTINGS,
	VKLCD_READY,
};

/* The state of one display. Each command set embeds this in its private structure. */
struct vklcd {
	/* Set by vklcd_setup() */
	struct device *dev;
	const struct vklcd_chip *chip;
	const struct vklcd_ops *ops;
	struct vklcd_drive drive;

	/*
	 * Set by the command set. @bus is an opaque cookie: displays that have the same value
	 * share a bus, and their refreshes share its bandwidth.
	 */
	const void *bus;
	struct vklcd_bus_costs costs;
	bool readable;

	/* Fixed once the display has started */
	char name[VKLCD_NAME_SIZE];
	struct list_head list;
	const struct attribute_group *groups[VKLCD_MAX_GROUPS + 1];
	struct vklcd_glass glass;
	bool retain;				/* the image stays when the system halts */
	struct regulator *vdd;
	struct clk *clock;

	/*
	 * Protects @align, @linedisps and the state of each line. Text is laid out under this
	 * lock, so that a long message does not keep interrupts off.
	 */
	struct mutex lines_lock;
	struct vklcd_linedisp *linedisps[VKLCD_MAX_LINES];
	enum vklcd_align align;

	/* Protects @canvas. A spinlock, as LED triggers may set an icon from interrupt context. */
	spinlock_t image_lock;
	struct vklcd_canvas canvas;

	/* Protects the fields from @state to @refresh_ms, and serializes the calls to @ops. */
	struct mutex lock;
	enum vklcd_chip_state state;
	struct vklcd_image cached;		/* what the chip's RAM was last sent */
	bool powered;
	bool failing;				/* the last flush met a bus error */
	bool enabled;
	bool asleep;				/* the last flush left the display off */
	enum vklcd_all_pixels all_pixels;
	struct vklcd_image blink_mask;
	const struct vklcd_digit *cursor;	/* the digit that /dev/lcd blinks, or NULL */
	unsigned int blink_period_ms;
	unsigned int soft_blink_ms;		/* the period of software blinking, or 0 */
	unsigned long blink_start;		/* when software blinking began, in jiffies */
	unsigned int refresh_ms;

	struct work_struct change_work;
	struct timer_list timer;		/* for the next blink or retry */
	struct delayed_work refresh_work;
	struct vklcd_counters counters;
	/*
	 * Rate limit for error messages. It is per display, so that a flood of errors from one
	 * display cannot suppress the messages of another.
	 */
	struct ratelimit_state error_limit;
};

/*
 * A bus driver's probe calls the next three functions in this order. It fills in the command
 * set's fields before the second, and adds its own attributes before the third.
 */
int vklcd_setup(struct vklcd *lcd, struct device *dev, const struct vklcd_chip *chip,
		const struct vklcd_ops *ops);
int devm_vklcd_start(struct vklcd *lcd);
int devm_vklcd_publish(struct vklcd *lcd);

void vklcd_add_attributes(struct vklcd *lcd, const struct attribute_group *group);
void vklcd_shutdown(struct device *dev);
extern const struct dev_pm_ops vklcd_pm_ops;

int vklcd_flush(struct vklcd *lcd);
void vklcd_schedule_flush(struct vklcd *lcd);

#ifdef CONFIG_VKLCD_DEBUG
void vklcd_count_frame(struct vklcd *lcd, const u8 *bytes, size_t len, unsigned int clocks,
		       int error);
#else
static inline void vklcd_count_frame(struct vklcd *lcd, const u8 *bytes, size_t len,
				     unsigned int clocks, int error) { }
#endif

ssize_t vklcd_finish_store(struct vklcd *lcd, size_t count);
int vklcd_parse_number(const char *buf, unsigned int *value);
int vklcd_parse_choice(const char *buf, const char *const *choices, size_t nr_choices);

#endif
