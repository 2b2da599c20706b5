// SPDX-License-Identifier: GPL-2.0
/* What every part has: RAM, a glass to look at, and a record of what happened */

#include <linux/bitmap.h>
#include <linux/bitrev.h>
#include <linux/hex.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "model.h"

#define POWER_ON_NS	1000000

#define FULL_SET	(PART_EXTRAS | PART_EXTRAS_OFF | PART_EXTERNAL_CLOCK)

/* A part with no datasheet, only a row in its vendor's catalogue, gets the fewest commands. */
static const struct part parts[] = {
	{ "vk1072b", "0-30:1/2,15,29", 4, 32 },
	{ "vk1072c", "0-5,13-19,26-30", 4, 32 },
	{ "vk1072d", "0-5,13-19,26-30", 4, 32 },
	{ "vk1024b", "19-24", 4, 32, PART_EXTRAS_OFF },
	{ "vk1056b", "0-31", 4, 32 },
	{ "vk1056c", "0-31", 4, 32 },
	{ "vk1056q", "0-31", 4, 32 },
	{ "vk1088b", "0-31", 4, 32 },
	{ "vk1128c", "0-31", 4, 32, PART_EXTERNAL_CLOCK },
	{ "ht1621", "0-31", 4, 32, FULL_SET },
	{ "tm1621", "0-31", 4, 32, FULL_SET },
	{ "vk1621", "0-31", 4, 32, FULL_SET },
	{ "vk0192", "0-23", 8, 48, PART_EXTERNAL_CLOCK },
	{ "vk0256", "0-31", 8, 64, FULL_SET },
	{ "vk0256b", "0-31", 8, 64, PART_EXTERNAL_CLOCK },
	{ "vk0256c", "0-31", 8, 64, PART_EXTERNAL_CLOCK },
	{ "vk0384", "0-47", 8, 96 },
	{ "ht1622", "0-31", 8, 64, FULL_SET | PART_NO_TONE_ON | PART_LONGEST_PHASE },
	{ "ht1623", "0-47", 8, 96, FULL_SET | PART_NO_TONE_ON | PART_LONGEST_PHASE },
	{ "tm1622", "0-31", 8, 64, FULL_SET | PART_LONGEST_PHASE },
	{ "vkl076", "9-27", 4, 28, 0, &vkl_commands, 0x3e },
	{ "vkl060", "11-25", 4, 26, PART_EXTERNAL_CLOCK, &vkl_commands, 0x3e },
	{ "bu9796", "0-19", 4, 20, PART_EXTERNAL_CLOCK, &vkl_commands, 0x3e },
	{ "vkl144", "0-35", 4, 36, PART_EXTERNAL_CLOCK, &vkl_commands, 0x3e },
	{ "bu9792", "0-35", 4, 36, PART_EXTERNAL_CLOCK, &vkl_commands, 0x3e },
	{ "bu9797", "0-35", 4, 36, PART_EXTERNAL_CLOCK, &vkl_commands, 0x3e },
	{ "pcf8576", "0-39", 4, 40, 0, &pcf_commands, 0x38 },
	{ "pcf85176", "0-39", 4, 40, 0, &pcf_commands, 0x38 },
	{ "pcf8562", "0-31", 4, 32, 0, &pcf_commands, 0x38 },
	{ "pcf8566", "0-23", 4, 24, 0, &pcf_commands, 0x3e },
	{ "bl55066", "0-23", 4, 24, 0, &pcf_commands, 0x3e },
	{ "bl55077", "0-39", 4, 40, 0, &pcf_commands, 0x38 },
	{ "ht16c21", "0-19", 4, 20, PART_WRAPS, &ht16c21_commands, 0x38 },
	{ "vk2c21", "0-19", 4, 20, 0, &ht16c21_commands, 0x38 },
	{ "ht16c23", "0-55", 4, 56, 0, &ht16c21_commands, 0x3e },
	{ "vk2c23", "0-55", 4, 56, 0, &ht16c21_commands, 0x3e },
	{ "ht16c22", "0-43", 4, 44, 0, &ht16c22_commands, 0x3f },
	{ "vk2c22", "0-43", 4, 44, 0, &ht16c22_commands, 0x3f },
};

const struct part *part_by_name(const char *name)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(parts); i++) {
		if (!strcmp(parts[i].name, name))
			return &parts[i];
	}

	return NULL;
}

void model_log(struct model *model, const char *format, ...)
{
	size_t room = MODEL_LOG_SIZE - model->log_len;
	va_list args;

	if (room < 2)
		return;

	va_start(args, format);
	model->log_len += vscnprintf(model->log + model->log_len, room - 1, format, args);
	va_end(args);
	model->log[model->log_len++] = '\n';
}

