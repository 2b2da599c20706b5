/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Included before every file of an out-of-tree build. The driver is written
 * for Linux 7.3; this header provides that API on kernels from 6.1 on.
 */

#ifndef VKLCD_COMPAT_H
#define VKLCD_COMPAT_H

#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 1, 0)
#error "vklcd needs Linux 6.1 or later"
#endif

/* Include these before the macros below redefine names that they declare. */
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/timer.h>
#include <linux/workqueue.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 5, 0)
#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/leds.h>
#include <linux/property.h>
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 2, 0)
#define timer_delete		del_timer
#define timer_delete_sync	del_timer_sync
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
/* led_init_default_state_get() was private to drivers/leds. The driver needs only "on". */
#define led_init_default_state_get(node)					\
	(fwnode_property_match_string(node, "default-state", "on") ?		\
	 LEDS_DEFSTATE_OFF : LEDS_DEFSTATE_ON)

/* Before 6.3 an SPI device had only one chip select, and no accessor for its GPIO. */
#include <linux/spi/spi.h>
#define spi_get_csgpiod(spi, index)	((spi)->cs_gpiod)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0) && defined(VKLCD_COMPAT_I2C)
/* An I2C driver's one-argument probe was called probe_new. */
#define probe probe_new
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 4, 0)
/* class_create() also took an owner, which was never used. */
#undef class_create
#define class_create(name) ({							\
	static struct lock_class_key key;					\
	__class_create(THIS_MODULE, name, &key);				\
})
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 5, 0)
#include "guard.h"
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 6, 0)
/* SPI_CONTROLLER_GPIO_SS had another name until 6.6, and some stable kernels have both. */
#include <linux/spi/spi.h>
#ifndef SPI_CONTROLLER_GPIO_SS
#define SPI_CONTROLLER_GPIO_SS	SPI_MASTER_GPIO_SS
#endif
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
/* These two macros took a symbol namespace as a bare word, not as a string. */
#undef MODULE_IMPORT_NS
#define MODULE_IMPORT_NS(ns)		MODULE_INFO(import_ns, ns)
#undef EXPORT_SYMBOL_NS_GPL
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 5, 0)
#define EXPORT_SYMBOL_NS_GPL(sym, ns)	__EXPORT_SYMBOL(sym, "_gpl", ns)
#else
#define EXPORT_SYMBOL_NS_GPL(sym, ns)	__EXPORT_SYMBOL(sym, "GPL", ns)
#endif
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 15, 0)
/*
 * The GPIO setters returned void before 6.15. Some stable kernels have the int return value
 * backported, so test the return type rather than the version.
 */
#define VKLCD_RESULT_OR_0(call) \
	__builtin_choose_expr(__builtin_types_compatible_p(typeof(call), void), (call, 0), call)
#define gpiod_set_value(desc, value)	VKLCD_RESULT_OR_0(gpiod_set_value(desc, value))
#define gpiod_set_value_cansleep(desc, value) \
	VKLCD_RESULT_OR_0(gpiod_set_value_cansleep(desc, value))
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
#define system_dfl_wq	system_unbound_wq
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 19, 0)
/* Before 6.19 gpiolib had no shared-GPIO proxies, so no GPIO is shared. */
#define gpiod_is_shared(desc)	false
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(7, 0, 0)
/* Some stable kernels have kzalloc_obj() and kzalloc_flex(), but require the GFP argument. */
#define VKLCD_GFP(none, gfp, ...)	gfp
#undef kzalloc_obj
#define kzalloc_obj(object, ...) \
	kzalloc(sizeof(object), VKLCD_GFP(, ##__VA_ARGS__, GFP_KERNEL))
#undef kzalloc_flex
#define kzalloc_flex(object, member, count, ...) \
	kzalloc(struct_size(&(object), member, count), VKLCD_GFP(, ##__VA_ARGS__, GFP_KERNEL))
#endif

/*
 * charlcd_alloc() lost its argument, and charlcd_free() is not always available. Stable kernels
 * differ in both, so features.mk tests for them instead of relying on the version.
 */
#ifdef VKLCD_CHARLCD_ALLOC_VOID
#include "charlcd.h"
#define charlcd_alloc(size)	((void)(size), charlcd_alloc())
#endif

#ifdef VKLCD_CHARLCD_NO_FREE
#define charlcd_free(charlcd)	kfree(charlcd)
#endif

#endif
