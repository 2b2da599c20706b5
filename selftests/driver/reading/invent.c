// SPDX-License-Identifier: GPL-2.0
/* Makes up glasses with awkward wiring, and messages as people and programs write them */

#include <stdio.h>
#include <string.h>

#include "invent.h"

#define COUNT_OF(array)	(sizeof(array) / sizeof(*(array)))
#define ONE_OF(...)	one_of((const char *const[]){ __VA_ARGS__, NULL })

chooser_t *choose;

static const char *one_of(const char *const *choices)
{
	unsigned int count = 0;

	while (choices[count])
		count++;

	return choices[choose(count)];
}

/* The pixel of each segment from a to g, or - for none. The list has digits of real glasses. */
static const char *invent_wiring(char made_up[8])
{
	if (choose(3))
		return "0123456";
	if (choose(2))
		return ONE_OF("-01----", "-00----", "------0", "-01---2", "-00---1", "0120345",
			      "01203-0", "01234-5", "012345-");

	for (int i = 0; i < 7; i++)
		made_up[i] = choose(4) ? '0' + i : "-0123456"[choose(8)];

	return made_up;
}

/* The digit gets the pixels from @base up. invent_glass() explains @marks. */
static void invent_digit(struct wired_digit *digit, int base, unsigned int marks)
{
	char made_up[8];
	const char *wiring = invent_wiring(made_up);

	for (int i = 0; i < 7; i++)
		digit->segments[i] = wiring[i] == '-' ? NO_PIXEL : base + wiring[i] - '0';

	digit->point = marks == 1 || (marks && choose(2)) ? base + 7 : NO_PIXEL;
	digit->colon[0] = marks == 3 && choose(2) ? base + 8 : NO_PIXEL;
	digit->colon[1] = NO_PIXEL;
	if (digit->colon[0] != NO_PIXEL && choose(2))
		digit->colon[1] = choose(2) ? base + 9 : digit->point;
}

void invent_glass(struct wired_glass *glass)
{
	/* °C and °F share a pixel, V's pixels are half of W's, and "2V" starts with a numeral. */
	static const struct wired_unit units[MOST_UNITS] = {
		{ DEGREE "C", { 200, 201, NO_PIXEL, NO_PIXEL } },
		{ DEGREE "F", { 200, 202, NO_PIXEL, NO_PIXEL } },
		{ "V", { 203, 204, NO_PIXEL, NO_PIXEL } },
		{ "W", { 203, 204, 205, 206 } },
		{ "mV", { 207, 203, 204, NO_PIXEL } },
		{ "%", { 208, NO_PIXEL, NO_PIXEL, NO_PIXEL } },
		{ "uA", { 209, NO_PIXEL, NO_PIXEL, NO_PIXEL } },
		{ "2V", { 210, NO_PIXEL, NO_PIXEL, NO_PIXEL } },
	};
	/* No marks, a point on every digit, some points, or some points and colons */
	unsigned int marks = choose(4);

	glass->nr_digits = 1 + choose(MOST_DIGITS);
	for (int pos = 0; pos < glass->nr_digits; pos++)
		invent_digit(&glass->digits[pos], 16 * pos, marks);

	glass->sign_bar = choose(3) ? NO_PIXEL : 190;
	glass->sign_upright = glass->sign_bar != NO_PIXEL && choose(2) ? 191 : NO_PIXEL;

	glass->nr_units = 0;
	for (unsigned int i = 0; i < COUNT_OF(units); i++) {
		if (!choose(3))
			glass->units[glass->nr_units++] = units[i];
	}
}

