/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the GPIO transport share */

#ifndef VKLCD_WIRE_GPIO_H
#define VKLCD_WIRE_GPIO_H

#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "wire.h"

/**
 * struct vklcd_pin - the GPIO of one pin
 * @desc: the GPIO, or NULL if the pin is not wired
 * @read_ns: the shortest time that reading it back has taken
 * @sleeps: its controller may sleep
 * @read_back: it is read after each write, since a posted write may reach the pin late
 * @watched: its direction is checked before and after each frame
 */
struct vklcd_pin {
	struct gpio_desc *desc;
	u32 read_ns;
	bool sleeps;
	bool read_back;
	bool watched;
};

/**
 * struct vklcd_bus - /WR and DATA, which the chips of several displays may share
 * @lock: held for a frame. Protects the other fields, and each &struct vklcd_gpio on the bus.
 * @wr: /WR
 * @data: DATA
 * @next_frame_ns: the earliest start of a frame, once /CS has been high for long enough
 * @to_recover: a display whose pins are in an unknown state after a GPIO error, or NULL
 * @data_level: what DATA is driven to
 */
struct vklcd_bus {
	/* Keeps two chips from being selected at once. */
	struct mutex lock;
	struct vklcd_pin wr;
	struct vklcd_pin data;
	u64 next_frame_ns;
	struct vklcd_gpio *to_recover;
	bool data_level;
};

/**
 * struct vklcd_gpio - one chip on GPIOs
 * @wire: the chip
 * @list: its entry in the list of displays that hold their GPIOs
 * @bus: its /WR and DATA
 * @cs: its /CS
 * @rd: its /RD, whose GPIO it may share with other chips on @bus
 * @last_edge_ns: a time just before the last edge of /WR, or 0 at a frame's start
 * @clock_step_ns: an upper bound on local_clock()'s resolution, or 0 before the first frame
 * @error: the error of the first GPIO call that failed in this frame, or 0
 * @poll_clock: the phases of this frame are timed by polling local_clock(), not by delays
 * @overrun: a phase of this frame may have been too long
 */
struct vklcd_gpio {
	struct vklcd_wire wire;
	struct list_head list;
	struct vklcd_bus *bus;
	struct vklcd_pin cs;
	struct vklcd_pin rd;
	u64 last_edge_ns;
	u32 clock_step_ns;
	int error;
	bool poll_clock;
	bool overrun;
};

/* gpio-frames.c */
extern const struct vklcd_transport vklcd_gpio_transport;
void vklcd_pin_calibrate(struct vklcd_pin *pin);
int vklcd_gpio_recover(struct vklcd_bus *bus);

/* gpio-pinmux.c */
void vklcd_gpio_warn_of_pinmux_clashes(struct vklcd_gpio *gpio);
void vklcd_pin_watch_direction(struct vklcd_pin *pin);
int vklcd_gpio_reclaim_pins(struct vklcd_gpio *gpio);

/* gpio-pins.c */
int devm_vklcd_gpio_request_pins(struct vklcd_gpio *gpio);

/* gpio-proxy.c */
#ifdef CONFIG_VKLCD_GPIO_PROXY
int vklcd_gpio_check_proxy(struct device *dev, const char *property,
			   const struct list_head *holders);
#else
static inline int vklcd_gpio_check_proxy(struct device *dev, const char *property,
					 const struct list_head *holders)
{
	return 0;
}
#endif

#endif
