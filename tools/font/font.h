/* SPDX-License-Identifier: GPL-2.0 */
/* From the numerals' bytes in a program to a data sheet's table, with no input or output */
#ifndef VKLCD_FONT_FONT_H
#define VKLCD_FONT_FONT_H

#include "glass/glass.h"

#define FONT_SEGMENTS	7
#define MAX_FONTS	8

/* A number in a program */
struct constant {
	unsigned int value;
	int line;
	/* The name that was last defined or indexed before it, which may be empty */
	const char *name;
	int name_length;
};

struct font {
	/* The bit of each segment from a to g, and then the one that is left over */
	unsigned char bit[FONT_SEGMENTS + 1];
	/* For messages: "digits" in line 12 (7d 60 ...) */
	char place[160];
};

/* What a program has. It starts zeroed. */
struct fonts {
	/* The first of each that has bits of its own */
	int count;
	struct font font[MAX_FONTS];
	/* Why the next best ten numbers are no font; beside a font, only if they nearly are. */
	char *problem;
};

/* Where the digits' bytes go in the chip's RAM */
struct font_places {
	int commons;
	bool is_msb_first;
	int digits;
	/* For each digit from the left, the address of its first half byte and of its second */
	int address[MAX_LINE_DIGITS][2];
};

void list_constants(char *text, bool is_bare_hex, struct constant *constants, int count[2]);
void find_fonts(const char *program, struct fonts *fonts);
int font_pixel(const struct font *font, const struct font_places *places, int digit, int part);
char *font_table(const struct font *font, const struct font_places *places);

#endif
