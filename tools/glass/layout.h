/* SPDX-License-Identifier: GPL-2.0 */
/* How the driver lays out a message on a line, computed by the driver's own source */
#ifndef VKLCD_GLASS_LAYOUT_H
#define VKLCD_GLASS_LAYOUT_H

#include <stddef.h>

#include "glass.h"

/* One line of a glass, with its font and alignment */
struct layout;

/* The result of laying out a message on a line */
struct placing {
	bool scrolls;
	/* How many of the glass's own points and colons it lights */
	int points;
	int colons;
	/* A blank in the message takes no digit, and stands for an unlit colon. */
	bool has_dark_colon;
	/* The message ends in a unit that lights an icon. */
	bool lights_unit;
	/* The message's first character that has no glyph in the font, or NULL */
	const char *shapeless;
};

/* The glass must outlast the layout. */
struct layout *layout_new(const struct glass *glass, int line);
void layout_set_font(struct layout *layout, const void *bytes, size_t size);
void layout_set_align(struct layout *layout, const char *align);
void free_layout(struct layout **layout);

int layout_digits(const struct layout *layout);
struct placing layout_try_message(const struct layout *layout, const char *message);
int layout_scroll_steps(const struct layout *layout, const char *message);
bool layout_is_showing(const struct layout *layout, const char *message, const struct image *ram);
int layout_glyph(const struct layout *layout, int position, int character);
bool layout_looks_like_numeral(const struct layout *layout, int character, bool or_nearly);

/* text.c, which needs no glass */
#define NUMERALS	"0123456789"
#define DEGREE_SIGN	0xb0

int scan_char(const char **text);
bool is_numeral(int character);
bool same_unit(const char *unit, const char *other);
char *plain_text(const char *text);
bool has_numeral(const char *text);

/* read-back.c */
char *read_back_line(const struct glass *glass, int line, const struct layout *layout,
		     const struct image *image, const char *message);

#endif
