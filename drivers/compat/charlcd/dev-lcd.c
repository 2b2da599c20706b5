// SPDX-License-Identifier: GPL-2.0
/*
 * A private charlcd: the device /dev/lcd, and the escape sequences that suit segment glass.
 *
 * Unlike the kernel's charlcd, it pins its module while the device is open, and serializes
 * writes. It also passes every "display on" to the driver, even if the display seems to be on
 * already, since the display may have been turned off through sysfs.
 */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/ctype.h>
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "charlcd.h"

#define ESCAPE		0x1b
/* The maximum length of an escape sequence, not counting the ESC */
#define MAX_ESCAPE_LEN	24
/* Coordinates are clamped to this while parsing, to avoid overflow. No glass is this large. */
#define MAX_COORDINATE	10000

struct dev_lcd {
	struct charlcd charlcd;
	struct miscdevice misc;

	/* Protects the fields below, and is held across each call into the driver. */
	struct mutex lock;
	bool is_open;
	bool was_opened;
	bool in_escape;
	unsigned int escape_len;
	char escape[MAX_ESCAPE_LEN + 1];
};

static void move_cursor_to(struct charlcd *charlcd, unsigned long x, unsigned long y)
{
	charlcd->addr.x = x;
	charlcd->addr.y = y;
	charlcd->ops->gotoxy(charlcd, x, y);
}

static void step_cursor(struct charlcd *charlcd, enum charlcd_shift_dir dir)
{
	if (!charlcd->ops->shift_cursor(charlcd, dir))
		charlcd->addr.x += dir == CHARLCD_SHIFT_LEFT ? -1 : 1;
}

static void print(struct charlcd *charlcd, u8 byte)
{
	if (!charlcd->ops->print(charlcd, byte))
		charlcd->addr.x++;
}

static void clear(struct charlcd *charlcd)
{
	charlcd->ops->clear_display(charlcd);
	move_cursor_to(charlcd, 0, 0);
}

/* Blank the line from the cursor on, and then go to @x and @y. */
static void clear_to_end_of_line(struct charlcd *charlcd, unsigned long x, unsigned long y)
{
	for (unsigned long column = charlcd->addr.x; column < charlcd->width; column++)
		print(charlcd, ' ');
	move_cursor_to(charlcd, x, y);
}

/* @text is any number of "xN" and "yN", and then a semicolon. Anything else is ignored. */
static void handle_goto_escape(struct charlcd *charlcd, const char *text)
{
	unsigned long x = charlcd->addr.x, y = charlcd->addr.y;

	while ((*text == 'x' || *text == 'y') && isdigit(text[1])) {
		unsigned long *axis = *text++ == 'x' ? &x : &y;

		for (*axis = 0; isdigit(*text); text++)
			*axis = min_t(unsigned long, *axis * 10 + *text - '0', MAX_COORDINATE);
	}

	if (*text == ';')
		move_cursor_to(charlcd, x, y);
}

/* Handle the @text that follows "ESC [ L". Returns false if the sequence is not yet complete. */
static bool handle_lcd_escape(struct charlcd *charlcd, char *text)
{
	const struct charlcd_ops *ops = charlcd->ops;

	switch (*text) {
	case '\0':
		return false;
	case 'x':
	case 'y':
		if (!strchr(text, ';'))
			return false;
		handle_goto_escape(charlcd, text);
		break;
	case 'G':
		return ops->redefine_char(charlcd, text);
	case 'D':
	case 'd':
		ops->display(charlcd, *text == 'D' ? CHARLCD_ON : CHARLCD_OFF);
		break;
	case 'B':
	case 'b':
		ops->blink(charlcd, *text == 'B' ? CHARLCD_ON : CHARLCD_OFF);
		break;
	case 'l':
	case 'r':
		step_cursor(charlcd, *text == 'l' ? CHARLCD_SHIFT_LEFT : CHARLCD_SHIFT_RIGHT);
		break;
	case 'L':
	case 'R':
		ops->shift_display(charlcd,
				   *text == 'L' ? CHARLCD_SHIFT_LEFT : CHARLCD_SHIFT_RIGHT);
		break;
	case 'k':
		clear_to_end_of_line(charlcd, charlcd->addr.x, charlcd->addr.y);
		break;
	case 'I':
		ops->init_display(charlcd);
		break;
	}

	return true;
}

