// SPDX-License-Identifier: GPL-2.0
/*
 * A display as /dev/lcd, through charlcd.
 *
 * charlcd has one global display, and a write through a file that is still open after
 * charlcd_unregister() dereferences a NULL pointer. So /dev/lcd stays registered from its
 * first use until this module is removed, and displays attach to it and detach.
 */

#include <linux/cleanup.h>
#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/moduleparam.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/reboot.h>
#include <linux/string.h>

#include "../core/core.h"
#include "../glass/layout.h"
#include "../glass/reread.h"
#include "../glass/unicode.h"
#include "charlcd.h"
#include "charlcd-rows.h"

static char vklcd_charlcd_label[VKLCD_NAME_SIZE];
module_param_string(charlcd, vklcd_charlcd_label, sizeof(vklcd_charlcd_label), 0444);
MODULE_PARM_DESC(charlcd, "Label of the display that takes /dev/lcd; no other driver may have it");

static unsigned int vklcd_charlcd_columns;

static int vklcd_charlcd_set_columns(const char *text, const struct kernel_param *param)
{
	return param_set_uint_minmax(text, param, 0, VKLCD_MAX_COLUMNS);
}

static const struct kernel_param_ops vklcd_charlcd_columns_ops = {
	.set = vklcd_charlcd_set_columns,
	.get = param_get_uint,
};
module_param_cb(charlcd_columns, &vklcd_charlcd_columns_ops, &vklcd_charlcd_columns, 0644);
MODULE_PARM_DESC(charlcd_columns,
		 "Give /dev/lcd rows of this many characters, from the next bind; 0 addresses digits");

/**
 * struct vklcd_terminal - the state behind /dev/lcd
 * @lcd: the attached display, or NULL
 * @has_rows: @lcd is written through charlcd-rows.c, and @x counts columns instead of digits
 * @x: the cursor's digit, at most one past the last. charlcd's own position
 *	cannot serve, since some of its operations print without updating it.
 * @y: the cursor's line
 * @blink: the digit under the cursor blinks
 * @takes_mark: a '.' or ':' printed next may light the mark of the digit before the cursor
 * @sign: a '-' or '+' just printed on the first digit, or 0. If a number follows, it
 *	overwrites that digit, and the sign moves to the line's own sign segments, if any.
 * @bytes: a buffer for an incomplete UTF-8 sequence
 * @nr_bytes: the length of @bytes
 */
struct vklcd_terminal {
	struct vklcd *lcd;
	bool has_rows;
	unsigned int x;
	unsigned int y;
	bool blink;
	bool takes_mark;
	u8 sign;
	u8 bytes[VKLCD_MAX_UTF8_LEN];
	unsigned int nr_bytes;
};

/* Protects vklcd_term. Taken before every other lock of the driver. */
static DEFINE_MUTEX(vklcd_term_lock);
static struct vklcd_terminal vklcd_term;

/*
 * The registered charlcd, or NULL. It needs no lock: it is set only by the probe of the display
 * named in the "charlcd" module parameter, and display names are unique.
 */
static struct charlcd *vklcd_charlcd;

/* Returns digit @x of line @y, or NULL if it is out of range or no digits are addressed. */
static const struct vklcd_digit *vklcd_term_get_digit(unsigned int x, unsigned int y)
{
	const struct vklcd *lcd = vklcd_term.lcd;

	if (!lcd || vklcd_term.has_rows || y >= vklcd_charlcd->height ||
	    x >= lcd->glass.lines[y]->nr_digits)
		return NULL;

	return &lcd->glass.lines[y]->digits[x];
}

/*
 * Update the blinking cursor and flush the display. A bus error is ignored here, since charlcd
 * cannot return it to the writer. The flush retries later, and user space can see the error by
 * writing to the "sync" attribute.
 */
static void vklcd_term_flush(void)
{
	struct vklcd *lcd = vklcd_term.lcd;

	if (!lcd)
		return;

	guard(mutex)(&lcd->lock);
	lcd->cursor = vklcd_term.blink ? vklcd_term_get_digit(vklcd_term.x, vklcd_term.y) : NULL;
	vklcd_flush(lcd);
}

