// SPDX-License-Identifier: GPL-2.0
/* The serial interface of the three-wire parts: edges in, frames out, timing judged */

#include <linux/kernel.h>
#include <linux/ktime.h>

#include "model.h"

#define ID_BITS			3
#define ID_COMMAND		0b100
#define ID_WRITE		0b101
#define ID_READ			0b110
#define COMMAND_BITS		9
#define NIBBLE_BITS		4

/* Each limit is the strictest that any part's datasheet gives. */
#define CS_SETUP_NS		500
#define CS_HOLD_NS		700
#define CS_HIGH_NS		4000
#define DATA_SETUP_NS		120
#define DATA_HOLD_NS		500
#define LONGEST_PHASE_NS	125000

static void demand_ns(struct model *model, enum pin since, u64 now, u64 least, const char *what)
{
	u64 elapsed = now - model->changed_ns[since];

	if (model->volts && elapsed < least)
		model_violation(model, "%s: %llu ns, not %llu", what, elapsed, least);
}

static unsigned int header_bits(const struct model *model)
{
	if (model->rx.id == ID_COMMAND)
		return ID_BITS;

	return ID_BITS + (model->part->addresses > 64 ? 7 : 6);
}

static void take_id(struct model *model)
{
	struct receiver *rx = &model->rx;

	rx->id = rx->shift;
	if (rx->id == ID_COMMAND || rx->id == ID_WRITE ||
	    (rx->id == ID_READ && model->part->flags & PART_EXTRAS))
		return;

	model_violation(model, "illegal ID %u", rx->id);
	rx->deaf = true;
}

static bool address_exists(struct model *model)
{
	if (model->rx.address < model->part->addresses)
		return true;

	model_violation(model, "address %#x is past the RAM", model->rx.address);
	model->rx.deaf = true;

	return false;
}

static void take_nibble(struct model *model)
{
	struct receiver *rx = &model->rx;
	u8 nibble = 0;

	/* A nibble is sent with its lowest bit first. */
	for (unsigned int bit = 0; bit < NIBBLE_BITS; bit++)
		nibble |= (rx->shift >> (NIBBLE_BITS - 1 - bit) & 1) << bit;

	if (address_exists(model)) {
		model_note(model, "%x", nibble);
		model_store(model, rx->address++, nibble);
	}
}

static void take_bit(struct model *model, bool bit)
{
	struct receiver *rx = &model->rx;

	rx->shift = rx->shift << 1 | bit;
	rx->bits++;

	if (rx->bits < ID_BITS || (rx->bits > ID_BITS && rx->bits < header_bits(model)))
		return;

	if (rx->bits == ID_BITS) {
		take_id(model);
	} else if (rx->id == ID_COMMAND) {
		if ((rx->bits - ID_BITS) % COMMAND_BITS)
			return;
		if (rx->units++)
			model_violation(model, "a second command in one frame");
		model_note(model, "cmd %02x", rx->shift >> 1);
		wire_command(model, rx->shift >> 1);
	} else if (rx->bits == header_bits(model)) {
		rx->address = rx->shift;
		model_note(model, rx->id == ID_READ ? "read %02x" : "write %02x ", rx->address);
	} else if (rx->id == ID_READ) {
		model_violation(model, "/WR after the address of a read");
	} else {
		if ((rx->bits - header_bits(model)) % NIBBLE_BITS)
			return;
		rx->units++;
		take_nibble(model);
	}

	rx->shift = 0;
}

/*
 * No datasheet says what a chip does after too long a phase. The model loses the
 * frame, but only once a test has injected a stall: on a debug kernel every timer
 * tick outlasts the limit, and would otherwise make other tests fail at random.
 */
static void judge_wr_phase(struct model *model, u64 now)
{
	u64 phase = now - model->changed_ns[PIN_WR];
	struct receiver *rx = &model->rx;

	demand_ns(model, PIN_WR, now, model->volts == 5 ? 1670 : 3340, "short /WR phase");
	demand_ns(model, PIN_CS, now, CS_SETUP_NS, "/CS set-up");
	model->count.shortest_phase_ns = min_not_zero(model->count.shortest_phase_ns, phase);

	if (model->part->flags & PART_LONGEST_PHASE && phase > LONGEST_PHASE_NS && !rx->deaf &&
	    model->changed_ns[PIN_WR] > model->changed_ns[PIN_CS]) {
		model->count.late_phases++;
		rx->deaf = model->fault.stalled;
	}
}

