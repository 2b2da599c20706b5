// SPDX-License-Identifier: GPL-2.0
/*
 * Converting text to UTF-8 from the encodings that people's files have. Code pages go through
 * iconv(). UTF-16 and UTF-32 do not, since a statically linked program lacks those converters.
 */

#include <ctype.h>
#include <iconv.h>
#include <string.h>

#include "input.h"
#include "str.h"

/* The most bytes of UTF-8 that one byte of input becomes: a letter and a combining accent */
#define GROWTH		6
#define NO_CONVERTER	((iconv_t)-1)

enum { UTF32LE, UTF32BE, UTF16LE, UTF16BE, UTF8 };

/* UTF-32LE must come before UTF-16LE, since their byte-order marks start alike. */
static const struct unicode_form forms[] = {
	[UTF32LE] = { "UTF-32LE", "\xff\xfe\0\0", 4, 4, false, "UCS-4LE" },
	[UTF32BE] = { "UTF-32BE", "\0\0\xfe\xff", 4, 4, true, "UCS-4BE" },
	[UTF16LE] = { "UTF-16LE", "\xff\xfe", 2, 2, false, "UCS-2LE" },
	[UTF16BE] = { "UTF-16BE", "\xfe\xff", 2, 2, true, "UCS-2BE" },
	[UTF8] = { "UTF-8", "\xef\xbb\xbf", 3, 1, false, NULL },
};

/*
 * A file does not name its code page, so each is tried and the result scored for "oddity": how
 * unlikely such text is. The lowest score wins, and the first of equals. Letters score more in
 * the last four pages, which so win only by a symbol such as °, or if the others give nonsense.
 */
static const struct code_page {
	const char *name;
	int letter_oddity;
} code_pages[] = {
	{ "CP1252", 1 }, { "GB18030", 1 }, { "CP1250", 1 }, { "CP1251", 1 },
	{ "CP850", 3 }, { "CP932", 3 }, { "CP949", 3 }, { "CP950", 3 },
};

/* The oddity (see above) of a character that is very unlikely in its context */
#define ODD	6

unsigned int unicode_unit(const struct unicode_form *form, const char *bytes)
{
	unsigned int unit = 0;

	for (size_t i = 0; i < form->unit_size; i++)
		unit = unit << 8 |
		       (unsigned char)bytes[form->big_endian ? i : form->unit_size - 1 - i];
	return unit;
}

bool has_bom(const struct unicode_form *form, const char *bytes, size_t size)
{
	return size >= form->bom_size && !memcmp(bytes, form->bom, form->bom_size);
}

/* Whether a quarter of the code units are ASCII, none is NUL, and newlines are whole units */
static bool looks_like_form(const struct unicode_form *form, const char *bytes, size_t size)
{
	size_t ascii = 0, swapped = 0, units = size / form->unit_size;
	bool has_newline = false;

	for (size_t i = 0; i < units; i++) {
		unsigned int unit = unicode_unit(form, bytes + i * form->unit_size);

		if (!unit || unit > 0x10ffff)
			return false;
		ascii += unit < 0x80;
		swapped += !(unit & 0xff);
		has_newline |= unit == '\n';
	}
	return ascii > swapped && ascii >= units / 4 &&
	       (has_newline || !memchr(bytes, '\n', units * form->unit_size));
}

/* Returns the rest of @name after the prefix @wanted, or NULL. Case, "-" and "_" are ignored. */
static const char *skip_name_prefix(const char *name, const char *wanted)
{
	for (;; name++, wanted++) {
		name += strspn(name, "-_");
		wanted += strspn(wanted, "-_");
		if (!*wanted)
			return name;
		if (toupper((unsigned char)*wanted) != *name)
			return NULL;
	}
}

/* Whether @encoding is @name. A plain "UTF-16" leaves the byte order open, so it is both. */
static bool is_encoding_name(const char *name, const char *encoding)
{
	const char *rest = name ? skip_name_prefix(name, encoding) : NULL;

	return rest && (!*rest || !strcmp(rest, "LE") || !strcmp(rest, "BE"));
}

