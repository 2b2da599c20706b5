// SPDX-License-Identifier: GPL-2.0
/* Parse a message into its characters, its sign and its unit */

#include <linux/minmax.h>
#include <linux/string.h>

#include "message.h"
#include "unicode.h"

static bool vklcd_is_blank(u32 code)
{
	return code == ' ' || (code >= '\t' && code <= '\r');
}

static bool vklcd_is_numeral(u32 code)
{
	return code >= '0' && code <= '9';
}

static bool vklcd_is_point_or_comma(u32 code)
{
	return code == '.' || code == ',';
}

/* Returns the next code point without consuming it, as @text is passed by value. */
static u32 vklcd_peek_code(struct vklcd_decoder text)
{
	return vklcd_decode(&text);
}

static void vklcd_skip_blanks(struct vklcd_decoder *text)
{
	while (vklcd_is_blank(vklcd_peek_code(*text)))
		vklcd_decode(text);
}

/* Skip the blanks, sign and point that may open a number. Returns whether a numeral is next. */
static bool vklcd_skip_to_numeral(struct vklcd_decoder *text)
{
	vklcd_skip_blanks(text);
	if (vklcd_peek_code(*text) == '-' || vklcd_peek_code(*text) == '+')
		vklcd_decode(text);
	if (vklcd_is_point_or_comma(vklcd_peek_code(*text)))
		vklcd_decode(text);

	return vklcd_is_numeral(vklcd_peek_code(*text));
}

/* Whether the rest of @text equals @unit, ignoring leading and trailing blanks in both */
static bool vklcd_rest_is_unit(struct vklcd_decoder text, const char *unit)
{
	struct vklcd_decoder wanted = vklcd_decoder(unit, strlen(unit));

	vklcd_skip_blanks(&text);
	vklcd_skip_blanks(&wanted);
	while (vklcd_peek_code(text) && vklcd_peek_code(text) == vklcd_peek_code(wanted)) {
		vklcd_decode(&text);
		vklcd_decode(&wanted);
	}
	vklcd_skip_blanks(&wanted);
	if (vklcd_peek_code(wanted))
		return false;

	vklcd_skip_blanks(&text);

	return !vklcd_peek_code(text);
}

bool vklcd_same_unit(const char *unit, const char *other)
{
	return vklcd_rest_is_unit(vklcd_decoder(unit, strlen(unit)), other);
}

static const char *vklcd_match_unit(struct vklcd_decoder rest, const struct vklcd_glass *glass,
				    unsigned int line)
{
	/* Skip the blanks once here, rather than again in the comparison with each unit. */
	vklcd_skip_blanks(&rest);

	for (unsigned int i = 0; i < glass->nr_icons; i++) {
		const struct vklcd_icon *icon = &glass->icons[i];

		for (unsigned int j = 0; j < icon->nr_units; j++) {
			const struct vklcd_unit *unit = &icon->units[j];

			if (unit->line == line && vklcd_rest_is_unit(rest, unit->text))
				return unit->text;
		}
	}

	return NULL;
}

static size_t vklcd_max_unit_len(const struct vklcd_glass *glass)
{
	size_t longest = 0;

	for (unsigned int i = 0; i < glass->nr_icons; i++) {
		for (unsigned int j = 0; j < glass->icons[i].nr_units; j++)
			longest = max(longest, strlen(glass->icons[i].units[j].text));
	}

	return longest;
}

static size_t vklcd_count_numerals(struct vklcd_decoder text)
{
	size_t count = 0;
	u32 code;

	while ((code = vklcd_decode(&text)))
		count += vklcd_is_numeral(code);

	return count;
}

/*
 * If @text is a number followed by one of the line's units, remove the unit from @text and
 * return it; otherwise return NULL. The shortest number is tried first, so the longest matching
 * unit wins. The number may be a time, with a colon or a blank between numerals.
 */
static const char *vklcd_strip_unit(struct vklcd_decoder *text, const struct vklcd_glass *glass,
				    unsigned int line)
{
	size_t numerals_left = vklcd_count_numerals(*text);
	size_t longest = vklcd_max_unit_len(glass);
	struct vklcd_decoder rest = *text;
	u32 previous = 0;

	if (!vklcd_skip_to_numeral(&rest))
		return NULL;

	for (;;) {
		u32 code = vklcd_decode(&rest);
		bool separates = vklcd_is_point_or_comma(code) || code == ':' || code == ' ';
		const char *unit;

		if (!vklcd_is_numeral(code) && !(separates && vklcd_is_numeral(previous)))
			return NULL;
		previous = code;

		/*
		 * Skip the comparison while the rest has more numerals than the longest unit has
		 * bytes. On a long message, comparing after every numeral could take seconds.
		 */
		numerals_left -= vklcd_is_numeral(code);
		if (numerals_left > longest)
			continue;

		unit = vklcd_match_unit(rest, glass, line);
		if (unit) {
			text->end = rest.next;
			return unit;
		}
	}
}

