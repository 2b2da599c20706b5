/* SPDX-License-Identifier: GPL-2.0 */
/* Paths, and the names in a folder */
#ifndef VKLCD_LIB_PATH_H
#define VKLCD_LIB_PATH_H

#include "log.h"

char *system_path(const char *path);
const char *base_name(const char *path);
char *folder_of(const char *path);
bool exists(const char *dir, const char *name);
char *resolve_link(const char *dir, const char *name);
char **list_dir(const char *dir);

#endif
