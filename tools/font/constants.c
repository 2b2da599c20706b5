// SPDX-License-Identifier: GPL-2.0
/*
 * The numbers in a program, in their order. No language is parsed: whatever reads as a constant
 * expression of C is one number, and a name stands for the first number after its definition.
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

/* C's operators, the loosest first */
static const char *const operators[] = { "|", "^", "&", "<", "+-" };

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

/* Takes 125, 0x7D, 7DH, 0b0111_1101 and Arduino's B01111101, with or without a type's suffix. */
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
	} else if (*word == 'B' || !strncasecmp(word, "0b", 2)) {
		base = 2;
		digits += 1 + (*word == '0');
	}
	*value = strtoul(digits, &end, base);
	return end > digits && strchr("uUlLhH", *end);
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
		unsigned int right;

		if (!*sign || !strchr(operators[level], *sign) || (*sign == '<' && sign[1] != '<'))
			return true;
		scanner->next = sign + 1 + (*sign == '<');
		if (!scan_expression(scanner, level + 1, &right)) {
			scanner->next = end;
			return true;
		}
		*value = *sign == '|' ? *value | right : *sign == '^' ? *value ^ right :
			 *sign == '&' ? *value & right : *sign == '<' ? *value << right % 32 :
			 *sign == '+' ? *value + right : *value - right;
	}
}

/* Blanks the comments of C and Python, the preprocessor's lines but #define, and \ and \x. */
static void blank_comments(char *text)
{
	for (char *at = text; *at;) {
		bool is_define = *at == '#' && starts_with(at + 1 + strspn(at + 1, " "), "define");
		char *end = at;

		if (starts_with(at, "/*"))
			end = strstr(at + 2, "*/") ? strstr(at + 2, "*/") + 2 : strchr(at, '\0');
		else if (starts_with(at, "//") || (*at == '#' && at[1] != '\'' && !is_define))
			end += strcspn(at, "\r\n");
		else if (*at == '\\')
			end += 1 + (at[1] == 'x');
		else
			at++;
		for (; at < end; at++)
			*at = *at == '\n' ? '\n' : ' ';
	}
}

static void keep_node(void *node __gnu(__unused__))
{
}

/* Returns how many there are. @constants has room for one for each byte of @text. */
int list_constants(char *text, bool is_bare_hex, struct constant *constants)
{
	struct scanner scanner = { .is_bare_hex = is_bare_hex };
	struct constant *constant = constants, next = { .line = 1, .name = "" };
	const char *before = "", *counted = text;
	bool is_defined = false;

	blank_comments(text);
	for (const char *at = text; *(at += strspn(at, WHITE_SPACE));) {
		const char *end = at + (word_length(at) ?: 1), *after = end + strspn(end, " \t");
		bool is_name = isalpha((unsigned char)*at) || *at == '_';
		/* In "font[] PROGMEM = ", the last word is no name. */
		bool is_assigned = *after == '=' && after[1] != '=' && *before != ']';

		scanner.next = at;
		if (is_name && (is_assigned || *after == '[' || starts_with(before, "define"))) {
			next.name = at;
			next.name_length = end - at;
			is_defined = *after != '[';
		} else if (scan_expression(&scanner, 0, &next.value)) {
			for (; counted < at; counted++)
				next.line += *counted == '\n';
			*constant = next;
			/* A later definition replaces an earlier one. */
			if (is_defined)
				*(void **)must(tsearch(constant, &scanner.names, by_name)) =
					constant;
			is_defined = false;
			constant++;
			end = scanner.next;
		}
		before = at;
		at = end;
	}
	tdestroy(scanner.names, keep_node);
	return constant - constants;
}
