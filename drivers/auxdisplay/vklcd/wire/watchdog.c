// SPDX-License-Identifier: GPL-2.0
/* The chip's watchdog as a watchdog device. On expiry the chip only pulls /IRQ low. */

#include <linux/clk.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/math.h>
#include <linux/moduleparam.h>
#include <linux/notifier.h>
#include <linux/suspend.h>
#include <linux/watchdog.h>

#include "wire.h"

#define VKLCD_DEFAULT_TIMEOUT_S	30

/*
 * The maximum hardware heartbeat. The chip's nominal timeout of 4 s shrinks to 3.2 s with the
 * fastest RC clock in the datasheet, and further at low temperatures. The watchdog core pings
 * the chip twice within this time.
 */
#define VKLCD_HEARTBEAT_MS	2500

struct vklcd_watchdog {
	struct watchdog_device wdd;
	struct notifier_block hibernation;
};

static bool vklcd_nowayout = WATCHDOG_NOWAYOUT;
module_param_named(nowayout, vklcd_nowayout, bool, 0444);
MODULE_PARM_DESC(nowayout, "The watchdog cannot be stopped once started");

static int vklcd_watchdog_start(struct watchdog_device *wdd)
{
	return vklcd_wire_start_irq_source(watchdog_get_drvdata(wdd), VKLCD_SOURCE_WATCHDOG);
}

static int vklcd_watchdog_stop(struct watchdog_device *wdd)
{
	vklcd_wire_stop_irq_source(watchdog_get_drvdata(wdd), VKLCD_SOURCE_WATCHDOG);

	return 0;
}

static int vklcd_watchdog_ping(struct watchdog_device *wdd)
{
	return vklcd_wire_feed_watchdog(watchdog_get_drvdata(wdd));
}

/*
 * The chip gives no advance warning: the pretimeout governor is called when the watchdog
 * expires. So 0 is the only valid pretimeout. WDIOF_PRETIMEOUT is set even without /IRQ, or the
 * watchdog core would accept a pretimeout and time it from its own last ping, after the expiry.
 */
static int vklcd_watchdog_set_pretimeout(struct watchdog_device *wdd, unsigned int seconds)
{
	return seconds ? -EINVAL : 0;
}

#define VKLCD_WATCHDOG_OPTIONS \
	(WDIOF_SETTIMEOUT | WDIOF_KEEPALIVEPING | WDIOF_MAGICCLOSE | WDIOF_PRETIMEOUT)

static const struct watchdog_info vklcd_reset_info = {
	.identity = "vklcd",
	.options = VKLCD_WATCHDOG_OPTIONS,
};

static const struct watchdog_info vklcd_interrupt_info = {
	.identity = "vklcd",
	.options = VKLCD_WATCHDOG_OPTIONS | WDIOF_ALARMONLY,
};

/* An external clock that is faster than nominal shortens the chip's timeout. */
static unsigned int vklcd_heartbeat_ms(const struct vklcd *lcd)
{
	unsigned long hz = clk_get_rate(lcd->clock);

	if (hz <= lcd->chip->external_hz)
		return VKLCD_HEARTBEAT_MS;

	return DIV_ROUND_UP(VKLCD_HEARTBEAT_MS * lcd->chip->external_hz, hz);
}

/*
 * Pause the watchdog throughout hibernation. Devices are thawed while the hibernation image is
 * written, but the program that feeds the watchdog stays frozen. This needs a PM notifier: if
 * writing the image fails, no PM callback of the device is called that could end the pause.
 */
static int vklcd_watchdog_pm_notify(struct notifier_block *block, unsigned long event,
				    void *unused)
{
	struct vklcd_watchdog *watchdog = container_of(block, struct vklcd_watchdog, hibernation);
	struct vklcd_wire *wire = watchdog_get_drvdata(&watchdog->wdd);

	if (event == PM_HIBERNATION_PREPARE || event == PM_RESTORE_PREPARE)
		vklcd_wire_pause_watchdog(wire, true);
	else if (event == PM_POST_HIBERNATION || event == PM_POST_RESTORE)
		vklcd_wire_pause_watchdog(wire, false);

	return NOTIFY_DONE;
}

static void vklcd_watchdog_unregister_pm_notifier(void *block)
{
	unregister_pm_notifier(block);
}

static int devm_vklcd_watchdog_register_pm_notifier(struct vklcd_watchdog *watchdog)
{
	int ret;

	watchdog->hibernation.notifier_call = vklcd_watchdog_pm_notify;
	ret = register_pm_notifier(&watchdog->hibernation);
	if (ret)
		return ret;

	return devm_add_action_or_reset(watchdog->wdd.parent, vklcd_watchdog_unregister_pm_notifier,
					&watchdog->hibernation);
}

int devm_vklcd_watchdog_register(struct vklcd_wire *wire)
{
	struct device *dev = wire->lcd.dev;
	const struct watchdog_ops ops = {
		/* Pin the bus driver's module, not vklcd-core, while the watchdog runs. */
		.owner = dev->driver->owner,
		.start = vklcd_watchdog_start,
		.stop = vklcd_watchdog_stop,
		.ping = vklcd_watchdog_ping,
		.set_pretimeout = vklcd_watchdog_set_pretimeout,
	};
	struct vklcd_watchdog *watchdog;
	struct watchdog_device *wdd;
	int ret;

	watchdog = devm_kzalloc(dev, sizeof(*watchdog), GFP_KERNEL);
	if (!watchdog)
		return -ENOMEM;

	wdd = &watchdog->wdd;
	wdd->ops = devm_kmemdup(dev, &ops, sizeof(ops), GFP_KERNEL);
	if (!wdd->ops)
		return -ENOMEM;

	wdd->parent = dev;
	wdd->info = wire->irq_gpio ? &vklcd_interrupt_info : &vklcd_reset_info;
	wdd->timeout = VKLCD_DEFAULT_TIMEOUT_S;
	wdd->min_timeout = 1;
	wdd->max_hw_heartbeat_ms = vklcd_heartbeat_ms(&wire->lcd);
	/* The watchdog core warns of a bad timeout-sec, and keeps the default. */
	watchdog_init_timeout(wdd, 0, dev);
	watchdog_set_drvdata(wdd, wire);
	watchdog_set_nowayout(wdd, vklcd_nowayout);
	watchdog_stop_on_unregister(wdd);
	wire->wdd = wdd;

	ret = devm_vklcd_watchdog_register_pm_notifier(watchdog);
	if (ret)
		return ret;

	return devm_watchdog_register_device(dev, wdd);
}
