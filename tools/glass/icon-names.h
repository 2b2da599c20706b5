/* SPDX-License-Identifier: GPL-2.0 */
/* Finding the icon that a user names */
#ifndef VKLCD_GLASS_ICON_NAMES_H
#define VKLCD_GLASS_ICON_NAMES_H

#include "glass.h"

const struct icon *match_icon(const struct glass *glass, const char *name, char **problem);

#endif
