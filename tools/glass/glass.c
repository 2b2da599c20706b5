// SPDX-License-Identifier: GPL-2.0
/* What is on a glass, and which pixel of the chip drives each part */

#include <linux/map_to_7segment.h>
#include <stdio.h>
#include <string.h>

#include "glass.h"
#include "lib/macros.h"

static const char hex_digits[] = "0123456789abcdef";

bool is_lit(const struct image *image, int pixel)
{
	return pixel != NO_PIXEL && image->lit[pixel];
}

void light_pixel(struct image *image, int pixel)
{
	if (pixel != NO_PIXEL)
		image->lit[pixel] = true;
}

/* Returns NO_PIXEL if no pixel is lit. */
int first_lit(const struct image *image)
{
	for (int pixel = 0; pixel < MAX_PIXELS; pixel++)
		if (image->lit[pixel])
			return pixel;
	return NO_PIXEL;
}

/* On a chip of more than four commons, each SEG has two addresses. */
int ram_pixel(int commons, int address, int bit)
{
	if (commons > NIBBLE_BITS)
		return PIXEL(address / 2, address % 2 * NIBBLE_BITS + bit);
	return PIXEL(address, bit);
}

/* Returns how many addresses @hex has, or -1 if it is not in the format of the attribute "ram". */
int image_from_hex(struct image *image, int commons, const char *hex)
{
	int addresses = strspn(hex, hex_digits);

	memset(image, 0, sizeof(*image));
	if (hex[addresses] || ram_pixel(commons, addresses, 0) > MAX_PIXELS)
		return -1;
	for (int address = 0; address < addresses; address++) {
		int nibble = strchr(hex_digits, hex[address]) - hex_digits;

		for (int bit = 0; bit < NIBBLE_BITS; bit++)
			image->lit[ram_pixel(commons, address, bit)] = nibble >> bit & 1;
	}
	return addresses;
}

/* The caller frees the result. */
char *image_to_hex(const struct image *image, int commons, int addresses)
{
	char *hex = must(calloc(addresses + 1, 1));

	for (int address = 0; address < addresses; address++) {
		int nibble = 0;

		for (int bit = 0; bit < NIBBLE_BITS; bit++)
			nibble |= image->lit[ram_pixel(commons, address, bit)] << bit;
		hex[address] = hex_digits[nibble];
	}
	return hex;
}

struct digit *glass_add_digit(struct glass *glass, int line, int segments)
{
	struct digit *digit = &glass->digit[glass->digits++];

	if (line == glass->lines) {
		glass->lines++;
		glass->sign[line][SIGN_BAR] = NO_PIXEL;
		glass->sign[line][SIGN_UPRIGHT] = NO_PIXEL;
	}
	digit->line = line;
	digit->segments = segments;
	for (int part = 0; part < DIGIT_PARTS; part++)
		digit->pixel[part] = NO_PIXEL;
	return digit;
}

/* Returns the number of digits on the line, and sets *@first to the index of its first. */
int glass_line(const struct glass *glass, int line, int *first)
{
	int count = 0;

	*first = 0;
	for (int i = 0; i < glass->digits; i++) {
		*first += glass->digit[i].line < line;
		count += glass->digit[i].line == line;
	}
	return count;
}

int glass_line_digits(const struct glass *glass, int line)
{
	int first;

	return glass_line(glass, line, &first);
}

bool glass_has_sign(const struct glass *glass, int line)
{
	return glass->sign[line][SIGN_BAR] != NO_PIXEL;
}

/* Lights every digit and mark of the line, and its sign. */
void glass_light_line(const struct glass *glass, int line, struct image *image)
{
	for (int part = 0; part < SIGN_PARTS; part++)
		light_pixel(image, glass->sign[line][part]);
	for (int i = 0; i < glass->digits; i++)
		if (glass->digit[i].line == line)
			digit_light_all(&glass->digit[i], image);
}

void glass_light_all(const struct glass *glass, struct image *image)
{
	for (int line = 0; line < glass->lines; line++)
		glass_light_line(glass, line, image);
	for (int i = 0; i < glass->icons; i++)
		icon_light(&glass->icon[i], MAX_PIXELS, image);
}

/* The pointer that this returns is valid until the next icon is added. */
struct icon *glass_add_icon(struct glass *glass, const char *name)
{
	struct icon *icon;

	glass->icon = must(reallocarray(glass->icon, glass->icons + 1, sizeof(*icon)));
	icon = memset(&glass->icon[glass->icons++], 0, sizeof(*icon));
	snprintf(icon->name, sizeof(icon->name), "%s", name);
	return icon;
}

struct icon *glass_find_icon(const struct glass *glass, const char *name)
{
	for (int i = 0; i < glass->icons; i++)
		if (!strcmp(glass->icon[i].name, name))
			return &glass->icon[i];
	return NULL;
}

static int by_first_pixel(const void *one, const void *other)
{
	const struct icon *a = one, *b = other;

	return a->pixel[0] == b->pixel[0] ? strcmp(a->name, b->name) : a->pixel[0] - b->pixel[0];
}

void glass_sort_icons(struct glass *glass)
{
	if (glass->icons)
		qsort(glass->icon, glass->icons, sizeof(*glass->icon), by_first_pixel);
}

