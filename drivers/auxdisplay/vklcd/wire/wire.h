/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interface between the three-wire command set, its transports (GPIO and SPI), and the
 * optional buzzer, /IRQ and watchdog code.
 */

#ifndef VKLCD_WIRE_H
#define VKLCD_WIRE_H

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "../vklcd.h"

#define VKLCD_WIRE_ID_BITS	3
#define VKLCD_WIRE_MAX_BYTES	DIV_ROUND_UP(VKLCD_WIRE_ID_BITS + 7 + \
					     VKLCD_MAX_ADDRESSES * VKLCD_NIBBLE_BITS, 8)

/*
 * The maximum /WR clock rates at 3 V (the default) and at 5 V. A "phase" is the time for which
 * /WR stays low or high, and is a little over half a period.
 */
#define VKLCD_DEFAULT_HZ	150000
#define VKLCD_DEFAULT_PHASE_NS	3340
#define VKLCD_MAX_HZ		300000

/* Minimum times for /CS and DATA that suit every part. Vinka's own parts need less. */
#define VKLCD_WIRE_CS_SETUP_NS	500
#define VKLCD_WIRE_CS_HOLD_NS	700
#define VKLCD_WIRE_CS_HIGH_NS	4000
#define VKLCD_WIRE_SETUP_NS	500

/* A transport returns this if the frame went out whole, but a phase of /WR was too long. */
#define VKLCD_WIRE_OVERRUN		1

/*
 * The datasheets give overlapping bit patterns for CLR TIMER and CLR WDT, because of don't-care
 * bits. These two values work on every part.
 */
#define VKLCD_CLR_TIMER		0x0d
#define VKLCD_CLR_WDT		0x0f

#define VKLCD_TONE_LOW_HZ	2000
#define VKLCD_TONE_HIGH_HZ	4000
#define VKLCD_MAX_TICK_HZ	128

struct vklcd_wire;
struct watchdog_device;

/* The bits of a frame in the order in which they are sent, from the MSB of bytes[0] on */
struct vklcd_bits {
	unsigned int count;
	u8 bytes[VKLCD_WIRE_MAX_BYTES];
};

/**
 * struct vklcd_transport - the bus (GPIO or SPI) that carries a three-wire chip's frames
 * @send: send one frame. Returns 0, %VKLCD_WIRE_OVERRUN or an error.
 * @receive: send @header, and in the same frame read @count nibbles. Returns
 *	as @send. Needed only if &vklcd.readable is set.
 * @rate_property: the property that gives the top /WR rate
 * @whole_bytes: frames are padded to a multiple of 8 clocks
 */
struct vklcd_transport {
	int (*send)(struct vklcd_wire *wire, const struct vklcd_bits *frame);
	int (*receive)(struct vklcd_wire *wire, const struct vklcd_bits *header, u8 *nibbles,
		       unsigned int count);
	const char *rate_property;
	bool whole_bytes;
};

/* The signal that the chip outputs on /IRQ. TICK and WATCHDOG are also GPIO line offsets. */
enum vklcd_source {
	VKLCD_SOURCE_TICK,
	VKLCD_SOURCE_WATCHDOG,
	VKLCD_SOURCE_NONE,
};

/* The chip's functions that need its oscillator, which runs while any of them is on */
struct vklcd_functions {
	bool display;
	unsigned int tone_hz;
	unsigned int tick_hz;
	enum vklcd_source source;
};

/* The state of one three-wire chip. Each transport embeds this in its private structure. */
struct vklcd_wire {
	struct vklcd lcd;
	const struct vklcd_transport *transport;

	/* Fixed after probe */
	unsigned int phase_ns;
	bool has_rd;
	bool buzzer;
	bool watchdog;
	struct gpio_desc *irq_gpio;
	struct watchdog_device *wdd;

	/* The wanted tone. The input core sets it in atomic context, so no mutex can protect it. */
	unsigned int tone_hz;

	/*
	 * Protects the transport and the fields below. It is held only for one frame or a few
	 * commands, so that sending a whole image cannot delay a watchdog ping for long.
	 */
	struct mutex lock;
	bool running;		/* the chip was reset, and not stopped since */
	bool oscillating;	/* the oscillator is known to be on */
	struct vklcd_functions wanted;
	/* The state last sent to the chip. @cache_stale is set if it must all be resent. */
	struct vklcd_functions cached;
	bool cache_stale;
	/* The watchdog is stopped for hibernation, but /IRQ stays reserved for it. */
	bool watchdog_paused;
	/* The watchdog is being started, or its last feed met a bus error: clear its counters. */
	bool feed_due;
};

static inline struct vklcd_wire *to_vklcd_wire(struct vklcd *lcd)
{
	return container_of(lcd, struct vklcd_wire, lcd);
}

/*
 * A transport's probe calls devm_vklcd_wire_init(), sets up its bus, and then calls
 * devm_vklcd_wire_register().
 */
int devm_vklcd_wire_init(struct vklcd_wire *wire, struct device *dev,
			 const struct vklcd_transport *transport);
int devm_vklcd_wire_register(struct vklcd_wire *wire);
int vklcd_wire_gpio_error(struct device *dev, const char *name, const void *result);

/* commands.c. The caller of these functions must hold &vklcd_wire.lock. */
extern const struct vklcd_ops vklcd_wire_ops;
int vklcd_wire_send_command(struct vklcd_wire *wire, u8 command);
int vklcd_wire_sync_functions(struct vklcd_wire *wire);
int vklcd_wire_retry_on_error(struct vklcd_wire *wire, int error);

/* timer.c */
int vklcd_wire_start_irq_source(struct vklcd_wire *wire, enum vklcd_source source);
void vklcd_wire_stop_irq_source(struct vklcd_wire *wire, enum vklcd_source source);
int vklcd_wire_set_tick_rate(struct vklcd_wire *wire, unsigned int hz);
int vklcd_wire_feed_watchdog(struct vklcd_wire *wire);
void vklcd_wire_pause_watchdog(struct vklcd_wire *wire, bool paused);

#ifdef CONFIG_VKLCD_TONE
int devm_vklcd_beeper_register(struct vklcd_wire *wire);
#else
static inline int devm_vklcd_beeper_register(struct vklcd_wire *wire) { return 0; }
#endif

#ifdef CONFIG_VKLCD_IRQ
int devm_vklcd_irq_register(struct vklcd_wire *wire);
#else
static inline int devm_vklcd_irq_register(struct vklcd_wire *wire) { return 0; }
#endif

#ifdef CONFIG_VKLCD_WATCHDOG
int devm_vklcd_watchdog_register(struct vklcd_wire *wire);
#else
static inline int devm_vklcd_watchdog_register(struct vklcd_wire *wire) { return 0; }
#endif

#endif
