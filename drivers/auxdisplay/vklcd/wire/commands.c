// SPDX-License-Identifier: GPL-2.0
/* The three-wire command set: building frames, and choosing the commands for a change of state */

#include <linux/bitrev.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/lockdep.h>
#include <linux/log2.h>
#include <linux/math.h>

#include "wire.h"

#define VKLCD_ID_COMMAND	0x4
#define VKLCD_ID_WRITE		0x5
#define VKLCD_ID_READ		0x6

#define VKLCD_SYS_DIS		0x00
#define VKLCD_SYS_EN		0x01
#define VKLCD_LCD_OFF		0x02
#define VKLCD_LCD_ON		0x03
#define VKLCD_TIMER_DIS		0x04
#define VKLCD_WDT_DIS		0x05
#define VKLCD_TIMER_EN		0x06
#define VKLCD_WDT_EN		0x07
#define VKLCD_TONE_OFF		0x08
/* The VK0256's datasheet mentions TONE ON in its text, but omits it from its command table. */
#define VKLCD_TONE_ON		0x09
#define VKLCD_CLOCK_RC		0x18
#define VKLCD_CLOCK_EXTERNAL	0x1c
#define VKLCD_BIAS(bias, coms)	(0x20 | ((coms) - 2) << 2 | ((bias) - 2))
#define VKLCD_TONE_4K		0x40
#define VKLCD_TONE_2K		0x60
#define VKLCD_IRQ_DIS		0x80
#define VKLCD_IRQ_EN		0x88
#define VKLCD_RATE_1HZ		0xa0
#define VKLCD_NORMAL		0xe3

#define VKLCD_MAX_RESENDS	3

/* A queue of commands. Each is sent in a frame of its own, as in Vinka's sample code. */
struct vklcd_command_list {
	unsigned int count;
	u8 commands[16];
};

static const struct vklcd_functions vklcd_all_off = { .source = VKLCD_SOURCE_NONE };

/* Append the low @width bits of @value, highest first. */
static void vklcd_put_bits(struct vklcd_bits *bits, unsigned int value, unsigned int width)
{
	while (width--) {
		if (value & BIT(width))
			bits->bytes[bits->count / 8] |= 0x80 >> bits->count % 8;
		bits->count++;
	}
}

/*
 * Send @frame. If @ram is not NULL, @frame is a read header, and all RAM is read into @ram. If
 * a /WR phase exceeded the chip's limit, the frame is resent up to VKLCD_MAX_RESENDS times.
 */
static int vklcd_wire_transfer_frame(struct vklcd_wire *wire, const struct vklcd_bits *frame,
				     struct vklcd_image *ram)
{
	const struct vklcd_transport *transport = wire->transport;
	unsigned int len = DIV_ROUND_UP(frame->count, 8);
	unsigned int clocks = transport->whole_bytes ? len * 8 : frame->count;
	struct vklcd *lcd = &wire->lcd;

	lockdep_assert_held(&wire->lock);

	if (ram)
		clocks += lcd->drive.addresses * VKLCD_NIBBLE_BITS;

	for (unsigned int resends = 0; ; resends++) {
		int ret;

		if (ram)
			ret = transport->receive(wire, frame, ram->nibble, lcd->drive.addresses);
		else
			ret = transport->send(wire, frame);

		vklcd_count_frame(lcd, frame->bytes, len, clocks, ret > 0 ? -ETIME : ret);
		if (ret != VKLCD_WIRE_OVERRUN)
			return ret;
		if (resends == VKLCD_MAX_RESENDS)
			break;
		lcd->counters.resends++;
	}

	/*
	 * Every attempt was too slow. Do not return an error: the chip may well have accepted
	 * the frame, and on a slow GPIO expander every frame exceeds the limit.
	 */
	lcd->counters.overruns++;
	dev_warn_once(lcd->dev, "cannot keep /WR phases under %u us\n", lcd->chip->max_phase_us);

	return 0;
}

/* Make the next vklcd_wire_set_functions() send every command, and the next write send SYS EN. */
static void vklcd_wire_invalidate_cache(struct vklcd_wire *wire)
{
	wire->cache_stale = true;
	wire->oscillating = false;
}

static void vklcd_add_command(struct vklcd_command_list *list, u8 command)
{
	list->commands[list->count++] = command;
}

int vklcd_wire_send_command(struct vklcd_wire *wire, u8 command)
{
	struct vklcd_bits frame = { };
	int ret;

	vklcd_put_bits(&frame, VKLCD_ID_COMMAND, VKLCD_WIRE_ID_BITS);
	/* A command has a ninth, don't-care bit, which still has to be clocked out. */
	vklcd_put_bits(&frame, command << 1, 9);

	ret = vklcd_wire_transfer_frame(wire, &frame, NULL);
	if (ret)
		vklcd_wire_invalidate_cache(wire);

	return ret;
}

static int vklcd_send_commands(struct vklcd_wire *wire, const struct vklcd_command_list *list)
{
	int ret = 0;

	for (unsigned int i = 0; i < list->count && !ret; i++)
		ret = vklcd_wire_send_command(wire, list->commands[i]);

	return ret;
}