/* Handle the @text that follows ESC. Returns false if the sequence is not yet complete. */
static bool handle_escape(struct charlcd *charlcd, char *text, unsigned int len)
{
	if (str_has_prefix(text, "[L"))
		return handle_lcd_escape(charlcd, text + strlen("[L"));

	if (!strcmp(text, "[2J"))
		clear(charlcd);
	else if (!strcmp(text, "[H"))
		move_cursor_to(charlcd, 0, 0);

	/* Other sequences, such as colours, are skipped up to their final byte (ECMA-48). */
	if (text[0] == '[')
		return len > 1 && text[len - 1] >= '@';

	return text[len - 1] >= '0';
}

static void handle_byte(struct dev_lcd *lcd, u8 byte)
{
	struct charlcd *charlcd = &lcd->charlcd;

	/* A newline ends any escape, so that a broken one cannot swallow the next line of text. */
	if (lcd->in_escape && byte != '\n') {
		lcd->escape[lcd->escape_len++] = byte;
		lcd->escape[lcd->escape_len] = '\0';
		lcd->in_escape = !handle_escape(charlcd, lcd->escape, lcd->escape_len) &&
				 lcd->escape_len < MAX_ESCAPE_LEN;
		return;
	}

	lcd->in_escape = byte == ESCAPE;
	lcd->escape_len = 0;

	switch (byte) {
	case ESCAPE:
		break;
	case '\f':
		clear(charlcd);
		break;
	case '\r':
		move_cursor_to(charlcd, 0, charlcd->addr.y);
		break;
	case '\n':
		clear_to_end_of_line(charlcd, 0, (charlcd->addr.y + 1) % charlcd->height);
		break;
	case '\b':
		step_cursor(charlcd, CHARLCD_SHIFT_LEFT);
		print(charlcd, ' ');
		step_cursor(charlcd, CHARLCD_SHIFT_LEFT);
		break;
	default:
		print(charlcd, byte == '\t' ? ' ' : byte);
	}
}

static struct dev_lcd *to_dev_lcd(struct file *file)
{
	return container_of(file->private_data, struct dev_lcd, misc);
}

/* Each byte may wait for the bus, so a fatal signal ends a long write early. */
static ssize_t dev_lcd_write(struct file *file, const char __user *bytes, size_t count,
			     loff_t *pos)
{
	struct dev_lcd *lcd = to_dev_lcd(file);

	guard(mutex)(&lcd->lock);

	for (size_t done = 0; done < count; done++) {
		char byte;

		if (get_user(byte, &bytes[done]))
			return done ?: -EFAULT;
		if (fatal_signal_pending(current))
			return done ?: -EINTR;

		handle_byte(lcd, byte);
		cond_resched();
	}

	return count;
}

/* As in the kernel's charlcd, one program at a time may open the device, and only to write. */
static int dev_lcd_open(struct inode *inode, struct file *file)
{
	struct dev_lcd *lcd = to_dev_lcd(file);

	if (READ_ONCE(lcd->is_open))
		return -EBUSY;
	if (file->f_mode & FMODE_READ)
		return -EPERM;

	/* The misc core serializes open() calls, so the unlocked check of is_open cannot race. */
	guard(mutex)(&lcd->lock);

	WRITE_ONCE(lcd->is_open, true);
	if (!lcd->was_opened)
		clear(&lcd->charlcd);
	lcd->was_opened = true;

	return nonseekable_open(inode, file);
}

static int dev_lcd_release(struct inode *inode, struct file *file)
{
	WRITE_ONCE(to_dev_lcd(file)->is_open, false);

	return 0;
}

static const struct file_operations dev_lcd_fops = {
	.owner = THIS_MODULE,
	.open = dev_lcd_open,
	.release = dev_lcd_release,
	.write = dev_lcd_write,
};

struct charlcd *charlcd_alloc(unsigned int extra_bytes)
{
	struct dev_lcd *lcd = kzalloc_obj(*lcd);

	if (!lcd)
		return NULL;

	mutex_init(&lcd->lock);
	lcd->misc.name = "lcd";
	lcd->misc.minor = LCD_MINOR;
	lcd->misc.fops = &dev_lcd_fops;

	return &lcd->charlcd;
}

void charlcd_free(struct charlcd *charlcd)
{
	kfree(container_of(charlcd, struct dev_lcd, charlcd));
}

/* Returns -EBUSY, and changes nothing, if another driver has /dev/lcd. */
int charlcd_register(struct charlcd *charlcd)
{
	return misc_register(&container_of(charlcd, struct dev_lcd, charlcd)->misc);
}

/* The driver calls this only as its module is removed, so the device cannot be open. */
int charlcd_unregister(struct charlcd *charlcd)
{
	misc_deregister(&container_of(charlcd, struct dev_lcd, charlcd)->misc);

	return 0;
}
