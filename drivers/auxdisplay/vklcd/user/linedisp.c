// SPDX-License-Identifier: GPL-2.0
/*
 * Each line's message attribute, through linedisp.
 *
 * linedisp's own scrolling counts bytes: it would give a point a whole digit, cut UTF-8 apart,
 * and know nothing of half digits. So the driver lays out and scrolls each message itself.
 */

#include <linux/array_size.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/sprintf.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/workqueue.h>

#include "../core/core.h"
#include "../glass/layout.h"
#include "line-display.h"

/**
 * struct vklcd_linedisp - one line's device. &vklcd.lines_lock protects the fields that change.
 * @linedisp: the device, whose release frees this structure
 * @lcd: its display
 * @index: the number of the line
 * @text: the parsed message, and the line that it is for
 * @scrolling: the message is scrolling, or would be at a rate other than 0
 * @rate: the jiffies between steps
 * @step: the current scroll offset, in digits
 * @next_step: the scroll step that follows @step
 * @step_time: when @step began, in jiffies
 * @step_work: the delayed work that scrolls by one step
 * @patterns: what was last drawn on each digit
 */
struct vklcd_linedisp {
	struct linedisp linedisp;
	struct vklcd *lcd;
	unsigned int index;
	struct vklcd_text text;
	bool scrolling;
	unsigned int rate;
	unsigned int step;
	unsigned int next_step;
	unsigned long step_time;
	struct delayed_work step_work;
	u32 patterns[];
};

static struct vklcd_linedisp *to_vklcd_line(struct linedisp *linedisp)
{
	return container_of(linedisp, struct vklcd_linedisp, linedisp);
}

struct vklcd_font vklcd_line_get_font(const struct vklcd_linedisp *line)
{
	struct linedisp_map *map = line->linedisp.map;

	if (map->type == LINEDISP_MAP_SEG7)
		return (struct vklcd_font){ .seg7 = &map->map.seg7 };

	return (struct vklcd_font){ .seg14 = &map->map.seg14 };
}

/* Lay out a new message and draw it. Its unit is drawn with it, so no flush sends only one. */
static void vklcd_line_draw(struct vklcd_linedisp *line)
{
	struct vklcd *lcd = line->lcd;

	line->scrolling = !vklcd_layout_static(&line->text, lcd->align, line->patterns);
	if (line->scrolling)
		line->next_step = vklcd_layout_scroll(&line->text, line->step, line->patterns);

	scoped_guard(spinlock_irqsave, &lcd->image_lock) {
		vklcd_canvas_set_unit(&lcd->canvas, &lcd->glass, line->index,
				      line->text.message.unit);
		vklcd_canvas_draw_text(&lcd->canvas, &line->text, line->patterns);
	}
}

/* Draw the same message again, after &vklcd_linedisp.patterns has changed. */
static void vklcd_line_redraw(struct vklcd_linedisp *line)
{
	scoped_guard(spinlock_irqsave, &line->lcd->image_lock)
		vklcd_canvas_draw_text(&line->lcd->canvas, &line->text, line->patterns);
}

static void vklcd_line_scroll_one_step(struct vklcd_linedisp *line)
{
	line->step = line->next_step;
	line->step_time = jiffies;
	line->next_step = vklcd_layout_scroll(&line->text, line->step, line->patterns);

	vklcd_line_redraw(line);
	vklcd_schedule_flush(line->lcd);
}

/*
 * Scroll by one step if a step is due or @at_once is set, and schedule the next step. If the
 * line is not scrolling, cancel any pending step instead.
 */
static void vklcd_line_update_scrolling(struct vklcd_linedisp *line, bool at_once)
{
	unsigned long elapsed = jiffies - line->step_time;
	/* An unregistered line may be freed at any time, so its work must not be queued. */
	bool registered = line->lcd->linedisps[line->index];

	if (!line->scrolling || !line->rate || !registered) {
		cancel_delayed_work(&line->step_work);
		return;
	}

	if (at_once || elapsed >= line->rate) {
		vklcd_line_scroll_one_step(line);
		elapsed = 0;
	}

	mod_delayed_work(system_power_efficient_wq, &line->step_work, line->rate - elapsed);
}