static void wr_edge(struct model *model, bool rising, u64 now)
{
	struct receiver *rx = &model->rx;

	judge_wr_phase(model, now);
	if (!rising)
		return;

	model->count.clocks++;
	demand_ns(model, PIN_DATA, now, DATA_SETUP_NS, "DATA set-up");
	if (!model->host_drives_data)
		model_violation(model, "/WR while nothing drives DATA");

	if (model->fault.cut_after_bits && model->fault.cut_after_bits == rx->bits) {
		model->fault.cut_after_bits = 0;
		rx->deaf = true;
	}
	if (!rx->deaf)
		take_bit(model, model->level[PIN_DATA]);
}

static void rd_edge(struct model *model, bool rising, u64 now)
{
	struct receiver *rx = &model->rx;

	demand_ns(model, PIN_RD, now, model->volts == 5 ? 3340 : 6670, "short /RD phase");
	if (rx->deaf)
		return;

	if (rx->id != ID_READ || rx->bits != header_bits(model)) {
		model_violation(model, "/RD outside a read");
	} else if (rising) {
		model->count.clocks++;
		if (!(++rx->units % NIBBLE_BITS))
			rx->address++;
	} else if (address_exists(model)) {
		if (model->host_drives_data)
			model_violation(model, "contention: DATA is driven from both ends");
		rx->drives = true;
		rx->output = model->ram[rx->address] & BIT(rx->units % NIBBLE_BITS);
	}
}

/* A frame must end with a command or a nibble. On SPI, spare bits may fill its last byte. */
static bool frame_is_whole(const struct model *model)
{
	const struct receiver *rx = &model->rx;
	unsigned int unit_bits = rx->id == ID_COMMAND ? COMMAND_BITS : NIBBLE_BITS;

	if (!rx->units)
		return false;
	if (rx->id == ID_READ)
		return !(rx->units % NIBBLE_BITS);
	if (model->padded)
		return !(rx->bits % 8);

	return rx->bits == header_bits(model) + rx->units * unit_bits;
}

static void keep_padding(struct model *model)
{
	struct receiver *rx = &model->rx;

	while (rx->id == ID_WRITE && rx->units && rx->address < model->part->addresses &&
	       (rx->bits - header_bits(model)) % NIBBLE_BITS)
		take_bit(model, false);
}

static void cs_edge(struct model *model, bool rising, u64 now)
{
	if (!rising) {
		demand_ns(model, PIN_CS, now, CS_HIGH_NS, "/CS high");
		if (!(model->level[PIN_WR] || model->wr_may_rest_low) || !model->level[PIN_RD])
			model_violation(model, "/WR or /RD is not at rest");
		model_start_frame(model, now);
	} else if (model->rx.active) {
		demand_ns(model, PIN_WR, now, CS_HOLD_NS, "/CS hold");
		demand_ns(model, PIN_RD, now, CS_HOLD_NS, "/CS hold");
		if (!model->rx.deaf && !model->rx.may_be_cut && !frame_is_whole(model))
			model_violation(model, "cut frame of %u bits", model->rx.bits);
		if (model->fault.quirk == QUIRK_KEEPS_PADDING)
			keep_padding(model);
		model_end_frame(model, now);
	}
}

void wire_pin(struct model *model, enum pin pin, bool level, u64 now)
{
	if (level == model->level[pin]) {
		model->count.idle_calls += model->rx.active;
		return;
	}

	if (pin == PIN_CS)
		cs_edge(model, level, now);
	else if (model->rx.active && pin == PIN_WR)
		wr_edge(model, level, now);
	else if (model->rx.active && pin == PIN_RD)
		rd_edge(model, level, now);
	else if (model->rx.active && model->level[PIN_WR])
		demand_ns(model, PIN_WR, now, DATA_HOLD_NS, "DATA hold");

	model_record_edge(model, pin, level, now);
}

/*
 * As wire_pin(), for an edge that happens in real time. The next phase starts when
 * the model returns, so that the model's own run time cannot hide a short phase.
 */
void wire_pin_now(struct model *model, enum pin pin, bool level, u64 now)
{
	bool changes = level != model->level[pin];

	wire_pin(model, pin, level, now);
	if (changes)
		model->changed_ns[pin] = ktime_get_raw_ns();
}

void wire_data_direction(struct model *model, bool host_drives)
{
	if (host_drives && model->rx.drives)
		model_violation(model, "contention: DATA is driven from both ends");
	model->host_drives_data = host_drives;
}

/* The chip's bit reads inverted until /RD has risen, to catch an early read. Undriven is high. */
bool wire_data_level(const struct model *model)
{
	if (model->host_drives_data)
		return model->level[PIN_DATA];
	if (!model->rx.drives)
		return true;

	return model->level[PIN_RD] ? model->rx.output : !model->rx.output;
}
