// SPDX-License-Identifier: GPL-2.0
/*
 * Telling what is on a wire by the pull-up that a three-wire chip has on it: 40 to 300 kilohms to
 * its own supply. No wire is driven high, so a short does no harm.
 */

#include <unistd.h>

#include "pin.h"

/* The weakest pull-up lifts 50 pF in about 10 us. An open pin keeps its charge far longer. */
#define SETTLE_US	200
/* Wires that rest high charge the capacitor of a module that has no supply. This drains it. */
#define DRAIN_MS	1000
/* Hum shows as rounds that differ. The pause between them grows, so none keeps step with it. */
#define ROUNDS		16
#define FIRST_PAUSE_MS	4

static void set_modes(const int *pins, unsigned int wires, enum pin_mode mode)
{
	for (int i = 0; i < BUS_WIRES; i++)
		if (wires >> i & 1)
			pin_set_mode(pins[i], mode);
}

/* Sets the mode of @wires, and returns the level at which @wire then settles. */
static bool level_after(const int *pins, unsigned int wires, enum pin_mode mode, int wire)
{
	set_modes(pins, wires, mode);
	usleep(SETTLE_US);
	return pin_read(pins[wire]);
}

static enum wire_state listen_once(const int *pins, int wire)
{
	unsigned int own = 1U << wire;

	if (!level_after(pins, ALL_BUS_WIRES, PULLED_UP, wire))
		return LOW;
	if (!level_after(pins, ALL_BUS_WIRES & ~own, DRIVEN_LOW, wire))
		return SHORTED;
	if (!level_after(pins, own, FLOATING, wire))
		return UNPOWERED;
	set_modes(pins, own, DRIVEN_LOW);
	return level_after(pins, own, FLOATING, wire) ? CONNECTED : OPEN;
}

/* gpiolib reports success for a bias that the controller lacks, so it has to be seen to work. */
static bool follows_bias(const int *pins, int wire)
{
	for (int round = 0; round < ROUNDS; round++)
		if (level_after(pins, 1U << wire, PULLED_DOWN, wire) ||
		    !level_after(pins, 1U << wire, PULLED_UP, wire))
			return false;
	return true;
}

/* Sets @seen to a bit for each state that a round gave. Returns the wires that are stuck high. */
static unsigned int listen_in_rounds(const int *pins, unsigned int seen[BUS_WIRES])
{
	unsigned int stuck_high = 0;

	for (int wire = 0; wire < BUS_WIRES; wire++)
		stuck_high |= level_after(pins, 1U << wire, DRIVEN_LOW, wire) << wire;
	if (stuck_high)
		return stuck_high;

	pause_ms(DRAIN_MS);
	for (int round = 0; round < ROUNDS; round++) {
		for (int wire = 0; wire < BUS_WIRES; wire++) {
			seen[wire] |= 1U << listen_once(pins, wire);
			set_modes(pins, ALL_BUS_WIRES, DRIVEN_LOW);
			pause_ms(FIRST_PAUSE_MS + round);
		}
	}
	return 0;
}

/* Sets the state of each wire, and adds a note for any that stays unknown. */
void listen_at_wires(struct diagnosis *diagnosis, const int *pins)
{
	/* An empty capacitor loads the wires through the chip's protection diodes. */
	const unsigned int loaded = 1U << LOW | 1U << SHORTED | 1U << UNPOWERED;
	unsigned int seen[BUS_WIRES] = {};
	bool has_bias = false, is_unpowered;

	for (int wire = 0; wire < BUS_WIRES; wire++)
		has_bias = has_bias || follows_bias(pins, wire);
	diagnosis->stuck_high = listen_in_rounds(pins, seen);
	set_modes(pins, ALL_BUS_WIRES, PULLED_UP);
	if (diagnosis->stuck_high)
		return;

	is_unpowered = !((seen[WIRE_CS] | seen[WIRE_WR] | seen[WIRE_DATA]) & ~loaded);
	for (int wire = 0; wire < BUS_WIRES; wire++)
		has_bias |= seen[wire] == 1U << OPEN;

	for (int wire = 0; wire < BUS_WIRES; wire++) {
		const char *signal = diagnosis->wire[wire].signal;
		unsigned int states = is_unpowered ? 1U << UNPOWERED : seen[wire];

		if (states & (states - 1))
			string_set_addf(&diagnosis->notes,
					"%s reads differently each time, as a loose wire does. Check it first.",
					signal);
		else if (states != 1U << CONNECTED && !has_bias &&
			 !is_on_pi(&diagnosis->wire[wire]))
			string_set_addf(&diagnosis->notes,
					"%s looks faulty, but its controller may lack the pull-up that the check needs.",
					signal);
		else
			diagnosis->state[wire] = LOWEST_BIT(states);
	}
}