static void vklcd_term_move_cursor(unsigned int x, unsigned int y)
{
	vklcd_term.x = x;
	vklcd_term.y = y;
	vklcd_term.takes_mark = false;
	vklcd_term.sign = 0;
	vklcd_term.nr_bytes = 0;

	/* Rows have no cursor to show, and waiting for the bus would look like a writer's pause. */
	if (!vklcd_term.has_rows)
		vklcd_term_flush();
}

/*
 * Returns the segments that show @ch on @digit of line @y, or 0 (blank) if the digit cannot
 * show @ch. Text from /dev/lcd goes where the cursor is, so it cannot move to a better digit.
 */
static u32 vklcd_term_get_glyph(const struct vklcd_digit *digit, unsigned int y, u8 ch)
{
	struct vklcd_font font = vklcd_line_get_font(vklcd_term.lcd->linedisps[y]);

	return max(vklcd_get_glyph(&font, digit, ch), 0);
}

/* Draw @pattern on @digit. Bits in the mask @keep that are already lit stay lit. */
static void vklcd_term_draw_digit(const struct vklcd_digit *digit, u32 keep, u32 pattern)
{
	struct vklcd *lcd = vklcd_term.lcd;

	vklcd_lines_stop_scrolling(lcd);

	scoped_guard(spinlock_irqsave, &lcd->image_lock) {
		pattern |= vklcd_canvas_read_digit(&lcd->canvas, digit) & keep;
		vklcd_canvas_draw_digit(&lcd->canvas, digit, pattern);
	}
}

/*
 * Set the separate sign of line @y to @sign (0 for none) and turn off the line's unit icon, so
 * that new text does not appear with the sign or unit of the old text.
 */
static void vklcd_term_reset_sign_and_unit(unsigned int y, u8 sign)
{
	struct vklcd *lcd = vklcd_term.lcd;
	const struct vklcd_line *line = lcd->glass.lines[y];

	vklcd_term_draw_digit(&line->sign, 0, vklcd_sign_pattern(line, sign));

	scoped_guard(spinlock_irqsave, &lcd->image_lock)
		vklcd_canvas_set_unit(&lcd->canvas, &lcd->glass, y, NULL);
}

/*
 * Whether @ch, printed on the first digit, is a sign whose digit a following number may
 * overwrite. That is so if the line has separate sign segments, or if @ch is a '+' that the
 * digit shows as a blank. In the second case the digit must be able to show any numeral, which
 * rules out a half digit.
 */
static bool vklcd_term_can_reuse_sign_digit(u8 ch)
{
	const struct vklcd_line *line = vklcd_term.lcd->glass.lines[vklcd_term.y];
	const struct vklcd_digit *first = &line->digits[0];

	if (line->sign.has)
		return ch == '-' || ch == '+';

	return ch == '+' && vklcd_digit_can_show_any_shape(first) &&
	       !vklcd_term_get_glyph(first, vklcd_term.y, ch);
}

static void vklcd_term_put_char(u8 ch)
{
	struct vklcd_terminal *term = &vklcd_term;
	bool belongs_to_previous = term->takes_mark;
	const struct vklcd_digit *digit;
	u32 mark = vklcd_mark_bits(ch);
	u8 sign = 0;

	/*
	 * The previous character was a sign on the first digit, and a number starts now. Move
	 * the cursor back so that the number overwrites that digit. The sign is redrawn below
	 * on the line's separate sign segments, if there are any.
	 */
	if (term->sign && (isdigit(ch) || ch == '.')) {
		sign = term->sign;
		belongs_to_previous = false;
		term->x = 0;
	}
	term->sign = 0;
	term->takes_mark = false;

	if (mark && belongs_to_previous) {
		digit = vklcd_term_get_digit(term->x - 1, term->y);
		if (digit->has & mark) {
			vklcd_term_draw_digit(digit, VKLCD_SEGMENTS, mark);
			return;
		}
	}

	digit = vklcd_term_get_digit(term->x, term->y);
	if (!digit)
		return;

	if (!term->x) {
		vklcd_term_reset_sign_and_unit(term->y, sign);
		if (vklcd_term_can_reuse_sign_digit(ch))
			term->sign = ch;
	}

	if (digit->has & mark && !belongs_to_previous)
		vklcd_term_draw_digit(digit, 0, mark);
	else
		vklcd_term_draw_digit(digit, 0, vklcd_term_get_glyph(digit, term->y, ch));

	term->takes_mark = !mark;
	term->x++;
}

