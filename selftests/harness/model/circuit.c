// SPDX-License-Identifier: GPL-2.0
/*
 * The voltages on a breadboard. Each wire is a capacitor, which the host's bias and the chip's
 * pull-up charge. The pull-up hangs from the chip's supply pin, and a protection diode leads from
 * the wire to that pin, so wires that are high feed a chip that has no supply.
 */

#include <linux/bitops.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "breadboard.h"

#define SUPPLY_UV	3300000
#define THRESHOLD_UV	(SUPPLY_UV / 2)
#define DIODE_UV	600000
/* A Raspberry Pi's bias of 50 kilohms, in nanosiemens */
#define BIAS_NS		20000
/* After this long, every voltage has settled. */
#define SETTLED_NS	(10ULL * NSEC_PER_SEC)

/* The GPIOs that are on one wire with @gpio */
static unsigned long net_of(const struct circuit *circuit, int gpio)
{
	return circuit->wiring.shorted & BIT(gpio) ? circuit->wiring.shorted : BIT(gpio);
}

static unsigned int pull_ups_on(const struct circuit *circuit, unsigned long net)
{
	const int *gpio = circuit->wiring.gpio;
	unsigned int count = 0;

	for (enum pin pin = PIN_CS; pin <= PIN_RD; pin++)
		count += gpio[pin] != NO_GPIO && net & BIT(gpio[pin]);

	return count;
}

/* Returns the level that a rail or an output forces on @net, or -1. Low wins among outputs. */
static int forced_level(const struct circuit *circuit, unsigned long net)
{
	int gpio, level = -1;

	if (net & (circuit->wiring.grounded | circuit->wiring.on_supply))
		return !(net & circuit->wiring.grounded);

	for_each_set_bit(gpio, &net, BREADBOARD_GPIOS) {
		if (circuit->pin[gpio].is_output && level)
			level = circuit->pin[gpio].value;
	}

	return level;
}

/* Advance one wire by @ns. Returns the current that flows from it into the chip's supply, in fA. */
static s64 advance_net(struct circuit *circuit, unsigned long net, u64 ns)
{
	s64 chip = pull_ups_on(circuit, net) * (1000000 / circuit->wiring.pull_up_kohms);
	s64 uv = circuit->pin[__ffs(net)].microvolts, limit = circuit->chip_microvolts + DIODE_UV;
	int gpio, forced = forced_level(circuit, net);
	s64 up = 0, down = 0, current_fa;

	for_each_set_bit(gpio, &net, BREADBOARD_GPIOS) {
		up += BIAS_NS * (circuit->pin[gpio].bias == BIAS_UP);
		down += BIAS_NS * (circuit->pin[gpio].bias == BIAS_DOWN);
	}

	if (forced >= 0) {
		uv = forced * SUPPLY_UV;
	} else if (chip + up + down) {
		s64 target = div_s64(up * SUPPLY_UV + chip * circuit->chip_microvolts,
				     chip + up + down);
		u64 tau_ns = div_u64(circuit->wiring.load_pf * 1000000ULL, chip + up + down);

		uv += div64_s64((target - uv) * (s64)ns, ns + tau_ns);
	}

	current_fa = (uv - circuit->chip_microvolts) * chip;
	if (chip && uv > limit && forced > 0) {
		circuit->chip_microvolts = SUPPLY_UV - DIODE_UV;
		current_fa = 0;
	} else if (chip && uv > limit) {
		uv = limit;
		current_fa = (SUPPLY_UV - uv) * up - uv * down;
	}

	for_each_set_bit(gpio, &net, BREADBOARD_GPIOS)
		circuit->pin[gpio].microvolts = uv;

	return current_fa;
}

/* Bring the voltages up to @now. Call this before and after each change to the circuit. */
void circuit_advance(struct circuit *circuit, u64 now)
{
	unsigned int nf = circuit->wiring.unpowered_nf;
	u64 left_ns = min_t(u64, now - circuit->last_ns, SETTLED_NS);
	unsigned long in_use = circuit->in_use | circuit->wiring.shorted;
	int gpio;

	for (enum pin pin = PIN_CS; pin <= PIN_RD; pin++) {
		if (circuit->wiring.gpio[pin] != NO_GPIO)
			in_use |= BIT(circuit->wiring.gpio[pin]);
	}

	circuit->last_ns = now;
	if (!nf)
		circuit->chip_microvolts = SUPPLY_UV;

	do {
		/* A step is the capacitor's time constant with 2 kilohms, less than it can have. */
		u64 ns = nf ? min_t(u64, left_ns, nf * 2000ULL) : left_ns;
		s64 current_fa = 0, change_uv;

		for_each_set_bit(gpio, &in_use, BREADBOARD_GPIOS) {
			if (gpio == __ffs(net_of(circuit, gpio)))
				current_fa += advance_net(circuit, net_of(circuit, gpio), ns);
		}

		change_uv = nf ? div_s64(div_s64(current_fa, 1000000) * (s64)ns, nf * 1000) : 0;
		circuit->chip_microvolts += change_uv;
		/* Once the capacitor has stopped changing, skip ahead to the last step. */
		left_ns = change_uv ? left_ns - ns : min(left_ns - ns, ns / 2);
	} while (left_ns);
}

/* Hum is a triangle wave as large as the supply, on a wire that nothing drives or pulls. */
bool circuit_level(const struct circuit *circuit, int gpio)
{
	const struct host_pin *pin = &circuit->pin[gpio];
	unsigned long net = net_of(circuit, gpio);
	int uv = pin->microvolts;

	if (circuit->wiring.hum_hz && forced_level(circuit, net) < 0 && pin->bias == BIAS_NONE &&
	    !pull_ups_on(circuit, net)) {
		u32 period_ns = NSEC_PER_SEC / circuit->wiring.hum_hz, phase_ns;

		div_u64_rem(circuit->last_ns, period_ns, &phase_ns);
		uv += div_u64(4ULL * SUPPLY_UV * min(phase_ns, period_ns - phase_ns), period_ns) -
		      SUPPLY_UV;
	}

	return uv > THRESHOLD_UV;
}