/* Finds the Unicode form by a byte-order mark, by @encoding or by the NUL bytes; else NULL. */
const struct unicode_form *find_unicode_form(const char *bytes, size_t size, const char *encoding)
{
	const struct unicode_form *form, *named = NULL;

	for (form = forms; form < forms + ARRAY_SIZE(forms); form++)
		if (has_bom(form, bytes, size))
			return form;

	for (form = forms; form < forms + ARRAY_SIZE(forms); form++) {
		if (encoding && !is_encoding_name(form->name, encoding) &&
		    !is_encoding_name(form->alias, encoding))
			continue;
		if (form->unit_size > 1 && looks_like_form(form, bytes, size))
			return form;
		if (encoding && !named)
			named = form;
	}
	return named;
}

static char *put_utf8(char *out, unsigned int code)
{
	static const unsigned char lead[] = { 0, 0xc0, 0xe0, 0xf0 };
	int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);

	*out++ = lead[more] | code >> 6 * more;
	while (more--)
		*out++ = 0x80 | (code >> 6 * more & 0x3f);
	return out;
}

static bool is_surrogate(unsigned int unit, unsigned int first)
{
	return unit >= first && unit < first + 0x400;
}

/* The decoders fill @text up to the first invalid byte, and return whether all were valid. */
static bool decode_utf16_or_32(const struct unicode_form *form, const char *bytes, size_t size,
			       char *text)
{
	for (; size >= form->unit_size; bytes += form->unit_size, size -= form->unit_size) {
		unsigned int code = unicode_unit(form, bytes);

		if (form->unit_size == 2 && size >= 4 && is_surrogate(code, 0xd800) &&
		    is_surrogate(unicode_unit(form, bytes + 2), 0xdc00)) {
			bytes += 2;
			size -= 2;
			code = 0x10000 + ((code - 0xd800) << 10);
			code += unicode_unit(form, bytes) - 0xdc00;
		}
		if (!code || code > 0x10ffff || is_surrogate(code, 0xd800) ||
		    is_surrogate(code, 0xdc00))
			break;
		text = put_utf8(text, code);
	}
	*text = '\0';
	return !size;
}

static bool decode_utf8(const char *bytes, size_t size, char *text)
{
	const char *next = text;
	size_t good = 0;

	memcpy(text, bytes, size);
	text[size] = '\0';
	/* A byte is invalid if it is not ASCII and yet scan_utf8() moves on by only that byte. */
	while (*next && (scan_utf8(&next) < 0x80 || next > text + good + 1))
		good = next - text;
	text[good] = '\0';
	return good == size;
}

static bool decode_code_page(const char *name, const char *bytes, size_t size, char *text)
{
	iconv_t converter = iconv_open("UTF-8", name);
	char *in = (char *)bytes, *out = text;
	size_t room = GROWTH * size;
	bool converted = false;

	if (converter != NO_CONVERTER) {
		converted = iconv(converter, &in, &size, &out, &room) != (size_t)-1 &&
			    iconv(converter, NULL, NULL, &out, &room) != (size_t)-1;
		iconv_close(converter);
	}
	*out = '\0';
	return converted && out == text + strlen(text);
}

bool is_known_encoding(const char *encoding)
{
	iconv_t converter;

	/* To iconv, "" is the locale's encoding, and "//IGNORE" drops what is wrong. */
	if (!isalnum((unsigned char)*encoding) || strchr(encoding, '/'))
		return false;
	if (find_unicode_form("", 0, encoding))
		return true;
	converter = iconv_open("UTF-8", encoding);
	return converter != NO_CONVERTER && !iconv_close(converter);
}

enum kind { OTHER, DIGIT, ASCII_LETTER, SYMBOL, LATIN, CYRILLIC, KANA, EAST_ASIAN };