/* A number as printf() or a spreadsheet writes it, with or without a unit */
static void invent_number(char *plain)
{
	static const unsigned int bounds[] = { 2, 10, 20, 100, 1000, 2000, 100000, 10000000 };
	const char *marks = ONE_OF(".", ".", ",", ".,", ",.");
	unsigned int decimals = choose(4);
	char whole[16], *end = plain;
	int len = sprintf(whole, "%u", choose(bounds[choose(COUNT_OF(bounds))]));

	end += sprintf(end, "%s", ONE_OF("", "", " ", "   "));
	end += sprintf(end, "%s", ONE_OF("", "", "-", "+"));
	for (int i = decimals && !choose(10) ? len : 0; i < len; i++) {
		*end++ = whole[i];
		if (marks[1] && i + 1 < len && (len - i) % 3 == 1)
			*end++ = marks[1];
	}
	if (decimals)
		*end++ = marks[0];
	while (decimals--)
		*end++ = '0' + choose(10);

	end += sprintf(end, "%s", ONE_OF("", "", " "));
	sprintf(end, "%s", ONE_OF("", "", "", DEGREE "C", DEGREE "F", DEGREE, "V", "W", "mV", "%",
				  "uA", "kW", "V ", NO_SHAPE));
}

void invent_text(char plain[MOST_TEXT + 1])
{
	unsigned int len;

	switch (choose(7)) {
	case 0:
		len = sprintf(plain, choose(2) ? "%2u" : "%02u", choose(24));
		len += sprintf(plain + len, "%s", ONE_OF(":", " "));
		sprintf(plain + len, "%02u", choose(60));
		break;
	case 1:
		sprintf(plain, "%s", ONE_OF("OFF", "On", "Err", "nan", "-inf", "HI", "Lo", "----",
					    "--.-", " Auto ", "Tur", "8888", "8.8.8.8", "1e+3", "",
					    "192.168.1.10", "1.5,2.5", "E-04", "+", "12:34:56"));
		break;
	case 2:
		for (len = 1 + choose(8); len; len--)
			*plain++ = choose(2) ? ' ' + (int)choose(95) : " .,:-+12"[choose(8)];
		*plain = '\0';
		break;
	case 3:
		/* A list, which now and then looks like a number with thousands */
		plain += sprintf(plain, "%.0u", choose(choose(2) ? 3 : 2000));
		for (len = 2 + choose(2); len; len--)
			plain += sprintf(plain, "%s%.*u", choose(8) ? ONE_OF(".", ",") : "",
					 (int)choose(4), choose(choose(2) ? 1000 : 30));
		break;
	default:
		invent_number(plain);
	}
}

static const char *other_form(char ch)
{
	switch (ch) {
	case '-':
		return ONE_OF("‐", "‑", "‒", "–", "—", "―",
			      "−", "⁻", "₋", "﹣", "﹘", "֊", "⸺");
	case ' ':
		return ONE_OF("\u00a0", "\u2007", "\u202f", "\u3000");
	case 'u':
		return ONE_OF("µ", "μ", "ü", "ů", "u\u0308", "ự");
	case 'A':
		return ONE_OF("Ä", "Ą", "Ǎ");
	case 'r':
		return "ř";
	}

	return NULL;
}

void invent_spelling(const char *plain, char bytes[MOST_BYTES])
{
	bool varies = !choose(3);

	bytes += sprintf(bytes, "%s", varies && !choose(4) ? "\ufeff" : "");
	for (; *plain; plain++) {
		unsigned int full_width = 0xfee0 + *plain;

		if (*plain == *NO_SHAPE)
			bytes += sprintf(bytes, "%s", ONE_OF("€", "Ω", "温", "😀"));
		else if (*plain == *DEGREE && varies && (plain[1] == 'C' || plain[1] == 'F'))
			bytes += sprintf(bytes, "%s", *++plain == 'C' ? "℃" : "℉");
		else if (*plain == *DEGREE)
			bytes += sprintf(bytes, "%s", ONE_OF("°", "º", "˚", "\xb0"));
		else if (!varies || choose(2))
			*bytes++ = *plain;
		else if (*plain == ' ' || (choose(2) && strchr("-uAr", *plain)))
			bytes += sprintf(bytes, "%s", other_form(*plain));
		else
			bytes += sprintf(bytes, "\xef%c%c", 0x80 | (full_width >> 6 & 0x3f),
					 0x80 | (full_width & 0x3f));
	}
	sprintf(bytes, "%s", ONE_OF("", "\n", "\r\n"));
}
