// SPDX-License-Identifier: GPL-2.0
/* vklcd doctor --report: the questions that test the driver's inferences */

#include <stdio.h>

#include "commands.h"
#include "doctor/pin.h"
#include "lib/file.h"

#define QUICK_REFRESH_MS	200
/* SEGs that are this far apart are sent in frames of their own. */
#define BLINKING_SEG_STEP	5

/* Records that @inference held if the reply is @right. Returns whether it did. */
static bool ask_inference(enum inference inference, const char *question, enum reply right)
{
	enum reply reply = ask_about_glass(question, true, NULL);

	if (reply != REPLY_SKIP)
		report_verdict(inference, reply == right, NULL);
	return reply == right;
}

/* Sets @attribute to the pixels of @coms, a bit for each, on every @seg_step-th SEG. */
static void set_pixels(const struct display *display, const char *attribute, unsigned int coms,
		       int seg_step)
{
	struct image image;

	for (int pixel = 0; pixel < MAX_PIXELS; pixel++)
		image.lit[pixel] = coms >> PIXEL_COM(pixel) & 1 && !(PIXEL_SEG(pixel) % seg_step);
	display_set_image(display, attribute, &image);
}

static void ask_about_text(const struct display *display)
{
	char *question __free(text) = format("Does the glass read ");
	struct image image = {};

	for (int i = 0; i < glass_line_digits(&display->glass, 0); i++) {
		digit_light_numeral(&display->glass.digit[i], (i + 1) % 10, &image);
		append(&question, "%d", (i + 1) % 10);
	}
	append(&question, "?");
	display_set_image(display, "ram", &image);
	ask_inference(TEXT_READS, question, REPLY_YES);
}

static void ask_about_coms(const struct display *display)
{
	char *dark __free(text) = NULL;

	for (int com = 0; com < display->commons; com++) {
		char *question __free(text) = format("Row COM%d alone: is any segment lit?", com);
		enum reply reply;

		set_pixels(display, "ram", 1U << com, 1);
		reply = ask_about_glass(question, true, NULL);
		if (reply == REPLY_SKIP)
			return;
		if (reply == REPLY_NO)
			append(&dark, "%s COM%d", dark ? "," : "nothing lit on", com);
	}
	report_verdict(EVERY_COM, !dark, dark);
}

static void ask_about_updates(const struct diagnosis *diagnosis)
{
	const struct display *display = diagnosis->display;

	set_pixels(display, "ram", ~0U, 1);
	set_pixels(display, "blink_mask", ~0U, BLINKING_SEG_STEP);
	display_set(display, "blink_period_ms", "1000");
	ask_inference(PARTIAL_UPDATE,
		      "Do some segments blink, while all the others stay lit?", REPLY_YES);

	display_set(display, "blink_period_ms", "0");
	display_set_number(display, "refresh_ms", QUICK_REFRESH_MS);
	ask_inference(QUIET_REFRESH, "Is it now steady, with no flicker?", REPLY_YES);

	if (!rests_on(diagnosis, STEADY_BLINK))
		return;
	set_pixels(display, "blink_mask", ~0U, 1);
	display_set(display, "blink_period_ms", "1000");
	ask_inference(STEADY_BLINK, "Does it all blink evenly, once a second?", REPLY_YES);
}

/* Returns whether the tone both starts and stops. */
static bool ask_about_tone(const struct display *display)
{
	bool sounds;

	if (!exists(display->dir, "tone_hz")) {
		report_untested(TONE_STARTS, PITCH_IS_SILENT, "the node has no buzzer");
		return false;
	}
	display_set(display, "tone_hz", "2000");
	sounds = ask_inference(TONE_STARTS, "Do you hear a tone?", REPLY_YES);
	display_set(display, "tone_hz", "0");
	return sounds && ask_inference(TONE_STOPS, "Has the tone stopped?", REPLY_YES);
}

static void test_with_own_frames(struct diagnosis *diagnosis, bool try_pitch)
{
	bool has_irq = diagnosis->wire[WIRE_IRQ].controller;
	const int *pins = NULL;

	if (!has_irq)
		report_untested(SQUARE_WAVE, CLEARING_RELEASES, "the node has no /IRQ");
	if (!diagnosis->wire[WIRE_WR].controller)
		report_untested(PITCH_IS_SILENT, CLEARING_RELEASES, "the display is not on GPIOs");
	else if (has_irq || try_pitch)
		pins = take_wires(diagnosis, has_irq);
	if (!pins)
		return;

	start_frames(pins);
	if (try_pitch) {
		send_commands(pins, COMMANDS(SYS_EN, TONE_2K));
		ask_inference(PITCH_IS_SILENT,
			      "Now the chip has only a pitch. Do you hear a tone?", REPLY_NO);
		send_commands(pins, COMMANDS(TONE_OFF));
	}
	if (has_irq) {
		note("watching /IRQ, which takes about half a minute");
		test_irq_inferences(pins);
	}
	give_wires_back(diagnosis);
}

/* The display must be bound, and work. */
void test_inferences(struct diagnosis *diagnosis, bool may_ask)
{
	const struct display *display = diagnosis->display;
	bool tone_works = false;

	if (may_ask) {
		puts("\nNow some questions for the report. Skip any that you cannot tell.");
		take_over_with_settings(display);
		if (display->glass.lines)
			ask_about_text(display);
		else
			report_untested(TEXT_READS, TEXT_READS, "the node has no digits");
		ask_about_coms(display);
		ask_about_updates(diagnosis);
		tone_works = ask_about_tone(display);
		give_wires_back(diagnosis);
	}
	test_with_own_frames(diagnosis, tone_works && rests_on(diagnosis, PITCH_IS_SILENT));
}
