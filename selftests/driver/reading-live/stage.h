/* SPDX-License-Identifier: GPL-2.0 */
/* The real driver with a shipped or a made-up glass, and a person who looks at the model */

#ifndef STAGE_H
#define STAGE_H

#include "../reading/reader.h"

/* The glass's first line, as its device-tree node has it */
extern struct wired_glass wired;

/* Start the display "lcd" on I2C. A NULL @dtsi is a glass that is made up. */
void set_stage(const char *dtsi);
/* Read the pixels that the chip's model shows. Returns whether any has changed. */
bool look(struct reading *reading);

#endif
