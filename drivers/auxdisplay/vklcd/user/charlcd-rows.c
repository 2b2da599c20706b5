// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd's rows of character cells, for programs that count characters as on an HD44780, and
 * send only those that change. Each row is shown as its line's message.
 *
 * charlcd passes on a byte at a time, and does not tell where a write ends. A row that is half
 * rewritten may read as a wrong number, so rows are drawn only once the writer has paused.
 */

#include <linux/bits.h>
#include <linux/cleanup.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "../core/core.h"
#include "charlcd-rows.h"

#define VKLCD_ROWS_QUIET_MS	20
#define VKLCD_ROWS_MAX_DELAY_MS	100

/* The degree sign in an HD44780's character set, and in UTF-8 */
#define VKLCD_HD44780_DEGREE	0xdf
#define VKLCD_UTF8_DEGREE	"\xc2\xb0"
/* An HD44780's solid block, which a message would take for Latin-1, and a byte that has no shape */
#define VKLCD_HD44780_BLOCK	0xff
#define VKLCD_ASCII_DELETE	0x7f

/**
 * struct vklcd_rows - the cells behind /dev/lcd
 * @lcd: the attached display, or NULL
 * @columns: the length of a row
 * @changed: a bit for each row that has been written since it was last drawn
 * @deadline: when the rows in @changed are drawn even if the writer goes on, in jiffies
 * @cells: a row of bytes for each line
 */
struct vklcd_rows {
	struct vklcd *lcd;
	unsigned int columns;
	u32 changed;
	unsigned long deadline;
	u8 cells[VKLCD_MAX_LINES][VKLCD_MAX_COLUMNS];
};

/* Protects vklcd_rows. Taken before &vklcd.lines_lock, and never held across the bus. */
static DEFINE_MUTEX(vklcd_rows_lock);
static struct vklcd_rows vklcd_rows;

static int vklcd_rows_draw_row(unsigned int y)
{
	unsigned int end = vklcd_rows.columns, len = 0;
	const u8 *cells = vklcd_rows.cells[y];
	char text[2 * VKLCD_MAX_COLUMNS];

	while (end && cells[end - 1] == ' ')
		end--;

	for (unsigned int x = 0; x < end; x++) {
		if (cells[x] == VKLCD_HD44780_DEGREE) {
			text[len++] = VKLCD_UTF8_DEGREE[0];
			text[len++] = VKLCD_UTF8_DEGREE[1];
		} else if (cells[x] == VKLCD_HD44780_BLOCK) {
			text[len++] = VKLCD_ASCII_DELETE;
		} else {
			text[len++] = cells[x];
		}
	}

	return vklcd_line_show_text(vklcd_rows.lcd->linedisps[y], text, len);
}

/* A row that cannot be drawn for lack of memory stays in @changed, and is tried with the next. */
static void vklcd_rows_draw_changed(void)
{
	for (unsigned int y = 0; y < VKLCD_MAX_LINES; y++) {
		if (vklcd_rows.changed & BIT(y) && !vklcd_rows_draw_row(y))
			vklcd_rows.changed &= ~BIT(y);
	}
}

static void vklcd_rows_draw_work(struct work_struct *work)
{
	guard(mutex)(&vklcd_rows_lock);
	vklcd_rows_draw_changed();
}

static DECLARE_DELAYED_WORK(vklcd_rows_work, vklcd_rows_draw_work);

/*
 * Draw now what /dev/lcd has written to @lcd. Call this before anything else draws on its lines,
 * or the earlier write to /dev/lcd would replace that a moment later.
 */
void vklcd_rows_draw_pending(struct vklcd *lcd)
{
	guard(mutex)(&vklcd_rows_lock);

	if (lcd == vklcd_rows.lcd)
		vklcd_rows_draw_changed();
}

static void vklcd_rows_mark_changed(unsigned int y)
{
	unsigned long now = jiffies;

	/* A timer may expire up to a jiffy late. */
	if (!vklcd_rows.changed)
		vklcd_rows.deadline = now + msecs_to_jiffies(VKLCD_ROWS_MAX_DELAY_MS) - 1;
	vklcd_rows.changed |= BIT(y);

	mod_delayed_work(system_dfl_wq, &vklcd_rows_work,
			 clamp_t(long, vklcd_rows.deadline - now, 0,
				 msecs_to_jiffies(VKLCD_ROWS_QUIET_MS)));
}

/* Store @byte in column @x of row @y. Returns false if there is no such cell. */
bool vklcd_rows_put(unsigned int x, unsigned int y, u8 byte)
{
	guard(mutex)(&vklcd_rows_lock);

	if (x >= vklcd_rows.columns || y >= vklcd_rows.lcd->glass.nr_lines)
		return false;

	vklcd_rows.cells[y][x] = byte;
	vklcd_rows_mark_changed(y);

	return true;
}

void vklcd_rows_clear(void)
{
	guard(mutex)(&vklcd_rows_lock);

	memset(vklcd_rows.cells, ' ', sizeof(vklcd_rows.cells));
	for (unsigned int y = 0; y < vklcd_rows.lcd->glass.nr_lines; y++)
		vklcd_rows_mark_changed(y);
}

/* Move all cells by one column. Those that leave a row are lost. */
void vklcd_rows_shift(bool left)
{
	unsigned int last;

	guard(mutex)(&vklcd_rows_lock);
	last = vklcd_rows.columns - 1;

	for (unsigned int y = 0; y < vklcd_rows.lcd->glass.nr_lines; y++) {
		u8 *cells = vklcd_rows.cells[y];

		memmove(&cells[!left], &cells[left], last);
		cells[left ? last : 0] = ' ';
		vklcd_rows_mark_changed(y);
	}
}

/* Start with blank rows. The three functions above may be called only from now until detaching. */
void vklcd_rows_attach(struct vklcd *lcd, unsigned int columns)
{
	guard(mutex)(&vklcd_rows_lock);

	vklcd_rows.lcd = lcd;
	vklcd_rows.columns = columns;
	memset(vklcd_rows.cells, ' ', sizeof(vklcd_rows.cells));
}

/* What is pending is drawn first, so that an image that is retained at shutdown has it. */
void vklcd_rows_detach(void)
{
	cancel_delayed_work_sync(&vklcd_rows_work);

	guard(mutex)(&vklcd_rows_lock);
	vklcd_rows_draw_changed();
	vklcd_rows.changed = 0;
	vklcd_rows.lcd = NULL;
}
