/* SPDX-License-Identifier: GPL-2.0 */
/* Finding the word that a typing error most likely stands for */
#ifndef VKLCD_LIB_NEAREST_H
#define VKLCD_LIB_NEAREST_H

/* Starts with just the wrong word set. */
struct nearest {
	const char *wrong;
	/* The nearest of the words offered so far, or NULL */
	const char *word;
	/* A missing or spare letter counts 2. */
	unsigned int distance;
};

void nearest_offer(struct nearest *nearest, const char *word);

#endif
