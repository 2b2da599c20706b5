// SPDX-License-Identifier: GPL-2.0
/*
 * Three-wire Vinka segment-LCD controllers on GPIOs: the platform driver.
 *
 * spi-gpio cannot be used instead: it has no delays, so a fast CPU exceeds the
 * chip's clock rate, and it does not support /RD, the second clock that reads need.
 */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "gpio.h"
#include "match.h"

static int vklcd_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct vklcd_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	ret = devm_vklcd_wire_init(&gpio->wire, dev, &vklcd_gpio_transport);
	if (ret)
		return ret;

	ret = devm_vklcd_gpio_request_pins(gpio);
	if (ret != -EPROBE_DEFER)
		vklcd_gpio_warn_of_pinmux_clashes(gpio);
	if (ret)
		return ret;

	gpio->wire.lcd.bus = gpio->bus;
	gpio->wire.lcd.readable = gpio->rd.desc;

	return devm_vklcd_wire_register(&gpio->wire);
}

static void vklcd_gpio_shutdown(struct platform_device *pdev)
{
	vklcd_shutdown(&pdev->dev);
}

MODULE_DEVICE_TABLE(of, vklcd_wire_of_match);

static struct platform_driver vklcd_gpio_driver = {
	.driver = {
		.name = "vklcd-gpio",
		.of_match_table = vklcd_wire_of_match,
		.pm = pm_sleep_ptr(&vklcd_pm_ops),
	},
	.probe = vklcd_gpio_probe,
	.shutdown = vklcd_gpio_shutdown,
};
module_platform_driver(vklcd_gpio_driver);

MODULE_DESCRIPTION("Vinka segment-LCD controllers: three wires on GPIOs");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS("VKLCD");
