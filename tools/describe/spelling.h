/* SPDX-License-Identifier: GPL-2.0 */
/* The spelling that a table's cells and the mapper's answers have in common */
#ifndef VKLCD_DESCRIBE_SPELLING_H
#define VKLCD_DESCRIBE_SPELLING_H

/* An LED is called LABEL::ICON, which must fit LED_NAME_SIZE with the longest label. */
#define ICON_NAME_SIZE	29

const char *ascii_for(int code, char buffer[2]);

#endif
