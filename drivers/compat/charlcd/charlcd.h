/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A private charlcd, for out-of-tree builds. It has the parts of the kernel's API
 * that the driver uses, and exports nothing.
 */

#ifndef VKLCD_COMPAT_CHARLCD_H
#define VKLCD_COMPAT_CHARLCD_H

#define charlcd_alloc		vklcd_charlcd_alloc
#define charlcd_free		vklcd_charlcd_free
#define charlcd_register	vklcd_charlcd_register
#define charlcd_unregister	vklcd_charlcd_unregister

enum charlcd_onoff { CHARLCD_OFF, CHARLCD_ON };
enum charlcd_shift_dir { CHARLCD_SHIFT_LEFT, CHARLCD_SHIFT_RIGHT };

/* These two types only appear in operations that the private charlcd never calls. */
enum charlcd_fontsize { CHARLCD_FONTSIZE_UNUSED };
enum charlcd_lines { CHARLCD_LINES_UNUSED };

struct charlcd {
	const struct charlcd_ops *ops;
	int width;
	int height;
	/* The cursor position. charlcd moves it after print() or shift_cursor() returns 0. */
	struct {
		unsigned long x, y;
	} addr;
};

struct charlcd_ops {
	int (*init_display)(struct charlcd *charlcd);
	int (*clear_display)(struct charlcd *charlcd);
	int (*print)(struct charlcd *charlcd, int byte);
	int (*home)(struct charlcd *charlcd);
	int (*gotoxy)(struct charlcd *charlcd, unsigned int x, unsigned int y);
	int (*shift_cursor)(struct charlcd *charlcd, enum charlcd_shift_dir dir);
	int (*shift_display)(struct charlcd *charlcd, enum charlcd_shift_dir dir);
	int (*display)(struct charlcd *charlcd, enum charlcd_onoff on);
	int (*blink)(struct charlcd *charlcd, enum charlcd_onoff on);
	int (*redefine_char)(struct charlcd *charlcd, char *escape);

	int (*cursor)(struct charlcd *charlcd, enum charlcd_onoff on);
	int (*fontsize)(struct charlcd *charlcd, enum charlcd_fontsize size);
	int (*lines)(struct charlcd *charlcd, enum charlcd_lines lines);
};

/* There is no room for a driver's own data, so @extra_bytes must be 0. */
struct charlcd *charlcd_alloc(unsigned int extra_bytes);
void charlcd_free(struct charlcd *charlcd);
int charlcd_register(struct charlcd *charlcd);
int charlcd_unregister(struct charlcd *charlcd);

#endif
