// SPDX-License-Identifier: GPL-2.0
/* The command tables of the three-wire parts */

#include <linux/kernel.h>

#include "model.h"

enum action {
	SYS_DIS, SYS_EN, LCD_OFF, LCD_ON, TIMER_DIS, WDT_DIS, TIMER_EN, WDT_EN, TONE_OFF, TONE_ON,
	CLR_TIMER, CLR_WDT, RC_CLOCK, EXT_CLOCK, BIAS, TONE_4K, TONE_2K, IRQ_DIS, IRQ_EN, RATE,
	TEST, NORMAL, NR_ACTIONS
};

/* Each command's bits as the datasheets print them (X is either), and the flags that it needs */
static const struct {
	const char *pattern;
	unsigned int needs;
} table[NR_ACTIONS] = {
	[SYS_DIS] = { "00000000" },
	[SYS_EN] = { "00000001" },
	[LCD_OFF] = { "00000010" },
	[LCD_ON] = { "00000011" },
	[TIMER_DIS] = { "00000100", PART_EXTRAS_OFF },
	[WDT_DIS] = { "00000101", PART_EXTRAS_OFF },
	[TIMER_EN] = { "00000110", PART_EXTRAS },
	[WDT_EN] = { "00000111", PART_EXTRAS },
	[TONE_OFF] = { "00001000", PART_EXTRAS_OFF },
	[TONE_ON] = { "00001001", PART_EXTRAS },
	[CLR_TIMER] = { "00001101", PART_EXTRAS },
	[CLR_WDT] = { "00001111", PART_EXTRAS },
	[RC_CLOCK] = { "000110XX" },
	[EXT_CLOCK] = { "000111XX", PART_EXTERNAL_CLOCK },
	[BIAS] = { "0010XXXX" },
	[TONE_4K] = { "010XXXXX", PART_EXTRAS },
	[TONE_2K] = { "011XXXXX", PART_EXTRAS },
	[IRQ_DIS] = { "100X0XXX", PART_EXTRAS_OFF },
	[IRQ_EN] = { "100X1XXX", PART_EXTRAS },
	[RATE] = { "101XXXXX", PART_EXTRAS },
	[TEST] = { "11100000" },
	[NORMAL] = { "11100011" },
};

static bool matches(const char *pattern, u8 command)
{
	for (unsigned int i = 0; i < 8; i++) {
		if (pattern[i] != 'X' && pattern[i] - '0' != (command >> (7 - i) & 1))
			return false;
	}

	return true;
}

static enum action look_up(const struct part *part, u8 command)
{
	enum action action = 0;

	while (action < NR_ACTIONS && !matches(table[action].pattern, command))
		action++;

	if (action == NR_ACTIONS || table[action].needs & ~part->flags ||
	    (action == TONE_ON && part->flags & PART_NO_TONE_ON) ||
	    (action == BIAS && (part->commons == 8 || (command & 0xc) == 0xc)))
		return NR_ACTIONS;

	return action;
}

/* Time base and watchdog share /IRQ. The later of TIMER EN and WDT EN gets it. */
static void timer_command(struct model *model, enum action action, u8 command)
{
	struct settings *set = &model->set;
	struct time_base *base = &model->base;

	switch (action) {
	case TIMER_DIS:
		set->timer_output = false;
		break;
	case WDT_DIS:
		set->watchdog_output = false;
		break;
	case TIMER_EN:
		if (set->watchdog_output)
			model_violation(model, "TIMER EN without WDT DIS");
		if (!set->timer_output && !base->timer_cleared)
			model_violation(model, "TIMER EN without a clear");
		set->timer_output = true;
		set->watchdog_output = false;
		base->timer_cleared = false;
		break;
	case WDT_EN:
		if (!set->watchdog_output && !(base->timer_cleared && base->watchdog_cleared))
			model_violation(model, "WDT EN without both clears");
		set->watchdog_output = true;
		set->timer_output = false;
		base->timer_cleared = false;
		base->watchdog_cleared = false;
		break;
	case CLR_TIMER:
		base->timer_cleared = true;
		time_base_clear(model);
		break;
	case CLR_WDT:
		base->watchdog_cleared = true;
		model->count.feeds++;
		if (model->fault.quirk == QUIRK_NO_CLEAR)
			break;
		base->periods = 0;
		base->expired &= model->fault.quirk == QUIRK_FLAG_STICKS;
		break;
	case RATE:
		set->rate = command & 7;
		if (model->fault.quirk == QUIRK_RATE_RESTARTS)
			time_base_clear(model);
		break;
	default:
		set->irq_output = action == IRQ_EN;
	}
}

void wire_command(struct model *model, u8 command)
{
	enum action action = look_up(model->part, command);
	enum quirk quirk = model->fault.quirk;
	struct settings *set = &model->set;

	switch (action) {
	case SYS_DIS:
	case SYS_EN:
		set->oscillator = action == SYS_EN;
		break;
	case LCD_OFF:
		set->lcd = false;
		break;
	case LCD_ON:
		model_turn_on(model);
		break;
	case TONE_OFF:
		set->tone &= quirk == QUIRK_NO_TONE_OFF;
		break;
	case TONE_ON:
		set->tone |= quirk != QUIRK_NO_TONE_ON;
		break;
	case TONE_4K:
	case TONE_2K:
		set->pitch_hz = action == TONE_4K ? 4000 : 2000;
		if (model->part->flags & PART_NO_TONE_ON || quirk == QUIRK_PITCH_STARTS)
			set->tone = true;
		break;
	case RC_CLOCK:
	case EXT_CLOCK:
		set->external_clock = action == EXT_CLOCK;
		break;
	case BIAS:
		set->bias = command & 1 ? 3 : 2;
		set->commons = 2 + (command >> 2 & 3);
		break;
	case TEST:
		model_violation(model, "TEST");
		set->test_mode = true;
		break;
	case NORMAL:
		set->test_mode = false;
		set->lcd &= quirk != QUIRK_SETUP_BLANKS;
		break;
	case NR_ACTIONS:
		model_violation(model, "illegal command %02x", command);
		break;
	default:
		timer_command(model, action, command);
	}

	time_base_update(model);
}
