/* SPDX-License-Identifier: GPL-2.0 */
/* Made-up glasses and messages, for prove.c and the fuzzer */

#ifndef INVENT_H
#define INVENT_H

#include "meaning.h"

#define MOST_BYTES	(4 * MOST_TEXT + 8)

/* Returns a number below @bound. The program sets choose before it invents anything. */
typedef unsigned int chooser_t(unsigned int bound);
extern chooser_t *choose;

void invent_glass(struct wired_glass *glass);
void invent_text(char plain[MOST_TEXT + 1]);
/* The same text in UTF-8, with some characters in other forms that mean the same */
void invent_spelling(const char *plain, char bytes[MOST_BYTES]);

#endif
