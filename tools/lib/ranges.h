/* SPDX-License-Identifier: GPL-2.0 */
/* Lists of numbers, written with ranges as in "0-5,13,30-26" */
#ifndef VKLCD_LIB_RANGES_H
#define VKLCD_LIB_RANGES_H

#include <stdbool.h>
#include <stdint.h>

/* A list that is parsed has different numbers, from 0 up to below this. */
#define MAX_LIST_NUMBERS	256

struct number_list {
	int count;
	int number[MAX_LIST_NUMBERS];
};

bool scan_range(const char **text, int *first, int *last);
bool scan_number_list(const char **text, struct number_list *list);
char *number_list_text(const struct number_list *list);
struct number_list list_set_bits(uint64_t bits);
char *set_bits_text(uint64_t bits);

#endif
