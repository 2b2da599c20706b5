// SPDX-License-Identifier: GPL-2.0
/*
 * The numbers in a program, in their order. No language is parsed: numbers joined by the operators
 * below are one, and a name stands for the first number after its definition.
 */

#include <ctype.h>
#include <search.h>
#include <string.h>
#include <strings.h>

#include "font.h"
#include "lib/str.h"

#define MAX_NESTING	8

struct scanner {
	const char *next;
	/* A word of two hex digits is a number even without 0x. */
	bool is_bare_hex;
	/* The constants that define a name, as a tree of tsearch() */
	void *names;
	int nesting;
};

/* C's operators by their first characters, the loosest first. The shifts are << and >>. */
static const char *const operators[] = { "|", "^", "&", "<>", "+-", "*" };

static int word_length(const char *word)
{
	int length = 0;

	while (isalnum((unsigned char)word[length]) || word[length] == '_')
		length++;
	return length;
}

static int by_name(const void *one, const void *other)
{
	const struct constant *a = one, *b = other;

	return a->name_length - b->name_length ?: memcmp(a->name, b->name, a->name_length);
}

/* Takes 125, 0x7D, 7DH, 0b0111_1101, 01111101, Arduino's B01111101 and BIT4, with any suffix. */
static bool parse_literal(const char *start, int length, bool is_bare_hex, unsigned int *value)
{
	char word[32] = "", *digits = word, *end;
	int base = 10;

	for (int at = 0, kept = 0; at < length && length < (int)sizeof(word); at++)
		if (start[at] != '_' || !isdigit((unsigned char)*start))
			word[kept++] = start[at];
	if (!strncasecmp(word, "0x", 2) || (is_bare_hex && length == 2) ||
	    (isdigit((unsigned char)*word) && strpbrk(word, "hH"))) {
		base = 16;
	} else if (starts_with(word, "BIT")) {
		*value = 1U << strtoul(word + strlen("BIT"), &end, 10) % 32;
		return end > word + strlen("BIT") && strchr("uUlLbB", *end);
	} else if (*word == 'B' || !strncasecmp(word, "0b", 2) || strspn(word, "01") == 8) {
		base = 2;
		digits += *word == 'B' ? 1 : 2 * !isdigit(word[1]);
	}
	*value = strtoul(digits, &end, base);
	return end > digits && strchr(base == 2 ? "uUlLbB" : "uUlLhH", *end);
}

static bool skip(struct scanner *scanner, const char *text)
{
	const char *rest = scanner->next + strspn(scanner->next, WHITE_SPACE);

	if (starts_with(rest, text))
		scanner->next = rest + strlen(text);
	return starts_with(rest, text);
}

static bool scan_expression(struct scanner *scanner, int level, unsigned int *value);

/* Scans a number, or a name for one. The class of "Config::A" or "self.A" is ignored. */
static bool scan_word(struct scanner *scanner, unsigned int *value)
{
	struct constant word, **known;
	int classes = 0;

	do {
		word.name = scanner->next + strspn(scanner->next, WHITE_SPACE);
		word.name_length = word_length(word.name);
		scanner->next = word.name + word.name_length;
	} while (isalpha((unsigned char)*word.name) && ++classes < MAX_NESTING &&
		 (skip(scanner, "::") || skip(scanner, ".")));
	known = tfind(&word, &scanner->names, by_name);
	if (known)
		*value = (*known)->value;
	return known || parse_literal(word.name, word.name_length, scanner->is_bare_hex, value);
}

static bool scan_operand(struct scanner *scanner, unsigned int *value)
{
	bool is_inverted = skip(scanner, "~"), found;
	bool is_bit = skip(scanner, "_BV(") || skip(scanner, "BIT(") || skip(scanner, "bit(");

	if (is_bit || skip(scanner, "(")) {
		found = ++scanner->nesting < MAX_NESTING && scan_expression(scanner, 0, value);
		scanner->nesting--;
		skip(scanner, ")");
	} else {
		found = scan_word(scanner, value);
	}
	if (found && is_bit)
		*value = 1U << *value % 32;
	if (found && is_inverted)
		*value = ~*value & 0xff;
	return found;
}

