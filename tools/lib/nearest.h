/* SPDX-License-Identifier: GPL-2.0 */
/* Finding the word that a typing error most likely stands for */
#ifndef VKLCD_LIB_NEAREST_H
#define VKLCD_LIB_NEAREST_H

/* The caller sets @wrong, zeroes the rest, and then offers each candidate word. */
struct nearest {
	const char *wrong;
	/* The nearest of the words offered so far, or NULL */
	const char *word;
	/* The edit distance to that word, in which a missing or extra letter counts 2 */
	unsigned int distance;
};

void nearest_offer(struct nearest *nearest, const char *word);
const char *nearest_hint(const struct nearest *nearest);

#endif
