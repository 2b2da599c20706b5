/* SPDX-License-Identifier: GPL-2.0 */
/* The report on which of the driver's inferences (chips.rst) hold on a real chip */
#ifndef VKLCD_DOCTOR_REPORT_H
#define VKLCD_DOCTOR_REPORT_H

#include "diagnosis.h"

enum inference {
	TEXT_READS, EVERY_COM, PARTIAL_UPDATE, QUIET_REFRESH, STEADY_BLINK,
	TONE_STARTS, TONE_STOPS, PITCH_IS_SILENT,
	SQUARE_WAVE, STEADY_TICK, FEEDING_WORKS, EXPIRY_HOLDS, CLEARING_RELEASES, INFERENCES
};

bool rests_on(const struct diagnosis *diagnosis, enum inference inference);
void report_verdict(enum inference inference, bool held, const char *seen);
void report_untested(enum inference first, enum inference last, const char *reason);
void test_irq_inferences(const int *pins);
char *report_as_markdown(const struct diagnosis *diagnosis);

#endif
