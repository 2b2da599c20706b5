// SPDX-License-Identifier: GPL-2.0
/* The commands and the RAM of the VKL076 and its kin */

#include <linux/bitmap.h>
#include <linux/kernel.h>

#include "model.h"

static unsigned int first_seg(const struct model *model)
{
	return find_first_bit(model->bonded, MODEL_RAM_SIZE);
}

static void vkl_defaults(struct model *model)
{
	model->set = (struct settings){ .bias = 3, .commons = 4, .power_mode = 2 };
}

static void vkl_command(struct model *model, u8 command)
{
	/* On the parts with 36 SEGs, bit 2 of the system command is bit 5 of the address. */
	u8 system_bits = model->part->addresses > 32 ? 0b111 : 0b011;
	struct settings *set = &model->set;

	if (command >> 5 == 0b00) {
		unsigned int address = set->high_address << 5 | command;

		if (!test_bit(address, model->bonded))
			model_violation(model, "address %#x is not a SEG", address);
		model->rx.address = address;
		model->rx.first_address = address;
	} else if (command >> 5 == 0b01) {
		set->frame_rate = command >> 3 & 3;
		set->frame_inversion = command & BIT(2);
		set->power_mode = command & 3;
		set->lcd &= model->fault.quirk != QUIRK_SETUP_BLANKS;
		if (model->fault.quirk == QUIRK_SETUP_BLANKS)
			model_observe(model);
	} else if (command >> 5 == 0b10) {
		set->bias = command & BIT(2) ? 2 : 3;
		set->oscillator = command & BIT(3);
		set->lcd = false;
		if (set->oscillator)
			model_turn_on(model);
	} else if ((command & ~system_bits) == 0b1101000) {
		if (command & BIT(1)) {
			vkl_defaults(model);
			model->fault.hung = false;
		}
		set->external_clock = command & BIT(0);
		set->high_address = command & BIT(2);
	} else if (command >> 2 == 0b11100) {
		model->count.blink_restarts += model->fault.quirk == QUIRK_BLINK_RESTARTS;
		set->blink_ms = command & 3 ? 4000 >> (command & 3) : 0;
	} else if (command >> 2 == 0b11111) {
		/* The datasheet allows this only while the LCD is on; else it is lost. */
		if (set->lcd)
			set->all_pixels = command & 3;
	} else {
		model_violation(model, "illegal command %02x", command);
	}
}

/* The earlier bit on the wire is the lower COM. */
static void take_nibble(struct model *model, u8 bits)
{
	u8 nibble = (bits >> 3 & 1) | (bits >> 1 & 2) | (bits << 1 & 4) | (bits << 3 & 8);
	unsigned int address = model->rx.address++;

	if (address < model->part->addresses)
		model_store(model, address, nibble);
	else if (address > model->part->addresses || model->rx.first_address != first_seg(model))
		model_violation(model, "a run past the last SEG that could have been avoided");
	else if (nibble != model->ram[first_seg(model)])
		model_violation(model, "padding that would spoil the first SEG after a wrap");
}

/* Bit 7 of a command says whether another follows. */
static bool vkl_take(struct model *model, u8 byte)
{
	if (model->rx.data_follows) {
		take_nibble(model, byte >> 4);
		take_nibble(model, byte & 0xf);
	} else {
		model->rx.data_follows = !(byte & BIT(7));
		vkl_command(model, byte & ~BIT(7));
	}

	return true;
}

static void vkl_show(struct seq_file *file, const struct model *model)
{
	static const char *const power_modes[] = { "low1", "low2", "normal", "high" };
	static const char *const pixels[] = { "normal", "off", "on", "off" };
	static const unsigned int frame_rates[] = { 80, 71, 64, 53 };
	const struct settings *set = &model->set;

	seq_printf(file, "pixels %s\nframe_hz %u\npower %s\ninversion %s\n",
		   pixels[set->all_pixels], frame_rates[set->frame_rate],
		   power_modes[set->power_mode], set->frame_inversion ? "frame" : "line");
}

const struct i2c_commands vkl_commands = {
	.defaults = vkl_defaults,
	.take = vkl_take,
	.show = vkl_show,
	.can_hang = true,
};
