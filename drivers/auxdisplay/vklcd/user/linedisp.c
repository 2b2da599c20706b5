// SPDX-License-Identifier: GPL-2.0
/*
 * Each line's message attribute, through linedisp.
 *
 * linedisp counts bytes: it gives a point a whole digit, cuts UTF-8 apart, and knows
 * nothing of half digits. So it serves here for its attributes only. The driver keeps a
 * copy of each message, lays it out, and scrolls it by a timer of its own.
 */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/overflow.h>
#include <linux/preempt.h>
#include <linux/slab.h>
#include <linux/sprintf.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/workqueue.h>

#include "../core/core.h"
#include "line-display.h"

#define VKLCD_RATE_POLL_MS	500

/**
 * struct vklcd_linedisp - one line's device. &vklcd.image_lock protects the fields that change.
 * @linedisp: the device, whose release frees this structure
 * @lcd: its display
 * @index: the number of the line
 * @ready: linedisp's boot message has been cleared, so updates now come from users
 * @text: the copy of the message, and the line that it is for
 * @scrolling: the message is scrolling, or would be at a rate other than 0
 * @rate_reported: linedisp calls update() for a new rate, which it does only if the message
 *	has more bytes than the line has digits. Otherwise the rate has to be polled.
 * @rate: the jiffies between steps, as last seen
 * @step: the step of scrolling that is on the glass
 * @next_step: the one after it
 * @step_time: when @step began, in jiffies
 * @step_work: makes the next step
 * @patterns: what was last drawn on each digit
 */
struct vklcd_linedisp {
	struct linedisp linedisp;
	struct vklcd *lcd;
	unsigned int index;
	bool ready;
	struct vklcd_text text;
	bool scrolling;
	bool rate_reported;
	unsigned int rate;
	unsigned int step;
	unsigned int next_step;
	unsigned long step_time;
	struct delayed_work step_work;
	u32 patterns[];
};

struct vklcd_font vklcd_line_font(const struct vklcd_linedisp *line)
{
	struct linedisp_map *map = line->linedisp.map;

	if (map->type == LINEDISP_MAP_SEG7)
		return (struct vklcd_font){ .seg7 = &map->map.seg7 };

	return (struct vklcd_font){ .seg14 = &map->map.seg14 };
}

static void vklcd_line_draw(struct vklcd_linedisp *line)
{
	struct vklcd *lcd = line->lcd;

	line->scrolling = !vklcd_layout_still(&line->text, lcd->align, line->patterns);
	if (line->scrolling)
		line->next_step = vklcd_layout_scroll(&line->text, line->step, line->patterns);

	vklcd_canvas_draw_text(&lcd->canvas, &line->text, line->patterns);
}

static void vklcd_line_step(struct vklcd_linedisp *line)
{
	line->step = line->next_step;
	line->step_time = jiffies;
	line->next_step = vklcd_layout_scroll(&line->text, line->step, line->patterns);

	vklcd_canvas_draw_text(&line->lcd->canvas, &line->text, line->patterns);
	vklcd_flush_soon(line->lcd);
}

/* Make a step if one is due or @at_once is set, and arm the timer for the next. */
static void vklcd_line_scroll(struct vklcd_linedisp *line, bool at_once)
{
	unsigned long delay = MAX_JIFFY_OFFSET;

	WRITE_ONCE(line->rate, READ_ONCE(line->linedisp.scroll_rate));

	if (!line->scrolling || (!line->rate && line->rate_reported)) {
		cancel_delayed_work(&line->step_work);
		return;
	}

	if (line->rate) {
		unsigned long elapsed = jiffies - line->step_time;

		if (at_once || elapsed >= line->rate) {
			vklcd_line_step(line);
			elapsed = 0;
		}
		delay = line->rate - elapsed;
	}
	if (!line->rate_reported)
		delay = min(delay, msecs_to_jiffies(VKLCD_RATE_POLL_MS));

	mod_delayed_work(system_power_efficient_wq, &line->step_work, delay);
}

static void vklcd_line_step_work(struct work_struct *work)
{
	struct vklcd_linedisp *line = container_of(work, struct vklcd_linedisp, step_work.work);

	scoped_guard(spinlock_irqsave, &line->lcd->image_lock)
		vklcd_line_scroll(line, false);
}

