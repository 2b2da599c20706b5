// SPDX-License-Identifier: GPL-2.0
/* Finding the word that a typing error most likely stands for */

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "str.h"

/* Only this much of each word is compared. */
#define MAX_LETTERS	64
/* A wrong letter costs more than a missing or spare one, so that "cmd" is near "command". */
#define GAP_COST	2
#define WRONG_COST	3

static bool same_letter(char one, char other)
{
	return tolower((unsigned char)one) == tolower((unsigned char)other);
}

/* The cost of the edits that turn @one into @other; swapping two neighbours is one edit. */
static int edit_distance(const char *one, const char *other)
{
	int rows = strnlen(one, MAX_LETTERS), columns = strnlen(other, MAX_LETTERS);
	int cost[MAX_LETTERS + 1][MAX_LETTERS + 1];

	for (int i = 0; i <= rows; i++) {
		for (int j = 0; j <= columns; j++) {
			int least = GAP_COST * (i + j);

			if (i && j) {
				int wrong = same_letter(one[i - 1], other[j - 1]) ? 0 : WRONG_COST;

				least = MIN(cost[i - 1][j], cost[i][j - 1]) + GAP_COST;
				least = MIN(least, cost[i - 1][j - 1] + wrong);
			}
			if (i > 1 && j > 1 && same_letter(one[i - 1], other[j - 2]) &&
			    same_letter(one[i - 2], other[j - 1]))
				least = MIN(least, cost[i - 2][j - 2] + GAP_COST);
			cost[i][j] = least;
		}
	}
	return cost[rows][columns];
}

void nearest_offer(struct nearest *nearest, const char *word)
{
	unsigned int own = edit_distance(nearest->wrong, word);

	if (nearest->word && own >= nearest->distance)
		return;
	nearest->word = word;
	nearest->distance = own;
}

/*
 * Returns the end of a message that suggests the nearest word, or "" if half the letters or more
 * differ. The text lasts until the next call.
 */
const char *nearest_hint(const struct nearest *nearest)
{
	static char hint[4 * MAX_LETTERS];

	if (!nearest->word || nearest->distance >= strnlen(nearest->wrong, MAX_LETTERS))
		return "";
	snprintf(hint, sizeof(hint), "; the nearest is '%s'", nearest->word);
	return hint;
}
