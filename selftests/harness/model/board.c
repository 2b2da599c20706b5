// SPDX-License-Identifier: GPL-2.0
/* The models' module. It probes each front end (a bus with chips on it) in the device tree. */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>

#include "model.h"

/* The benchmark subtracts this from the driver's memory, and user space cannot know it. */
static size_t device_size = sizeof(struct device);

static int board_probe(struct platform_device *pdev)
{
	int (*probe)(struct device *dev) = device_get_match_data(&pdev->dev);

	return probe(&pdev->dev);
}

static const struct of_device_id board_of_match[] = {
	{ .compatible = "test,vklcd-breadboard", .data = breadboard_probe },
	{ .compatible = "test,vklcd-i2c", .data = i2c_bus_probe },
	{ .compatible = "test,vklcd-pins", .data = pins_probe },
	{ .compatible = "test,vklcd-spi", .data = spi_bus_probe },
	{ .compatible = "test,vklcd-supply", .data = supply_probe },
	{ .compatible = "test,vklcd-tap", .data = tap_probe },
	{ }
};

static struct platform_driver board_driver = {
	.driver = {
		.name = "vklcd-model",
		.of_match_table = board_of_match,
	},
	.probe = board_probe,
};

static int __init board_init(void)
{
	int ret = tap_init();

	if (ret)
		return ret;

	model_debugfs = debugfs_create_dir("vklcd-model", NULL);
	supply_add_file(model_debugfs);
	debugfs_create_size_t("device-size", 0444, model_debugfs, &device_size);
	hold_add_file(model_debugfs);
	if (IS_ENABLED(CONFIG_OF_OVERLAY))
		overlay_add_files(model_debugfs);

	ret = platform_driver_register(&board_driver);
	if (ret) {
		debugfs_remove(model_debugfs);
		tap_exit();
	}

	return ret;
}
module_init(board_init);

static void __exit board_exit(void)
{
	platform_driver_unregister(&board_driver);
	debugfs_remove(model_debugfs);
	tap_exit();
}
module_exit(board_exit);

MODULE_DESCRIPTION("Models of segment-LCD controllers, for testing vklcd");
MODULE_LICENSE("GPL");