/* Decode and print the buffered bytes, even if they are an incomplete UTF-8 sequence. */
static void vklcd_term_put_buffered_bytes(void)
{
	struct vklcd_decoder text = vklcd_decoder(vklcd_term.bytes, vklcd_term.nr_bytes);
	u32 code;

	while ((code = vklcd_decode(&text))) {
		if (code != VKLCD_BYTE_ORDER_MARK)
			vklcd_term_put_char(code == ',' ? '.' : vklcd_code_to_byte(code));
	}
	vklcd_term.nr_bytes = 0;
}

static void vklcd_term_put_byte(u8 byte)
{
	struct vklcd_terminal *term = &vklcd_term;

	if (!vklcd_utf8_is_continuation(byte))
		vklcd_term_put_buffered_bytes();
	term->bytes[term->nr_bytes++] = byte;
	if (term->nr_bytes == vklcd_utf8_len(term->bytes[0]))
		vklcd_term_put_buffered_bytes();
	vklcd_term_flush();
}

/*
 * charlcd advances its cursor by one if this callback returns 0, but a byte may fill 0, 1 or 2
 * digits. So return 1 if no digit was filled, and add any second digit to charlcd's position.
 */
static int vklcd_charlcd_print(struct charlcd *charlcd, int c)
{
	struct vklcd_terminal *term = &vklcd_term;
	unsigned int x;

	guard(mutex)(&vklcd_term_lock);
	x = term->x;

	if (!term->has_rows)
		vklcd_term_put_byte(c);
	else if (vklcd_rows_put(term->x, term->y, c))
		term->x++;

	if (term->x == x)
		return 1;

	charlcd->addr.x += term->x - x - 1;

	return 0;
}

static int vklcd_charlcd_home(struct charlcd *charlcd)
{
	guard(mutex)(&vklcd_term_lock);
	vklcd_term_move_cursor(0, 0);

	return 0;
}

/* charlcd truncates @x and @y to 32 bits, so use the full values in @charlcd->addr instead. */
static int vklcd_charlcd_gotoxy(struct charlcd *charlcd, unsigned int x, unsigned int y)
{
	guard(mutex)(&vklcd_term_lock);

	charlcd->addr.x = min_t(unsigned long, charlcd->addr.x, charlcd->width - 1);
	vklcd_term_move_cursor(charlcd->addr.x,
			       min_t(unsigned long, charlcd->addr.y, charlcd->height));

	return 0;
}

static int vklcd_charlcd_shift_cursor(struct charlcd *charlcd, enum charlcd_shift_dir dir)
{
	unsigned long x = charlcd->addr.x + (dir == CHARLCD_SHIFT_LEFT ? -1 : 1);

	guard(mutex)(&vklcd_term_lock);

	if (x >= charlcd->width)
		return -ERANGE;

	vklcd_term_move_cursor(x, vklcd_term.y);

	return 0;
}

static int vklcd_charlcd_clear_display(struct charlcd *charlcd)
{
	const struct vklcd_digit *digit;

	guard(mutex)(&vklcd_term_lock);

	if (vklcd_term.has_rows)
		vklcd_rows_clear();

	for (unsigned int y = 0; vklcd_term_get_digit(0, y); y++) {
		vklcd_term_reset_sign_and_unit(y, 0);
		for (unsigned int x = 0; (digit = vklcd_term_get_digit(x, y)); x++)
			vklcd_term_draw_digit(digit, 0, 0);
	}
	vklcd_term_move_cursor(0, 0);

	return 0;
}

/*
 * Shift the contents of line @y by one digit. If a point or colon moves to a digit that has no
 * such mark, it is drawn with the segments of the next digit, as it would be when printed.
 */
