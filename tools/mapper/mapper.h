/* SPDX-License-Identifier: GPL-2.0 */
/* The mapper's reasoning: answers in, questions out, and no input or output */
#ifndef VKLCD_MAPPER_MAPPER_H
#define VKLCD_MAPPER_MAPPER_H

#include "state.h"

void mapper_start(struct mapper *mapper, int columns, int commons);
const char *mapper_apply(struct mapper *mapper, const struct answer *answer);
void mapper_image(const struct mapper *mapper, const int *segs, struct image *image);
void mapper_glass(const struct mapper *mapper, const int *segs, struct glass *glass);

#endif