static void renumber_pixels(short *pixels, int count, const short *new_number)
{
	for (int i = 0; i < count; i++)
		pixels[i] = pixels[i] == NO_PIXEL ? NO_PIXEL : new_number[pixels[i]];
}

void glass_renumber(struct glass *glass, const short new_number[MAX_PIXELS])
{
	for (int i = 0; i < glass->digits; i++)
		renumber_pixels(glass->digit[i].pixel, DIGIT_PARTS, new_number);
	for (int line = 0; line < glass->lines; line++)
		renumber_pixels(glass->sign[line], SIGN_PARTS, new_number);
	for (int i = 0; i < glass->icons; i++)
		renumber_pixels(glass->icon[i].pixel, glass->icon[i].pixels, new_number);
}

bool glass_is_empty(const struct glass *glass)
{
	return !glass->digits && !glass->icons;
}

void glass_clear(struct glass *glass)
{
	for (int i = 0; i < glass->icons; i++)
		for (int j = 0; j < glass->icon[i].units; j++)
			free(glass->icon[i].unit[j].text);
	free(glass->icon);
	memset(glass, 0, sizeof(*glass));
}

void icon_add_unit(struct icon *icon, const char *text, int line)
{
	icon->unit[icon->units++] = (struct unit){ must(strdup(text)), line };
}

/* "battery" for the LED "lcd::battery" */
const char *icon_short_name(const char *name)
{
	const char *colon = strrchr(name, ':');

	return colon && colon[1] ? colon + 1 : name;
}

int icon_levels(const struct icon *icon)
{
	return icon->is_gauge ? icon->pixels : 1;
}

/* A plain icon counts as lit only if all its pixels are, as other icons may share some of them. */
int icon_level(const struct icon *icon, const struct image *image)
{
	int lit = 0;

	for (int i = 0; i < icon->pixels; i++)
		lit += is_lit(image, icon->pixel[i]);
	return icon->is_gauge ? lit : lit == icon->pixels;
}

/* Bars count from 0, up to icon_levels(). */
bool icon_bar_is_lit(const struct icon *icon, int bar, const struct image *image)
{
	return icon->is_gauge ? is_lit(image, icon->pixel[bar]) : icon_level(icon, image);
}

void icon_light(const struct icon *icon, int level, struct image *image)
{
	for (int i = 0; i < icon->pixels; i++)
		if (level > (icon->is_gauge ? i : 0))
			light_pixel(image, icon->pixel[i]);
}

const char *segment_name(int segments, int segment)
{
	static const char *const names[MAX_SEGMENTS] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m", "a2", "d2"
	};

	if (segments == 7 && segment == 6)
		return "g";
	if (segments == 16 && (segment == 0 || segment == 3))
		return segment ? "d1" : "a1";
	return names[segment];
}

int digit_known_segments(const struct digit *digit)
{
	int known = 0;

	for (int segment = 0; segment < digit->segments; segment++)
		known += digit->pixel[segment] != NO_PIXEL;
	return known;
}

/* Returns the first segment that shares its pixel with @segment, which may be @segment itself. */
int digit_first_joined_segment(const struct digit *digit, int segment)
{
	int first = 0;

	while (digit->pixel[first] != digit->pixel[segment])
		first++;
	return digit->pixel[segment] == NO_PIXEL ? segment : first;
}

bool digit_has_colon(const struct digit *digit)
{
	return digit->pixel[PART_COLON] != NO_PIXEL;
}

bool digit_colon_uses_point(const struct digit *digit)
{
	int point = digit->pixel[PART_POINT];

	return point != NO_PIXEL &&
	       (point == digit->pixel[PART_COLON] || point == digit->pixel[PART_COLON_2]);
}

struct marks digit_marks(const struct digit *digit, const struct image *image)
{
	int point = digit->pixel[PART_POINT];
	int upper = digit->pixel[PART_COLON];
	int lower = digit->pixel[PART_COLON_2];
	struct marks marks;

	if (lower == NO_PIXEL) {
		lower = upper;
	} else if (upper == point) {
		upper = lower;
		lower = point;
	}
	marks.colon_upper = is_lit(image, upper);
	marks.colon_lower = is_lit(image, lower);
	marks.point = is_lit(image, point);

	/* A pixel shared by point and colon is the colon's if the upper dot is lit too. */
	if (digit_colon_uses_point(digit)) {
		marks.colon_lower &= marks.colon_upper;
		marks.point &= !marks.colon_upper;
	}
	return marks;
}

void digit_light_all(const struct digit *digit, struct image *image)
{
	for (int part = 0; part < DIGIT_PARTS; part++)
		light_pixel(image, digit->pixel[part]);
}

/* Lights the numeral's seven-segment shape, also on a digit of 14 or 16 segments. */
void digit_light_numeral(const struct digit *digit, int numeral, struct image *image)
{
	static SEG7_DEFAULT_MAP(font);
	int pattern = map_to_seg7(&font, '0' + numeral);

	for (int segment = 0; segment < digit->segments; segment++) {
		char letter = segment_name(digit->segments, segment)[0];

		if (pattern >> (letter - 'a') & 1)
			light_pixel(image, digit->pixel[segment]);
	}
}