static void vklcd_term_shift_line(unsigned int y, enum charlcd_shift_dir dir)
{
	struct vklcd *lcd = vklcd_term.lcd;
	const struct vklcd_line *line = lcd->glass.lines[y];
	int from = dir == CHARLCD_SHIFT_LEFT ? 1 : -1;
	u32 patterns[VKLCD_MAX_DIGITS];
	unsigned long flags;
	u8 detached = 0;

	vklcd_lines_stop_scrolling(lcd);

	spin_lock_irqsave(&lcd->image_lock, flags);

	for (unsigned int x = 0; x < line->nr_digits; x++)
		patterns[x] = vklcd_canvas_read_digit(&lcd->canvas, &line->digits[x]);

	for (unsigned int x = 0; x < line->nr_digits; x++) {
		const struct vklcd_digit *digit = &line->digits[x];
		int glyph = 0;
		u8 mark = 0;

		if (detached) {
			glyph = vklcd_term_get_glyph(digit, y, detached);
		} else if (from >= 0 && from < line->nr_digits) {
			glyph = vklcd_convert_glyph(&line->digits[from], digit,
						    patterns[from] & VKLCD_SEGMENTS);
			if (patterns[from] & ~VKLCD_SEGMENTS)
				mark = patterns[from] & VKLCD_COLON ? ':' : '.';
		}
		from += !detached;

		vklcd_canvas_draw_digit(&lcd->canvas, digit, max(glyph, 0) | vklcd_mark_bits(mark));
		detached = digit->has & vklcd_mark_bits(mark) ? 0 : mark;
	}

	spin_unlock_irqrestore(&lcd->image_lock, flags);
}

static int vklcd_charlcd_shift_display(struct charlcd *charlcd, enum charlcd_shift_dir dir)
{
	guard(mutex)(&vklcd_term_lock);

	if (vklcd_term.has_rows)
		vklcd_rows_shift(dir == CHARLCD_SHIFT_LEFT);

	for (unsigned int y = 0; vklcd_term_get_digit(0, y); y++)
		vklcd_term_shift_line(y, dir);
	vklcd_term_move_cursor(vklcd_term.x, vklcd_term.y);

	return 0;
}

static int vklcd_charlcd_display(struct charlcd *charlcd, enum charlcd_onoff on)
{
	guard(mutex)(&vklcd_term_lock);

	if (vklcd_term.lcd) {
		scoped_guard(mutex, &vklcd_term.lcd->lock)
			vklcd_term.lcd->enabled = on;
	}
	vklcd_term_flush();

	return 0;
}

static int vklcd_charlcd_blink(struct charlcd *charlcd, enum charlcd_onoff on)
{
	guard(mutex)(&vklcd_term_lock);

	vklcd_term.blink = on;
	vklcd_term_flush();

	return 0;
}

/* charlcd assumes that init_display() leaves the display on and the cursor blinking. */
static int vklcd_charlcd_init_display(struct charlcd *charlcd)
{
	charlcd->addr.x = 0;
	charlcd->addr.y = 0;
	vklcd_charlcd_clear_display(charlcd);
	vklcd_charlcd_blink(charlcd, CHARLCD_ON);

	return vklcd_charlcd_display(charlcd, CHARLCD_ON);
}

/*
 * Segment glass has no character bitmaps, so a redefinition is ignored. Returns 1 once @escape
 * has its closing ';', which tells charlcd that the sequence is complete.
 */
static int vklcd_charlcd_redefine_char(struct charlcd *charlcd, char *escape)
{
	return !!strchr(escape, ';');
}

/*
 * Segment glass has no underline cursor, font size or line mode, but charlcd calls the next
 * three callbacks without checking for NULL.
 */
static int vklcd_charlcd_cursor(struct charlcd *charlcd, enum charlcd_onoff on)
{
	return -EOPNOTSUPP;
}

static int vklcd_charlcd_fontsize(struct charlcd *charlcd, enum charlcd_fontsize size)
{
	return -EOPNOTSUPP;
}

static int vklcd_charlcd_lines(struct charlcd *charlcd, enum charlcd_lines lines)
{
	return -EOPNOTSUPP;
}