void model_violation(struct model *model, const char *format, ...)
{
	struct va_format cause = { .fmt = format };
	va_list args;

	if (model->unjudged)
		return;

	va_start(args, format);
	cause.va = &args;
	model_log(model, "violation %pV", &cause);
	va_end(args);
	model->count.violations++;
}

/* Add to the current frame's entry in the log, which is written when the frame ends. */
void model_note(struct model *model, const char *format, ...)
{
	struct receiver *rx = &model->rx;
	va_list args;

	va_start(args, format);
	rx->text_len += vscnprintf(rx->text + rx->text_len, sizeof(rx->text) - rx->text_len,
				   format, args);
	va_end(args);
}

void model_record_edge(struct model *model, enum pin pin, bool level, u64 now)
{
	model->level[pin] = level;
	model->changed_ns[pin] = now;
	if (model->nr_edges < MODEL_MAX_EDGES)
		model->edges[model->nr_edges++] = (struct edge){ now, pin, level };
}

void model_hex(const struct model *model, const u8 *nibbles, char *hex)
{
	for (unsigned int address = 0; address < model->addresses; address++)
		*hex++ = test_bit(address, model->bonded) ? hex_asc_lo(nibbles[address]) : '0';
	*hex = '\0';
}

/* The pixels that an eye would see. The chip's own blinking shows only as blink_ms in "state". */
void model_glass(const struct model *model, char *hex)
{
	const struct settings *set = &model->set;
	bool clocked = !set->external_clock || model->part->flags & PART_EXTERNAL_CLOCK;
	bool lit = model->powered && set->lcd && set->oscillator && clocked && !set->test_mode &&
		   !model->fault.hung;
	u8 driven = lit ? BIT(min(set->commons, 4U)) - 1 : 0;
	unsigned int first_row = set->output_bank && set->commons <= 2 ? 2 : 0;
	u8 pixels[MODEL_RAM_SIZE];

	if (model->fault.quirk == QUIRK_DEAD_COM3)
		driven &= ~BIT(3);

	for (unsigned int address = 0; address < model->addresses; address++) {
		u8 rows = model->ram[address] >> first_row;

		if (set->all_pixels & 1)
			pixels[address] = 0;
		else
			pixels[address] = (set->all_pixels ? 0xf : rows) & driven;
	}

	model_hex(model, pixels, hex);
}

unsigned int model_tone_hz(const struct model *model)
{
	return model->set.tone && model->set.oscillator ? model->set.pitch_hz : 0;
}

/* Log each change that an eye or an ear would notice. */
void model_observe(struct model *model)
{
	char glass[MODEL_RAM_SIZE + 1];

	model_glass(model, glass);
	if (strcmp(glass, model->last_glass)) {
		strscpy(model->last_glass, glass, sizeof(model->last_glass));
		model_log(model, "glass %s", glass);
	}

	if (model_tone_hz(model) != model->last_tone_hz) {
		model->last_tone_hz = model_tone_hz(model);
		model_log(model, "tone %u", model->last_tone_hz);
	}
}

void model_store(struct model *model, unsigned int address, u8 nibble)
{
	if (nibble && !test_bit(address, model->bonded))
		model_violation(model, "unbonded address %#x must take zeros", address);

	if (model->fault.quirk == QUIRK_REVERSED_NIBBLES)
		nibble = bitrev8(nibble) >> 4;

	model->ram[address] = nibble;
	__set_bit(address, model->written);
}

void model_turn_on(struct model *model)
{
	if (!bitmap_subset(model->bonded, model->written, MODEL_RAM_SIZE))
		model_violation(model, "LCD ON before all RAM was written");
	if (!model->set.commons)
		model_violation(model, "LCD ON before bias and commons were set");

	model->set.lcd = true;
}

void model_start_frame(struct model *model, u64 now)
{
	model->rx = (struct receiver){ .active = true, .deaf = !model->powered, .start_ns = now };
	if (model->unplugged && model->part->i2c && model->part->i2c->can_hang)
		model->fault.hung = true;
	model->count.frames++;

	if (!model->powered && !model->unplugged)
		model_violation(model, "a frame while the supply is off");
	else if (model->supplied && now - model->power_on_ns < POWER_ON_NS)
		model_violation(model, "a frame within 1 ms of power-on");
}

void model_end_frame(struct model *model, u64 now)
{
	if (model->rx.text_len)
		model_log(model, "%s", model->rx.text);

	model->rx.active = false;
	model->rx.drives = false;
	model->count.last_frame_ns = now;
	model->count.busy_ns += now - model->rx.start_ns;
	model_observe(model);
}

void model_clear(struct model *model)
{
	model->count = (struct counters){ };
	model->log_len = 0;
	model->nr_edges = 0;
}
