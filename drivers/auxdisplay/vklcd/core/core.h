/* SPDX-License-Identifier: GPL-2.0 */
/* Functions that are private to the module vklcd-core, by the file that defines them */

#ifndef VKLCD_CORE_H
#define VKLCD_CORE_H

#include <linux/device.h>
#include <linux/sysfs.h>

#include "../vklcd.h"

/*
 * Marks a nibble in &vklcd.cached whose value in the chip is unknown. It never equals a real
 * 4-bit value, so the next flush rewrites that address.
 */
#define VKLCD_UNKNOWN		0xff

/* core/registry.c */
int devm_vklcd_claim_name(struct vklcd *lcd);
unsigned int vklcd_count_bus_displays(const void *bus);

/* core/flush.c */
void vklcd_flush_init(struct vklcd *lcd);
int vklcd_send_image(struct vklcd *lcd, const struct vklcd_image *image);
int vklcd_detect_chip(struct vklcd *lcd);
int vklcd_flush_start(struct vklcd *lcd);
void vklcd_flush_stop(struct vklcd *lcd, bool keep_image);

/* core/power.c */
int devm_vklcd_power_up(struct vklcd *lcd);

/* user/sysfs.c */
extern const struct attribute_group vklcd_group;
ssize_t vklcd_emit_ram(struct vklcd *lcd, const struct vklcd_image *ram, char *buf);

/* Each feature below can be disabled in Kconfig, and is then replaced by stubs. */
extern const struct attribute_group vklcd_lines_group, vklcd_read_back_group;

#ifdef CONFIG_VKLCD_TEXT
int devm_vklcd_lines_register(struct vklcd *lcd, struct device *parent);
struct vklcd_font vklcd_line_get_font(const struct vklcd_linedisp *line);
int vklcd_line_show_text(struct vklcd_linedisp *line, const char *bytes, size_t len);
void vklcd_lines_stop_scrolling(struct vklcd *lcd);
void vklcd_lines_blank_if_scrolling(struct vklcd *lcd);
#else
static inline int devm_vklcd_lines_register(struct vklcd *lcd, struct device *parent) { return 0; }
static inline void vklcd_lines_stop_scrolling(struct vklcd *lcd) { }
static inline void vklcd_lines_blank_if_scrolling(struct vklcd *lcd) { }
#endif

#ifdef CONFIG_VKLCD_READ_BACK
void vklcd_update_corruption_count(struct vklcd *lcd);
int vklcd_test_read_back(struct vklcd *lcd);
#else
static inline void vklcd_update_corruption_count(struct vklcd *lcd) { }
static inline int vklcd_test_read_back(struct vklcd *lcd) { return 0; }
#endif

#ifdef CONFIG_VKLCD_DEBUG
void vklcd_debug_init(void);
void vklcd_debug_exit(void);
int devm_vklcd_debug_register(struct vklcd *lcd);
#else
static inline void vklcd_debug_init(void) { }
static inline void vklcd_debug_exit(void) { }
static inline int devm_vklcd_debug_register(struct vklcd *lcd) { return 0; }
#endif

#ifdef CONFIG_VKLCD_LEDS
int devm_vklcd_leds_register(struct vklcd *lcd);
#else
static inline int devm_vklcd_leds_register(struct vklcd *lcd)
{
	if (lcd->glass.nr_icons)
		dev_warn(lcd->dev, "leds: only units will light, built without LED support\n");
	return 0;
}
#endif

#ifdef CONFIG_VKLCD_CHARLCD
int devm_vklcd_charlcd_attach(struct vklcd *lcd);
void vklcd_charlcd_exit(void);
void vklcd_rows_draw_pending(struct vklcd *lcd);
#else
static inline int devm_vklcd_charlcd_attach(struct vklcd *lcd) { return 0; }
static inline void vklcd_charlcd_exit(void) { }
static inline void vklcd_rows_draw_pending(struct vklcd *lcd) { }
#endif

#endif