static const struct charlcd_ops vklcd_charlcd_ops = {
	.print = vklcd_charlcd_print,
	.gotoxy = vklcd_charlcd_gotoxy,
	.home = vklcd_charlcd_home,
	.clear_display = vklcd_charlcd_clear_display,
	.init_display = vklcd_charlcd_init_display,
	.shift_cursor = vklcd_charlcd_shift_cursor,
	.shift_display = vklcd_charlcd_shift_display,
	.display = vklcd_charlcd_display,
	.redefine_char = vklcd_charlcd_redefine_char,
	.cursor = vklcd_charlcd_cursor,
	.blink = vklcd_charlcd_blink,
	.fontsize = vklcd_charlcd_fontsize,
	.lines = vklcd_charlcd_lines,
};

/* Register before a display is attached, so that charlcd's boot message is not shown. */
static int vklcd_charlcd_register_once(void)
{
	struct charlcd *charlcd;
	int ret;

	if (vklcd_charlcd)
		return 0;

	charlcd = charlcd_alloc(0);
	if (!charlcd)
		return -ENOMEM;

	charlcd->ops = &vklcd_charlcd_ops;
	charlcd->width = 1;
	charlcd->height = 1;

	ret = charlcd_register(charlcd);
	if (ret) {
		charlcd_free(charlcd);
		return ret;
	}

	vklcd_charlcd = charlcd;

	return 0;
}

static void vklcd_charlcd_detach(void *unused)
{
	guard(mutex)(&vklcd_term_lock);

	if (vklcd_term.has_rows)
		vklcd_rows_detach();
	vklcd_term.has_rows = false;
	vklcd_term.lcd = NULL;
	vklcd_term_move_cursor(0, 0);
}

static int vklcd_charlcd_reboot_notify(struct notifier_block *block, unsigned long mode,
				       void *unused)
{
	vklcd_charlcd_detach(NULL);

	return NOTIFY_DONE;
}

/*
 * Priority 1 detaches the display before charlcd's own reboot notifier runs. That notifier
 * prints a shutdown message, which would overwrite an image kept by retain-state-shutdown.
 */
static struct notifier_block vklcd_charlcd_notifier = {
	.notifier_call = vklcd_charlcd_reboot_notify,
	.priority = 1,
};

static void vklcd_term_attach(struct vklcd *lcd)
{
	const struct vklcd_glass *glass = &lcd->glass;
	unsigned int width = glass->lines[0]->nr_digits, height = 1;
	unsigned int columns = READ_ONCE(vklcd_charlcd_columns);

	while (height < glass->nr_lines && glass->lines[height]->nr_digits == width)
		height++;

	guard(mutex)(&vklcd_term_lock);

	vklcd_term.has_rows = columns;
	if (columns) {
		vklcd_rows_attach(lcd, columns);
		width = columns;
		height = glass->nr_lines;
	}

	/*
	 * Report one extra column, or charlcd would drop a '.' printed after the last digit, and
	 * would move the cursor back onto the last column of a full row.
	 */
	vklcd_charlcd->width = width + 1;
	vklcd_charlcd->height = height;
	vklcd_charlcd->addr.x = 0;
	vklcd_charlcd->addr.y = 0;
	vklcd_term.lcd = lcd;
	vklcd_term_move_cursor(0, 0);
}

/* Failing to get /dev/lcd is only a warning, since the display works without it. */
int devm_vklcd_charlcd_attach(struct vklcd *lcd)
{
	int ret;

	if (strcmp(lcd->name, vklcd_charlcd_label))
		return 0;

	if (!lcd->glass.nr_lines) {
		dev_warn(lcd->dev, "no /dev/lcd: the glass has no digits\n");
		return 0;
	}

	ret = vklcd_charlcd_register_once();
	if (ret) {
		dev_warn(lcd->dev, "no /dev/lcd: error %d; does another driver have it?\n", ret);
		return 0;
	}

	if (lcd->retain) {
		ret = devm_register_reboot_notifier(lcd->dev, &vklcd_charlcd_notifier);
		if (ret)
			return ret;
	}

	vklcd_term_attach(lcd);

	return devm_add_action_or_reset(lcd->dev, vklcd_charlcd_detach, NULL);
}

void vklcd_charlcd_exit(void)
{
	if (vklcd_charlcd) {
		charlcd_unregister(vklcd_charlcd);
		charlcd_free(vklcd_charlcd);
	}
}