static void vklcd_add_tone_commands(struct vklcd_wire *wire, struct vklcd_command_list *list,
				    unsigned int hz)
{
	u32 features = wire->lcd.chip->features;

	if (!wire->buzzer && !(features & VKLCD_WIRE_EXTRA_COMMANDS))
		return;
	if (hz == wire->cached.tone_hz && !wire->cache_stale)
		return;

	/*
	 * Send no pitch command while the tone is off: on some chips that command starts the tone.
	 */
	if (!hz) {
		vklcd_add_command(list, VKLCD_TONE_OFF);
		return;
	}

	vklcd_add_command(list, hz == VKLCD_TONE_HIGH_HZ ? VKLCD_TONE_4K : VKLCD_TONE_2K);
	if (!(features & VKLCD_WIRE_PITCH_STARTS))
		vklcd_add_command(list, VKLCD_TONE_ON);
}

static void vklcd_add_timer_commands(struct vklcd_wire *wire, struct vklcd_command_list *list,
				     const struct vklcd_functions *want)
{
	bool starting = want->source != wire->cached.source;
	bool tick = want->source == VKLCD_SOURCE_TICK;
	u8 rate = VKLCD_RATE_1HZ + (tick ? ilog2(want->tick_hz) : 0);

	if (!wire->irq_gpio && !wire->watchdog &&
	    !(wire->lcd.chip->features & VKLCD_WIRE_EXTRA_COMMANDS))
		return;

	if (!starting && !wire->cache_stale) {
		if (tick && want->tick_hz != wire->cached.tick_hz)
			vklcd_add_command(list, rate);
		return;
	}

	if (want->source == VKLCD_SOURCE_NONE) {
		vklcd_add_command(list, VKLCD_IRQ_DIS);
		vklcd_add_command(list, VKLCD_TIMER_DIS);
		vklcd_add_command(list, VKLCD_WDT_DIS);
		return;
	}

	vklcd_add_command(list, rate);
	/*
	 * Clear the counters only when the time base or watchdog starts, or to repeat a feed that
	 * met a bus error. A periodic refresh must not restart the tick or feed the watchdog.
	 */
	if (starting || (!tick && wire->feed_due)) {
		vklcd_add_command(list, tick ? VKLCD_WDT_DIS : VKLCD_TIMER_DIS);
		vklcd_add_command(list, VKLCD_CLR_TIMER);
		vklcd_add_command(list, VKLCD_CLR_WDT);
	}
	vklcd_add_command(list, tick ? VKLCD_TIMER_EN : VKLCD_WDT_EN);
	vklcd_add_command(list, VKLCD_IRQ_EN);
}

/*
 * Send the commands that change the chip's display, tone and timer from their cached state to
 * @want. The oscillator is kept running only while at least one of them is on.
 */
static int vklcd_wire_set_functions(struct vklcd_wire *wire, const struct vklcd_functions *want)
{
	bool oscillate = want->display || want->tone_hz || want->source != VKLCD_SOURCE_NONE;
	struct vklcd_command_list list = { };
	int ret;

	if (oscillate && !wire->oscillating)
		vklcd_add_command(&list, VKLCD_SYS_EN);

	vklcd_add_tone_commands(wire, &list, want->tone_hz);
	vklcd_add_timer_commands(wire, &list, want);

	if (want->display != wire->cached.display || wire->cache_stale)
		vklcd_add_command(&list, want->display ? VKLCD_LCD_ON : VKLCD_LCD_OFF);
	if (!oscillate && (wire->oscillating || wire->cache_stale))
		vklcd_add_command(&list, VKLCD_SYS_DIS);

	ret = vklcd_send_commands(wire, &list);
	if (ret)
		return ret;

	wire->oscillating = oscillate;
	wire->cache_stale = false;
	wire->feed_due = false;
	wire->cached.display = want->display;
	wire->cached.tone_hz = want->tone_hz;
	wire->cached.tick_hz = want->tick_hz;
	/* The IRQ thread reads the source without @wire->lock, to avoid waiting for the bus. */
	WRITE_ONCE(wire->cached.source, want->source);

	return 0;
}

/*
 * Bring the chip's display, tone and timer to their wanted state. While the chip is stopped, as
 * in suspend, nothing is sent; the flush on resume applies the state.
 */
int vklcd_wire_sync_functions(struct vklcd_wire *wire)
{
	struct vklcd_functions want;

	wire->wanted.tone_hz = READ_ONCE(wire->tone_hz);

	want = wire->wanted;
	if (wire->watchdog_paused && want.source == VKLCD_SOURCE_WATCHDOG)
		want.source = VKLCD_SOURCE_NONE;

	if (!wire->running)
		return 0;

	return vklcd_wire_set_functions(wire, &want);
}

/*
 * Schedule a flush if @error is set, because only the flush retries after a bus error. This is
 * for commands that are sent outside a flush. Returns @error.
 */
int vklcd_wire_retry_on_error(struct vklcd_wire *wire, int error)
{
	if (error)
		vklcd_schedule_flush(&wire->lcd);

	return error;
}

