/* SPDX-License-Identifier: GPL-2.0 */
/* Layout: from a message to a pattern for each digit of its line */

#ifndef VKLCD_LAYOUT_H
#define VKLCD_LAYOUT_H

#include <linux/types.h>

#include "font.h"
#include "glass.h"
#include "message.h"

/* The least number of blank digits before scrolling text repeats */
#define VKLCD_SCROLL_GAP	3U

/* A message, with the line and the font that it is to be shown in */
struct vklcd_text {
	const struct vklcd_line *line;
	struct vklcd_font font;
	struct vklcd_message message;
};

u32 vklcd_sign_pattern(const struct vklcd_line *line, u8 sign);
bool vklcd_layout_static(const struct vklcd_text *text, enum vklcd_align align, u32 *patterns);
unsigned int vklcd_layout_scroll(struct vklcd_text *text, unsigned int step, u32 *patterns);

#endif
