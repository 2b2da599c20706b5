// SPDX-License-Identifier: GPL-2.0
/* Lists of numbers, written with ranges as in "0-5,13,30-26" */

#include "ranges.h"
#include "str.h"

/* Parses "3", "0-5" or "30-26". */
bool scan_range(const char **text, int *first, int *last)
{
	if (!scan_number(text, first))
		return false;
	*last = *first;
	if (**text != '-')
		return true;
	++*text;
	return scan_number(text, last);
}

/* Adds the numbers to those in @list, and fails if one comes twice. */
bool scan_number_list(const char **text, struct number_list *list)
{
	for (int first, last; scan_range(text, &first, &last); ++*text) {
		if (first >= MAX_LIST_NUMBERS || last >= MAX_LIST_NUMBERS)
			return false;
		for (int step = 0; step <= abs(last - first); step++) {
			int number = first < last ? first + step : first - step;

			for (int i = 0; i < list->count; i++)
				if (list->number[i] == number)
					return false;
			list->number[list->count++] = number;
		}
		if (**text != ',')
			return true;
	}
	return false;
}

/* The caller frees the text. */
char *number_list_text(const struct number_list *list)
{
	const int *number = list->number;
	char *text = must(calloc(1, 1));

	for (int at = 0; at < list->count; at++) {
		int start = at;

		while (at + 1 < list->count && abs(number[at + 1] - number[at]) == 1)
			at++;
		append(&text, at > start ? "%s%d-%d" : "%s%d", start ? "," : "", number[start],
		       number[at]);
	}
	return text;
}

struct number_list list_set_bits(uint64_t bits)
{
	struct number_list list = {};

	for (; bits; bits &= bits - 1)
		list.number[list.count++] = LOWEST_BIT(bits);
	return list;
}

char *set_bits_text(uint64_t bits)
{
	struct number_list list = list_set_bits(bits);

	return number_list_text(&list);
}
