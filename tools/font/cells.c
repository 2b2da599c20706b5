// SPDX-License-Identifier: GPL-2.0
/* The pixels that a font's bits reach at the digits' addresses, and the table that says the same */

#include <stdio.h>

#include "font.h"
#include "lib/str.h"

/* @part is a segment, or FONT_SEGMENTS for the eighth bit. */
int font_pixel(const struct font *font, const struct font_places *places, int digit, int part)
{
	int sent = places->is_msb_first ? FONT_SEGMENTS - font->bit[part] : font->bit[part];

	return ram_pixel(places->commons, places->address[digit][sent / NIBBLE_BITS],
			 sent % NIBBLE_BITS);
}

/* Returns the table as "vklcd map --table" reads one, to be freed. */
char *font_table(const struct font *font, const struct font_places *places)
{
	char cell[MAX_PIXELS][sizeof("P2147483647")] = {};
	char *table = format("%5s", "");
	bool has_seg[MAX_SEGS] = {};

	for (int digit = 0; digit < places->digits; digit++) {
		for (int part = 0; part <= FONT_SEGMENTS; part++) {
			int pixel = font_pixel(font, places, digit, part);

			sprintf(cell[pixel], part < FONT_SEGMENTS ? "%d%c" : "P%d", digit + 1,
				'A' + part);
			has_seg[PIXEL_SEG(pixel)] = true;
		}
	}
	for (int com = 0; com < places->commons; com++)
		append(&table, "  COM%d", com);
	for (int seg = 0; seg < MAX_SEGS; seg++) {
		if (!has_seg[seg])
			continue;
		append(&table, "\nSEG%-2d", seg);
		for (int pixel = PIXEL(seg, 0); pixel < PIXEL(seg, places->commons); pixel++)
			append(&table, "%6s", *cell[pixel] ? cell[pixel] : "-");
	}
	return table;
}