static void vklcd_line_step_work(struct work_struct *work)
{
	struct vklcd_linedisp *line = container_of(work, struct vklcd_linedisp, step_work.work);

	guard(mutex)(&line->lcd->lines_lock);
	vklcd_line_update_scrolling(line, false);
}

/* Show @message. The line takes ownership of its characters, and will free them. */
static void vklcd_line_show_message(struct vklcd_linedisp *line,
				    const struct vklcd_message *message)
{
	struct vklcd *lcd = line->lcd;

	/*
	 * Restart scrolling, unless the new message only updates the value that is scrolling.
	 * If a value that changes faster than the scroll rate restarted each time, only its
	 * leading numerals would ever be visible, and would be mistaken for the whole number.
	 */
	if (!line->scrolling || !line->rate ||
	    !vklcd_message_is_update(message, &line->text.message)) {
		line->step = 0;
		line->step_time = jiffies;
	}

	kfree(line->text.message.chars);
	line->text.message = *message;

	vklcd_line_draw(line);
	vklcd_line_update_scrolling(line, false);
	vklcd_schedule_flush(lcd);
}

/* Show the UTF-8 text @bytes as the line's message. Returns 0 or -ENOMEM. */
int vklcd_line_show_text(struct vklcd_linedisp *line, const char *bytes, size_t len)
{
	u8 *chars = kmalloc(len, GFP_KERNEL);
	struct vklcd *lcd = line->lcd;
	struct vklcd_message message;

	if (!chars)
		return -ENOMEM;

	vklcd_message_parse(&message, chars, bytes, len, &lcd->glass, line->index);

	guard(mutex)(&lcd->lines_lock);
	line->text.font = vklcd_line_get_font(line);
	line->rate = READ_ONCE(line->linedisp.scroll_rate);
	vklcd_line_show_message(line, &message);

	return 0;
}

static int vklcd_line_set_message(struct linedisp *linedisp, const char *bytes, size_t len)
{
	struct vklcd_linedisp *line = to_vklcd_line(linedisp);

	vklcd_rows_draw_pending(line->lcd);

	return vklcd_line_show_text(line, bytes, len);
}

static void vklcd_line_set_scroll_rate(struct linedisp *linedisp)
{
	struct vklcd_linedisp *line = to_vklcd_line(linedisp);

	guard(mutex)(&line->lcd->lines_lock);
	line->rate = linedisp->scroll_rate;
	vklcd_line_update_scrolling(line, true);
}

/* Replace linedisp's boot message, the kernel version, which would look like a measured value. */
static const char *vklcd_line_get_boot_message(struct linedisp *linedisp)
{
	return to_vklcd_line(linedisp)->text.line->default_message ?: "";
}

static int vklcd_line_get_map_type(struct linedisp *linedisp)
{
	struct vklcd_linedisp *line = to_vklcd_line(linedisp);

	for (unsigned int pos = 0; pos < line->text.line->nr_digits; pos++) {
		if (line->text.line->digits[pos].nr_segments > 7)
			return LINEDISP_MAP_SEG14;
	}

	return LINEDISP_MAP_SEG7;
}

static void vklcd_line_release(struct linedisp *linedisp)
{
	struct vklcd_linedisp *line = to_vklcd_line(linedisp);

	kfree(line->text.message.chars);
	kfree(line);
}

static const struct linedisp_ops vklcd_linedisp_ops = {
	.get_map_type = vklcd_line_get_map_type,
	.get_boot_message = vklcd_line_get_boot_message,
	.set_message = vklcd_line_set_message,
	.set_scroll_rate = vklcd_line_set_scroll_rate,
	.release = vklcd_line_release,
};

/*
 * Stop all lines from scrolling. Call this before drawing directly on the canvas, or the next
 * scroll step would overwrite what was drawn.
 */
void vklcd_lines_stop_scrolling(struct vklcd *lcd)
{
	guard(mutex)(&lcd->lines_lock);

	for (unsigned int i = 0; i < VKLCD_MAX_LINES && lcd->linedisps[i]; i++)
		lcd->linedisps[i]->scrolling = false;
}

