// SPDX-License-Identifier: GPL-2.0
/* The chip's timer, which serves as the time base or the watchdog. No flush delays its commands. */

#include <linux/cleanup.h>
#include <linux/errno.h>

#include "wire.h"

/* Start the time base or the watchdog. Returns -EBUSY if the other has /IRQ, or a bus error. */
int vklcd_wire_start_irq_source(struct vklcd_wire *wire, enum vklcd_source source)
{
	int ret;

	guard(mutex)(&wire->lock);

	if (wire->wanted.source != VKLCD_SOURCE_NONE && wire->wanted.source != source)
		return -EBUSY;

	wire->wanted.source = source;
	ret = vklcd_wire_sync_functions(wire);
	if (ret)
		wire->wanted.source = wire->cached.source == source ? source : VKLCD_SOURCE_NONE;

	/* The flush retries after an error, and starts refreshes even if the display is off. */
	vklcd_schedule_flush(&wire->lcd);

	return ret;
}

/* Stop @source if it has /IRQ. After a bus error, the flush keeps trying. */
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

	/* The watchdog counts the time base's periods, so both stages are cleared. */
	ret = vklcd_wire_send_command(wire, VKLCD_CLR_TIMER);
	if (!ret)
		ret = vklcd_wire_send_command(wire, VKLCD_CLR_WDT);
	wire->feed_lost = ret;

	return vklcd_wire_retry_on_error(wire, ret);
}

/* Halt or restart the watchdog, which keeps /IRQ. After a bus error, the flush keeps trying. */
void vklcd_wire_pause_watchdog(struct vklcd_wire *wire, bool paused)
{
	guard(mutex)(&wire->lock);

	wire->watchdog_paused = paused;
	vklcd_wire_retry_on_error(wire, vklcd_wire_sync_functions(wire));
}
