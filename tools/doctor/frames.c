// SPDX-License-Identifier: GPL-2.0
/*
 * Sending three-wire frames without the driver. DATA changes only while /WR is low. So with the
 * wires in any wrong order a chip gets only zeros or single bits, and neither is a command.
 */

#include <time.h>

#include "dt/tree.h"
#include "glass/probe.h"
#include "lib/log.h"
#include "pin.h"

#define NS_PER_S	1000000000LL
#define ID_COMMAND	4
#define ID_WRITE	5
#define ID_BITS		3
#define DEFAULT_BIAS	3

static long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * NS_PER_S + now.tv_nsec;
}

/* This spins, since a sleep could outlast the 125 us that some chips allow for a phase. */
static void wait_phase(void)
{
	long long end = now_ns() + NS_PER_S / FRAME_CLOCK_HZ / 2;

	while (now_ns() < end)
		continue;
}

/* Sends the lowest @count of @bits, the highest first. */
static void send_bits(const int *pins, unsigned int bits, int count)
{
	while (count--) {
		pin_write(pins[WIRE_WR], false);
		pin_write(pins[WIRE_DATA], bits >> count & 1);
		wait_phase();
		pin_write(pins[WIRE_WR], true);
		wait_phase();
	}
}

static void select_chip(const int *pins, bool is_selected)
{
	pin_write(pins[WIRE_CS], !is_selected);
	wait_phase();
	if (!is_selected)
		pin_write(pins[WIRE_DATA], true);
	wait_phase();
}

/* Makes the pins outputs, at rest. */
void start_frames(const int *pins)
{
	for (int i = 0; i < BUS_WIRES; i++)
		pin_set_mode(pins[i], DRIVEN_HIGH);
	wait_phase();
}

/* A command has a ninth bit, of any value. */
void send_commands(const int *pins, const enum chip_command *commands)
{
	for (; *commands != NO_COMMAND; commands++) {
		select_chip(pins, true);
		send_bits(pins, ID_COMMAND << 9 | *commands << 1, ID_BITS + 9);
		select_chip(pins, false);
	}
}

/* Sets the chip up each time, in case an earlier frame was lost to a stretched phase. */
void send_all_pixels(const int *pins, const struct diagnosis *diagnosis, bool lit)
{
	struct probe *probe __free(probe) =
		probe_chip(tree_find(running_tree(), diagnosis->node->path), &diagnosis->chip);
	uint32_t bias = DEFAULT_BIAS;
	int commons;

	if (probe_error(probe))
		die("%s", probe_error(probe));
	commons = probe_commons(probe);
	tree_u32(diagnosis->node, "vinka,bias", &bias);
	send_commands(pins, COMMANDS(NORMAL, RC_CLOCK));
	if (commons <= NIBBLE_BITS)
		send_commands(pins, COMMANDS(BIAS | (commons - 2) << 2 | (bias - 2)));
	send_commands(pins, COMMANDS(SYS_EN));

	select_chip(pins, true);
	send_bits(pins, ID_WRITE, ID_BITS);
	send_bits(pins, 0, diagnosis->chip.address_bits);
	for (int address = 0; address < probe_addresses(probe); address++) {
		int seg = commons > NIBBLE_BITS ? address / 2 : address;

		send_bits(pins, lit && probe_segs(probe) >> seg & 1 ? 0xf : 0, NIBBLE_BITS);
	}
	select_chip(pins, false);
	send_commands(pins, COMMANDS(LCD_ON));
}
