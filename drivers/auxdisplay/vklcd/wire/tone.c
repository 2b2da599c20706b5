// SPDX-License-Identifier: GPL-2.0
/* The buzzer as an input device */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/input.h>

#include "wire.h"

/**
 * struct vklcd_beeper - the state of the buzzer, protected by the input device's event lock
 * @wire: the chip
 * @sounds: SND_BELL and SND_TONE, as bits
 * @pitch_hz: the pitch of the last SND_TONE
 */
struct vklcd_beeper {
	struct vklcd_wire *wire;
	unsigned long sounds;
	unsigned int pitch_hz;
};

/* Input events arrive in atomic context, so only record the tone, and let a flush send it. */
static int vklcd_beeper_event(struct input_dev *input, unsigned int type, unsigned int code,
			      int value)
{
	struct vklcd_beeper *beeper = input_get_drvdata(input);
	unsigned int hz = 0;

	if (type != EV_SND || value < 0)
		return -EINVAL;

	/*
	 * On resume the input core replays each sound with the value 0 or 1. A replayed 0 must
	 * not end a tone that was set through sysfs, and a 1 must not be taken for 1 Hz.
	 */
	if (!value && !test_bit(code, &beeper->sounds))
		return 0;
	if (code == SND_TONE && value > 1)
		beeper->pitch_hz = value < (VKLCD_TONE_LOW_HZ + VKLCD_TONE_HIGH_HZ) / 2 ?
				   VKLCD_TONE_LOW_HZ : VKLCD_TONE_HIGH_HZ;

	__assign_bit(code, &beeper->sounds, value);
	if (test_bit(SND_TONE, &beeper->sounds))
		hz = beeper->pitch_hz;
	else if (test_bit(SND_BELL, &beeper->sounds))
		hz = VKLCD_TONE_LOW_HZ;

	WRITE_ONCE(beeper->wire->tone_hz, hz);
	vklcd_schedule_flush(&beeper->wire->lcd);

	return 0;
}

int devm_vklcd_beeper_register(struct vklcd_wire *wire)
{
	struct device *dev = wire->lcd.dev;
	struct vklcd_beeper *beeper;
	struct input_dev *input;

	beeper = devm_kzalloc(dev, sizeof(*beeper), GFP_KERNEL);
	if (!beeper)
		return -ENOMEM;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	beeper->wire = wire;
	beeper->pitch_hz = VKLCD_TONE_LOW_HZ;
	input->name = "vklcd beeper";
	input->phys = wire->lcd.name;
	input->id.bustype = BUS_HOST;
	input->event = vklcd_beeper_event;
	input_set_capability(input, EV_SND, SND_BELL);
	input_set_capability(input, EV_SND, SND_TONE);
	input_set_drvdata(input, beeper);

	return input_register_device(input);
}
