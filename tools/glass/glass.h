/* SPDX-License-Identifier: GPL-2.0 */
/* What is on a glass, and which pixel of the chip drives each part */
#ifndef VKLCD_GLASS_GLASS_H
#define VKLCD_GLASS_GLASS_H

#include <stdbool.h>

#define MAX_SEGS	64
#define MAX_COMS	8
#define MAX_PIXELS	(MAX_SEGS * MAX_COMS)
#define NIBBLE_BITS	4
#define MAX_LINES	16
#define MAX_LINE_DIGITS	64
#define MAX_DIGITS	(MAX_LINES * MAX_LINE_DIGITS)
#define MAX_UNITS	16
#define LED_NAME_SIZE	64

#define NO_PIXEL		(-1)
#define PIXEL(seg, com)	((seg) * MAX_COMS + (com))
#define PIXEL_SEG(pixel)	((pixel) / MAX_COMS)
#define PIXEL_COM(pixel)	((pixel) % MAX_COMS)

/* A digit's parts: its segments in the order of the "segments" property, then its marks */
enum {
	MAX_SEGMENTS = 16,
	PART_POINT = MAX_SEGMENTS,
	PART_COLON,
	PART_COLON_2,
	DIGIT_PARTS
};

enum { SIGN_BAR, SIGN_UPRIGHT, SIGN_PARTS };

struct image {
	bool lit[MAX_PIXELS];
};

/* Segments that are joined have the same pixel. */
struct digit {
	short line;
	short segments;
	short pixel[DIGIT_PARTS];
};

/* Text that lights an icon when it follows a number on that line */
struct unit {
	char *text;
	int line;
};

struct icon {
	char name[LED_NAME_SIZE];
	/* The icon's index in the driver's array, which follows the device tree's order */
	int index;
	/* Its LED's node in the tree that the glass was read from, or NULL */
	const struct tree_node *node;
	/* An edit has given it new pixels, so that the node's "reg" is out of date. */
	bool is_redone;
	/* Level N lights the first N pixels of a gauge. Level 1 lights all of any other icon. */
	bool is_gauge;
	int pixels;
	short pixel[MAX_PIXELS];
	int units;
	struct unit unit[MAX_UNITS];
};

/* A glass starts zeroed. glass_clear() frees its icons. */
struct glass {
	int lines;
	int digits;
	/* In reading order: top line first, left to right */
	struct digit digit[MAX_DIGITS];
	short sign[MAX_LINES][SIGN_PARTS];
	int icons;
	struct icon *icon;
};

/* Which of the marks (point and colon) after a digit appear lit */
struct marks {
	bool point;
	bool colon_upper;
	bool colon_lower;
};

bool is_lit(const struct image *image, int pixel);
void light_pixel(struct image *image, int pixel);
int first_lit(const struct image *image);
int ram_pixel(int commons, int address, int bit);
int image_from_hex(struct image *image, int commons, const char *hex);
char *image_to_hex(const struct image *image, int commons, int addresses);

struct digit *glass_add_digit(struct glass *glass, int line, int segments);
int glass_line(const struct glass *glass, int line, int *first);
int glass_line_digits(const struct glass *glass, int line);
bool glass_has_sign(const struct glass *glass, int line);
void glass_light_line(const struct glass *glass, int line, struct image *image);
void glass_light_all(const struct glass *glass, struct image *image);
struct icon *glass_add_icon(struct glass *glass, const char *name);
struct icon *glass_find_icon(const struct glass *glass, const char *name);
const struct icon *match_icon(const struct glass *glass, const char *name, char **problem);
void glass_sort_icons(struct glass *glass);
void glass_renumber(struct glass *glass, const short new_number[MAX_PIXELS]);
bool glass_is_empty(const struct glass *glass);
void glass_clear(struct glass *glass);

void icon_add_unit(struct icon *icon, const char *text, int line);
const char *icon_short_name(const char *name);
int icon_levels(const struct icon *icon);
int icon_level(const struct icon *icon, const struct image *image);
bool icon_bar_is_lit(const struct icon *icon, int bar, const struct image *image);
void icon_light(const struct icon *icon, int level, struct image *image);

const char *segment_name(int segments, int segment);
int digit_known_segments(const struct digit *digit);
int digit_first_joined_segment(const struct digit *digit, int segment);
bool digit_has_colon(const struct digit *digit);
bool digit_colon_uses_point(const struct digit *digit);
struct marks digit_marks(const struct digit *digit, const struct image *image);
void digit_light_all(const struct digit *digit, struct image *image);
void digit_light_numeral(const struct digit *digit, int numeral, struct image *image);

#endif
