// SPDX-License-Identifier: GPL-2.0
/* A display's power: its supply and external clock, suspend, resume and shutdown */

#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "core.h"
#include "property.h"

#define VKLCD_POWER_ON_US	1000

static int vklcd_power_on(struct vklcd *lcd)
{
	int ret;

	if (lcd->vdd) {
		ret = regulator_enable(lcd->vdd);
		if (ret)
			return ret;
	}

	ret = clk_prepare_enable(lcd->clock);
	if (ret) {
		if (lcd->vdd)
			regulator_disable(lcd->vdd);
		return ret;
	}

	lcd->powered = true;
	fsleep(VKLCD_POWER_ON_US);

	return 0;
}

static void vklcd_power_down(void *data)
{
	struct vklcd *lcd = data;

	vklcd_flush_stop(lcd, false);

	/* After a failed resume the supply and the clock are already off. */
	if (!lcd->powered)
		return;

	lcd->powered = false;
	clk_disable_unprepare(lcd->clock);
	if (lcd->vdd)
		regulator_disable(lcd->vdd);
}

/*
 * Get the regulator and the clock. Check explicitly whether each property is present, because
 * the *_get_optional() functions treat a malformed property like an absent one.
 */
static int devm_vklcd_get_supplies(struct vklcd *lcd)
{
	struct device *dev = lcd->dev;

	if (IS_ENABLED(CONFIG_REGULATOR) && device_property_present(dev, "vdd-supply")) {
		lcd->vdd = devm_regulator_get_optional(dev, "vdd");
		if (IS_ERR(lcd->vdd))
			return dev_err_probe(dev, PTR_ERR(lcd->vdd), "vdd-supply: not available\n");
	}

	if (!lcd->chip->external_hz) {
		vklcd_property_warn_no_pin(dev, "clocks");
	} else if (device_property_present(dev, "clocks")) {
		lcd->clock = devm_clk_get(dev, NULL);
		if (IS_ERR(lcd->clock))
			return dev_err_probe(dev, PTR_ERR(lcd->clock), "clocks: not available\n");
	}

	return 0;
}

int devm_vklcd_power_up(struct vklcd *lcd)
{
	struct device *dev = lcd->dev;
	int ret;

	ret = devm_vklcd_get_supplies(lcd);
	if (ret)
		return ret;

	ret = vklcd_power_on(lcd);
	if (ret)
		return dev_err_probe(dev, ret, "cannot turn on vdd-supply and clocks\n");

	ret = devm_add_action_or_reset(dev, vklcd_power_down, lcd);
	if (ret)
		return ret;

	ret = vklcd_detect_chip(lcd);
	if (ret)
		return dev_err_probe(dev, ret, "no chip answers; check its wiring and power\n");

	return vklcd_flush_start(lcd);
}

void vklcd_shutdown(struct device *dev)
{
	struct vklcd *lcd = dev_get_drvdata(dev);

	vklcd_lines_blank_if_scrolling(lcd);
	vklcd_flush_stop(lcd, lcd->retain);
}
EXPORT_SYMBOL_NS_GPL(vklcd_shutdown, "VKLCD");

static int vklcd_suspend(struct device *dev)
{
	vklcd_power_down(dev_get_drvdata(dev));

	return 0;
}

static int vklcd_resume(struct device *dev)
{
	struct vklcd *lcd = dev_get_drvdata(dev);
	int ret;

	ret = vklcd_power_on(lcd);
	if (ret)
		return ret;

	return vklcd_flush_start(lcd);
}

const struct dev_pm_ops vklcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(vklcd_suspend, vklcd_resume)
};
EXPORT_SYMBOL_NS_GPL(vklcd_pm_ops, "VKLCD");
