// SPDX-License-Identifier: GPL-2.0
/*
 * A UTF-8 decoder that maps each character to its closest ASCII equivalent, if it has one. The
 * fonts cover only ASCII, but input may have accents, or any of Unicode's many dashes.
 */

#include <linux/array_size.h>

#include "unicode.h"

#define VKLCD_REPLACEMENT	0xfffd
#define VKLCD_OMEGA		0x03a9
#define VKLCD_CELSIUS		0x2103
#define VKLCD_FAHRENHEIT	0x2109
#define VKLCD_FULL_WIDTH(ch)	(0xfee0 + (ch))

/* Code points from @first to @last are replaced by @plain, or dropped if that is 0. */
static const struct vklcd_synonym {
	u32 first;
	u32 last;
	u32 plain;
} vklcd_synonyms[] = {
	/* Unicode's property Dash, and the other forms of a minus or a hyphen */
	{ 0x00ad, 0x00ad, '-' }, { 0x02d7, 0x02d7, '-' }, { 0x058a, 0x058a, '-' },
	{ 0x05be, 0x05be, '-' }, { 0x1400, 0x1400, '-' }, { 0x1806, 0x1806, '-' },
	{ 0x2010, 0x2015, '-' }, { 0x2043, 0x2043, '-' }, { 0x2053, 0x2053, '-' },
	{ 0x207b, 0x207b, '-' }, { 0x208b, 0x208b, '-' }, { 0x2212, 0x2212, '-' },
	{ 0x2796, 0x2796, '-' }, { 0x2e17, 0x2e17, '-' }, { 0x2e1a, 0x2e1a, '-' },
	{ 0x2e3a, 0x2e3b, '-' }, { 0x2e40, 0x2e40, '-' }, { 0x2e5d, 0x2e5d, '-' },
	{ 0x301c, 0x301c, '-' }, { 0x3030, 0x3030, '-' }, { 0x30a0, 0x30a0, '-' },
	{ 0xfe31, 0xfe32, '-' }, { 0xfe58, 0xfe58, '-' }, { 0xfe63, 0xfe63, '-' },
	{ 0x10d6e, 0x10d6e, '-' }, { 0x10ead, 0x10ead, '-' },
	/* The en and em dashes of Windows-1252, which arrive as single bytes that are not UTF-8 */
	{ 0x0096, 0x0097, '-' },
	/* Blanks of all widths */
	{ 0x00a0, 0x00a0, ' ' }, { 0x2000, 0x200a, ' ' }, { 0x202f, 0x202f, ' ' },
	{ 0x205f, 0x205f, ' ' }, { 0x3000, 0x3000, ' ' },
	/* The signs of units: degree, micro, ohm, kelvin and angstrom */
	{ 0x00ba, 0x00ba, VKLCD_DEGREE }, { 0x02da, 0x02da, VKLCD_DEGREE },
	{ 0x00b5, 0x00b5, 'u' }, { 0x03bc, 0x03bc, 'u' }, { 0x2126, 0x2126, VKLCD_OMEGA },
	{ 0x212a, 0x212a, 'K' }, { 0x212b, 0x212b, 'A' },
	/* Combining accents, marks of direction and joining, and variation selectors */
	{ 0x0300, 0x036f, 0 }, { 0x061c, 0x061c, 0 }, { 0x200b, 0x200f, 0 },
	{ 0x202a, 0x202e, 0 }, { 0x2060, 0x2069, 0 }, { 0xfe00, 0xfe0f, 0 },
};

/*
 * Maps accented letters to ASCII: @plain[i] is the base letter of code point @first + i, or a
 * blank if that code point is not an accented letter.
 */
