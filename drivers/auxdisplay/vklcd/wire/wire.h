/* SPDX-License-Identifier: GPL-2.0 */
/* The interface of the three-wire command set to its transports, GPIO and SPI, and its extras */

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

/* The top /WR rates at 3 V (the default) and 5 V. A phase is a little over half a period. */
#define VKLCD_DEFAULT_HZ	150000
#define VKLCD_DEFAULT_PHASE_NS	3340
#define VKLCD_MAX_HZ		300000

/* Minimum times for /CS and DATA that suit every part. Vinka's own parts need less. */
#define VKLCD_WIRE_CS_SETUP_NS	500
#define VKLCD_WIRE_CS_HOLD_NS	700
#define VKLCD_WIRE_CS_HIGH_NS	4000
#define VKLCD_WIRE_SETUP_NS	500

/* A transport returns this if the frame went out whole, but a phase of /WR was too long. */
#define VKLCD_WIRE_LATE		1

/* The datasheets' bit patterns for these two commands overlap. These values suit every part. */
#define VKLCD_CLR_TIMER		0x0d
#define VKLCD_CLR_WDT		0x0f

#define VKLCD_TONE_LOW_HZ	2000
#define VKLCD_TONE_HIGH_HZ	4000
#define VKLCD_MAX_TICK_HZ	128

struct vklcd_wire;
struct watchdog_device;

/* Bits in the order of the wire: the first is the top of the first byte. */
struct vklcd_bits {
	unsigned int count;
	u8 bytes[VKLCD_WIRE_MAX_BYTES];
};

/**
 * struct vklcd_transport - a way to move frames
 * @send: send one frame. Returns 0, %VKLCD_WIRE_LATE or an error.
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

/* What /IRQ carries. The first two are also the lines of the GPIO chip. */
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

/* One three-wire chip. A transport embeds this. */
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
	 * Protects the transport and the rest of this structure. It is held for
	 * one frame or a few commands, so an image cannot starve the watchdog.
	 */
	struct mutex lock;
	bool running;		/* reset, and not stopped since */
	bool oscillating;	/* the oscillator is known to be on */
	struct vklcd_functions wanted;
	/* What the chip was last told, unless an error or a refresh has made that stale */
	struct vklcd_functions cached;
	bool cache_stale;
	/* The watchdog keeps its claim on /IRQ, but does not run. */
	bool watchdog_paused;
	/* The last feed of the watchdog met a bus error, so the retry has to repeat it. */
	bool feed_lost;
};

static inline struct vklcd_wire *to_vklcd_wire(struct vklcd *lcd)
{
	return container_of(lcd, struct vklcd_wire, lcd);
}

/* A transport's probe calls init, sets up its bus, and then calls register. */
int devm_vklcd_wire_init(struct vklcd_wire *wire, struct device *dev,
			 const struct vklcd_transport *transport);
int devm_vklcd_wire_register(struct vklcd_wire *wire);
int vklcd_wire_gpio_error(struct device *dev, const char *name, const void *result);

/* commands.c; the functions need the chip's lock. */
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
