// SPDX-License-Identifier: GPL-2.0
/* The time base, the watchdog that counts its periods, and the /IRQ pin that either drives */

#include <linux/ktime.h>
#include <linux/math64.h>

#include "model.h"

#define WATCHDOG_PERIODS	4

static bool counting(const struct model *model)
{
	return model->set.oscillator && (model->set.timer_output || model->set.watchdog_output);
}

static void start_half_period(struct model *model)
{
	u64 half_ns = div_u64((u64)(NSEC_PER_SEC / 2 >> model->set.rate) * MODEL_NOMINAL_RC_HZ,
			      model->rc_hz);

	if (model->fault.quirk == QUIRK_TICK_PULSES)
		half_ns = div_u64(half_ns * (model->base.low ? 1 : 9), 5);

	model->base.next_edge_ns = ktime_get_ns() + half_ns;
	hrtimer_start(&model->base.timer, model->base.next_edge_ns, HRTIMER_MODE_ABS_HARD);
}

/* Call after any change to what the counter or the pin depends on. */
void time_base_update(struct model *model)
{
	const struct settings *set = &model->set;
	bool low = (set->timer_output && model->base.low) ||
		   (set->watchdog_output && model->base.expired);
	bool level = !(low && set->irq_output) && !model->fault.stuck_irq;

	if (!counting(model))
		model->base.next_edge_ns = 0;
	else if (!model->base.next_edge_ns)
		start_half_period(model);

	if (level == model->level[PIN_IRQ])
		return;

	model->count.ticks += set->timer_output && !level;
	model_record_edge(model, PIN_IRQ, level, ktime_get_raw_ns());
	if (model->irq_changed)
		model->irq_changed(model);
}

void time_base_clear(struct model *model)
{
	model->base.low = false;
	model->base.next_edge_ns = 0;
}

static enum hrtimer_restart half_period_over(struct hrtimer *timer)
{
	struct model *model = container_of(timer, struct model, base.timer);
	struct time_base *base = &model->base;

	raw_spin_lock(&model->lock);

	/* Clearing the count does not cancel the hrtimer, so this expiry may be stale. */
	if (base->next_edge_ns && ktime_get_ns() >= base->next_edge_ns) {
		base->low = !base->low;
		base->next_edge_ns = 0;
		if (base->expired && model->fault.quirk == QUIRK_FLAG_PULSES) {
			base->expired = false;
			base->periods = 0;
		}
		if (!base->low && ++base->periods >= WATCHDOG_PERIODS && !base->expired) {
			base->expired = true;
			model->count.expiries += model->set.watchdog_output;
		}
		time_base_update(model);
	}

	raw_spin_unlock(&model->lock);

	return HRTIMER_NORESTART;
}

void time_base_init(struct model *model)
{
	hrtimer_setup(&model->base.timer, half_period_over, CLOCK_MONOTONIC,
		      HRTIMER_MODE_ABS_HARD);
}
