/* SPDX-License-Identifier: GPL-2.0 */
/* Paths, folders, and small files such as sysfs attributes */
#ifndef VKLCD_LIB_FILE_H
#define VKLCD_LIB_FILE_H

#include <sys/types.h>

#include "log.h"

/* path.c */
char *system_path(const char *path);
const char *base_name(const char *path);
char *folder_of(const char *path);
bool exists(const char *dir, const char *name);
char *resolve_link(const char *dir, const char *name);
char **list_dir(const char *dir);

/* file.c */
void free_descriptor(int *fd);
ssize_t read_file_head(const char *path, char *bytes, size_t room);
char *read_bytes(const char *dir, const char *name, size_t *size);
char *read_text(const char *dir, const char *name);
int write_bytes_retrying(const char *dir, const char *name, const char *bytes, size_t size);
int write_text(const char *dir, const char *name, const char *text);
int write_text_retrying(const char *dir, const char *name, const char *text);
int try_replace_file(const char *path, const char *bytes, size_t size);
void replace_file(const char *path, const char *text);
void require_replaceable(const char *path);

#endif