static enum kind classify_character(int code)
{
	static const int symbols[] = {
		0xa0, 0xa3, 0xa9, 0xae, 0xb0, 0xb1, 0xb2, 0xb3, 0xb5, 0xb7, 0xba, 0xd7, 0x3a9,
		0x3bc, 0x2013, 0x2014, 0x2015, 0x2018, 0x2019, 0x201c, 0x201d, 0x2026, 0x2030,
		0x20ac, 0x2103, 0x2109, 0x2126, 0x2212, 0x3000, 0x3001, 0x3002, 0xfeff,
	};

	if (code < 0x80 && isdigit(code))
		return DIGIT;
	if (code < 0x80)
		return isalpha(code) ? ASCII_LETTER : OTHER;
	for (int i = 0; i < ARRAY_SIZE(symbols); i++)
		if (code == symbols[i])
			return SYMBOL;
	if (code >= 0xc0 && code < 0x180 && code != 0xf7)
		return LATIN;
	if (code == 0x401 || (code >= 0x410 && code < 0x450) || code == 0x451)
		return CYRILLIC;
	if (code > 0x3040 && code < 0x3100)
		return KANA;
	if ((code >= 0x4e00 && code < 0xa000) || (code >= 0xac00 && code < 0xd7a4))
		return EAST_ASIAN;
	/* The full-width forms of ASCII */
	return code > 0xff00 && code < 0xff5f ? SYMBOL : OTHER;
}

/* Whether @code is an accented or Cyrillic small letter, and a capital comes after it */
static bool has_odd_case_change(int code, int after)
{
	return ((code >= 0xe0 && code <= 0xff) || (code >= 0x430 && code < 0x450)) &&
	       ((after >= 'A' && after <= 'Z') || (after >= 0xc0 && after < 0xdf) ||
		(after >= 0x410 && after < 0x430));
}

/* Returns a character's oddity: about 1 a byte in likely text, 0 for a symbol after a number. */
static int character_oddity(const struct code_page *page, int before, int code, int after)
{
	enum kind left = classify_character(before), right = classify_character(after);
	bool by_ascii = left == ASCII_LETTER || right == ASCII_LETTER;

	switch (classify_character(code)) {
	case SYMBOL:
		/* A £ is likely only before a number, and a ² or ³ also at the end of "m²". */
		if (code == 0xa3 && right != DIGIT)
			return ODD;
		if (left == DIGIT || before == ' ' || before == 0xa0 ||
		    (before == 'm' && (code == 0xb2 || code == 0xb3) && right != ASCII_LETTER))
			return 0;
		return code < 0x100 && before >= 0x80 ? ODD : 1;
	case LATIN:
		if (has_odd_case_change(code, after) ||
		    (!by_ascii && (left == LATIN || right == LATIN)))
			return ODD;
		/* A letter that is alone or after a number may be another code page's symbol. */
		return page->letter_oddity + 2 * (!by_ascii || left == DIGIT);
	case CYRILLIC:
		if (has_odd_case_change(code, after) || by_ascii)
			return ODD;
		/* "°C" written with the Cyrillic letter that looks like C */
		if (before == 0xb0 && code == 0x421)
			return 0;
		return page->letter_oddity + 2 * (left != CYRILLIC && right != CYRILLIC);
	case KANA:
		return 2 * page->letter_oddity - 1;
	case EAST_ASIAN:
		return 2 * page->letter_oddity;
	default:
		return ODD;
	}
}

/*
 * Counts the characters outside the symbols and the first level of GB 2312, which everyday
 * Chinese keeps to. Nearly any two bytes are valid GBK, even the "°C" of CP1252.
 */
static size_t count_rare_gbk_chars(const char *bytes, size_t size)
{
	size_t rare = 0;

	for (size_t i = 0; i + 1 < size; i++) {
		unsigned char lead = bytes[i];

		if (lead > 0x80) {
			unsigned char trail = bytes[++i];

			/* A digit here is part of a four-byte character, scored elsewhere. */
			if (!isdigit(trail))
				rare += lead < 0xa1 || lead > 0xd7 || trail < 0xa1;
		}
	}
	return rare;
}