static const struct vklcd_letters {
	u32 first;
	char plain[65];
} vklcd_letters[] = {
	{ 0x00c0, "AAAAAA CEEEEIIII NOOOOO OUUUUY  aaaaaa ceeeeiiii nooooo ouuuuy y" },
	{ 0x0100, "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi  JjKk LlLlLlL" },
	{ 0x0140, "lLlNnNnNn   OoOoOo  RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZz " },
	{ 0x0180, "bBBb   Cc DDd    FfG   IKkl  NnOOo  Pp     tTtTUu VYyZz         " },
	{ 0x01c0, "             AaIiOoUuUuUuUuUu AaAa  GgGgKkOoOo  j   Gg  NnAa  Oo" },
	{ 0x0200, "AaAaEeEeIiIiOoOoRrRrUuUuSsTt  HhNd  ZzAaEeOoOoOoOoYylntj  ACcLTs" },
	{ 0x0240, "z  B  EeJj qRrYy" },
	{ 0x1e00, "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm" },
	{ 0x1e40, "MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv" },
	{ 0x1e80, "WwWwWwWwWwXxXxYyZzZzZzhtwya     AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe" },
	{ 0x1ec0, "EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy    Yy" },
};

/* The length of the UTF-8 sequence that @first_byte starts; 1 if it can start none */
unsigned int vklcd_utf8_len(u8 first_byte)
{
	if (first_byte < 0xc2 || first_byte > 0xf4)
		return 1;
	if (first_byte < 0xe0)
		return 2;

	return first_byte < 0xf0 ? 3 : 4;
}

/*
 * Decode one UTF-8 sequence. A byte that is not a valid lead byte is taken as Latin-1, so that
 * the degree and micro signs work in that encoding too.
 */
static u32 vklcd_read_utf8(struct vklcd_decoder *decoder)
{
	static const u32 least[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	const u8 *bytes = decoder->next++;
	unsigned int len = vklcd_utf8_len(bytes[0]);
	u32 code = bytes[0] & (0x7f >> len);

	if (len == 1)
		return bytes[0] ?: ' ';

	for (unsigned int i = 1; i < len; i++) {
		if (&bytes[i] == decoder->end || !vklcd_utf8_is_continuation(bytes[i]))
			return VKLCD_REPLACEMENT;
		code = code << 6 | (bytes[i] & 0x3f);
	}
	decoder->next = bytes + len;

	return code < least[len] ? VKLCD_REPLACEMENT : code;
}

static u32 vklcd_strip_accent(u32 code)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(vklcd_letters); i++) {
		const struct vklcd_letters *letters = &vklcd_letters[i];
		u32 index = code - letters->first;

		if (index < sizeof(letters->plain) && letters->plain[index] > ' ')
			return letters->plain[index];
	}

	return code;
}

/* Returns the ASCII or canonical equivalent of @code, @code itself if none, or 0 to drop it. */
static u32 vklcd_normalize_code_point(u32 code)
{
	if (code < 0x80)
		return code;
	if (code >= VKLCD_FULL_WIDTH('!') && code <= VKLCD_FULL_WIDTH('~'))
		return code - VKLCD_FULL_WIDTH(0);

	for (unsigned int i = 0; i < ARRAY_SIZE(vklcd_synonyms); i++) {
		if (code >= vklcd_synonyms[i].first && code <= vklcd_synonyms[i].last)
			return vklcd_synonyms[i].plain;
	}

	return vklcd_strip_accent(code);
}

/**
 * vklcd_decode() - read one character
 * @decoder: the position in the text, which is advanced past the character
 *
 * Text never yields more characters than it has bytes, so callers can size buffers by it.
 *
 * Return: the code point, mapped to ASCII where possible, or 0 at the end.
 */
u32 vklcd_decode(struct vklcd_decoder *decoder)
{
	u32 code = decoder->pending;

	decoder->pending = 0;
	while (!code && decoder->next < decoder->end)
		code = vklcd_normalize_code_point(vklcd_read_utf8(decoder));

	if (code != VKLCD_CELSIUS && code != VKLCD_FAHRENHEIT)
		return code;

	decoder->pending = code == VKLCD_CELSIUS ? 'C' : 'F';

	return VKLCD_DEGREE;
}
