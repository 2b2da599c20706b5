// SPDX-License-Identifier: GPL-2.0
/*
 * The chip's timer, which drives /IRQ as either a time base (periodic tick) or a watchdog. Its
 * commands are sent directly, without waiting for a flush.
 */

#include <linux/cleanup.h>
#include <linux/errno.h>

#include "wire.h"

/*
 * Start @source, which is the time base or the watchdog, and route it to /IRQ. Returns 0,
 * -EBUSY if the other source is using /IRQ, or a bus error.
 */
int vklcd_wire_start_irq_source(struct vklcd_wire *wire, enum vklcd_source source)
{
	enum vklcd_source previous;
	int ret;

	guard(mutex)(&wire->lock);

	previous = wire->wanted.source;
	if (previous != VKLCD_SOURCE_NONE && previous != source)
		return -EBUSY;

	/* After a stop that met a bus error, the chip's watchdog may still be counting. */
	wire->feed_due = source == VKLCD_SOURCE_WATCHDOG;
	wire->wanted.source = source;
	ret = vklcd_wire_sync_functions(wire);
	if (ret)
		wire->wanted.source = previous;

	/*
	 * Flush even on success: that starts the periodic refresh, which the timer needs even
	 * while the display is off. After an error, the flush retries.
	 */
	vklcd_schedule_flush(&wire->lcd);

	return ret;
}

/* Stop @source if it is the one using /IRQ. After a bus error, the flush retries the commands. */
void vklcd_wire_stop_irq_source(struct vklcd_wire *wire, enum vklcd_source source)
{
	guard(mutex)(&wire->lock);

	if (wire->wanted.source == source)
		wire->wanted.source = VKLCD_SOURCE_NONE;

	vklcd_wire_retry_on_error(wire, vklcd_wire_sync_functions(wire));
}

int vklcd_wire_set_tick_rate(struct vklcd_wire *wire, unsigned int hz)
{
	guard(mutex)(&wire->lock);

	wire->wanted.tick_hz = hz;

	return vklcd_wire_retry_on_error(wire, vklcd_wire_sync_functions(wire));
}

int vklcd_wire_feed_watchdog(struct vklcd_wire *wire)
{
	int ret;

	guard(mutex)(&wire->lock);

	if (wire->cached.source != VKLCD_SOURCE_WATCHDOG || !wire->running)
		return 0;

	/* The watchdog counter is clocked by the time base's counter, so clear both. */
	ret = vklcd_wire_send_command(wire, VKLCD_CLR_TIMER);
	if (!ret)
		ret = vklcd_wire_send_command(wire, VKLCD_CLR_WDT);
	wire->feed_due = ret;

	return vklcd_wire_retry_on_error(wire, ret);
}

/*
 * Pause or resume the watchdog. /IRQ stays reserved for the watchdog while it is paused. After
 * a bus error, the flush retries the commands.
 */
void vklcd_wire_pause_watchdog(struct vklcd_wire *wire, bool paused)
{
	guard(mutex)(&wire->lock);

	wire->watchdog_paused = paused;
	vklcd_wire_retry_on_error(wire, vklcd_wire_sync_functions(wire));
}