static size_t text_oddity(const struct code_page *page, const char *text)
{
	int before = '\n', code = scan_utf8(&text);
	size_t oddity = page->letter_oddity > 1;

	while (code) {
		int after = scan_utf8(&text);

		if (code >= 0x80)
			oddity += character_oddity(page, before, code, after);
		before = code;
		code = after;
	}
	return oddity;
}

static void decode_likeliest_page(const char *bytes, size_t size, char *text, const char *source,
				  const char *advice, char **warning)
{
	char *other __free(text) = must(malloc(GROWTH * size + 1));
	const char *best = NULL, *runner_up = NULL;
	size_t least = 0;

	for (int i = 0; i < ARRAY_SIZE(code_pages); i++) {
		const struct code_page *page = &code_pages[i];
		size_t oddity;

		if (!decode_code_page(page->name, bytes, size, other) ||
		    (best && !strcmp(other, text)))
			continue;
		oddity = text_oddity(page, other);
		if (!strcmp(page->name, "GB18030"))
			oddity += ODD * count_rare_gbk_chars(bytes, size);

		if (!best || oddity < least) {
			runner_up = least <= oddity + oddity / 4 ? best : NULL;
			best = page->name;
			least = oddity;
			memcpy(text, other, strlen(other) + 1);
		} else if (!runner_up && oddity <= least + least / 4) {
			runner_up = page->name;
		}
	}

	if (!best) {
		for (size_t i = 0; i < size; i++)
			text = put_utf8(text, (unsigned char)bytes[i]);
		*text = '\0';
		*warning = format("%s is not UTF-8; assuming Latin-1, as %s; %s", source,
				  "this system converts no code page", advice ?: "see --encoding");
	} else if (runner_up) {
		*warning = format("%s is not UTF-8; assuming %s, but it may be %s: %s", source,
				  best, runner_up, advice ?: "choose with --encoding");
	}
}

/* The fault is where @good_text ends. */
static char *describe_error(const char *good_text, const char *source, const char *fault,
			    const char *advice)
{
	size_t line = 1;

	for (const char *next = good_text; *next; next++)
		line += *next == '\n' || (*next == '\r' && next[1] != '\n');
	advice = advice ?: "name its encoding with --encoding";
	if (line == 1)
		return format("%s %s; %s", source, fault, advice);
	return format("line %zu of %s %s; %s", line, source, fault, advice);
}

char *decode_text(const char *bytes, size_t size, const char *encoding, const char *source,
		  const char *advice, char **message)
{
	char *fault __free(text) = NULL;
	char *text __free(text) = NULL;
	const struct unicode_form *form = find_unicode_form(bytes, size, encoding);
	const char *start;
	bool valid;

	*message = NULL;
	if (encoding && !is_known_encoding(encoding)) {
		*message = format("this system knows no encoding '%s'; 'iconv -l' lists them",
				  encoding);
		return NULL;
	}

	text = must(reallocarray(NULL, size + 1, GROWTH));
	if (form && form->unit_size > 1)
		valid = decode_utf16_or_32(form, bytes, size, text);
	else if (form || !encoding)
		valid = decode_utf8(bytes, size, text);
	else
		valid = decode_code_page(encoding, bytes, size, text);

	if (!valid && (form || encoding)) {
		fault = format("is not text in %s", form ? form->name : encoding);
	} else if (!valid && memchr(bytes, '\0', size)) {
		memcpy(text, bytes, size);
		fault = format("has a NUL byte, and does not look like UTF-16");
	} else if (!valid) {
		decode_likeliest_page(bytes, size, text, source, advice, message);
	}
	if (fault) {
		*message = describe_error(text, source, fault, advice);
		return NULL;
	}

	start = text;
	while (starts_with(start, forms[UTF8].bom))
		start += forms[UTF8].bom_size;
	return must(strdup(start));
}