static bool scan_expression(struct scanner *scanner, int level, unsigned int *value)
{
	if (level == ARRAY_SIZE(operators))
		return scan_operand(scanner, value);
	if (!scan_expression(scanner, level + 1, value))
		return false;
	for (;;) {
		const char *end = scanner->next, *sign = end + strspn(end, WHITE_SPACE);
		bool is_shift = *sign == '<' || *sign == '>';
		unsigned int right;

		/* A "-" that starts a line is a list's bullet. */
		if (!*sign || !strchr(operators[level], *sign) || (is_shift && sign[1] != *sign) ||
		    (*sign == '-' && memchr(end, '\n', sign - end)))
			return true;
		scanner->next = sign + 1 + is_shift;
		if (!scan_expression(scanner, level + 1, &right)) {
			scanner->next = end;
			return true;
		}
		*value = *sign == '|' ? *value | right : *sign == '^' ? *value ^ right :
			 *sign == '&' ? *value & right : *sign == '*' ? *value * right :
			 *sign == '<' ? *value << right % 32 : *sign == '>' ? *value >> right % 32 :
			 *sign == '+' ? *value + right : *value - right;
	}
}

/* Blanks the comments of C and Python, the preprocessor's lines but #define, \, \x and &H. */
static void blank_comments(char *text)
{
	for (char *at = text; *at;) {
		bool is_define = *at == '#' && starts_with(at + strspn(at, "# \t"), "define");
		/* A key '#', and an assembler's #07DH */
		bool is_data = at[1] == '\'' || at[1] == '0';
		char *end = at;

		if (starts_with(at, "/*"))
			end = strstr(at + 2, "*/") ? strstr(at + 2, "*/") + 2 : strchr(at, '\0');
		else if (starts_with(at, "//") || (*at == '#' && !is_define && !is_data))
			end += strcspn(at, "\n");
		else if (*at == '\\' || starts_with(at, "&H"))
			end += 1 + (at[1] == 'x' || at[1] == 'H');
		else
			at++;
		for (; at < end; at++)
			*at = *at == '\n' ? '\n' : ' ';
	}
}

static bool is_type(const char *word)
{
	return starts_with(word, "u8 ") || starts_with(word, "byte ");
}

/* Whether a value is given to the name that ends at @end. Rust and Go put a type between. */
static bool is_assigned(const char *end)
{
	const char *rest = end + strspn(end, " \t:");

	if (is_type(rest))
		rest += word_length(rest) + strspn(rest + word_length(rest), " ");
	return *rest == '=' && rest[1] != '=';
}

/* Fills @constants, and returns how many there are. Only with @redefines can a name change. */
static int scan_text(struct scanner *scanner, const char *text, bool redefines,
		     struct constant *constants)
{
	struct constant *constant = constants, next = { .line = 1, .name = "" };
	const char *before = "", *counted = text;
	bool is_defined = false;

	for (const char *at = text; *(at += strspn(at, WHITE_SPACE));) {
		const char *end = at + (word_length(at) ?: 1);
		bool is_array = end[strspn(end, " \t")] == '[';

		scanner->next = at;
		/* The last word of "font[] PROGMEM =" or of "A: u8 =" is not the name. */
		if ((isalpha((unsigned char)*at) || *at == '_') &&
		    (is_array || starts_with(before, "define") ||
		     (is_assigned(end) && *before != ']' && !is_type(at)))) {
			next.name = at;
			next.name_length = end - at;
			is_defined = !is_array;
		} else if (scan_expression(scanner, 0, &next.value)) {
			for (; counted < at; counted++)
				next.line += *counted == '\n';
			*constant = next;
			if (is_defined && redefines)
				tdelete(constant, &scanner->names, by_name);
			if (is_defined)
				must(tsearch(constant, &scanner->names, by_name));
			is_defined = false;
			constant++;
			end = scanner->next;
		}
		before = at;
		at = end;
	}
	return constant - constants;
}

/*
 * Lists the text twice, one listing after the other, and sets the @count of each. The first time a
 * name keeps its first value, as under #if. The second time it takes each new one, as under #else,
 * and is known before its definition. @constants has room for two more than @text has bytes.
 */
void list_constants(char *text, bool is_bare_hex, struct constant *constants, int count[2])
{
	struct scanner scanner = { .is_bare_hex = is_bare_hex };

	for (char *cr = text; (cr = strchr(cr, '\r'));)
		*cr = cr[1] == '\n' ? ' ' : '\n';
	blank_comments(text);
	count[0] = scan_text(&scanner, text, false, constants);
	count[1] = scan_text(&scanner, text, true, constants + count[0]);
	while (scanner.names)
		tdelete(*(void **)scanner.names, &scanner.names, by_name);
}
