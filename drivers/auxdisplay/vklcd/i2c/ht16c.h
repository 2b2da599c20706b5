/* SPDX-License-Identifier: GPL-2.0 */
/* What the command sets of the HT16C21 and the HT16C22 share: RAM, contrast and frame rate */

#ifndef VKLCD_I2C_HT16C_H
#define VKLCD_I2C_HT16C_H

#include <linux/container_of.h>

#include "i2c.h"

#define VKLCD_HT16C_MAX_SETTINGS	4

/**
 * struct vklcd_ht16c - one chip. The display's lock protects what changes.
 * @i2c: the chip
 * @ram_command: the byte that comes before an address of RAM, or 0 if none does
 * @contrast: the wanted contrast
 * @fast: the wanted frame rate is 160 Hz, not 80
 * @cached: the last of each setting that the chip was sent, or 0 if unknown
 *
 * Each setting is a u16 that holds one I2C frame. The high byte is sent first, but is omitted
 * if it is 0, for a command of one byte.
 */
struct vklcd_ht16c {
	struct vklcd_i2c i2c;
	u8 ram_command;
	u8 contrast;
	bool fast;
	u16 cached[VKLCD_HT16C_MAX_SETTINGS];
};

static inline struct vklcd_ht16c *to_vklcd_ht16c(struct vklcd *lcd)
{
	return container_of(lcd, struct vklcd_ht16c, i2c.lcd);
}

extern const char *const vklcd_ht16c_properties[];

int vklcd_ht16c_init(struct vklcd_i2c *i2c, u8 ram_command);
u8 vklcd_ht16c_voltage_bits(const struct vklcd_ht16c *ht16c);
u8 vklcd_ht16c_blink_bits(unsigned int period_ms);
int vklcd_ht16c_send_changed(struct vklcd_ht16c *ht16c, const u16 *wanted, unsigned int count);

/* Callbacks for struct vklcd_ops */
int vklcd_ht16c_write(struct vklcd *lcd, const struct vklcd_image *ram, struct vklcd_run run);
int vklcd_ht16c_read(struct vklcd *lcd, struct vklcd_image *ram);
bool vklcd_ht16c_can_blink(unsigned int period_ms);

#endif