/* The reset ends with SYS DIS, which some chips need before the bias command. */
static int vklcd_wire_reset(struct vklcd *lcd)
{
	struct vklcd_wire *wire = to_vklcd_wire(lcd);
	int ret;

	guard(mutex)(&wire->lock);

	wire->wanted.display = false;
	vklcd_wire_invalidate_cache(wire);
	ret = vklcd_wire_set_functions(wire, &vklcd_all_off);
	wire->running = !ret;

	return ret;
}

static int vklcd_wire_configure(struct vklcd *lcd)
{
	struct vklcd_wire *wire = to_vklcd_wire(lcd);
	struct vklcd_command_list list = { };

	vklcd_add_command(&list, VKLCD_NORMAL);
	vklcd_add_command(&list, lcd->clock ? VKLCD_CLOCK_EXTERNAL : VKLCD_CLOCK_RC);
	if (lcd->drive.commons < 8)
		vklcd_add_command(&list, VKLCD_BIAS(lcd->drive.bias, lcd->drive.commons));

	guard(mutex)(&wire->lock);
	vklcd_wire_invalidate_cache(wire);

	return vklcd_send_commands(wire, &list);
}

/* Start the oscillator, since no datasheet says that RAM can be reached without it. */
static int vklcd_wire_start_oscillator(struct vklcd_wire *wire)
{
	int ret;

	if (wire->oscillating)
		return 0;

	ret = vklcd_wire_send_command(wire, VKLCD_SYS_EN);
	wire->oscillating = !ret;

	return ret;
}

static int vklcd_wire_write(struct vklcd *lcd, const struct vklcd_image *ram, struct vklcd_run run)
{
	struct vklcd_wire *wire = to_vklcd_wire(lcd);
	struct vklcd_bits frame = { };
	int ret;

	vklcd_put_bits(&frame, VKLCD_ID_WRITE, VKLCD_WIRE_ID_BITS);
	vklcd_put_bits(&frame, run.start, lcd->chip->address_bits);
	/* Unlike the ID and the address, data goes lowest bit first. */
	for (unsigned int address = run.start; address < run.start + run.count; address++)
		vklcd_put_bits(&frame, bitrev8(ram->nibble[address]) >> 4, VKLCD_NIBBLE_BITS);

	guard(mutex)(&wire->lock);

	ret = vklcd_wire_start_oscillator(wire);
	if (ret)
		return ret;

	return vklcd_wire_transfer_frame(wire, &frame, NULL);
}

static int vklcd_wire_read(struct vklcd *lcd, struct vklcd_image *ram)
{
	struct vklcd_wire *wire = to_vklcd_wire(lcd);
	struct vklcd_bits header = { };
	int ret;

	vklcd_put_bits(&header, VKLCD_ID_READ, VKLCD_WIRE_ID_BITS);
	vklcd_put_bits(&header, 0, lcd->chip->address_bits);

	guard(mutex)(&wire->lock);

	ret = vklcd_wire_start_oscillator(wire);
	if (!ret)
		ret = vklcd_wire_transfer_frame(wire, &header, ram);
	/* Stop the oscillator again, unless the display, the tone or the timer needs it. */
	if (!ret)
		ret = vklcd_wire_sync_functions(wire);

	return vklcd_wire_retry_on_error(wire, ret);
}

static int vklcd_wire_set_mode(struct vklcd *lcd, const struct vklcd_mode *mode)
{
	struct vklcd_wire *wire = to_vklcd_wire(lcd);

	guard(mutex)(&wire->lock);
	wire->wanted.display = mode->on;

	return vklcd_wire_sync_functions(wire);
}

static int vklcd_wire_stop_functions(struct vklcd *lcd, bool keep_display)
{
	struct vklcd_wire *wire = to_vklcd_wire(lcd);
	struct vklcd_functions want = vklcd_all_off;

	guard(mutex)(&wire->lock);

	want.display = keep_display && wire->wanted.display;
	wire->running = false;
	/*
	 * Ignore the cache and send every command. Noise may have changed the chip's state, and
	 * no refresh will follow to correct it.
	 */
	vklcd_wire_invalidate_cache(wire);

	return vklcd_wire_set_functions(wire, &want);
}

static int vklcd_wire_stop(struct vklcd *lcd)
{
	return vklcd_wire_stop_functions(lcd, false);
}

static int vklcd_wire_stop_keep_display(struct vklcd *lcd)
{
	return vklcd_wire_stop_functions(lcd, true);
}

static bool vklcd_wire_is_busy(struct vklcd *lcd)
{
	struct vklcd_wire *wire = to_vklcd_wire(lcd);

	guard(mutex)(&wire->lock);

	return wire->wanted.tone_hz || wire->wanted.source != VKLCD_SOURCE_NONE;
}

const struct vklcd_ops vklcd_wire_ops = {
	.reset = vklcd_wire_reset,
	.configure = vklcd_wire_configure,
	.write = vklcd_wire_write,
	.read = vklcd_wire_read,
	.set_mode = vklcd_wire_set_mode,
	.stop = vklcd_wire_stop,
	.silence = vklcd_wire_stop_keep_display,
	.busy = vklcd_wire_is_busy,
};