/*
 * At shutdown, blank every line that is scrolling. Otherwise a retained image would show part
 * of a long number, which could be mistaken for the whole number.
 */
void vklcd_lines_blank_if_scrolling(struct vklcd *lcd)
{
	static const struct vklcd_message nothing = { .chars = ZERO_SIZE_PTR };

	guard(mutex)(&lcd->lines_lock);

	for (unsigned int i = 0; i < VKLCD_MAX_LINES && lcd->linedisps[i]; i++) {
		if (lcd->linedisps[i]->scrolling)
			vklcd_line_show_message(lcd->linedisps[i], &nothing);
	}
}

static bool vklcd_line_is_overwritten(struct vklcd_linedisp *line)
{
	struct vklcd_canvas redrawn;
	struct vklcd_image shown;

	scoped_guard(spinlock_irqsave, &line->lcd->image_lock)
		redrawn = line->lcd->canvas;

	shown = redrawn.image;
	vklcd_canvas_draw_text(&redrawn, &line->text, line->patterns);

	return memcmp(&redrawn.image, &shown, sizeof(shown));
}

/*
 * Redraw a non-scrolling message with the current alignment, unless the "ram" attribute or
 * /dev/lcd has overwritten the line since the message was drawn.
 */
static void vklcd_line_realign(struct vklcd_linedisp *line)
{
	struct vklcd *lcd = line->lcd;

	if (!line->scrolling && !vklcd_line_is_overwritten(line) &&
	    vklcd_layout_static(&line->text, lcd->align, line->patterns))
		vklcd_line_redraw(line);
}

static const char *const vklcd_align_names[] = {
	[VKLCD_ALIGN_AUTO] = "auto",
	[VKLCD_ALIGN_LEFT] = "left",
	[VKLCD_ALIGN_RIGHT] = "right",
};

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vklcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", vklcd_align_names[READ_ONCE(lcd->align)]);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	int align = vklcd_parse_choice(buf, vklcd_align_names, ARRAY_SIZE(vklcd_align_names));
	struct vklcd *lcd = dev_get_drvdata(dev);

	if (align < 0)
		return align;

	guard(mutex)(&lcd->lock);

	scoped_guard(mutex, &lcd->lines_lock) {
		WRITE_ONCE(lcd->align, align);
		for (unsigned int i = 0; i < VKLCD_MAX_LINES && lcd->linedisps[i]; i++)
			vklcd_line_realign(lcd->linedisps[i]);
	}

	return vklcd_finish_store(lcd, count);
}
static DEVICE_ATTR_RW(align);

static struct attribute *vklcd_lines_attrs[] = {
	&dev_attr_align.attr,
	NULL
};

const struct attribute_group vklcd_lines_group = {
	.attrs = vklcd_lines_attrs,
};

static void vklcd_line_unregister(void *data)
{
	struct vklcd_linedisp *line = data;
	struct vklcd *lcd = line->lcd;

	/*
	 * The display's sysfs attributes are removed only after its lines, so clear the
	 * pointers through which those attributes could reach a freed line.
	 */
	scoped_guard(mutex, &lcd->lines_lock)
		memset(lcd->linedisps, 0, sizeof(lcd->linedisps));

	cancel_delayed_work_sync(&line->step_work);
	linedisp_unregister(&line->linedisp);
}

/*
 * Create the sysfs link "lineN" from the display's class device @parent to the line. For line
 * 0, also link "message", "num_chars" and "scroll_step_ms" directly into @parent. The links need
 * no cleanup, as they are removed together with @parent.
 */
static int vklcd_line_create_links(struct vklcd_linedisp *line, struct device *parent)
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

	/* An older linedisp has no num_chars. */
	ret = compat_only_sysfs_link_entry_to_kobj(from, to, "num_chars", NULL);
	if (ret && ret != -ENOENT)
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
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(lcd->dev, vklcd_line_unregister, line);
	if (ret)
		return ret;

	scoped_guard(mutex, &lcd->lines_lock) {
		lcd->linedisps[index] = line;
		vklcd_line_update_scrolling(line, false);
	}

	return vklcd_line_create_links(line, parent);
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
