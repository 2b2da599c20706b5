/* SPDX-License-Identifier: GPL-2.0 */
/* Folding Unicode to ASCII, so that a table's cells and the mapper's answers compare alike */
#ifndef VKLCD_DESCRIBE_SPELLING_H
#define VKLCD_DESCRIBE_SPELLING_H

/* An LED is called LABEL::ICON, which must fit LED_NAME_SIZE with the longest label. */
#define ICON_NAME_SIZE	29

const char *fold_to_ascii(int code, char buffer[2]);

#endif