/* Show @message. The line takes ownership of its characters, and will free them. */
static void vklcd_line_show(struct vklcd_linedisp *line, const struct vklcd_message *message)
{
	struct vklcd *lcd = line->lcd;

	/*
	 * A reading that changes faster than it scrolls must not start over each time,
	 * or its first numerals would stand still and pass for the whole number.
	 */
	if (!line->scrolling || !READ_ONCE(line->linedisp.scroll_rate) ||
	    !vklcd_message_updates(message, &line->text.message)) {
		line->step = 0;
		line->step_time = jiffies;
	}

	kfree(line->text.message.chars);
	line->text.message = *message;

	vklcd_canvas_set_unit(&lcd->canvas, &lcd->glass, line->index, message->unit);
	vklcd_line_draw(line);
	vklcd_line_scroll(line, false);
	vklcd_flush_soon(lcd);
}

static void vklcd_line_take_message(struct vklcd_linedisp *line, const char *bytes, size_t len)
{
	u8 *chars = kmalloc(len, GFP_ATOMIC);
	struct vklcd *lcd = line->lcd;
	struct vklcd_message message;

	/* update() cannot fail, so without memory the line goes blank rather than stale. */
	vklcd_message_parse(&message, chars, bytes, chars ? len : 0, &lcd->glass, line->index);

	scoped_guard(spinlock_irqsave, &lcd->image_lock) {
		line->rate_reported = len > line->linedisp.num_chars;
		vklcd_line_show(line, &message);
	}
}

/*
 * linedisp does not say whether an update is for a new message or a new rate. A new
 * message has scroll_pos 0, and brings no change of a rate that linedisp reports.
 */
static bool vklcd_update_is_for_rate(const struct vklcd_linedisp *line)
{
	const struct linedisp *linedisp = &line->linedisp;

	if (linedisp->message_len && linedisp->scroll_pos)
		return true;

	return line->rate_reported && linedisp->scroll_rate &&
	       linedisp->scroll_rate != READ_ONCE(line->rate);
}

static void vklcd_line_update(struct linedisp *linedisp)
{
	struct vklcd_linedisp *line = container_of(linedisp, struct vklcd_linedisp, linedisp);

	/* Ignore the updates from linedisp's own scroll timer, which runs outside a task. */
	if (!in_task() || !READ_ONCE(line->ready))
		return;

	if (vklcd_update_is_for_rate(line)) {
		scoped_guard(spinlock_irqsave, &line->lcd->image_lock)
			vklcd_line_scroll(line, true);
	} else {
		vklcd_line_take_message(line, linedisp->message ?: "", linedisp->message_len);
	}
}

static int vklcd_line_get_map_type(struct linedisp *linedisp)
{
	struct vklcd_linedisp *line = container_of(linedisp, struct vklcd_linedisp, linedisp);

	for (unsigned int pos = 0; pos < line->text.line->nr_digits; pos++) {
		if (line->text.line->digits[pos].nr_segments > 7)
			return LINEDISP_MAP_SEG14;
	}

	return LINEDISP_MAP_SEG7;
}

static const struct linedisp_ops vklcd_linedisp_ops = {
	.get_map_type = vklcd_line_get_map_type,
	.update = vklcd_line_update,
};

/* Stop all scrolling before digits are drawn directly, or the next step would overwrite them. */
void vklcd_lines_stop(struct vklcd *lcd)
{
	lockdep_assert_held(&lcd->image_lock);

	for (unsigned int i = 0; i < VKLCD_MAX_LINES && lcd->linedisps[i]; i++)
		lcd->linedisps[i]->scrolling = false;
}

static bool vklcd_line_is_drawn_over(struct vklcd_linedisp *line)
{
	struct vklcd_canvas redrawn = line->lcd->canvas;

	vklcd_canvas_draw_text(&redrawn, &line->text, line->patterns);

	return memcmp(&redrawn.image, &line->lcd->canvas.image, sizeof(redrawn.image));
}

/* Lay a still message out again, unless ram or /dev/lcd has drawn over it. */
static void vklcd_line_realign(struct vklcd_linedisp *line)
{
	struct vklcd *lcd = line->lcd;

	if (!line->scrolling && !vklcd_line_is_drawn_over(line) &&
	    vklcd_layout_still(&line->text, lcd->align, line->patterns))
		vklcd_canvas_draw_text(&lcd->canvas, &line->text, line->patterns);
}

