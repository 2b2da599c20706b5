/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The description of each supported chip ("part"). A part is one row of an X-macro list:
 *
 *	VKLCD_CHIP(command set, name, compatible, fallback or "", fields of struct vklcd_chip)
 *
 * To build a table of parts, such as a match table, define VKLCD_CHIP() and then include
 * the chips.h of the bus.
 */

#ifndef VKLCD_CHIP_H
#define VKLCD_CHIP_H

#include <linux/bits.h>
#include <linux/types.h>

/* The part may have the pins /RD, /IRQ and BZ. The firmware says which the board uses. */
#define VKLCD_WIRE_EXTRAS	BIT(0)
/*
 * The part is known to accept the tone, timer and /IRQ commands, so the driver sends the
 * commands that disable those functions even if the board does not use them.
 */
#define VKLCD_WIRE_EXTRA_COMMANDS	BIT(1)
/* The part has no TONE ON command: the command that sets the pitch also starts the tone. */
#define VKLCD_WIRE_PITCH_STARTS	BIT(2)
/* The part accepts RAM data only while the subaddress set by its pins A0 to A2 is selected. */
#define VKLCD_I2C_SUBADDRESS	BIT(3)
/* The pin of the last SEG is also VLCD, and the part can lower the glass's voltage. */
#define VKLCD_CONTRAST		BIT(4)
/* With eight COMs, the pins of SEG0 to SEG3 become COM4 to COM7. */
#define VKLCD_SEGS_BECOME_COMS	BIT(5)

/**
 * struct vklcd_chip - one part of the family
 * @name: its part number
 * @segs: the SEGs that have a pin on its package
 * @tolerated_segs: SEGs without a pin that a glass map may name all the same
 * @ram_segs: how many SEGs its RAM has room for, from SEG0
 * @commons: bit N is set if it can drive N COMs
 * @biases: bit N is set if it can drive at a bias of 1/N
 * @i2c_address: its lowest address on I2C
 * @i2c_address_pins: how many pins choose the low bits of that address
 * @address_bits: the width of an address in a three-wire frame
 * @max_phase_us: the longest /WR phase, or 0 for no limit
 * @external_hz: the nominal rate of an external clock, or 0 if it takes none
 * @features: a mask of the VKLCD_* feature flags above
 */
struct vklcd_chip {
	const char *name;
	u64 segs;
	u64 tolerated_segs;
	u8 ram_segs;
	u16 commons;
	u8 biases;
	u8 i2c_address;
	u8 i2c_address_pins;
	u8 address_bits;
	u8 max_phase_us;
	u32 external_hz;
	u32 features;
};

/* Returns the mask of the SEGs whose pins become COM outputs when @chip drives @commons COMs. */
static inline u64 vklcd_chip_com_segs(const struct vklcd_chip *chip, unsigned int commons)
{
	return chip->features & VKLCD_SEGS_BECOME_COMS && commons == 8 ? GENMASK(3, 0) : 0;
}

/*
 * Initializes the SEG fields of struct vklcd_chip for a part with a pin for every SEG in its RAM.
 */
#define VKLCD_SEGS(count)	.segs = GENMASK_ULL((count) - 1, 0), .ram_segs = count##U

/*
 * Expands to nothing. A definition of VKLCD_CHIP() passes the arguments that it does not need
 * to this macro, so that checkpatch does not report them as unused.
 */
#define VKLCD_SKIP(...)

#endif