/* Returns the length of the number at @chars: numerals, and single '.' or ',' between them. */
static unsigned int vklcd_number_len(const u8 *chars, unsigned int room)
{
	unsigned int len = 0;

	for (unsigned int i = 0; i < room; i++) {
		if (vklcd_is_numeral(chars[i]))
			len = i + 1;
		else if (!len || len < i || !vklcd_is_point_or_comma(chars[i]))
			break;
	}

	return len;
}

/*
 * Returns the thousands separator used in @number, or 0 if there is none. The last '.' or ','
 * is taken as the decimal point. The other of the two is a separator only if it splits the
 * integer part into groups of three, so a list such as "21.5,45" has none.
 */
static u8 vklcd_find_thousands_separator(const u8 *number, unsigned int len)
{
	unsigned int point = 0;
	u8 separator;

	for (unsigned int i = 0; i < len; i++) {
		if (vklcd_is_point_or_comma(number[i]))
			point = i;
	}
	if (!point || number[0] == '0')
		return 0;

	separator = number[point] == '.' ? ',' : '.';
	for (unsigned int i = 0; i < point; i++) {
		if ((point - i) % 4 ? !vklcd_is_numeral(number[i]) : number[i] != separator)
			return 0;
	}

	return separator;
}

/* Drop thousands separators, and turn the other commas into points. Returns the new length. */
static unsigned int vklcd_strip_thousands_separators(u8 *chars, unsigned int len)
{
	unsigned int kept = 0;

	for (unsigned int i = 0; i < len;) {
		unsigned int number_len = vklcd_number_len(&chars[i], len - i);
		bool are_decimals = kept && chars[kept - 1] == '.';
		u8 grouping = are_decimals ? 0 : vklcd_find_thousands_separator(&chars[i],
										number_len);

		for (unsigned int end = i + (number_len ?: 1); i < end; i++) {
			if (chars[i] != grouping)
				chars[kept++] = chars[i] == ',' ? '.' : chars[i];
		}
	}

	return kept;
}

/**
 * vklcd_message_parse() - parse the text that was written to a line
 * @message: receives the result
 * @chars: room for @len characters, which becomes &vklcd_message.chars
 * @bytes: the text in UTF-8, perhaps with a byte-order mark and line ends
 * @len: the length of @bytes
 * @glass: the glass, for its units
 * @line: the number of the line
 */
void vklcd_message_parse(struct vklcd_message *message, u8 *chars, const char *bytes, size_t len,
			 const struct vklcd_glass *glass, unsigned int line)
{
	struct vklcd_decoder text, number;
	u32 code;

	while (len && (bytes[len - 1] == '\n' || bytes[len - 1] == '\r'))
		len--;

	text = vklcd_decoder(bytes, len);
	if (vklcd_peek_code(text) == VKLCD_BYTE_ORDER_MARK)
		vklcd_decode(&text);

	number = text;
	*message = (struct vklcd_message){ .chars = chars };
	message->is_number = vklcd_skip_to_numeral(&number);
	message->unit = vklcd_strip_unit(&text, glass, line);

	while ((code = vklcd_decode(&text)))
		chars[message->len++] = vklcd_code_to_byte(code);
	message->len = vklcd_strip_thousands_separators(chars, message->len);

	message->end = message->len;
	while (message->end && vklcd_is_blank(chars[message->end - 1]))
		message->end--;
	while (message->start < message->end && vklcd_is_blank(chars[message->start]))
		message->start++;

	if (message->is_number && (chars[message->start] == '-' || chars[message->start] == '+'))
		message->sign = chars[message->start];
}

/* Returns the next character from *@index on that cannot be part of a number, or 0 at the end. */
static u8 vklcd_next_non_numeric_char(const struct vklcd_message *message, unsigned int *index)
{
	while (*index < message->len) {
		u8 ch = message->chars[(*index)++];

		if (!vklcd_is_numeral(ch) && !strchr(" .:+-", ch))
			return ch;
	}

	return 0;
}

/*
 * Whether @new looks like an updated value of @old rather than a different message: either both
 * start with a number, or they differ only in numeric characters.
 */
bool vklcd_message_is_update(const struct vklcd_message *new, const struct vklcd_message *old)
{
	unsigned int in_new = 0, in_old = 0;
	u8 letter;

	if (new->is_number && old->is_number)
		return true;

	do {
		letter = vklcd_next_non_numeric_char(new, &in_new);
		if (letter != vklcd_next_non_numeric_char(old, &in_old))
			return false;
	} while (letter);

	return true;
}