void vklcd_lines_align(struct vklcd *lcd, enum vklcd_align align)
{
	scoped_guard(spinlock_irqsave, &lcd->image_lock) {
		WRITE_ONCE(lcd->align, align);
		for (unsigned int i = 0; i < VKLCD_MAX_LINES && lcd->linedisps[i]; i++)
			vklcd_line_realign(lcd->linedisps[i]);
	}
}

static void vklcd_line_release(struct device *dev)
{
	struct vklcd_linedisp *line = container_of(dev, struct vklcd_linedisp, linedisp.dev);

	dev->type->release(dev);
	kfree(line->text.message.chars);
	kfree(line);
}

static void vklcd_line_unregister(void *data)
{
	struct vklcd_linedisp *line = data;
	struct device *dev = get_device(&line->linedisp.dev);
	struct vklcd *lcd = line->lcd;

	/* The display's attributes outlive its lines, and must no longer reach any of them. */
	scoped_guard(spinlock_irqsave, &lcd->image_lock)
		memset(lcd->linedisps, 0, sizeof(lcd->linedisps));

	linedisp_unregister(&line->linedisp);

	scoped_guard(spinlock_irqsave, &lcd->image_lock)
		line->scrolling = false;
	cancel_delayed_work_sync(&line->step_work);

	put_device(dev);
}

/*
 * linedisp starts with the kernel's version as its message, which a meter must not show as
 * a reading. It has no call to clear that, so store to the attribute as a user would. A
 * lone NUL is stored, because a message of no bytes would read back as "(null)".
 */
static int vklcd_line_clear_boot_message(struct vklcd_linedisp *line)
{
	struct device *dev = &line->linedisp.dev;

	if (!line->linedisp.message_len)
		return 0;

	for (struct attribute *const *attr = dev->type->groups[0]->attrs; *attr; attr++) {
		struct device_attribute *message = container_of(*attr, typeof(*message), attr);

		if (!strcmp((*attr)->name, "message"))
			return min_t(ssize_t, message->store(dev, message, "", 1), 0);
	}

	return 0;
}

/* Link the line, and line 0's attributes, from @parent, whose removal also removes the links. */
static int vklcd_line_link(struct vklcd_linedisp *line, struct device *parent)
{
	struct kobject *from = &parent->kobj, *to = &line->linedisp.dev.kobj;
	char name[sizeof("line4294967295")];
	int ret;

	snprintf(name, sizeof(name), "line%u", line->index);
	ret = sysfs_create_link(from, to, name);
	if (ret || line->index)
		return ret;

	ret = compat_only_sysfs_link_entry_to_kobj(from, to, "scroll_step_ms", NULL);
	if (ret)
		return ret;

	return compat_only_sysfs_link_entry_to_kobj(from, to, "message", NULL);
}

static int devm_vklcd_line_register(struct vklcd *lcd, struct device *parent, unsigned int index)
{
	unsigned int nr_digits = lcd->glass.lines[index]->nr_digits;
	struct vklcd_linedisp *line;
	int ret;

	line = kzalloc_flex(*line, patterns, nr_digits);
	if (!line)
		return -ENOMEM;

	line->lcd = lcd;
	line->index = index;
	line->text.line = lcd->glass.lines[index];
	INIT_DELAYED_WORK(&line->step_work, vklcd_line_step_work);

	ret = linedisp_register(&line->linedisp, parent, nr_digits, &vklcd_linedisp_ops);
	if (ret) {
		kfree(line);
		return ret;
	}

	/* A reference can keep the device past an unbind, so devm cannot free @line. */
	line->linedisp.dev.release = vklcd_line_release;
	ret = devm_add_action_or_reset(lcd->dev, vklcd_line_unregister, line);
	if (ret)
		return ret;

	ret = vklcd_line_clear_boot_message(line);
	if (ret)
		return ret;

	scoped_guard(spinlock_irqsave, &lcd->image_lock) {
		line->text.font = vklcd_line_font(line);
		WRITE_ONCE(line->ready, true);
		lcd->linedisps[index] = line;
	}

	return vklcd_line_link(line, parent);
}

int devm_vklcd_lines_register(struct vklcd *lcd, struct device *parent)
{
	for (unsigned int index = 0; index < lcd->glass.nr_lines; index++) {
		int ret = devm_vklcd_line_register(lcd, parent, index);

		if (ret)
			return ret;
	}

	return 0;
}

MODULE_IMPORT_NS("LINEDISP");
